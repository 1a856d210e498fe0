"""Exact account of how far each member of a class may move without envy in the class."""

import numpy as np

from envyref.matrices._integers import Matrix
from envyref.paper._classes import AgentClass
from envyref.search.find._moves import ClassMoves

_UNBOUND = 2**40


class RigidClass:
    """Members of a tight cycle can only swap goods of equal worth, or all move as one."""

    def __init__(self, group: AgentClass, offered: Matrix, needs: Matrix) -> None:
        self.members = group.members
        self.place = {agent: i for i, agent in enumerate(group.members)}
        self.direction = tuple(group.direction[good] for good in offered.tolist())
        self.moves = ClassMoves(self.direction)
        self.needs = needs.astype(object)
        np.fill_diagonal(self.needs, min(-_UNBOUND * max(self.direction), self.needs.min()))

    def allowed(self, agent: int) -> Matrix:
        i, levels = self.place[agent], self.moves.levels
        low, high = np.searchsorted(
            levels, np.array([self.needs[i].max(), 1 - self.needs[:, i].max()], dtype=object)
        )
        allowed: Matrix = (self.moves.ranks >= low) & (self.moves.ranks < high)
        return allowed

    def note(self, agent: int, change: Matrix) -> None:
        worth = sum(u * c for u, c in zip(self.direction, change.tolist(), strict=True))
        self.needs[self.place[agent]] -= worth
        self.needs[:, self.place[agent]] += worth
