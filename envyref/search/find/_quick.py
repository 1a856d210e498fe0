"""A first extension, fast: settle each class, then push the classes apart."""

import gmpy2
import numpy as np

from envyref._effort import Effort
from envyref._integers import Matrix, approximate, big, exact, largest, times
from envyref._problem import Problem
from envyref.paper._theorem3 import Plan
from envyref.search.find._bundles import bundles_worth

_FLOAT_SCALE = 2**40


def quick_extension(problem: Problem, plan: Plan, effort: Effort) -> Matrix:
    """Give every class `scale` times its own direction, made one long.

    By Cauchy-Schwarz each class strictly prefers its own direction, so some scale is enough.
    """
    settled = settle_classes(problem.nothing, plan)
    if len(plan.classes) == 1 and not plan.indifferent:
        return without_common_part(settled)
    envy = problem.envy(settled)
    if (envy <= 0).all():
        return settled
    directions = _directions(problem, plan)

    def attempt(scale: int) -> Matrix | None:
        effort.check()
        counts = exact(settled + _scaled(directions, scale))
        return counts if (problem.envy(counts) <= 0).all() else None

    guess = _guess_scale(problem, directions, envy)
    too_few, enough = -1, 0
    while (counts := attempt(guess << enough)) is None:
        too_few, enough = enough, 2 * enough + 1
    while enough - too_few > 1:
        middle = (too_few + enough) // 2
        if (smaller := attempt(guess << middle)) is None:
            too_few = middle
        else:
            counts, enough = smaller, middle
    return without_common_part(counts)


def without_common_part(counts: Matrix) -> Matrix:
    """Copies that everybody gets change nobody's envy; nor does settling a debt for everybody."""
    return exact(counts - counts.min(axis=0))


def settle_classes(counts: Matrix, plan: Plan) -> Matrix:
    """Phase 1: add the plan's levels to the counts, as small bundles."""
    counts = counts.copy()
    for group, levels in zip(plan.classes, plan.levels, strict=True):
        if any(levels):
            bundles = counts[group.members] + bundles_worth(group.direction, levels)
            bundles = exact(bundles - np.minimum(bundles.min(axis=0), 0))
            if bundles.dtype == object:
                counts = counts.astype(object)
            counts[group.members] = bundles
    return counts


def _directions(problem: Problem, plan: Plan) -> Matrix:
    rows = [(0,) * len(problem.goods)] * len(problem.agents)
    for group in plan.classes:
        for agent in group.members:
            rows[agent] = group.direction
    return exact(rows)


def _scaled(directions: Matrix, scale: int) -> Matrix:
    """floor(scale · u / |u|) for each row u. Equal rows stay equal, which keeps classes settled."""
    if scale < _FLOAT_SCALE and directions.dtype != object:
        squares = times(directions, directions).astype(object).sum(axis=1)
        lengths = np.sqrt(np.maximum(squares, 1).astype(np.float64))
        return exact(np.floor(scale * (directions / lengths[:, None])))
    squares = big(directions) ** 2
    lengths = np.maximum(squares.sum(axis=1), 1)
    return exact(np.frompyfunc(gmpy2.isqrt, 1, 1)(squares * scale**2 // lengths[:, None]))


def _guess_scale(problem: Problem, directions: Matrix, envy: Matrix) -> int:
    """The scale at which each preference outweighs the envy and the usual rounding error."""
    peaks = problem.peaks[:, None]
    values = approximate(problem.values, peaks)
    lengths = np.maximum(np.linalg.norm(values, axis=1), 1)[:, None]
    units = values / lengths
    preference = 1 - units @ units.T
    apart = (preference > 1e-13) & directions.any(axis=1).astype(bool)[:, None]
    wanted = approximate(envy, peaks) / lengths + 1.5
    scale = np.max(np.minimum(wanted[apart], 1e200) / preference[apart], initial=1.0)
    return max(int(scale), largest(envy) // largest(peaks) >> 600, 1)


def trimmed(problem: Problem, counts: Matrix, effort: Effort, rounds: int) -> Matrix:
    """Take back what agents can spare. That can only lessen the envy of the others."""
    values = problem.values
    counts = exact(np.where(values > 0, counts, 0))
    for _ in range(rounds):
        effort.check()
        envy, before = problem.envy(counts), counts
        np.fill_diagonal(envy, envy.min())
        spare, counts = -envy.max(axis=1), counts.astype(np.result_type(counts, envy, values))
        for goods in np.argsort(values, axis=1, kind="stable").T:
            cells = np.arange(len(values)), goods
            taken = np.minimum(counts[cells], spare // np.maximum(values[cells], 1))
            counts[cells] -= taken
            spare = spare - taken * values[cells]
        if (counts == before).all():
            break
    return exact(counts)
