"""The contract as a mixed-integer programme, one method for each rule. It uses none of Promolot.

SCIP solves it as the tests' oracle, and HiGHS as the benchmark's peer. A calendar is a path of unit
flow through "level k, started in u, still acts in t", so the promotion side has no big-M. A lot's
big-M is the smaller of its capacity and of all that can still be needed.
"""

import math

from pyscipopt import SCIP_PARAMSETTING, Model, quicksum

from tests.support.contract import (
    demand_and_price,
    given_back,
    lift_at,
    may_owe,
    open_to_rivals,
    periods_under,
    promotion_before,
    read,
    value_in_stock,
)

_DETERRENT = 1e7  # a cost from here up outweighs all the others, in the small files of the tests


class OutOfNodes(Exception):
    """SCIP gave up, as it can on a fine lot multiple under a short shelf life."""


class Sum(dict):
    """A factor for each variable. Variable 0 is fixed at 1, and carries the constant."""

    def __add__(self, other):
        return total([self, other])

    def __sub__(self, other):
        return total([self, -1 * other])

    def __rsub__(self, other):
        return total([other, -1 * self])

    def __mul__(self, factor):
        return Sum({variable: factor * own for variable, own in self.items()})

    __radd__, __rmul__ = __add__, __mul__


def total(parts):
    result = Sum()
    for part in parts:
        for variable, factor in part.items() if isinstance(part, Sum) else [(0, part)]:
            result[variable] = result.get(variable, 0) + factor
    return result


