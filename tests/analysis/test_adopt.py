from promolot import solve, solve_changed
from promolot.model.questions import MoreCapacity, NoStart, Start, adopt
from tests.support.cases import close_to
from tests.support.random_scenarios import random_scenario


def test_an_adopted_alternative_earns_what_its_plan_promised():
    adopted, declined = set(), set()
    for seed in range(25):
        scenario = random_scenario(seed, 5)
        starts = [Start(2, level.name) for level in scenario.levels]
        for change in [*starts, NoStart(1), NoStart(3), MoreCapacity(2, 25)]:
            if plan := solve_changed(scenario, change).plan:
                edited = adopt(scenario, change, plan)
                (adopted if edited else declined).add(type(change))
                if edited:
                    assert solve(edited).profit == close_to(plan.profit), (seed, change)
    assert adopted == {Start, NoStart, MoreCapacity}
    assert NoStart in declined
