"""Proofs that need no search: plain bounds on the measure, and a row that nothing can keep."""

import numpy as np

from envyref.answer import Certificate, Step
from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, largest, product, times
from envyref.matrices._problem import Problem, size_of
from envyref.matrices._rules import NO_ROOM_LIMIT
from envyref.search.prove._columns import upper_bounds
from envyref.search.prove._premises import envy_as_it_stands


def floor_of(problem: Problem, effort: Effort) -> tuple[int, Matrix]:
    """Each closes its widest gap with its best good. Also gives whom it envies most, or −1.

    This is a bound on the size only where no value is negative.
    """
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
        b, (own, seen) = premise.b, premise.lines(problem)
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


def first_bound(problem: Problem) -> int | None:
    """What the measure is at least, by the bounds on the single counts."""
    if problem.measure != "value":
        return 0
    if (_is_endless(problem) & (problem.values > 0)).any():
        return None
    return -int(product(np.maximum(problem.worths, 0).ravel(), upper_bounds(problem, 0).ravel()))


def first_bound_proof(problem: Problem) -> Certificate:
    first = problem.objective.step
    prices = problem.prices if problem.measure == "cost" else [1] * len(problem.goods)
    if problem.measure != "value" and any(prices):
        # Under a ceiling of −1 one count's bounds cross, which shows it with no long row.
        count = {problem.agents[0]: {problem.goods[prices.index(max(prices))]: 1}}
        first = {"rule": "derive", "rows": [], "lower": count, "upper": count}
    return _of_one_row(first)


def hopeless_agent(problem: Problem, effort: Effort) -> Certificate | None:
    """A proof of one row, if somebody would envy even with every copy given as it likes best."""
    gains, burdens = np.maximum(problem.values, 0), np.maximum(-problem.values, 0)
    is_endless, most = _is_endless(problem), upper_bounds(problem, 0)
    can_be_helped = (is_endless & (gains > 0)) | (is_endless.any(axis=0) & (burdens > 0))
    is_bounded = ~can_be_helped.any(axis=1)
    if not is_bounded.any():
        return None
    own = product(gains[:, None], most[..., None])[:, 0]
    if not problem.has_negative_values and _outweighs_every_bundle(problem, own, is_bounded):
        return None
    for judges, others, envy in problem.envy_in_blocks(problem.nothing, effort):
        left = envy - times(own[judges], problem.shares[others])
        if problem.has_negative_values:
            theirs = product(burdens[judges], most[others].T)
            left = left - times(theirs, problem.shares[judges, None])
        left = np.where(is_bounded[judges, None], left, 0)
        if left.max() > 0:
            a, b = divmod(int(left.argmax()), len(others))
            envy_row = envy_as_it_stands(problem, judges.start + a, int(others[b]))
            return _of_one_row(envy_row.step(problem))
    return None


def _outweighs_every_bundle(problem: Problem, gains: Matrix, judges: Matrix) -> bool:
    """A quick test, which spares a crowd the pass over all pairs."""
    held, ratio = problem.holdings, -(-largest(problem.shares) // int(problem.shares.min()))
    return all(
        gains[a] >= ratio * held.longest * max(held.valuations[a].values(), default=0)
        for a in np.flatnonzero(judges).tolist()
    )


def hopeless_rule(problem: Problem) -> Certificate | None:
    """A proof of one row, if a minimum is out of reach even with every copy that may be given."""
    if not (minimums := [rule for rule in problem.rules if rule.least > 0]):
        return None
    is_endless, most = _is_endless(problem), upper_bounds(problem, 0)
    for rule in minimums:
        gains = np.maximum(rule.weights, 0)
        reach = product(gains.ravel(), most[rule.cells].ravel())
        if reach < rule.least and not (is_endless[rule.cells] & (gains > 0)).any():
            return _of_one_row(rule.step)
    return None


def _is_endless(problem: Problem) -> Matrix:
    """agents × goods: whether the count has no upper bound."""
    is_unlimited = np.array([most is None for most in problem.most_copies], dtype=bool)
    endless: Matrix = (problem.rooms == NO_ROOM_LIMIT) & is_unlimited
    return endless


def _of_one_row(step: Step) -> Certificate:
    return {"kind": "branch-proof", "steps": [step, {"rule": "close", "rows": [[0, 1]]}]}
