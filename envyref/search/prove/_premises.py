"""The rows that an instance gives a proof, over the counts x(a, r), as docs/formats.md has them."""

from __future__ import annotations

from typing import Literal, NamedTuple

import numpy as np

from envyref.answer import Step
from envyref.matrices._holdings import NO_ITEM
from envyref.matrices._integers import Matrix, exact, times
from envyref.matrices._problem import Problem
from envyref.matrices._rules import Rule

Form = dict[tuple[int, int], int]  # (agent, good) → coefficient
Table = dict[str, dict[str, int]]  # the same by names


class Envy(NamedTuple):
    """a does not envy b by more than `relief`. A cap is never below what is already held."""

    a: int
    b: int
    how: Literal["whole", "cap", "without"] = "whole"
    relief: int = 0
    gift: int | None = None  # the good that is taken off, if it must first be given

    def lines(self, problem: Problem) -> tuple[Matrix, Matrix]:
        """The coefficients of a's counts, and of b's."""
        own = seen = problem.values[self.a]
        if not problem.shares[self.a] == problem.shares[self.b] == 1:
            own, seen = times(own, problem.shares[[self.b]]), times(seen, problem.shares[[self.a]])
        if self.how == "cap":
            cap = exact(self.relief)
            own, seen = np.maximum(own, -cap), np.minimum(seen, cap)
        return own, -seen

    def rhs(self, problem: Problem) -> int:
        return problem.gap(self.a, self.b) - self.relief

    def holder(self, problem: Problem) -> int:
        """Who has the gift: a is relieved of a burden of its own, or of a good of b's."""
        return self.a if problem.values[self.a, self.gift] < 0 else self.b

    def step(self, problem: Problem) -> Step:
        step: Step = {"rule": "envy", "agents": [problem.agents[self.a], problem.agents[self.b]]}
        if self.how == "cap" and problem.has_negative_values:
            step["relief"] = self.relief
        elif self.how == "cap":
            # The older form, which every release of the checker reads.
            step["cap"] = self.relief // int(problem.shares[self.a])
        elif self.how == "without":
            item, is_own = self._taken_off(problem)
            step["without_own" if is_own else "without"] = item
        return step

    def _taken_off(self, problem: Problem) -> tuple[str, bool]:
        if self.gift is not None:
            return problem.goods[self.gift], self.holder(problem) == self.a
        held, (a, b) = problem.holdings, self[:2]
        shares = int(problem.shares[a]), int(problem.shares[b])
        relief = problem.notion.relief(
            held.valuations[a], held.bundles[a], held.bundles[b], *shares
        )
        assert relief is not None and relief.gain == self.relief
        return relief.item, relief.is_own


class Identity:
    """0 ≥ 0 over the counts. It ties together merged columns that depend on each other."""


Premise = Envy | Rule | Identity


def step_of(premise: Premise, problem: Problem) -> Step:
    if isinstance(premise, Envy):
        return premise.step(problem)
    return premise.step if isinstance(premise, Rule) else {"rule": "derive", "rows": []}


def form_of(premise: Premise, problem: Problem) -> Form:
    """Its left side, as the checker has it."""
    if isinstance(premise, Identity):
        return {}
    if isinstance(premise, Rule):
        agents, goods, lines = premise.agents.tolist(), premise.goods.tolist(), premise.weights
    else:
        agents, goods = [premise.a, premise.b], range(len(problem.goods))
        lines = np.array(premise.lines(problem))
    return {(agents[i], goods[j]): int(lines[i, j]) for i, j in np.argwhere(lines).tolist()}


def table_of(form: Form, problem: Problem) -> Table:
    table: Table = {}
    for (a, good), c in form.items():
        if c:
            table.setdefault(problem.agents[a], {})[problem.goods[good]] = int(c)
    return table


def envy_as_it_stands(problem: Problem, a: int, b: int) -> Envy:
    """The row that is exact as long as neither is given anything."""
    if not problem.notion.forgives_a_copy:
        return Envy(a, b)
    relief = int(problem.relief(problem.nothing, [a], [b])[0, 0])
    if relief == NO_ITEM:
        return Envy(a, b, "cap", 0)
    return Envy(a, b, "without" if problem.takes_off_least else "cap", relief)
