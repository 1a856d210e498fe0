"""Every rule but fairness, as a linear row over the counts x(a, r)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from envyref.answer import Step
from envyref.matrices._integers import Matrix, exact, fits_a_word, largest, product
from envyref.model._facts import Facts
from envyref.model._rules import Limit

NO_ROOM_LIMIT = -1


@dataclass(frozen=True, eq=False)
class Rule:
    """The counts of these agents and goods, times the weights, sum to at least `least`."""

    step: Step  # how a proof cites it
    agents: Matrix
    goods: Matrix
    weights: Matrix  # agents × goods
    least: int
    peak: int  # no weight is further from 0

    @classmethod
    def of(cls, step: Step, agents: Any, goods: Any, weights: Any, least: int) -> Rule:
        """One weight may stand for all, or one for each good."""
        agents, goods = np.asarray(agents, dtype=np.intp), np.asarray(goods, dtype=np.intp)
        shape = (len(agents), len(goods))
        if isinstance(weights, int) and abs(weights) == 1:
            return cls(step, agents, goods, np.full(shape, weights), least, 1)
        weights = exact(weights)
        return cls(step, agents, goods, np.broadcast_to(weights, shape), least, largest(weights))

    @cached_property
    def is_quota(self) -> bool:
        """Whether it limits the number of one agent's goods."""
        return len(self.agents) == 1 and self.least <= 0 and bool((self.weights == -1).all())

    @property
    def cells(self) -> tuple[Matrix, Matrix]:
        """Picks the rule's part out of a table of agents × goods."""
        return self.agents[:, None], self.goods

    def total(self, counts: Matrix) -> int:
        return int(product(self.weights.ravel(), counts[self.cells].ravel()))

    def slack(self, counts: Matrix) -> int:
        """Below 0 where the rule is broken."""
        return self.total(counts) - self.least

    def is_kept(self, counts: Matrix, most: int) -> bool:
        """No count is above `most`. That spares thousands of small rules a test for overflow."""
        if not fits_a_word(self.peak * most * self.weights.size):
            return self.slack(counts) >= 0
        return int(np.vdot(self.weights, counts[self.cells])) >= self.least

    def among(self, places: Mapping[int, int]) -> Rule | None:
        """For some agents, numbered anew. None if the others could help to keep it."""
        stays = np.array([agent in places for agent in self.agents.tolist()], dtype=bool)
        if not stays.any() or (self.weights[~stays] > 0).any():
            return None
        agents = np.array([places[agent] for agent in self.agents[stays].tolist()])
        return replace(self, agents=agents, weights=self.weights[stays])


def limits_of(facts: Facts) -> tuple[Matrix, list[Rule]]:
    """The most of each count that the limits allow, and the rows for what that leaves unsaid."""
    agent_number = {agent: a for a, agent in enumerate(facts.values)}
    good_number = {good: r for r, good in enumerate(facts.goods)}
    shape = (len(agent_number), len(good_number))
    if not facts.rules.limits:
        return np.full(shape, NO_ROOM_LIMIT, dtype=np.int64), []
    rooms, rules = [[NO_ROOM_LIMIT] * shape[1] for _ in agent_number], []
    for number, limit in enumerate(facts.rules.limits):
        if limit.each and not limit.is_minimum and not limit.together:
            _narrow_each(rooms, facts, limit)
            continue
        for tally in facts.tallies(limit):
            agents = [agent_number[agent] for agent in tally.agents]
            goods = [good_number[good] for good in tally.goods]
            if not limit.is_minimum:
                for agent in agents:
                    _narrow(rooms[agent], goods, tally.to_add)
            if not tally.to_add > 0 or (not limit.is_minimum and len(agents) * len(goods) <= 1):
                continue
            step: Step = {"rule": "limit", "limit": number}
            if not limit.together:
                step["agent"] = tally.agents[0]
            if tally.item is not None:
                step["item"] = tally.item
            sign = 1 if limit.is_minimum else -1
            rules.append(Rule.of(step, agents, goods, sign, sign * tally.to_add))
    return exact(rooms).reshape(shape), rules


def _narrow(rooms: list[int], goods: Sequence[int], room: int) -> None:
    for good in goods:
        if rooms[good] == NO_ROOM_LIMIT or room < rooms[good]:
            rooms[good] = room


def _narrow_each(rooms: list[list[int]], facts: Facts, limit: Limit) -> None:
    """For "one each". Only what an agent holds needs a tally, which in a crowd is little."""
    number = {good: r for r, good in enumerate(facts.goods)}
    items, agents = set(facts.goods if limit.items is None else limit.items), limit.agents
    goods = [r for good, r in number.items() if good in items]
    bound_agents = set(facts.values if agents is None else agents)
    for line, (agent, bundle) in zip(rooms, facts.allocation.items(), strict=True):
        if agent in bound_agents:
            _narrow(line, goods, limit.bound)
            held = tuple(items.intersection(bundle))
            for tally in facts.tallies(replace(limit, agents=(agent,), items=held)):
                _narrow(line, [number[good] for good in tally.goods], tally.to_add)


def needs_of(facts: Facts, values: Matrix) -> list[Rule]:
    rules = []
    for a, agent in enumerate(facts.values):
        if (need := facts.rules.needs.get(agent)) is not None:
            least = need.steps_to_reach(facts.decimals[agent]) - facts.worth(agent, agent)
            step = {"rule": "needs", "agent": agent}
            rules.append(Rule.of(step, [a], range(values.shape[1]), values[a], least))
    return rules
