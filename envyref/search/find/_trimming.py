"""Takes back what agents can spare. Under every notion, that only lessens the others' envy."""

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, approximate, exact
from envyref.matrices._problem import Problem

# Added to every cost, so that a free good divides nothing by zero.
_ALMOST_FREE = 1e-12


def trimmed(problem: Problem, counts: Matrix, effort: Effort, rounds: int) -> Matrix:
    values = problem.values
    may_go = ~np.isin(np.arange(len(problem.goods)), problem.hand_out)
    counts = exact(np.where((values > 0) | ~may_go, counts, 0))
    # What does least for its cost goes first, and what is free last.
    costs = exact(problem.prices if problem.measure == "cost" else [1] * len(problem.goods))
    costs = approximate(costs, exact(costs.max(initial=1))) + _ALMOST_FREE
    order = np.argsort(approximate(values, problem.peaks[:, None]) / costs, axis=1, kind="stable")
    for _ in range(rounds):
        effort.check()
        envy, before = problem.envy(counts), counts
        spares = -envy // problem.shares
        np.fill_diagonal(spares, spares.max())
        spare, counts = spares.min(axis=1), counts.astype(np.result_type(counts, envy, values))
        for goods in order.T:
            cells = np.arange(len(values)), goods
            affordable = np.minimum(counts[cells], spare // np.maximum(values[cells], 1))
            taken = np.where(may_go[goods], affordable, 0)
            counts[cells] -= taken
            spare = spare - taken * values[cells]
        if (counts == before).all():
            break
    return exact(counts)
