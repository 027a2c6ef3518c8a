import pytest

from tests.support.editing import Boxes, activated


@pytest.fixture
def window(qtbot, monkeypatch, open_window, small_scenario):
    return activated(qtbot, monkeypatch, open_window, small_scenario)


@pytest.fixture
def document(window):
    return window.workspace.document


@pytest.fixture(autouse=True)
def boxes(monkeypatch):
    return Boxes(monkeypatch)
