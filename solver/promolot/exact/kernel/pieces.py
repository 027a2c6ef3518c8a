"""Cost as a piecewise-linear function of stock, and the operations on it.

A function is a run of closed pieces in order of stock, each a line `intercept + slope · x`. It may
jump, leave gaps and hold single points; where two pieces touch, the lower counts. All functions
lie on one stack, and one integer names a run. 0 is the function that is defined nowhere.
"""

import math

import cython

from promolot.exact.kernel.buffers import blank_floats, enlarged, room_for
from promolot.exact.kernel.meter import Meter

INFINITE = math.inf
TIE = 2e-14  # costs this close, relative to their size, differ only by rounding
STRIDE = 8  # of a search from the end, near which it nearly always stops


class Pieces:
    """The stack. Set `top` back to free what lies above it."""

    def __init__(self, tolerance: float, ceiling: int, meter: Meter) -> None:
        self.tolerance = tolerance
        self.top = self._opened = 0
        self._ceiling = ceiling
        self._size = min(ceiling, 1 << 16)
        self.meter = meter
        self.low = blank_floats(self._size)
        self.high = blank_floats(self._size)
        self.intercept = blank_floats(self._size)
        self.slope = blank_floats(self._size)

    def first(self, f: int) -> int:
        return f >> 30

    def end(self, f: int) -> int:
        return f & 0x3FFFFFFF

    def run(self, first: int, end: int) -> int:
        return first << 30 | end if end > first else 0

    def value(self, piece: int, x: float) -> float:
        return self.intercept[piece] + self.slope[piece] * x

    def open(self, most_pieces: int) -> int:
        """Begin a function on top of the stack."""
        if self.top + most_pieces > self._size:
            with cython.gil:
                self._grow(room_for(self.top + most_pieces, self._ceiling))
        self._opened = self.top
        return self.meter.spend(most_pieces)

    def close(self) -> int:
        return self.run(self._opened, self.top)

    def append(self, low: float, high: float, intercept: float, slope: float) -> None:
        piece = self.top
        self.low[piece] = low
        self.high[piece] = high
        self.intercept[piece] = intercept
        self.slope[piece] = slope
        self.top = piece + 1

    def emit(self, low: float, high: float, intercept: float, slope: float) -> None:
        """Append, but join pieces of one line and drop slivers that a neighbour undercuts."""
        while self.top > self._opened:
            last = self.top - 1
            if low - self.high[last] > self.tolerance:
                break
            rise = intercept + slope * low - self.value(last, low)
            tie = TIE * abs(intercept)
            is_same_line = abs(rise) <= tie and abs(slope - self.slope[last]) <= TIE * abs(slope)
            if is_same_line or (high - low <= self.tolerance and rise >= -tie):
                self.high[last] = max(high, self.high[last])
                return
            if self.high[last] - self.low[last] > self.tolerance or rise > tie:
                break
            low = self.low[last]
            self.top = last
        self.append(low, high, intercept, slope)

    def keep(self, f: int, top: int) -> int:
        """Free all that lies above `top`, except f."""
        self.top = self._opened = top
        if self.first(f) < top:
            return f
        for piece in range(self.first(f), self.end(f)):
            self.append(self.low[piece], self.high[piece], self.intercept[piece], self.slope[piece])
        return self.close()

    def head(self, f: int, reach: float) -> int:
        """f without the pieces that begin beyond `reach`."""
        first, end = self.first(f), self.end(f)
        reach += self.tolerance
        while end - first > STRIDE and self.low[end - STRIDE] > reach:
            end -= STRIDE
        while end > first and self.low[end - 1] > reach:
            end -= 1
        return self.run(first, end)

    def flat(self, low: float, high: float) -> int:
        """No cost from `low` to `high`."""
        self.open(1)
        self.append(low, high, 0.0, 0.0)
        return self.close()

    def shift(self, f: int, distance: float, cost: float) -> int:
        """g(x + distance) = f(x) + cost."""
        self.open(self.end(f) - self.first(f))
        for piece in range(self.first(f), self.end(f)):
            slope = self.slope[piece]
            intercept = self.intercept[piece] + cost - slope * distance
            self.append(self.low[piece] + distance, self.high[piece] + distance, intercept, slope)
        return self.close()

    def mirror(self, f: int) -> int:
        """g(−x) = f(x)."""
        self.open(self.end(f) - self.first(f))
        for piece in range(self.end(f) - 1, self.first(f) - 1, -1):
            low, high = -self.high[piece], -self.low[piece]
            self.append(low, high, self.intercept[piece], -self.slope[piece])
        return self.close()

    def clip(self, f: int, low: float, high: float, slope: float) -> int:
        """g(x) = f(x) + slope · x, from `low` to `high` only."""
        self.open(self.end(f) - self.first(f))
        if low > high + self.tolerance:
            return 0
        for piece in range(self.first(f), self.end(f)):
            if self.low[piece] > high + self.tolerance:
                break
            if self.high[piece] >= low - self.tolerance:
                self.append(
                    min(max(self.low[piece], low), high),
                    min(max(self.high[piece], low), high),
                    self.intercept[piece],
                    self.slope[piece] + slope,
                )
        return self.close()

    def bend(self, f: int, at: float, left: float, right: float) -> int:
        """Add a cost of 0 at `at`, with these slopes on either side. No piece then spans `at`."""
        if left == right:
            return f
        self.open(2 * (self.end(f) - self.first(f)))
        for piece in range(self.first(f), self.end(f)):
            low, high = self.low[piece], self.high[piece]
            intercept, slope = self.intercept[piece], self.slope[piece]
            if low < at:
                self.append(low, min(high, at), intercept - left * at, slope + left)
            if low >= at or high > at:
                self.append(max(low, at), high, intercept - right * at, slope + right)
        return self.close()

    def envelope(self, f: int, g: int) -> int:
        """min(f, g)."""
        return self._lower(f, g, True) if f and g else f | g

    def below(self, f: int, g: int) -> int:
        """f, only where it is lower than g."""
        return self._lower(f, g, False) if f and g else f

    def slide(self, f: int, width: float, rate: float, may_stay: bool, reach: float) -> int:
        """g(x) = min of f(x − q) + rate · q, over q from 0 to `width`, for x up to `reach`.

        The best q is 0 on a piece flatter than `rate`, `width` on a steeper one, or else leads back
        to the end of a piece. Without `may_stay`, g may be too high where the best q is 0.
        """
        if width <= 0 or not f:
            return f
        self.open(self.end(f) - self.first(f))
        for piece in range(self.first(f), self.end(f)):
            slope = self.slope[piece]
            intercept = self.intercept[piece] + (rate - slope) * width
            self.append(self.low[piece] + width, self.high[piece] + width, intercept, slope)
            self.top -= slope <= rate  # cheaper than a branch that cannot be foreseen
        moved = self.head(self.close(), reach)
        rays = self.head(self._rays(f, width, rate), reach)
        slid = self.envelope(moved, self._sliding_minimum(rays))
        if not may_stay:
            return slid
        if not moved:
            return self.envelope(slid, f)
        self.open(self.end(f) - self.first(f))
        for piece in range(self.first(f), self.end(f)):
            self.append(self.low[piece], self.high[piece], self.intercept[piece], self.slope[piece])
            self.top -= self.slope[piece] > rate
        return self.envelope(slid, self.close())

    def stride(self, f: int, width: float, rate: float, step: float) -> int:
        """Like `slide`, but q is a whole number of steps. Each round doubles their range."""
        done, left = 1.0, (width / step + 0.5) // 1.0
        while left > 0:
            steps = min(done, left)
            f = self.envelope(self.shift(f, steps * step, rate * steps * step), f)
            done, left = done + steps, left - steps
        return f

    def least_sum(self, mirrored: int, least_x: float, most_x: float, slope: float) -> float:
        """The least of mirrored(−x) + slope · x, over this range of x."""
        low, high = -most_x, -least_x
        first, other = self.first(mirrored), self.end(self.head(mirrored, high)) - 1
        least = INFINITE
        while other >= first and self.high[other] >= low - self.tolerance:
            tilt = self.slope[other] - slope
            at_an_end = min(tilt * max(low, self.low[other]), tilt * min(high, self.high[other]))
            least = min(least, self.intercept[other] + at_an_end)
            other -= 1
        return least

    def _lower(self, f: int, g: int, with_g: bool) -> int:
        a, a_end, b, b_end = self.first(f), self.end(f), self.first(g), self.end(g)
        self.open(3 * (a_end - a + b_end - b))
        done, latest = min(self.low[a], self.low[b]), -1
        while a < a_end and b < b_end:
            a_low, a_high = max(self.low[a], done), self.high[a]
            b_low, b_high = max(self.low[b], done), self.high[b]
            if a_low < b_low:
                done, latest = min(a_high, b_low), -1
                self.emit(a_low, done, self.intercept[a], self.slope[a])
                if a_high <= b_low:
                    a += 1
            elif b_low < a_low:
                done, latest = min(b_high, a_low), -1
                if with_g:
                    self.emit(b_low, done, self.intercept[b], self.slope[b])
                if b_high <= a_low:
                    b += 1
            else:
                done = min(a_high, b_high)
                latest = self._emit_lower(a, b, a_low, done, with_g, latest)
                a += a_high <= b_high
                b += b_high <= a_high
        if with_g and b < b_end:
            a, a_end = b, b_end
        for piece in range(a, a_end):
            low, high = max(self.low[piece], done), self.high[piece]
            if piece > a + 1 and high - low > self.tolerance:  # too far on to join anything new
                self.append(low, high, self.intercept[piece], self.slope[piece])
            else:
                self.emit(low, high, self.intercept[piece], self.slope[piece])
        return self.close()

    def _emit_lower(
        self, a: int, b: int, low: float, high: float, with_b: bool, latest: int
    ) -> int:
        """The lower of two lines from `low` to `high`. A tie goes to b.

        Takes and returns the piece whose line tops the stack, or −1 if that is not known.
        """
        offset, tilt = self.intercept[a] - self.intercept[b], self.slope[a] - self.slope[b]
        at_low, at_high = offset + tilt * low, offset + tilt * high
        tie = TIE * abs(self.intercept[b])
        is_b, is_a = min(at_low, at_high) >= -tie, max(at_low, at_high) <= tie
        if is_a | is_b:
            lower = a + is_b * (b - a)
            return self._run_up_to(lower, low, high, latest) if with_b or not is_b else -1
        crossing = min(max(-offset / tilt, low), high)
        left, right = (a, b) if at_low < 0 else (b, a)
        if with_b or left == a:
            self.emit(low, crossing, self.intercept[left], self.slope[left])
        if with_b or right == a:
            self.emit(crossing, high, self.intercept[right], self.slope[right])
        return -1

    def _run_up_to(self, piece: int, low: float, high: float, latest: int) -> int:
        """`emit` for the hottest loop. Whether the piece is new is a toss-up: no branch asks."""
        top, is_new = self.top, piece != latest
        intercept, slope = self.intercept[piece], self.slope[piece]
        if top == self._opened or (
            (min(high - low, self.high[top - 1] - self.low[top - 1]) <= self.tolerance)
            | (is_new & (abs(intercept - self.intercept[top - 1]) <= 4 * TIE * abs(intercept)))
        ):
            self.emit(low, high, intercept, slope)
            return piece if high - low > self.tolerance else -1
        self.low[top], self.intercept[top], self.slope[top] = low, intercept, slope
        self.top = top + is_new
        self.high[self.top - 1] = high
        return piece

    def _rays(self, f: int, width: float, rate: float) -> int:
        """A line of slope `rate` from each local minimum of f(x) − rate · x. They overlap."""
        first, end = self.first(f), self.end(f)
        self.open(end - first)
        for piece in range(first, end):
            if self.slope[piece] <= rate:
                x, other = self.high[piece], piece + 1
                falls_on = other < end and self.slope[other] <= rate
            else:
                x, other = self.low[piece], piece - 1
                falls_on = other >= first and self.slope[other] > rate
            if not (falls_on and self._runs_on(piece, other, x)):
                self.append(x, x + width, self.value(piece, x) - rate * x, rate)
        return self.close()

    def _runs_on(self, piece: int, other: int, x: float) -> bool:
        """Whether `other` takes over from `piece` at x, with no gap and no step up."""
        if not self.low[other] - self.tolerance <= x <= self.high[other] + self.tolerance:
            return False
        rise = self.value(other, x) - self.value(piece, x)
        return rise <= TIE * abs(self.intercept[piece])

    def _sliding_minimum(self, rays: int) -> int:
        """The envelope of parallel rays of one length. Their own run serves as the queue."""
        first, end = self.first(rays), self.end(rays)
        if end - first <= 1:
            return rays
        self.open(2 * (end - first))
        head = tail = first
        done, rate = self.low[first], self.slope[first]
        for ray in range(first, end):
            start = self.low[ray]
            while head < tail and done < start:
                reach = min(self.high[head], start)
                self.emit(done, reach, self.intercept[head], rate)
                head += 1 if self.high[head] <= start else 0
                done = reach
            while tail > head and self.intercept[tail - 1] >= self.intercept[ray]:
                tail -= 1
            self.high[tail], self.intercept[tail] = self.high[ray], self.intercept[ray]
            tail += 1
            done = start
        for ray in range(head, tail):
            self.emit(done, self.high[ray], self.intercept[ray], rate)
            done = self.high[ray]
        return self.close()

    def _grow(self, size: int) -> None:
        self.low = enlarged(self.low, self.top, size, self.meter.poll)
        self.high = enlarged(self.high, self.top, size, self.meter.poll)
        self.intercept = enlarged(self.intercept, self.top, size, self.meter.poll)
        self.slope = enlarged(self.slope, self.top, size, self.meter.poll)
        self._size = size