class Programme:
    """Columns are (least, most, is whole), rows (sum, is an equation) against 0, and costs
    (rate, sum). Each rule is a method that is called for every product, in the order written.
    """

    def __init__(self, file):
        self.columns, self.rows, self.costs = [(1, 1, False)], [], []
        self.file = read(file)
        self.periods = range(self.file.horizon)
        for name, method in vars(Programme).items():
            if name.startswith("product_"):
                for product in self.file.products:
                    method(self, product)
            elif name.startswith("shared_"):
                method(self)

    def variable(self, most=math.inf, *, whole=False):
        self.columns.append((0, most, whole))
        return Sum({len(self.columns) - 1: 1})

    def at_most(self, left, right):
        self.rows.append((total([left, -1 * right]), False))

    def equal(self, left, right):
        self.rows.append((total([left, -1 * right]), True))

    def pay(self, rate, amount):
        self.costs.append((rate, total([amount])))

    def product_calendar(self, p):
        """`acting` has, for each period, the level, age and share of each latest promotion."""
        acting, p.acting, p.starts = [(*promotion_before(p), Sum({0: 1}))], [], []
        for _ in self.periods:
            resting, following = [], []
            for level, age, share in acting:
                if level and age + 1 < level.duration + p.min_gap:
                    following.append((level, age + 1, share))
                elif level and lift_at(level, age + 1) is not None:
                    following.append((level, age + 1, kept := self.variable(1)))
                    self.at_most(kept, share)
                else:
                    resting.append(share)
            following.append((None, 0, rest := self.variable(1)))
            self.at_most(rest, total(resting))
            p.starts.append({name: self.variable(1, whole=True) for name in p.levels})
            acting = following + [(p.levels[name], 0, s) for name, s in p.starts[-1].items()]
            self.equal(total(share for _, _, share in acting), 1)
            p.acting.append(acting)
        p.runs = [[(k, s) for k, age, s in each if k and age < k.duration] for each in p.acting]
        p.use = {
            "starts": [total(starts.values()) for starts in p.starts],
            "running": [total(share for _, share in runs) for runs in p.runs],
        }

    def product_promotion_costs(self, p):
        costs = [
            [(k.cost[t], p.starts[t][k.name]) for k in p.levels.values()] for t in self.periods
        ]
        self.costs += [cost for each in costs for cost in each]
        p.spend = costs

    def product_closed(self, p):
        for t in self.periods:
            for name, start in p.starts[t].items():
                if any(p.closed[t : t + p.levels[name].duration]):
                    self.at_most(start, 0)

    def product_pinned(self, p):
        for starts, name in zip(p.starts, p.pinned, strict=True):
            if name:
                self.at_most(1, starts[name])

    def product_budget(self, p):
        if p.budget is not None:
            self._spend_at_most([cost for each in p.spend for cost in each], p.budget)

    def _spend_at_most(self, costs, most):
        self.at_most(total(min(cost, 2 * most + 1) * start for cost, start in costs), most)

    def product_max_promotions(self, p):
        if p.max_promotions is not None:
            self.at_most(total(p.use["starts"]), p.max_promotions)

    def product_agreed(self, p):
        for t, name in enumerate(p.agreed.starts):
            changed = 1 - p.starts[t][name] if name else p.use["starts"][t]
            self.pay(p.agreed.change_cost, changed)
            if t < p.agreed.frozen:
                self.at_most(changed, 0)

    def product_rivals(self, p):
        p.taken, p.most_halo = [], []
        for t in self.periods:
            takes = [
                (level.takes_from[p.name] / 100 * open_to_rivals(p, t), share)
                for rival in self.file.products
                for level, share in rival.runs[t]
                if p.name in level.takes_from
            ]
            p.taken.append(total(units * share for units, share in takes))
            p.most_halo.append(sum(max(-units, 0) for units, _ in takes))

    def product_sales(self, p):
        p.sales, p.peak = [], []
        for t in self.periods:
            outcomes = [(s, *demand_and_price(p, t, level, age)) for level, age, s in p.acting[t]]
            sales = wanted = [demand * share for share, demand, _ in outcomes]
            if p.taken[t] or p.lost_sale_penalty is not None:
                sales = [self.variable() for _ in outcomes]
                for sold, (share, demand, _) in zip(sales, outcomes, strict=True):
                    self.at_most(sold, (demand + p.most_halo[t]) * share)
                lost = self.variable(0 if p.lost_sale_penalty is None else math.inf)
                self.equal(total([*sales, lost, p.taken[t]]), total(wanted))
                self.pay(p.lost_sale_penalty or 0, lost)
            for sold, (_, _, price) in zip(sales, outcomes, strict=True):
                self.pay(-price, sold)
            p.sales.append(total(sales))
            p.peak.append(max(demand for _, demand, _ in outcomes) + p.most_halo[t])

    def product_lots(self, p):
        p.lots, p.setups, p.loads = [], [], []
        makers = [p, *(line for line in self.file.lines if line.name == p.line)]
        for t in self.periods:
            first = 0 if any(cost is not None for cost in p.backlog_cost) else t
            need = sum(p.peak[first:]) + max(p.safety_stock[t:])
            largest = max(need, p.min_lot, p.fixed_production[t] or 0) + (p.lot_multiple or 0)
            for maker in (each for each in makers if each.capacity[t] is not None):
                room = maker.capacity[t] + maker.overtime_capacity[t] - p.setup_time
                largest = min(largest, max(0, room / p.capacity_usage))
            lot, setup = self.variable(largest), self.variable(1, whole=True)
            self.at_most(lot, largest * setup)
            self.pay(p.unit_cost[t], lot)
            self.pay(p.setup_cost[t], setup)
            p.lots.append(lot)
            p.setups.append(setup)
            most = p.capacity_usage * largest + p.setup_time
            p.loads.append((p.capacity_usage * lot + p.setup_time * setup, most))

    def product_lot_sizes(self, p):
        for lot, setup, fixed in zip(p.lots, p.setups, p.fixed_production, strict=True):
            if fixed is not None:
                self.equal(lot, fixed)
                continue
            self.at_most(p.min_lot * setup, lot)
            if p.lot_multiple:
                self.equal(lot, p.lot_multiple * self.variable(whole=True))

    def product_capacity(self, p):
        for t in self.periods:
            self._fit(p, t, [p.loads[t]], p.setups[t])

    def _fit(self, maker, t, loads, in_use):
        if maker.capacity[t] is not None and maker.capacity[t] < sum(most for _, most in loads):
            overtime = self.variable(maker.overtime_capacity[t])
            self.at_most(total(load for load, _ in loads), maker.capacity[t] * in_use + overtime)
            self.pay(maker.overtime_cost[t], overtime)

    def product_stock(self, p):
        arrivals = [*[0] * min(p.lead_time, self.file.horizon), *p.lots]
        p.joining = [arrivals[t] + p.receipts[t] for t in self.periods]
        p.stock = [self.variable() for _ in self.periods]
        p.owed = [self.variable() if may_owe(p, t) else 0 for t in self.periods]
        p.waste = [0 if p.waste_cost is None else self.variable() for _ in self.periods]
        p.net = [stock - owed for stock, owed in zip(p.stock, p.owed, strict=True)]
        for t, before in enumerate([p.opening_stock, *p.net[:-1]]):
            self.equal(p.net[t] + p.sales[t] + p.waste[t], before + p.joining[t])
            self.pay(p.holding_cost[t], p.stock[t])
        p.use["stock"] = [p.space * stock for stock in p.stock]

    def product_backlog(self, p):
        for cost, owed in zip(p.backlog_cost, p.owed, strict=True):
            self.pay(cost or 0, owed)
        self.pay(given_back(p), p.owed[-1])

    def product_waste(self, p):
        self.pay(p.waste_cost or 0, total(p.waste))

    def product_value_stock(self, p):
        self.pay(value_in_stock(p), p.opening_stock + sum(p.receipts) - p.stock[-1])

    def product_storage_limit(self, p):
        for stock, most in zip(p.stock, p.storage_limit, strict=True):
            if most is not None:
                self.at_most(stock, most)

    def product_safety_stock(self, p):
        for t, (net, least) in enumerate(zip(p.net, p.safety_stock, strict=True)):
            if least or (may_owe(p, t) and p.safety_stock_penalty):
                short = 0 if p.safety_stock_penalty is None else self.variable()
                self.at_most(least, net + short)
                self.pay(p.safety_stock_penalty or 0, short)

    def product_shelf_life(self, p):
        """By the end of each period, all that has reached its date is sold or written off."""
        for t in self.periods if p.shelf_life else ():
            due = min(p.opening_stock, sum(p.expiring[: t + 1]))
            if t >= p.shelf_life - 1:
                due = total([p.opening_stock, *p.joining[: t - p.shelf_life + 1]])
            self.at_most(due, total(p.sales[: t + 1] + p.waste[: t + 1]))

    def shared_lines(self):
        for line in self.file.lines:
            for t in self.periods:
                loads = [p.loads[t] for p in self.file.products if p.line == line.name]
                self._fit(line, t, loads, 1)

    def shared_limits(self):
        for limit in self.file.limits:
            under = [p for p in self.file.products if p.name in limit.products]
            for periods in periods_under(limit):
                cells = [(p, t) for p in under for t in periods]
                if limit.on == "spend":
                    self._spend_at_most([c for p, t in cells for c in p.spend[t]], limit.most)
                else:
                    self.at_most(total(p.use[limit.on][t] for p, t in cells), limit.most)


