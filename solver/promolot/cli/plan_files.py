"""The files that `promolot solve` writes beside its answer."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from promolot.cli.terminal import print_note, stop_on_ctrl_c
from promolot.files.exporting.formats import is_csv
from promolot.files.exporting.plan import export_lots, export_plan
from promolot.model.changes import changes, changes_promotions
from promolot.model.errors import ScenarioError
from promolot.model.portfolio import AnyScenario
from promolot.model.result import Result
from promolot.weekly.agreement import solve_as_agreed


def add_outputs(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--output", metavar="PLAN.xlsx|.csv", help="also write the plan for a spreadsheet")
    add("--lots", metavar="LOTS.csv|.xlsx", help="also write the lots to release, as a flat list")


def check_outputs(options: Namespace) -> None:
    """Before the search, which may be long."""
    paths = [Path(name) for name in (options.output, options.lots) if name is not None]
    for path in paths:
        is_csv(path)  # refuses any other extension than the two
        if not path.parent.is_dir():
            raise ScenarioError("there is no such folder", str(path.parent))
        if path.exists() and path.samefile(options.file):
            raise ScenarioError("the plan would overwrite the scenario", str(path))
    if len({path.resolve() for path in paths}) < len(paths):
        raise ScenarioError("--output and --lots need a file each")


def write_outputs(options: Namespace, scenario: AnyScenario, result: Result) -> None:
    if result.best is None:
        for path in filter(None, (options.output, options.lots)):
            print_note(f"{path} was not written, since there is no plan")
        return
    if options.output:
        kept = None
        if not is_csv(options.output) and changes_promotions(changes(scenario, result.best)):
            with stop_on_ctrl_c() as stop:
                kept = solve_as_agreed(scenario, result, time_limit=options.time_limit, stop=stop)
        export_plan(scenario, result, options.output, kept=kept)
        print_note(f"wrote {options.output}")
    if options.lots:
        export_lots(scenario, result, options.lots)
        print_note(f"wrote {options.lots}")
