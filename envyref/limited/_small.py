"""The default: makes an extension small with a bounded amount of work."""

from collections.abc import Iterator

from envyref.limited._findings import Findings
from envyref.limited._portfolio import minimise
from envyref.limited._suggestions import from_scratch, local_search
from envyref.unlimited._quick import trimmed

_TINY = 32  # agents × goods
_TINY_WORK = 60_000
_TRIMMING_WORK = 300_000_000  # multiplications


def make_small(findings: Findings) -> None:
    problem, effort = findings.problem, findings.effort
    assert findings.counts is not None
    agents, cells = len(problem.agents), problem.values.size
    cost = agents * cells * (100 if object in (findings.counts.dtype, problem.gaps.dtype) else 1)
    findings.keep(trimmed(problem, findings.counts, effort, min(_TRIMMING_WORK // cost, 20)))
    if cells <= _TINY:
        minimise(findings, _TINY_WORK)
    if findings.is_least:
        return
    work = min(20_000 * cells, max(1_500_000, min(7_000 * agents, 6_000_000)))
    before = findings.size
    _descend(findings, from_scratch(findings), work)
    if findings.size == before:
        _descend(findings, local_search(findings, findings.counts), work / 3)


def _descend(findings: Findings, search: Iterator[float], work: float) -> None:
    """Stop when the work is spent, or when more of it has brought nothing for long."""
    spent, improved_at, size = 0.0, work, findings.size
    for step in search:
        findings.effort.check()
        spent += step
        if findings.size < size:
            improved_at, size = spent, findings.size
        if spent > min(work, 2 * improved_at + work / 8) or findings.is_least:
            return
