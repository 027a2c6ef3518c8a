"""The words and tables of the report, as the HTML that Qt can set."""

import html
from collections.abc import Iterable, Sequence

from promolot.files.plan_columns import PlanColumn, plan_columns
from promolot.files.plan_summary import assumptions, key_figures, plan_title, provenance, watch_list
from promolot.model.calendar import promotions
from promolot.model.fields import Value
from promolot.model.plan import PART_TITLES, Plan
from promolot.model.result import STATUS_TITLES, SYSTEM_TITLES, Result, Status, System
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr, useful_decimals
from promolot_gui.amounts import amount, signed_amount
from promolot_gui.palette import LIGHT

STYLE = f"""
body {{ color: {LIGHT.text}; }}
td, th {{ padding: 2px 5px; }}
th {{ background: #1f3a5f; color: white; }}
.title {{ font-size: 22px; font-weight: bold; margin: 0; }}
.heading {{ font-size: 14px; font-weight: bold; margin: 14px 0 4px 0; }}
.muted {{ color: {LIGHT.muted}; }}
.figure {{ font-size: 20px; font-weight: bold; }}
.tile {{ background: #f0f3f6; padding: 7px 9px; }}
.stripe {{ background: #f5f6f7; }}
.marked {{ background: {LIGHT.warning_background}; }}
.total {{ background: #e4e8ec; font-weight: bold; }}
"""
_PERIOD_COLUMNS = (
    *("label", "promotion", "baseline", "demand", "production"),
    *("stock", "lost", "overtime", "part.revenue", "profit"),
)


def opening(scenario: Scenario, result: Result, plan: Plan, rivals: Sequence[Result]) -> str:
    """The title and the headline figures."""
    tiles = [
        (tr("Profit"), amount(plan.profit)),
        (tr("Revenue"), amount(plan.breakdown.revenue)),
        (tr("Promotion cost"), amount(plan.breakdown.promotion)),
    ]
    apart = [each.profit for each in rivals if each.profit is not None]
    is_proven = all(each.status in (Status.OPTIMAL, Status.INFEASIBLE) for each in rivals)
    if apart and is_proven and result.system is System.INTEGRATED:
        tiles.insert(1, (tr("Over deciding apart"), signed_amount(plan.profit - max(apart))))
    cells = "".join(
        f'<td class="tile" width="{100 // len(tiles)}%"><span class="muted">{_text(title)}</span>'
        f'<br><span class="figure">{figure}</span></td>'
        for title, figure in tiles
    )
    facts = "&nbsp; ·&nbsp; ".join(
        f"<nobr>{_text(title)}:&nbsp;</nobr><b>{_text(text, 160)}</b>"
        for title, text in provenance(scenario, result)
    )
    return (
        f'<p class="title">{_text(plan_title(scenario), 100)}</p><p class="muted" style="margin: 4px 0 8px 0">{facts}</p>'
        f'<table width="100%" cellspacing="4"><tr>{cells}</tr></table>'
    )


def totals(scenario: Scenario, plan: Plan) -> str:
    """Revenue, costs and quantities, side by side."""
    parts = plan.breakdown
    money = [(tr(PART_TITLES["revenue"]), parts.revenue)]
    money += [(tr(PART_TITLES[name]), -cost) for name, cost in parts.costs.items() if cost]
    titles, values = zip(*money, (tr("Profit"), plan.profit), strict=True)
    rows = list(zip(titles, _figures(values), strict=True))
    left = _table([tr("Revenue and costs"), ""], rows[:-1], total=rows[-1])
    figures = [(title, amount(value)) for title, value in key_figures(scenario, plan)]
    right = _table([tr("Key figures"), ""], figures)
    return f'<table width="100%"><tr><td width="50%">{left}</td><td>{right}</td></tr></table>'


