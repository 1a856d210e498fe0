"""Decides where unlimited goods cannot be merged: under EFX, or with rules that count them.

No search is sure to end there, so three are tried for a bounded amount of work.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from envyref.matrices._integers import largest
from envyref.matrices._problem import Problem
from envyref.model._notions import EF
from envyref.search._findings import Decider, Findings, Inconclusive
from envyref.search._tuning import NARROW_COLUMNS, WORK_ON_OPEN_ENDED
from envyref.search._turns import Searcher, in_turns, up_to
from envyref.search.prove._columns import open_goods
from envyref.search.prove._exact_tree import exact_tree
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Case
from envyref.search.prove._steps import BeyondHorizon, branch_proof

_HORIZONS = 4


def open_ended(findings: Findings, by_program: Decider) -> Iterator[float]:
    """`by_program` decides the merged program, which here is only a relaxation."""
    searchers = [
        Searcher(_merged(findings, by_program), 1.0),
        Searcher(_within_horizons(findings, by_program), 1.0),
        Searcher(_unmerged(findings), 0.5),
    ]
    return up_to(WORK_ON_OPEN_ENDED, in_turns(searchers, lambda: findings.is_decided))


def _merged(findings: Findings, by_program: Decider) -> Iterator[float]:
    with suppress(Inconclusive):
        yield from by_program(findings)
    if not findings.is_decided and findings.problem.notion.forgives_a_copy:
        # What is envy-free is EFX, and easier to find.
        stricter = findings.aside(replace(findings.problem, notion=EF))
        with suppress(Inconclusive):
            yield from by_program(stricter)
        findings.offer(stricter.counts)


def _horizons(problem: Problem) -> list[int]:
    """Ever larger numbers of copies. The first is worth any gap and the whole finite pool."""
    finite = sum(most or 0 for most in problem.most_copies)
    asked = sum(max(rule.least, 0) for rule in problem.rules)
    worth = largest(problem.gaps) + asked + largest(problem.values) * (finite + 1)
    first = len(problem.agents) * largest(problem.shares) * worth + 10
    return [first * 256 ** (step**2) for step in range(_HORIZONS)]


def _within_horizons(findings: Findings, by_program: Decider) -> Iterator[float]:
    problem, goods = findings.problem, open_goods(findings.problem)
    for copies in (3 * len(problem.agents), *_horizons(problem)):
        supply = tuple(copies if r in goods else s for r, s in enumerate(problem.supply))
        trial = findings.aside(replace(problem, supply=supply))
        yield from up_to(WORK_ON_OPEN_ENDED / 10, by_program(trial))
        findings.offer(trial.counts)
        yield 1_000


def _unmerged(findings: Findings) -> Iterator[float]:
    """The exact tree's sums cancel exactly, so they often do without the horizon."""
    program, root = Program(findings.problem, _horizons(findings.problem)[-1]), Case()
    if program.width <= NARROW_COLUMNS:
        yield from exact_tree(
            program, root, program.box, (), partial(findings.offer_point, program), findings.effort
        )
        with suppress(BeyondHorizon):
            findings.refutation = branch_proof(program, root).copy
