"""Phase 1's difference constraints t[a] − t[b] ≥ needs[a, b]: a solution, or a cycle against it."""

from dataclasses import dataclass

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, exact

# Trying every triangle takes cubic time, so it is done only in classes of up to this size.
_TRIANGLE_SEARCH_UP_TO = 150


@dataclass(frozen=True)
class Cycle:
    """The needs from each member to the next sum to more than 0."""

    members: list[int]


def least_potentials(needs: Matrix, effort: Effort) -> Matrix | Cycle:
    """The least non-negative solution, or a short cycle that rules out any.

    Bellman-Ford that rescans only what changed. After each round it follows the predecessors to
    their roots, which settles a long chain at once and meets a cycle as soon as one forms.

    >>> least_potentials(np.array([[0, 2], [-3, 0]]), Effort()).tolist()
    [2, 0]
    """
    size = len(needs)
    needs = exact(needs, room=2 * size)
    imposed = np.ascontiguousarray(needs.T)
    everyone = np.arange(size)
    levels = np.zeros(size, dtype=needs.dtype)
    parents, changed = everyone.copy(), everyone
    while len(changed):
        effort.check()
        demands = imposed[changed] + levels[changed, None]
        raised = np.flatnonzero(demands.max(axis=0) > levels)
        parents[raised] = changed[demands[:, raised].argmax(axis=0)]
        totals, ancestors = needs[everyone, parents], parents
        # Each pass doubles the length of the paths that are summed.
        for _ in range(size.bit_length()):
            totals, ancestors = totals + totals[ancestors], ancestors[ancestors]
        on_cycles = ancestors[parents[ancestors] != ancestors]
        if len(on_cycles):
            return Cycle(_shortened(needs, _cycle_through(parents, int(on_cycles[0]))))
        levels, changed = totals, np.flatnonzero(totals != levels)
    return levels


def _cycle_through(parents: Matrix, start: int) -> list[int]:
    cycle = [start]
    while (member := int(parents[cycle[-1]])) != start:
        cycle.append(member)
    return cycle


def _shortened(needs: Matrix, cycle: list[int]) -> list[int]:
    if len(cycle) > 3 and len(needs) <= _TRIANGLE_SEARCH_UP_TO:
        for a in range(len(needs)):
            found = np.argwhere(needs[a, :, None] + needs + needs[None, :, a] > 0)
            if len(found):
                return list(dict.fromkeys([a, *found[0].tolist()]))
    while (shorter := _cut_by_chord(needs, cycle)) is not None:
        cycle = shorter
    first = cycle.index(min(cycle))
    return cycle[first:] + cycle[:first]


def _cut_by_chord(needs: Matrix, cycle: list[int]) -> list[int] | None:
    """The shortest stretch of the cycle that one edge closes to a cycle of positive need."""
    length, twice = len(cycle), np.array(cycle * 2)
    walked = np.concatenate([[0], np.cumsum(needs[twice[:-1], twice[1:]])])
    for edges in range(1, length - 1):
        ends = slice(edges, edges + length)
        totals = walked[ends] - walked[:length] + needs[twice[ends], twice[:length]]
        if len(starts := np.flatnonzero(totals > 0)):
            stretch: list[int] = twice[starts[0] : starts[0] + edges + 1].tolist()
            return stretch
    return None
