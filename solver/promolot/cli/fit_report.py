"""A fit, for a person at a terminal."""

from collections.abc import Iterator

from promolot.cli.terminal import format_table, printable
from promolot.fitting.findings import describe_history, findings, left_out_items, signed
from promolot.fitting.fit import Fit, RangeFit
from promolot.fitting.levels import FittedLevel
from promolot.model.text import number


def describe_range(fits: RangeFit) -> str:
    parts = [f"== {printable(name)}\n{describe_fit(fit)}" for name, fit in fits.products.items()]
    return "\n\n".join(
        [*parts, *(f"Warning: {printable(each.text)}" for each in left_out_items(fits))]
    )


def describe_fit(fit: Fit) -> str:
    levels = [("Level", "Promotions", "Duration", "Discount", "Curve, %", "")]
    lifts = [("Level", "Age", "Lift, %", "95% interval", "Promotions", "")]
    takes = [("Level", "Takes from", "% of its base demand", "95% interval")]
    for level in fit.all_levels:
        discount = "" if level.discount_percent is None else f"{number(level.discount_percent)}%"
        curve = " ".join(map(signed, level.curve))
        use = "" if level in fit.levels else "only with --level"
        levels.append(
            (level.name, number(level.promotions), str(level.duration), discount, curve, use)
        )
        lifts += _lift_rows(level)
        takes += (
            (level.name, name, signed(take.percent), f"{signed(take.low)} to {signed(take.high)}")
            for name, take in level.takes.items()
        )
    tables = ((levels, (0, 4, 5)), (lifts, (0, 5)), (takes, (0, 1)))
    remarks = (("Warning: " if each.is_warning else "") + each.text for each in findings(fit))
    return "\n\n".join(
        (
            "\n".join(map(printable, (describe_history(fit.history), *fit.history.notes))),
            *(format_table(rows, left=left) for rows, left in tables if len(rows) > 1),
            "\n".join(map(printable, remarks)),
        )
    ).replace("−", "-")  # not every console has a true minus sign


def _lift_rows(level: FittedLevel) -> Iterator[tuple[str, str, str, str, str, str]]:
    for lift in level.lifts:
        yield (
            level.name,
            str(lift.age),
            signed(lift.percent),
            f"{signed(lift.low)} to {signed(lift.high)}",
            number(lift.promotions),
            "" if lift.is_kept else "left out: may be noise",
        )
