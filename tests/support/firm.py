"""A forgiving portfolio with its rules made firm again."""


def firm(portfolio):
    blank = dict.fromkeys(["safety_stock_penalty", "lost_sale_penalty", "waste_cost"])
    return portfolio.with_each(
        lambda each: each.with_periods(backlog_cost=None).with_plant(**blank, value_stock=False)
    )
