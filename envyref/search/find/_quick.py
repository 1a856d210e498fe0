"""A first extension, fast: settle each class, then push the classes apart."""

import gmpy2
import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._holdings import blocks
from envyref.matrices._integers import (
    Matrix,
    approximate,
    big,
    exact,
    in_lowest_terms,
    largest,
    times,
)
from envyref.matrices._problem import Problem
from envyref.model._notions import Forgives
from envyref.paper._classes import classes_of
from envyref.paper._theorem3 import Plan, greatest_reliefs
from envyref.search.find._bundles import bundles_worth

# Below this scale, doubles round a scaled direction well enough.
_FLOAT_SCALE = 2**40
_MOST_ROUNDS = 200
# Under EFX no scale may be enough, so the search for one ends here.
_MOST_DOUBLINGS = 64
# For the guess at the scale: the least angle that doubles can tell from none, the usual rounding
# error in copies, and two sizes that are safely within a double's range.
_LEAST_PREFERENCE, _ROUNDING_ERROR = 1e-13, 1.5
_LARGEST_WANT, _FLOAT_RANGE = 1e200, 2**600


def quick_extension(
    problem: Problem, plan: Plan, effort: Effort, given: Matrix | None = None
) -> Matrix | None:
    """To `given`, add for every class `scale` times its own direction, made one long.

    By Cauchy-Schwarz each class strictly prefers its own direction, so some scale is enough for
    EF and EF1. Under EFX none may be, and the result is then None. Limits are not looked at.

    A direction is negative at a chore. Instead of owing copies of it, a class then gets none, and
    the others get some: copies that everybody gets in proportion change nobody's envy.
    """
    shares = in_lowest_terms(problem.shares[:, None])
    directions = _directions(problem, plan)
    is_used = directions.any(axis=0).astype(bool)
    settled = settle_classes(problem.nothing if given is None else given, plan, shares, effort)
    bare = _without_common_part(settled, shares, is_used)
    if problem.is_fair(bare, effort):
        return bare
    if problem.notion.forgives_a_copy:
        settled = exact(settled + times(shares, _best_and_worst(directions)))
        if problem.is_fair(settled, effort):
            return settled

    def attempt(scale: int) -> Matrix | None:
        pushes = _scaled(directions, scale)
        counts = exact(settled + times(shares, pushes - pushes.min(axis=0, initial=0)))
        effort.check()
        return counts if problem.is_fair(counts, effort) else None

    guess = _guess_scale(problem, directions, settled, effort)
    too_few, enough = -1, 0
    while (counts := attempt(guess * 2**enough)) is None:
        too_few, enough = enough, 2 * enough + 1
        if enough > _MOST_DOUBLINGS and problem.notion.forgives is Forgives.LEAST_RELIEF:
            return None
    while enough - too_few > 1:
        middle = (too_few + enough) // 2
        if (smaller := attempt(guess * 2**middle)) is None:
            too_few = middle
        else:
            counts, enough = smaller, middle
    if problem.notion.forgives_a_copy:
        return counts
    return _without_common_part(counts, shares, is_used)


def _best_and_worst(directions: Matrix) -> Matrix:
    """One copy of each agent's best good and of its worst chore, so that EF1 forgives the most."""
    copies = np.zeros(directions.shape, dtype=np.int64)
    for liking in (directions, -directions) if directions.size else ():
        agents = np.flatnonzero(liking.max(axis=1) > 0)
        copies[agents, liking[agents].argmax(axis=1)] = 1
    return copies


