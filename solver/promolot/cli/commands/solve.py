"""`promolot solve`: find a scenario's best plan."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable

from promolot.cli import exit_codes
from promolot.cli.solving import (
    add_outputs,
    add_search_options,
    check_outputs,
    chosen_product,
    report,
    search,
)
from promolot.cli.terminal import print_note
from promolot.files.opening import open_scenario
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.result import Method, System
from promolot.paper.options import PaperOptions


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    parser = add_command(
        "solve",
        help="find the best promotion calendar and production plan",
        description="Find the best plan. Ctrl-C ends the search and prints the best so far.",
        epilog="Exit code: 0 with a plan, 2 for bad input, 3 if no plan exists, "
        "4 if the search ended with neither a plan nor a proof, 5 for a best effort.",
    )
    add = parser.add_argument
    add("file", metavar="FILE", help="a scenario file or a table")
    add(
        "--system",
        choices=[system.value for system in System],
        default=System.INTEGRATED.value,
        help="decide together (the default), or let marketing go first, on revenue or on margin",
    )
    add(
        "--method",
        choices=[method.value for method in Method],
        default=Method.EXACT.value,
        help="the exact search (the default), or the paper's procedures",
    )
    add_search_options(parser)
    add(
        "--best-effort",
        action="store_true",
        help="where no plan keeps every rule, give the one that breaks the least",
    )
    add("--product", metavar="NAME", help="of several products, also print this one by period")
    add_outputs(parser, "--output")

    add = parser.add_argument_group("with --method paper").add_argument
    fields = fields_of(PaperOptions)
    for name, kind, metavar in (("rounds", int, "N"), ("tolerance", float, "FRACTION")):
        field = fields[name]
        add(f"--{name}", type=kind, metavar=metavar, help=f"{field.help} Default: {field.default}")
    add(
        "--no-lagrangian",
        dest="lagrangian",
        action="store_false",
        default=None,
        help="Search without the subgradient method.",
    )
    parser.set_defaults(run=run)


def run(options: Namespace) -> int:
    paper_options = _paper_options(options)
    scenario = open_scenario(options.file, print_note)
    product = options.product and chosen_product(scenario, options.product)
    check_outputs(options)
    result, was_stopped = search(
        scenario,
        options,
        system=options.system,
        method=options.method,
        paper_options=paper_options,
        best_effort=options.best_effort,
    )
    report(scenario, result, options, was_stopped=was_stopped, product=product)
    return exit_codes.FOR_STATUS[result.status]


def _paper_options(options: Namespace) -> PaperOptions:
    values = {name: getattr(options, name) for name in fields_of(PaperOptions)}
    given = {name: value for name, value in values.items() if value is not None}
    if given and options.method != Method.PAPER:
        raise ScenarioError("--rounds, --tolerance and --no-lagrangian need --method paper")
    return PaperOptions(**given)
