from promolot import evaluate_calendar
from tests.support.cases import level_of, scenario_of


def pinned(*pins, **rules):
    flyer = level_of("Flyer", 10, cost=[30, 500, 40])
    return scenario_of(pinned=list(pins), price=10, levels=[flyer], rules=rules)


def test_the_pins_and_no_others_stand_beside_an_optimum_free_of_them():
    evaluation = evaluate_calendar(pinned(None, "Flyer", None))
    assert (evaluation.own.plan.promotion, evaluation.own.profit) == ((None, "Flyer", None), -400)
    assert evaluation.best.plan.promotion == ("Flyer", None, "Flyer")


def test_a_calendar_that_breaks_a_rule_has_no_plan_but_the_optimum_still_does():
    evaluation = evaluate_calendar(pinned("Flyer", "Flyer", None, budget=100))
    assert evaluation.own.status == "infeasible"
    assert evaluation.best.profit == 130
