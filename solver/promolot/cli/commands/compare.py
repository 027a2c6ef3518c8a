"""`promolot compare`: what deciding together is worth."""

import textwrap
from argparse import ArgumentParser, Namespace
from collections.abc import Callable

from promolot.analysis import compare_summary as summary
from promolot.analysis.compare import TIME_LIMIT, Approach, Comparison, compare
from promolot.api import public_comparison
from promolot.cli import exit_codes
from promolot.cli.terminal import (
    format_table,
    paragraph,
    print_json,
    print_note,
    progress_line,
    stop_on_ctrl_c,
)
from promolot.files.opening import open_scenario
from promolot.model.text import number

_TITLE_WIDTH = 16


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    parser = add_command(
        "compare",
        help="show what deciding promotions and production together is worth",
        description="Plans with no promotion, with marketing deciding first, by the paper's "
        "procedure and exactly. Ctrl-C prints the best plan of each so far.",
    )
    parser.add_argument("file", metavar="FILE", help="a scenario file or a table")
    parser.add_argument(
        "--time-limit",
        metavar="SECONDS",
        type=float,
        default=TIME_LIMIT,
        help="then each approach ends with its best plan so far (default: %(default)g)",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.set_defaults(run=run)


def run(options: Namespace) -> int:
    scenario = open_scenario(options.file, print_note)
    with stop_on_ctrl_c() as stop, progress_line() as show:
        comparison = compare(
            scenario,
            time_limit=options.time_limit,
            progress=lambda so_far: show(_waiting_for(so_far)),
            stop=stop,
        )
    if options.json:
        print_json(public_comparison(comparison).to_dict())
    else:
        print(*filter(None, _sections(comparison)), sep="\n\n")
    return exit_codes.FOR_STATUS[comparison.results[Approach.INTEGRATED].status]


def _waiting_for(comparison: Comparison) -> str:
    return "Working on: " + " / ".join(map(comparison.title, comparison.pending))


def _sections(comparison: Comparison) -> list[str]:
    is_many = not comparison.portfolio.is_single
    return [
        paragraph(summary.finding(comparison)),
        _table(comparison, "", summary.rows(comparison)),
        _table(comparison, "Promotions of", summary.promotions_by_product(comparison))
        if is_many
        else _calendars(comparison),
        *map(paragraph, summary.remarks(comparison)),
    ]


def _table(comparison: Comparison, corner: str, rows: list[summary.Row]) -> str:
    places = summary.decimals(comparison)

    def text(cell: str | float | None) -> str:
        return cell or "" if cell is None or isinstance(cell, str) else number(cell, places)

    body = [[row.title, *map(text, row.cells)] for row in rows]
    return (
        format_table([*_header(comparison, corner, comparison.approaches), *body]) if body else ""
    )


def _calendars(comparison: Comparison) -> str:
    """The periods in which any approach starts a promotion."""
    calendars = {each: calendar for each in Approach if (calendar := comparison.calendar(each))}
    periods = zip(comparison.portfolio.labels, *calendars.values(), strict=True)
    body = [[label, *(name or "-" for name in starts)] for label, *starts in periods if any(starts)]
    return format_table([*_header(comparison, "Period", list(calendars)), *body]) if body else ""


def _header(comparison: Comparison, corner: str, approaches: list[Approach]) -> list[list[str]]:
    """Two lines, on which every title fits."""
    titles = [corner, *map(comparison.title, approaches)]
    lines = [["", "", *textwrap.wrap(title, _TITLE_WIDTH)][-2:] for title in titles]
    return [list(line) for line in zip(*lines, strict=True)]
