"""The files that `promolot solve` writes for a whole line."""

from promolot import save
from promolot.cli.main import main
from promolot.files.sheets.reading import read_sheets, sheet_named
from promolot.model.rules import Agreed
from tests.support.workbooks import DRINKS


def test_the_plan_says_what_keeping_the_calendar_costs_and_the_lots_are_listed(tmp_path):
    lemon = DRINKS.products[0].with_rules(agreed=Agreed(starts=[None] * 3, change_cost=5))
    file, plan, lots = (str(tmp_path / name) for name in ("a.promolot", "p.xlsx", "l.csv"))
    save(DRINKS.with_product(lemon), file)
    assert main(["solve", file, "--output", plan, "--lots", lots]) == 0
    changed = sheet_named(read_sheets(plan), "What changed")
    assert changed.cell(1, 0).text.startswith("Keeping the agreed calendar would cost €")
    [sheet] = read_sheets(lots)
    assert {sheet.cell(row, 0).text for row in sheet.rows} == {"Product", "Lemon", "Peach"}


def test_one_file_cannot_hold_both(tmp_path, capsys):
    save(DRINKS, file := str(tmp_path / "a.promolot"))
    both = str(tmp_path / "p.csv")
    assert main(["solve", file, "--output", both, "--lots", both]) == 2
    assert "a file each" in capsys.readouterr().err
