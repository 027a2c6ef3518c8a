import errno
import random

import pytest

from promolot import ScenarioError, load, save
from promolot.files.scenario import file as scenario_file
from promolot.files.scenario.file import decode, encode
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.ceilings import MAX_FILE_BYTES, MAX_FILE_VALUES, MAX_LEVELS, MAX_PERIODS
from promolot.model.level import CurveLift, DecayLift, Level, LiftUnit
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.rules import Rules, Running
from promolot.model.scenario import Scenario
from tests.support.cases import level_of, scenario_of
from tests.support.random_scenarios import random_scenario
from tests.support.scenario_data import SAMPLE

TEXT = SAMPLE.read_text(encoding="utf-8")


def there_and_back(scenario):
    return as_written(decode(encode(portfolio_of(scenario))))


def test_a_version_1_file_opens_whole():
    assert load(SAMPLE) == Scenario(
        name="Every field, 모든 항목",
        periods=Periods(
            label=("W1", "W2", "W3", "W4"),
            baseline=(90, 95.5, 110, 100),
            price=(10, 10, 10.5, 10.5),
            unit_cost=6,
            setup_cost=(200, 200, 250, 200),
            holding_cost=0.25,
            capacity=(150, None, 0, 160),
            overtime_capacity=(20, 0, 0, 30),
            overtime_cost=1.5,
            safety_stock=(10, 10, 10, 25),
            storage_limit=(400, 400, None, 300),
            fixed_production=(120, None, None, None),
            closed=(False, False, False, True),
            pinned=(None, "Flyer", None, None),
        ),
        plant=Plant(0.5, opening_stock=40, setup_time=8, min_lot=50, lost_sale_penalty=2),
        levels=(
            Level(name="Display", cost=180, lift=DecayLift(LiftUnit.UNITS, peak=50, decay=0.7)),
            Level(
                name="Flyer",
                cost=(250, 250, 290, 290),
                lift=CurveLift(LiftUnit.PERCENT, (110, 40, -10)),
                discount_percent=5,
                duration=2,
            ),
        ),
        rules=Rules(budget=500, max_promotions=2, min_gap=1, running=Running("Display", 2)),
    )


@pytest.mark.parametrize("sample", sorted(SAMPLE.parent.glob("*.promolot")), ids=lambda p: p.stem)
def test_saving_an_unchanged_scenario_changes_no_line(tmp_path, sample):
    save(load(sample), tmp_path / "copy")
    assert (tmp_path / "copy").read_text("utf-8") == sample.read_text("utf-8")


def test_any_scenario_comes_back_from_its_file_exactly():
    for scenario in map(random_scenario, range(200)):
        assert there_and_back(scenario) == scenario


def test_awkward_texts_and_numbers_come_back_exactly():
    name = '"\\ {x} [=1+1]\n\t\0\u2028😀'
    scenario = scenario_of(
        label=[name, "", "1"],
        baseline=[0.1 + 0.2, 5e-324, 1e15],
        pinned=[name, None, None],
        levels=[level_of(name), level_of("B", -1e15)],
        plant={"lost_sale_penalty": 0},
        rules={"budget": 0, "max_promotions": 0},
    )
    assert there_and_back(scenario) == scenario


def test_the_largest_scenario_fits_in_a_file():
    column = [1e6 / 7 + period for period in range(MAX_PERIODS)]
    levels = [level_of(str(n), *column, cost=column) for n in range(MAX_LEVELS)]
    scenario = scenario_of(baseline=column, capacity=column, levels=levels)
    assert there_and_back(scenario) == scenario


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_a_file_that_a_windows_editor_saved_again_opens(encoding):
    assert decode(TEXT.replace("\n", "\r\n").encode(encoding)) == portfolio_of(load(SAMPLE))


def test_brackets_in_texts_do_not_count_as_values(monkeypatch):
    monkeypatch.setattr(scenario_file, "MAX_FILE_VALUES", 300)
    scenario = scenario_of(label=['\\"' + "[" * 400] * 5)
    assert there_and_back(scenario) == scenario


BAD_FILES = {
    "the file is empty": b" \n",
    "line 4: not UTF-8 text": TEXT.encode("cp949"),
    "line 8, column 5: not valid JSON": TEXT.replace("100],", "100]").encode(),
    "not valid JSON": TEXT.encode()[:300],
    "not a Promolot scenario": b"[1, 2]",
    'the key "price" appears twice': TEXT.replace("unit_cost", "price").encode(),
    "nested too deeply": b"[" * 200_000,
    "too many values": b"[" + b"0," * MAX_FILE_VALUES + b"0]",
    "baseline, period W2: must be at most": TEXT.replace("95.5", "9" * 100_000).encode(),
    "baseline, period W2: must not be negative": TEXT.replace("95.5", "-1e999").encode(),
    "baseline, period W2: must be a number": TEXT.replace("95.5", "NaN").encode(),
}


@pytest.mark.parametrize("words", BAD_FILES)
def test_a_bad_file_is_refused_by_name_with_the_cause(tmp_path, words):
    path = tmp_path / "bad.promolot"
    path.write_bytes(BAD_FILES[words])
    with pytest.raises(ScenarioError, match=words) as refusal:
        load(path)
    assert str(refusal.value).startswith(str(path))


def test_a_huge_file_is_refused(tmp_path):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(MAX_FILE_BYTES + 1)
    with pytest.raises(ScenarioError, match="larger than 64 MiB"):
        load(tmp_path / "huge")


def test_a_missing_file_is_bad_input(tmp_path):
    with pytest.raises(ScenarioError, match="absent: there is no such file"):
        load(tmp_path / "absent")


def test_a_file_too_large_to_open_again_is_not_saved(tmp_path, monkeypatch):
    scenario = load(SAMPLE)
    monkeypatch.setattr(scenario_file, "MAX_FILE_BYTES", 100)
    with pytest.raises(OSError, match="large") as failure:
        save(scenario, tmp_path / "large")
    assert (failure.value.errno, list(tmp_path.iterdir())) == (errno.EFBIG, [])


def test_a_damaged_file_opens_as_a_valid_scenario_or_is_refused():
    rng, opened = random.Random(0), 0
    scraps = [b"", b"-", b"e99", b'"', b"\\", b"null", b"[", b"}", b",", b"\0", b"\xff", b"7"]
    for _ in range(3000):
        content = bytearray(TEXT.encode())
        start = rng.randrange(len(content))
        content[start : start + rng.choice([0, 1, 1, 5, 40])] = rng.choice(scraps)
        try:
            scenario = as_written(decode(bytes(content)))
        except ScenarioError:
            continue
        opened += 1
        assert there_and_back(scenario) == scenario
    assert 50 < opened < 1000
