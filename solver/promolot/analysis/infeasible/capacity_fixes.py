"""More capacity, for a line or for a product's own: where it falls short, or in every period."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from promolot.analysis.infeasible.faults import Overload
from promolot.analysis.infeasible.fix import Fix, Trouble, is_large, with_values
from promolot.analysis.infeasible.lot_fixes import release
from promolot.analysis.infeasible.lots import (
    hours_on_offer,
    possible_lots,
)
from promolot.analysis.infeasible.obstacle import follow
from promolot.analysis.infeasible.top_ups import (
    lacking,
    line_top_ups,
    own_top_ups,
    top_up_everywhere,
)
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.fields import quote
from promolot.model.line import Line
from promolot.model.text import number, tr, tr_count

_Addition = Callable[[Trouble, Line | None], Fix | None]
"""With no line, to the product's own capacity."""


def oversized_lot_fixes(trouble: Trouble) -> Iterator[Fix]:
    """For fixed lots over a product's own capacity."""
    product, fixed = trouble.product, trouble.product.periods.fixed_production
    lots = possible_lots(product, hours_on_offer(product.periods))
    if oversized := [t for t, sizes in enumerate(lots) if not sizes]:
        additions = {t: lacking(product, t, fixed[t] or 0.0) for t in oversized}
        yield _where_short(trouble, None, additions)
        yield release(trouble, oversized)


def capacity_fixes(trouble: Trouble) -> Iterator[Fix]:
    # For a large portfolio the second is quicker to find, and often asks for fewer hours in all.
    kinds = (_add_where_short, _add_everywhere)[:: -1 if is_large(trouble.portfolio) else 1]
    for add in kinds if trouble.product.line else ():
        if fix := add(trouble, trouble.portfolio.line(trouble.product.line or "")):
            yield _for_other_lines_too(trouble, fix, add)
    yield from filter(None, (add(trouble, None) for add in kinds))


def _for_other_lines_too(trouble: Trouble, fix: Fix, add: _Addition) -> Fix:
    """Several lines are often short at once, and each then gets the same kind of addition."""
    for _ in trouble.portfolio.lines[1:]:
        obstacle = follow(fix.portfolio, trouble.obstacle.calendars, trouble.monitor)
        fault = obstacle.fault
        if not (isinstance(fault, Overload) and fault.line and fault.line != trouble.product.line):
            break
        product, line = fix.portfolio.product(fault.products[0]), fix.portfolio.line(fault.line)
        rest = replace(trouble, portfolio=fix.portfolio, obstacle=obstacle, product=product)
        if (more := add(rest, line)) is None:
            break
        fix = Fix(f"{fix.description} {more.description}", more.portfolio)
    return fix


def _add_where_short(trouble: Trouble, line: Line | None) -> Fix | None:
    if not (top_ups := line_top_ups(trouble, line) if line else own_top_ups(trouble)):
        return None
    first = _where_short(trouble, line, dict([min(top_ups.items())]))
    return first if trouble.is_cleared_by(first.portfolio) else _where_short(trouble, line, top_ups)


def _add_everywhere(trouble: Trouble, line: Line | None) -> Fix | None:
    plant = trouble.product.plant
    working = [t for t, hours in enumerate((line or trouble.product.periods).capacity) if hours]

    def everywhere(hours: float) -> Fix:
        amount = trouble.portfolio.units.of_capacity(number(hours))
        description = tr("Add {amount} in every working period.", amount=amount)
        return _more(trouble, line, dict.fromkeys(working, hours), description)

    if len(working) < 2:
        return None
    if line and is_large(trouble.portfolio):
        hours = top_up_everywhere(trouble, line)
    else:
        lacked = sum((line_top_ups(trouble, line) if line else own_top_ups(trouble)).values())
        ample = lacked + plant.capacity_usage * plant.min_lot + plant.setup_time
        hours = trouble.least(lambda more: everywhere(more).portfolio, ample) if lacked else None
    return everywhere(hours) if hours else None


def _where_short(trouble: Trouble, line: Line | None, additions: Mapping[int, float]) -> Fix:
    description = tr_count(
        "Add {amount} in {period}.",
        "Add {amount} in all, over the {count} periods that fall short from {period} on.",
        len(additions),
        amount=trouble.portfolio.units.of_capacity(number(sum(additions.values()))),
        period=trouble.portfolio.labels[min(additions)],
    )
    return _more(trouble, line, additions, description)


def _more(
    trouble: Trouble, line: Line | None, additions: Mapping[int, float], description: str
) -> Fix:
    portfolio, before = trouble.portfolio, (line or trouble.product.periods).capacity
    raised = {t: min((before[t] or 0.0) + more, MAX_MAGNITUDE) for t, more in additions.items()}
    if line is None:
        return trouble.fix(description, with_values(trouble.product, "capacity", raised))
    larger = replace(line, capacity=tuple(raised.get(t, old) for t, old in enumerate(before)))
    lines = tuple(larger if each is line else each for each in portfolio.lines)
    description = tr("Line {line}: {text}", line=quote(line.name), text=description)
    return Fix(description, replace(portfolio, lines=lines))
