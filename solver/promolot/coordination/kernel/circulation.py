"""A min-cost circulation on a small network, found by cancelling negative cycles (Klein, 1967)."""

from promolot.exact.kernel.buffers import blank_floats, blank_integers

MOST_PASSES = 400  # against rounding; any stop leaves a valid flow


class Circulation:
    """A residual network. Arc a runs one way and arc a ^ 1 back, and together they are a pair."""

    def __init__(self, most_nodes: int, most_pairs: int) -> None:
        self._tail = blank_integers(2 * most_pairs)
        self._residual, self._cost = blank_floats(2 * most_pairs), blank_floats(most_pairs)
        self._flow = blank_floats(most_pairs)
        self._label = blank_floats(most_nodes)
        self._parent, self._visit = blank_integers(most_nodes), blank_integers(most_nodes)
        self.reset(0, 0.0, 0.0)

    def reset(self, nodes: int, tolerance: float, tie: float) -> None:
        """Empty it. A capacity below `tolerance` is none, and so is a saving below `tie`."""
        self._nodes, self._pairs, self._tolerance, self._tie = nodes, 0, tolerance, tie
        for node in range(nodes):
            self._label[node], self._parent[node] = 0.0, -1

    def link(self, tail: int, head: int, cost: float, more: float, less: float) -> int:
        """Add an arc whose flow can grow by `more` and shrink by `less`. Returns its pair."""
        if more <= self._tolerance and less <= self._tolerance:
            return -1
        pair = self._pairs
        self._tail[2 * pair], self._tail[2 * pair + 1] = tail, head
        self._residual[2 * pair], self._residual[2 * pair + 1] = max(more, 0.0), max(less, 0.0)
        self._cost[pair], self._flow[pair] = cost, 0.0
        self._pairs = pair + 1
        return pair

    def flow(self, pair: int) -> float:
        return self._flow[pair] if pair >= 0 else 0.0

    def settle(self) -> int:
        """Bellman and Ford's passes, in which a cycle of parent arcs is a negative one.

        Returns the arcs looked at.
        """
        for passes in range(1, MOST_PASSES):
            if not self._pass():
                return 2 * passes * self._pairs
            self._cancel_cycles()
        return 2 * MOST_PASSES * self._pairs

    def _pass(self) -> int:
        changes = 0
        for pair in range(self._pairs):
            changes += self._relax(2 * pair, self._cost[pair])
        for pair in range(self._pairs - 1, -1, -1):
            changes += self._relax(2 * pair + 1, -self._cost[pair])
        return changes

    def _relax(self, arc: int, cost: float) -> int:
        head, label = self._tail[arc ^ 1], self._label[self._tail[arc]] + cost
        if label < self._label[head] - self._tie and self._residual[arc] > self._tolerance:
            self._label[head], self._parent[head] = label, arc
            return 1
        return 0

    def _cancel_cycles(self) -> None:
        for node in range(self._nodes):
            self._visit[node] = -1
        for origin in range(self._nodes):
            node = origin
            while self._visit[node] < 0 and self._parent[node] >= 0:
                self._visit[node] = origin
                node = self._tail[self._parent[node]]
            if self._visit[node] == origin:
                self._cancel(node)

    def _cancel(self, origin: int) -> None:
        amount, node = self._residual[self._parent[origin]], self._tail[self._parent[origin]]
        while node != origin:
            amount = min(amount, self._residual[self._parent[node]])
            node = self._tail[self._parent[node]]
        while True:
            arc = self._parent[node]
            self._residual[arc] -= amount
            self._residual[arc ^ 1] += amount
            self._flow[arc >> 1] += -amount if arc & 1 else amount
            if self._residual[arc] <= self._tolerance:
                self._parent[node] = -1
            node = self._tail[arc]
            if node == origin:
                return
