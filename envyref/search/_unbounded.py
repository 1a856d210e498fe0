"""Whether the total value has no bound: a valid plan, and a step that can be added without end."""

from collections.abc import Generator, Iterator
from dataclasses import replace

import numpy as np

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.matrices._holdings import Holdings
from envyref.matrices._integers import Matrix, exact, in_lowest_terms, times
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT, Rule
from envyref.model._notions import EF
from envyref.model._rules import Exact
from envyref.search._findings import Findings
from envyref.search._portfolio import deciding
from envyref.search._turns import run
from envyref.search.prove._program import Program
from envyref.search.prove._simplex import Vertex, optimise


def refuse_if_unbounded(findings: Findings) -> None:
    run(_looking_for_a_step(findings), findings.effort)


def _looking_for_a_step(findings: Findings) -> Iterator[float]:
    problem, steps = findings.problem, _problem_of_steps(findings.problem)
    step = next(filter(lambda s: steps.fits(s) and steps.is_fair(s), _plain_steps(steps)), None)
    if step is None:
        step = yield from _best_step(steps)
    if step is None or (problem.takes_off_least and not (yield from _can_start(findings, step))):
        return
    good = problem.goods[int(times(problem.worths, step).sum(axis=0).argmax())]
    raise InputError(
        f"there is no best plan: ever more of the unlimited {quoted(good)} can be given, "
        "and the total value grows without end; give it a supply, or set a budget"
    )


def _problem_of_steps(problem: Problem) -> Problem:
    """Its extensions add value, and bring no rule and no envy any closer to breaking."""
    agents = len(problem.agents)
    return replace(
        problem,
        holdings=Holdings([{}] * agents, [()] * agents),
        supply=tuple(None if most is None else 0 for most in problem.most_copies),
        rooms=np.where(problem.rooms == NO_ROOM_LIMIT, NO_ROOM_LIMIT, 0),
        limits=tuple(replace(rule, least=0) for rule in problem.limits),
        hand_out=(),
        funds=(),
        spend=None,
        least_gain=1,
        tolerance=Exact(0),
        notion=EF if problem.notion.minds_envy else problem.notion,
    )


def _plain_steps(steps: Problem) -> Iterator[Matrix]:
    """One unlimited good: for everybody, or for all who gain from it and may have it."""
    shares = in_lowest_terms(steps.shares)
    for good, supply in enumerate(steps.supply):
        if supply is None:
            gains = (steps.values[:, good] > 0) & (steps.rooms[:, good] == NO_ROOM_LIMIT)
            for copies in (shares, np.where(gains, shares, 0)):
                step = steps.nothing.astype(shares.dtype)
                step[:, good] = copies
                yield step


def _best_step(steps: Problem) -> Generator[float, None, Matrix | None]:
    """Any multiple of a step is one, so a fractional solution will do."""
    program = Program(steps.under(0), horizon=1)
    start = Vertex.corner(program.objective, program.box)
    vertex = yield from optimise(program, program.box, (), start)
    assert isinstance(vertex, Vertex)
    step = exact(program.counts(vertex.numerators()))
    return step if steps.measured(step) < 0 else None


def _can_start(findings: Findings, step: Matrix) -> Generator[float, None, bool]:
    """Under EFX a good that is new to a bundle may spoil it, so some plan must have them all."""
    problem = findings.problem
    assert findings.counts is not None
    if problem.is_fair(exact(findings.counts + step), findings.effort):
        return True
    has_each = [Rule.of({}, [a], [good], 1, 1) for a, good in np.argwhere(step).tolist()]
    start = findings.aside(replace(problem, limits=(*problem.limits, *has_each), measure="size"))
    yield from deciding(start)
    return start.counts is not None
