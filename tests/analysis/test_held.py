from dataclasses import replace

import pytest

from promolot import (
    Limit,
    MoreCapacity,
    NoStart,
    ScenarioError,
    Start,
    solve,
    solve_changed,
    what_if,
)
from promolot.model.portfolio_plan import price_portfolio
from promolot.model.rules import Agreed
from tests.support.cases import close_to, read_cases
from tests.support.soft_drinks import DRINKS


def without_rivals(portfolio):
    products = (
        replace(each, levels=tuple(replace(level, takes_from={}) for level in each.levels))
        for each in portfolio.products
    )
    return replace(portfolio, products=tuple(products))


def with_others_fixed(portfolio, result, name, change):
    """The question put to the whole portfolio's solver, which knows nothing of leftovers."""
    for product in portfolio.products:
        plan = result.plans[product.name]
        if product.name != name:
            frozen = Agreed(starts=plan.promotion, frozen=portfolio.horizon)
            held = product.with_periods(fixed_production=plan.production).with_rules(agreed=frozen)
            portfolio = portfolio.with_product(held)
    product = portfolio.product(name)
    return portfolio.with_product(product.with_period(change.period, pinned=change.level))


def solved_cases(count, is_wanted):
    cases = (case for case in read_cases("portfolios") if case.expected["integrated"] is not None)
    wanted = [case.scenario for case in cases if case.scenario.products[0].levels]
    return [each for each in wanted if is_wanted(each)][:count]


def has_one_budget_period(portfolio):
    is_split = (limit.on.is_a_total and (limit.first or limit.last) for limit in portfolio.limits)
    may_lose = (each.plant.lost_sale_penalty is not None for each in portfolio.products[1:])
    return not any(is_split) and not any(may_lose)


@pytest.mark.parametrize("portfolio", solved_cases(5, has_one_budget_period), ids=lambda p: p.name)
def test_a_start_costs_what_the_whole_model_says_with_the_others_fixed(portfolio):
    portfolio = without_rivals(portfolio)
    product, result = portfolio.products[0], solve(portfolio)
    found = what_if(portfolio, product=product.name, result=result)
    assert found.is_complete
    for period in (t for t in range(0, portfolio.horizon, 2) if not product.periods.pinned[t]):
        change = Start(period, product.levels[0].name)
        profit = solve(with_others_fixed(portfolio, result, product.name, change)).profit
        gain = found.answers[change]
        assert profit == close_to(None if gain is None else result.profit + gain)


@pytest.mark.parametrize("portfolio", solved_cases(7, lambda p: p.limits), ids=lambda p: p.name)
def test_the_plan_behind_each_answer_earns_it_and_fits_beside_the_others(portfolio):
    name, result = portfolio.products[0].name, solve(portfolio)
    found = what_if(portfolio, product=name, result=result)
    assert found.is_complete
    for change, gain in found.answers.items():
        other = solve_changed(portfolio, change, product=name, result=result)
        if gain is None:
            assert other.diagnosis.message
            continue
        assert found.held.value(other.plan) == close_to(found.held.value(found.best.plan) + gain)
        if not isinstance(change, MoreCapacity) and not found.held.takes_from_others:
            price_portfolio(portfolio, {**result.plans, name: other.plan})


def test_what_a_promotion_takes_from_a_rival_counts_against_it():
    roomy = replace(
        DRINKS, limits=(), lines=tuple(replace(each, capacity=99) for each in DRINKS.lines)
    )
    alone, rival = (
        what_if(each, product="Lemon").answers[NoStart(3)]
        for each in (without_rivals(roomy), roomy)
    )
    assert rival - alone == pytest.approx(0.12 * 700 * 12)


def test_what_a_rival_has_on_order_cannot_be_taken():
    ordered = DRINKS.with_product(DRINKS.product("Peach").with_periods(orders=700))
    assert not what_if(ordered, product="Lemon").held.takes_from_others


def test_in_a_best_effort_only_a_product_that_breaks_a_rule_has_no_answers():
    result = solve(DRINKS)
    short = result.plans | {"Lemon": replace(result.plans["Lemon"], production=(0,) * 4)}
    result = replace(result, best=price_portfolio(DRINKS, short, checks=False))
    assert what_if(DRINKS, product="Cola", result=result).is_complete
    found = what_if(DRINKS, product="Lemon", result=result)
    assert (found.answers, "breaks a rule" in found.best.note) == ({}, True)
    assert solve_changed(DRINKS, NoStart(0), product="Lemon", result=result).best is None


def test_a_shared_limit_in_the_way_is_named_and_budget_periods_are_told():
    tight = replace(DRINKS, limits=(Limit(name="Spring", on="spend", most=300, first=2, last=3),))
    found = what_if(tight, product="Lemon")
    assert found.answers[Start(2, "Flyer")] is None
    assert "within a budget period" in " ".join(found.held.conditions())
    message = solve_changed(tight, Start(2, "Flyer"), product="Lemon").diagnosis.message
    assert 'The limit "Spring" allows €300' in message


def test_extra_capacity_is_adopted_by_the_line():
    found = what_if(DRINKS, product="Lemon", capacity_step=4)
    edited = found.held.adopt(MoreCapacity(1, 4), found.best.plan)
    assert edited.line("PET").capacity == (24, 34, 0, 20)


@pytest.mark.parametrize("name", [None, "Lime"])
def test_a_portfolio_needs_one_of_its_products_named(name):
    with pytest.raises(ScenarioError, match="product: must name one of: Lemon, Peach, Cola"):
        what_if(DRINKS, product=name)
