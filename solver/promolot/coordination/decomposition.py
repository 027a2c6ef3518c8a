"""A portfolio as blocks and linking rows, and the way from a solution back to a plan."""

import math
from collections.abc import Mapping

import numpy as np

from promolot.coordination.blocks import Block, ProductBlock, problems_of
from promolot.coordination.formulation import Formulation, usual_demand, usual_load
from promolot.coordination.kernel.data import ProblemData
from promolot.coordination.kernel.penalty import Penalty
from promolot.coordination.kernel.solution import Solution
from promolot.coordination.kernel.subproblem import Subproblem
from promolot.coordination.parameters import Parameters
from promolot.coordination.rows import Variable
from promolot.coordination.workers import Workers
from promolot.model.arrays import Floats
from promolot.model.audit import audit_profit, report_defect
from promolot.model.calendar import Calendar
from promolot.model.monitor import Monitor
from promolot.model.plan import InvalidPlan, Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import Decisions, PortfolioPlan, price_portfolio
from promolot.model.product import Product
from promolot.model.surplus import without_surplus


class Decomposition:
    """What every phase of one search works with. `calendars` are those decided beforehand.

    `stakes` has for each product about what one setup or one start is worth, and `row_stakes` the
    mean of that over each row's products.
    """

    def __init__(
        self,
        portfolio: Portfolio,
        calendars: Mapping[str, Calendar] | None,
        monitor: Monitor,
        workers: Workers,
        parameters: Parameters,
    ) -> None:
        self.portfolio, self.calendars, self.parameters = portfolio, calendars, parameters
        self.monitor, self.workers = monitor, workers
        self.horizon, self.products = portfolio.horizon, range(len(portfolio.products))
        self.problems = problems_of(portfolio, calendars, monitor)
        shares = _multiples_in_lots(portfolio)
        self.with_multiples: list[int] = np.flatnonzero(shares).tolist()
        self.coarse: list[int] = np.flatnonzero(shares > parameters.coarse_multiple).tolist()
        """The products whose multiples every solution keeps."""
        self.formulation = Formulation(portfolio, self.coarse * parameters.uses_cuts, monitor)
        self.rows = self.formulation.rows
        monitor.check()
        self.data = ProblemData(self.rows, self.problems)
        monitor.check()
        self.rows_of = [np.unique(self.rows.used_by(p, 0, self.horizon)) for p in self.products]
        self.stakes = np.array([_stake_of(product) for product in portfolio.products])
        self.stakes[self.stakes == 0] = self.stakes.mean() or 1.0
        self.row_stakes = self._row_stakes()
        self.overwhelming = max(parameters.severity, 2 * max(map(self._way_out, self.products)))
        """The severity of a fine that is dearer than any penalty, so that a product gives way."""
        levels = self.rows.variable_count - Variable.START
        self.all_starts = np.ones((len(self.products), self.horizon, levels), dtype=np.intp)
        """As the candidates of a neighbourhood."""
        self._subproblems: dict[tuple[int, int], Subproblem] = {}

    def blocks(self) -> list[Block]:
        rows, scratch = self.rows, Solution(self.data)
        for product in self.coarse:
            # A multiple that lies partly in its own overtime is overcharged, so no bound keeps it.
            own = self.rows_of[product][~rows.is_dualised[self.rows_of[product]]]
            scratch.is_whole[product] = not rows.extra[own].any()
        blocks: list[Block] = []
        for product, problem in enumerate(self.problems):
            self.monitor.check()
            subproblem, used = self.subproblem(product), self.rows_of[product]
            blocks.append(
                ProductBlock(problem, subproblem, used, rows, self.data, scratch, self.all_starts)
            )
        return blocks

    def subproblem(self, product: int, lane: int = 0) -> Subproblem:
        """Threads that plan one product at the same time take different lanes."""
        if (product, lane) not in self._subproblems:
            problem, monitor = self.problems[product], self.workers.monitor
            self._subproblems[product, lane] = Subproblem(self.data, product, problem, monitor)
        return self._subproblems[product, lane]

    def penalty(self, multipliers: Floats) -> Penalty:
        """With no spread yet, so that it charges just the multipliers."""
        scale = self.row_stakes / self.rows.unit + np.abs(multipliers) / 5
        return Penalty(self.data, multipliers, scale, self.parameters.severity)

    def violates_rows(self, solution: Solution) -> bool:
        """Whether it violates an inequality."""
        return bool((self.rows.excess(solution.activity.value) > 0).any())

    def cost(self, solution: Solution) -> float:
        """Minus the profit. It is infinite unless the solution keeps every row."""
        rows, whole = self.rows, (0, self.horizon)
        if self.violates_rows(solution) or any(
            solution.misjudges_rivals(product, *whole) for product in self.products
        ):
            return math.inf
        bought = np.clip(np.asarray(solution.activity.value) - rows.rhs, 0.0, rows.extra)
        bought[bought <= rows.tolerance] = 0.0  # at a deterrent cost, even rounding would show
        own = sum(solution.cost(product, *whole) for product in self.products)
        return own + float(rows.extra_cost @ bought)

    def replay(self, solution: Solution) -> PortfolioPlan:
        """The plan of its calendars, lots and lost sales. Raises InvalidPlan."""
        products = enumerate(self.portfolio.products)
        decisions = {
            product.name: self._decisions(solution, number) for number, product in products
        }
        return price_portfolio(self.portfolio, decisions)

    def publish(self, solution: Solution) -> bool:
        """Offer the Monitor a solution that keeps every row and multiple."""
        try:
            plan = self.replay(solution)
        except InvalidPlan as refusal:
            report_defect(str(refusal))
            return False
        replays = list(zip(self.portfolio.products, plan.plans.values(), strict=True))
        audit_profit(-self.cost(solution), plan.profit, replays)
        lean = {product.name: without_surplus(product, own) for product, own in replays}
        is_lean = all(map(_are_alike, lean.values(), plan.plans.values()))
        self.monitor.offer(plan if is_lean else price_portfolio(self.portfolio, lean))
        return True

    def _decisions(self, solution: Solution, number: int) -> Decisions:
        product = self.portfolio.products[number]
        names = [*(level.name for level in product.levels), None]
        calendar = tuple(names[level] for level in np.asarray(solution.level)[number].tolist())
        lead = min(product.plant.lead_time, self.horizon)
        late = [lot or 0.0 for lot in product.periods.fixed_production[self.horizon - lead :]]
        lots = np.append(np.asarray(solution.lot)[number, lead:], late)
        lost, waste = (np.asarray(each)[number] for each in (solution.lost, solution.waste))
        return Decisions(calendar, lots, np.maximum(lost, 0.0), waste)

    def _way_out(self, product: int) -> float:
        """In stakes, the most that going without a usual lot may cost, where that is allowed."""
        problem = self.problems[product]
        plant, lot = problem.scenario.plant, problem.peak_demand.max() + problem.route.least_lot
        rate = (plant.lost_sale_penalty or 0.0) + (plant.waste_cost or 0.0)
        return float((rate + problem.stock.under.sum()) * lot / self.stakes[product])

    def _row_stakes(self) -> Floats:
        total, users = np.zeros(len(self.rows)), np.zeros(len(self.rows))
        for rows, stake in zip(self.rows_of, self.stakes, strict=True):
            total[rows] += stake
            users[rows] += 1
        return np.where(users > 0, total / np.maximum(users, 1), self.stakes.mean())


def _are_alike(one: Decisions, other: Plan) -> bool:
    return one.promotion == other.promotion and np.array_equal(one.production, other.production)


def _multiples_in_lots(portfolio: Portfolio) -> Floats:
    """By product, the hours of its multiple as a share of a usual lot's on its line."""
    usual = {line.name: usual_load(portfolio.products_on(line)) for line in portfolio.lines}
    return np.array(
        [
            (each.plant.lot_multiple or 0.0)
            * each.plant.capacity_usage
            / (usual_load([each]) if each.line is None else usual[each.line])
            for each in portfolio.products
        ]
    )


def _stake_of(product: Product) -> float:
    periods, demand = product.periods, usual_demand(product)
    starts = [sum(level.cost) for level in product.levels] or [0.0]
    turnover = demand * max(sum(periods.price), sum(periods.unit_cost))
    shares = sum(periods.setup_cost), demand * sum(periods.holding_cost), min(starts) / 3
    return max(*shares, turnover / 30) / product.horizon
