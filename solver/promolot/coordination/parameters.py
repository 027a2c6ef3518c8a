"""The parameters of the search for a portfolio, each with its reason.

Money is counted in stakes, so that the search is the same in any units. A product's stake is about
what one of its setups or starts is worth. `benchmark lines heuristics` switches each heuristic off
in turn, and docs/benchmark.md has what that costs.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Effort:
    """How hard a subproblem is solved: the exact pieces of its bounds, and its beam's width."""

    pieces: int
    width: int


@dataclass(frozen=True)
class DualParameters:
    """Of the bundle method, which finds the multipliers and the bound."""

    rounds: tuple[int, int, int] = (10, 30, 80)
    """Before the first plan, before the second, and for the bound. Rough multipliers already give
    a fair plan, and a planner is waiting for it."""
    first_step: float = 0.1
    """In stakes for each unit by which a row is violated. It adapts as the rounds go."""
    master_passes: int = 60
    calm_rounds: int = 3
    idle_rounds: int = 12
    """It ends after so many rounds in a row that promise nothing, or that gain nothing."""
    rough: Effort = Effort(4, 4)
    exact: Effort = Effort(48, 128)
    """Rough answers steer as well as exact ones. One exact round then tightens the bound."""


@dataclass(frozen=True)
class PrimalParameters:
    """Of the Lagrangian heuristic, which turns multipliers into a first plan."""

    rounds: tuple[int, int, int] = (3, 4, 12)
    """For a quick first plan, for a second at better multipliers, and for a last try."""
    first_spread: float = 0.15
    last_spread: float = 3.0
    """Products first follow the multipliers, and at last give way to each other."""
    spread_growth: float = 1.4
    poor_gap: float = 0.04
    """While there is no plan within this gap, the spread grows on until no row is violated."""
    efforts: tuple[Effort, ...] = (Effort(4, 4), Effort(32, 64))
    """The second is for a product that the first leaves with no plan."""
    repair_sweeps: int = 6
    repair_growth: float = 1.5
    """A row that stays violated after a sweep of repairs grows so much dearer."""


@dataclass(frozen=True)
class ReoptimiseParameters:
    """Of the move in which a leader and its followers solve their subproblems on a window."""

    effort: Effort = Effort(3, 2)
    """Many rough steps find more than a few exact ones."""
    most_open: int = 8
    most_before: int = 4
    """Starts are free in 2 periods and up to `most_open` more. Lots are free a little earlier."""
    tabu: float = 0.6
    """The chance that the leader has to drop one setup or start. Without that it mostly finds the
    plan that it has."""
    candidate_samples: int = 10
    candidate_noise: float = 0.5
    """A product tries only the starts that it chooses in so many noisy relaxations, which is
    several times quicker than trying all. With no samples it tries all."""
    spreads: tuple[float, float] = (0.4, 1.0)
    """The leader's most, on hours and on starts. A small spread lets it take what others hold."""
    widenings: tuple[float, float] = (0.3, 2.0)
    """Each follower's spreads are up to so much wider, so that the last ones give way."""
    shares_of_totals: tuple[float, float] = (0.5, 1.2)
    """The price of a budget varies so, and a leader sometimes spends more and sometimes less."""
    most_evicted: int = 4
    """The products that may have to give up a slot or some budget. One seldom frees enough."""
    most_followers: int = 4
    """Those on the leader's line that may follow it, to make room or to take what it has left."""
    follows_with_starts: float = 0.25
    """The chance that a follower on the line may change its calendar, which is much slower."""
    uses_flow: bool = True
    """Whether a min-cost flow then sets the quantities of the whole line."""


@dataclass(frozen=True)
class AnnealingParameters:
    """Of the coolings, and of the regions that threads anneal side by side."""

    coolings: tuple[int, ...] = (6, 24, 64, 128)
    """Their numbers of sweeps. Short ones come first, so that an early Stop has a good plan."""
    patient_coolings: tuple[int, ...] = (192, 256, 384, 512, 768, 1024, 2048, 2048)
    """They follow under a time limit."""
    pays: float = 0.01
    """A cooling that closes less than this share of the gap counts as a failure."""
    temperature: float = 0.15
    """In stakes, at the start of a long cooling. It falls evenly to 0."""
    thrift: float = 1.0
    """How much of its multiplier a saved unit of budget is worth while the search is hot."""
    work: tuple[tuple[str, int], ...] = (("reoptimise", 10_000),)
    """Of each move in one sweep, in pieces of the exact kernel for each product and period."""
    products_a_region: int = 16
    periods_a_region: int = 24
    most_stretches: int = 4
    """Regions are as small as they can be without hurting the moves, so that cores have work."""


@dataclass(frozen=True)
class Parameters:
    """All of them, by the part of the search that reads them."""

    dual: DualParameters = DualParameters()
    primal: PrimalParameters = PrimalParameters()
    annealing: AnnealingParameters = AnnealingParameters()
    reoptimise: ReoptimiseParameters = ReoptimiseParameters()
    seed: int = 0
    coarse_multiple: float = 0.15
    """From this share of a usual lot on, a multiple shapes the plan and is kept throughout. A finer
    one is relaxed, and each better plan is then rounded."""
    uses_cuts: bool = True
    """Whether coarse multiples get rows that count how many of them fit in a period."""
    severity: float = 20.0
    """Of the fine for violating a row, in stakes a unit. A higher one hides the way out."""
