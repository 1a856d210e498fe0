"""The instance's own integer program (Observation 6), read straight from its values and rules."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass
from itertools import permutations

from envyref.basics._text import digits
from envyref.instance import Instance, facts_of
from envyref.model._rules import Exact
from envyref.statement._limits import Bound, Limits


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """Σ terms[j] · x[j] ≥ least. No coefficient is 0, and the name is safe in every format."""

    name: str
    terms: dict[int, int]
    least: int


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
        # For each funded good, the goods that are paid into it.
        self.payments = {
            self.good_number[funded]: [self.good_number[p] for p in facts.payments_into(funded)]
            for funded in self.rules.funds.values()
        }
        self.needs = {self.agent_number[agent]: need for agent, need in self.rules.needs.items()}
        self.total_value = self.rules.total_value
        self.envy_decimals = facts.envy_decimals
        self.has_negative_values = facts.has_negative_values
        self.limits = Limits(facts, self.held)
        self._tastes: dict[int, dict[int, int]] = {}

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

    def above(self, total: int) -> Statement:
        """The program of the extensions whose total value is more than `total` envy steps."""
        better = copy(self)
        better.total_value = Exact(total + 1, self.envy_decimals)
        return better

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

    def largest_value(self) -> int:
        """Whatever its sign."""
        return max(max(map(abs, values.values()), default=0) for values in self.valuations)

    def worth(self, a: int, b: int) -> int:
        """What b's initial bundle is worth to a."""
        value = self.valuations[a].get
        return sum([value(item, 0) * copies for item, copies in self.held[b].items()])

    def leeway(self, a: int) -> tuple[int, int]:
        """The tolerance in the units of a's values, as a numerator and a denominator."""
        number, decimals = self.tolerance
        shift = self.decimals[a] - decimals
        return number * 10 ** max(shift, 0), 10 ** max(-shift, 0)

    def steps_a_unit(self, a: int) -> int:
        """u(a): how many envy steps make one unit of a's values."""
        steps: int = 10 ** (self.envy_decimals - self.decimals[a])
        return steps

    def envy(self, a: int, b: int, relief: int | None = None, without: int = 0) -> Row:
        """The envy row, with the weights capped at `relief` or the weight `without` forgiven."""
        name, forgiven = f"envy_{a}_{b}", without
        if relief is not None:
            cap, rest = divmod(relief, self.shares[a])
            name += f"_relief_{digits(relief)}" if rest else f"_cap_{digits(cap)}"
            forgiven = relief
        elif without:
            name += f"_without_{digits(without)}"

        terms, held, value = {}, 0, self.valuations[a].get
        for holder, factor in self._weighing(a, b):
            start = holder * len(self.goods)
            weights = {r: _capped(factor * v, relief) for r, v in self.tastes(a).items()}
            terms.update({start + r: -weight for r, weight in weights.items() if weight})
            for item, copies in self.held[holder].items():
                held += _capped(factor * value(item, 0), relief) * copies
        top, bottom = self.leeway(a)
        return Row(name, terms, held - forgiven - self.shares[b] * top // bottom)

    def _weighing(self, a: int, b: int) -> list[tuple[int, int]]:
        """Each holder, and what turns a's value for a copy there into its part of a's envy."""
        return [(a, -self.shares[b]), (b, self.shares[a])]

    def reliefs(self, a: int, b: int) -> list[int]:
        """Ascending, each weight that can be the greatest in the two final bundles, or else 0."""
        value, held, added = self.valuations[a].get, [0], []
        for holder, factor in self._weighing(a, b):
            held += [factor * value(item, 0) for item in self.held[holder]]
            added += [factor * v for v in self.tastes(a).values()]
        sure = max(held)
        return sorted({sure, *(weight for weight in added if weight > sure)})

    def supply(self, r: int) -> Row | None:
        supply = self.supplies[r]
        return None if supply is None else Row(f"supply_{r}", self._drawn(r, -1), -supply)

    def hand_out(self, r: int) -> Row | None:
        if r not in self.handed_out:
            return None
        return Row(f"hand_out_{r}", self._drawn(r, 1), self.supplies[r] or 0)

    def funds(self, r: int) -> Row | None:
        return Row(f"funds_{r}", self._drawn(r, 1), 0) if r in self.payments else None

    def _drawn(self, r: int, sign: int) -> dict[int, int]:
        """given(r) − paid(r), which is what the good's own supply must provide, times `sign`."""
        width = len(self.goods)
        terms = dict.fromkeys(range(r, self.size, width), sign)
        for payment in self.payments.get(r, ()):
            terms.update(dict.fromkeys(range(payment, self.size, width), -sign))
        return terms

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

    def limit(self, bound: Bound) -> Row:
        width, sign = len(self.goods), 1 if bound.is_minimum else -1
        terms = {a * width + r: sign for a in bound.agents for r in bound.goods}
        return Row(bound.name, terms, sign * bound.copies)

    def need(self, a: int) -> Row | None:
        if a not in self.needs:
            return None
        terms = {a * len(self.goods) + r: v for r, v in self.tastes(a).items()}
        least = self.needs[a].steps_to_reach(self.decimals[a])
        return Row(f"needs_{a}", terms, least - self.worth(a, a))

    def held_value(self) -> int:
        """The total value with nothing added, in envy steps."""
        return sum(self.steps_a_unit(a) * self.worth(a, a) for a in range(len(self.agents)))

    def added_value(self) -> dict[int, int]:
        """What the additions bring to the total value, in envy steps."""
        return {
            a * len(self.goods) + r: self.steps_a_unit(a) * v
            for a in range(len(self.agents))
            for r, v in self.tastes(a).items()
        }

    def enough_value(self) -> Row | None:
        if self.total_value is None:
            return None
        least = self.total_value.steps_to_reach(self.envy_decimals)
        return Row("total_value", self.added_value(), least - self.held_value())

    def lower(self, variable: int) -> Row:
        return Row(f"lower_{variable}", {variable: 1}, 0)

    def ceilings(self, variable: int) -> Iterator[tuple[int, str]]:
        """Each most that a row allows one count, as the others are not negative, with its name."""
        a, r = divmod(variable, len(self.goods))
        if (supply := self.supplies[r]) is not None:
            paid_in = sum(self.supplies[payment] or 0 for payment in self.payments.get(r, ()))
            yield supply + paid_in, f"supply_{r}"
        if self.budget is not None:
            yield self.budget, "budget"
        if self.most_cost is not None and self.prices[r]:
            yield self.most_cost // self.prices[r], "spend"
        yield from ((bound.copies, bound.name) for bound in self.limits.upper_bounds(a, r))

    def upper(self, variable: int) -> Row | None:
        least = min(self.ceilings(variable), default=None)
        return None if least is None else Row(f"upper_{variable}", {variable: -1}, -least[0])

    @property
    def is_linear(self) -> bool:
        return self.rules.fairness in ("EF", "EF1", "none")

    def envy_rows(self, a: int, b: int) -> list[Row]:
        """They say all of EF and EF1, and of EFX and EFX0 only that these imply EF1."""
        if self.rules.fairness == "none":
            return []
        if self.rules.fairness == "EF":
            return [self.envy(a, b)]
        return [self.envy(a, b, relief) for relief in self.reliefs(a, b)]

    def other_rows(self) -> Iterator[Row]:
        yield from filter(None, map(self.supply, range(len(self.goods))))
        yield from filter(None, map(self.hand_out, range(len(self.goods))))
        yield from filter(None, [self.within_budget(), self.within_spend()])
        yield from map(self.limit, self.limits.all())
        yield from filter(None, map(self.funds, self.payments))
        yield from filter(None, [*map(self.need, self.needs), self.enough_value()])

    def rows(self) -> Iterator[Row]:
        """Every envy row, then the others. With x ≥ 0 they are the whole of a linear program."""
        for a, b in permutations(range(len(self.agents)), 2):
            yield from self.envy_rows(a, b)
        yield from self.other_rows()


def _capped(weight: int, relief: int | None) -> int:
    return weight if relief is None else min(weight, relief)
