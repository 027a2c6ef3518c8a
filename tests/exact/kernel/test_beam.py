"""The beam against sorting."""

import math

from hypothesis import given
from hypothesis import strategies as st

from promolot.model.monitor import Monitor
from tests.support.plain_source import plain_source

Beam = plain_source("promolot.exact.kernel.beam").Beam
Meter = plain_source("promolot.exact.kernel.meter").Meter
Nodes = plain_source("promolot.exact.kernel.nodes").Nodes
Pieces = plain_source("promolot.exact.kernel.pieces").Pieces


@given(st.lists(st.lists(st.integers(0, 20), max_size=8), max_size=30), st.integers(1, 40))
def test_it_keeps_the_lowest_estimates_and_bounds_the_rest(estimates_by_node, width):
    meter = Meter(Monitor())
    pieces, nodes, offered = Pieces(0.0, 4096, meter), Nodes(1, 64, meter), []
    beam = Beam(pieces)
    beam.reset(width)
    for state, estimates in enumerate(estimates_by_node):
        node = nodes.add(state, 0, 0.0)
        for estimate in estimates:
            arrival = len(offered)
            offered.append((estimate, arrival, state))
            if estimate < beam.threshold:
                piece = pieces.first(pieces.shift(pieces.flat(0.0, 0.0), arrival, estimate))
                beam.admit(node, piece, float(estimate))
    beam.settle(nodes, 0)

    kept = [
        (pieces.intercept[piece], pieces.low[piece], nodes.state[node])
        for node in range(nodes.top)
        for piece in range(pieces.first(nodes.function[node]), pieces.end(nodes.function[node]))
    ]
    ranked = sorted(offered)
    assert kept == sorted(ranked[:width], key=lambda each: each[1])
    assert beam.best_set_aside == (ranked[width][0] if ranked[width:] else math.inf)
    assert all(nodes.function[node] for node in range(nodes.top))
