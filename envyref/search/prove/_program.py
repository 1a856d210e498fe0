"""Observation 6's integer program, over bounded columns, with its rows made on demand.

Two reductions keep it small, and leave its refutations valid for the whole instance.

No column gives a good to an agent who values it at 0. Every row of the instance is only weakened
by such a gift, so no closing step needs a bound on it.

Without a budget, all unlimited goods shrink to one column per agent: what its unlimited goods are
worth, in steps, above those of the first member of its class. Theorem 3 then settles the envy
between classes. What is kept are the rows within a class, and those of agents who value no
unlimited good.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from envyref._integers import Floats, Matrix, approximate, exact, product
from envyref._problem import Problem
from envyref.paper._classes import classes_of
from envyref.search.prove._rows import Box, Premise, Row, Sum, rounded

Form = dict[tuple[int, int], int]  # (agent, good) → coefficient


class Program:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.budget = problem.budget
        agents, goods = problem.values.shape
        bounded = [s is not None or self.budget is not None for s in problem.supply]
        self.goods = [good for good in range(goods) if bounded[good]]
        self.values = problem.values[:, self.goods]
        self.matters = ~np.eye(agents, dtype=bool)
        present = self.values > 0
        surplus_forms: dict[int, tuple[int, Form]] = {}
        if not all(bounded):
            surplus_forms = self._merge([good for good in range(goods) if not bounded[good]])
            present = np.column_stack([present, np.isin(range(agents), list(surplus_forms))])
        self.owner, self.slot = np.nonzero(present)
        self.width = len(self.owner)
        self.column_of = np.full(present.shape, -1)
        self.column_of[present] = np.arange(self.width)
        self.is_count = self.slot < len(self.goods)
        self._envy_rows: dict[tuple[int, int], Row] = {}

        counted = np.flatnonzero(self.is_count)
        self.supply_rows = [
            self._limit_row(self.column_of[:, slot], supply, Premise("supply", (good,)))
            for slot, good in enumerate(self.goods)
            if (supply := problem.supply[good]) is not None
        ]
        self.budget_row = self._limit_row(counted, self.budget or 0, Premise("budget", ()))
        self.surplus_forms = {int(self.column_of[a, -1]): f for a, (_, f) in surplus_forms.items()}
        self.surplus_bounds: dict[tuple[int, int], Row] = {}
        self.box = self._box_of_counts()
        self._bound_surpluses({a: first for a, (first, _) in surplus_forms.items()})

    def _merge(self, unlimited: list[int]) -> dict[int, tuple[int, Form]]:
        classes, _ = classes_of(self.problem.values[:, unlimited])
        steps, forms = [0] * len(self.values), {}
        for group in classes:
            self.matters[group.members] &= np.isin(range(len(steps)), group.members)
            first, worths = group.members[0], list(zip(unlimited, group.direction, strict=True))
            for agent, step in zip(group.members, group.steps, strict=True):
                steps[agent] = step
                sides = ((agent, 1), (first, -1))
                form = {(a, good): sign * u for a, sign in sides for good, u in worths if u}
                forms[agent] = (first, form)
            del forms[first]
        self.values = exact(np.column_stack([self.values.astype(object), np.array(steps, object)]))
        return forms

    @staticmethod
    def _limit_row(columns: Matrix, limit: int, premise: Premise) -> Row:
        columns = columns[columns >= 0]
        return Row(columns, np.full(len(columns), -1), -limit, premise)

    def _box_of_counts(self) -> Box:
        limits = [
            min(limit for limit in (self.problem.supply[good], self.budget) if limit is not None)
            for good in self.goods
        ]
        upper = exact([*limits, 0])[self.slot]
        return Box(np.zeros_like(upper), upper)

    def _bound_surpluses(self, firsts: dict[int, int]) -> None:
        ends = [self.box.lower.astype(object), self.box.upper.astype(object)]
        for agent, first in firsts.items():
            column = int(self.column_of[agent, -1])
            for end, sign, pair in zip(
                ends, (1, -1), ((agent, first), (first, agent)), strict=True
            ):
                row = self.envy_row(*pair)
                bound = rounded(row, self.box, row.columns == column)
                self.surplus_bounds[column, sign] = bound
                end[column] = sign * bound.rhs
        self.box = Box(*exact(ends))

    def tighten_budget(self, budget: int) -> None:
        """Whatever was proved before still holds: every rule is monotone in the budget."""
        self.budget, self.budget_row.rhs = budget, -budget
        self.box = self._box_of_counts()

    @property
    def limit_rows(self) -> list[Row]:
        return self.supply_rows + ([] if self.budget is None else [self.budget_row])

    def envy_row(self, a: int, b: int) -> Row:
        """a does not envy b, in steps of a's gcd."""
        if (a, b) not in self._envy_rows:
            slots = np.flatnonzero(self.values[a])
            columns = np.concatenate([self.column_of[a, slots], self.column_of[b, slots]])
            values = np.concatenate([self.values[a, slots], -self.values[a, slots]])
            kept, premise = columns >= 0, Premise("envy", (a, b))
            row = Row(columns[kept], values[kept], self.problem.gaps[a, b], premise)
            self._envy_rows[a, b] = rounded(row)
        return self._envy_rows[a, b]

    @cached_property
    def pairs(self) -> list[tuple[int, int]]:
        """The envy rows that can fail."""
        can_fail = self.values.any(axis=1).astype(bool)[:, None] | (self.problem.gaps > 0)
        return [(a, b) for a, b in np.argwhere(self.matters & can_fail).tolist()]

    def by_agent(self, point: Matrix) -> Matrix:
        table = np.zeros(self.values.shape, dtype=point.dtype)
        table[self.owner, self.slot] = point
        return table

    def counts(self, point: Matrix) -> Matrix:
        """The extension at a point, without the goods that were merged."""
        counts = np.zeros(self.problem.values.shape, dtype=point.dtype)
        counts[:, self.goods] = self.by_agent(point)[:, : len(self.goods)]
        return counts

    @cached_property
    def rounded_gaps(self) -> Matrix:
        steps = np.maximum(np.gcd.reduce(self.values, axis=1, initial=0), 1)[:, None]
        gaps: Matrix = -(-self.problem.gaps // steps) * steps
        return gaps

    @cached_property
    def _floats(self) -> tuple[Floats, Floats]:
        peaks = self.values.max(axis=1, initial=1)[:, None]
        gaps = np.where(self.matters, approximate(self.rounded_gaps, peaks), -np.inf)
        return approximate(self.values, peaks), gaps

    def approximate_envy(self, point: Floats) -> Floats:
        """The envy at a fractional point, in units of each agent's best good."""
        values, gaps = self._floats
        worth = values @ self.by_agent(point).T
        envy: Floats = gaps + worth - worth.diagonal()[:, None]
        return envy

    def broken_rows(self, point: Matrix, denominator: int = 1) -> list[Row]:
        """Rows that point / denominator breaks, exactly: the limits, and each agent's worst."""
        worth = product(self.values, self.by_agent(point).T)
        gaps = self.problem.gaps if denominator == 1 else self.rounded_gaps.astype(object)
        envy = np.where(self.matters, gaps * denominator + worth - worth.diagonal()[:, None], 0)
        worst = envy.argmax(axis=1).tolist()
        return [self.envy_row(a, b) for a, b in enumerate(worst) if envy[a, b] > 0] + [
            row
            for row in self.limit_rows
            if product(row.coefficients, point[row.columns]) < row.rhs * denominator
        ]

    def crossing(self, box: Box) -> Sum | None:
        """What closes a case whose bounds cross. Only the root's or the budget can make them."""
        for column in np.flatnonzero(box.lower > box.upper).tolist():
            return Sum([self.surplus_bounds.get((column, 1), self.budget_row)], [1])
        return None
