"""What the commands that end with a plan share: their options, the search and its report."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from promolot.analysis.infeasible.remedies import remedies
from promolot.analysis.solve import solve
from promolot.analysis.what_if import product_in
from promolot.api import public_result
from promolot.cli.result_text import describe_progress, describe_remedy, describe_result
from promolot.cli.terminal import paragraph, print_json, print_note, progress_line, stop_on_ctrl_c
from promolot.files.exporting.formats import is_csv
from promolot.files.exporting.plan import export_lots, export_plan
from promolot.model.changes import (
    changes,
    changes_promotions,
    is_agreed,
    keeping_cost,
    keeping_text,
)
from promolot.model.errors import ScenarioError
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
    """Prints the result and writes its files. After Ctrl-C it starts no further search."""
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
    plan = result.best
    if not (plan and plan.is_checked and changes_promotions(changes(portfolio, plan))):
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


# The files that a command writes beside its plan.


def add_outputs(parser: ArgumentParser, plan_option: str = "--plan") -> None:
    add = parser.add_argument
    add(plan_option, dest="plan", metavar="PLAN.xlsx|.csv", help="also write the plan for Excel")
    add("--lots", metavar="LOTS.csv|.xlsx", help="also write the lots to release, as a flat list")


def check_outputs(options: Namespace) -> None:
    """Refuses output paths that cannot be used, before a search that may be long."""
    paths = [Path(name) for name in (options.plan, options.lots) if name is not None]
    for path in paths:
        is_csv(path)  # refuses any other extension than the two
        check_folder(path)
        if path.exists() and path.samefile(options.file):
            raise ScenarioError("the plan would overwrite the scenario", str(path))
    if len({path.resolve() for path in paths}) < len(paths):
        raise ScenarioError("the plan and the lots need a file each")


def check_folder(path: str | Path) -> None:
    if not Path(path).parent.is_dir():
        raise ScenarioError("there is no such folder", str(Path(path).parent))


def write_outputs(
    options: Namespace, portfolio: Portfolio, result: Result, kept: Result | None
) -> None:
    if result.best is None:
        for path in filter(None, (options.plan, options.lots)):
            print_note(f"{path} was not written, since there is no plan")
        return
    if options.plan:
        export_plan(portfolio, result, options.plan, kept=kept)
        print_note(f"wrote {options.plan}")
    if options.lots:
        export_lots(portfolio, result, options.lots)
        print_note(f"wrote {options.lots}")


def chosen_product(portfolio: Portfolio, name: str | None) -> str | None:
    """The --product option.

    None for a file of one product. Call it before a search, which may be long.
    """
    if portfolio.lists_products:
        return product_in(portfolio, name, "--product")
    if name is not None:
        raise ScenarioError("the file holds one product, so there is none to choose", "--product")
    return None
