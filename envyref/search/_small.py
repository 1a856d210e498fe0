"""Improves an extension in its measure, with a bounded amount of work or to the end."""

from collections.abc import Iterator
from math import inf

from envyref.paper._theorem3 import Plan, decide
from envyref.search._findings import Findings
from envyref.search._portfolio import minimising
from envyref.search._turns import Searcher, in_turns, run
from envyref.search.find._coins import fewest_coins
from envyref.search.find._descent import (
    PATIENT_UP_TO_AGENTS,
    from_scratch,
    from_the_best,
    is_roomy,
)
from envyref.search.find._exchanges import exchanging, suits_exchanges
from envyref.search.find._trimming import trimmed

_TINY = 40  # agents × goods
_TINY_WORK, _LOTS_WORK = 50_000, 500_000
# The search for the least goes on for this long while the extension is far above the bound.
_STUBBORN_WORK = 4_000_000
_VALUE_WORK = 2_000_000
_SEARCH_UP_TO_AGENTS = 3_000
_TRIMMING_WORK = 300_000_000  # multiplications


def improve(findings: Findings, to_the_end: bool) -> None:
    """`to_the_end` the same search goes on, so that cut short it is never the worse."""
    problem, effort = findings.problem, findings.effort
    if problem.measure == "value":
        run(minimising(findings), effort, inf if to_the_end else _VALUE_WORK)
        return
    _tidy(findings)
    exactly, has_lots = minimising(findings), suits_exchanges(problem)
    if has_lots:
        run(exactly, effort, _LOTS_WORK)
    else:
        if problem.values.size <= _TINY:
            run(exactly, effort, _TINY_WORK)
        if not findings.is_least and len(problem.agents) <= _SEARCH_UP_TO_AGENTS:
            _search_locally(findings)
    if len(problem.agents) <= PATIENT_UP_TO_AGENTS:
        searchers = [Searcher(exactly)]
        if has_lots:
            # This far from the bound, a better plan is likelier than the end of a tree.
            searchers.append(Searcher(exchanging(findings, seed=1), 1.5))
        work = _STUBBORN_WORK / (1 if has_lots or problem.values.size <= _TINY else 10)
        run(in_turns(searchers, lambda: not _is_far(findings)), effort, work)
    if to_the_end:
        run(exactly, effort)


def _is_far(findings: Findings) -> bool:
    return 5 * findings.best > 7 * (findings.bound or 0)


def _tidy(findings: Findings) -> None:
    problem, effort, counts = findings.problem, findings.effort, findings.counts
    assert counts is not None
    agents, cells = len(problem.agents), max(problem.values.size, 1)
    cost = agents * cells * (100 if object in (counts.dtype, problem.values.dtype) else 1)
    rounds = min(_TRIMMING_WORK // cost, 20) if agents <= _SEARCH_UP_TO_AGENTS else 0
    fewer = trimmed(problem, counts, effort, rounds)
    if problem.fits(fewer):
        findings.keep(fewer)
    if problem.is_the_papers and not findings.is_least:
        plan = decide(problem, effort)
        if isinstance(plan, Plan) and len(plan.classes) == 1 and not plan.indifferent:
            findings.offer(fewest_coins(plan.classes[0].direction, plan.levels[0]))


def _search_locally(findings: Findings) -> None:
    problem, agents = findings.problem, len(findings.problem.agents)
    work = min(20_000 * problem.values.size, max(1_500_000, min(7_000 * agents, 6_000_000)))
    before, roomy = findings.best, is_roomy(problem)
    # Under a ceiling, a crowd's first extension already came from such a search.
    if roomy and (problem.ceiling is None or agents <= PATIENT_UP_TO_AGENTS):
        _descend(findings, from_scratch(findings, rigid=True), work, work)
    if findings.best == before and findings.counts is not None:
        _descend(findings, from_the_best(findings), work, 0)


def _descend(findings: Findings, search: Iterator[float], work: float, first_wait: float) -> None:
    """Stop when the work is spent, or when more of it has brought nothing for long."""
    patience = work / 8
    spent, deadline, best = 0.0, first_wait + patience, findings.best
    for step in search:
        findings.effort.check(step)
        spent += step
        if findings.best < best:
            deadline, best = 2 * spent + patience, findings.best
        if spent > min(work, deadline) or findings.is_least:
            return
