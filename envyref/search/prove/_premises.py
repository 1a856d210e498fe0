"""The rows that an instance gives a proof, over the counts x(a, r), as docs/formats.md has them."""

from __future__ import annotations

from typing import Literal, NamedTuple

import numpy as np

from envyref.answer import Step
from envyref.matrices._integers import Matrix, exact, times
from envyref.matrices._problem import Problem, Quota

# Each agent that the row mentions, with its coefficient for every good.
Lines = list[tuple[int, Matrix]]


class Envy(NamedTuple):
    """a does not envy b, if `forgiven` is taken off. `cap` is never below what b already holds."""

    a: int
    b: int
    how: Literal["whole", "cap", "without"] = "whole"
    forgiven: int = 0
    gift: int | None = None  # the good that is taken off, if b must first be given it

    def lines(self, problem: Problem) -> Lines:
        values = problem.values[self.a]
        seen = np.minimum(values, exact(self.forgiven)) if self.how == "cap" else values
        shares = problem.shares
        if shares[self.a] == shares[self.b] == 1:
            return [(self.a, values), (self.b, -seen)]
        return [(self.a, times(values, shares[[self.b]])), (self.b, -times(seen, shares[[self.a]]))]

    def rhs(self, problem: Problem) -> int:
        return problem.gap(self.a, self.b) - int(problem.shares[self.a]) * self.forgiven

    def step(self, problem: Problem) -> Step:
        step: Step = {"rule": "envy", "agents": [problem.agents[self.a], problem.agents[self.b]]}
        if self.how == "cap":
            step["cap"] = self.forgiven
        elif self.gift is not None:
            step["without"] = problem.goods[self.gift]
        elif self.how == "without":
            values, held = problem.holdings.valuations[self.a], problem.holdings.bundles[self.b]
            step["without"] = next(item for item in held if values.get(item, 0) == self.forgiven)
        return step


class Stock(NamedTuple):
    """A good's copies are within its supply, or all handed out."""

    rule: Literal["supply", "hand-out"]
    good: int

    def lines(self, problem: Problem) -> Lines:
        line = np.zeros(len(problem.goods), dtype=np.int64)
        line[self.good] = self._sign
        return [(a, line) for a in range(len(problem.agents))]

    @property
    def _sign(self) -> int:
        return -1 if self.rule == "supply" else 1

    def rhs(self, problem: Problem) -> int:
        return self._sign * (problem.supply[self.good] or 0)

    def step(self, problem: Problem) -> Step:
        return {"rule": self.rule, "good": problem.goods[self.good]}


class Total(NamedTuple):
    """All that is added is within the budget, or within the spend."""

    rule: Literal["budget", "spend"]

    def lines(self, problem: Problem) -> Lines:
        line = -exact(problem.prices if self.rule == "spend" else [1] * len(problem.goods))
        return [(a, line) for a in range(len(problem.agents))]

    def rhs(self, problem: Problem) -> int:
        return -((problem.spend if self.rule == "spend" else problem.budget) or 0)

    def step(self, problem: Problem) -> Step:
        return {"rule": self.rule}


class Room(NamedTuple):
    """An agent keeps to a limit."""

    quota: Quota

    def lines(self, problem: Problem) -> Lines:
        line = np.zeros(len(problem.goods), dtype=np.int64)
        line[self.quota.goods] = -1
        return [(self.quota.agent, line)]

    def rhs(self, problem: Problem) -> int:
        return -self.quota.room

    def step(self, problem: Problem) -> Step:
        agent = problem.agents[self.quota.agent]
        return {"rule": "limit", "limit": self.quota.limit, "agent": agent}


class Identity:
    """0 ≥ 0 over the counts. It ties together merged columns that depend on each other."""

    def lines(self, problem: Problem) -> Lines:
        return []

    def step(self, problem: Problem) -> Step:
        return {"rule": "derive", "rows": []}


Premise = Envy | Stock | Total | Room | Identity


def envy_as_it_stands(problem: Problem, a: int, b: int) -> Envy:
    """The row that is exact as long as b is given nothing."""
    if not problem.notion.forgives_a_copy:
        return Envy(a, b)
    forgiven = int(problem.holdings.seen(problem.forgiven_view, [a], [b])[0, 0])
    if not problem.takes_off_least or forgiven < 0:
        return Envy(a, b, "cap", max(forgiven, 0))
    return Envy(a, b, "without", forgiven)


def measure_row(problem: Problem) -> Total:
    return Total("spend" if problem.measure == "cost" else "budget")
