"""`promolot fit`: estimate promotion levels and a baseline from a sales history."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import Any

from promolot.cli import exit_codes
from promolot.cli.fit_applying import applied
from promolot.cli.fit_report import describe_fit, describe_range
from promolot.cli.table_options import (
    DECIMAL_MARKS,
    add_table_options,
    check_scenario_output,
    hinting_at_options,
    selection_from,
)
from promolot.cli.terminal import print_json, print_note
from promolot.files.history.columns import FIELDS
from promolot.files.history.reading import HistoryFile
from promolot.files.history.words import Role
from promolot.files.opening import open_scenario
from promolot.files.scenario.file import save
from promolot.fitting.estimating import fit_histories
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import quote
from promolot.time_axis.timeline import PERIODS_A_YEAR
from promolot_resources.example_history import EXAMPLE_HISTORY


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    parser = add_command(
        "fit",
        help="estimate promotion lift from a sales history",
        description="Estimate each promotion level's lift, and a baseline, from past sales.",
    )
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("history", metavar="HISTORY", nargs="?", help="a table, one row a period")
    source.add_argument("--example", action="store_true", help="use a generated history")
    parser.add_argument(
        "--holdout", metavar="N", type=int, help="test on the last N rows; 0 for no test"
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    repeated: dict[str, Any] = {"metavar": "LEVEL", "action": "append", "default": []}
    parser.add_argument("--long", **repeated, help="its consecutive periods are one promotion")
    parser.add_argument("--separate", **repeated, help="each of its periods is a new promotion")
    _add_reading_options(parser)
    _add_applying_options(parser)
    parser.set_defaults(run=run)


def _add_reading_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("reading the table").add_argument
    add(
        "--column",
        metavar="FIELD=HEADER",
        type=_field_and_header,
        action="append",
        default=[],
        help=f"FIELD is one of {', '.join(FIELDS)}; give promotion once for each flag column",
    )
    add("--promotions", metavar="FILE", help="a table of promotions, with starts and ends")
    add_table_options(add)
    add("--period-length", choices=PERIODS_A_YEAR, help="where the labels do not tell")


def _add_applying_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("putting the levels into a scenario").add_argument
    add("--into", metavar="SCENARIO", help="start from this scenario")
    add("--output", metavar="FILE", help="the scenario to write")
    add(
        "--cost",
        metavar="LEVEL=AMOUNT",
        type=_level_and_cost,
        action="append",
        default=[],
        help="what one promotion of this level costs",
    )
    add(
        "--level",
        metavar="LEVEL",
        action="append",
        default=[],
        help="apply only the levels so named",
    )
    add("--baseline", action="store_true", help="replace the base demand with the forecast")
    add("--gap", metavar="N", type=int, help="periods between the history and the scenario")


def run(options: Namespace) -> int:
    _check_options(options)
    scenario = open_scenario(options.into, print_note) if options.into else None
    path, selection = (
        EXAMPLE_HISTORY if options.example else options.history,
        selection_from(options),
    )
    with hinting_at_options():
        histories = _file(path, options).read(selection)
    is_long = dict.fromkeys(options.long, True) | dict.fromkeys(options.separate, False)
    with located(str(path)):
        fits = fit_histories(histories, holdout=options.holdout, is_long=is_long)
    if scenario:
        save(applied(scenario, fits.products, options), options.output)
    first = next(iter(fits.products.values()))
    if options.json:
        print_json((fits if selection.is_several else first).to_dict())
    else:
        print(describe_range(fits) if selection.is_several else describe_fit(first))
    if scenario:
        print_note(f"wrote {options.output}")
    return exit_codes.SUCCESS


def _check_options(options: Namespace) -> None:
    if bool(options.into) != bool(options.output):
        raise ScenarioError("--into and --output go together")
    if (options.cost or options.level or options.baseline) and not options.into:
        raise ScenarioError("--cost, --level and --baseline need --into and --output")
    if options.gap is not None and not options.baseline:
        raise ScenarioError("--gap needs --baseline")
    if options.output:
        check_scenario_output(options.output)
    if both := set(options.long) & set(options.separate):
        raise ScenarioError(f"{quote(min(both))} is given to both --long and --separate")


def _file(path: str | Path, options: Namespace) -> HistoryFile:
    headers: dict[str, list[str]] = {}
    for field, header in options.column:
        if field in headers and field not in list(Role):
            raise ScenarioError("names one field twice", "--column")
        headers.setdefault(field, []).append(header)
    return HistoryFile(
        path,
        sheet=options.sheet,
        headers=headers,
        periods_a_year=PERIODS_A_YEAR.get(options.period_length),
        decimal=DECIMAL_MARKS.get(options.decimal),
        encoding=options.encoding,
        promotions=options.promotions,
    )


def _field_and_header(text: str) -> tuple[str, str]:
    name, equals, header = text.partition("=")
    if not equals or name not in FIELDS:
        raise ArgumentTypeError(
            f"{quote(text)} is not FIELD=HEADER. The fields: {', '.join(FIELDS)}"
        )
    return name, header


def _level_and_cost(text: str) -> tuple[str, float]:
    name, _, amount = text.rpartition("=")
    try:
        return name, float(amount)
    except ValueError:
        raise ArgumentTypeError(f"{quote(text)} is not LEVEL=AMOUNT, such as Flyer=2500") from None
