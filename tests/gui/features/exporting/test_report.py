"""The report, read back from its PDF."""

import re
import shutil
import subprocess
from dataclasses import replace
from threading import Event

import pytest
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from promolot.analysis.solve import solve
from promolot.files.exporting.planned import Planned
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.portfolio_plan import price_portfolio
from promolot.model.result import Diagnosis, Status, System
from promolot_gui.features.exporting.other_plans import OtherPlans, completed
from promolot_gui.features.exporting.report.pdf import encode_report
from promolot_gui.features.exporting.report.plots import record_plots
from promolot_gui.look.palette import DARK, current_palette
from tests.support.cases import level_of, scenario_of
from tests.support.plans import priced_by_hand
from tests.support.workbooks import drinks_changed

pytestmark = [
    pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils"),
    pytest.mark.usefixtures("qapp"),
]


def report(scenario, result, others=None):
    planned = Planned.of(scenario, result)
    plots = record_plots(planned)
    return encode_report(planned, others or OtherPlans(), plots, QApplication.font())


def solved(scenario):
    return portfolio_of(scenario), solve(portfolio_of(scenario))


def poppler(tool, pdf, *options):
    return subprocess.run([tool, *options, "-"], input=pdf, capture_output=True, check=True).stdout


def text_of(pdf):
    return " ".join(poppler("pdftotext", pdf, "-layout", "-").decode().split())


def test_it_gives_the_figures_the_status_and_the_labels_as_typed():
    text = text_of(report(*priced_by_hand(("=1+1", "<b>x</b>", "a&amp;b"))))
    for words in (
        "Over =1+1 to a&amp;b, this plan earns 1,540 on revenue of 3,250.",
        "no plan does over 4.6% better",
        "Not proven best",
        "97.1% of demand is served on time.",
        "Lost sales a&amp;b 10 units The line has only overtime left in a&amp;b.",
        "Profit before penalties 1,540",
        "Lost sale penalty −10",
        "Profit after penalties 1,530",
        "<b>x</b> @Flyer 50 200 150 300 −50 −14%",
        "Extra demand from @Flyer +50",
    ):
        assert words in text
    assert "Optimal" not in text


def test_it_opens_with_what_promotions_add_and_shows_no_loss_where_a_lot_is_made():
    scenario = scenario_of(
        baseline=[100] * 4,
        price=10,
        unit_cost=6,
        setup_cost=500,
        closed=[True, True, True, False],
        levels=[level_of("Flyer", 50, cost=80)],
    )
    scenario = portfolio_of(scenario)
    result = solve(scenario)
    assert result.best.only.production == (450, 0, 0, 0)
    text = text_of(report(scenario, result, completed(OtherPlans(), scenario, result, Event())))
    assert "earns 120 more than the best plan with no promotions" in text[:400]
    assert "It is proven that no plan does better." in text[:400]
    periods = text.partition("Period by period")[2]
    assert "W1 100 100 450 350 1,000 400" in periods
    assert "−" not in periods


def test_a_line_s_report_has_units_utilisation_and_what_changed():
    portfolio, result, kept = drinks_changed()
    text = text_of(report(portfolio, result, OtherPlans(kept=kept)))
    for words in (
        "this plan earns €4,725 on revenue of €11,600. That is before €10 of penalties",
        "Keeping the agreed calendar would earn as much.",
        "Lemon Promotion moved Flyer in W3 Flyer in W2",
        "PET 6.80 9 76% 1 0.500",
        "Spring Promotion spend (€) W2 to W3 100 400 25%",
        "W2 Lemon Flyer 240 100 480 960 60 320 55%",
    ):
        assert words in text


def test_weeks_are_drawn_over_months():
    scenario = scenario_of(label=[f"2027-W{week:02}" for week in range(1, 53)], baseline=[5] * 52)
    assert re.search("Jan 2027 (Feb )?Mar", text_of(report(*solved(scenario))))


def test_a_rival_with_no_plan_is_explained_under_a_heading():
    scenario, result = priced_by_hand()
    failed = replace(
        result,
        status=Status.INFEASIBLE,
        system=System.DECENTRALIZED_MARGIN,
        best=None,
        diagnosis=Diagnosis("W3", 2, None, ""),
    )
    text = text_of(report(scenario, result, OtherPlans(rivals=(failed,))))
    assert "How it is decided Outcome Profit" in text
    assert "on margin Its calendar cannot be supplied in W3" in text
    assert "No plan exists" not in text


@pytest.mark.parametrize("horizon", [9, 30, 130])
def test_every_row_is_on_exactly_one_page_and_under_its_headers(horizon):
    scenario = scenario_of(baseline=[1000 + period for period in range(horizon)], price=2)
    pages = poppler("pdftotext", report(*solved(scenario)), "-layout", "-").decode()
    found = []
    for page in pages.split("\f"):
        rows = re.findall(r"^ *W(\d+) +1,\d{3} ", page, re.MULTILINE)
        assert ("Period by period" in page) == ("Margin on sales" in page) == (len(rows) >= 7)
        found += map(int, rows)
    assert found == list(range(1, horizon + 1))


def test_large_amounts_are_not_broken_over_lines():
    scenario, result = priced_by_hand()
    scenario = scenario.with_each(lambda each: each.with_periods(price=1e12, unit_cost=4e11))
    plan = price_portfolio(scenario, result.plans)
    text = text_of(report(scenario, replace(result, best=plan)))
    assert text.count("325,000,000,000,000") == 4  # the opening, a tile, the totals, the periods


def test_it_is_light_in_a_dark_window():
    usual, planned = QApplication.palette(), priced_by_hand()
    light = poppler("pdftoppm", report(*planned), "-r", "20")
    QApplication.setPalette(QPalette(QColor(DARK.background)))
    try:
        assert poppler("pdftoppm", report(*planned), "-r", "20") == light
        assert current_palette() is DARK
    finally:
        QApplication.setPalette(usual)
