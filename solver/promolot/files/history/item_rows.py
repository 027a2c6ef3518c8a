"""Putting together the rows of one item and period, such as those of several stores."""

from collections.abc import Sequence

import numpy as np

from promolot.model.arrays import Flags, Floats


class ItemRows:
    def __init__(self, periods: Sequence[Sequence[int]]) -> None:
        self.positions = np.array([at for each in periods for at in each], dtype=np.int64)
        self.counts = np.array([len(each) for each in periods])
        self._periods = np.repeat(np.arange(len(periods)), self.counts)

    @property
    def in_table_order(self) -> tuple[int, ...]:
        return tuple(dict.fromkeys(self._periods[np.argsort(self.positions)].tolist()))

    def total(self, values: Floats, is_given: Flags) -> Floats:
        """Not known if a part is not."""
        added = self._added(np.where(is_given, values, 0)[self.positions])
        return np.where(self._added(is_given[self.positions]), added, np.nan)

    def mean(self, values: Floats) -> Floats:
        """Not weighted by sales, or a held-out period's price would tell of its sales."""
        own = values[self.positions]
        known = self._added(~np.isnan(own))
        return self._added(np.nan_to_num(own)) / np.where(known, known, np.nan)

    def _added(self, values: Floats | Flags) -> Floats:
        return np.bincount(self._periods, values, len(self.counts)).astype(np.float64)
