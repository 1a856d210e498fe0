"""Proofs that need no search: plain bounds on the size, and an agent whom nothing can satisfy."""

import numpy as np

from envyref.answer import Certificate, Step
from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, product, times
from envyref.matrices._problem import NO_ROOM_LIMIT, Problem, size_of
from envyref.search.prove._columns import upper_bounds
from envyref.search.prove._premises import envy_as_it_stands, measure_row


def floor_of(problem: Problem, effort: Effort) -> tuple[int, Matrix]:
    """Each closes its widest gap with its best good. Also gives whom it envies most, or −1."""
    needs, envied = [], []
    for judges, others, envy in problem.envy_in_blocks(problem.nothing, effort):
        copies = -(-envy // times(problem.peaks[judges, None], problem.shares[others]))
        needs.append(copies.max(axis=1, initial=0))
        envied.append(np.where(needs[-1] > 0, others[copies.argmax(axis=1)], -1))
    return size_of(np.concatenate(needs)), np.concatenate(envied)


def floor_proof(problem: Problem, envied: Matrix) -> Certificate:
    steps: list[Step] = [{"rule": "budget"}]
    for a in np.flatnonzero(envied >= 0).tolist():
        premise = envy_as_it_stands(problem, a, int(envied[a]))
        (_, own), (b, seen) = premise.lines(problem)
        # Forget what the envied agent gets, and count each of a's goods as its best.
        lower = {
            problem.agents[agent]: {
                g: int(c) for g, c in zip(problem.goods, line, strict=True) if c
            }
            for agent, line in ((a, (own.max(initial=0) - own) * (own > 0)), (b, -seen))
        }
        steps.append(premise.step(problem))
        steps.append({"rule": "derive", "rows": [[len(steps) - 1, 1]], "lower": lower})
    closing = {"rule": "close", "rows": [[row, 1] for row in range(0, len(steps), 2)]}
    return {"kind": "branch-proof", "steps": [*steps, closing]}


def below_zero(problem: Problem) -> Certificate:
    """Nothing measures less than 0. One count's crossed bounds show it, with no long row."""
    prices = problem.prices if problem.measure == "cost" else [1] * len(problem.goods)
    first: Step = measure_row(problem).step(problem)
    if any(prices):
        count = {problem.agents[0]: {problem.goods[prices.index(max(prices))]: 1}}
        first = {"rule": "derive", "rows": [], "lower": count, "upper": count}
    return {"kind": "branch-proof", "steps": [first, {"rule": "close", "rows": [[0, 1]]}]}


def hopeless_agent(problem: Problem, effort: Effort) -> Certificate | None:
    """A proof of one row, if somebody would envy even with every copy that it may be given."""
    is_endless = np.array([most is None for most in problem.most_copies], dtype=bool)
    is_open = (problem.rooms == NO_ROOM_LIMIT) & is_endless
    is_bounded = ~(is_open & (problem.values > 0)).any(axis=1)
    if not is_bounded.any():
        return None
    gains = product(problem.values[:, None], upper_bounds(problem, 0)[..., None])[:, 0]
    for judges, others, envy in problem.envy_in_blocks(problem.nothing, effort):
        left = (envy - times(gains[judges], problem.shares[others])) * is_bounded[judges, None]
        if left.max() > 0:
            a, b = divmod(int(left.argmax()), len(others))
            row = envy_as_it_stands(problem, judges.start + a, int(others[b])).step(problem)
            return {"kind": "branch-proof", "steps": [row, {"rule": "close", "rows": [[0, 1]]}]}
    return None
