"""`promolot what-if`: what each alternative to the best plan would cost."""

from argparse import ArgumentParser, Namespace
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from promolot.analysis.solve import solve
from promolot.analysis.what_if import WhatIfMap, what_if
from promolot.api import public_result
from promolot.cli import exit_codes
from promolot.cli.result_text import describe_progress
from promolot.cli.solving import chosen_product
from promolot.cli.terminal import (
    format_summary,
    format_table,
    paragraph,
    print_json,
    print_note,
    progress_line,
    stop_on_ctrl_c,
)
from promolot.files.opening import open_scenario
from promolot.model.amounts import money
from promolot.model.checks import check_value
from promolot.model.plan import Plan
from promolot.model.questions import CAPACITY_STEP, Change, MoreCapacity, NoStart, Start
from promolot.model.result import Status
from promolot.model.text import number

_UNPROVEN = "unproven"


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    summary = (
        "show what forcing or forbidding each promotion would cost, and what capacity is worth"
    )
    parser = add_command("what-if", help=summary, description=summary)
    parser.add_argument("file", metavar="FILE", help="a scenario file, or a table of one")
    parser.add_argument(
        "--capacity-step", type=float, metavar="AMOUNT", help="how much extra capacity to price"
    )
    parser.add_argument(
        "--product", metavar="NAME", help="of several, the one to vary. The others' plans are held"
    )
    parser.add_argument(
        "--time-limit", type=float, metavar="SECONDS", help="with --product, for the plan to hold"
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.set_defaults(run=run)


def run(options: Namespace) -> int:
    if options.capacity_step is not None:
        check_value(CAPACITY_STEP, options.capacity_step, "--capacity-step")
    scenario = open_scenario(options.file, print_note)
    product, whole = chosen_product(scenario, options.product), None
    with stop_on_ctrl_c() as stop, progress_line() as show:
        if product is not None:
            whole = solve(
                scenario,
                time_limit=options.time_limit,
                progress=lambda progress: show(describe_progress(progress)),
                stop=stop,
            )
        found = what_if(
            scenario,
            capacity_step=options.capacity_step,
            progress=lambda so_far: show(_count_proven(so_far)),
            stop=stop,
            product=product,
            result=whole,
        )
    best = found.best
    if best.status is Status.INFEASIBLE:
        if options.json:
            print_json(public_result(scenario, best).to_dict())
        cause = f" {best.diagnosis.message}" if best.diagnosis else ""
        print_note(f"No plan exists, so there is none to vary.{cause}")
        return exit_codes.INFEASIBLE
    if options.json:
        print_json(_as_json(found))
    elif found.plan and (found.answers or found.estimates):
        print(_as_text(found, found.plan))
    if not found.is_complete:
        print_note(f"Ended with {_count_proven(found)}.")
        return exit_codes.UNKNOWN
    return exit_codes.SUCCESS


def _count_proven(found: WhatIfMap) -> str:
    return f"{number(len(found.answers))} of {number(found.question_count)} answers proven"


def _as_json(found: WhatIfMap) -> dict[str, Any]:
    """null says that no plan exists, so whatever lacks a proof is a word instead."""
    answers: dict[Change, Any] = defaultdict(lambda: _UNPROVEN, found.answers)
    data = replace(found, answers=answers).to_dict()
    if found.best.status is not Status.OPTIMAL:
        data["profit"] = _UNPROVEN
    if found.estimates:
        data["estimates"] = {"profit": found.best.profit, **found.table(found.estimates.get)}
    return data


def _as_text(found: WhatIfMap, plan: Plan) -> str:
    product, step, units = found.product, found.capacity_step, found.product.units
    periods = range(product.horizon)
    columns = [
        ["Period", *product.periods.label],
        ["Best plan", *(name or "" for name in plan.promotion)],
        *(
            [level.name, *_cells(found, [Start(period, level.name) for period in periods])]
            for level in product.levels
        ),
        ["No start", *_cells(found, [NoStart(period) for period in periods])],
        [
            f"Capacity +{number(step)} {units.capacity}".rstrip(),
            *_cells(found, [MoreCapacity(period, step) for period in periods]),
        ],
    ]
    title = "Optimal profit" if found.best.status is Status.OPTIMAL else "Best profit found"
    of_product = f" of {found.held.product.name}" if found.held else ""
    lines = [
        *([" ".join(found.held.conditions())] if found.held else []),
        f"{title}{of_product}: {money(plan.profit, units)}"
        + " after penalties" * bool(plan.breakdown.penalties),
        "Its change if a level had to start in a period, if none could, or with more capacity:",
    ]
    table = format_table(zip(*columns, strict=True), left=(0, 1))
    key = "\n\n~ Between the best plans found, and not proven." * bool(found.estimates)
    return "\n".join(map(paragraph, lines)) + f"\n\n{table}{key}"


def _cells(found: WhatIfMap, questions: Sequence[Change]) -> list[str]:
    gains = {**found.estimates, **found.answers}
    texts = format_summary([gains.get(question) or 0.0 for question in questions])

    def cell(question: Change, text: str) -> str:
        if question not in gains:
            return _UNPROVEN
        return "no plan" if gains[question] is None else "~" * (question in found.estimates) + text

    return list(map(cell, questions, texts))
