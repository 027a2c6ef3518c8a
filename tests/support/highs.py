"""The model as a mixed-integer programme: the tests' oracle and the benchmark's peer.

The calendar is a path of unit flow through "level k, started in u, still acts in t" variables,
so the promotion side has no big-M. A lot's big-M is the smaller of its capacity and of all that
can still be needed. Nothing here is shared with the solver.
"""

import math
import time
from dataclasses import dataclass

import highspy


@dataclass(frozen=True)
class HighsAnswer:
    profit: float | None
    seconds: float
    """HiGHS's own run, without building the model."""
    finished: bool
    bound: float


def solve_with_highs(scenario, gap=1e-9, time_limit=math.inf):
    mip = highspy.Highs()
    mip.silent()
    mip.setOptionValue("mip_rel_gap", gap)
    mip.setOptionValue("time_limit", float(time_limit))
    if gap < 1e-6:  # as an oracle it must not make a lot on a setup of 0.000001
        mip.setOptionValue("mip_feasibility_tolerance", 1e-9)
    outcomes, spend = _add_calendar(mip, scenario)
    mip.setObjective(_add_plant(mip, scenario, outcomes) - spend, highspy.ObjSense.kMaximize)
    started = time.perf_counter()
    mip.run()
    seconds = time.perf_counter() - started
    status, known = mip.getModelStatus(), highspy.HighsModelStatus
    has_plan = mip.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible
    profit = mip.getObjectiveValue() if has_plan else None
    finished = status in (known.kOptimal, known.kInfeasible)
    return HighsAnswer(profit, seconds, finished, mip.getInfo().mip_dual_bound)


def _lift(level, age):
    if hasattr(level.lift, "curve"):
        return level.lift.curve[age] if age < len(level.lift.curve) else 0.0
    share = math.exp(-level.lift.decay * age)
    return level.lift.peak * share if share >= 1e-9 else 0.0


def _outcome(scenario, period, level, age):
    baseline, price = scenario.periods.baseline[period], scenario.periods.price[period]
    if level is None:
        return baseline, price
    lift = _lift(level, age) * (baseline / 100 if level.lift.unit == "percent" else 1)
    discount = level.discount_percent if age < level.duration else 0
    return max(0.0, baseline + lift), price * (1 - discount / 100)


def _add_calendar(mip, scenario):
    """For each period, (share, demand, price) of each promotion that may act; and its costs."""
    periods, rules = scenario.periods, scenario.rules

    def is_over(level, age):
        lasts = age < len(level.lift.curve) if hasattr(level.lift, "curve") else _lift(level, age)
        return not lasts and age >= level.duration + rules.min_gap

    running = rules.running
    before = (scenario.level(running.level), running.age - 1) if running else (None, 0)
    acting = [(*before, mip.addVariable(1, 1))]
    outcomes, starts, costs, changes = [], [], [], []
    for period in range(scenario.horizon):
        resting, following = [], []
        for level, age, share in acting:
            if level is None or is_over(level, age + 1):
                resting.append(share)
            elif age + 1 < level.duration + rules.min_gap:
                following.append((level, age + 1, share))
            else:
                kept = mip.addVariable(0, 1)
                mip.addConstr(kept <= share)
                following.append((level, age + 1, kept))
        rest = mip.addVariable(0, 1)
        mip.addConstr(rest <= mip.qsum(resting) if resting else rest <= 0)
        following.append((None, 0, rest))
        for level in scenario.levels:
            start = mip.addBinary()
            if any(periods.closed[period : period + level.duration]):
                mip.addConstr(start <= 0)
            if periods.pinned[period] == level.name:
                mip.addConstr(start >= 1)
            following.append((level, 0, start))
            starts.append(start)
            costs.append(level.cost[period] * start)
        changes += _add_agreement(
            mip, scenario, period, starts[len(starts) - len(scenario.levels) :]
        )
        acting = following
        mip.addConstr(mip.qsum(share for _, _, share in acting) == 1)
        outcomes.append([(s, *_outcome(scenario, period, k, age)) for k, age, s in acting])
    if starts and rules.budget is not None:
        mip.addConstr(mip.qsum(costs) <= rules.budget)
    if starts and rules.max_promotions is not None:
        mip.addConstr(mip.qsum(starts) <= rules.max_promotions)
    return outcomes, mip.qsum(costs + changes) if costs else 0


