"""`promolot next-week`: the weekly step, for a scheduled job."""

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Mapping

from promolot.cli import exit_codes
from promolot.cli.commands.agree import add_routine_options, routine_search
from promolot.cli.solving import check_folder, check_outputs, report
from promolot.cli.terminal import print_note
from promolot.files.opening import open_scenario, read_stock
from promolot.files.scenario.file import save
from promolot.model.changes import is_agreed
from promolot.model.portfolio import Portfolio
from promolot.model.result import Status
from promolot.weekly.agreement import agree
from promolot.weekly.moving_on import carried_over, next_week


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    parser = add_command(
        "next-week",
        help="roll forward, read the forecast again, solve, and show what changed",
        description="The periods gone by are taken to have gone as `solve FILE` plans them. "
        "With no agreed plan in FILE, that plan is agreed first.",
        epilog="The exit code is that of solve. A table that cannot be read changes nothing.",
    )
    add = parser.add_argument
    add("file", metavar="FILE", help="this week's scenario")
    add("--output", metavar="FILE", required=True, help="next week's, which may be FILE")
    add("--periods", type=int, default=1, metavar="N", help="how many have gone by. Default: 1")
    add("--stock", metavar="TABLE|UNITS", help="the counted stock: by item, or of the one product")
    forecast = parser.add_mutually_exclusive_group().add_argument
    forecast("--forecast", metavar="TABLE", help="another table, laid out as the remembered one")
    forecast("--keep-forecast", action="store_true", help="read no table")
    add_routine_options(parser)
    parser.set_defaults(run=run)


def run(options: Namespace) -> int:
    scenario = open_scenario(options.file, print_note)
    check_folder(options.output)
    check_outputs(options)
    counted, notes = _counted(scenario, options.stock)
    result, was_stopped = routine_search(scenario, options)
    if was_stopped:
        raise KeyboardInterrupt
    if result.best is None:
        print_note(
            f"{options.file} has no plan to roll forward, so nothing was written: see --best-effort"
        )
    else:
        if result.status is Status.BEST_EFFORT:
            print_note(f"no plan of {options.file} keeps every rule, so its best effort is rolled")
        moved = next_week(
            scenario if is_agreed(scenario) else agree(scenario, result.best),
            result.best,
            options.periods,
            forecast=options.forecast or not options.keep_forecast,
            counted=counted,
        )
        if not (scenario.source or options.forecast or options.keep_forecast):
            notes.append("the file remembers no forecast, so it stays: see --forecast")
        scenario = moved.scenario
        for note in (*carried_over(scenario), *moved.notes, *notes):
            print_note(note)
        result, was_stopped = routine_search(scenario, options)
        save(scenario, options.output)
        print_note(f"wrote {options.output}")
    report(scenario, result, options, was_stopped=was_stopped)
    return exit_codes.FOR_STATUS[result.status]


def _counted(
    portfolio: Portfolio, stock: str | None
) -> tuple[float | Mapping[str, float] | None, list[str]]:
    if stock is None:
        return None, []
    if re.fullmatch(r"\d+(\.\d+)?", stock):
        return float(stock), []
    counted, notes = read_stock(portfolio, stock)
    return counted, list(notes)
