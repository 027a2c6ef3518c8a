import pytest

from promolot.editing.lines import remove_lines
from promolot.editing.structure import blank_scenario
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot_gui.features.inputs.next_step import Lack, NextStep, lacks
from promolot_gui.features.inputs.promotions_tab import PromotionsTab
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_resources.examples import EXAMPLES
from tests.support.cases import level_of, scenario_of
from tests.support.firm import firm
from tests.support.soft_drinks import DRINKS


@pytest.mark.parametrize(
    ("scenario", "lack"),
    [
        (blank_scenario(), Lack.DEMAND),
        (scenario_of(baseline=[5]), Lack.PRICE_AND_COSTS),
        (scenario_of(baseline=[5], price=2), Lack.COSTS),
        (scenario_of(baseline=[5], unit_cost=1, levels=[level_of("Flyer", 5)]), Lack.PRICE),
        (scenario_of(baseline=[5], price=2, unit_cost=1), Lack.PROMOTIONS),
        (
            scenario_of(baseline=[5], price=2, unit_cost=1, levels=[level_of("Flyer", 5, cost=0)]),
            Lack.PROMOTION_COST,
        ),
        (remove_lines(DRINKS, ["PET", "Can"]), Lack.CAPACITY),
        *((example.load(), None) for example in EXAMPLES.values()),
    ],
)
def test_the_first_thing_that_a_scenario_lacks(scenario, lack):
    assert next(iter(lacks(portfolio_of(scenario))), None) is lack


def test_a_plain_forecast_leads_to_price_and_costs_and_on_to_promotions(
    window, document, monkeypatch
):
    def answer(dialog):
        for name, text in (("price", "9.5"), ("unit_cost", "6"), ("setup_cost", "2,000")):
            dialog.entries[name].setText(text)
        dialog.accept()

    monkeypatch.setattr(FormDialog, "exec", answer)
    step = window.findChild(NextStep)
    assert not step.isVisible()
    document.replace(portfolio_of(forecast := scenario_of(baseline=[5, 6], capacity=[20, 0])))
    assert step.isVisible()
    step.go.click()
    assert as_written(firm(document.portfolio)) == forecast.with_periods(
        price=9.5, unit_cost=6, setup_cost=2000
    )
    assert document.undo_stack.count() == 1
    step.go.click()
    assert window.findChild(PromotionsTab).add_button.hasFocus()


def test_a_hidden_hint_stays_away_until_another_scenario_is_opened(window, document):
    step = window.findChild(NextStep)
    document.replace(portfolio_of(forecast := scenario_of(baseline=[5])))
    step.dismiss.click()
    document.edit(portfolio_of(forecast.with_periods(baseline=7)), "")
    assert not step.isVisible()
    document.replace(portfolio_of(forecast))
    assert step.isVisible()
