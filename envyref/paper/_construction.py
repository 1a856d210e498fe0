"""The construction in the proof of Theorem 3, to be read beside it.

It shows that an extension exists, and makes no attempt at a small one. The corrections are marked,
and docs/paper.md has an instance for each.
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
    _phase_two(problem, plan, counts, effort)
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


def _phase_two(problem: Problem, plan: Plan, counts: Matrix, effort: Effort) -> None:
    """Remove the envy edges between classes one by one. No step widens anybody's gap."""
    values = big(problem.values)
    indifferent = np.isin(np.arange(len(values)), plan.indifferent)
    for a in range(len(values)):
        worth = product(exact(counts), problem.values[a]).astype(object)
        for b in range(len(values)):
            gap = int(problem.gaps[a, b]) + worth[b] - worth[a]
            if gap <= 0:
                continue
            effort.check()
            if indifferent[b]:
                # Correction: no pair of goods tells a from an agent who values none.
                shares = [(int(values[a].argmax()), ~indifferent, 1)]
            else:
                shares = _lemma_one(values, a, b)
            for good, takers, copies in shares:
                counts[takers, good] += gap * copies
                worth[takers] += gap * copies * values[a, good]


def _lemma_one(values: Matrix, a: int, b: int) -> list[tuple[int, Matrix, int]]:
    """Lemma 1: two bundles that b values alike, while a prefers the first. All take their pick."""
    r1 = int(values[b].argmax())
    r2 = next(
        r
        for r in range(values.shape[1])
        if values[a, r1] * values[b, r] != values[a, r] * values[b, r1]
    )
    if values[a, r1] * values[b, r2] < values[a, r2] * values[b, r1]:
        r1, r2 = r2, r1
    d, y = values[b, r2], values[b, r1]
    takes_first = d * values[:, r1] >= y * values[:, r2]
    # Correction: b is always tied, and with the first bundle it would stay level with a.
    takes_first[b] = False
    return [(r1, takes_first, d), (r2, ~takes_first, y)]
