"""The look of the report, in the HTML that Qt can set. All text is escaped on its way in."""

import html
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from promolot.files.exporting.columns import Holds, PlanColumn, Table
from promolot.model.amounts import percent, quantity_decimals
from promolot.model.text import tr, typeset
from promolot.model.units import Units
from promolot_gui.look.palette import LIGHT
from promolot_gui.widgets.plain_text import cut

STYLE = f"""
body {{ color: {LIGHT.text}; }}
td, th {{ padding: 2px 5px; }}
th {{ background: #1f3a5f; color: white; vertical-align: bottom; }}
.title {{ font-size: 22px; font-weight: bold; margin: 0; }}
.heading {{ font-size: 14px; font-weight: bold; margin: 0; }}
.lead {{ font-size: 12px; margin: 5px 0 0 0; }}
.muted {{ color: {LIGHT.muted}; }}
.remark {{ color: {LIGHT.muted}; margin: 2px 0 0 0; }}
.figure {{ font-size: xx-large; font-weight: bold; }}
.tile {{ background: #f0f3f6; padding: 7px 9px; }}
.stripe {{ background: #f5f6f7; }}
.marked {{ background: {LIGHT.warning_background}; }}
.total {{ background: #e4e8ec; font-weight: bold; }}
"""

_UNBROKEN = ' style="white-space: nowrap"'  # Qt would sooner break 2027-W01 than a header
_LONGEST_UNBROKEN = 26


@dataclass(frozen=True)
class Grid:
    """A table as text, any run of whose rows can be set under its headers."""

    headers: Sequence[str]
    is_text: Sequence[bool]
    rows: Sequence[Sequence[str]]
    looks: dict[int, str] = field(default_factory=dict)

    @classmethod
    def of(
        cls, table: Table, units: Units, *, totalled: bool = False, marked: Collection[int] = ()
    ) -> "Grid":
        columns = list(table.values())
        *rows, total = zip(*(_cells(column) for column in columns), strict=True)
        looks = dict.fromkeys(marked, "marked")
        if rows and totalled:
            looks[len(rows)] = "total"
            rows.append((tr("Total"), *total[1:]))
        return cls([c.caption(units) for c in columns], [c.is_text for c in columns], rows, looks)

    def html(self, first: int = 0, end: int | None = None) -> str:
        body = "".join(
            self._line(row, "td", self.looks.get(index, "stripe" if index % 2 else ""))
            for index, row in enumerate(self.rows[first:end], first)
        )
        head = self._line(self.headers, "th", "")
        return f'<table width="100%" cellspacing="0" style="margin-top: 4px">{head}{body}</table>'

    def _line(self, cells: Sequence[str], tag: str, look: str) -> str:
        parts = (
            f'<{tag} class="{look}" align="{"left" if is_text else "right"}"'
            f"{_UNBROKEN * (tag == 'td' and len(cell) <= _LONGEST_UNBROKEN)}>"
            f"{escaped(cell)}</{tag}>"
            for cell, is_text in zip(cells, self.is_text, strict=True)
        )
        return f"<tr>{''.join(parts)}</tr>"


def paragraph(text: str, look: str) -> str:
    return f'<p class="{look}">{escaped(text)}</p>'


def escaped(text: str, longest: int = 700) -> str:
    return html.escape(cut(text, longest))


def _cells(column: PlanColumn) -> list[str]:
    """With the total last. Figures have the same places all down a column."""
    values = [*column.values, column.total]
    if column.is_text:
        return [str(each or "") for each in values]
    numbers = [each if isinstance(each, float) else None for each in values]
    if column.holds is Holds.SHARES:
        return ["" if each is None else percent(each, 0) for each in numbers]
    places = quantity_decimals([each for each in numbers if each])
    return ["" if each is None else typeset(each, places) for each in numbers]
