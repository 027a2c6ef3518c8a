"""Plans promotions and production lots together.

The names below are the whole public API, and the manual's api.md says what each promises. They
load on first use, since importing any module of the package runs this one.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from promolot.version import VERSION

__version__ = VERSION

_HOMES = {
    "compare": "analysis.compare",
    "differences": "analysis.differences",
    "apply_fit": "fitting.apply",
    "fit_histories": "fitting.estimating",
    "fit_history": "fitting.estimating",
    "remedies": "analysis.infeasible.remedies",
    "evaluate_calendar": "analysis.own_calendar",
    "agree": "weekly.agreement",
    "next_week": "weekly.moving_on",
    "roll_forward": "weekly.roll",
    "solve": "analysis.solve",
    "stress_test": "analysis.stress",
    "sweep": "analysis.sweep",
    "solve_changed": "analysis.alternative",
    "what_if": "analysis.what_if",
    "export_plan": "files.exporting.plan",
    "export_lots": "files.exporting.plan",
    "export_scenario": "files.exporting.scenario",
    "read_histories": "files.history.reading",
    "read_history": "files.history.reading",
    "import_table": "files.opening",
    "load": "files.scenario.file",
    "save": "files.scenario.file",
    "MoreCapacity": "model.questions",
    "NoStart": "model.questions",
    "Start": "model.questions",
    "ScenarioError": "model.errors",
    "CurveLift": "model.level",
    "DecayLift": "model.level",
    "Level": "model.level",
    "Halted": "model.monitor",
    "Progress": "model.monitor",
    "Periods": "model.periods",
    "Plan": "model.plan",
    "Plant": "model.plant",
    "Result": "model.result",
    "Rules": "model.rules",
    "Running": "model.rules",
    "Scenario": "model.scenario",
    "Portfolio": "model.portfolio",
    "Product": "model.product",
    "Line": "model.line",
    "Limit": "model.limit",
    "Units": "model.units",
    "Agreed": "model.rules",
    "PaperOptions": "paper.options",
}

if TYPE_CHECKING:  # for type checkers, editors and PyInstaller
    from promolot.analysis.alternative import solve_changed as solve_changed
    from promolot.analysis.compare import compare as compare
    from promolot.analysis.differences import differences as differences
    from promolot.analysis.infeasible.remedies import remedies as remedies
    from promolot.analysis.own_calendar import evaluate_calendar as evaluate_calendar
    from promolot.analysis.solve import solve as solve
    from promolot.analysis.stress import stress_test as stress_test
    from promolot.analysis.sweep import sweep as sweep
    from promolot.analysis.what_if import what_if as what_if
    from promolot.files.exporting.plan import export_lots as export_lots
    from promolot.files.exporting.plan import export_plan as export_plan
    from promolot.files.exporting.scenario import export_scenario as export_scenario
    from promolot.files.history.reading import read_histories as read_histories
    from promolot.files.history.reading import read_history as read_history
    from promolot.files.opening import import_table as import_table
    from promolot.files.scenario.file import load as load
    from promolot.files.scenario.file import save as save
    from promolot.fitting.apply import apply_fit as apply_fit
    from promolot.fitting.estimating import fit_histories as fit_histories
    from promolot.fitting.estimating import fit_history as fit_history
    from promolot.model.errors import ScenarioError as ScenarioError
    from promolot.model.level import CurveLift as CurveLift
    from promolot.model.level import DecayLift as DecayLift
    from promolot.model.level import Level as Level
    from promolot.model.limit import Limit as Limit
    from promolot.model.line import Line as Line
    from promolot.model.monitor import Halted as Halted
    from promolot.model.monitor import Progress as Progress
    from promolot.model.periods import Periods as Periods
    from promolot.model.plan import Plan as Plan
    from promolot.model.plant import Plant as Plant
    from promolot.model.portfolio import Portfolio as Portfolio
    from promolot.model.product import Product as Product
    from promolot.model.questions import MoreCapacity as MoreCapacity
    from promolot.model.questions import NoStart as NoStart
    from promolot.model.questions import Start as Start
    from promolot.model.result import Result as Result
    from promolot.model.rules import Agreed as Agreed
    from promolot.model.rules import Rules as Rules
    from promolot.model.rules import Running as Running
    from promolot.model.scenario import Scenario as Scenario
    from promolot.model.units import Units as Units
    from promolot.paper.options import PaperOptions as PaperOptions
    from promolot.weekly.agreement import agree as agree
    from promolot.weekly.moving_on import next_week as next_week
    from promolot.weekly.roll import roll_forward as roll_forward
else:
    __all__ = sorted(_HOMES)

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module 'promolot' has no attribute {name!r}")
        return getattr(import_module(f"promolot.{_HOMES[name]}"), name)

    def __dir__():
        return [*__all__, "__version__"]
