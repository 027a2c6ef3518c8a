"""Each operation on piecewise-linear functions, against naive evaluation.

Pieces end at whole numbers, so that ties, jumps, gaps and single points are common and exact.
"""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from promolot.model.monitor import Monitor
from tests.support.plain_source import plain_source

Pieces = plain_source("promolot.exact.kernel.pieces").Pieces
Hull = plain_source("promolot.exact.kernel.hull").Hull
Meter = plain_source("promolot.exact.kernel.meter").Meter

POINTS = [quarter / 4 for quarter in range(-50, 160)]
slopes, places, widths = st.integers(-4, 4), st.integers(-6, 16), st.integers(0, 7)


@st.composite
def functions(draw, least_pieces=0):
    """As a list of (low, high, intercept, slope)."""
    rng, pieces, x, value = draw(st.randoms(use_true_random=True)), [], 0, 0
    for _ in range(draw(st.integers(least_pieces, 9))):
        x += rng.choice([0, 0, 0, 1, 2])
        value += rng.choice([0, 0, rng.randint(-6, 6)])
        width, slope = rng.choice([0, 1, 1, 2, 3]), rng.randint(-4, 4)
        pieces.append((x, x + width, value - slope * x, slope))
        x, value = x + width, value + slope * width
    return pieces


def at(f, x):
    return min((a + b * x for low, high, a, b in f if low <= x <= high), default=math.inf)


def least_between(f, low, high, slope):
    """Of f(x) + slope · x, which lies at an end of a piece or of the range."""
    corners = [low, high, *(x for piece in f for x in piece[:2] if low <= x <= high)]
    return min(at(f, x) + slope * x for x in corners)


class Stack(Pieces):
    def __init__(self):
        super().__init__(1e-12, 4096, Meter(Monitor()))

    def put(self, f):
        self.open(len(f))
        for piece in f:
            self.append(*map(float, piece))
        return self.close()

    def get(self, f):
        columns = self.low, self.high, self.intercept, self.slope
        pieces = [tuple(each[n] for each in columns) for n in range(self.first(f), self.end(f))]
        ends = [x for piece in pieces for x in piece[:2]]
        assert ends == pytest.approx(sorted(ends)), "the pieces are out of order"
        return pieces


def after(operation, *arguments):
    stack = Stack()
    given = [stack.put(each) if isinstance(each, list) else each for each in arguments]
    return stack.get(getattr(stack, operation)(*given))


def assert_is(g, naive, points=POINTS):
    assert [round(at(g, x), 9) for x in points] == [naive(x) for x in points]


@given(functions(), places, places)
def test_shift(f, distance, cost):
    assert_is(after("shift", f, distance, cost), lambda x: at(f, x - distance) + cost)


@given(functions())
def test_mirror(f):
    assert_is(after("mirror", f), lambda x: at(f, -x))


@given(functions(), places, places, slopes)
def test_clip(f, low, high, slope):
    g = after("clip", f, low, high, slope)
    assert_is(g, lambda x: at(f, x) + slope * x if low <= x <= high else math.inf)


@given(functions(), places, slopes, slopes)
def test_bend(f, corner, left, change):
    right = left + (change or 1)
    g = after("bend", f, corner, left, right)
    assert_is(g, lambda x: at(f, x) + (left if x < corner else right) * (x - corner))
    assert not any(low < corner < high for low, high, _, _ in g)


@given(functions(), places)
def test_head(f, reach):
    assert after("head", f, reach) == [piece for piece in f if piece[0] <= reach]


@given(functions(), functions())
def test_envelope(f, g):
    assert_is(after("envelope", f, g), lambda x: min(at(f, x), at(g, x)))


@given(functions(), functions())
def test_below_keeps_all_that_is_lower_and_drops_what_is_not(f, g):
    kept = after("below", f, g)
    for x in POINTS:
        if at(f, x) < at(g, x):
            assert at(kept, x) == pytest.approx(at(f, x))
        elif at(f, x) > at(g, x) and x % 1:  # pieces are closed, so their ends may stay
            assert at(kept, x) == math.inf
        assert at(kept, x) >= at(f, x) - 1e-9


def slid(f, width, rate, x):
    return least_between(f, x - width, x, -rate) + rate * x


@given(functions(), widths, slopes, st.integers(0, 40))
def test_slide(f, width, rate, reach):
    g = after("slide", f, width, rate, True, reach)
    assert_is(g, lambda x: slid(f, width, rate, x), [x for x in POINTS[::2] if x <= reach])


@given(functions(), widths, slopes)
def test_a_slide_that_may_not_stay_errs_only_upward_and_only_where_staying_is_best(f, width, rate):
    g = after("slide", f, width, rate, False, math.inf)
    assert_is(g + f, lambda x: slid(f, width, rate, x), POINTS[::2])


@given(functions(), st.integers(1, 3), widths, slopes)
def test_stride(f, step, count, rate):
    g, moves = after("stride", f, step * count, rate, step), range(0, step * count + 1, step)
    assert_is(g, lambda x: min(at(f, x - q) + rate * q for q in moves), POINTS[::2])


@given(functions(), places, widths, slopes)
def test_least_sum(f, low, width, slope):
    stack = Stack()
    least = stack.least_sum(stack.mirror(stack.put(f)), low, low + width, slope)
    assert least == least_between(f, low, low + width, slope)


@given(functions(), functions(), functions())
def test_keep_frees_all_but_one_function(old, waste, f):
    stack = Stack()
    held, top = stack.put(old), stack.top
    stack.put(waste)
    kept = stack.keep(stack.put(f), top)
    assert (stack.get(held), stack.get(kept), stack.top) == (old, f, top + len(f))


@given(functions(least_pieces=3), st.integers(0, 4), st.sampled_from([0, 4, 8, 100]))
def test_a_hull_is_never_above_the_function_and_keeps_the_pieces_near_no_stock(
    f, exact_pieces, shift
):
    """The axis is minus the stock, so what lies above 0 is backlog."""
    f = [(low - shift, high - shift, at_0 + slope * shift, slope) for low, high, at_0, slope in f]
    stack = Stack()
    hull = stack.get(Hull(stack).coarsen(stack.put(f), exact_pieces))
    assert all(at(hull, x - shift) <= at(f, x - shift) + 1e-9 for x in POINTS)
    owed = sum(low > 0 for low, *_ in f)
    near = f[max(len(f) - owed - exact_pieces, 0) : len(f) - owed + exact_pieces // 4]
    inside = [(low + high) / 2 for low, high, *_ in near if high > low]
    assert [at(hull, x) for x in inside] == pytest.approx([at(f, x) for x in inside])
    assert any(at(hull, x) == pytest.approx(at(f, x)) for piece in f for x in piece[:2])
