"""A lower bound on a function with fewer pieces.

Kept whole, cost-to-go functions multiply their pieces with the horizon, nearly all at stocks that
no good plan holds. On the mirrored axis those are the first pieces, and those of a deep backlog.
"""

from promolot.exact.kernel.pieces import Pieces

NARROW = 1e-6  # an edge of the hull this short, relative to its place, has no reliable slope


class Hull:
    def __init__(self, pieces: Pieces) -> None:
        self._pieces = pieces
        self._base = 0

    def coarsen(self, f: int, exact_pieces: int) -> int:
        """So many pieces of the lowest stock stay as they are, and a few of the least backlog."""
        first, end = self._pieces.first(f), self._pieces.end(f)
        owed = end
        while owed > first and self._pieces.low[owed - 1] > self._pieces.tolerance:
            owed -= 1
        deep = min(owed + exact_pieces // 4, end)
        if end - deep < 2:
            return self._coarsen_first(f, exact_pieces + end - owed)
        near = self._coarsen_first(self._pieces.run(first, deep), exact_pieces + deep - owed)
        far = self._pieces.mirror(self._pieces.run(deep, end))
        return self._pieces.envelope(near, self._pieces.mirror(self._coarsen_first(far, 0)))

    def _coarsen_first(self, f: int, exact_pieces: int) -> int:
        """The last pieces as they are, and a few tangents to the convex hull of the others."""
        first, end = self._pieces.first(f), self._pieces.end(f)
        split = end - exact_pieces
        if split - first < 2:
            return f
        self._pieces.open(2 * (split - first))
        self._base = self._pieces.top
        for piece in range(first, split):
            low, high = self._pieces.low[piece], self._pieces.high[piece]
            intercept, slope = self._pieces.intercept[piece], self._pieces.slope[piece]
            self._add_corner(low, intercept + slope * low)
            self._add_corner(high, intercept + slope * high)
        corners_end = self._pieces.top
        self._pieces.open(corners_end - self._base + exact_pieces)
        self._emit_tangents(self._base, corners_end)
        for piece in range(split, end):
            self._pieces.append(
                self._pieces.low[piece],
                self._pieces.high[piece],
                self._pieces.intercept[piece],
                self._pieces.slope[piece],
            )
        return self._pieces.close()

    def _add_corner(self, x: float, value: float) -> None:
        """One step of Andrew's monotone chain. A corner is a `low` and an `intercept`."""
        top = self._pieces.top
        if top > self._base and x <= self._pieces.low[top - 1]:
            if value >= self._pieces.intercept[top - 1]:
                return
            top -= 1
        while top - self._base >= 2:
            from_x, from_value = self._pieces.low[top - 2], self._pieces.intercept[top - 2]
            run = self._pieces.low[top - 1] - from_x
            rise = self._pieces.intercept[top - 1] - from_value
            if rise * (x - from_x) < (value - from_value) * run:
                break
            top -= 1
        self._pieces.low[top], self._pieces.intercept[top] = x, value
        self._pieces.top = top + 1

    def _emit_tangents(self, first: int, end: int) -> None:
        """Extend one edge for each halving of the distance to the near end.

        Every edge's line lies below the whole hull, so any choice of them is a true bound.
        """
        near = self._pieces.low[end - 1]
        done = reach = self._pieces.low[first]
        distance = 4 * (near - done)
        intercept, slope, has_line = self._pieces.intercept[first], 0.0, False
        for corner in range(first + 1, end):
            left, right = self._pieces.low[corner - 1], self._pieces.low[corner]
            value = self._pieces.intercept[corner]
            if right - left <= NARROW * abs(left) + self._pieces.tolerance:
                if not has_line:
                    intercept = min(intercept, value)
            elif 2 * (near - right) <= distance:
                next_slope = (value - self._pieces.intercept[corner - 1]) / (right - left)
                next_intercept = value - next_slope * right
                if has_line and next_slope > slope:
                    crossing = (intercept - next_intercept) / (next_slope - slope)
                    crossing = min(max(crossing, reach), left)
                    self._pieces.append(done, crossing, intercept, slope)
                    done = crossing
                intercept, slope, has_line = next_intercept, next_slope, True
                reach, distance = right, near - right
        self._pieces.append(done, near, intercept, slope)
