import pytest

from promolot_gui.state.jobs import JobRunner
from tests.support.editing import turn_to


@pytest.fixture
def settle(qtbot):
    """A function that waits until nothing in a window is at work."""

    def wait(window):
        def is_idle():
            return not any(runner.is_busy for runner in window.findChildren(JobRunner))

        qtbot.waitUntil(is_idle, timeout=30_000)

    return wait


@pytest.fixture
def open_tab(settle):
    """A function that turns to a result tab, waits for it, and returns its content."""

    def open_settled(window, title):
        view = turn_to(window, title)
        settle(window)
        return view

    return open_settled


@pytest.fixture
def rows_of():
    """A function that reads a FigureTable as it is shown, by its first column."""

    def read(table):
        rows, columns = range(table.model().rowCount()), range(1, table.model().columnCount())
        return {table.text_at(r, 0): [table.text_at(r, c) for c in columns] for r in rows}

    return read
