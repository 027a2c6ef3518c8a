import pytest
from PySide6.QtCore import Qt

from promolot_gui.widgets.clipboard import from_mime
from promolot_gui.widgets.figure_table import FigureTable


@pytest.fixture
def table(qtbot):
    table = FigureTable("Figures")
    qtbot.addWidget(table)
    table.show_rows(["Name", "Lot", "Stock"], [["=1+1", 1234.5, 0.1 * 30], ["a\tb", -2, None]])
    return table


def test_a_column_has_decimals_only_if_one_of_its_figures_does(table):
    texts = [[table.text_at(row, column) for column in (1, 2)] for row in (0, 1)]
    assert texts == [["1,234.50", "3"], ["−2.00", ""]]


def test_a_copy_keeps_text_as_text_and_numbers_bare(table, qtbot, qapp):
    qtbot.keyClick(table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert qapp.clipboard().text() == 'Name\tLot\tStock\n\'=1+1\t1234.5\t3\n"a\tb"\t-2\t\n'
    assert from_mime(qapp.clipboard().mimeData())[1][1].stored == 1234.5
    table.selectColumn(1)
    table.copy()
    assert qapp.clipboard().text() == "1234.5\n-2\n"


def test_a_rounded_figure_has_its_decimals_in_a_tooltip(qtbot):
    table = FigureTable("Figures")
    qtbot.addWidget(table)
    table.show_rows(["A", "B"], [[-1234.56, 7.0]], decimals=0)
    tips = [table.model().index(0, each).data(Qt.ItemDataRole.ToolTipRole) for each in (0, 1)]
    assert (table.text_at(0, 0), tips) == ("−1,235", ["−1,234.56", None])
