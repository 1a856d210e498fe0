"""The columns of the integer program. Two reductions leave its refutations valid for the whole.

No column gives a good to an agent who values it at 0, unless the good must be handed out. Every
other row is only weakened by such a gift, so no closing step needs a bound on it.

Open goods are those that nothing bounds. They shrink to one merged column per agent: what its open
goods are worth, in steps, above its share of a level that is common to its class. Theorem 3 then
settles the envy between classes. What is kept are the rows within a class, and those of agents who
value no open good.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from envyref.matrices._integers import Matrix, big, exact, in_lowest_terms, largest
from envyref.matrices._problem import NO_ROOM_LIMIT, Problem
from envyref.paper._bezout import bezout
from envyref.paper._classes import AgentClass, classes_of

Form = dict[tuple[int, int], int]  # (agent, good) → coefficient


class Merged(NamedTuple):
    """A class over the open goods. Its level is the sum of its members' worths times `weights`."""

    group: AgentClass
    shares: list[int]  # with gcd 1
    weights: list[int]  # weights · shares = 1


def open_goods(problem: Problem) -> list[int]:
    """The goods of which somebody who values them could be given any number."""
    is_free = ((problem.rooms == NO_ROOM_LIMIT) & (problem.values > 0)).any(axis=0)
    return [r for r, most in enumerate(problem.most_copies) if most is None and is_free[r]]


def merging_is_exact(problem: Problem) -> bool:
    """Whether every solution over the merged columns gives an extension."""
    goods = open_goods(problem)
    limited = (problem.rooms[:, goods] != NO_ROOM_LIMIT) & (problem.values[:, goods] > 0)
    return not goods or (not problem.takes_off_least and not limited.any())


def upper_bounds(problem: Problem, otherwise: int) -> Matrix:
    """agents × goods: the first upper bounds of docs/formats.md, where there are any."""
    beyond = max(largest(problem.rooms), otherwise)
    most = exact([beyond if bound is None else bound for bound in problem.most_copies])
    return exact(np.where(problem.rooms == NO_ROOM_LIMIT, most, np.minimum(problem.rooms, most)))


class Columns:
    def __init__(self, problem: Problem, horizon: int | None) -> None:
        """With a `horizon` nothing is merged, and open goods are bounded by it, without proof."""
        agents, goods = problem.values.shape
        self.open = open_goods(problem)
        merged_goods = self.open if horizon is None else []
        self.goods = [good for good in range(goods) if good not in merged_goods]
        # agents × slots. A slot is one of `goods`, or last the merged goods, worth one step.
        self.values = problem.values[:, self.goods]
        self.matters = ~np.eye(agents, dtype=bool)
        is_wanted = (self.values > 0) | np.isin(self.goods, problem.hand_out)
        present = is_wanted & (problem.rooms[:, self.goods] != 0)
        self.classes: list[Merged] = []
        forms: dict[int, Form] = {}
        if merged_goods:
            forms = self._merge(problem)
            present = np.column_stack([present, np.isin(range(agents), list(forms))])
        self.owner, self.slot = np.nonzero(present)
        self.width = len(self.owner)
        self.column_of = np.full(present.shape, -1)
        self.column_of[present] = np.arange(self.width)
        self.is_count = self.slot < len(self.goods)
        self.good_of = np.array([*self.goods, -1])[self.slot]
        self.merged_forms = {int(self.column_of[a, -1]): form for a, form in forms.items()}

    def _merge(self, problem: Problem) -> dict[int, Form]:
        is_open = np.isin(range(len(problem.goods)), self.open)
        steps, forms = [0] * len(self.values), {}
        for group in classes_of(problem.values * is_open)[0]:
            self.matters[group.members] &= np.isin(range(len(steps)), group.members)
            shares = [int(share) for share in in_lowest_terms(problem.shares[group.members])]
            if 1 in shares:
                weights = [int(i == shares.index(1)) for i in range(len(shares))]
            else:
                weights = bezout(shares)
            self.classes.append(Merged(group, shares, weights))
            level = {b: weight for b, weight in zip(group.members, weights, strict=True) if weight}
            for agent, step, share in zip(group.members, group.steps, shares, strict=True):
                steps[agent] = step
                sides = {b: -share * weight for b, weight in level.items()}
                sides[agent] = sides.get(agent, 0) + 1
                worths = [(good, u) for good, u in enumerate(group.direction) if u]
                if form := {(b, r): c * u for b, c in sides.items() if c for r, u in worths}:
                    forms[agent] = form
        self.values = exact(np.column_stack([self.values.astype(object), big(steps)]))
        return forms

    def form(self, column: int) -> Form:
        if column in self.merged_forms:
            return self.merged_forms[column]
        return {(int(self.owner[column]), int(self.good_of[column])): 1}

    def by_agent(self, point: Matrix) -> Matrix:
        table = np.zeros(self.values.shape, dtype=point.dtype)
        table[self.owner, self.slot] = point
        return table