def best_by_scip(file):
    """The best profit, or None if there is no plan.

    No solver can weigh a cost of 1e12 against one of 0.1. So deterrent costs are minimised first
    and alone, and then held there while the others are.
    """
    programme, scip = Programme(file), Model()
    scip.hideOutput()
    scip.setParam("numerics/feastol", 1e-8)
    variables = [
        scip.addVar(lb=least, ub=None if most == math.inf else most, vtype="I" if whole else "C")
        for least, most, whole in programme.columns
    ]

    def expression(terms):
        return quicksum(factor * variables[v] for v, factor in terms.items()) + 0 * variables[0]

    def least(terms):
        scip.setObjective(expression(terms))
        # Presolve, cuts and heuristics take longer than a short search, but spare a long one.
        for effort, nodes in (SCIP_PARAMSETTING.OFF, 2000), (SCIP_PARAMSETTING.DEFAULT, 10_000):
            scip.freeTransform()
            for switch in scip.setPresolve, scip.setSeparating, scip.setHeuristics:
                switch(effort)
            scip.setParam("limits/totalnodes", nodes)
            scip.optimize()
            if scip.getStatus() != "totalnodelimit":
                break
        else:
            raise OutOfNodes
        assert scip.getStatus() in ("optimal", "infeasible")
        value = scip.getObjVal() if scip.getStatus() == "optimal" else None
        scip.freeTransform()
        return value

    for terms, is_equation in programme.rows:
        scip.addCons(expression(terms) == 0 if is_equation else expression(terms) <= 0)
    highest, forced = max(rate for rate, _ in programme.costs), 0
    if highest >= _DETERRENT:
        deterred = total(r / highest * each for r, each in programme.costs if r >= _DETERRENT)
        if (forced := least(deterred)) is None:
            return None
        forced = forced if forced > 1e-7 else 0
        scip.addCons(expression(deterred) <= forced)
    cost = least(total(rate * each for rate, each in programme.costs if rate < _DETERRENT))
    assert cost is not None or not forced
    return None if cost is None else -cost - highest * forced
