"""The default: makes an extension small with a bounded amount of work."""

from collections.abc import Iterator

from envyref.paper._theorem3 import Plan
from envyref.search._findings import Findings
from envyref.search._portfolio import minimising
from envyref.search._turns import run
from envyref.search.find._coins import fewest_coins
from envyref.search.find._quick import trimmed
from envyref.search.find._suggestions import (
    PATIENT_UP_TO_AGENTS,
    from_scratch,
    is_roomy,
    local_search,
)

_TINY = 40  # agents × goods
_TINY_WORK = 50_000
_SEARCH_UP_TO_AGENTS = 3_000
_STUBBORN_WORK = 1_500_000
_TRIMMING_WORK = 300_000_000  # multiplications


def make_small(findings: Findings, plan: Plan, brief: bool = False) -> None:
    """`brief` is for when a search for the least follows."""
    problem, effort = findings.problem, findings.effort
    assert findings.counts is not None
    agents, cells = len(problem.agents), problem.values.size
    cost = agents * cells * (100 if object in (findings.counts.dtype, problem.gaps.dtype) else 1)
    findings.keep(trimmed(problem, findings.counts, effort, min(_TRIMMING_WORK // cost, 20)))
    if len(plan.classes) == 1 and not plan.indifferent:
        bundles = fewest_coins(plan.classes[0].direction, plan.levels[0])
        if bundles is not None:
            findings.offer(bundles)
    is_tiny = cells <= _TINY and not brief
    exactly = minimising(findings) if is_tiny and not findings.is_least else iter(())
    run(exactly, effort, _TINY_WORK)
    if findings.is_least or agents > _SEARCH_UP_TO_AGENTS:
        return
    work = min(20_000 * cells, max(1_500_000, min(7_000 * agents, 6_000_000)))
    patience = min(work / 8, 100 * cells) if brief else work / 8
    before, roomy = findings.size, is_roomy(problem)
    # Under a budget, a crowd's first extension already came from such a search.
    if roomy and (problem.budget is None or agents <= PATIENT_UP_TO_AGENTS):
        _descend(findings, from_scratch(findings, True), work, patience, work / (1 + brief))
    if findings.size == before:
        _descend(findings, local_search(findings, findings.counts, roomy), work, patience, 0)
    if findings.size > 3 * findings.bound:
        run(exactly, effort, _STUBBORN_WORK)


def _descend(
    findings: Findings, search: Iterator[float], work: float, patience: float, first_wait: float
) -> None:
    """Stop when the work is spent, or when more of it has brought nothing for long."""
    spent, deadline, size = 0.0, first_wait + patience, findings.size
    for step in search:
        findings.effort.check()
        spent += step
        if findings.size < size:
            deadline, size = 2 * spent + patience, findings.size
        if spent > min(work, deadline) or findings.is_least:
            return
