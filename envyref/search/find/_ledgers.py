"""The local search's running accounts, in doubles, of the rules beyond envy and supply."""

from __future__ import annotations

from math import inf

import numpy as np

from envyref.matrices._integers import Floats, Matrix, approximate, exact, largest
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT, Rule
from envyref.search.find._moves import Moves

_PRESSURE = 0.3  # the first weight of a good over the target
_FAR = 2**60
NOISE = 1e-9
# Breaking a constraint at all costs as much as breaking it by this much of a best good.
ENTRY_COST = 0.3


def _further_rules(problem: Problem) -> list[Rule]:
    """Those that no other ledger keeps: minimums, limits on groups, needs, funds, total value."""
    funded = {problem.goods[good] for _, good in problem.funds}
    rules = [rule for rule in problem.rules if rule.step.get("good") in funded]
    if problem.least_gain is not None:
        rules.append(problem.value_rule)
    return rules + [rule for rule in problem.limits if not rule.is_quota]


def has_plain_rules(problem: Problem) -> bool:
    return problem.notion.minds_envy and not _further_rules(problem)


class Further:
    """The slack of each further rule, in units of its greatest weight."""

    def __init__(self, problem: Problem, counts: Matrix) -> None:
        self.rules = _further_rules(problem)
        units = [exact(max(largest(rule.weights), 1)) for rule in self.rules]
        slacks = exact([rule.slack(counts) for rule in self.rules])
        self.slacks = approximate(slacks, exact(units)).astype(np.float64)
        self.weights: Floats = np.ones(len(self.rules))
        lines: list[dict[int, Floats]] = [{} for _ in problem.agents]
        for number, (rule, unit) in enumerate(zip(self.rules, units, strict=True)):
            table = np.zeros((len(rule.agents), len(problem.goods)))
            table[:, rule.goods] = approximate(rule.weights, unit)
            for agent, line in zip(rule.agents.tolist(), table, strict=True):
                lines[agent][number] = line
        # For each agent, the rules that mention it, and their weights for its goods.
        self._numbers = [np.array(list(own), dtype=np.intp) for own in lines]
        shape = (-1, len(problem.goods))
        self._lines = [np.reshape(list(own.values()), shape) for own in lines]

    def broken(self) -> Matrix:
        return (self.slacks < -NOISE).nonzero()[0]

    def costs(self, agent: int, offered: Matrix, changes: Floats) -> Floats:
        numbers = self._numbers[agent]
        slacks = self.slacks[numbers, None] + self._lines[agent][:, offered] @ changes
        costs: Floats = self.weights[numbers] @ np.where(slacks < -NOISE, ENTRY_COST - slacks, 0)
        return costs

    def note(self, agent: int, offered: Matrix, change: Matrix) -> None:
        self.slacks[self._numbers[agent]] += self._lines[agent][:, offered] @ change


