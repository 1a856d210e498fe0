"""An instance as matrices, with agents and goods numbered: its rules, and what is measured."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import repeat
from typing import Literal

import numpy as np

from envyref.instance import Instance, facts_of
from envyref.matrices._holdings import Holdings
from envyref.matrices._integers import Matrix, exact, largest, times
from envyref.matrices._rules import NO_ROOM_LIMIT, Rule, limits_of, needs_of
from envyref.matrices._tastes import Tastes
from envyref.model._notions import EF
from envyref.model._rules import Exact

# What the search keeps small. Under "value", that is the added value with its sign turned.
Measure = Literal["size", "cost", "tolerance", "value"]


@dataclass(frozen=True, eq=False)
class Problem(Tastes):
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

    def total_value(self, counts: Matrix) -> int:
        return self.held_value + self.value_rule.total(counts)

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


def size_of(counts: Matrix) -> int:
    return int(counts.astype(object).sum())
