import pytest

import promolot
from promolot import ScenarioError, agree, next_week, solve
from promolot.model.changes import changes
from promolot_resources.examples import EXAMPLES
from tests.support.cases import scenario_of
from tests.support.weekly_exports import imported_line, write_forecast


@pytest.fixture
def table(tmp_path):
    return tmp_path / "forecast.csv"


@pytest.fixture
def agreed(table, tmp_path):
    """The scenario as it comes back from its file, and its plan."""
    line = imported_line(table)
    plan = solve(line).best
    promolot.save(agree(line, plan), tmp_path / "line.promolot")
    return promolot.load(tmp_path / "line.promolot"), plan


def test_the_forecast_is_read_again_as_it_was_read_before(agreed, table):
    write_forecast(table, 2, Lemon=[102, 120, 124, 90], Peach=[50, 90, 60, 50])
    line = next_week(*agreed, counted={"Lemon": 30}).scenario
    assert line.labels == ("2027-W02", "2027-W03", "2027-W04", "2027-W05")
    assert line.product("Lemon").periods.baseline == (102, 120, 124, 90)
    assert [each.plant.opening_stock for each in line.products] == [30, 0]
    moved = [each.texts() for each in changes(line, solve(line).best) if each.kind != "lot"]
    assert moved == [("Peach", "Promotion moved", "Flyer in 2027-W04", "Flyer in 2027-W03")]


def test_another_table_of_the_layout_can_be_read_and_is_remembered(agreed, tmp_path):
    other = write_forecast(tmp_path / "week 2.csv", 2, Lemon=[8] * 4, Peach=[6] * 4)
    line = next_week(*agreed, forecast=other).scenario
    assert (line.product("Peach").periods.baseline, line.source.source) == ((6,) * 4, str(other))


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: None, "moved"),
        (lambda text: text.replace("Depot", "Site"), "Depot"),
        (lambda text: text.replace("Forecast", "Orders"), "Forecast"),
        (lambda text: text.replace("Final", "Consensus"), "Final"),
        (lambda text: text.replace("2027", "2025"), "2025|dates"),
    ],
)
def test_a_source_that_has_moved_or_changed_its_layout_is_named(agreed, table, damage, words):
    text = damage(table.read_text())
    table.write_text(text) if text else table.unlink()
    with pytest.raises(ScenarioError, match=words) as refusal:
        next_week(*agreed)
    assert table.name in str(refusal.value)
    assert next_week(*agreed, forecast=False).scenario.horizon == 4


def test_a_table_that_was_not_exported_again_is_pointed_out(agreed):
    assert any("nothing new" in note for note in next_week(*agreed).notes)


def test_stock_beside_the_forecast_is_a_count(tmp_path):
    table = tmp_path / "tea.csv"
    table.write_text("Item,Stock on hand,2027-W01,2027-W02\nTea,40,10,10")
    tea = promolot.import_table(table).scenario
    plan = solve(tea).plan
    table.write_text("Item,Stock on hand,2027-W02,2027-W03\nTea,25,10,12")
    moved = next_week(tea, plan)
    assert (moved.scenario.plant.opening_stock, moved.scenario.periods.baseline) == (25, (10, 12))
    assert any("stock of" in note for note in moved.notes)
    assert moved.scenario.source.is_routine
    assert next_week(tea, plan, counted=7).scenario.plant.opening_stock == 7


@pytest.mark.parametrize(
    ("counted", "words"),
    [(5, "several products"), ({"Lime": 1}, '"Lime"'), ({"Peach": -1}, '"Peach".*negative')],
)
def test_a_bad_count_is_refused(agreed, counted, words):
    with pytest.raises(ScenarioError, match=words):
        next_week(*agreed, counted=counted)


def test_a_year_repeats_its_season_and_less_does_not():
    for horizon, new in ((12, 1), (11, 11)):
        scenario = scenario_of(baseline=list(range(1, horizon + 1)))
        assert next_week(scenario, solve(scenario).plan).scenario.periods.baseline[-1] == new


def test_a_week_that_no_quarterly_budget_covers_is_pointed_out():
    line = EXAMPLES["drinks"].load()
    moved = next_week(line, solve(line, gap=0.5).best)
    assert any("No limit follows" in warning for warning in moved.warnings)
