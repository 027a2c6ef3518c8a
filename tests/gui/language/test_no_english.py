"""Text that bypasses `tr` is in no catalogue, so it is looked for where it would be seen."""

import re
import shutil
import subprocess
from collections import Counter
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QBuffer, QPoint, Qt
from PySide6.QtGui import QAction, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QComboBox,
    QDialog,
    QFileDialog,
    QLabel,
    QMenu,
    QRadioButton,
    QTabWidget,
    QWidget,
    QWizard,
)

from promolot.analysis.solve import solve
from promolot.files.exporting.planned import Planned
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.text import tr
from promolot_gui.features.compare.comparisons import Comparisons
from promolot_gui.features.exporting.other_plans import OtherPlans
from promolot_gui.features.exporting.report.pdf import encode_report
from promolot_gui.features.exporting.report.plots import record_plots
from promolot_gui.features.files.opening import open_path
from promolot_gui.features.infeasible.banner import Banner
from promolot_gui.language.switch import LanguageSwitch
from promolot_gui.language.translators import store_choice
from promolot_gui.state.jobs import JobRunner
from promolot_resources.example_history import EXAMPLE_HISTORY

KEPT_IN_KOREAN = {"Promolot", "Excel", "CSV", "PDF", "UTF", "Ctrl", "Shift", "English", "Language"}
PROPERTIES = (
    *("text", "title", "windowTitle", "iconText", "placeholderText", "plainText"),
    *("prefix", "suffix", "toolTip", "statusTip", "accessibleName", "accessibleDescription"),
)


def painted_texts(widget):
    """Plots, legends and cells draw their own, so they are read from a vector drawing."""
    buffer, drawing = QBuffer(), QSvgGenerator()
    drawing.setOutputDevice(buffer)
    with QPainter(drawing) as painter:
        widget.render(painter, QPoint())
    root = ElementTree.fromstring(buffer.data().data())
    return [each.text for each in root.findall(".//{*}text")]


def texts(root):
    yield from painted_texts(root)
    for widget in (root, *root.findChildren(QWidget)):
        for each in (widget, *widget.actions()):
            yield from map(each.property, PROPERTIES)
    for box in root.findChildren(QComboBox):
        yield from map(box.itemText, range(box.count()))
    for model in filter(None, (view.model() for view in root.findChildren(QAbstractItemView))):
        for role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
            if model.inherits("QAbstractTableModel"):
                for column in range(model.columnCount()):
                    yield model.headerData(column, Qt.Orientation.Horizontal, role)


def english_in(root, allowed=()):
    return {
        text
        for text in texts(root)
        if isinstance(text, str)
        and set(re.findall("[A-Za-z]{2,}", re.sub(r"<[^>]*>|&\w+;", " ", text)))
        - {*KEPT_IN_KOREAN, *allowed}
    }


@pytest.fixture
def settle(qtbot):
    def wait(root):
        for _ in range(2):  # one job's end may start another
            qtbot.wait(20)
            qtbot.waitUntil(
                lambda: not any(each.is_busy for each in root.findChildren(JobRunner)),
                timeout=30_000,
            )

    return wait


@pytest.fixture
def window(open_window, korean_scenario, wait_for_plan):
    store_choice("ko")
    switch = LanguageSwitch()
    switch.offer_in(open_window(korean_scenario))
    switch.window.resize(1360, 720)
    wait_for_plan(switch.window)
    return switch.window


def opened_by(window, source):
    next(each for each in window.findChildren(QAction) if each.text() == tr(source)).trigger()
    return next(each for each in window.findChildren(QDialog) if each.isVisible())


def test_english_is_noticed_both_painted_and_hidden(qtbot):
    label = QLabel("이익 Profit", toolTip="<qt>Tip</qt>", accessibleName="Excel 이익")
    qtbot.addWidget(label)
    assert "Profit" in "".join(painted_texts(label))
    assert english_in(label) >= {"이익 Profit", "<qt>Tip</qt>"}
    assert "Excel 이익" not in english_in(label)


