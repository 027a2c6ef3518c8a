"""What stands above the result tabs: the figures, the exceptions and a notice on the plan."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QToolButton

from promolot.analysis.headlines import unmeasured_gain
from promolot.model.amounts import money, percent, signed_money
from promolot.model.exceptions import exceptions_text, service_text
from promolot.model.gains import gains
from promolot.model.result import Method, Result, Status, relative_gap
from promolot.model.text import number, tr, tr_count
from promolot.model.units import Units
from promolot_gui.features.plan.shown import latest_plan
from promolot_gui.features.plan.status import state_in_words, state_title
from promolot_gui.features.plan.view import NO_FIGURE, Card, PlannerView, Veil
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.plan_wording import load_text, rate_text
from promolot_gui.plots.shown import Shown
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.state.rivals import Rivals
from promolot_gui.widgets.exception_list import ExceptionList
from promolot_gui.widgets.warning_lines import WarningBar

_SCALE = 1.6
_EXCEPTION_LINES = 4.5  # a part of the next row shows that there are more
_CLOSE_ENOUGH = 0.02
"""A gap that is usual for many products. The headline gives it, and a warning would only nag."""


class Headline(PlannerView):
    """The figures above the result tabs. They speak of all products, whichever is on show.

    One product has the gain from deciding together, and many have their busiest line.
    """

    def __init__(self, document: Document, planner: Planner, rivals: Rivals) -> None:
        super().__init__(planner)
        self._document = document
        self._rivals = rivals
        rivals.changed.connect(self.follow)
        document.choice_changed.connect(self.follow)
        self._shown: Shown | None = None
        self.profit_card, self.service_card, *others = cards = [Card(_SCALE) for _ in range(5)]
        self.gain_card, self.promotions_card, self.line_card = others
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 0, 4, 2)
        row.setSpacing(12)
        for card, share in zip(cards, (17, 7, 14, 14, 11), strict=True):
            row.addWidget(card, share)
        self.exceptions = Exceptions()
        """For the caller to place."""
        row.insertWidget(2, self.exceptions.switch, 0, Qt.AlignmentFlag.AlignBottom)

    def refresh(self) -> None:
        shown = latest_plan(self._document, self.planner)
        if shown == self._shown and self._shown:
            shown = self._shown  # which has its exceptions already
        else:
            self._shown = shown
            self.exceptions.show_plan(shown)
        is_of_many = not shown.portfolio.is_single
        self.gain_card.setVisible(not is_of_many)
        self.line_card.setVisible(is_of_many and bool(shown.lines))
        self._show_profit(shown)
        self._show_service(shown)
        if is_of_many:
            self._show_all_promotions(shown)
            self._show_busiest_line(shown)
        else:
            self._show_promotions(shown)
            if not self._rivals.is_settling:
                self._show_gain(shown)

    def _show_profit(self, shown: Shown) -> None:
        status, units = state_title(self.planner), shown.portfolio.units
        caption = tr("Profit · {status}", status=status)
        if self._document.chosen is not None:
            caption = tr("Total profit · {status}", status=status)
        if shown.plan is None:
            self.profit_card.show_figure(caption, NO_FIGURE)
            return
        (remark, colour), parts = self._change_in_profit(shown), shown.plan.breakdown
        footnote, explanation = "", state_in_words(self.planner)
        if parts.penalties:
            penalties = money(parts.penalties, units)
            after = tr(
                "Penalties only steer the plan. Plans are compared on the profit after them, "
                "which is {profit}.",
                profit=money(parts.profit, units),
            )
            footnote = tr("Before {penalties} of penalties", penalties=penalties)
            explanation = f"{after}\n{explanation}"
        self.profit_card.show_figure(
            caption,
            money(parts.earnings, units),
            remark,
            remark_colour=colour,
            footnote=footnote,
            is_stale=shown.is_stale,
            explanation=explanation,
        )

    def _show_service(self, shown: Shown) -> None:
        if shown.plan is None:
            self.service_card.show_figure(tr("Service level"), NO_FIGURE)
            return
        self.service_card.show_figure(
            tr("Service level"),
            service_text(shown.plan),
            exceptions_text(shown.exceptions),
            remark_colour=current_palette().loss if shown.exceptions else None,
            is_stale=shown.is_stale,
            explanation=tr("The share of demand that is served on time."),
        )

    def _change_in_profit(self, shown: Shown) -> tuple[str, str | None]:
        """With its colour. A change within the gap may be the search's doing, not the edit's."""
        if not (shown.plan and shown.previous):
            return "", None
        if not (change := gains(shown.plan.breakdown, shown.previous.breakdown)["earnings"]):
            return tr("The same as the previous plan"), None
        figure = signed_money(change, shown.portfolio.units, shown.plan.profit)
        result = self.planner.current.result if self.planner.current else None
        if result and result.status is not Status.OPTIMAL:
            if result.bound is None:
                return tr("{change} against the previous plan", change=figure), None
            if abs(change) < result.bound - shown.plan.profit:
                return tr("{change}, which is within the gap", change=figure), None
        colour = current_palette().gain if change > 0 else current_palette().loss
        return tr("{change} against the previous plan", change=figure), colour

    def _show_promotions(self, shown: Shown) -> None:
        if shown.plan is None:
            self.promotions_card.show_figure(tr("Promotions"), NO_FIGURE)
            return
        rules, units, count = shown.product(None).rules, shown.portfolio.units, _count(shown)
        if rules.max_promotions is not None:
            count = tr("{count} of {most}", count=count, most=number(rules.max_promotions))
        spend = money(shown.plan.breakdown.promotion, units)
        if rules.budget is None:
            remark = tr("{spend} spent, no budget", spend=spend)
        else:
            budget = money(rules.budget, units)
            remark = tr("{spend} of the {budget} budget", spend=spend, budget=budget)
        self.promotions_card.show_figure(tr("Promotions"), count, remark, is_stale=shown.is_stale)

    def _show_all_promotions(self, shown: Shown) -> None:
        if shown.plan is None:
            self.promotions_card.show_figure(tr("Promotions"), NO_FIGURE)
            return
        count, has_spend = _count(shown), shown.plan.breakdown.promotion > 0
        spend = money(shown.plan.breakdown.promotion, shown.portfolio.units)
        remark = explanation = ""
        if not self.planner.is_solving and (added := self._rivals.promotion_headline()):
            remark, explanation = added.remark, added.explanation
            if added.figure:
                explanation = f"{added.remark}\n{explanation}"
                remark = tr("Profit added: {gain}", gain=added.figure)
        self.promotions_card.show_figure(
            tr("Promotions"),
            tr("{count} for {spend}", count=count, spend=spend) if has_spend else count,
            remark,
            is_stale=shown.is_stale,
            explanation=explanation,
        )

    def _show_busiest_line(self, shown: Shown) -> None:
        in_use = [each for each in shown.lines if each.used]
        line = max(in_use, key=lambda each: each.share or 0.0, default=None)
        if shown.plan is None or line is None or line.share is None:
            self.line_card.show_figure(tr("Busiest line"), NO_FIGURE)
            return
        units, full = shown.portfolio.units, int(line.is_full.sum())
        explanation = load_text(line.used, line.available, units)
        if most := max(shown.worth_of(line) or (), default=0):
            rate = rate_text(most, units)
            explanation += "\n" + tr("More is worth up to {rate} (estimate)", rate=rate)
        self.line_card.show_figure(
            tr("Busiest line"),
            tr("{share} on {line}", share=percent(line.share, 0), line=line.name),
            tr_count("Full in {count} period", "Full in {count} periods", full),
            is_stale=shown.is_stale,
            explanation=explanation,
        )

    def _show_gain(self, shown: Shown) -> None:
        planner = self.planner
        gain = None if planner.is_solving else self._rivals.rival_headline()
        if gain is None:
            gain = replace(unmeasured_gain(planner.system), remark=self._why_no_gain(shown))
        self.gain_card.show_figure(
            gain.caption,
            gain.figure or NO_FIGURE,
            gain.remark,
            is_stale=shown.is_stale,
            explanation=gain.explanation,
        )

    def _why_no_gain(self, shown: Shown) -> str:
        if shown.plan is None or self.planner.is_solving:
            return ""
        if not shown.product(None).levels:
            return tr("There are no promotions to decide")
        if not shown.plan.is_checked:
            return tr("Not measured for a best effort")
        return tr("Ended before it was worked out")


def _count(shown: Shown) -> str:
    return number(shown.plan.promotion_count if shown.plan else 0)


class Exceptions(ExceptionList):
    """The exceptions under the headline. They take no room while there are none, or if folded."""

    def __init__(self) -> None:
        super().__init__(_EXCEPTION_LINES)
        self._veil = Veil(self)
        self.switch = QToolButton(autoRaise=True)
        self.switch.setCheckable(True)
        self.switch.setChecked(True)
        self.switch.setAccessibleName(tr("Show the exceptions"))
        self.switch.setToolTip(tr("Show the exceptions"))
        self.switch.toggled.connect(self._fold)
        self._fold()

    def show_plan(self, shown: Shown) -> None:
        self.show_runs(shown.exceptions, names_places=not shown.portfolio.is_single)
        self._veil.setVisible(shown.is_stale)
        self._fold()

    def _fold(self) -> None:
        is_open = self.switch.isChecked()
        self.switch.setArrowType(Qt.ArrowType.UpArrow if is_open else Qt.ArrowType.DownArrow)
        self.switch.setVisible(bool(self.runs))
        self.setVisible(is_open and bool(self.runs))


class Notice(WarningBar):
    """A sentence above the tabs when the plan cannot be taken at face value, and the way out."""

    solve_requested = Signal()

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        self.solve_button = QPushButton(tr("Solve"))
        self.solve_button.clicked.connect(self.solve_requested)
        self.exact_button = QPushButton(tr("Use the exact method"))
        self.exact_button.clicked.connect(self._use_exact_method)
        self.row.addWidget(self.solve_button)
        self.row.addWidget(self.exact_button)
        planner.changed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        planner, solution = self._planner, self._planner.solution
        if planner.is_settling:
            return
        text, offers_solve, offers_exact = "", False, False
        if planner.is_solving:
            pass
        elif refusal := planner.refusal:
            text, offers_exact = refusal, True
        elif solution is None:
            text, offers_solve = tr("This scenario has not been solved."), True
        elif planner.is_stale:
            text, offers_solve = tr("This result is from before your last change."), True
        else:
            text = _reservation(solution.result, solution.portfolio.units)
            offers_exact = solution.result.method is Method.PAPER
            offers_solve = not offers_exact
            if text and planner.ran_out_of_time:
                text += " " + tr("To search further, choose a longer time limit in the Plan menu.")
        self.label.setText(text)
        self.solve_button.setVisible(offers_solve)
        self.exact_button.setVisible(offers_exact)
        self.setVisible(bool(text))

    def _use_exact_method(self) -> None:
        self._planner.set_method(Method.EXACT)
        if not self._planner.is_solving:
            self.solve_requested.emit()


def _reservation(result: Result, units: Units) -> str:
    sentences = [result.note]
    if result.status is Status.BEST_EFFORT and result.diagnosis:  # which has a banner of its own
        return ""
    if result.status is Status.UNKNOWN:
        sentences.append(tr("No plan was found, but one may exist."))
    elif result.status is Status.FEASIBLE and result.best and result.bound is not None:
        profit = result.best.profit
        if 0 < relative_gap(profit, result.bound) <= _CLOSE_ENOUGH:
            return ""
        room = money(result.bound - profit, units, profit)
        sentences.append(
            tr("This plan is valid, and a better one earns at most {more} more.", more=room)
        )
    elif result.status is Status.FEASIBLE:
        sentences.append(tr("This plan is valid, but it is not proven best."))
    return " ".join(filter(None, sentences))
