from datetime import date

import pytest

from promolot.time_axis.labels import Step, continue_labels, dated_labels


@pytest.mark.parametrize(
    ("labels", "following"),
    [
        ([], ["1", "2"]),
        (["W08"], ["W09", "W10"]),
        (["3주"], ["4주", "5주"]),
        (["Spring", "Summer"], ["3", "4"]),
        (["2026-W52"], ["2026-W53", "2027-W01"]),
        (["2027-W52"], ["2028-W01", "2028-W02"]),
        (["2027-11"], ["2027-12", "2028-01"]),
        (["2027년 11월"], ["2027년 12월", "2028년 1월"]),
        (["Nov 26"], ["Dec 26", "Jan 27"]),
        (["April", "May"], ["June", "July"]),
        (["Apr", "May"], ["Jun", "Jul"]),
        (["Dec"], ["Jan", "Feb"]),
        (["2028-02-27", "2028-02-28"], ["2028-02-29", "2028-03-01"]),
        (["2027-12-20", "2027-12-27"], ["2028-01-03", "2028-01-10"]),
        (["2027-01-01", "2027-02-01"], ["2027-03-01", "2027-04-01"]),
        (["2027-01-31", "2027-02-28"], ["2027-03-31", "2027-04-30"]),
        (["Q2 2027", "Q3 2027"], ["Q4 2027", "Q1 2028"]),
        (["W11 2027", "W12 2027"], ["W13 2027", "W14 2027"]),
        (["CW 51/2026", "CW 52/2026"], ["CW 53/2026", "CW 01/2027"]),
        (["202751", "202752"], ["202801", "202802"]),
        (["2751", "2752", "2801"], ["2802", "2803"]),
        (["XI.2027", "XII.2027"], ["I.2028", "II.2028"]),
        (["Okt 27", "Nov 27"], ["Dez 27", "Jan 28"]),
        (["NOV 2027", "DEC 2027"], ["JAN 2028", "FEB 2028"]),
        (["20.12.2027", "27.12.2027"], ["03.01.2028", "10.01.2028"]),
        (["12/20/27", "12/27/27"], ["01/03/28", "01/10/28"]),
        (["2027-03-05", "2027-03-08", "2027-03-11", "2027-03-12"], ["2027-03-15", "2027-03-16"]),
        (["W03 2027", "W04 2027", "FEB 2027"], ["MAR 2027", "APR 2027"]),
        (["10", "20"], ["30", "40"]),
        (["2027-02-30"], ["2027-02-31", "2027-02-32"]),
    ],
)
def test_labels_carry_on(labels, following):
    assert continue_labels(labels, 2) == following


@pytest.mark.parametrize(
    ("step", "labels"),
    [
        (Step.WEEK, ["2026-W53", "2027-W01"]),
        (Step.WEEK_BY_DATE, ["2026-12-31", "2027-01-07"]),
        (Step.MONTH, ["2026-12", "2027-01"]),
        (Step.DAY, ["2026-12-31", "2027-01-01"]),
    ],
)
def test_labels_from_a_date_cross_the_new_year(step, labels):
    assert dated_labels(date(2026, 12, 31), step, 2) == labels


@pytest.mark.parametrize(
    ("labels", "dropped", "following"),
    [
        ([f"W{week:02}" for week in range(1, 53)], 2, ["W01", "W02"]),
        ([f"W{week:02}" for week in range(1, 53)], 0, ["W53", "W54"]),
        ([f"Week {week}" for week in range(1, 53)], 2, ["Week 1", "Week 2"]),
        (["W50", "W51"], 0, ["W52", "W01"]),
        (["W52", "W53"], 0, ["W01", "W02"]),
        (["W52", "W01"], 0, ["W02", "W03"]),
        (["W103", "W104"], 2, ["W105", "W106"]),
        (["11월", "12월"], 0, ["1월", "2월"]),
        (["Q3", "Q4"], 0, ["Q1", "Q2"]),
        (["51", "52"], 2, ["53", "54"]),
    ],
)
def test_the_year_starts_again_unless_that_would_repeat_a_label(labels, dropped, following):
    assert continue_labels(labels, 2, dropped=dropped) == following