def test_every_tab_and_page_is_in_korean(window, settle):
    comparisons = Comparisons(window.workspace)
    comparisons.keep_plan()
    comparisons.evaluate_calendar()
    found = set()

    def visit(tabs):
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
            page = tabs.currentWidget()
            for button in page.findChildren(QRadioButton) or [None]:
                if button:
                    button.click()
                settle(window)
                found.update(english_in(page))
            for inner in page.findChildren(QTabWidget):
                if inner.isVisible():
                    visit(inner)

    visit(window.workspace.input_tabs)
    visit(window.workspace.result_tabs)
    assert found | english_in(window) == set()


def test_a_diagnosis_and_its_remedies_are_in_korean(window, korean_scenario, settle, wait_for_plan):
    window.workspace.document.edit(portfolio_of(korean_scenario.with_periods(capacity=50)), "")
    assert not wait_for_plan(window).best.is_checked
    window.findChild(Banner).find_remedies.click()
    settle(window)
    assert any("부족합니다" in each.text() for each in window.findChildren(QLabel))
    assert english_in(window) == set()


def test_the_dialogs_are_in_korean(window, settle, tmp_path):
    for item in ("A&gree this plan…", "Ne&xt week…"):
        dialog = opened_by(window, item)
        settle(window)
        assert english_in(dialog) == set()
        dialog.reject()

    (tmp_path / "표.csv").write_text("주차,수요,메모\n1,10,가\n2,20,나\n", encoding="utf-8")
    open_path(window.workspace, tmp_path / "표.csv")
    settle(window)
    dialog = next(each for each in window.findChildren(QDialog) if each.isVisible())
    encodings = ["CP", "GB", "JIS", "Windows", "Big"]
    assert english_in(dialog, allowed=["csv", *encodings]) == set()
    dialog.reject()


def test_the_estimate_of_lift_is_in_korean(window, settle, tmp_path):
    wizard = opened_by(window, "Estimate &lift from sales history…")
    wizard.history_page.read(EXAMPLE_HISTORY)
    from_the_file = re.findall("[A-Za-z]+", f"{EXAMPLE_HISTORY} {EXAMPLE_HISTORY.read_text()}")
    for _ in wizard.pageIds():
        settle(wizard)
        assert english_in(wizard, from_the_file) == set()
        wizard.button(QWizard.WizardButton.NextButton).click()
    assert wizard.currentPage().isFinalPage()
    wizard.reject()


def test_the_labels_of_qts_file_dialog_are_in_korean(korean, qtbot):
    dialog = QFileDialog(options=QFileDialog.Option.DontUseNativeDialog)
    qtbot.addWidget(dialog)
    labels = [label.text() for label in dialog.findChildren(QLabel)]
    assert len(labels) >= 3
    assert not re.search("[a-z]", "".join(labels))


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")
def test_the_report_is_in_korean(korean, korean_scenario):
    planned = Planned.of(portfolio := portfolio_of(korean_scenario), solve(portfolio))
    report = encode_report(planned, OtherPlans(), record_plots(planned), QApplication.font())
    words = subprocess.check_output(["pdftotext", "-", "-"], input=report).decode()
    assert set(re.findall("[A-Za-z]{2,}", words)) == {"Promolot"}


def test_no_two_items_of_a_menu_share_a_mnemonic(window):
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        titles = [action.text() for action in menu.actions()]
        keys = Counter(key for title in titles for key in re.findall(r"\(&(\w)\)", title))
        assert set(keys.values()) <= {1}, titles


def test_no_button_of_the_toolbar_shows_a_mnemonic(window):
    titles = [action.iconText() for action in window.workspace.toolbar.actions()]
    assert tr("Next week") in titles
    assert not [title for title in titles if re.search(r"\([A-Z]\)", title)]
