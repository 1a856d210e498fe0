"""Decides for a crowd through a growing part of it, since a table of all pairs would not fit.

What refutes a part refutes the whole. What suits the part is tried on the whole, with nothing for
the others, and those whom it wrongs most join the part.
"""

from collections.abc import Iterator

import numpy as np

from envyref.matrices._integers import Matrix, approximate, times
from envyref.search._findings import Decider, Findings
from envyref.search.find._greedy import greedily

_FIRST_PAIRS = 8


def through_parts(findings: Findings, deciding: Decider) -> Iterator[float]:
    problem = findings.problem
    yield from greedily(findings)
    members, counts = list[int](), problem.nothing
    while not findings.is_decided:
        wronged = _most_wronged(findings, counts, max(len(members), _FIRST_PAIRS))
        grown = sorted({*members, *wronged})
        if not grown or grown == members or 2 * len(grown) > len(problem.agents):
            yield from deciding(findings)
            return
        members, part = grown, findings.aside(problem.among(grown))
        yield from deciding(part)
        findings.refutation = part.refutation
        if part.counts is None:
            return
        counts = problem.nothing.astype(part.counts.dtype)
        counts[members] = part.counts
        findings.offer(counts)
        yield len(problem.agents) * len(members) / 10


def _most_wronged(findings: Findings, counts: Matrix, pairs: int) -> list[int]:
    """The most envious agents, and for each the one whom it envies most."""
    problem, worst, envied = findings.problem, [], []
    for judges, others, envy in problem.envy_in_blocks(counts, findings.effort):
        relative = approximate(envy, times(problem.peaks[judges, None], problem.shares[others]))
        worst.append(relative.max(axis=1))
        envied.append(others[relative.argmax(axis=1)])
    envies, targets = np.concatenate(worst), np.concatenate(envied)
    chosen = [a for a in np.argsort(-envies, kind="stable")[:pairs].tolist() if envies[a] > 0]
    return [*chosen, *targets[chosen].tolist()]
