"""Rings of exchanges: each agent gives up a copy, and takes the one that the next gives up.

The goods and the pool are the nodes of a graph. An edge from one good to another is the agent who
gains most by that exchange, and a ring that adds value is a cycle of positive weight.
"""

from collections.abc import Iterator

import numpy as np

from envyref.matrices._integers import Matrix, exact, largest
from envyref.paper._potentials import Cycle, least_potentials
from envyref.search.ties._draft import Change, Move
from envyref.search.ties._moves import Moves

_UP_TO_GOODS = 300
_MOST_FAILURES = 25
_WORK_A_GOOD, _WORK_A_CELL = 40, 0.02

Exchange = tuple[int, int, int]  # an agent, the good that it gives up, and the one that it takes


def rings(moves: Moves) -> Iterator[Move]:
    """Each is found in the draft as it then is. One that is not made loses its best edge."""
    draft, worths = moves.draft, moves.problem.worths
    barred: list[Exchange] = []
    # Among a few agents, swaps have tried nearly every ring.
    most_failures = min(len(worths) - 2, _MOST_FAILURES)
    while len(barred) <= most_failures and worths.shape[1] <= _UP_TO_GOODS:
        before = draft.counts
        if not (ring := _ring(moves, barred)):
            return
        yield [Change(a, good, n) for a, old, new in ring for good, n in ((old, -1), (new, 1))]
        if draft.counts is before:
            barred.append(max(ring, key=lambda e: worths[e[0], e[2]] - worths[e[0], e[1]]))


def _ring(moves: Moves, barred: list[Exchange]) -> list[Exchange]:
    gains, agents = _edges(moves, barred)
    if not isinstance(cycle := least_potentials(gains, moves.draft.effort), Cycle):
        return []
    pool, nodes = len(gains) - 1, cycle.members
    edges = zip(nodes, nodes[1:] + nodes[:1], strict=True)
    return [(int(agents[old, new]), old, new) for old, new in edges if pool not in (old, new)]


def _edges(moves: Moves, barred: list[Exchange]) -> tuple[Matrix, Matrix]:
    """The weights, with the pool as the last node, and the agent of each edge."""
    worths, pool = moves.problem.worths, len(moves.problem.goods)
    # No cycle through such an edge can be positive.
    no_edge = exact(-2 * (pool + 1) * (largest(worths) + 1))
    gains = np.full((pool + 1, pool + 1), no_edge, dtype=no_edge.dtype)
    agents = np.zeros(gains.shape, dtype=np.intp)
    has_copies, has_room = moves.has_copies(), moves.has_room()
    for good in np.flatnonzero(has_copies.any(axis=0)).tolist():
        holders = np.flatnonzero(has_copies[:, good])
        moves.draft.effort.check(_WORK_A_GOOD + _WORK_A_CELL * len(holders) * pool)
        theirs = np.where(has_room[holders], worths[holders] - worths[holders, good, None], no_edge)
        for agent, old, new in barred:
            if old == good:
                theirs[holders == agent, new] = no_edge
        gains[good, :pool], agents[good, :pool] = theirs.max(axis=0), holders[theirs.argmax(axis=0)]
    gains[np.flatnonzero(moves.is_left()), pool] = 0
    gains[pool, np.flatnonzero(~moves.is_handed_out)] = 0
    np.fill_diagonal(gains, 0)
    return gains, agents
