"""Every rule but fairness, as a linear row over the counts x(a, r)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from envyref.answer import Step
from envyref.matrices._integers import Matrix, exact, product
from envyref.model._facts import Facts

NO_ROOM_LIMIT = -1


@dataclass(frozen=True, eq=False)
class Rule:
    """The counts of these agents and goods, times the weights, sum to at least `least`."""

    step: Step  # how a proof cites it
    agents: Matrix
    goods: Matrix
    weights: Matrix  # agents × goods
    least: int

    @classmethod
    def of(cls, step: Step, agents: Any, goods: Any, weights: Any, least: int) -> Rule:
        """One weight may stand for all, or one for each good."""
        agents, goods = np.asarray(agents, dtype=np.intp), np.asarray(goods, dtype=np.intp)
        table = np.broadcast_to(exact(weights), (len(agents), len(goods)))
        return cls(step, agents, goods, table, least)

    @property
    def cells(self) -> tuple[Matrix, Matrix]:
        """Picks the rule's part out of a table of agents × goods."""
        return self.agents[:, None], self.goods

    def total(self, counts: Matrix) -> int:
        return int(product(self.weights.ravel(), counts[self.cells].ravel()))

    def slack(self, counts: Matrix) -> int:
        """Below 0 where the rule is broken."""
        return self.total(counts) - self.least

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


def needs_of(facts: Facts, values: Matrix) -> list[Rule]:
    rules = []
    for a, agent in enumerate(facts.values):
        if (need := facts.rules.needs.get(agent)) is not None:
            least = need.steps_to_reach(facts.decimals[agent]) - facts.worth(agent, agent)
            step = {"rule": "needs", "agent": agent}
            rules.append(Rule.of(step, [a], range(values.shape[1]), values[a], least))
    return rules
