"""What becomes of a first extension: one measure is made small, then a second, then ties broken.

What loads HiGHS is imported late, since a quick or plain answer does without it.
"""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from envyref.basics._effort import Stopped
from envyref.matrices._problem import Measure, Problem
from envyref.search._findings import Findings
from envyref.search._tuning import (
    SECOND_MEASURE_CELLS,
    SECOND_MEASURE_CELLS_FOR_HIGHS,
    WORK_ON_A_SECOND_MEASURE,
)
from envyref.search._turns import run
from envyref.search.prove._columns import open_goods
from envyref.search.prove._floor import floor_of, floor_proof
from envyref.search.ties._choose import best_of_ties


def default_aim(problem: Problem) -> Problem:
    """Where everything must be handed out, the size says nothing, and the value is what counts."""
    return replace(problem, measure="value") if problem.hands_out_everything else problem


def by_default(findings: Findings, asked: Problem) -> None:
    """With bounded work. `asked` has the instance's own measure."""
    with suppress(Stopped, MemoryError):
        _improve(findings, to_the_end=False)
    if findings.problem.measure != "value":
        _break_ties(findings, "value")
    else:
        # Only payments can make one plan dearer than another.
        _break_ties(findings, asked.measure if asked.funds else None)


def to_the_end(findings: Findings) -> None:
    """Until the least of the measure is proved."""
    is_value = findings.problem.measure == "value"
    if is_value and findings.bound is None:
        from envyref.search._unbounded import refuse_if_unbounded

        refuse_if_unbounded(findings)
    with suppress(Stopped, MemoryError):
        _improve(findings, to_the_end=True)
    _break_ties(findings, None if is_value else "value")


def _improve(findings: Findings, to_the_end: bool) -> None:
    problem = findings.problem
    if problem.measure == "size" and not problem.has_negative_values and not findings.is_least:
        floor, envied = floor_of(problem, findings.effort)
        findings.raise_bound(floor, partial(floor_proof, problem, envied))
    if not findings.is_least:
        from envyref.search._improving import improve

        improve(findings, to_the_end)


def _break_ties(findings: Findings, second: Measure | None) -> None:
    problem, counts = findings.problem, findings.counts
    assert counts is not None
    if problem.measure != "value" and not counts.any():
        return
    if second is not None:
        tied = findings.aside(replace(problem.under(findings.best), measure=second))
        tied.keep(counts)
        with suppress(Stopped, MemoryError):
            _improve_a_little(tied)
        assert tied.counts is not None
        counts = tied.counts
        if problem.hands_out_everything:
            problem = tied.problem
    findings.settle_on(best_of_ties(problem, counts, findings.effort))


def _improve_a_little(tied: Findings) -> None:
    problem, counts = tied.problem, tied.counts
    assert counts is not None
    if problem.hands_out_everything:
        _improve(tied, to_the_end=False)
    elif problem.values.size <= SECOND_MEASURE_CELLS and not open_goods(problem):
        from envyref.search._portfolio import minimising
        from envyref.search.find._integer_solver import one_integer_run

        tied.keep(best_of_ties(problem, counts, tied.effort))
        run(minimising(tied), tied.effort, WORK_ON_A_SECOND_MEASURE)
        if not tied.is_least and problem.values.size <= SECOND_MEASURE_CELLS_FOR_HIGHS:
            run(one_integer_run(tied), tied.effort)
