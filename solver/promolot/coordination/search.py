"""The search for a portfolio: a warm start, multipliers, a first plan, annealing, and HiGHS."""

import math
from collections.abc import Iterator, Mapping

from promolot.coordination.annealing import Annealing
from promolot.coordination.apart import shares_nothing, solve_each
from promolot.coordination.decomposition import Decomposition
from promolot.coordination.dual import LagrangianDual, first_multipliers
from promolot.coordination.kernel.solution import Solution
from promolot.coordination.parameters import Parameters
from promolot.coordination.primal import LagrangianHeuristic
from promolot.coordination.warm_start import offer_unchanged, places_in, warm_start_of
from promolot.coordination.workers import Workers
from promolot.mip.method import breaks_a_rule, solve_whole, verdict_within
from promolot.model.calendar import Calendar
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result, Verdict, relative_gap
from promolot.model.text import tr

PARAMETERS = Parameters()
MOST_NODES = 20_000
_PATIENT_NODES = 200_000
# Numbers of setups and starts: HiGHS is quick up to the first, has all its nodes up to the second,
# and fewer up to the third.
_TINY, _PROVABLE, _WORTH_A_TRY = 80, 150, 400


def search(
    portfolio: Portfolio,
    calendars: Mapping[str, Calendar] | None,
    monitor: Monitor,
    gap: float,
    start: Result | None = None,
    *,
    is_patient: bool = False,
) -> Verdict:
    """A patient search takes the same path, and then goes on for longer."""
    if breaks_a_rule(portfolio, calendars or {}):
        return Verdict(proven=True)
    offer_unchanged(portfolio, calendars, start, monitor)
    with Workers(monitor) as workers:
        model = Decomposition(portfolio, calendars, monitor, workers, PARAMETERS)
        return Search(model, gap, start).run(is_patient)


def warm_start(
    portfolio: Portfolio, start: Result, monitor: Monitor, coolings: tuple[int, ...] = ()
) -> None:
    """Offer the earlier plan, mended if that is quick, and then annealed in these coolings."""
    with Workers(monitor) as workers:
        search = Search(Decomposition(portfolio, None, monitor, workers, PARAMETERS), 0.0, start)
        search.take_warm_start(repair_sweeps=2)
        search.improve(coolings)


def is_small(portfolio: Portfolio) -> bool:
    """Whether HiGHS is quick to prove its best plan."""
    return decision_count(portfolio, None) <= _TINY


def decision_count(portfolio: Portfolio, calendars: Mapping[str, Calendar] | None) -> int:
    """The setups and starts that are to be decided."""
    starts = 0 if calendars else sum(len(product.levels) for product in portfolio.products)
    return portfolio.horizon * (len(portfolio.products) + starts)


