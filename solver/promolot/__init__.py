"""Plans promotions and production lots together.

The names below are the whole public API, and the manual's api.md says what each promises. They
load on first use, since importing any module of the package runs this one.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from promolot.version import VERSION

__version__ = VERSION

_HOMES = {
    "Progress": "api",
    "Result": "api",
    "agree": "api",
    "apply_fit": "api",
    "compare": "api",
    "differences": "api",
    "evaluate_calendar": "api",
    "export_lots": "api",
    "export_plan": "api",
    "export_scenario": "api",
    "import_table": "api",
    "load": "api",
    "next_week": "api",
    "remedies": "api",
    "roll_forward": "api",
    "save": "api",
    "solve": "api",
    "solve_changed": "api",
    "stress_test": "api",
    "sweep": "api",
    "what_if": "api",
    "read_histories": "files.history.reading",
    "read_history": "files.history.reading",
    "fit_histories": "fitting.estimating",
    "fit_history": "fitting.estimating",
    "ScenarioError": "model.errors",
    "CurveLift": "model.level",
    "DecayLift": "model.level",
    "Level": "model.level",
    "Limit": "model.limit",
    "Line": "model.line",
    "Halted": "model.monitor",
    "Periods": "model.periods",
    "Plan": "model.plan",
    "Plant": "model.plant",
    "Portfolio": "model.portfolio",
    "Product": "model.product",
    "MoreCapacity": "model.questions",
    "NoStart": "model.questions",
    "Start": "model.questions",
    "Agreed": "model.rules",
    "Rules": "model.rules",
    "Running": "model.rules",
    "Scenario": "model.scenario",
    "Units": "model.units",
    "PaperOptions": "paper.options",
}

if TYPE_CHECKING:  # for type checkers, editors and PyInstaller
    from promolot.api import Progress as Progress
    from promolot.api import Result as Result
    from promolot.api import agree as agree
    from promolot.api import apply_fit as apply_fit
    from promolot.api import compare as compare
    from promolot.api import differences as differences
    from promolot.api import evaluate_calendar as evaluate_calendar
    from promolot.api import export_lots as export_lots
    from promolot.api import export_plan as export_plan
    from promolot.api import export_scenario as export_scenario
    from promolot.api import import_table as import_table
    from promolot.api import load as load
    from promolot.api import next_week as next_week
    from promolot.api import remedies as remedies
    from promolot.api import roll_forward as roll_forward
    from promolot.api import save as save
    from promolot.api import solve as solve
    from promolot.api import solve_changed as solve_changed
    from promolot.api import stress_test as stress_test
    from promolot.api import sweep as sweep
    from promolot.api import what_if as what_if
    from promolot.files.history.reading import read_histories as read_histories
    from promolot.files.history.reading import read_history as read_history
    from promolot.fitting.estimating import fit_histories as fit_histories
    from promolot.fitting.estimating import fit_history as fit_history
    from promolot.model.errors import ScenarioError as ScenarioError
    from promolot.model.level import CurveLift as CurveLift
    from promolot.model.level import DecayLift as DecayLift
    from promolot.model.level import Level as Level
    from promolot.model.limit import Limit as Limit
    from promolot.model.line import Line as Line
    from promolot.model.monitor import Halted as Halted
    from promolot.model.periods import Periods as Periods
    from promolot.model.plan import Plan as Plan
    from promolot.model.plant import Plant as Plant
    from promolot.model.portfolio import Portfolio as Portfolio
    from promolot.model.product import Product as Product
    from promolot.model.questions import MoreCapacity as MoreCapacity
    from promolot.model.questions import NoStart as NoStart
    from promolot.model.questions import Start as Start
    from promolot.model.rules import Agreed as Agreed
    from promolot.model.rules import Rules as Rules
    from promolot.model.rules import Running as Running
    from promolot.model.scenario import Scenario as Scenario
    from promolot.model.units import Units as Units
    from promolot.paper.options import PaperOptions as PaperOptions
else:
    __all__ = sorted(_HOMES)

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module 'promolot' has no attribute {name!r}")
        return getattr(import_module(f"promolot.{_HOMES[name]}"), name)

    def __dir__():
        return [*__all__, "__version__"]
