from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from promolot.editing.sheets.sheet import Cell
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.fields import fields_of
from promolot.model.level import CurveLift, DecayLift
from promolot.model.plant import Plant
from promolot.model.rules import Rules, Running
from promolot.model.units import Units
from promolot_gui.features.inputs.plant_tab import PlantTab
from promolot_gui.features.inputs.promotions_tab import PromotionsTab
from promolot_gui.widgets.focus import point_at
from tests.support.editing import choose, choose_button, press, type_text


@pytest.fixture
def promotions(window):
    tab = window.findChild(PromotionsTab)
    point_at(tab.grid)
    return tab


@pytest.fixture
def plant(window):
    return window.findChild(PlantTab)


def enter(entry, text):
    point_at(entry)
    entry.selectAll()
    type_text(text)
    press("Return")


def test_a_level_is_renamed_in_its_cell_and_its_pins_follow(promotions, document):
    document.edit(document.product.with_period(0, pinned="Display"), "")
    type_text("Flyer")
    press("Return")
    assert "two levels are named" in promotions.fault_line.text()
    type_text("Shelf")
    press("Return")
    assert document.product.periods.pinned[0] == "Shelf"


def test_levels_come_and_go_down_to_none(promotions, document):
    press("Down")
    promotions.duplicate_level()
    assert document.product.levels[2].lift == document.product.levels[1].lift
    for _ in range(3):
        promotions.remove_levels()
    assert not document.product.levels
    assert not promotions.lift.isVisible()
    promotions.add_level()
    assert promotions.lift.isVisible()
    assert [level.name for level in document.product.levels] == ["Promotion"]


def test_a_dip_is_typed_after_the_curve_and_shows_in_the_preview(promotions, document):
    promotions.lift.curve.setFocus()
    promotions.lift.curve.go_to(Cell(2, 0))
    for text in ("-15", "-5"):
        type_text(text)
        press("Return")
    assert document.product.levels[0].lift == CurveLift("units", (60, 20, -15, -5))
    chosen, other = promotions.lift.preview.series
    assert (list(chosen.values), other.key.title) == ([60, 20, -15, -5, 0], "Flyer")


def test_a_lift_becomes_a_peak_that_decays_in_percent(promotions, document):
    press("Down")
    QTest.keyClick(promotions.lift.shape, Qt.Key.Key_Down)
    QTest.keyClick(promotions.lift.unit, Qt.Key.Key_Up)
    enter(promotions.lift.entries["decay"], "0.4")
    assert document.product.levels[1].lift == DecayLift("percent", 150, 0.4)


def test_cost_by_period_leads_to_a_column_of_the_periods_table(qtbot, promotions, document):
    press("Down")
    promotions.columns.list.aboutToShow.emit()
    choose(promotions, "Cost by period")
    qtbot.waitUntil(lambda: not promotions.isVisible())
    type_text("650")
    press("Return")
    assert document.product.levels[1].cost[:2] == (650, 500)
    point_at(promotions.grid)
    assert promotions.grid.cells.text_at(Cell(1, 1)) == "500–650"


def test_every_single_value_can_be_entered_and_undone(plant, document, small_scenario):
    names = ["speed", *list(fields_of(Plant))[1:9], *fields_of(Rules)]
    plant.more.click()
    for value, name in enumerate(names, 2):
        enter(plant.entries[name], str(value))
    QTest.keyClick(plant.running, Qt.Key.Key_End)
    enter(plant.entries["age"], "3")
    enter(plant.entries["name"], "Tea")
    scenario = document.product
    assert (scenario.name, scenario.plant) == ("Tea", Plant(1 / 2, 3, 4, 5, 6, 7, 8, 9, 10))
    assert scenario.rules == Rules(11, 12, 13, Running("Flyer", 3))
    press(*["Ctrl+Z"] * (len(names) + 3))
    assert as_written(document.portfolio) == small_scenario
    assert (plant.entries["budget"].text(), plant.running.currentText()) == ("", "none")


def test_the_rarer_plant_rules_stay_out_of_sight_until_they_are_used(plant, document):
    def in_view():
        return {name for name, entry in plant.entries.items() if entry.isVisible()}

    point_at(plant.entries["speed"])
    at_first = in_view()
    assert len(at_first) == 10
    document.edit(document.product.with_plant(shelf_life=3), "")
    assert in_view() - at_first == {"shelf_life"}
    plant.more.click()
    assert len(in_view() - at_first) == 8
    choose_button(plant, "Scheduled receipts")
    type_text("60")
    press("Return")
    assert document.product.periods.receipts[0] == 60


def test_a_speed_is_typed_and_shown_in_the_units_of_the_scenario(plant, document):
    document.replace(
        portfolio_of(replace(document.product, units=Units(quantity="cases", capacity="hours")))
    )
    enter(speed := plant.entries["speed"], "240 cases an hour")
    assert document.product.plant.capacity_usage == 1 / 240
    assert (speed.text(), speed.unit) == ("240", "cases an hour")


def test_a_new_promotion_lifts_nothing_and_says_so(promotions, document):
    promotions.add_level()
    assert not document.product.levels[2].lift.by_age(6).any()
    assert "no extra demand yet" in promotions.lift.advice.label.text()


def test_the_likely_range_of_a_lift_comes_into_view_once_it_is_known(promotions, document):
    assert len(promotions.grid.sheet.columns) == 4
    document.edit(document.product.with_level("Flyer", lift_lower_by=20, lift_higher_by=35), "")
    assert [promotions.grid.cells.text_at(Cell(1, at)) for at in (4, 5)] == ["20%", "35%"]
    press("Ctrl+Right")
    type_text("10%")
    press("Return")
    assert document.product.levels[0].lift_higher_by == 10


def test_a_long_value_is_shown_short_and_kept_whole(plant, document):
    document.replace(portfolio_of(document.product.with_plant(min_lot=1000 + 1 / 3)))
    point_at(plant.entries["min_lot"])
    press("Return", "Tab")
    assert plant.entries["min_lot"].text() == "1,000.3333"
    assert not document.is_modified


def test_a_refused_value_holds_up_a_command_and_is_brought_into_view(plant, window, document):
    entry = plant.entries["min_gap"]
    enter(entry, "1.5")
    window.workspace.input_tabs.setCurrentIndex(0)
    assert not document.finish_typing()
    assert entry.isVisible()
    assert "Gap between promotions: must be a whole number" in plant.fault_line.text()
    press("Esc")
    assert document.finish_typing()
    assert not document.is_modified


def test_a_dip_that_can_be_dodged_is_pointed_out_until_the_gap_covers_it(promotions, document):
    warning = promotions.lift.advice
    assert not warning.isVisible()
    press("Down")
    assert "gap between promotions to 2" in warning.label.text()
    promotions.window().resize(1366, 700)
    QApplication.processEvents()
    assert promotions.grid.height() > promotions.height() / 3
    promotions.lift.gap_button.click()
    assert document.product.rules.min_gap == 2
    assert not warning.isVisible()


def test_the_text_of_the_plant_tab_follows_a_change_of_theme(window, plant):
    point_at(plant.entries["budget"])
    for theme in ("dark", "light", "system"):
        window.theme.choose(theme)
        QApplication.processEvents()
        ground = QApplication.palette().window().color().lightness()
        for label in plant.findChildren(QLabel):
            ink = label.palette().color(label.foregroundRole()).lightness()
            assert abs(ink - ground) > 100, label.text()
