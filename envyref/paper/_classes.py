"""Theorem 3's classes: agents whose values for the goods are proportional."""

from dataclasses import dataclass
from math import gcd

import numpy as np

from envyref._integers import Matrix, exact


@dataclass(frozen=True, eq=False)
class AgentClass:
    members: list[int]
    direction: tuple[int, ...]  # the shared values, with gcd 1
    steps: list[int]  # each member's values are its step times the direction

    def needs(self, gaps: Matrix) -> Matrix:
        """needs[i, j]: by how many steps member i's additions must exceed member j's."""
        if len(self.members) < len(gaps):
            gaps = gaps[np.ix_(self.members, self.members)]
        needs: Matrix = -(-gaps // exact(self.steps)[:, None])
        return needs


def classes_of(values: Matrix) -> tuple[list[AgentClass], list[int]]:
    """The classes, and the indifferent agents, who are in none."""
    classes: dict[tuple[int, ...], AgentClass] = {}
    indifferent = []
    for agent, row in enumerate(values.tolist()):
        step = gcd(*row)
        if step == 0:
            indifferent.append(agent)
            continue
        direction = tuple([value // step for value in row] if step > 1 else row)
        if direction not in classes:
            classes[direction] = AgentClass([], direction, [])
        classes[direction].members.append(agent)
        classes[direction].steps.append(step)
    return list(classes.values()), indifferent
