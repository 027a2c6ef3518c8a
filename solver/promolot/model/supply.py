"""When units join the stock, how long they may stay in it, and what they are worth there."""

import numpy as np

from promolot.model.arrays import Floats
from promolot.model.scenario import Scenario


def arrivals(scenario: Scenario, lots: Floats) -> Floats:
    """What joins the stock in each period: earlier lots, after the lead time, and receipts."""
    return _delayed(lots, scenario.plant.lead_time) + scenario.periods.receipts


def opening_stock_due(scenario: Scenario) -> Floats:
    """How much of the opening stock must have been sold by the end of each period."""
    plant = scenario.plant
    if plant.shelf_life is None:
        return np.zeros(scenario.horizon)
    due: Floats = np.minimum(np.cumsum(scenario.periods.expiring), plant.opening_stock)
    due[plant.shelf_life - 1 :] = plant.opening_stock
    return due


def still_fresh(scenario: Scenario, lots: Floats) -> Floats:
    """The most stock at the end of each period that is within its shelf life."""
    joined = np.cumsum(arrivals(scenario, lots))
    expired = _delayed(joined, scenario.plant.shelf_life or scenario.horizon)
    return joined - expired + (scenario.plant.opening_stock - opening_stock_due(scenario))


def stock_value(scenario: Scenario) -> float:
    """What a unit in stock counts for. At more than a lot costs, making stock would earn money."""
    return min(scenario.periods.unit_cost) if scenario.plant.value_stock else 0.0


def unsold_refund(scenario: Scenario) -> float:
    """What a unit gives back if it is still owed after the last period, so is never sold."""
    return max(*scenario.periods.price, stock_value(scenario))


def _delayed(values: Floats, periods: int) -> Floats:
    return np.concatenate([np.zeros(min(periods, len(values))), values])[: len(values)]
