import pytest

from promolot import export_plan, export_scenario, solve
from promolot.files.opening import open_scenario
from promolot.files.scenario.file import decode, encode
from promolot.files.scenario.shapes import as_written
from promolot.model.errors import ScenarioError
from promolot_gui.language.translators import use_language
from promolot_resources.examples import EXAMPLES

across_languages = pytest.mark.parametrize(
    ("written_in", "read_in"), [("ko", "ko"), ("ko", "en"), ("en", "ko")]
)


@across_languages
def test_a_workbook_imports_back_whole(written_in, read_in, korean_scenario, tmp_path):
    for scenario in (
        korean_scenario,
        *(as_written(EXAMPLES[n].load()) for n in ("rules", "paper")),
    ):
        use_language(written_in)
        export_scenario(scenario, tmp_path / "scenario.xlsx")
        use_language(read_in)
        assert as_written(open_scenario(tmp_path / "scenario.xlsx")) == scenario


@across_languages
def test_the_workbook_of_a_plan_imports_back_whole(written_in, read_in, korean_scenario, tmp_path):
    use_language(written_in)
    export_plan(korean_scenario, solve(korean_scenario), tmp_path / "plan.xlsx")
    use_language(read_in)
    assert as_written(open_scenario(tmp_path / "plan.xlsx")) == korean_scenario


@across_languages
def test_a_csv_file_brings_back_the_periods(written_in, read_in, korean_scenario, tmp_path):
    scenario = korean_scenario.with_periods(pinned=None)  # a CSV file has no levels to pin
    use_language(written_in)
    export_scenario(scenario, tmp_path / "periods.csv")
    is_in_korean = "가동준비비" in (tmp_path / "periods.csv").read_text(encoding="utf-8")
    assert is_in_korean == (written_in == "ko")
    use_language(read_in)
    assert open_scenario(tmp_path / "periods.csv").products[0].periods == scenario.periods


def test_a_scenario_file_is_the_same_in_both_languages():
    scenario = EXAMPLES["rules"].load()
    in_english = encode(scenario)
    use_language("ko")
    assert encode(scenario) == in_english
    assert decode(in_english) == scenario


def test_a_fault_in_a_table_is_told_in_korean(korean, tmp_path):
    (tmp_path / "t.csv").write_text("주차,수요\n1,10\n2,-5\n", encoding="utf-8")
    with pytest.raises(ScenarioError, match=r"B3 셀.*음수일 수 없습니다\(입력값: -5\)"):
        open_scenario(tmp_path / "t.csv")