class Total:
    """The size or the cost of the extension, in units of a middling good."""

    def __init__(self, prices: list[int], most: int | None, counts: Matrix) -> None:
        paid = sorted(price for price in prices if price) or [1]
        unit = exact(paid[len(paid) // 2])
        self.rates = approximate(exact(prices), unit).clip(0, 1e9)
        self._step = max(float(approximate(exact([1]), unit)[0]), 1e-4)
        self.amount = float(counts.sum(axis=0) @ self.rates)
        self.target = inf if most is None else float(approximate(exact([most]), unit)[0])
        self.weight = _PRESSURE

    @property
    def is_over(self) -> bool:
        return self.amount > max(self.target, 0) + self._step / 2

    def press(self) -> None:
        self.weight += _PRESSURE

    def lower(self) -> bool:
        """Aim below the present amount, if that can be."""
        self.target = self.amount - self._step
        return self.amount > self._step / 2

    def costs(self, offered: Matrix, changes: Floats) -> Floats:
        growth, excess = self.rates[offered] @ changes, self.amount - self.target
        overrun = np.maximum(excess + growth, 0) - max(excess, 0)
        costs: Floats = self.weight * overrun
        return costs


def totals_of(problem: Problem, counts: Matrix) -> list[Total]:
    """First the one that is to be kept small."""
    size = Total([1] * len(problem.goods), problem.budget, counts)
    cost = Total(list(problem.prices), problem.spend, counts)
    aim, other = (cost, size) if problem.measure == "cost" else (size, cost)
    return [aim, other] if other.target < inf else [aim]


class Rooms:
    """The limits on each agent. No move may break one."""

    def __init__(self, problem: Problem) -> None:
        rooms = np.minimum(problem.rooms, _FAR).astype(np.int64)
        self._most = np.where(rooms == NO_ROOM_LIMIT, _FAR, rooms)
        self._quotas: dict[int, tuple[Floats, Floats]] = {}
        lines: dict[int, list[tuple[Matrix, int]]] = {}
        for quota in (rule for rule in problem.limits if rule.is_quota):
            members = np.zeros(len(problem.goods))
            members[quota.goods] = 1
            lines.setdefault(int(quota.agents[0]), []).append((members, min(-quota.least, _FAR)))
        for agent, rows in lines.items():
            self._quotas[agent] = np.array([m for m, _ in rows]), np.array([r for _, r in rows])

    def enforce(self, counts: Matrix) -> None:
        np.minimum(counts, self._most, out=counts)
        for agent, quotas in self._quotas.items():
            for members, room in zip(*quotas, strict=True):
                while (excess := int(members @ counts[agent] - room)) > 0:
                    good = (members * counts[agent]).argmax()
                    counts[agent, good] -= min(excess, counts[agent, good])

    def have_room(self, agent: int, bundle: Matrix) -> Matrix:
        """For each good, whether the agent may get one more."""
        has_room: Matrix = bundle < self._most[agent]
        if agent in self._quotas:
            members, rooms = self._quotas[agent]
            has_room &= ~members[members @ bundle >= rooms].any(axis=0)
        return has_room

    def exceeded(self, agent: int, offered: Matrix, bundle: Matrix, moves: Moves) -> Matrix:
        left = self._most[agent, offered] - bundle[offered]
        exceeded: Matrix = (moves.floats > left[:, None]).any(axis=0)
        if agent in self._quotas:
            members, rooms = self._quotas[agent]
            left = rooms - members @ bundle
            exceeded |= (members[:, offered] @ moves.floats > left[:, None]).any(axis=0)
        return exceeded


class Forgiven:
    """What each judge takes off each bundle, under EF1 or EFX.

    Values are ranked so that the item taken off has the highest rank, and one that cannot be −∞.
    The relief from an own burden is not followed, so with burdens the account drifts.
    """

    def __init__(self, problem: Problem, counts: Matrix) -> None:
        peaks = problem.peaks[:, None]
        self.takes_off_least = problem.takes_off_least
        self._sign = -1.0 if self.takes_off_least else 1.0
        held = problem.holdings.seen(problem.forgiven_view)
        self._held = np.where(held >= 0, self._sign * approximate(held, peaks), -inf).T.copy()
        counted = problem.are_reliefs(problem.values)
        ranks = np.where(counted, self._sign * approximate(problem.values, peaks), -inf)
        self._ranks = np.vstack([ranks.T, np.full(len(ranks), -inf)])  # goods, then none
        self._off = np.array([self._of(b, bundle) for b, bundle in enumerate(counts)])

    def _worth(self, ranks: Floats) -> Floats:
        return np.where(ranks > -inf, self._sign * ranks, 0)

    def _of(self, agent: int, bundle: Matrix) -> Floats:
        given = self._ranks[bundle.nonzero()[0]].max(axis=0, initial=-inf)
        return self._worth(np.maximum(self._held[agent], given))

    def note(self, agent: int, bundle: Matrix) -> Floats:
        """The change for each judge, now that the agent has this bundle."""
        before, self._off[agent] = self._off[agent].copy(), self._of(agent, bundle)
        change: Floats = self._off[agent] - before
        return change

    def changes(
        self, agent: int, judges: Matrix, offered: Matrix, bundle: Matrix, moves: Moves
    ) -> Floats:
        """judges × moves: the change that each move would make."""
        is_there = bundle[offered] + moves.changes > 0
        most = int(is_there.sum(axis=1).max())
        slots = np.argsort(~is_there, axis=1, kind="stable")[:, :most]
        goods = np.where(np.take_along_axis(is_there, slots, axis=1), offered[slots], -1)
        ranks = self._ranks[:, judges][goods].max(axis=1, initial=-inf)
        changes: Floats = self._worth(np.maximum(ranks, self._held[agent, judges]))
        changes -= self._off[agent, judges]
        return changes.T
