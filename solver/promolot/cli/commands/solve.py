"""`promolot solve`: find a scenario's best plan."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable

from promolot.analysis.infeasible.remedies import remedies
from promolot.analysis.solve import solve
from promolot.cli import exit_codes
from promolot.cli.plan_files import add_outputs, check_outputs, write_outputs
from promolot.cli.product_option import chosen_product
from promolot.cli.result_text import describe_progress, describe_remedy, describe_result
from promolot.cli.terminal import print_json, print_note, progress_line, stop_on_ctrl_c
from promolot.files.opening import open_scenario
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.portfolio import AnyScenario
from promolot.model.result import Method, Status, System
from promolot.paper.options import PaperOptions


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    parser = add_command(
        "solve",
        help="find the best promotion calendar and production plan",
        description="Find the best plan. Ctrl-C ends the search and prints the best so far.",
        epilog="Exit code: 0 with a plan, 2 for bad input, 3 if no plan exists, "
        "4 if the search ended with neither a plan nor a proof.",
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
    add("--time-limit", type=float, metavar="SECONDS", help="then take the best plan so far")
    add(
        "--gap",
        type=float,
        default=0.0,
        metavar="FRACTION",
        help="accept a plan proven to be this close to the best: 0.01 is 1%%",
    )
    add("--product", metavar="NAME", help="of several products, also print this one by period")
    add("--json", action="store_true", help="print the result as one JSON object")
    add_outputs(parser)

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
    with stop_on_ctrl_c() as stop, progress_line() as show:
        result = solve(
            scenario,
            options.system,
            options.method,
            time_limit=options.time_limit,
            gap=options.gap,
            progress=lambda progress: show(describe_progress(progress)),
            stop=stop,
            paper_options=paper_options,
        )
    try:
        write_outputs(options, scenario, result)
    finally:  # a file that Excel has open must not cost the result
        if options.json:
            print_json(result.to_dict())
        else:
            print(describe_result(scenario, result, product))
    if result.status is Status.INFEASIBLE and not (options.json or stop.is_set()):
        _print_remedies(scenario, result.system)
    return exit_codes.FOR_STATUS[result.status]


def _print_remedies(scenario: AnyScenario, system: System) -> None:
    """Each as soon as it is checked, since that can take seconds."""
    sys.stdout.flush()
    with stop_on_ctrl_c() as stop:
        for position, remedy in enumerate(remedies(scenario, system, stop=stop)):
            if position == 0:
                print("\nEach of these gives a plan:")
            print(describe_remedy(remedy), flush=True)


def _paper_options(options: Namespace) -> PaperOptions:
    values = {name: getattr(options, name) for name in fields_of(PaperOptions)}
    given = {name: value for name, value in values.items() if value is not None}
    if given and options.method != Method.PAPER:
        raise ScenarioError("--rounds, --tolerance and --no-lagrangian need --method paper")
    return PaperOptions(**given)
