"""A line of two invented drinks, and the tables that a planner would export for it each week."""

from dataclasses import replace

from promolot import import_table
from promolot.model.level import CurveLift, Level

FLYER = Level(name="Flyer", cost=100, lift=CurveLift(unit="percent", curve=(50,)))


def write_forecast(path, first_week, **demands):
    """Each demand is split between two depots, beside a key figure that is not wanted."""
    rows = ["Item,Depot,Key figure,Week,Forecast"]
    for item, figures in demands.items():
        for week, figure in enumerate(figures, first_week):
            rows += [f"{item},{depot},Final,2027-W{week:02},{figure / 2}" for depot in "NS"]
            rows.append(f"{item},N,Statistical,2027-W{week:02},1")
    path.write_text("\n".join(rows))
    return path


def imported_line(path):
    """One flyer for each, which pays best in its week of highest demand."""
    write_forecast(path, 1, Lemon=[100, 100, 120, 100], Peach=[50, 50, 50, 60])
    line = import_table(path, all_items=True, sums="Depot", where={"Key figure": "Final"}).scenario
    products = tuple(
        replace(each, levels=(FLYER,))
        .with_periods(price=10, holding_cost=1)
        .with_rules(max_promotions=1)
        for each in line.products
    )
    return replace(line, products=products)
