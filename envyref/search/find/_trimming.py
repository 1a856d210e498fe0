"""Takes back what agents can spare of the goods that nobody minds having.

Under every notion, that only lessens the others' envy. Rules that set a minimum are not looked at.
"""

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._holdings import blocks
from envyref.matrices._integers import Matrix, approximate, exact
from envyref.matrices._problem import Problem

# Added to every cost, so that a free good divides nothing by zero.
_ALMOST_FREE = 1e-12


def trimmed(problem: Problem, counts: Matrix, effort: Effort, rounds: int) -> Matrix:
    values = problem.values
    is_handed_out = np.isin(np.arange(len(problem.goods)), problem.hand_out)
    may_go = ~is_handed_out & (values >= 0).all(axis=0)
    counts = exact(np.where(may_go & (values == 0), 0, counts))
    order = _order_of_going(problem)
    for _ in range(rounds):
        spare, before = _spare(problem, counts, effort), counts
        counts = counts.astype(np.result_type(counts, spare, values))
        for goods in order.T:
            cells = np.arange(len(values)), goods
            affordable = np.minimum(counts[cells], spare // np.maximum(values[cells], 1))
            taken = np.where(may_go[goods], affordable, 0)
            counts[cells] -= taken
            spare = spare - taken * values[cells]
        if (counts == before).all():
            break
    return exact(counts)


def _order_of_going(problem: Problem) -> Matrix:
    """For each agent the goods, from what does least for its cost to what is free."""
    costs = exact(problem.prices if problem.measure == "cost" else [1] * len(problem.goods))
    costs = approximate(costs, exact(costs.max(initial=1))) + _ALMOST_FREE
    worths = approximate(problem.values, problem.peaks[:, None])
    return np.argsort(worths / costs, axis=1, kind="stable")


def _spare(problem: Problem, counts: Matrix, effort: Effort) -> Matrix:
    """How much value each agent could lose, and still envy nobody."""
    agents, parts = np.arange(len(counts)), []
    for judges in blocks(len(agents), len(agents)):
        effort.check()
        spares = -problem.envy(counts, judges) // problem.shares
        is_self = agents[judges, None] == agents
        parts.append(np.where(is_self, spares.max(), spares).min(axis=1))
    return np.concatenate(parts)
