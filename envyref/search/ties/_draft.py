"""A valid plan that is being changed, and the order in which plans are preferred."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, exact
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT
from envyref.search.ties._fairness import Fairness

_WORK_A_CHANGE = 6


class Change(NamedTuple):
    agent: int
    good: int
    copies: int  # below 0 where they are taken away


Move = list[Change]


class Effect(NamedTuple):
    """What a move adds of each thing that is to be kept small, the most important first."""

    cost: int
    lost_value: int
    worthless_copies: int


NO_EFFECT = Effect(0, 0, 0)


class Draft:
    """`counts` is valid at all times, so it can be used whenever the effort runs out."""

    def __init__(self, problem: Problem, counts: Matrix, effort: Effort) -> None:
        self.problem, self.counts, self.effort = problem, exact(counts).copy(), effort
        self.prices = prices_in_force(problem)
        self.slacks = [rule.slack(counts) for rule in problem.rules]
        self.fairness = Fairness(problem)
        self._rules_on = _RulesByCount(problem)

    def effect(self, move: Move) -> Effect:
        cost = lost_value = worthless_copies = 0
        for agent, good, copies in move:
            worth = int(self.problem.worths[agent, good])
            cost += copies * self.prices[good]
            lost_value -= copies * worth
            if worth == 0:
                worthless_copies += copies
        return Effect(cost, lost_value, worthless_copies)

    def improve(self, move: Move) -> bool:
        """Make the move if the plan is then valid and better."""
        return self.effect(move) < NO_EFFECT and self.attempt(move)

    def attempt(self, move: Move) -> bool:
        """Make the move if the plan stays valid, whatever its effect."""
        if not self.has_room_for(move):
            return False
        slacks = self.slacks_after(move)
        if any(slack < 0 for slack in slacks.values()):
            return False
        counts = self.counts_after(move)
        if not self._is_fair(counts, move):
            return False
        self.counts = counts
        for number, slack in slacks.items():
            self.slacks[number] = slack
        return True

    def has_room_for(self, move: Move) -> bool:
        self.effort.check(_WORK_A_CHANGE * len(move))
        for cell, count in self._new_counts(move).items():
            room = self.problem.rooms[cell]
            if count < 0 or (room != NO_ROOM_LIMIT and count > room):
                return False
        return True

    def slacks_after(self, move: Move, so_far: Mapping[int, int] | None = None) -> dict[int, int]:
        """For the rules that the move touches, by their place in `problem.rules`.

        `so_far` has the slacks that other moves would change first.
        """
        self.effort.check(_WORK_A_CHANGE * len(move))
        slacks: dict[int, int] = {}
        for agent, good, copies in move:
            for number, weight in self.rules_on(agent, good):
                if number not in slacks:
                    slacks[number] = (so_far or {}).get(number, self.slacks[number])
                slacks[number] += weight * copies
        return slacks

    def rules_on(self, agent: int, good: int) -> Iterable[tuple[int, int]]:
        """The rules that one count is in, each with its weight there."""
        return self._rules_on.terms(agent, good)

    def counts_after(self, move: Move) -> Matrix:
        new_counts = self._new_counts(move)
        numbers = exact(list(new_counts.values()))
        counts = self.counts.astype(np.result_type(self.counts, numbers))
        for cell, count in zip(new_counts, numbers, strict=True):
            counts[cell] = count
        return counts

    def _new_counts(self, move: Move) -> dict[tuple[int, int], int]:
        added: Counter[tuple[int, int]] = Counter()
        for agent, good, copies in move:
            added[agent, good] += copies
        return {cell: int(self.counts[cell]) + copies for cell, copies in added.items()}

    def _is_fair(self, counts: Matrix, move: Move) -> bool:
        """New envy is towards a bundle that changed, or by an agent who lost something."""
        if not self.problem.notion.minds_envy:
            return True
        changed = sorted({change.agent for change in move})
        return self.fairness.is_kept(counts, changed, self._losers(move), self.effort)

    def _losers(self, move: Move) -> list[int]:
        """Those whose bundle loses value, or whose chores change, and with them their reliefs."""
        gains: Counter[int] = Counter()
        losers = set()
        for agent, good, copies in move:
            value = int(self.problem.values[agent, good])
            gains[agent] += copies * value
            if value < 0:
                losers.add(agent)
        return sorted(losers | {agent for agent, gain in gains.items() if gain < 0})


def prices_in_force(problem: Problem) -> list[int]:
    """What one copy of each good adds to the size or the cost, if that is the objective."""
    match problem.measure:
        case "size":
            return [1] * len(problem.goods)
        case "cost":
            return list(problem.prices)
        case "value" | "tolerance":
            return [0] * len(problem.goods)


class _RulesByCount:
    """The rules' weights, sorted by the count that they apply to."""

    def __init__(self, problem: Problem) -> None:
        self._width = width = len(problem.goods)
        rules, none = problem.rules, np.zeros(0, dtype=np.int64)
        cells = [(rule.agents[:, None] * width + rule.goods).ravel() for rule in rules]
        numbers = np.repeat(np.arange(len(rules)), [len(part) for part in cells])
        all_cells = np.concatenate([none, *cells])
        order = np.argsort(all_cells, kind="stable")
        self._starts = np.searchsorted(all_cells[order], np.arange(problem.values.size + 1))
        self._numbers = numbers[order]
        self._weights = np.concatenate([none, *(rule.weights.ravel() for rule in rules)])[order]

    def terms(self, agent: int, good: int) -> Iterable[tuple[int, int]]:
        cell = agent * self._width + good
        part = slice(self._starts[cell], self._starts[cell + 1])
        return zip(self._numbers[part].tolist(), map(int, self._weights[part]), strict=True)
