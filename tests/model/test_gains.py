from dataclasses import replace

from promolot.model.gains import gains
from tests.support.plans import priced_by_hand


def test_rounding_is_no_gain_even_where_the_profit_is_nil():
    parts = priced_by_hand()[1].plan.breakdown
    even = replace(parts, revenue=sum(parts.costs.values()))
    assert not any(gains(replace(even, revenue=even.revenue * (1 + 1e-13)), even).values())
    dearer = gains(replace(even, promotion=even.promotion + 2), even)
    assert {part: gain for part, gain in dearer.items() if gain} == {"promotion": -2, "profit": -2}
