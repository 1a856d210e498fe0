"""Improves an extension in its measure, with a bounded amount of work or to the end."""

from collections.abc import Iterator

from envyref.paper._theorem3 import Plan, decide
from envyref.search import _tuning as tuning
from envyref.search._findings import Findings
from envyref.search._portfolio import minimising
from envyref.search._turns import Searcher, in_turns, run
from envyref.search.find._coins import fewest_coins
from envyref.search.find._descent import (
    from_scratch,
    from_the_best,
    is_roomy,
)
from envyref.search.find._exchanges import exchanging, suits_exchanges
from envyref.search.find._trimming import trimmed

_MOST_TRIMMING_ROUNDS = 20
_BIG_INTEGERS_COST = 100  # times as much as machine words
_PATIENCE = 1 / 8  # of the local search's work


def improve(findings: Findings, to_the_end: bool) -> None:
    """`to_the_end` the same search goes on, so that cut short it is never the worse."""
    problem, effort = findings.problem, findings.effort
    exactly = minimising(findings)
    if problem.measure != "value":
        _make_small(findings, exactly)
    elif len(problem.agents) <= tuning.IMPROVED_AGENTS:
        run(exactly, effort, tuning.WORK_ON_VALUE)
    if to_the_end:
        run(exactly, effort)


def _make_small(findings: Findings, exactly: Iterator[float]) -> None:
    problem, effort = findings.problem, findings.effort
    has_lots, is_tiny = suits_exchanges(problem), problem.values.size <= tuning.TINY_CELLS
    _tidy(findings)
    if has_lots:
        run(exactly, effort, tuning.WORK_ON_LOTS)
    else:
        if is_tiny:
            run(exactly, effort, tuning.WORK_ON_TINY)
        if not findings.is_least and len(problem.agents) <= tuning.IMPROVED_AGENTS:
            _search_locally(findings)
    if len(problem.agents) <= tuning.PATIENT_AGENTS:
        searchers = [Searcher(exactly)]
        if has_lots:
            # This far from the bound, a better plan is likelier than the end of a tree.
            searchers.append(Searcher(exchanging(findings, seed=1), share=1.5))
        work = tuning.WORK_WHILE_FAR_IF_SMALL if has_lots or is_tiny else tuning.WORK_WHILE_FAR
        run(in_turns(searchers, lambda: not _is_far(findings)), effort, work)


def _is_far(findings: Findings) -> bool:
    return 100 * findings.best > tuning.FAR_FROM_THE_BOUND * (findings.bound or 0)


def _tidy(findings: Findings) -> None:
    problem, effort, counts = findings.problem, findings.effort, findings.counts
    assert counts is not None
    cost, rounds = len(problem.agents) * max(problem.values.size, 1), 0
    if object in (counts.dtype, problem.values.dtype):
        cost *= _BIG_INTEGERS_COST
    if len(problem.agents) <= tuning.IMPROVED_AGENTS:
        rounds = min(tuning.MULTIPLICATIONS_FOR_TRIMMING // cost, _MOST_TRIMMING_ROUNDS)
    fewer = trimmed(problem, counts, effort, rounds)
    if problem.fits(fewer):
        findings.keep(fewer)
    if problem.is_the_papers and not findings.is_least:
        plan = decide(problem, effort)
        if isinstance(plan, Plan) and len(plan.classes) == 1 and not plan.indifferent:
            findings.offer(fewest_coins(plan.classes[0].direction, plan.levels[0]))


def _search_locally(findings: Findings) -> None:
    problem, agents = findings.problem, len(findings.problem.agents)
    work = tuning.work_on_local_search(*problem.values.shape)
    before, roomy = findings.best, is_roomy(problem)
    # Under a ceiling, a crowd's first extension already came from such a search.
    if roomy and (problem.ceiling is None or agents <= tuning.PATIENT_AGENTS):
        _descend(findings, from_scratch(findings, rigid=True), work, work)
    if findings.best == before and findings.counts is not None:
        _descend(findings, from_the_best(findings), work, 0)


def _descend(findings: Findings, search: Iterator[float], work: float, first_wait: float) -> None:
    """Stop when the work is spent, or when more of it has brought nothing for long."""
    patience = work * _PATIENCE
    spent, deadline, best = 0.0, first_wait + patience, findings.best
    for step in search:
        findings.effort.check(step)
        spent += step
        if findings.best < best:
            deadline, best = 2 * spent + patience, findings.best
        if spent > min(work, deadline) or findings.is_least:
            return
