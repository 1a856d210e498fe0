"""Runs the local search: where it starts, and what it aims at after each success."""

from collections.abc import Generator, Iterator
from math import inf

import numpy as np

from envyref.matrices._integers import Matrix, largest
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT
from envyref.model._notions import EF
from envyref.paper._classes import classes_of
from envyref.paper._theorem3 import Plan, decide
from envyref.search._findings import Findings
from envyref.search._tuning import PATIENT_AGENTS
from envyref.search.find._local_search import LARGEST_COUNT, LocalSearch
from envyref.search.find._quick import settle_classes
from envyref.search.prove._program import Program
from envyref.search.prove._relaxation import Relaxation

_TURN = 2_000
_RELAXATION_UP_TO_AGENTS = 250
_FEW_GOODS_EACH = 6


def is_roomy(problem: Problem) -> bool:
    """Whether some good is plentiful. If so, extensions can be far larger than need be."""
    plenty = 2 * len(problem.agents) + 10
    is_free = (problem.rooms == NO_ROOM_LIMIT).any(axis=0).tolist()
    supplies = zip(problem.supply, is_free, strict=True)
    return any(free and (supply is None or supply >= plenty) for supply, free in supplies)


def _may_be_rigid(problem: Problem) -> bool:
    return problem.notion is EF and not problem.has_limits


def local_search(findings: Findings, start: Matrix, rigid: bool) -> Iterator[float]:
    """Mend `start`, then look for ever better extensions, without end.

    `rigid` keeps classes free of envy throughout, which tight ones need and scarcity hinders.
    """
    problem, agents = findings.problem, len(findings.problem.agents)
    if largest(start) > LARGEST_COUNT:
        return
    if problem.measure == "tolerance" and findings.counts is not None:
        problem = problem.under(findings.best - 1)
    classes = (
        classes_of(problem.values, problem.shares)[0] if rigid and _may_be_rigid(problem) else []
    )
    search = LocalSearch(problem, start, classes)
    is_crowd = agents > PATIENT_AGENTS
    if is_crowd:
        # First end the envy at any size, then work down to the ceiling.
        search.aim.target = inf
    patience = inf
    if is_crowd:
        patience = 0
    elif is_roomy(problem):
        patience = 10_000 * agents
    while True:
        before = search.work
        search.hasty = patience <= before and search.aim.target >= LARGEST_COUNT
        if search.run(_TURN):
            search.work += agents * problem.values.size / 4_000 + 100
            if not findings.offer(search.counts) and _has_drifted(problem, search):
                yield search.work - before
                target, search = search.aim.target, LocalSearch(problem, search.counts, classes)
                search.aim.target = target
                continue
            if problem.measure == "tolerance" and findings.counts is not None:
                yield search.work - before
                if findings.best > (problem.ceiling or 0):
                    return
                problem = problem.under(findings.best - 1)
                search = LocalSearch(problem, search.counts, classes)
                continue
            if not search.aim.lower():
                return
        yield search.work - before


def _has_drifted(problem: Problem, search: LocalSearch) -> bool:
    """Whether there is envy that the search's accounts miss, as they may with burdens."""
    is_inexact = problem.has_negative_values and problem.notion.forgives_a_copy
    return is_inexact and not problem.is_fair(search.counts)


def from_the_best(findings: Findings, _: Program | None = None) -> Iterator[float]:
    assert findings.counts is not None
    return local_search(findings, findings.counts, is_roomy(findings.problem))


def from_scratch(
    findings: Findings, program: Program | None = None, rigid: bool = False
) -> Iterator[float]:
    problem, effort = findings.problem, findings.effort
    start = yield from _starting_point(problem if program is None else program.problem)
    if (
        rigid
        and _may_be_rigid(problem)
        and isinstance(plan := decide(problem, effort, start), Plan)
    ):
        start = settle_classes(start, plan, problem.shares[:, None], effort)
    yield from local_search(findings, start, rigid)


def towards_value(findings: Findings, program: Program) -> Iterator[float]:
    """Mends the rounded relaxation at whatever value, and then asks for ever more."""
    problem, start = findings.problem, (yield from _rounded_relaxation(program))
    while largest(start) <= LARGEST_COUNT:
        search = LocalSearch(problem, start, [], seeks_value=True)
        yield problem.values.size + len(problem.agents) ** 2 / 5 + 500
        while not search.run(_TURN):
            yield _TURN
        findings.offer(search.counts)
        assert findings.counts is not None
        problem, start = findings.problem.under(findings.best - 1), findings.counts


def _starting_point(problem: Problem) -> Generator[float, None, Matrix]:
    """Nothing, if a few goods each may do; else the relaxation, rounded."""
    agents, goods = problem.values.shape
    if agents > _RELAXATION_UP_TO_AGENTS or not problem.notion.minds_envy:
        return problem.nothing
    needs = (problem.gaps // problem.shares).max(axis=1) // problem.peaks
    is_far = (needs >= _FEW_GOODS_EACH).any()
    if is_far or problem.hand_out or goods < agents <= PATIENT_AGENTS:
        return (yield from _rounded_relaxation(Program(problem, horizon=LARGEST_COUNT)))
    return problem.nothing


def _rounded_relaxation(program: Program) -> Generator[float, None, Matrix]:
    """Or nothing, if it has no solution."""
    lp = Relaxation(program)
    is_solved = program.width and (yield from lp.solve()) == "solved"
    yield lp.spent()
    if is_solved and lp.point.max() < LARGEST_COUNT:
        return program.counts(np.round(lp.point.clip(0)).astype(np.int64))
    return program.problem.nothing
