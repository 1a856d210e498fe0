"""Closes in on the least by deciding trial ceilings, which may have thousands of digits."""

from collections.abc import Generator, Iterator
from itertools import count

from envyref.search._findings import Decider, Findings
from envyref.search._tuning import EXACT_COLUMNS
from envyref.search.prove._program import Program
from envyref.search.prove._simplex import Vertex, optimise

_FIRST_ALLOWANCE = 50_000


def bisecting(findings: Findings, deciding: Decider) -> Iterator[float]:
    """Gallop up from the bound, at most halfway to the best; now and then try just below the best.

    A trial that takes too long is dropped, and the next ones get more time.
    """
    allowance: float = _FIRST_ALLOWANCE + 100 * findings.problem.values.size
    stride = 1
    relaxed = yield from _relaxed_measure(findings)
    if relaxed is not None and not findings.has_proved(relaxed):
        yield from _trial(findings, deciding, min(relaxed, findings.best) - 1, allowance)
    while findings.bound is None:
        if (yield from _trial(findings, deciding, findings.best - stride, allowance)):
            stride *= 2
        else:
            allowance *= 2
    stride = 1
    for turn in count(1):
        low, high = findings.bound, findings.best - 1
        ceiling = min(low + stride - 1, (low + high) // 2)
        decided = yield from _trial(findings, deciding, ceiling, allowance)
        if findings.bound > ceiling:
            stride = min(max(2 * stride, stride * stride // 64), high - low + 1)
        elif not decided:
            allowance *= 2
        if (not decided or turn % 8 == 0) and ceiling < findings.best - 1:
            yield from _trial(findings, deciding, findings.best - 1, allowance / 2)


def _relaxed_measure(findings: Findings) -> Generator[float, None, int | None]:
    problem = findings.problem
    if problem.measure == "tolerance" or problem.values.size > 4 * EXACT_COLUMNS:
        return None
    program = Program(problem.under(findings.best))
    if program.width > EXACT_COLUMNS or program.merged_goods:
        return None
    vertex = yield from optimise(
        program, program.box, (), Vertex.corner(program.objective, program.box)
    )
    assert isinstance(vertex, Vertex)
    return int(-(-(vertex.objective @ vertex.numerators()) // vertex.denominator))


def _trial(
    findings: Findings, deciding: Decider, ceiling: int, allowance: float
) -> Generator[float, None, bool]:
    """Whether the ceiling came to be decided, here or by another search."""
    trial = findings.aside(findings.problem.under(ceiling))
    for work in deciding(trial):
        if trial.is_decided or allowance < 0 or _is_settled(findings, ceiling):
            break
        allowance -= work
        yield work
    if trial.counts is not None:
        findings.keep(trial.counts)
    elif trial.refutation is not None:
        findings.raise_bound(ceiling + 1, trial.refutation)
    yield 500
    return _is_settled(findings, ceiling)


def _is_settled(findings: Findings, ceiling: int) -> bool:
    return findings.has_proved(ceiling + 1) or findings.best <= ceiling
