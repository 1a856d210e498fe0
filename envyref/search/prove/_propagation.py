"""Reasoning before any relaxation: propagation and probing.

Propagation tightens a bound wherever one row leaves no other way. A probe assumes that an agent's
additions are worth little to it. Then nobody else may have much in its eyes, and if that leaves a
row broken, such as a good that must go to somebody, the agent needs more.
"""

from __future__ import annotations

from collections.abc import Generator, Iterator
from typing import NamedTuple

import numpy as np

from envyref.matrices._integers import Matrix
from envyref.search.prove._network import Network, opposite

# Bounds on cash can creep on for ever. So the rounds are few, and each must gain part of a range.
_MOST_ROUNDS, _LEAST_PART = 12, 16
_MOST_PASSES = 3
_ENTRIES_A_BLOCK = 1_000_000


class Round(NamedTuple):
    """New floors, each implied by one row and the floors before the round."""

    ends: Matrix
    floors: Matrix
    rows: Matrix


class Probe(NamedTuple):
    """A new floor, whose denial leads by `rounds` to a broken row."""

    end: int
    floor: int
    rounds: list[Round | Probe]
    broken: int


class Bounds:
    """The floors, how they came about, and a row that cannot hold above them, if one is known."""

    def __init__(self, network: Network, floors: Matrix) -> None:
        self.network, self.floors = network, floors.copy()
        self.trail: list[Round | Probe] = []
        self.broken: int | None = None

    def raise_floor(self, end: int, floor: int) -> float:
        self.floors[end] = floor
        return self.propagate(self.network.rows_with(np.array([end])))

    def propagate(self, rows: Matrix) -> float:
        """Starting from these rows. Returns its work."""
        work = 0.0
        for _ in range(_MOST_ROUNDS):
            if not len(rows) or self.broken is not None:
                break
            entries = int(self.network.lengths[rows].sum())
            work += 80 + entries / 30
            blocks = (
                np.array_split(rows, 1 + entries // _ENTRIES_A_BLOCK)
                if entries > _ENTRIES_A_BLOCK
                else [rows]
            )
            raised = np.concatenate([self._round(block) for block in blocks])
            rows = self.network.rows_with(raised) if self.broken is None else rows
        return work

    def _round(self, rows: Matrix) -> Matrix:
        """The ends whose floors these rows raise."""
        network, floors, none = self.network, self.floors, rows[:0]
        if self.broken is not None or not len(rows):
            return none
        lengths, entries = network.lengths[rows], network.entries(rows)
        ends, weights = network.ends[entries], network.weights[entries]
        lows = floors[ends]
        slacks = network.most[rows] - np.add.reduceat(weights * lows, lengths.cumsum() - lengths)
        if slacks.min() < 0:
            self.broken = int(rows[slacks.argmin()])
            return none
        ranges, slacks = -floors[opposite(ends)] - lows, slacks.repeat(lengths)
        hits = (weights * (ranges - ranges // _LEAST_PART) > slacks).nonzero()[0]
        if not len(hits):
            return none
        raised, heights = opposite(ends[hits]), -(lows[hits] + slacks[hits] // weights[hits])
        order = np.lexsort((-heights, raised))
        highest = order[np.append(True, np.diff(raised[order]) != 0)]
        new = Round(raised[highest], heights[highest], rows.repeat(lengths)[hits[highest]])
        self.trail.append(new)
        floors[new.ends] = new.floors
        if len(crossed := (new.floors + floors[opposite(new.ends)] > 0).nonzero()[0]):
            self.broken = int(new.rows[crossed[0]])
        return new.ends


def probing(bounds: Bounds) -> Iterator[float]:
    """Ends with a broken row, or when the floors no longer rise. Yields its work."""
    network = bounds.network
    yield bounds.propagate(np.flatnonzero(network.lengths))
    for _ in range(_MOST_PASSES):
        before = network.box(bounds.floors.copy())
        for agent in range(len(network.worths)):
            yield from _raise_by_probes(bounds, 2 * (network.width + agent))
        if all(map(np.array_equal, before, network.box(bounds.floors))):
            return


def _raise_by_probes(bounds: Bounds, end: int) -> Iterator[float]:
    """Most often the floor cannot be raised at all, or else all the way. Otherwise bisect."""
    low, high = int(bounds.floors[end]), -int(bounds.floors[opposite(end)])
    if low == high or not (yield from _probe(bounds, end, low + 1)):
        return
    floor = high
    while (low := int(bounds.floors[end])) < high:
        if not (yield from _probe(bounds, end, max(floor, low + 1))):
            high = max(floor - 1, low)
        floor = (int(bounds.floors[end]) + high + 1) // 2


def _probe(bounds: Bounds, end: int, floor: int) -> Generator[float, None, bool]:
    """Whether the end could be raised to this floor."""
    if floor > -bounds.floors[opposite(end)] or bounds.broken is not None:
        return False
    denial = Bounds(bounds.network, bounds.floors)
    yield denial.raise_floor(opposite(end), 1 - floor)
    if denial.broken is None:
        return False
    bounds.trail.append(Probe(end, floor, denial.trail, denial.broken))
    yield bounds.raise_floor(end, floor)
    return True
