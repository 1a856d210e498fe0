"""Theorem 3's decision: a short certificate, or what each class must be given."""

from dataclasses import dataclass

import numpy as np

from envyref._effort import Effort
from envyref._integers import Matrix
from envyref._problem import Problem
from envyref.answer import Certificate
from envyref.paper._classes import AgentClass, classes_of
from envyref.paper._potentials import Cycle, least_potentials


@dataclass(frozen=True, eq=False)
class Plan:
    """Envy within a class ends once its members' additions differ as its `levels` do."""

    classes: list[AgentClass]
    levels: list[list[int]]
    indifferent: list[int]


def decide(problem: Problem, effort: Effort) -> Plan | Certificate:
    """Decide as if every good were unlimited. A certificate holds under any supply and budget."""
    classes, indifferent = classes_of(problem.values)
    for a in indifferent:
        b = int(problem.gaps[a].argmax())
        if problem.gaps[a, b] > 0:
            agents = [problem.agents[a], problem.agents[b]]
            return {"kind": "indifferent-agent", "agents": agents, "gap": int(problem.gaps[a, b])}

    needs = {group: group.needs(problem.gaps) for group in classes if len(group.members) > 1}
    for group, need in needs.items():
        clashes = (need + need.T > 0) & (need > 0)
        if clashes.any():
            return _gcd_range(problem, group, *divmod(int(clashes.argmax()), len(need)))

    found = {group: least_potentials(need, effort) for group, need in needs.items()}
    levels, cycles = {}, []
    for group, outcome in found.items():
        if isinstance(outcome, Cycle):
            cycles.append(_negative_cycle(problem, group, needs[group], outcome.members))
        else:
            levels[group] = [int(level) for level in outcome.tolist()]
    if cycles:
        return min(cycles, key=lambda certificate: len(certificate["agents"]))
    return Plan(classes, [levels.get(group, [0]) for group in classes], indifferent)


def _gcd_range(problem: Problem, group: AgentClass, i: int, j: int) -> Certificate:
    """Lemma 2's condition, which fails for members i and j."""
    a, b = group.members[i], group.members[j]
    return {
        "kind": "gcd-range",
        "agents": [problem.agents[a], problem.agents[b]],
        "gcd": group.steps[i],
        "low": int(problem.gaps[a, b]),
        "high": -int(problem.gaps[b, a]) * group.steps[i] // group.steps[j],
    }


def _negative_cycle(
    problem: Problem, group: AgentClass, needs: Matrix, cycle: list[int]
) -> Certificate:
    return {
        "kind": "negative-cycle",
        "agents": [problem.agents[group.members[i]] for i in cycle],
        "weights": [-int(need) for need in needs[cycle, np.roll(cycle, -1)]],
    }
