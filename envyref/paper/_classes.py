"""Theorem 3's classes: agents whose values for the goods are positive multiples of one another."""

from dataclasses import dataclass
from math import gcd

from envyref.matrices._integers import Matrix


@dataclass(frozen=True, eq=False)
class AgentClass:
    members: list[int]
    direction: tuple[int, ...]  # the shared values, with gcd 1
    steps: list[int]  # each member's values are its step, which is positive, times the direction


def classes_of(values: Matrix, shares: Matrix | None = None) -> tuple[list[AgentClass], list[int]]:
    """The classes, and the indifferent agents, who are in none. Unequal `shares` part a class."""
    classes: dict[tuple[int, tuple[int, ...]], AgentClass] = {}
    indifferent = []
    for agent, row in enumerate(values.tolist()):
        step = gcd(*row)
        if step == 0:
            indifferent.append(agent)
            continue
        direction = tuple([value // step for value in row] if step > 1 else row)
        key = (1 if shares is None else int(shares[agent]), direction)
        if key not in classes:
            classes[key] = AgentClass([], direction, [])
        classes[key].members.append(agent)
        classes[key].steps.append(step)
    return list(classes.values()), indifferent
