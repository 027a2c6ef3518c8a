"""A fit, for a person at a terminal."""

from collections.abc import Iterator

from promolot.cli.text_table import format_table, printable
from promolot.fitting.findings import describe_history, findings, signed
from promolot.fitting.fit import Fit, FittedLevel
from promolot.model.text import number


def describe_fit(fit: Fit) -> str:
    levels = [("Level", "Promotions", "Duration", "Discount", "Curve, %")]
    lifts = [("Level", "Age", "Lift, %", "95% interval", "Promotions", "")]
    for level in fit.levels:
        discount = "" if level.discount_percent is None else f"{number(level.discount_percent)}%"
        curve = " ".join(map(signed, level.curve))
        levels.append((level.name, number(level.promotions), str(level.duration), discount, curve))
        lifts += _lift_rows(level)
    remarks = (("Warning: " if each.is_warning else "") + each.text for each in findings(fit))
    return "\n\n".join(
        (
            "\n".join(map(printable, (describe_history(fit.history), *fit.history.notes))),
            format_table(levels, left=(0, 4)),
            format_table(lifts, left=(0, 5)),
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
