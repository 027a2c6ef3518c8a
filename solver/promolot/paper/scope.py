"""Which scenarios the paper's procedures can take."""

from collections.abc import Iterator

from promolot.model.fields import fields_of
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.rules import Agreed, Rules, Running
from promolot.model.scenario import Scenario
from promolot.model.text import tr

# Listing what is covered, and not the rest, keeps a field that is added later from being ignored.
_COVERED = {
    "label",
    "baseline",
    "price",
    "unit_cost",
    "setup_cost",
    "holding_cost",
    "capacity",
    "overtime_cost",  # idle without overtime capacity
    "capacity_usage",
    "opening_stock",
    "space",  # idle without a warehouse to share
    "expiring",  # idle without a shelf life
}


def unsupported(portfolio: Portfolio) -> str | None:
    """A sentence on what the paper's method cannot handle here, or None if it can do it all.

    Every system has the same scope: marketing on margin only gives a unit another value.
    """
    if not portfolio.is_single:
        return tr("The paper's method plans one product alone. The exact method plans many.")
    features = ", ".join(map(tr, _features_beyond_the_paper(portfolio.products[0])))
    if not features:
        return None
    return tr(
        "The paper's method cannot handle this scenario's use of: {features}. "
        "The exact method can.",
        features=features,
    )


def _features_beyond_the_paper(scenario: Scenario) -> Iterator[str]:
    for name, field in fields_of(Periods).items():
        column = getattr(scenario.periods, name)
        if name not in _COVERED and any(value != field.default for value in column):
            yield field.title
    for kind, part in ((Plant, scenario.plant), (Rules, scenario.rules)):
        for name, field in fields_of(kind).items():
            if name not in _COVERED and getattr(part, name) != field.default:
                yield field.title
    if scenario.rules.running:
        yield fields_of(Running)["level"].title
    if scenario.rules.agreed:
        yield fields_of(Agreed)["starts"].title
