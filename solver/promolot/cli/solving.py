"""What the commands that end with a plan share: the search at a terminal, and its report."""

import sys
from argparse import ArgumentParser, Namespace
from typing import Any

from promolot.analysis.infeasible.remedies import remedies
from promolot.analysis.solve import solve
from promolot.api import public_result
from promolot.cli.plan_files import write_outputs
from promolot.cli.result_text import describe_progress, describe_remedy, describe_result
from promolot.cli.terminal import print_json, progress_line, stop_on_ctrl_c
from promolot.cli.text_table import paragraph
from promolot.model.changes import (
    changes,
    changes_promotions,
    is_agreed,
    keeping_cost,
    keeping_text,
)
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result, Status, System
from promolot.weekly.agreement import solve_as_agreed


def add_search_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--time-limit", type=float, metavar="SECONDS", help="then take the best plan so far")
    add(
        "--gap",
        type=float,
        default=0.0,
        metavar="FRACTION",
        help="accept a plan proven to be this close to the best: 0.01 is 1%%",
    )
    add("--json", action="store_true", help="print the result as one JSON object")


def search(portfolio: Portfolio, options: Namespace, **more: Any) -> tuple[Result, bool]:
    """The result, and whether Ctrl-C ended the search."""
    with stop_on_ctrl_c() as stop, progress_line() as show:
        result = solve(
            portfolio,
            time_limit=options.time_limit,
            gap=options.gap,
            progress=lambda progress: show(describe_progress(progress)),
            stop=stop,
            **more,
        )
    return result, stop.is_set()


def report(
    portfolio: Portfolio,
    result: Result,
    options: Namespace,
    *,
    was_stopped: bool,
    product: str | None = None,
) -> None:
    """After Ctrl-C it starts no further search."""
    kept = None if was_stopped else _kept(portfolio, result, options)
    try:
        write_outputs(options, portfolio, result, kept)
    finally:  # a file that Excel has open must not cost the result
        if options.json:
            print_json(
                public_result(portfolio, result).to_dict()
                | _changes_to_dict(portfolio, result, kept)
            )
        else:
            print(describe_result(portfolio, result, product))
            if kept:
                print(paragraph(keeping_text(result, kept, portfolio.units)))
    if result.status is Status.INFEASIBLE and not (options.json or was_stopped):
        _print_remedies(portfolio, result.system)


def _kept(portfolio: Portfolio, result: Result, options: Namespace) -> Result | None:
    if not (result.best and changes_promotions(changes(portfolio, result.best))):
        return None
    with stop_on_ctrl_c() as stop:
        return solve_as_agreed(
            portfolio, result, time_limit=options.time_limit, gap=options.gap, stop=stop
        )


def _changes_to_dict(portfolio: Portfolio, result: Result, kept: Result | None) -> dict[str, Any]:
    if not (result.best and is_agreed(portfolio)):
        return {}
    return {
        "changes": [change.to_dict() for change in changes(portfolio, result.best)],
        "keeping_cost": kept and keeping_cost(result.best, kept),
    }


def _print_remedies(portfolio: Portfolio, system: System) -> None:
    """Each as soon as it is checked, since that can take seconds."""
    sys.stdout.flush()
    with stop_on_ctrl_c() as stop:
        for position, remedy in enumerate(remedies(portfolio, system, stop=stop)):
            if position == 0:
                print("\nEach of these gives a plan:")
            print(describe_remedy(remedy), flush=True)
