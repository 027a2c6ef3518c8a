import pytest
from PySide6.QtWidgets import QApplication

from promolot_gui.features.inputs.periods_tab import PeriodsTab
from tests.support.editing import Boxes, activated


@pytest.fixture
def window(qtbot, monkeypatch, open_window, small_scenario):
    yield activated(qtbot, monkeypatch, open_window, small_scenario)
    QApplication.clipboard().clear()


@pytest.fixture
def document(window):
    return window.workspace.document


@pytest.fixture
def periods(window):
    """Its columns: label, baseline, price, unit cost, setup cost, holding cost, capacity."""
    tab = window.findChild(PeriodsTab)
    tab.grid.setFocus()
    return tab


@pytest.fixture
def boxes(monkeypatch):
    return Boxes(monkeypatch)
