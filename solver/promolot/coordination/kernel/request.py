"""What a product is asked to plan, and the dice that vary its answer."""

import numpy as np

from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.tariff import Tariff
from promolot.exact.kernel.buffers import integers

MODULUS = 2**31 - 1


class Request:
    """Lots are free from `first` to before `last`, and starts from `open_from` to `open_until`.

    `noise` is the most by which the cost of each start and setup is misjudged. Under `sheds` the
    product chooses what rivals take from it. One that `is_choosy` tries only its present starts and
    the `promising` ones, and the two `unwanted` are periods in which it must drop what it has.

    The effort is `pieces` and `width`, as in an exact search. The answer leaves in `bound` a cost
    that no plan undercuts at that tariff.
    """

    def __init__(self, draft: Draft, tariff: Tariff, seed: int = 0) -> None:
        self.draft, self.tariff = draft, tariff
        self.first = self.open_from = 0
        self.last = self.open_until = np.shape(draft.lot)[1]
        self.noise = self.bound = 0.0
        self.sheds = False
        self.pieces, self.width = 2, 4
        self.work = 0
        self.unwanted_start = self.unwanted_lot = -1
        self.is_choosy = False
        self.promising = integers(np.zeros(1))
        self._dice = 1 + (seed * 2654435761 + 12345) % (MODULUS - 1)

    def chance(self) -> float:
        """From 0 to 1, by Lehmer's generator, which is the same on every machine."""
        self._dice = self._dice * 48271 % MODULUS
        return self._dice * (1.0 / MODULUS)

    def pick(self, count: int) -> int:
        self.chance()
        return self._dice * count // MODULUS

    def error(self) -> float:
        return self.noise * (self.chance() - self.chance()) if self.noise > 0 else 0.0
