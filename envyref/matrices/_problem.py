"""An instance as matrices, with agents and goods numbered."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import repeat
from typing import Literal, NamedTuple, assert_never

import numpy as np

from envyref.basics._effort import Effort
from envyref.instance import Instance, facts_of
from envyref.matrices._holdings import EVERYONE, Agents, Holdings, View, blocks
from envyref.matrices._integers import Matrix, exact, largest, product, times
from envyref.model._facts import Facts
from envyref.model._notions import EF, Forgives, Notion, NotionName
from envyref.model._rules import Exact

Measure = Literal["size", "cost", "tolerance"]

NO_ROOM_LIMIT = -1


class Quota(NamedTuple):
    """An `at_most` limit on one agent."""

    limit: int  # its place in the instance's list
    agent: int
    goods: list[int]
    room: int


@dataclass(frozen=True, eq=False)
class Problem:
    agents: tuple[str, ...]
    goods: tuple[str, ...]
    values: Matrix  # agents × goods
    holdings: Holdings
    supply: tuple[int | None, ...]
    budget: int | None
    rooms: Matrix  # agents × goods: the most that the limits allow, or NO_ROOM_LIMIT
    quotas: tuple[Quota, ...]
    hand_out: tuple[int, ...]
    prices: tuple[int, ...]
    spend: int | None
    shares: Matrix
    notion: Notion
    tolerance: Exact
    decimals: tuple[int, ...]
    envy_decimals: int
    measure: Measure  # what is to be kept small
    is_part: bool = False  # the instance has more agents

    @classmethod
    def of(cls, instance: Instance) -> Problem:
        facts = facts_of(instance)
        goods, rules = tuple(facts.goods), facts.rules
        rows = [list(map(v.get, goods, repeat(0))) for v in facts.values.values()]
        rooms, quotas = _limits(facts)
        return cls(
            agents=instance.agents,
            goods=goods,
            values=exact(rows).reshape(len(rows), len(goods)),
            holdings=Holdings(list(facts.values.values()), list(facts.allocation.values())),
            supply=tuple(facts.goods.values()),
            budget=instance.budget,
            rooms=rooms,
            quotas=quotas,
            hand_out=tuple(r for r, good in enumerate(goods) if good in rules.hand_out),
            prices=tuple(facts.prices[good] for good in goods),
            spend=facts.most_cost,
            shares=exact(list(facts.shares.values())),
            notion=rules.notion,
            tolerance=rules.tolerance,
            decimals=tuple(facts.decimals.values()),
            envy_decimals=facts.envy_decimals,
            measure="size" if rules.costs is None else "cost",
        )

    @property
    def fairness(self) -> NotionName:
        return self.notion.name

    @cached_property
    def has_limits(self) -> bool:
        return bool((self.rooms != NO_ROOM_LIMIT).any())

    @cached_property
    def has_equal_shares(self) -> bool:
        return bool((self.shares == self.shares[0]).all())

    @property
    def is_unlimited(self) -> bool:
        """Whether nothing bounds any count."""
        return not self.has_limits and all(most is None for most in self.most_copies)

    @property
    def is_the_papers(self) -> bool:
        """Whether no rule of format 2 has any effect."""
        more = self.has_limits or self.hand_out or self.spend is not None or self.measure != "size"
        plain_envy = self.notion is EF and not self.tolerance.number
        return not more and plain_envy and bool((self.shares == 1).all())

    @cached_property
    def most_copies(self) -> list[int | None]:
        """For each good, what its supply, the budget and the spend allow."""
        most = []
        for supply, price in zip(self.supply, self.prices, strict=True):
            affordable = self.spend // price if price and self.spend is not None else None
            bounds = (bound for bound in (supply, self.budget, affordable) if bound is not None)
            most.append(min(bounds, default=None))
        return most

    @cached_property
    def nothing(self) -> Matrix:
        """The empty extension."""
        return np.zeros(self.values.shape, dtype=np.int64)

    @cached_property
    def peaks(self) -> Matrix:
        """What each agent's best good is worth, or 1 to the indifferent: a unit for its envy."""
        peaks: Matrix = self.values.max(axis=1, initial=1)
        return peaks

    @cached_property
    def gaps(self) -> Matrix:
        """The envy as things stand, with no item taken off."""
        return self.weighed(self.holdings.seen("sum"), self.holdings.own)

    def gap(self, a: int, b: int) -> int:
        """One of the `gaps`."""
        seen, mine, theirs = self.holdings.worth(a, b), int(self.shares[a]), int(self.shares[b])
        allowance = Exact(self.tolerance.number * theirs, self.tolerance.decimals)
        return mine * seen - theirs * int(self.holdings.own[a]) - allowance.steps(self.decimals[a])

    def weighed(
        self, seen: Matrix, own: Matrix, judges: Agents = EVERYONE, others: Agents = EVERYONE
    ) -> Matrix:
        """e(a) · seen − e(b) · own − allowance(a, b), which is above 0 where a is wronged."""
        if largest(self.shares) == 1:
            return exact(seen - own[:, None] - self.allowances(judges, self.shares[:1]))
        mine, theirs = self.shares[judges][:, None], self.shares[others]
        envy = times(mine, seen) - times(theirs, own[:, None])
        return exact(envy - self.allowances(judges, theirs))

    def allowances(self, judges: Agents, shares: Matrix) -> Matrix | int:
        number, decimals = self.tolerance
        if not number:
            return 0
        tolerances = self._tolerances[judges][:, None]
        return exact(times(tolerances, shares) // exact(10**decimals))

    @cached_property
    def _tolerances(self) -> Matrix:
        return exact([self.tolerance.number * 10**places for places in self.decimals])

    def envy(self, counts: Matrix, judges: Agents = EVERYONE, others: Agents = EVERYONE) -> Matrix:
        """judges × others: the envy, under the notion in force, once `counts` is added."""
        values, theirs = self.values[judges], counts[others]
        seen = self.holdings.seen("sum", judges, others) + product(values, theirs.T)
        own = (
            self.holdings.own[judges] + product(values[:, None], counts[judges][..., None]).ravel()
        )
        if self.notion.forgives_a_copy:
            seen = seen - self._taken_off(values, theirs, judges, others)
        return self.weighed(seen, own, judges, others)

    @property
    def forgiven_view(self) -> View:
        match self.notion.forgives:
            case Forgives.LEAST_RELIEF:
                return "least" if self.notion.counts_worthless else "least valued"
            case Forgives.GREATEST_RELIEF | Forgives.NOTHING | Forgives.EVERYTHING:
                return "most"
            case unknown:
                assert_never(unknown)

    @property
    def takes_off_least(self) -> bool:
        return self.notion.forgives is Forgives.LEAST_RELIEF

    def are_reliefs(self, values: Matrix) -> Matrix:
        """Whether a copy of each value may be taken off the other's bundle."""
        reliefs: Matrix = values >= 0 if self.notion.is_relief(0, is_own=False) else values > 0
        return reliefs

    def _taken_off(self, values: Matrix, theirs: Matrix, judges: Agents, others: Agents) -> Matrix:
        off = self.holdings.seen(self.forgiven_view, judges, others)
        off = off.astype(np.result_type(off, values))
        for good in np.flatnonzero((theirs > 0).any(axis=0)).tolist():
            takers, value = np.flatnonzero(theirs[:, good]), values[:, [good]]
            so_far = off[:, takers]
            if self.takes_off_least:
                is_better = self.are_reliefs(value) & ((so_far < 0) | (value < so_far))
            else:
                is_better = value > so_far
            off[:, takers] = np.where(is_better, value, so_far)
        taken_off: Matrix = np.maximum(off, 0)
        return taken_off

    def envy_in_blocks(
        self, counts: Matrix, effort: Effort | None = None
    ) -> Iterator[tuple[slice, Matrix, Matrix]]:
        """Some judges, the agents whom they judge, and the envy. Of equals, one is judged."""
        others = np.arange(len(counts))
        if len(counts) > 1_000:
            keys = zip(self.holdings.kind, self.shares, map(tuple, counts.tolist()), strict=True)
            others = np.array(list({key: b for b, key in enumerate(keys)}.values()))
        for judges in blocks(len(counts), max(len(others), self.holdings.kinds)):
            if effort is not None and judges.start:
                effort.check()
            yield judges, others, self.envy(counts, judges, others)

    def is_fair(self, counts: Matrix, effort: Effort | None = None) -> bool:
        return all((envy <= 0).all() for _, _, envy in self.envy_in_blocks(counts, effort))

    def fits(self, counts: Matrix) -> bool:
        """Whether `counts` keeps every rule but fairness."""
        used = counts.astype(object).sum(axis=0).tolist()
        return (
            bool((counts >= 0).all())
            and all(s is None or u <= s for u, s in zip(used, self.supply, strict=True))
            and all(used[good] == self.supply[good] for good in self.hand_out)
            and (self.budget is None or sum(used) <= self.budget)
            and (self.spend is None or self.cost_of(counts) <= self.spend)
            and bool(((self.rooms == NO_ROOM_LIMIT) | (counts <= self.rooms)).all())
            and all(sum(counts[q.agent, q.goods].tolist()) <= q.room for q in self.quotas)
        )

    def cost_of(self, counts: Matrix) -> int:
        used = counts.astype(object).sum(axis=0).tolist()
        return int(sum(price * copies for price, copies in zip(self.prices, used, strict=True)))

    @cached_property
    def steps_a_unit(self) -> Matrix:
        """How many envy steps make one unit of each agent's values."""
        return exact([10 ** (self.envy_decimals - places) for places in self.decimals])

    def measured(self, counts: Matrix) -> int:
        """The size, the cost in cost steps, or the tolerance that is needed in envy steps."""
        if self.measure != "tolerance":
            return self.cost_of(counts) if self.measure == "cost" else size_of(counts)
        finer = self.steps_a_unit
        return max(
            int((-(-times(envy, finer[judges, None]) // self.shares[others])).max(initial=0))
            for judges, others, envy in self.under(0).envy_in_blocks(counts)
        )

    @property
    def ceiling(self) -> int | None:
        """The most that the measure may be."""
        ceilings = {"size": self.budget, "cost": self.spend}
        return ceilings.get(self.measure, self.tolerance.steps(self.envy_decimals))

    def under(self, ceiling: int) -> Problem:
        if self.measure == "tolerance":
            return replace(self, tolerance=Exact(ceiling, self.envy_decimals))
        return (
            replace(self, budget=ceiling)
            if self.measure == "size"
            else replace(self, spend=ceiling)
        )

    def among(self, members: list[int]) -> Problem:
        """The problem without the other agents. What refutes it refutes the whole."""
        place = {agent: i for i, agent in enumerate(members)}
        return replace(
            self,
            agents=tuple(self.agents[a] for a in members),
            values=self.values[members],
            holdings=self.holdings.among(members),
            rooms=self.rooms[members],
            quotas=tuple(q._replace(agent=place[q.agent]) for q in self.quotas if q.agent in place),
            hand_out=(),
            is_part=True,
            shares=self.shares[members],
            decimals=tuple(self.decimals[a] for a in members),
        )

    def extension(self, counts: Matrix) -> dict[str, dict[str, int]]:
        return {
            agent: {good: int(c) for good, c in zip(self.goods, row, strict=True) if c}
            for agent, row in zip(self.agents, counts.tolist(), strict=True)
            if any(row)
        }


def size_of(counts: Matrix) -> int:
    return int(counts.astype(object).sum())


def _limits(facts: Facts) -> tuple[Matrix, tuple[Quota, ...]]:
    shape = (len(facts.values), len(facts.goods))
    if not facts.rules.limits:
        return np.full(shape, NO_ROOM_LIMIT, dtype=np.int64), ()
    agent_number = {agent: a for a, agent in enumerate(facts.values)}
    good_number = {good: r for r, good in enumerate(facts.goods)}
    rooms, quotas = [[NO_ROOM_LIMIT] * shape[1] for _ in facts.values], []
    for number, limit in enumerate(facts.rules.limits):
        for agent in facts.values if limit.agents is None else limit.agents:
            a = agent_number[agent]
            for tally in facts.tallies(replace(limit, agents=(agent,))):
                goods, room = [good_number[name] for name in tally.goods], tally.to_add
                for r in goods:
                    if not 0 <= rooms[a][r] <= room:
                        rooms[a][r] = room
                if len(goods) > 1 and room:
                    quotas.append(Quota(number, a, goods, room))
    return exact(rooms).reshape(shape), tuple(quotas)
