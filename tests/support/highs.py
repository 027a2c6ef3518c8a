"""The independent programme in HiGHS, as the benchmark's peer."""

import math
import time
from dataclasses import dataclass

import highspy

from promolot.files.scenario.writing import to_dict
from tests.support.independent_mip import Programme, total


@dataclass(frozen=True)
class HighsAnswer:
    profit: float | None
    seconds: float
    """HiGHS's own run, without building the model."""
    finished: bool
    bound: float


def solve_with_highs(scenario, gap=1e-9, time_limit=math.inf):
    programme, mip = Programme(to_dict(scenario)), highspy.Highs()
    mip.silent()
    mip.setOptionValue("mip_rel_gap", gap)
    mip.setOptionValue("time_limit", float(time_limit))
    if gap < 1e-6:  # as an oracle it must not make a lot on a setup of 0.000001
        mip.setOptionValue("mip_feasibility_tolerance", 1e-9)
    profit = total(-rate * amount for rate, amount in programme.costs)
    for variable, (least, most, is_whole) in enumerate(programme.columns):
        mip.addCol(profit.get(variable, 0), least, most, 0, [], [])
        if is_whole:
            mip.changeColIntegrality(variable, highspy.HighsVarType.kInteger)
    for terms, is_equation in programme.rows:
        mip.addRow(0 if is_equation else -math.inf, 0, len(terms), [*terms], [*terms.values()])
    mip.changeObjectiveSense(highspy.ObjSense.kMaximize)
    started = time.perf_counter()
    mip.run()
    seconds = time.perf_counter() - started
    status, known = mip.getModelStatus(), highspy.HighsModelStatus
    has_plan = mip.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible
    profit = mip.getObjectiveValue() if has_plan else None
    finished = status in (known.kOptimal, known.kInfeasible)
    return HighsAnswer(profit, seconds, finished, mip.getInfo().mip_dual_bound)