class Search:
    """The phases in their order. Each yields wherever the gap may have closed, with any verdict.

    The incumbent relaxes fine multiples. Each new one is rounded, and the best rounded one is the
    plan that the Monitor has.
    """

    def __init__(self, model: Decomposition, gap: float, start: Result | None) -> None:
        self._model, self._monitor, self._gap, self._start = model, model.monitor, gap, start
        self._size = decision_count(model.portfolio, model.calendars)
        places = places_in(start, model.portfolio)
        self._multipliers = first_multipliers(model, start.worth if start else None, places)
        self._incumbent: Solution | None = None
        self._cost = self._rounded_cost = math.inf
        self.annealing: Annealing | None = None

    def run(self, is_patient: bool) -> Verdict:
        for verdict in self._phases(is_patient):
            if ending := verdict or verdict_within(self._monitor, self._gap):
                return ending
        return Verdict(proven=False, note=tr("The search ended when more work no longer paid."))

    def take_warm_start(self, repair_sweeps: int) -> None:
        if start := warm_start_of(self._model, self._start):
            self._monitor.activity = tr("Adapting the earlier plan")
            heuristic = self._heuristic(repair_sweeps, start.solution)
            if heuristic.from_warm_start(start):
                self._consider_rounded(start.solution.copy())
                if heuristic.relax_lots():
                    self._consider(start.solution)

    def improve(self, coolings: tuple[int, ...]) -> None:
        """Anneal the incumbent at the multipliers as they are, with no thought of a bound."""
        if coolings and self._incumbent:
            annealing = Annealing(self._model, self._multipliers)
            for _ in self._anneal(annealing, coolings, patience=len(coolings)):
                pass

    def _phases(self, is_patient: bool) -> Iterator[Verdict | None]:
        model, parameters = self._model, self._model.parameters
        self.take_warm_start(parameters.primal.repair_sweeps)
        dual = LagrangianDual(model, self._multipliers)
        self._multipliers = dual.multipliers
        yield from self._find_first_plans(dual)
        if shares_nothing(model.portfolio):
            yield solve_each(model, self._gap)
            yield self._ask_highs()
            return
        self.annealing = annealing = Annealing(model, self._multipliers)
        yield from self._anneal(annealing, parameters.annealing.coolings[:1])
        dual.improve(parameters.dual.rounds[2])
        dual.prove()
        yield self._refutation(dual)
        if self._size > _TINY:
            yield from self._anneal(annealing, parameters.annealing.coolings[1:])
        yield self._ask_highs()
        if is_patient:
            yield from self._anneal(annealing, parameters.annealing.patient_coolings, patience=3)
            yield self._ask_highs(_PATIENT_NODES)

    def _find_first_plans(self, dual: LagrangianDual) -> Iterator[Verdict | None]:
        """A quick one, a better one, and a last try with long repairs if both fail."""
        model, repair_sweeps = self._model, self._model.parameters.primal.repair_sweeps
        rough, more, last = model.parameters.dual.rounds
        quick, second, long = model.parameters.primal.rounds
        dual.improve(rough)
        yield self._refutation(dual)
        if self._is_poor():
            self._construct(quick, model.coarse, repair_sweeps // 3, not self._incumbent)
            yield None
        dual.improve(more)
        yield self._refutation(dual)
        if second:
            self._construct(second, model.coarse, repair_sweeps, self._is_poor())
        if self._rounded_cost == math.inf and self._size > _TINY:
            dual.improve(last)
            yield self._refutation(dual)
            self._construct(long, model.with_multiples, 5 * repair_sweeps, True)
        yield None

    def _is_poor(self) -> bool:
        """Whether there is no incumbent yet that annealing could start from with good hope."""
        poor_gap, bound = self._model.parameters.primal.poor_gap, self._monitor.bound or 0.0
        return not self._incumbent or relative_gap(-self._cost, bound) > poor_gap

    def _refutation(self, dual: LagrangianDual) -> Verdict | None:
        return Verdict(proven=True) if dual.is_unbounded and not self._monitor.best else None

    def _heuristic(self, repair_sweeps: int, start: Solution | None = None) -> LagrangianHeuristic:
        return LagrangianHeuristic(self._model, self._multipliers, repair_sweeps, start)

    def _construct(self, rounds: int, whole: list[int], repair_sweeps: int, insists: bool) -> None:
        self._monitor.activity = tr("Fitting the products' plans together")
        heuristic = self._heuristic(repair_sweeps)
        if heuristic.from_nothing(rounds, whole, insists=insists):
            self._consider(heuristic.solution)

    def _anneal(
        self, annealing: Annealing, coolings: tuple[int, ...], patience: int = 2
    ) -> Iterator[None]:
        """Ends after so many coolings in a row that did not pay."""
        failures, parameters = 0, self._model.parameters.annealing
        for sweeps in coolings:
            if not self._incumbent or failures >= patience:
                return
            self._monitor.activity = tr("Improving the plan")
            before, temperature = self._rounded_cost, parameters.temperature
            # A short cooling has no time to recover from the full temperature.
            for solution in annealing.cool(
                self._incumbent, sweeps, temperature * min(1, sweeps / 32)
            ):
                self._consider(solution)
                yield None
            has_paid = before - self._rounded_cost > parameters.pays * self._gap_left()
            failures = 0 if has_paid else failures + 1

    def _gap_left(self) -> float:
        return self._rounded_cost + (self._monitor.bound or 0.0)

    def _ask_highs(self, nodes: int | None = None) -> Verdict | None:
        """For the proof of a small portfolio, or where no plan has been found."""
        model, has_plan = self._model, self._monitor.best is not None
        if has_plan and self._size > _WORTH_A_TRY:
            return None
        share = min(1.0, _PROVABLE / self._size) ** 7 if has_plan else 1.0
        nodes = nodes or round(share * MOST_NODES)
        verdict = solve_whole(model.portfolio, self._monitor, self._gap, model.calendars, nodes)
        return verdict if verdict.proven or not has_plan else None

    def _consider(self, solution: Solution) -> None:
        if (cost := self._model.cost(solution)) < self._cost:
            self._incumbent, self._cost = solution, cost
            if all(solution.is_whole[product] for product in self._model.with_multiples):
                self._consider_rounded(solution)
                return
            for pushes in (True, False):
                if (heuristic := self._heuristic(2, solution.copy())).round_lots(pushes=pushes):
                    self._consider_rounded(heuristic.solution)
                    return

    def _consider_rounded(self, solution: Solution) -> None:
        cost = self._model.cost(solution)
        if cost < self._rounded_cost and self._model.publish(solution):
            self._rounded_cost = cost
