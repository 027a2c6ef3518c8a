"""A plan's profit added up period by period, apart from the code under test."""


def profit_of_periods(portfolio, plan, count):
    """Of the first `count`."""
    own = sum(_earned(p, plan.plans[p.name], t) for p in portfolio.products for t in range(count))
    return own - sum(
        line.overtime_cost[t] * plan.lines[line.name].overtime[t]
        for line in portfolio.lines
        for t in range(count)
    )


def _earned(product, plan, t):
    periods, plant, agreed = product.periods, product.plant, product.rules.agreed
    is_changed = agreed and t < len(agreed.starts) and agreed.starts[t] != plan.promotion[t]
    return (
        plan.price[t] * (plan.demand[t] - plan.lost[t])
        - (product.level(plan.promotion[t]).cost[t] if plan.promotion[t] else 0)
        - periods.setup_cost[t] * (plan.production[t] > 0)
        - periods.unit_cost[t] * plan.production[t]
        - periods.holding_cost[t] * plan.stock[t]
        - periods.overtime_cost[t] * plan.overtime[t]
        - (plant.lost_sale_penalty or 0) * plan.lost[t]
        - (plant.safety_stock_penalty or 0) * max(periods.safety_stock[t] - plan.stock[t], 0)
        - (agreed.change_cost if is_changed else 0)
    )
