"""The paper's method for each system. Plans go to the Monitor; Halted passes through."""

from promolot.model.errors import ScenarioError
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.result import System, Verdict
from promolot.paper.decentralized import decide_apart
from promolot.paper.integrated import decide_together
from promolot.paper.options import PaperOptions
from promolot.paper.scope import unsupported


def solve_by_paper(
    portfolio: Portfolio, system: System, monitor: Monitor, options: PaperOptions
) -> Verdict:
    if cause := unsupported(portfolio):
        raise ScenarioError(cause)
    [scenario] = portfolio.products
    if system is System.INTEGRATED:
        return decide_together(scenario, monitor, options)
    return decide_apart(scenario, system, monitor, options)
