"""Whatever takes the plan on show also takes a best effort, or says why not."""

from dataclasses import replace

import pytest
from PySide6.QtWidgets import QFileDialog

from promolot.model.changes import is_agreed
from promolot.model.result import Status
from promolot_gui.features.infeasible.banner import Banner
from promolot_gui.features.plan.headline import Headline
from promolot_gui.features.sensitivity.stress_view import StressView
from promolot_gui.features.weekly.dialogs import AgreeDialog, NextWeekDialog
from tests.support.cases import level_of, scenario_of
from tests.support.editing import choose, turn_to
from tests.support.soft_drinks import DRINKS

ONE = scenario_of(
    baseline=[100] * 4,
    price=10,
    capacity=[120, 0, 120, 300],
    fixed_production=[150, None, None, None],
    pinned=[None, None, None, "Flyer"],
    levels=[level_of("Flyer", 50, cost=100)],
    rules={"budget": 50},
)
MANY = replace(DRINKS, lines=(replace(DRINKS.lines[0], capacity=(12, 0, 0, 20)), DRINKS.lines[1]))


@pytest.fixture(params=[ONE, MANY], ids=["one", "many"])
def short(request, open_window, wait_for_plan):
    window = open_window(request.param)
    assert wait_for_plan(window).status is Status.BEST_EFFORT
    return window


def test_the_plan_stays_on_show_and_each_tab_works_or_says_why_not(short, open_tab, settle):
    headline, banner = short.findChild(Headline), short.findChild(Banner)
    assert headline.profit_card.caption.text() == "Profit · Best effort"
    assert headline.exceptions.isVisible()
    assert (banner.isVisible(), banner.rows, banner.caption.isVisible()) == (True, [], False)
    assert turn_to(short, "Table").figures.isVisible()
    assert "keeps every rule" in open_tab(short, "What if").summary.text()
    assert "keeps every rule" in open_tab(short, "Compare").summary.text()
    pages = open_tab(short, "Sensitivity")
    pages.choose(stress := short.findChild(StressView))
    settle(short)
    assert stress.figures.model().rowCount() == 3
    choose(short, "Keep this plan as a reference")
    assert "best effort" in open_tab(short, "Side by side").current.summary.text()


def test_it_is_exported_agreed_and_moved_on(short, settle, wait_for_plan, monkeypatch, tmp_path):
    for item, name in (("Export plan to Excel", "a.xlsx"), ("Export report as PDF", "a.pdf")):
        path = tmp_path / name
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, to=path: (str(to), ""))
        choose(short, item + "…")
        settle(short)
        assert path.exists()
    document = short.workspace.document
    choose(short, "Agree this plan…")
    short.findChild(AgreeDialog).accept()
    assert is_agreed(document.portfolio)
    assert wait_for_plan(short).best
    second = document.portfolio.labels[1]
    choose(short, "Next week…")
    settle(short)
    short.findChild(NextWeekDialog).confirm.click()
    assert document.portfolio.labels[0] == second
    assert wait_for_plan(short).best
    settle(short)
