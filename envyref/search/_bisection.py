"""Closes in on the least size by deciding trial budgets. Sizes may have thousands of digits."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import replace
from itertools import count

from envyref.search._findings import Findings
from envyref.search.prove._program import Program
from envyref.search.prove._simplex import Vertex, optimise

Decider = Callable[[Findings], Iterator[float]]

_FIRST_ALLOWANCE = 50_000
_EXACT_RELAXATION_UP_TO_COLUMNS = 60


def bisecting(findings: Findings, deciding: Decider) -> Iterator[float]:
    """Gallop up from the bound, at most halfway to the best; now and then try just below the best.

    A trial that takes too long is dropped, and the next ones get more time.
    """
    allowance: float = _FIRST_ALLOWANCE
    stride = 1
    if (relaxed := (yield from _relaxed_size(findings))) > findings.bound:
        yield from _trial(findings, deciding, min(relaxed, findings.size) - 1, allowance)
    for turn in count(1):
        low, high = findings.bound, findings.size - 1
        budget = min(low + stride - 1, (low + high) // 2)
        decided = yield from _trial(findings, deciding, budget, allowance)
        if findings.bound > budget:
            stride = min(max(2 * stride, stride * stride >> 6), high + 1)
        elif not decided:
            allowance *= 2
        if (not decided or turn % 8 == 0) and budget < findings.size - 1:
            yield from _trial(findings, deciding, findings.size - 1, allowance / 2)


def _relaxed_size(findings: Findings) -> Generator[float, None, int]:
    program = Program(replace(findings.problem, budget=findings.size))
    if program.width > _EXACT_RELAXATION_UP_TO_COLUMNS:
        return 0
    start = Vertex.corner(program.is_count.astype(int), program.box)
    vertex = yield from optimise(program, program.box, (), start)
    assert isinstance(vertex, Vertex)
    return int(-(-vertex.numerators().sum() // vertex.denominator))


def _trial(
    findings: Findings, deciding: Decider, budget: int, allowance: float
) -> Generator[float, None, bool]:
    """Whether the budget came to be decided, here or by another search."""
    trial = Findings(replace(findings.problem, budget=budget), findings.effort, shown=False)
    for work in deciding(trial):
        if trial.is_decided or allowance < 0 or not findings.bound <= budget < findings.size:
            break
        allowance -= work
        yield work
    if trial.counts is not None:
        findings.keep(trial.counts)
    elif trial.refutation is not None:
        findings.raise_bound(budget + 1, trial.refutation)
    yield 500
    return not findings.bound <= budget < findings.size
