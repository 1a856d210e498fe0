"""The instance's own integer program (Observation 6), read straight from its values and rules."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from copy import copy
from dataclasses import dataclass
from itertools import permutations
from typing import NamedTuple

from envyref.basics._text import digits
from envyref.instance import Instance, facts_of
from envyref.model._rules import Exact


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """Σ terms[j] · x[j] ≥ least. No coefficient is 0, and the name is safe in every format."""

    name: str
    terms: dict[int, int]
    least: int


class Room(NamedTuple):
    """A limit lets one agent be given at most `most` copies of these goods in all."""

    name: str
    goods: list[int]
    most: int


class Statement:
    """Agents and goods are numbered in the file's order, and x(a, r) is variable a · goods + r."""

    def __init__(self, instance: Instance, budget: int | None) -> None:
        facts = facts_of(instance)
        self.rules = facts.rules
        self.agents = instance.agents
        self.goods = tuple(facts.goods)
        self.supplies = tuple(facts.goods.values())
        self.budget = budget
        self.size = len(self.agents) * len(self.goods)
        self.agent_number = {agent: a for a, agent in enumerate(self.agents)}
        self.good_number = {good: r for r, good in enumerate(self.goods)}
        self.valuations = [facts.values[agent] for agent in self.agents]
        self.decimals = [facts.decimals[agent] for agent in self.agents]
        self.held = [Counter(facts.allocation[agent]) for agent in self.agents]
        self.shares = [facts.shares[agent] for agent in self.agents]
        self.prices = [facts.prices[good] for good in self.goods]
        self.cost_decimals = facts.cost_decimals
        self.most_cost = facts.most_cost
        self.tolerance = self.rules.tolerance
        self.handed_out = {self.good_number[i] for i in self.rules.hand_out if i in facts.goods}
        self._tastes: dict[int, dict[int, int]] = {}
        self._limited = [None if x.items is None else set(x.items) for x in self.rules.limits]
        # The limits that name each agent. Under None are those that bind everybody.
        self._binding: dict[str | None, list[int]] = {}
        for k, limit in enumerate(self.rules.limits):
            for agent in (None,) if limit.agents is None else limit.agents:
                self._binding.setdefault(agent, []).append(k)

    @property
    def measure(self) -> str:
        """What is minimised. `prices` and `cost_decimals` give either."""
        return "size" if self.rules.costs is None else "cost"

    def below(self, least: int) -> Statement:
        """The program of the extensions that measure fewer than `least` steps."""
        smaller = copy(self)
        if self.measure == "size":
            smaller.budget = least - 1
        else:
            smaller.most_cost = least - 1
        return smaller

    def tolerating(self, tolerance: Exact) -> Statement:
        changed = copy(self)
        changed.tolerance = tolerance
        return changed

    def variable_name(self, variable: int) -> str:
        return "x_{}_{}".format(*divmod(variable, len(self.goods)))

    def terms(self, table: Mapping[str, Mapping[str, int]]) -> dict[int, int]:
        """A table's non-zero entries by variable. An unknown name is a KeyError."""
        width = len(self.goods)
        return {
            self.agent_number[agent] * width + self.good_number[good]: number
            for agent, entries in table.items()
            for good, number in entries.items()
            if number
        }

    def tastes(self, a: int) -> dict[int, int]:
        """Agent a's non-zero values for the goods."""
        if a not in self._tastes:
            value = self.valuations[a].get
            self._tastes[a] = {r: v for r, good in enumerate(self.goods) if (v := value(good))}
        return self._tastes[a]

    def worth(self, a: int, b: int) -> int:
        """What b's initial bundle is worth to a."""
        value = self.valuations[a].get
        return sum([value(item, 0) * copies for item, copies in self.held[b].items()])

    def leeway(self, a: int) -> tuple[int, int]:
        """The tolerance in the units of a's values, as a numerator and a denominator."""
        number, decimals = self.tolerance
        shift = self.decimals[a] - decimals
        return number * 10 ** max(shift, 0), 10 ** max(-shift, 0)

    def envy(self, a: int, b: int, cap: int | None = None, without: int | None = None) -> Row:
        """The envy row, with a's values capped in b's bundle or an item's value taken off it."""
        name, seen = f"envy_{a}_{b}", self.tastes(a)
        if cap is not None:
            name, value = f"{name}_cap_{digits(cap)}", self.valuations[a].get
            seen = {r: min(v, cap) for r, v in seen.items() if cap}
            held = sum([min(value(i, 0), cap) * n for i, n in self.held[b].items()]) - cap
        elif without is not None:
            name, held = f"{name}_without_{digits(without)}", self.worth(a, b) - without
        else:
            held = self.worth(a, b)
        width, mine, theirs = len(self.goods), self.shares[a], self.shares[b]
        terms = {a * width + r: theirs * v for r, v in self.tastes(a).items()}
        terms.update({b * width + r: -mine * v for r, v in seen.items()})
        top, bottom = self.leeway(a)
        return Row(name, terms, mine * held - theirs * self.worth(a, a) - theirs * top // bottom)

    def caps(self, a: int, b: int) -> list[int]:
        """Ascending, each value that can be the greatest to a in b's final bundle."""
        value = self.valuations[a].get
        held = max([value(item, 0) for item in self.held[b]], default=0)
        return sorted({held, *(v for v in self.tastes(a).values() if v > held)})

    def supply(self, r: int) -> Row | None:
        supply = self.supplies[r]
        return None if supply is None else Row(f"supply_{r}", self._column(r, -1), -supply)

    def hand_out(self, r: int) -> Row | None:
        if r not in self.handed_out:
            return None
        return Row(f"hand_out_{r}", self._column(r, 1), self.supplies[r] or 0)

    def _column(self, r: int, sign: int) -> dict[int, int]:
        return dict.fromkeys(range(r, self.size, len(self.goods)), sign)

    def within_budget(self) -> Row | None:
        if self.budget is None:
            return None
        return Row("budget", dict.fromkeys(range(self.size), -1), -self.budget)

    def objective(self) -> dict[int, int]:
        """The size, or the cost in cost steps."""
        return {j: c for j, c in enumerate(self.prices * len(self.agents)) if c}

    def within_spend(self) -> Row | None:
        if self.most_cost is None:
            return None
        return Row("spend", {j: -c for j, c in self.objective().items()}, -self.most_cost)

    def rooms(self, a: int, goods: Collection[int]) -> Iterator[Room]:
        """What the limits that bind agent a say of these goods."""
        held = self.held[a]
        for k in (*self._binding.get(None, ()), *self._binding.get(self.agents[a], ())):
            limit, items = self.rules.limits[k], self._limited[k]
            among = [r for r in goods if items is None or self.goods[r] in items]
            if limit.each:
                for r in among:
                    yield Room(f"limit_{k}_{a}_{r}", [r], max(limit.bound - held[self.goods[r]], 0))
            else:
                count = sum([n for item, n in held.items() if items is None or item in items])
                yield Room(f"limit_{k}_{a}", among, max(limit.bound - count, 0))

    def limits(self, a: int) -> Iterator[Row]:
        width = len(self.goods)
        for name, goods, most in self.rooms(a, range(width)):
            yield Row(name, {a * width + r: -1 for r in goods}, -most)

    def limit(self, k: int, a: int) -> Row | None:
        """None unless limit k is an `at_most` limit that binds a."""
        return next((row for row in self.limits(a) if row.name == f"limit_{k}_{a}"), None)

    def lower(self, variable: int) -> Row:
        return Row(f"lower_{variable}", {variable: 1}, 0)

    def ceilings(self, variable: int) -> Iterator[tuple[int, str]]:
        """Each most that a row allows one count, as the others are not negative, with its name."""
        a, r = divmod(variable, len(self.goods))
        if (supply := self.supplies[r]) is not None:
            yield supply, f"supply_{r}"
        if self.budget is not None:
            yield self.budget, "budget"
        if self.most_cost is not None and self.prices[r]:
            yield self.most_cost // self.prices[r], "spend"
        if self._binding:
            yield from ((room.most, room.name) for room in self.rooms(a, [r]) if room.goods)

    def upper(self, variable: int) -> Row | None:
        least = min(self.ceilings(variable), default=None)
        return None if least is None else Row(f"upper_{variable}", {variable: -1}, -least[0])

    @property
    def is_linear(self) -> bool:
        return self.rules.fairness in ("EF", "EF1")

    def envy_rows(self, a: int, b: int) -> list[Row]:
        """They say all of EF and EF1, and of the other notions only that they imply EF1."""
        if self.rules.fairness == "EF":
            return [self.envy(a, b)]
        return [self.envy(a, b, cap) for cap in self.caps(a, b)]

    def other_rows(self) -> Iterator[Row]:
        yield from filter(None, map(self.supply, range(len(self.goods))))
        yield from filter(None, map(self.hand_out, range(len(self.goods))))
        yield from filter(None, [self.within_budget(), self.within_spend()])
        for a in range(len(self.agents)):
            yield from self.limits(a)

    def rows(self) -> Iterator[Row]:
        """Every envy row, then the others. With x ≥ 0 they are the whole of a linear program."""
        for a, b in permutations(range(len(self.agents)), 2):
            yield from self.envy_rows(a, b)
        yield from self.other_rows()
