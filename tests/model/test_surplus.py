from promolot.model.plan import price_plan
from promolot.model.surplus import without_surplus
from tests.support.cases import scenario_of


def test_a_write_off_waits_until_no_customer_does():
    plant = {"opening_stock": 15, "waste_cost": 0}
    scenario = scenario_of(baseline=10, receipts=[0, 30], backlog_cost=0, plant=plant)
    plan = price_plan(scenario, (None, None), [0, 0], waste=[25, 0])
    assert plan.backlog == (20, 0)
    assert list(without_surplus(scenario, plan).waste) == [5, 20]
