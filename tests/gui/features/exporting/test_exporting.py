import re
from threading import get_ident
from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtGui import QAction, QImage
from PySide6.QtWidgets import QDialog, QFileDialog, QVBoxLayout

from promolot.files.opening import open_scenario
from promolot.files.sheets.reading import read_sheets
from promolot.model.rules import Agreed
from promolot_gui.features.exporting import exporting
from promolot_gui.features.exporting.exporting import PlotSaver
from promolot_gui.features.exporting.images import encode_png, encode_svg
from promolot_gui.features.exporting.report import pdf
from promolot_gui.look.palette import LIGHT
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.plan_plot import PlanPlot
from promolot_gui.plots.shown import Shown
from tests.support.plans import priced_by_hand
from tests.support.workbooks import DRINKS


@pytest.fixture
def warnings(monkeypatch):
    shown = []
    monkeypatch.setattr(exporting, "warn", lambda _, *texts: shown.append(" ".join(texts)))
    return shown


@pytest.fixture
def export(window, wait_for_plan, warnings, monkeypatch, tmp_path, qtbot):
    """A function that picks a menu item, types a file name, and waits for the file or a warning."""
    wait_for_plan(window)

    def run(item, name, kind="", owner=window):
        path, told = tmp_path / name, len(warnings)
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), kind))
        window.statusBar().clearMessage()
        window.findChild(PlotSaver).menu.aboutToShow.emit()
        actions = owner.findChildren(QAction)
        next(each for each in actions if each.text().replace("&", "").startswith(item)).trigger()
        message = window.statusBar().currentMessage
        qtbot.waitUntil(lambda: bool(warnings[told:]) or "Exported" in message(), timeout=20_000)
        return path

    return run


def test_the_scenario_and_its_plan_are_exported(window, export, warnings):
    assert open_scenario(export("Export scenario", "s.xlsx")) == window.workspace.document.portfolio
    [sheet] = read_sheets(export("Export plan", "p.2027", "CSV (*.csv)").with_suffix(".2027.csv"))
    profit = sum(float(sheet.filled(row)[-1].text) for row in range(1, 7))
    assert profit == pytest.approx(window.workspace.planner.solution.result.profit)
    assert warnings == []
    export("Export scenario", "s.csv")
    assert "Left out: promotion levels" in warnings[0]


def test_a_whole_line_is_exported_whichever_product_is_shown(window, export, wait_for_plan):
    document = window.workspace.document
    lemon = DRINKS.products[0].with_rules(agreed=Agreed(starts=[None] * 3, change_cost=5))
    document.edit(whole := DRINKS.with_product(lemon), "Edit")
    document.choose("Peach")
    wait_for_plan(window)
    assert open_scenario(export("Export scenario", "s.xlsx")) == whole
    sheets = {sheet.name: sheet for sheet in read_sheets(export("Export plan", "p.xlsx"))}
    assert "Keeping the agreed calendar would cost €" in sheets["What changed"].cell(1, 0).text
    [lots] = read_sheets(export("Export lots", "l.csv"))
    assert {lots.cell(row, 0).text for row in lots.rows} == {"Product", "Lemon", "Peach"}


def test_the_report_is_written_off_the_gui_thread(export, monkeypatch):
    threads, paginate = [], pdf.paginate
    monkeypatch.setattr(pdf, "paginate", lambda *a: threads.append(get_ident()) or paginate(*a))
    assert export("Export report", "r.pdf").read_bytes().startswith(b"%PDF")
    assert len(threads) == 1
    assert threads != [get_ident()]


def test_a_stale_plan_is_not_exported(window, export, warnings):
    document = window.workspace.document
    window.workspace.planner.set_solves_as_edited(False)
    document.edit(document.product.with_periods(price=11), "Edit")
    for item, name in (("Export plan", "p.csv"), ("Export report", "r.pdf"), ("Demand…", "d.png")):
        assert not export(item, name).exists()
        assert "Solve" in warnings.pop()


def test_a_failed_write_is_explained(export, warnings):
    export("Export plan", "missing/p.xlsx")
    export("Demand…", "missing/d.svg")
    assert ["no such file or folder" in warning for warning in warnings] == [True, True]


def test_a_plot_is_exported_as_pixels_or_as_a_drawing(export):
    image = QImage(str(export("Production…", "p.png")))
    row = {image.pixelColor(x, image.height() * 4 // 5).name() for x in range(image.width())}
    assert LIGHT.production in row
    drawing = ElementTree.parse(export("The whole plan", "p.svg"))
    texts = {element.text for element in drawing.iterfind(".//{*}text")}
    assert {"Demand", "Production", "Stock", "W1"} <= texts
    assert not any("Click" in text for text in texts)
    assert drawing.find(".//{*}image") is None
    assert b">W1<" in export("Demand…", "alone.svg").read_bytes()


def test_an_svg_is_in_pixels_and_shows_what_the_png_does(qtbot):
    scenario, result = priced_by_hand(("a\x01", "b", "c"))
    plot = PlanPlot()
    qtbot.addWidget(plot)
    plot.show_plan(
        Shown(
            scenario.with_each(
                lambda each: each.with_period(1, pinned="@Flyer", fixed_production=0)
            ),
            result.best,
        )
    )
    plot.show()
    svg, png = encode_svg(plot), QImage.fromData(encode_png(plot))
    assert b"<image" not in svg
    drawing = ElementTree.fromstring(svg)
    bars = drawing.findall(f".//{{*}}g[@fill='{LIGHT.production}']/{{*}}path")
    assert len(bars) == 3  # two lots and their key
    for bar in bars:
        corners = np.array(re.findall(r"([\d.]+),([\d.]+)", bar.get("d")), dtype=float)
        x, y = corners.min(axis=0) + corners.max(axis=0)  # the middle, at the PNG's scale of 2
        assert png.pixelColor(int(x), int(y)).name() == LIGHT.production


def test_a_plot_in_a_dialog_has_a_menu_of_its_own(window, export, qapp):
    dialog, chart = QDialog(window), Chart("Fit")
    QVBoxLayout(dialog).addWidget(chart)
    dialog.show()
    qapp.focusChanged.emit(None, chart)
    assert QImage(str(export("Export as image", "f.png", owner=chart))).size() == chart.size() * 2
