"""The columns of the integer program. Two reductions leave its refutations valid for the whole.

A count has a column only if some row gains from it. Every row is only weakened by the other counts,
so no closing step needs a bound on them.

Open goods are those that nothing bounds. They shrink to one merged column per agent: what its open
goods are worth, in steps, above its share of a level that is common to its class. Theorem 3 then
settles the envy between classes. What is kept are the rows within a class, and those of agents who
value no open good. A rule that open goods could help to keep is left out.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from envyref.matrices._integers import Matrix, big, exact, in_lowest_terms, largest
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT, Rule
from envyref.paper._bezout import bezout
from envyref.paper._classes import AgentClass, classes_of
from envyref.search.prove._premises import Form


class Merged(NamedTuple):
    """A class over the open goods. Its level is the sum of its members' worths times `weights`."""

    group: AgentClass
    shares: list[int]  # with gcd 1
    weights: list[int]  # weights · shares = 1


def is_wanted(problem: Problem) -> Matrix:
    """agents × goods: whether some row, or the objective, gains from the count."""
    wanted = np.zeros(problem.values.shape, dtype=bool)
    if problem.notion.minds_envy:
        is_burden = problem.values < 0
        burdens_another = is_burden.sum(axis=0) > is_burden
        wanted = (problem.values > 0) | burdens_another
    for rule in (*problem.rules, problem.objective):
        if not rule.is_quota:
            wanted[rule.cells] |= rule.weights > 0
    return wanted


def open_goods(problem: Problem) -> list[int]:
    """The goods of which it could help to give somebody any number."""
    if None not in problem.most_copies:
        return []
    is_free = ((problem.rooms == NO_ROOM_LIMIT) & is_wanted(problem)).any(axis=0)
    return [r for r, most in enumerate(problem.most_copies) if most is None and is_free[r]]


def merging_is_exact(problem: Problem) -> bool:
    """Whether every solution over the merged columns gives an extension."""
    if not (goods := open_goods(problem)):
        return True
    if problem.takes_off_least or not problem.notion.minds_envy:
        return False
    # Theorem 3 gives goods to those who value them, and burdens to anybody.
    is_open = np.zeros(problem.values.shape, dtype=bool)
    is_open[:, goods] = True
    may_be_given = is_open & ((problem.values > 0) | (problem.values < 0).any(axis=0))
    if (may_be_given & (problem.rooms != NO_ROOM_LIMIT)).any():
        return False
    return not any(
        ((rule.weights > 0) & is_open[rule.cells]).any()
        or ((rule.weights < 0) & may_be_given[rule.cells]).any()
        for rule in problem.rules
    )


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
        self.merged_goods = self.open if horizon is None else []
        self.goods = [good for good in range(goods) if good not in self.merged_goods]
        # agents × slots. A slot is one of `goods`, or last the merged goods, worth one step.
        self.values = problem.values[:, self.goods]
        self.matters = ~np.eye(agents, dtype=bool) & problem.notion.minds_envy
        present = (is_wanted(problem) & (problem.rooms != 0))[:, self.goods]
        self.classes: list[Merged] = []
        forms: dict[int, Form] = {}
        if self.merged_goods and problem.notion.minds_envy:
            forms = self._merge(problem)
            present = np.column_stack([present, np.isin(range(agents), list(forms))])
        self.owner, self.slot = np.nonzero(present)
        self.width = len(self.owner)
        self.column_of = np.full(present.shape, -1)
        self.column_of[present] = np.arange(self.width)
        self.is_count = self.slot < len(self.goods)
        self.good_of = np.array([*self.goods, -1])[self.slot]
        # agents × goods: the column of each count, or −1.
        self.column_of_count = np.full((agents, goods), -1)
        self.column_of_count[:, self.goods] = self.column_of[:, : len(self.goods)]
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

    def can_state(self, rule: Rule) -> bool:
        """Whether the rule still holds without its merged goods."""
        if not self.merged_goods:
            return True
        return not (rule.weights[:, np.isin(rule.goods, self.merged_goods)] > 0).any()

    def form(self, column: int) -> Form:
        if column in self.merged_forms:
            return self.merged_forms[column]
        return {(int(self.owner[column]), int(self.good_of[column])): 1}

    def lifted(self, terms: Iterable[tuple[int, int]]) -> Form:
        """A sum of columns, over the counts."""
        form: Form = {}
        for column, factor in terms:
            for key, c in self.form(column).items():
                form[key] = form.get(key, 0) + factor * c
        return form

    def by_agent(self, point: Matrix) -> Matrix:
        table = np.zeros(self.values.shape, dtype=point.dtype)
        table[self.owner, self.slot] = point
        return table
