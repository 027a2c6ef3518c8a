"""`promolot fit --into`: the scenario with the fitted levels, and what a person should know."""

from argparse import Namespace
from collections.abc import Mapping

from promolot.cli.terminal import print_note
from promolot.fitting.apply import (
    choose_levels,
    describe_start,
    find_gap,
    gap_field,
    match_items,
    matching_level,
    mismatches,
    with_fits,
)
from promolot.fitting.dips import longest_dip
from promolot.fitting.fit import Fit
from promolot.model.errors import located
from promolot.model.fields import quote
from promolot.model.portfolio import Portfolio


def applied(portfolio: Portfolio, fits: Mapping[str, Fit], options: Namespace) -> Portfolio:
    history, gap = next(iter(fits.values())).history, None
    with located("--into"):
        matches = match_items(portfolio, fits)
    with located("--level"):
        choose_levels(fits, {}, options.level)
    with located("--cost"):
        choices = choose_levels(fits, dict(options.cost), options.level)
    if options.baseline:
        gap = (find_gap(history, portfolio.labels) if options.gap is None else options.gap) or 0
        with located("--gap"):
            gap_field(history).check(gap)
        print_note(describe_start(history, portfolio.labels, gap))
    changed, notes = with_fits(portfolio, fits, choices, gap)
    for item, position in matches.items():
        before, after = portfolio.products[position], changed.products[position]
        own = [
            f"{quote(level.name)} is left out, as it shows no lift"
            for level in fits[item].all_levels
            if not level.has_effect
            and (level.name in options.level if options.level else level in fits[item].levels)
        ]
        own += (
            f"{quote(level.name)} costs 0 for now. Give its cost with --cost LEVEL=AMOUNT"
            for level, cost in choices[item]
            if cost is None and not matching_level(before, level.name)
        )
        if (quiet := longest_dip(after)) > after.rules.min_gap:
            own.append(
                "a plan can dodge a dip by starting the next promotion on top of it. "
                f"To prevent that, set rules.min_gap to {quiet}"
            )
        notes += (f"{quote(item)}: {note}" if len(fits) > 1 else note for note in own)
    for note in (*notes, *mismatches(portfolio, fits, options.baseline)):
        print_note(note)
    return changed
