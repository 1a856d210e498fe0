"""The default: makes an extension small with a bounded amount of work."""

from collections.abc import Iterator

from envyref.paper._theorem3 import Plan, decide
from envyref.search._findings import Findings
from envyref.search._portfolio import minimising
from envyref.search._turns import run
from envyref.search.find._coins import fewest_coins
from envyref.search.find._suggestions import (
    PATIENT_UP_TO_AGENTS,
    from_scratch,
    is_roomy,
    local_search,
)
from envyref.search.find._trimming import trimmed

_TINY = 40  # agents × goods
_TINY_WORK = 50_000
_SEARCH_UP_TO_AGENTS = 3_000
_STUBBORN_WORK = 1_500_000
_TRIMMING_WORK = 300_000_000  # multiplications


def make_small(findings: Findings, minimize: bool) -> None:
    """With `minimize` the same search goes on, so that cut short it is never the worse."""
    problem, effort = findings.problem, findings.effort
    assert findings.counts is not None
    agents, cells = len(problem.agents), max(problem.values.size, 1)
    cost = agents * cells * (100 if object in (findings.counts.dtype, problem.values.dtype) else 1)
    rounds = min(_TRIMMING_WORK // cost, 20) if agents <= _SEARCH_UP_TO_AGENTS else 0
    findings.keep(trimmed(problem, findings.counts, effort, rounds))
    if findings.is_least:
        return
    if problem.is_the_papers:
        plan = decide(problem, effort)
        if isinstance(plan, Plan) and len(plan.classes) == 1 and not plan.indifferent:
            findings.offer(fewest_coins(plan.classes[0].direction, plan.levels[0]))
    exactly = _lazily(findings)
    if cells <= _TINY:
        run(exactly, effort, _TINY_WORK)
    if not findings.is_least and agents <= _SEARCH_UP_TO_AGENTS:
        work = min(20_000 * cells, max(1_500_000, min(7_000 * agents, 6_000_000)))
        before, roomy = findings.best, is_roomy(problem)
        # Under a ceiling, a crowd's first extension already came from such a search.
        if roomy and (problem.ceiling is None or agents <= PATIENT_UP_TO_AGENTS):
            _descend(findings, from_scratch(findings, True), work, work / 8, work)
        if findings.best == before:
            _descend(findings, local_search(findings, findings.counts, roomy), work, work / 8, 0)
        if findings.best > 1.3 * findings.bound and agents <= PATIENT_UP_TO_AGENTS:
            run(exactly, effort, _STUBBORN_WORK)
    if minimize:
        run(exactly, effort)


def _lazily(findings: Findings) -> Iterator[float]:
    yield from minimising(findings)


def _descend(
    findings: Findings, search: Iterator[float], work: float, patience: float, first_wait: float
) -> None:
    """Stop when the work is spent, or when more of it has brought nothing for long."""
    spent, deadline, size = 0.0, first_wait + patience, findings.best
    for step in search:
        findings.effort.check(step)
        spent += step
        if findings.best < size:
            deadline, size = 2 * spent + patience, findings.best
        if spent > min(work, deadline) or findings.is_least:
            return