def _add_agreement(mip, scenario, period, starts):
    """The cost of a change in this period, in a list that is empty where there is none."""
    agreed = scenario.rules.agreed
    if not (agreed and starts and period < len(agreed.starts)):
        return []
    promised = agreed.starts[period]
    changed = 1 - starts[scenario.level_index(promised)] if promised else mip.qsum(starts)
    if period < agreed.frozen:
        mip.addConstr(changed <= 0)
    return [agreed.change_cost * changed]


def _add_plant(mip, scenario, outcomes):
    """Revenue less every cost of the plant."""
    periods, plant = scenario.periods, scenario.plant
    peaks = [max(demand for _, demand, _ in choices) for choices in outcomes]
    terms, lots, all_sales, stock = [], [], [], plant.opening_stock
    for t, choices in enumerate(outcomes):
        capacity, fixed = periods.capacity[t], periods.fixed_production[t]
        largest = max(plant.min_lot, sum(peaks[t:]) + max(periods.safety_stock[t:]), fixed or 0)
        largest += plant.lot_multiple or 0
        lot, setup = mip.addVariable(), mip.addBinary()
        lots.append(lot)
        if plant.lot_multiple and fixed is None:
            mip.addConstr(lot == plant.lot_multiple * mip.addIntegral())
        if capacity is not None:
            overtime = mip.addVariable(0, periods.overtime_capacity[t])
            # One coefficient for the setup: HiGHS warns of two that cancel.
            spare = capacity - plant.setup_time
            load = plant.capacity_usage * lot - overtime
            mip.addConstr(load <= spare * setup if abs(spare) > 1e-9 else load <= 0)
            terms.append(-periods.overtime_cost[t] * overtime)
            room = capacity + periods.overtime_capacity[t] - plant.setup_time
            largest = min(largest, max(0, room / plant.capacity_usage))
        mip.addConstr(lot <= largest * setup)
        mip.addConstr(lot >= plant.min_lot * setup if fixed is None else lot == fixed)
        sales = []
        for share, demand, price in choices:
            sold = demand * share
            if plant.lost_sale_penalty is not None:
                lost = mip.addVariable()
                mip.addConstr(lost <= demand * share)
                terms.append(-plant.lost_sale_penalty * lost)
                sold = sold - lost
            sales.append(sold)
            terms.append(price * sold)
        all_sales += sales
        if plant.shelf_life:
            mip.addConstr(mip.qsum(all_sales) >= _past_its_date(scenario, lots, t))
        if plant.safety_stock_penalty is None:
            closing = mip.addVariable(periods.safety_stock[t])
        else:
            closing, short = mip.addVariable(), mip.addVariable()
            mip.addConstr(closing + short >= periods.safety_stock[t])
            terms.append(-plant.safety_stock_penalty * short)
        if periods.storage_limit[t] is not None:
            mip.addConstr(closing <= periods.storage_limit[t])
        mip.addConstr(closing + mip.qsum(sales) == _joining(scenario, lots, t) + stock)
        stock = closing
        terms.append(-periods.setup_cost[t] * setup - periods.unit_cost[t] * lot)
        terms.append(-periods.holding_cost[t] * stock)
    return mip.qsum(terms)


def _joining(scenario, lots, t):
    made = t - scenario.plant.lead_time
    return (lots[made] if made >= 0 else 0) + scenario.periods.receipts[t]


def _past_its_date(scenario, lots, t):
    """All that has to be sold by the end of period t."""
    life, opening = scenario.plant.shelf_life, scenario.plant.opening_stock
    if t < life - 1:
        return min(opening, sum(scenario.periods.expiring[: t + 1]))
    return sum((_joining(scenario, lots, joined) for joined in range(t - life + 1)), opening)
