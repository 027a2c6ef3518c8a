import runpy
from datetime import date
from pathlib import Path

import pytest

from promolot.time_axis.month_names import MONTH_NAMES
from promolot.time_axis.timeline import month_starts, read_dates, read_timeline
from promolot.time_axis.words import Unit, folded, months


@pytest.mark.parametrize(
    ("labels", "periods", "a_year"),
    [
        ("2024-12-23|2024-12-30|2025-01-13", (0, 1, 3), 52),
        ("2025-01-13 00:00|2024-12-30 00:00|2024-12-23 00:00", (3, 1, 0), 52),
        ("01/02/2024|08/02/2024|22/02/2024", (0, 1, 3), 52),
        ("2/1/24|2/8/24|2/22/24", (0, 1, 3), 52),
        ("1-Feb-24|8-Feb-24|22-Feb-24", (0, 1, 3), 52),
        ("Feb 1, 2024|Feb 8, 2024|Feb 22, 2024", (0, 1, 3), 52),
        ("2024년 2월 1일|2024년 2월 8일|2024년 2월 22일", (0, 1, 3), 52),
        ("20240201|20240208|20240222", (0, 1, 3), 52),
        ("2024-02-28|2024-02-29|2024-03-02", (0, 1, 3), 365),
        ("2024-01-31|2024-02-29|2024-04-30", (0, 1, 3), 12),
        ("2024-W51|2024-W52|2025-W02", (0, 1, 3), 52),
        ("2026-W52|2026-W53|2027-W02", (0, 1, 3), 52),
        ("W51 2024|W52 2024|W2 2025", (0, 1, 3), 52),
        ("202451|202452|202502", (0, 1, 3), 52),
        ("2024-11|2024-12|2025-02", (0, 1, 3), 12),
        ("Nov-24|Dec-24|Feb-25", (0, 1, 3), 12),
        ("Q3 2024|Q4 2024|Q2 2025", (0, 1, 3), 4),
        ("W51|W52|W02", (0, 1, 3), 52),
        ("51|52|2", (0, 1, 3), 52),
        ("3|2|52|51|50", (5, 4, 2, 1, 0), 52),
        ("Nov|Dec|Feb", (0, 1, 3), 12),
        ("Week 103|Week 104|Week 106", (0, 1, 3), 52),
        ("40|41|43", (0, 1, 3), None),
        ("45292|45299|45313", (0, 1, 3), 52),
        ("W 52.2027|W 01.2028|W 03.2028", (0, 1, 3), 52),
        ("CW 52/2026|CW 53/2026|CW 02/2027", (0, 1, 3), 52),
        ("CW 51/2026|CW 52/2026|CW 01/2027", (0, 1, 2), 52),
        ("KW51/27|KW52/27|KW2/28", (0, 1, 3), 52),
        ("FY27 W51|FY27 W52|FY28 W02", (0, 1, 3), 52),
        ("51.2027|52.2027|02.2028", (0, 1, 3), 52),
        ("2027年第51周|2027年第52周|2028年第2周", (0, 1, 3), 52),
        ("Semaine 9|Semaine 10|Semaine 12", (0, 1, 3), 52),
        ("W02 (11.01.2027)|W03 (18.01.2027)|W05 (01.02.2027)", (0, 1, 3), 52),
        ("04.01.2027 - 10.01.2027|11.01.2027 - 17.01.2027|25.01.2027 - 31.01.2027", (0, 1, 3), 52),
        ("w/c 21 Dec|w/c 28 Dec|w/c 11 Jan", (0, 1, 3), 52),
        ("Jan 4|Jan 11|Jan 25", (0, 1, 3), 52),
        ("1월 4일|1월 11일|1월 25일", (0, 1, 3), 52),
        ("2027-03-22|2027-03-30|2027-04-05|2027-04-12", (0, 1, 2, 3), 52),
        ("W1|W10|W11|W2|W3", (0, 9, 10, 1, 2), 52),
        ("W1|W2|W51|W52", (2, 3, 0, 1), 52),
        ("W2|W4|W6|W8", (0, 1, 2, 3), 26),
        ("W2|W4|W6", (0, 2, 4), 52),
        ("Apr|Feb|Jan|Mar", (3, 1, 0, 2), 12),
        ("Okt 27|Dez 27|Mrz 28", (0, 2, 5), 12),
        ("déc. 2027|janv. 2028|févr. 2028", (0, 1, 2), 12),
        ("ДЕК 2027|ЯНВ 2028|Март 2028", (0, 1, 3), 12),
        ("Ara|Oca|Şub", (0, 1, 2), 12),
        ("Nov 2027|Dec|Jan", (0, 1, 2), 12),
        ("011.2027|012.2027|002.2028", (0, 1, 3), 12),
        ("2027.09|2027.1|2027.12", (0, 1, 3), 12),
        ("01/01/2027|02/01/2027|03/01/2027", (0, 1, 2), 12),
        ("01.03.2027|02.03.2027|03.03.2027", (0, 1, 2), 365),
        ("2027-01-03|2027-01-31|2027-02-28|2027-04-04", (0, 1, 2, 3), 12),
        ("2751|2752|2802", (0, 1, 3), 52),
        ("11/27|12/27|02/28", (0, 1, 3), 12),
        ("270104|270111|270125", (0, 1, 3), 52),
        ("XI.2027|XII.2027|II.2028", (0, 1, 3), 12),
        ("十一月|十二月|二月", (0, 1, 3), 12),
        ("Nov FY27|Dec FY27|Feb FY27", (0, 1, 3), 12),
        ("Feb 2026/27|Mar 2026/27|May 2027/28", (0, 1, 3), 12),
        ("4-10 Jan|11-17 Jan|25-31 Jan", (0, 1, 3), 52),
        ("04.01.-10.01.|11.01.-17.01.|25.01.-31.01.", (0, 1, 3), 52),
        ("w/c 04/01|w/c 11/01|w/c 25/01", (0, 1, 3), 52),
        ("2027년 3/4분기|2027년 4/4분기|2028년 2/4분기", (0, 1, 3), 4),
        ("FY27 P12|FY27 P13|FY28 P01", (0, 1, 2), 13),
        ("2027-03-04|2027-03-05|2027-03-08|2027-03-10", (0, 1, 2, 4), 261),
        ("2026-01-06|2026-01-08|2026-01-10|2026-01-13|2026-01-15", (0, 1, 2, 3, 4), 157),
        ("W01 2027|W02 2027|FEB 2027|MAR 2027|APR 2027", (0, 1, None, None, None), 52),
        ("2027-01-11|2027-01-18|2027-01-25|2027-02-01|2027-03-01", (0, 1, 2, None, None), 52),
        ("2024-02-01|2024-02-08|2024-02-31|2024-02-22", (0, 1, None, 3), 52),
    ],
)
def test_labels_are_placed_in_time(labels, periods, a_year):
    timeline = read_timeline(labels.split("|"))
    assert timeline.periods == periods
    assert (timeline.periods_a_year and round(timeline.periods_a_year)) == a_year


