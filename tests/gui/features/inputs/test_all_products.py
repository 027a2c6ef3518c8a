"""The tables for all products. DRINKS has Lemon and Peach on PET, and Cola on Can."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog

from promolot import save
from promolot.editing.products import product_names
from promolot.editing.sheets.sheet import Cell, ColumnKey
from promolot.files.scenario.shapes import as_written
from promolot.model.limit import Limited
from promolot_gui.features.inputs.plant_tab import PlantTab
from promolot_gui.look.palette import DARK, LIGHT
from promolot_gui.widgets.focus import point_at
from tests.support.cases import scenario_of
from tests.support.editing import choose, choose_button, press, put_on_clipboard, type_text
from tests.support.soft_drinks import DRINKS


def enter(tab, row, title, text):
    tab.grid.setFocus()
    tab.grid.go_to(Cell(row, [each.title for each in tab.grid.sheet.columns].index(title)))
    type_text(text)
    press("Return")


def paste(text):
    put_on_clipboard(text)
    press("Ctrl+V")


def tabs_in_view(window):
    tabs = window.workspace.input_tabs
    return [tabs.tabText(at) for at in range(tabs.count()) if tabs.isTabVisible(at)]


def demand(document):
    return {each.name: each.periods.baseline for each in document.portfolio.products}


def test_one_product_has_three_tabs_and_so_has_a_chosen_one(window, document):
    for_one = tabs_in_view(window)
    assert for_one == ["Periods", "Promotions", "Plant and rules"]
    document.replace(DRINKS)
    assert len(tabs_in_view(window)) == 6
    document.choose("Peach")
    assert tabs_in_view(window) == for_one


def test_a_product_has_its_speed_and_units_and_a_price_that_varies_shows_its_range(line, document):
    tab = line("Products")
    assert tab.grid.top.notes[2:7] == ["cases an hour", *["€ per case"] * 2, "€", "€ per case"]
    assert [tab.grid.cells.text_at(Cell(row, 3)) for row in range(3)] == ["10", "11–12", "8"]
    enter(tab, 0, "Speed", "240 cases an hour")
    enter(tab, 1, "Price", "9")
    assert document.portfolio.product("Lemon").plant.capacity_usage == 1 / 240
    assert document.portfolio.product("Peach").periods.price == (9, 9, 9, 9)
    press("Ctrl+Z", "Ctrl+Z")
    assert document.portfolio is DRINKS


def test_copying_a_table_and_pasting_it_back_changes_nothing(line, document):
    for title in ("Products", "By period", "Promotions", "Cannibalisation", "Lines", "Limits"):
        tab = line(title)
        press("Ctrl+A", "Ctrl+C", "Ctrl+V")
        assert "Nothing was changed" not in tab.fault_line.text(), title
        assert not document.is_modified, title


def test_the_colours_of_cells_follow_a_change_of_theme(line, window):
    own_cell = line("Cannibalisation").grid.cells.index(0, 0)
    for theme, palette in (("light", LIGHT), ("dark", DARK)):
        window.theme.choose(theme)
        QApplication.processEvents()
        assert own_cell.data(Qt.ItemDataRole.BackgroundRole).name() == palette.grid
    window.theme.choose("system")


def test_an_edit_repaints_only_the_cells_that_now_look_different(line, document):
    grid, repainted = line("Products").grid, []
    grid.grab()
    grid.cells.dataChanged.connect(lambda first, last: repainted.append((first, last)))
    document.edit(document.portfolio.products[1].with_periods(price=17), "Price")
    [(first, last)] = repainted
    assert (first, first.row(), first.data()) == (last, 1, "17")


def test_a_rename_follows_through_every_reference(line, document):
    enter(line("Products"), 1, "Product", "Mango")
    enter(line("Lines"), 0, "Line", "Bottles")
    whole = document.portfolio
    assert whole.product("Lemon").levels[0].takes_from == {"Mango": 12}
    assert whole.limits[1].products == ("Lemon", "Mango")
    assert whole.product("Mango").line == "Bottles"


def test_a_chosen_product_is_renamed_in_its_form_but_not_to_a_taken_name(line, window, document):
    document.choose("Peach")
    plant = window.findChild(PlantTab)
    for name in ("Cola", "Mango"):
        point_at(entry := plant.entries["product"])
        entry.selectAll()
        type_text(name)
        press("Return")
        assert document.finish_typing() == (name == "Mango")
    assert document.chosen == "Mango"
    assert document.portfolio.limits[1].products == ("Lemon", "Mango")


def test_a_line_that_is_typed_is_found_or_else_added(line, document):
    tab = line("Products")
    enter(tab, 0, "Line", "can")
    enter(tab, 1, "Line", "Glass")
    assert [each.line for each in document.portfolio.products] == ["Can", "Glass", "Can"]
    assert "unlimited until" in tab.fault_line.text()
    press("Del")
    assert "unlimited: Cola" in tab.fault_line.text()


def test_products_are_added_duplicated_and_removed_down_to_the_last(line, document):
    tab = line("Products")
    tab.duplicate()
    tab.add()
    assert product_names(document.portfolio) == ["Lemon", "Lemon 2", "Peach", "Cola", "Product"]
    press("Ctrl+Up", "Shift+Down", "Shift+Down")
    tab.remove()
    assert "these went too: Slots" in tab.fault_line.text()
    press("Ctrl+A")
    tab.remove()
    assert product_names(document.portfolio) == ["Cola", "Product"]
    assert "at least one product" in tab.fault_line.text()


def test_an_input_by_period_has_totals_and_fills_to_the_right(line, document):
    grid = line("By period").grid
    assert grid.side.notes == ["3,950", "2,800", "120"]
    press("Right", "Ctrl+Shift+Right", "Ctrl+R")
    assert demand(document)["Lemon"] == (900, 950, 950, 950)
    assert grid.top.notes == ["1,630", "1,680", "1,680", "1,680"]


def test_a_wide_paste_adds_periods_to_products_and_lines(line, document, boxes):
    line("By period")
    boxes.answers = ["Add 1 period"]
    press("Ctrl+Right")
    paste("1\t2\n3\t4\n")
    assert demand(document)["Peach"] == (700, 700, 700, 3, 4)
    assert document.portfolio.line("Can").capacity == (40,) * 5


@pytest.mark.parametrize(
    "text",
    ["cola\t1\t2\nLemon\t3\t4\n", "SKU\tW2\tW1\nLemon\t4\t3\nCola\t2\t1\n"],
    ids=["names", "names and labels"],
)
def test_pasted_figures_go_to_the_products_that_they_name(line, document, text):
    line("By period")
    paste(text)
    firsts = {name: values[:2] for name, values in demand(document).items()}
    assert firsts == {"Lemon": (3, 4), "Peach": (700, 700), "Cola": (1, 2)}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Cola\t1\nLime\t2\n", 'No row is named "Lime"'),
        ("Cola\t1\ncola\t2\n", 'names "Cola" twice'),
        ("\tW1\tTotal\nCola\t1\t1\n", 'headed "Total"'),
        ("W1\tW2\n1\t2\n", "together with the names"),
        ("1\n2\n3\n4\n", "4 rows, and there is room for 3"),
    ],
)
def test_a_paste_that_could_be_misplaced_is_refused(line, document, text, words):
    tab = line("By period")
    paste(text)
    assert words in tab.fault_line.text()
    assert not document.is_modified


def test_a_list_of_products_in_another_order_renames_none(line, document, boxes):
    line("Products")
    boxes.answers = ["Add 1 product"]
    paste("Cola\tCan\t1\t7\nLime\tPET\t1\t5\nLemon\tPET\t1\t3\n")
    prices = {each.name: each.periods.price[0] for each in document.portfolio.products}
    assert prices == {"Lemon": 3, "Peach": 11, "Cola": 7, "Lime": 5}
    assert demand(document)["Cola"] == (30,) * 4


def test_names_and_prices_pasted_at_the_price_go_by_name(line, document):
    line("Products").grid.go_to(Cell(0, 3))
    paste("Cola\t7\nLemon\t3\n")
    assert [each.periods.price[0] for each in document.portfolio.products] == [3, 11, 7]


def test_a_table_that_was_out_of_view_takes_back_no_edit(line, document):
    products = line("Products")
    enter(line("By period"), 2, "W1", "5")
    products.grid.put("", lambda: {Cell(2, 3): 1.0})
    cola = document.portfolio.product("Cola").periods
    assert (cola.baseline[0], cola.price[0]) == (5, 1)


def test_periods_are_deleted_for_all_from_either_table(line, document):
    tab = line("By period")
    press("Right", "Shift+Right", "Ctrl+-")
    assert "these went too: Spring" in tab.fault_line.text()
    document.choose("Cola")
    line("Periods")
    press("Ctrl+-")
    assert document.portfolio.labels == ("W4",)
    assert document.portfolio.line("PET").capacity == (20,)


def test_a_pin_is_one_of_the_levels_of_its_own_product(line, document):
    tab = line("By period")
    tab.show_input(ColumnKey("pinned"))
    press("Ctrl+Right", "Shift+Down")
    paste("flyer")
    assert 'Peach, period W4: no level is named "flyer"' in tab.fault_line.text()
    press("Ctrl+Up")
    paste("flyer")
    assert document.portfolio.product("Lemon").periods.pinned[3] == "Flyer"


def test_a_line_is_shut_for_a_period_and_its_removal_is_explained(line, document):
    tab = line("Lines")
    enter(tab.by_period, 1, "W2", "0")
    assert document.portfolio.line("Can").capacity == (40, 0, 40, 40)
    press("Ctrl+-")
    assert document.portfolio.labels == ("W1", "W3", "W4")
    tab.remove()
    assert "unlimited: Lemon, Peach" in tab.fault_line.text()


def test_a_limit_is_added_and_narrowed_to_some_products_and_periods(line, document, answer):
    tab = line("Limits")
    said = answer()
    tab.add(Limited.SPEND)
    assert said["lines"] == "At most: needs a number"
    answer(most="900")
    tab.add(Limited.SPEND)
    answer(ticked=["Cola"])
    choose_button(tab, "Choose products…")
    enter(tab, 2, "From", "W3")
    added = document.portfolio.limits[2]
    assert (added.on, added.most, added.first, added.products) == ("spend", 900, 3, ("Cola",))
    enter(tab, 2, "To", "W2")
    assert "would end before it starts" in tab.fault_line.text()


def test_levels_are_copied_to_many_products_and_edited_there(line, document, answer):
    tab = line("Promotions")
    answer(ticked=["Peach", "Cola"])
    choose_button(tab, "Copy to…")
    assert document.undo_stack.count() == 1
    tab.grid.go_to(Cell(2, 0))
    curve = tab.lift.curve
    curve.setFocus()
    curve.go_to(Cell(0, 0))
    type_text("70")
    press("Return")
    lifts = [each.level("Flyer").lift.curve for each in document.portfolio.products]
    assert lifts == [(110, 40), (110, 40), (70, 40)]


def test_who_takes_from_whom(line, document):
    line("Cannibalisation")
    paste("9\t\t-5\n")
    assert document.portfolio.product("Lemon").levels[0].takes_from == {"Cola": -5}


def test_a_dip_that_the_rivals_leave_no_room_for_is_refused_in_words(line, document, answer):
    tab = line("Promotions")
    answer(ticked=["Peach"])
    tab.add_level()
    tab.lift.curve.setFocus()
    tab.lift.curve.go_to(Cell(0, 0))
    paste("50\n-95\n")
    assert "could together take" in tab.fault_line.text()
    assert document.portfolio.product("Peach").levels[0].lift.curve == ()


def test_a_second_product_shares_the_capacity_of_the_first(window, document, small_scenario):
    choose(window, "Add a new product")
    type_text("Mint")
    press("Return")
    [line] = document.portfolio.lines
    assert line.capacity == (300,) * 6
    assert [each.name for each in document.portfolio.products_on(line)][1:] == ["Mint"]
    press("Ctrl+Z")
    document.undo_stack.undo()
    assert as_written(document.portfolio) == small_scenario


def test_files_are_added_as_products_by_their_labels(
    line, window, document, boxes, monkeypatch, tmp_path
):
    later = scenario_of(baseline=[1, 2, 3]).with_periods(label=["W3", "W4", "W5"])
    monthly = replace(later, name="Tea").with_periods(label=["Jan", "Feb", "Mar"])
    paths = [tmp_path / f"{name}.promolot" for name in ("Mint", "many", "monthly", "gone")]
    for scenario, path in zip((replace(later, name=""), DRINKS, monthly), paths, strict=False):
        save(scenario, path)
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: (list(map(str, paths)), ""))
    boxes.answers = ["Start both in the first period"]
    choose(window, "Add products from files…")
    assert (demand(document)["Mint"], demand(document)["Tea"]) == ((0, 0, 1, 2), (1, 2, 3, 0))
    assert sum("could not be added" in text for text in boxes.said) == 2
    assert "Mint: W5 were left out" in line("Products").fault_line.text()
    assert document.undo_stack.count() == 1


def test_safety_stock_is_filled_in_as_days_of_cover(line, window, document, answer):
    answer(cover="10.5", ticked=["Lemon"])
    choose(window, "Safety stock as cover…")
    stocks = [each.periods.safety_stock for each in document.portfolio.products]
    assert stocks[:2] == [(950 + 550, 1100 + 500, 1500, 1500), (0,) * 4]
    assert line("By period").input.currentText() == "Safety stock"
