"""Plans promotions and production lots together. The names below are the whole public API."""

from promolot.analysis.solve import solve
from promolot.files.scenario.file import load, save
from promolot.model.errors import ScenarioError
from promolot.model.monitor import Progress
from promolot.model.result import Result
from promolot.model.scenario import Scenario

__all__ = ["Progress", "Result", "Scenario", "ScenarioError", "load", "save", "solve"]
