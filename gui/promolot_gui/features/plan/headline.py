"""The three figures above the result tabs: profit, the gain from deciding together, promotions."""

from PySide6.QtWidgets import QHBoxLayout

from promolot.model.amounts import amount, percent, signed_amount
from promolot.model.gains import profit_gain
from promolot.model.result import SYSTEM_TITLES, Diagnosis, Status, System
from promolot.model.text import number, tr
from promolot_gui.features.plan.card import NO_FIGURE, Card
from promolot_gui.features.plan.shown import Shown, plan_to_show
from promolot_gui.features.plan.status import state_in_words, state_title
from promolot_gui.features.plan.view import PlannerView
from promolot_gui.look.palette import current_palette
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.state.rivals import Rivals, strongest

_SCALE = 1.6


class Headline(PlannerView):
    def __init__(self, document: Document, planner: Planner, rivals: Rivals) -> None:
        super().__init__(planner)
        self._document = document
        self._rivals = rivals
        rivals.changed.connect(self.follow)
        self.profit_card, self.gain_card, self.promotions_card = (Card(_SCALE) for _ in range(3))
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 0, 4, 2)
        row.setSpacing(12)
        for card, share in ((self.profit_card, 9), (self.gain_card, 10), (self.promotions_card, 8)):
            row.addWidget(card, share)

    def refresh(self) -> None:
        shown = plan_to_show(self._document, self.planner)
        self._show_profit(shown)
        self._show_promotions(shown)
        if not self._rivals.is_settling:
            self._show_gain(shown)

    def _show_profit(self, shown: Shown) -> None:
        caption = tr("Profit · {status}", status=state_title(self.planner))
        if shown.plan is None:
            self.profit_card.show_figure(caption, NO_FIGURE)
            return
        remark, colour = "", None
        if shown.previous and (change := profit_gain(shown.plan, shown.previous)):
            remark = tr(
                "{change} against the previous plan",
                change=signed_amount(change, shown.plan.profit),
            )
            colour = current_palette().gain if change > 0 else current_palette().loss
        elif shown.previous:
            remark = tr("The same as the previous plan")
        self.profit_card.show_figure(
            caption,
            amount(shown.plan.profit),
            remark,
            remark_colour=colour,
            is_stale=shown.is_stale,
            explanation=state_in_words(self.planner),
        )

    def _show_promotions(self, shown: Shown) -> None:
        plan, rules = shown.plan, shown.scenario.rules
        if plan is None:
            self.promotions_card.show_figure(tr("Promotions"), NO_FIGURE)
            return
        count = number(sum(name is not None for name in plan.promotion))
        if rules.max_promotions is not None:
            count = tr("{count} of {most}", count=count, most=number(rules.max_promotions))
        spend = amount(plan.breakdown.promotion)
        if rules.budget is None:
            remark = tr("{spend} spent, with no budget set", spend=spend)
        else:
            remark = tr("{spend} of the {budget} budget", spend=spend, budget=amount(rules.budget))
        self.promotions_card.show_figure(tr("Promotions"), count, remark, is_stale=shown.is_stale)

    def _show_gain(self, shown: Shown) -> None:
        solution = None if self.planner.is_solving else self.planner.solution
        system = solution.result.system if solution else self.planner.system
        if system is System.INTEGRATED:
            caption = tr("Gain over deciding apart")
            explanation = tr(
                "What choosing promotions and lots together earns over the better of the two "
                "plans in which marketing picks its promotions alone."
            )
        else:
            caption = tr("Against deciding together")
            explanation = tr("Against the plan that chooses promotions and lots together.")
        figure, remark = self._gain_texts(shown) if solution else (NO_FIGURE, "")
        if solution and shown.plan and (failure := self._failure_apart()):
            caption = tr("If marketing decided first")
            figure = tr("Supply would fail")
            remark = tr("Its calendar fails in {period}", period=failure.period)
            explanation = tr("The plant could not supply the promotions that marketing would pick.")
        self.gain_card.show_figure(
            caption, figure, remark, is_stale=shown.is_stale, explanation=explanation
        )

    def _failure_apart(self) -> Diagnosis | None:
        """If no rival has a plan, that of the one that gets furthest."""
        diagnoses = [rival.diagnosis for rival in self._rivals.results]
        if not diagnoses or None in diagnoses:
            return None
        return max(filter(None, diagnoses), key=lambda each: each.period_index)

    def _gain_texts(self, shown: Shown) -> tuple[str, str]:
        rivals = self._rivals.results
        if shown.plan is None:
            return NO_FIGURE, ""
        if not shown.scenario.levels:
            return NO_FIGURE, tr("There are no promotions to decide")
        if self._rivals.is_busy:
            return NO_FIGURE, tr("Working it out…")
        other = strongest(shown.scenario, rivals)
        if other is None or (best := other.plan) is None:
            return NO_FIGURE, tr("Ended before it was worked out")
        gain = profit_gain(shown.plan, best)
        figure = signed_amount(gain, best.profit)
        if any(rival.status in (Status.FEASIBLE, Status.UNKNOWN) for rival in rivals):
            return tr("At most {gain}", gain=figure), tr("The other plan is not proven best")
        if gain and best.profit > 0:
            figure = f"{figure} ({percent(abs(gain) / best.profit)})"
        remark = tr(
            "{system}: {profit}", system=tr(SYSTEM_TITLES[other.system]), profit=amount(best.profit)
        )
        return figure, remark
