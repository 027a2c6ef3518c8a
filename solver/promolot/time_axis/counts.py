"""Labels that only count, such as 7 or "Sprint 7", and labels that only seem to tell time."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from promolot.time_axis.stamps import Stamp
from promolot.time_axis.tokens import split
from promolot.time_axis.words import PARTS, Unit, folded

Stamps = list[Stamp | None]
_OFFSET = re.compile(r"[^\W\d]* ?\+ ?\d+|-\d+")
_ROUNDS = (7, 13, 28, 29, 30, 31)
"""Days of a week or a month, and a firm's thirteen periods."""


def are_only_names(labels: Sequence[str], stamps: Stamps) -> bool:
    """Such as M+1, "Early Jan" beside "Late Jan", and 30, 31, 1, 2. The table has their order."""
    if any(map(_OFFSET.fullmatch, labels)):
        return True
    parts: dict[Stamp, set[str]] = {}
    for label, stamp in zip(labels, stamps, strict=True):
        if stamp and stamp.unit is not Unit.DAY:
            own = {folded(token) for token in split(label).tokens} & PARTS
            own -= {"a", "b"} if stamp.unit is Unit.MONTH else set()  # actual and budget
            if own != parts.setdefault(stamp, own):
                return True
    counts = [s.number for s in stamps if s and s.unit is Unit.COUNT and s.year is None]
    jumps = {(a, b) for a, b in pairwise(counts) if b != a + 1}
    return bool(jumps) and all(a in _ROUNDS and b == 1 for a, b in jumps)


def counted(labels: Sequence[str], stamps: Stamps, hint: Unit | None) -> Stamps:
    """Plain numbers are what their header says, or weeks or months if they start again so.

    Those that are not in the words of most, such as "Lot 7" among "Sprint 1", are names.
    """
    plain = {
        at: (stamp.number, tuple(map(str.casefold, split(labels[at]).other_words)))
        for at, stamp in enumerate(stamps)
        if stamp and stamp.unit is Unit.COUNT and stamp.year is None
    }
    if not plain:
        return stamps
    [(usual, count)] = Counter(words for _, words in plain.values()).most_common(1)
    numbers = [number for number, words in plain.values() if words == usual]
    unit: Unit = hint if hint in (Unit.WEEK, Unit.MONTH, Unit.QUARTER) else Unit.COUNT
    turns = any(abs(a - b) > max(numbers) / 2 for a, b in pairwise(numbers))
    if unit is Unit.COUNT and turns and min(numbers) < 4 and numbers != sorted(numbers):
        unit = {12: Unit.MONTH, 52: Unit.WEEK, 53: Unit.WEEK}.get(max(numbers), unit)
        is_shuffled = sorted(numbers) == list(range(1, len(numbers) + 1))
        if is_shuffled and sum(a > b for a, b in pairwise(numbers)) > 1:
            unit = Unit.COUNT
    is_stray = count < 2 < len(labels) or (unit is Unit.COUNT and 2 * count <= len(labels))

    def read(at: int, stamp: Stamp) -> Stamp | None:
        return None if is_stray or plain[at][1] != usual else replace(stamp, unit=unit)

    return [read(at, s) if s and at in plain else s for at, s in enumerate(stamps)]
