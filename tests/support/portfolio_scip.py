"""The best profit of a small portfolio by SCIP, which picks one of each product's calendars."""

from pyscipopt import SCIP_PARAMSETTING, Model, quicksum

from tests.support.portfolio_calendars import at, options_of, periods_under

_PLENTY = 200  # units: more than a small portfolio makes or sells in a period


def best_by_scip(file):
    """None if there is no plan."""
    model, horizon = Model(), len(file["periods"]["label"])
    model.hideOutput()
    model.setParam("numerics/feastol", 1e-8)
    model.setSeparating(SCIP_PARAMSETTING.OFF)  # both take longer than the search
    model.setHeuristics(SCIP_PARAMSETTING.OFF)
    choices = {
        product["name"]: [(model.addVar(vtype="B"), each) for each in options_of(product, horizon)]
        for product in file["products"]
    }
    if not all(choices.values()):
        return None
    profit, loads, stocks = 0, [0] * horizon, {}
    for product in file["products"]:
        revenue, sales = _add_sales(model, product, choices, horizon)
        cost, own_loads, stocks[product["name"]] = _add_plant(model, product, sales)
        profit += revenue - cost
        if "line" in product:
            loads = [load + own for load, own in zip(loads, own_loads, strict=True)]
    profit -= _add_capacity(model, file["lines"][0], loads)
    for limit in file["limits"]:
        for periods in periods_under(limit):
            cells = [(name, t) for name in limit["products"] for t in periods]
            if limit["on"] == "stock":
                use = quicksum(stocks[name][t] for name, t in cells)
            else:
                use = quicksum(
                    z * int(o.use(limit["on"])[t]) for n, t in cells for z, o in choices[n]
                )
            model.addCons(use + model.addVar() == limit["most"])
    model.setObjective(profit, "maximize")
    model.optimize()
    assert model.getStatus() in ("optimal", "infeasible")
    return model.getObjVal() if model.getStatus() == "optimal" else None


def _add_sales(model, product, choices, horizon):
    own, penalty = choices[product["name"]], product["plant"].get("lost_sale_penalty")
    model.addCons(quicksum(z for z, _ in own) == 1)
    revenue, sales = -quicksum(z * (sum(o.spend) + o.change_cost) for z, o in own), []
    for t in range(horizon):
        everyone = [choice for each in choices.values() for choice in each]
        percent = quicksum(z * o.percent_taken(product["name"], t) for z, o in everyone)
        lost = model.addVar(ub=0 if penalty is None else None)
        sold = {price: model.addVar() for price in sorted({o.price[t] for _, o in own})}
        for price, units in sold.items():
            model.addCons(units <= _PLENTY * quicksum(z for z, o in own if o.price[t] == price))
            revenue += price * units
        sales.append(quicksum(sold.values()))
        taken = product["periods"]["baseline"][t] / 100 * percent
        model.addCons(sales[-1] + lost + taken == quicksum(z * o.demand[t] for z, o in own))
        revenue -= (penalty or 0) * lost
    return revenue, sales


def _add_plant(model, product, sales):
    periods, plant = product["periods"], product["plant"]
    stock, cost, lots, loads, spaces = plant["opening_stock"], 0, [], [], []
    joined = [stock]
    for t, sold in enumerate(sales):
        lot, setup = model.addVar(), model.addVar(vtype="B")
        if (fixed := at(periods, "fixed_production", t, None)) is not None:
            model.addCons(lot == fixed)
            model.addCons(setup == int(fixed > 0))
        else:
            model.addCons(lot <= _PLENTY * setup)
            model.addCons(lot >= plant.get("min_lot", 0) * setup)
            if "lot_multiple" in plant:
                model.addCons(lot == plant["lot_multiple"] * model.addVar(vtype="I"))
        lots.append(lot)
        made = t - plant["lead_time"]
        joined.append((lots[made] if made >= 0 else 0) + at(periods, "receipts", t))
        before, stock = stock, model.addVar()
        under = model.addVar(ub=None if "safety_stock_penalty" in plant else 0)
        model.addCons(stock == before + joined[-1] - sold)
        model.addCons(stock + under >= at(periods, "safety_stock", t))
        if "shelf_life" in plant:
            model.addCons(stock <= quicksum(joined[-plant["shelf_life"] :]))
        cost += periods["unit_cost"][t] * lot + periods["setup_cost"][t] * setup
        cost += periods["holding_cost"] * stock + plant.get("safety_stock_penalty", 0) * under
        loads.append(plant["capacity_usage"] * lot + plant["setup_time"] * setup)
        spaces.append(plant["space"] * stock)
    return cost + _add_capacity(model, periods, loads), loads, spaces


def _add_capacity(model, maker, loads):
    cost = 0
    for t, load in enumerate(loads if "capacity" in maker else ()):
        overtime = model.addVar(ub=at(maker, "overtime_capacity", t))
        model.addCons(load - overtime <= at(maker, "capacity", t))
        cost += at(maker, "overtime_cost", t) * overtime
    return cost
