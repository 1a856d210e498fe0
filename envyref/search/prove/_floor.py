"""The plainest bound on the size: each agent closes its widest gap with its best good."""

from functools import partial

from envyref._problem import Problem, size_of
from envyref.answer import Step
from envyref.search._findings import Findings


def note_floor(findings: Findings) -> None:
    problem = findings.problem
    floor = size_of(-(-problem.gaps.max(axis=1) // problem.peaks))
    findings.raise_bound(floor, partial(_proof, problem))


def _proof(problem: Problem) -> list[Step]:
    steps: list[Step] = [{"rule": "budget"}]
    for a, b in enumerate(problem.gaps.argmax(axis=1).tolist()):
        if problem.gaps[a, b] <= 0:
            continue
        envious, envied = problem.agents[a], problem.agents[b]
        values = {g: int(v) for g, v in zip(problem.goods, problem.values[a], strict=True) if v}
        peak = max(values.values())
        # Forget what the envied agent gets, and count each of a's goods as its best.
        lower = {envious: {g: peak - v for g, v in values.items() if v < peak}, envied: values}
        steps.append({"rule": "envy", "agents": [envious, envied]})
        steps.append({"rule": "derive", "rows": [[len(steps) - 1, 1]], "lower": lower})
    return [*steps, {"rule": "close", "rows": [[row, 1] for row in range(0, len(steps), 2)]}]
