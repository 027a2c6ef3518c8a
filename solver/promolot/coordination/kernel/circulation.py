"""Sends flow around each cycle of a small network that saves money, until none is left."""

from promolot.exact.kernel.buffers import blank_floats, blank_integers

MOST_PASSES = 400  # against rounding; any stop leaves a valid flow


class Circulation:
    """Arc a runs one way and arc a ^ 1 back. Each has the `room` by which its flow can grow."""

    def __init__(self, most_nodes: int, most_pairs: int) -> None:
        self._tail = blank_integers(2 * most_pairs)
        self._room, self._cost = blank_floats(2 * most_pairs), blank_floats(most_pairs)
        self._flow = blank_floats(most_pairs)
        self._label = blank_floats(most_nodes)
        self._way_in, self._visit = blank_integers(most_nodes), blank_integers(most_nodes)
        self.reset(0, 0.0, 0.0)

    def reset(self, nodes: int, dust: float, tie: float) -> None:
        """Less room than `dust` is none, and so is a saving below `tie`."""
        self._nodes, self._pairs, self._dust, self._tie = nodes, 0, dust, tie
        for node in range(nodes):
            self._label[node], self._way_in[node] = 0.0, -1

    def link(self, tail: int, head: int, cost: float, more: float, less: float) -> int:
        """Returns the number by which to ask for its flow."""
        if more <= self._dust and less <= self._dust:
            return -1
        pair = self._pairs
        self._tail[2 * pair], self._tail[2 * pair + 1] = tail, head
        self._room[2 * pair], self._room[2 * pair + 1] = max(more, 0.0), max(less, 0.0)
        self._cost[pair], self._flow[pair] = cost, 0.0
        self._pairs = pair + 1
        return pair

    def flow(self, pair: int) -> float:
        return self._flow[pair] if pair >= 0 else 0.0

    def settle(self) -> int:
        """Bellman and Ford's passes, in which a cycle of best ways in is one that saves.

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
        if label < self._label[head] - self._tie and self._room[arc] > self._dust:
            self._label[head], self._way_in[head] = label, arc
            return 1
        return 0

    def _cancel_cycles(self) -> None:
        for node in range(self._nodes):
            self._visit[node] = -1
        for origin in range(self._nodes):
            node = origin
            while self._visit[node] < 0 and self._way_in[node] >= 0:
                self._visit[node] = origin
                node = self._tail[self._way_in[node]]
            if self._visit[node] == origin:
                self._cancel(node)

    def _cancel(self, origin: int) -> None:
        amount, node = self._room[self._way_in[origin]], self._tail[self._way_in[origin]]
        while node != origin:
            amount = min(amount, self._room[self._way_in[node]])
            node = self._tail[self._way_in[node]]
        while True:
            arc = self._way_in[node]
            self._room[arc] -= amount
            self._room[arc ^ 1] += amount
            self._flow[arc >> 1] += -amount if arc & 1 else amount
            if self._room[arc] <= self._dust:
                self._way_in[node] = -1
            node = self._tail[arc]
            if node == origin:
                return
