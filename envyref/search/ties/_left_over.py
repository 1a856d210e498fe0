"""The cheap test behind the note that wanted goods are left, which `--best` would give."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from envyref.basics._effort import Effort, Stopped
from envyref.instance import Instance
from envyref.matrices._integers import Matrix, exact
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT
from envyref.search.ties._choose import PAIRS_UP_TO_AGENTS, Placing
from envyref.search.ties._draft import Draft, Move
from envyref.search.ties._rounds import fair_round

_WORK = 500_000
_FIRST_SINGLES = 30


def best_would_give_more(instance: Instance, extension: Mapping[str, Mapping[str, int]]) -> bool:
    """Whether adding goods that are left, money aside, gives a valid plan of greater value.

    `extension` is valid. False says only that a short search found no such plan.
    """
    problem = replace(Problem.of(instance), measure="value")
    if not problem.goods or _may_have_no_best(problem):
        return False
    with suppress(Stopped, MemoryError):
        placing = Placing(Draft(problem, _counts(problem, extension), Effort().part(work=_WORK)))
        return any(map(placing.attempt, _gifts(placing)))
    return False


def _gifts(placing: Placing) -> Iterator[Move]:
    """A few single gifts first, since in a crowd a round takes far longer."""
    singles = placing.moves.additions()
    yield from islice(singles, _FIRST_SINGLES)
    if len(placing.draft.counts) <= PAIRS_UP_TO_AGENTS:
        yield fair_round(placing.draft, placing.moves.choices_of_more())
    yield from singles


def _may_have_no_best(problem: Problem) -> bool:
    """Whether somebody wants a good of which it may be given any number."""
    unlimited = [good for good, most in enumerate(problem.most_copies) if most is None]
    has_no_limit = problem.rooms[:, unlimited] == NO_ROOM_LIMIT
    return bool((has_no_limit & (problem.values[:, unlimited] > 0)).any())


def _counts(problem: Problem, extension: Mapping[str, Mapping[str, int]]) -> Matrix:
    bundles = [extension.get(agent, {}) for agent in problem.agents]
    return exact([[bundle.get(good, 0) for good in problem.goods] for bundle in bundles])
