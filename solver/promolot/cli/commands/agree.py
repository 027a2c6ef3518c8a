"""`promolot agree`: solve, and save the plan in the file as the agreed one."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable

from promolot.cli import exit_codes
from promolot.cli.solving import (
    add_outputs,
    add_search_options,
    check_folder,
    check_outputs,
    report,
    search,
)
from promolot.cli.terminal import print_note
from promolot.editing.forgiving import is_forgiving
from promolot.files.opening import open_scenario
from promolot.files.scenario.file import save
from promolot.model.amounts import money
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result
from promolot.model.text import from_to
from promolot.weekly.agreement import agree, withdraw


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    parser = add_command(
        "agree",
        help="save the best plan as the agreed one",
        description="Solve, and agree the plan. Later plans depart from it only where that pays.",
    )
    add = parser.add_argument
    add("file", metavar="FILE", help="a scenario file or a table")
    add("--output", metavar="FILE", required=True, help="the scenario to write, which may be FILE")
    add("--product", metavar="NAME", action="append", help="agree only this one; may be repeated")
    add("--periods", type=int, metavar="N", help="agree only the first N periods")
    add("--frozen", type=int, default=0, metavar="N", help="no promotion may change in the first N")
    add("--freeze-lots", action="store_true", help="nor may a lot")
    add("--change-cost", type=float, metavar="MONEY", help="in place of the proposed one")
    add("--withdraw", action="store_true", help="take the agreement out, and solve nothing")
    add_routine_options(parser)
    parser.set_defaults(run=run)


def add_routine_options(parser: ArgumentParser) -> None:
    add_search_options(parser)
    parser.add_argument(
        "--best-effort",
        action="store_true",
        help="where no plan keeps every rule, go on with the one that breaks the least. "
        "A file that allows shortages and waste always does",
    )
    add_outputs(parser)


def routine_search(portfolio: Portfolio, options: Namespace) -> tuple[Result, bool]:
    """Only a firm file may end with no plan, which its scripts may count on."""
    best_effort = options.best_effort or any(map(is_forgiving, portfolio.products))
    return search(portfolio, options, best_effort=best_effort)


def run(options: Namespace) -> int:
    scenario = open_scenario(options.file, print_note)
    check_folder(options.output)
    check_outputs(options)
    withdrawn = withdraw(scenario, options.product)  # it also checks the names, before the search
    if options.withdraw:
        save(withdrawn, options.output)
        print_note(f"wrote {options.output}")
        return exit_codes.SUCCESS
    result, was_stopped = routine_search(scenario, options)
    if result.best:
        agreed = agree(
            scenario,
            result.best,
            products=options.product,
            periods=options.periods,
            frozen=options.frozen,
            freeze_lots=options.freeze_lots,
            change_cost=options.change_cost,
        )
        save(agreed, options.output)
        products = agreed.products
        costs = sorted({each.rules.agreed.change_cost for each in products if each.rules.agreed})
        span = from_to(*(money(costs[end], agreed.units) for end in (0, -1)))
        print_note(f"wrote {options.output}, in which a change costs {span}")
    else:
        print_note(f"{options.output} was not written, since there is no plan: see --best-effort")
    report(scenario, result, options, was_stopped=was_stopped)
    return exit_codes.FOR_STATUS[result.status]
