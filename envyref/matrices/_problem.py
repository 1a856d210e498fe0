"""An instance as matrices, with agents and goods numbered."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import repeat
from typing import Literal, assert_never

import numpy as np

from envyref.basics._effort import Effort
from envyref.instance import Instance, facts_of
from envyref.matrices._holdings import EVERYONE, NO_ITEM, Agents, Holdings, View, blocks, lesser
from envyref.matrices._integers import Matrix, exact, largest, product, times
from envyref.matrices._rules import NO_ROOM_LIMIT, Rule, limits_of, needs_of
from envyref.model._notions import EF, Forgives, Notion
from envyref.model._rules import Exact

# What the search keeps small. Under "value", that is the added value with its sign turned.
Measure = Literal["size", "cost", "tolerance", "value"]


@dataclass(frozen=True, eq=False)
class Problem:
    agents: tuple[str, ...]
    goods: tuple[str, ...]
    values: Matrix  # agents × goods
    holdings: Holdings
    has_negative_values: bool
    supply: tuple[int | None, ...]
    hand_out: tuple[int, ...]
    funds: tuple[tuple[int, int], ...]  # a payment, and the good that it funds
    money: frozenset[int]
    rooms: Matrix  # agents × goods: the most that the limits allow, or NO_ROOM_LIMIT
    limits: tuple[Rule, ...]  # the rows of the limits and the needs
    prices: tuple[int, ...]
    budget: int | None
    spend: int | None
    least_gain: int | None  # what must be added to the total value, in envy steps
    shares: Matrix
    notion: Notion
    tolerance: Exact
    decimals: tuple[int, ...]
    envy_decimals: int
    measure: Measure
    is_part: bool = False  # the instance has more agents

    @classmethod
    def of(cls, instance: Instance) -> Problem:
        facts = facts_of(instance)
        goods, rules = tuple(facts.goods), facts.rules
        rows = [list(map(v.get, goods, repeat(0))) for v in facts.values.values()]
        values = exact(rows).reshape(len(rows), len(goods))
        rooms, limits = limits_of(facts)
        number = {good: r for r, good in enumerate(goods)}
        least_gain = None
        if rules.total_value is not None:
            least_total = rules.total_value.steps_to_reach(facts.envy_decimals)
            least_gain = least_total - facts.total_value({})
        return cls(
            agents=instance.agents,
            goods=goods,
            values=values,
            holdings=Holdings(list(facts.values.values()), list(facts.allocation.values())),
            has_negative_values=facts.has_negative_values,
            supply=tuple(facts.goods.values()),
            hand_out=tuple(r for r, good in enumerate(goods) if good in rules.hand_out),
            funds=tuple((number[p], number[r]) for p, r in rules.funds.items() if p in number),
            money=frozenset(r for r, good in enumerate(goods) if good in facts.money_items),
            rooms=rooms,
            limits=(*limits, *needs_of(facts, values)),
            prices=tuple(facts.prices[good] for good in goods),
            budget=instance.budget,
            spend=facts.most_cost,
            least_gain=least_gain,
            shares=exact(list(facts.shares.values())),
            notion=rules.notion,
            tolerance=rules.tolerance,
            decimals=tuple(facts.decimals.values()),
            envy_decimals=facts.envy_decimals,
            measure="size" if rules.costs is None else "cost",
        )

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
        """Whether no rule beyond supply and budget has any effect."""
        has_rows = self.has_limits or self.limits or self.hand_out or self.funds
        has_totals = self.spend is not None or self.least_gain is not None or self.measure != "size"
        plain_envy = self.notion is EF and not self.tolerance.number
        return not has_rows and not has_totals and plain_envy and bool((self.shares == 1).all())

    @property
    def hands_out_everything(self) -> bool:
        """Payments aside."""
        payments = {payment for payment, _ in self.funds}
        only_paid_in = {good for _, good in self.funds if not self.supply[good]}
        given = {*self.hand_out, *only_paid_in, *payments}
        return bool(self.hand_out) and len(given) == len(self.goods)

    def payments_into(self, good: int) -> list[int]:
        return [payment for payment, funded in self.funds if funded == good]

    @cached_property
    def most_copies(self) -> list[int | None]:
        """For each good, what its supply, the payments into it, the budget and the spend allow."""
        most = []
        for good, (supply, price) in enumerate(zip(self.supply, self.prices, strict=True)):
            if supply is not None:
                supply += sum(self.supply[payment] or 0 for payment in self.payments_into(good))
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
        """Each agent's greatest value, of either sign, and at least 1: a unit for its envy."""
        peaks: Matrix = np.abs(self.values).max(axis=1, initial=1)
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
        if not self.notion.minds_envy:
            return np.zeros((len(values), len(theirs)), dtype=np.int64)
        seen = self.holdings.seen("sum", judges, others) + product(values, theirs.T)
        own = (
            self.holdings.own[judges] + product(values[:, None], counts[judges][..., None]).ravel()
        )
        envy = self.weighed(seen, own, judges, others)
        if self.notion.forgives_a_copy:
            envy = exact(envy - np.maximum(self.relief(counts, judges, others), 0))
        return envy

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

    def relief(
        self,
        counts: Matrix,
        judges: Agents = EVERYONE,
        others: Agents = EVERYONE,
        view: View | None = None,
    ) -> Matrix:
        """judges × others: by how much the removal of one copy lowers the envy, or NO_ITEM.

        That copy is the one that the notion picks, or else the `view`.
        """
        view, values, theirs = view or self.forgiven_view, self.values[judges], counts[others]
        pick = np.maximum if view == "most" else lesser
        reliefs = np.where(self.are_reliefs(values), values, NO_ITEM)
        off = self.holdings.seen(view, judges, others)
        off = off.T.astype(np.result_type(off, values), order="C")
        for good in np.flatnonzero((theirs > 0).any(axis=0)).tolist():
            takers = np.flatnonzero(theirs[:, good])
            off[takers] = pick(off[takers], reliefs[:, good])
        off = _scaled(off.T, self.shares[judges][:, None])
        if not self.has_negative_values:
            return off
        burdens = self.holdings.burdens(view)[judges]
        for given in np.where((counts[judges] > 0) & (values < 0), -values, NO_ITEM).T:
            burdens = pick(burdens, given)
        relief: Matrix = pick(off, _scaled(burdens[:, None], self.shares[others]))
        return relief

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

    @cached_property
    def rules(self) -> tuple[Rule, ...]:
        """Every row that a proof may cite, but for those of envy."""
        shared = [rule for good in range(len(self.goods)) for rule in self._stock_rules(good)]
        if self.budget is not None:
            shared.append(self._size_rule)
        if self.spend is not None:
            shared.append(self._cost_rule)
        if self.least_gain is not None:
            shared.append(self.value_rule)
        if self.is_part:
            # Whatever asks for copies to be given, the other agents may see to.
            shared = [rule for rule in shared if not (rule.weights > 0).any()]
        return (*shared, *self.limits)

    def _stock_rules(self, good: int) -> Iterator[Rule]:
        supply, payments = self.supply[good], self.payments_into(good)
        if supply is None:
            return

        def rule(name: str, sign: int, least: int) -> Rule:
            """On sign · (given − paid)."""
            step, weights = {"rule": name, "good": self.goods[good]}, [-sign] * len(payments)
            return Rule.of(step, self._everyone, [good, *payments], [sign, *weights], least)

        yield rule("supply", -1, -supply)
        if good in self.hand_out:
            yield rule("hand-out", 1, supply)
        elif payments:
            yield rule("funds", 1, 0)

    @cached_property
    def _everyone(self) -> Matrix:
        return np.arange(len(self.agents))

    def _rule_on_all(self, name: str, weights: Matrix, least: int) -> Rule:
        return Rule.of({"rule": name}, self._everyone, range(len(self.goods)), weights, least)

    @cached_property
    def _size_rule(self) -> Rule:
        return self._rule_on_all("budget", exact(-1), -(self.budget or 0))

    @cached_property
    def _cost_rule(self) -> Rule:
        return self._rule_on_all("spend", -exact(self.prices), -(self.spend or 0))

    @cached_property
    def value_rule(self) -> Rule:
        return self._rule_on_all("total-value", self.worths, self.least_gain or 0)

    @property
    def objective(self) -> Rule:
        """The row that bounds the measure, which is its left side with the sign turned.

        The tolerance has no such row. There the size is a guide: fewer goods leave more room.
        """
        match self.measure:
            case "size" | "tolerance":
                return self._size_rule
            case "cost":
                return self._cost_rule
            case "value":
                return self.value_rule

    def fits(self, counts: Matrix) -> bool:
        """Whether `counts` keeps every rule but fairness."""
        most = largest(counts)
        return (
            bool((counts >= 0).all())
            and bool(((self.rooms == NO_ROOM_LIMIT) | (counts <= self.rooms)).all())
            and all(rule.is_kept(counts, most) for rule in self.rules)
        )

    def cost_of(self, counts: Matrix) -> int:
        return -self._cost_rule.total(counts)

    @cached_property
    def worths(self) -> Matrix:
        """The values in envy steps, in which those of different agents can be added up."""
        return exact(times(self.values, self.steps_a_unit[:, None]))

    @cached_property
    def held_value(self) -> int:
        """The total value as things stand."""
        return int(product(self.holdings.own, self.steps_a_unit))

    def total_value(self, counts: Matrix) -> int:
        return self.held_value + self.value_rule.total(counts)

    @cached_property
    def steps_a_unit(self) -> Matrix:
        """How many envy steps make one unit of each agent's values."""
        return exact([10 ** (self.envy_decimals - places) for places in self.decimals])

    def measured(self, counts: Matrix) -> int:
        """In whole steps: of cost, or of envy for the value and for the tolerance needed."""
        if self.measure != "tolerance":
            return -self.objective.total(counts)
        finer = self.steps_a_unit
        return max(
            int((-(-times(envy, finer[judges, None]) // self.shares[others])).max(initial=0))
            for judges, others, envy in self.under(0).envy_in_blocks(counts)
        )

    @property
    def ceiling(self) -> int | None:
        """The most that the measure may be."""
        if self.measure == "tolerance":
            return self.tolerance.steps(self.envy_decimals)
        if self.measure == "value":
            return None if self.least_gain is None else -self.least_gain
        return self.spend if self.measure == "cost" else self.budget

    def under(self, ceiling: int) -> Problem:
        match self.measure:
            case "size":
                return replace(self, budget=ceiling)
            case "cost":
                return replace(self, spend=ceiling)
            case "tolerance":
                return replace(self, tolerance=Exact(ceiling, self.envy_decimals))
            case "value":
                return replace(self, least_gain=-ceiling)

    def among(self, members: list[int]) -> Problem:
        """The problem without the other agents. What refutes it refutes the whole."""
        place = {agent: i for i, agent in enumerate(members)}
        limits = (rule.among(place) for rule in self.limits)
        return replace(
            self,
            agents=tuple(self.agents[a] for a in members),
            values=self.values[members],
            holdings=self.holdings.among(members),
            rooms=self.rooms[members],
            limits=tuple(rule for rule in limits if rule is not None),
            hand_out=(),
            least_gain=None,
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


def _scaled(reliefs: Matrix, shares: Matrix) -> Matrix:
    if largest(shares) == 1:
        return reliefs
    return np.where(reliefs == NO_ITEM, NO_ITEM, times(reliefs, shares))