def details(scenario: Scenario, plan: Plan, rivals: Sequence[Result]) -> str:
    """What the meeting will ask about."""
    watched = [(title, _some(labels)) for title, labels in watch_list(scenario, plan)]
    others = [
        (
            tr(SYSTEM_TITLES[each.system]),
            tr(STATUS_TITLES[each.status]),
            "" if each.profit is None else amount(each.profit),
        )
        for each in rivals
    ]
    sections = (
        (tr("Promotion calendar"), _calendar(scenario, plan)),
        (tr("To watch"), _table([tr("What"), tr("Periods")], watched, words=2)),
        (tr("Other ways to decide"), _table(["", tr("Status"), tr("Profit")], others, words=2)),
        (tr("Assumptions"), _table([tr("Input"), tr("Value")], assumptions(scenario), words=2)),
    )
    return "".join(_heading(title) + table for title, table in sections if table)


def period_table(scenario: Scenario, plan: Plan) -> str:
    every = plan_columns(scenario, plan)
    unused = [name for name in ("lost", "overtime") if not every[name].total]
    columns = [every[name] for name in _PERIOD_COLUMNS if name not in unused]
    *rows, total = zip(*map(_cells, columns), strict=True)
    promoted = {period for period, name in enumerate(plan.promotion) if name is not None}
    headers = [column.title for column in columns]
    table = _table(headers, rows, total=(tr("Total"), *total[1:]), words=2, marked=promoted)
    return _heading(tr("Period by period")) + table


def _calendar(scenario: Scenario, plan: Plan) -> str:
    started = [each for each in promotions(scenario, plan.promotion) if each.start >= 0]
    ends = [each.start for each in started[1:]] + [scenario.horizon]
    rows = [
        (
            _cut(scenario.periods.label[each.start], 30),
            _cut(each.level.name, 30),
            number(each.level.duration),
            f"{number(each.level.discount_percent)}%" if each.level.discount_percent else "",
            signed_amount(
                sum(plan.demand[each.start : end])
                - sum(scenario.periods.baseline[each.start : end])
            ),
            amount(each.level.cost[each.start]),
        )
        for each, end in zip(started, ends, strict=False)
    ]
    headers = [tr("Starts"), tr("Promotion"), tr("Duration"), tr("Discount")]
    return _table([*headers, tr("Extra demand"), tr("Promotion cost")], rows, words=2)


def _cells(column: PlanColumn) -> list[str]:
    """With the total last."""
    if isinstance(column.values[0], float):
        return _figures([*column.values, column.total])
    return [_cut(str(value or ""), 24) for value in (*column.values, None)]


def _figures(values: Sequence[Value]) -> list[str]:
    """To the same places down a column: none where the figures are large or whole."""
    numbers = [value for value in values if isinstance(value, float)]
    largest = max(map(abs, numbers))
    is_whole = largest >= 1000 or all(value.is_integer() for value in numbers)
    places = 0 if is_whole else useful_decimals(largest)
    return [number(v, places).replace("-", "−") if isinstance(v, float) else "" for v in values]


def _table(
    headers: Sequence[str],
    rows: Sequence[Sequence[str]],
    *,
    total: Sequence[str] | None = None,
    words: int = 1,
    marked: Iterable[int] = (),
) -> str:
    """The first `words` columns are set left. Nothing where there are no rows."""

    def line(cells: Sequence[str], tag: str, look: str) -> str:
        opened = f'<{tag} class="{look}" align='
        sides = ["left"] * words + ["right"] * len(cells)
        parts = (f'{opened}"{at}">{_text(c)}</{tag}>' for c, at in zip(cells, sides, strict=False))
        return f"<tr>{''.join(parts)}</tr>"

    if not rows:
        return ""
    looks = dict.fromkeys(range(1, len(rows), 2), "stripe") | dict.fromkeys(marked, "marked")
    body = "".join(line(row, "td", looks.get(index, "")) for index, row in enumerate(rows))
    body += line(total, "td", "total") if total else ""
    head = line(headers, "th", "")
    return f'<table width="100%" cellspacing="0"><thead>{head}</thead>{body}</table>'


def _heading(title: str) -> str:
    return f'<p class="heading">{_text(title)}</p>'


def _some(labels: Sequence[str]) -> str:
    listed = ", ".join(_cut(label, 20) for label in labels[:20])
    if len(labels) <= 20:
        return listed
    return tr("{list} and {count} more", list=listed, count=number(len(labels) - 20))


def _text(text: str, longest: int = 600) -> str:
    return html.escape(_cut(text, longest))


def _cut(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"
