import pytest
from PySide6.QtWidgets import QApplication

from promolot_gui.features.inputs.period_table import PeriodsTab
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.widgets.warning_lines import FaultLine
from tests.support.editing import Boxes, activated
from tests.support.soft_drinks import DRINKS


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


@pytest.fixture
def line(window, document):
    """A function that turns to an input tab of a portfolio, and gives its table the keyboard."""
    document.replace(DRINKS)

    def turn(title):
        tabs = window.workspace.input_tabs
        tabs.setCurrentIndex([tabs.tabText(at) for at in range(tabs.count())].index(title))
        tab = getattr(tabs.currentWidget(), "content", tabs.currentWidget())
        tab.grid.setFocus()
        return tab

    return turn


@pytest.fixture
def answer(monkeypatch):
    """A function that says how the next form is filled in, and gives back what it then said."""

    def with_texts(ticked=None, then=lambda dialog: None, **texts):
        said = {}

        def fill_in(dialog):
            then(dialog)
            for name, text in texts.items():
                dialog.entries[name].setText(text)
                dialog.entries[name].commit()
            if ticked is not None:
                dialog.ticks.tick(ticked)
            dialog.accept()
            said["lines"] = " ".join(each.text() for each in dialog.findChildren(FaultLine)).strip()
            dialog.close()

        monkeypatch.setattr(FormDialog, "exec", fill_in)
        return said

    return with_texts