def levelled(problem: Problem) -> Matrix | None:
    """Tops everybody up to one bundle, in proportion to the shares, if the pool has what is held.

    A plan of few different bundles is far quicker to check than one with a bundle for each class.
    """
    place, held = {good: r for r, good in enumerate(problem.goods)}, problem.nothing.copy()
    for agent, bundle in enumerate(problem.holdings.bundles):
        if not all(item in place for item in bundle):
            return None
        np.add.at(held[agent], [place[item] for item in bundle], 1)
    shares = in_lowest_terms(problem.shares[:, None])
    return exact(times(shares, (-(-held // shares)).max(axis=0)) - held)


def _without_common_part(counts: Matrix, shares: Matrix, goods: Matrix) -> Matrix:
    """Copies that everybody gets in proportion change nobody's envy."""
    common = np.where(goods, (counts // shares).min(axis=0), 0)
    return exact(counts - times(shares, common))


def settle_classes(counts: Matrix, plan: Plan, shares: Matrix, effort: Effort) -> Matrix:
    """Phase 1: add the plan's levels to the counts, as small bundles.

    Where a count would be negative, the whole class gets more of that good.
    """
    counts = counts.copy()
    for group, levels in zip(plan.classes, plan.levels, strict=True):
        if any(levels):
            effort.check()
            bundles = counts[group.members] + bundles_worth(group.direction, levels)
            ours = in_lowest_terms(shares[group.members])
            bundles = exact(bundles - times(ours, np.minimum((bundles // ours).min(axis=0), 0)))
            if bundles.dtype == object:
                counts = counts.astype(object)
            counts[group.members] = bundles
    return counts


def plan_for_shares(problem: Problem, effort: Effort) -> Plan | None:
    """Phase 1 with unequal shares: raise each level until it is fair. None if that takes long."""
    classes, indifferent = classes_of(problem.values)
    if (problem.envy(problem.nothing, indifferent) > 0).any():
        return None
    found = []
    for group in classes:
        members, levels = group.members, exact([0] * len(group.members))
        shares, steps = problem.shares[members], exact(group.steps)[:, None]
        if len(members) > 1 and problem.notion.minds_envy:
            gaps = _gaps_with_shares(problem, members)
            for _ in range(_MOST_ROUNDS + len(members)):
                effort.check()
                needs = -(-gaps // steps) + times(shares[:, None], levels)
                before = levels
                levels = exact(np.maximum((-(-needs // shares)).max(axis=1), levels))
                if (levels == before).all():
                    break
            else:
                return None
        found.append([int(level) for level in levels])
    return Plan(classes, found, indifferent)


def _gaps_with_shares(problem: Problem, members: list[int]) -> Matrix:
    holdings, shares = problem.holdings, problem.shares[members]
    seen = holdings.seen("sum", members, members)
    gaps = problem.weighed(seen, holdings.own[members], members, members)
    if not problem.notion.forgives_a_copy:
        return gaps
    best, worst = greatest_reliefs(problem, members, members)
    return exact(gaps - np.maximum(times(shares[:, None], best), times(shares, worst)))


def _directions(problem: Problem, plan: Plan) -> Matrix:
    rows = [(0,) * len(problem.goods)] * len(problem.agents)
    for group in plan.classes:
        for agent in group.members:
            rows[agent] = group.direction
    return exact(rows).reshape(problem.values.shape)


def _scaled(directions: Matrix, scale: int) -> Matrix:
    """scale · u / |u| for each row u, rounded. Equal rows stay equal, so classes stay settled."""
    if scale < _FLOAT_SCALE and directions.dtype != object:
        squares = times(directions, directions).astype(object).sum(axis=1)
        lengths = np.sqrt(np.maximum(squares, 1).astype(np.float64))
        return exact(np.trunc(scale * (directions / lengths[:, None])))
    squares = big(directions) ** 2
    lengths = np.maximum(squares.sum(axis=1), 1)
    sizes = np.frompyfunc(gmpy2.isqrt, 1, 1)(squares * scale**2 // lengths[:, None])
    return exact(np.where(directions < 0, -sizes, sizes))


def _guess_scale(problem: Problem, directions: Matrix, counts: Matrix, effort: Effort) -> int:
    """The scale at which each preference outweighs the envy and the usual rounding error."""
    values = np.where(directions.any(axis=0).astype(bool), problem.values, 0)
    peaks = abs(values).max(axis=1, initial=1)[:, None]
    floats = approximate(values, peaks)
    lengths = np.maximum(np.linalg.norm(floats, axis=1), 1)[:, None]
    units, cares = floats / lengths, directions.any(axis=1).astype(bool)[:, None]
    # One agent stands for all with the same class, share and bundle.
    keys = zip(problem.holdings.kind, problem.shares, map(tuple, directions.tolist()), strict=True)
    others = np.array(list({key: b for b, key in enumerate(keys)}.values()))
    scale, beyond_floats = 1.0, 1
    for judges in blocks(len(values), max(len(others), problem.holdings.kinds)):
        effort.check()
        envy = problem.envy(counts, judges, others) // problem.shares[others]
        preference = 1 - units[judges] @ units[others].T
        apart = (preference > _LEAST_PREFERENCE) & cares[judges]
        wanted = approximate(envy, peaks[judges]) / lengths[judges] + _ROUNDING_ERROR
        wanted = np.minimum(wanted, _LARGEST_WANT)
        scale = np.max(wanted / np.where(apart, preference, np.inf), initial=scale)
        beyond_floats = max(beyond_floats, largest(envy) // largest(peaks) // _FLOAT_RANGE)
    return max(int(scale), beyond_floats)