@pytest.mark.parametrize(
    "labels", ["early|middle|late", "Jan W1|Jan W2|Feb W1", "Lot 1|Run 2|Go 3"]
)
def test_some_labels_are_only_names(labels):
    assert read_timeline(labels.split("|")) is None


def test_a_header_or_the_user_settles_what_the_labels_leave_open():
    assert read_timeline(["202702", "202703"]).unit is Unit.MONTH
    assert read_timeline(["202702", "202703"], hint=Unit.WEEK).start(0) == date(2027, 1, 11)
    either = ["01/02/2027", "01/03/2027"]
    assert read_timeline(either).is_doubtful
    assert read_dates(either, "mdy") == [date(2027, 1, 2), date(2027, 1, 3)]
    assert not read_timeline([*either, "13/03/2027"]).is_doubtful


@pytest.mark.parametrize(
    ("labels", "periods"),
    [
        ("2027-W05|2027-W06", [-1, 0, 0, 4]),
        ("2027-01-31|2027-02-28", [0, 1, 1, 2]),
        ("2027-02-04|2027-02-05|2027-02-08", [-4, -3, 1, 17]),
    ],
)
def test_a_day_is_found_in_its_period(labels, periods):
    days = [date(2027, 1, 31), date(2027, 2, 1), date(2027, 2, 7), date(2027, 3, 1)]
    assert list(map(read_timeline(labels.split("|")).period_of, days)) == periods


def test_a_week_belongs_to_the_month_of_its_thursday():
    weeks = ["2026-W53", "2027-W01", "2027-W02"]
    assert month_starts(weeks) == [(0, date(2026, 12, 1)), (1, date(2027, 1, 1))]
    assert month_starts(["W01", "W02"]) == []


def test_the_month_names_are_those_of_the_cldr():
    script = runpy.run_path(str(Path(__file__).parents[2] / "resources/generate_month_names.py"))
    assert script["TABLE"].read_text(encoding="utf-8") == script["generate"]()
    for names in MONTH_NAMES:  # and no two languages disagree on a name
        assert [months()[folded(name)] for name in names.split()] == list(range(1, 13))
