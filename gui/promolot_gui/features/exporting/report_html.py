"""The look of the report, in the HTML that Qt can set. All text is escaped on its way in."""

import html
from collections.abc import Iterable, Sequence
from typing import Any

from promolot.files.workbook.book import are_large
from promolot.model.amounts import needed_decimals
from promolot.model.text import typeset
from promolot_gui.look.palette import LIGHT
from promolot_gui.widgets.plain_text import cut

STYLE = f"""
body {{ color: {LIGHT.text}; }}
td, th {{ padding: 2px 5px; }}
th {{ background: #1f3a5f; color: white; }}
.title {{ font-size: 22px; font-weight: bold; margin: 0; }}
.heading {{ font-size: 14px; font-weight: bold; margin: 14px 0 4px 0; }}
.muted {{ color: {LIGHT.muted}; }}
.figure {{ font-size: xx-large; font-weight: bold; }}
.tile {{ background: #f0f3f6; padding: 7px 9px; }}
.stripe {{ background: #f5f6f7; }}
.marked {{ background: {LIGHT.warning_background}; }}
.total {{ background: #e4e8ec; font-weight: bold; }}
"""


def figures(values: Sequence[Any]) -> list[str]:
    """To the same places down a column: none where the figures are large or whole."""
    numbers = [value for value in values if isinstance(value, float)]
    places = 0 if are_large(numbers) else needed_decimals(numbers)
    return [
        "" if value is None else typeset(value, places * isinstance(value, float))
        for value in values
    ]


def table(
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
        parts = (
            f'{opened}"{at}">{escaped(c)}</{tag}>' for c, at in zip(cells, sides, strict=False)
        )
        return f"<tr>{''.join(parts)}</tr>"

    if not rows:
        return ""
    looks = dict.fromkeys(range(1, len(rows), 2), "stripe") | dict.fromkeys(marked, "marked")
    body = "".join(line(row, "td", looks.get(index, "")) for index, row in enumerate(rows))
    body += line(total, "td", "total") if total else ""
    head = line(headers, "th", "")
    return f'<table width="100%" cellspacing="0"><thead>{head}</thead>{body}</table>'


def heading(title: str) -> str:
    return f'<p class="heading">{escaped(title)}</p>'


def escaped(text: str, longest: int = 600) -> str:
    return html.escape(cut(text, longest))
