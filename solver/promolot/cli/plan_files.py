"""The files that a command writes beside its plan."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from promolot.cli.terminal import print_note
from promolot.files.exporting.formats import is_csv
from promolot.files.exporting.plan import export_lots, export_plan
from promolot.model.errors import ScenarioError
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result


def add_outputs(parser: ArgumentParser, plan_option: str = "--plan") -> None:
    add = parser.add_argument
    add(plan_option, dest="plan", metavar="PLAN.xlsx|.csv", help="also write the plan for Excel")
    add("--lots", metavar="LOTS.csv|.xlsx", help="also write the lots to release, as a flat list")


def check_outputs(options: Namespace) -> None:
    """Before the search, which may be long."""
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
