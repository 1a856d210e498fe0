"""The construction in the proof of Theorem 3, to be read beside it.

It shows that an extension exists, for values of either sign, and makes no attempt at a small one.
The corrections are marked, and docs/paper.md has an instance for each.
"""

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, big, exact, product
from envyref.matrices._problem import Problem
from envyref.paper._bezout import bezout
from envyref.paper._theorem3 import Plan


def paper_extension(problem: Problem, plan: Plan, effort: Effort) -> Matrix:
    counts = big(problem.nothing)
    _phase_one(plan, counts)
    _phase_two(problem, counts, effort)
    return exact(counts)


def _phase_one(plan: Plan, counts: Matrix) -> None:
    """Within a class, member a gets z_a times the bundle X, and the others z_a times Y."""
    for group, levels in zip(plan.classes, plan.levels, strict=True):
        coefficients = big(bezout(group.direction))
        # X is worth exactly one step more than Y.
        bundle_x, bundle_y = np.maximum(coefficients, 0), np.maximum(-coefficients, 0)
        total = sum(levels)
        for agent, z in zip(group.members, levels, strict=True):
            counts[agent] += z * bundle_x + (total - z) * bundle_y


def _phase_two(problem: Problem, counts: Matrix, effort: Effort) -> None:
    """Remove the envy edges between classes one by one. No step widens anybody's gap."""
    values = big(problem.values)
    for a in range(len(values)):
        worth = product(exact(counts), problem.values[a]).astype(object)
        held = problem.holdings.seen("sum", [a])[0].tolist()
        for b in range(len(values)):
            gap = held[b] - held[a] + worth[b] - worth[a]
            if gap <= 0:
                continue
            effort.check()
            difference = _lemma_one(values[a], values[b])
            goods = np.flatnonzero(difference)
            takes_first = values[:, goods] @ difference[goods] >= 0
            # Correction: b may be tied, and with the first bundle it would stay level with a.
            takes_first[b] = False
            for good in goods.tolist():
                takers = takes_first if difference[good] > 0 else ~takes_first
                copies = gap * abs(difference[good])
                counts[takers, good] += copies
                worth[takers] += copies * values[a, good]


def _lemma_one(envious: Matrix, envied: Matrix) -> Matrix:
    """Lemma 1: a first bundle less a second. The envious prefers the first; the envied does not."""
    difference = big([0] * len(envious))
    r1 = int(abs(envied).argmax())
    telling = np.flatnonzero(envious[r1] * envied != envious * envied[r1])
    if len(telling):
        # The envied agent values the two bundles alike.
        r2 = telling[0]
        difference[r1], difference[r2] = envied[r2], -envied[r1]
    else:
        # Correction: no pair of goods tells the two apart if the envied values none, or if their
        # values are opposite. One good does, against the empty bundle.
        difference[abs(envious).argmax()] = 1
    return difference if envious @ difference > 0 else -difference
