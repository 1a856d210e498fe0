"""What an instance says: the one view that every part of envyref reads."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from envyref.model._rules import Exact, Limit, Rules


class Tally(NamedTuple):
    """What a limit says of one group of agents and one set of items."""

    agents: tuple[str, ...]
    item: str | None  # where the limit counts each item alone
    goods: list[str]  # those of the set
    had: int  # the copies in the initial bundles
    # The most copies that may be added, or under a minimum the fewest, which may be below 0.
    to_add: int


@dataclass(frozen=True, eq=False, kw_only=True)
class Facts:
    # Each agent's values times 10**decimals[agent]: the units that certificates count in.
    values: Mapping[str, Mapping[str, int]]
    decimals: Mapping[str, int]
    # Has every agent as a key.
    allocation: Mapping[str, tuple[str, ...]]
    # None is an unlimited supply. Entries of supply 0 are here, but no goods unless funded.
    pool: Mapping[str, int | None]
    file_budget: int | None
    budget_option: int | None = None
    # The checker reads these bytes itself, so a fault in our reader cannot fool it.
    source: bytes
    rules: Rules
    version: int  # of the oldest format that can say all this
    # The signs on a table's values and on its costs. JSON has a sign only where it has money.
    table_sign: str = ""
    cost_sign: str = ""

    @cached_property
    def items(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(chain.from_iterable(self.values.values())))

    @cached_property
    def goods(self) -> Mapping[str, int | None]:
        funded = set(self.rules.funds.values())
        return {good: s for good, s in self.pool.items() if s != 0 or good in funded}

    def payments_into(self, good: str) -> list[str]:
        return [p for p, funded in self.rules.funds.items() if funded == good and p in self.goods]

    @cached_property
    def money_items(self) -> frozenset[str]:
        """What the file calls money, and both sides of each payment."""
        return frozenset([*self.rules.money, *self.rules.funds, *self.rules.funds.values()])

    @property
    def sign(self) -> str:
        """The currency in which amounts are shown, if one is known."""
        return next((m.sign for m in self.rules.money.values() if m.sign), self.table_sign)

    @cached_property
    def has_negative_values(self) -> bool:
        return any(min(values.values(), default=0) < 0 for values in self.values.values())

    @cached_property
    def envy_decimals(self) -> int:
        """The envy step is 10**-envy_decimals."""
        return max(self.decimals.values())

    @cached_property
    def shares(self) -> Mapping[str, int]:
        """e(a): the entitlements as integers."""
        return _in_common_steps(self.rules.entitlements, self.values)

    @cached_property
    def cost_decimals(self) -> int:
        """The cost step is 10**-cost_decimals."""
        return _finest((self.rules.costs or {}).values())

    @cached_property
    def prices(self) -> Mapping[str, int]:
        """c(r): each pool entry's cost, in cost steps."""
        return _in_common_steps(self.rules.costs or {}, self.pool)

    @property
    def most_cost(self) -> int | None:
        """S: the spend, in cost steps."""
        spend = self.rules.spend
        return None if spend is None else spend.steps(self.cost_decimals)

    def worth(self, judge: str, holder: str, added: Mapping[str, int] | None = None) -> int:
        """What the holder's initial bundle, with these copies added, is worth to the judge."""
        value = self.values[judge].get
        held = sum(value(item, 0) for item in self.allocation[holder])
        return held + sum(value(good, 0) * copies for good, copies in (added or {}).items())

    def in_envy_steps(self, agent: str, worth: int) -> int:
        """An amount in the units of one agent's values, in the unit that all agents share."""
        steps: int = worth * 10 ** (self.envy_decimals - self.decimals[agent])
        return steps

    def total_value(self, extension: Mapping[str, Mapping[str, int]]) -> int:
        """In envy steps: the sum of what each agent's final bundle is worth to that agent."""
        return sum(self.in_envy_steps(a, self.worth(a, a, extension.get(a))) for a in self.values)

    def allowance(self, a: str, b: str) -> int:
        """The tolerance in a's row towards b."""
        number, decimals = self.rules.tolerance
        return Exact(number * self.shares[b], decimals).steps(self.decimals[a])

    def tallies(self, limit: Limit) -> Iterator[Tally]:
        """One for each of the limit's groups and each of its sets."""
        agents = tuple(self.values) if limit.agents is None else limit.agents
        items = self.items if limit.items is None else limit.items
        goods = [item for item in items if item in self.goods]
        for group in [agents] if limit.together else [(agent,) for agent in agents]:
            held = Counter(chain.from_iterable(self.allocation[agent] for agent in group))
            if not limit.each:
                had = held.total() if limit.items is None else sum(held[item] for item in items)
                yield Tally(group, None, goods, had, _to_add(limit, had))
                continue
            # An upper limit on an item that cannot be added says nothing.
            for item in items if limit.is_minimum else goods:
                alone = [item] if item in self.goods else []
                yield Tally(group, item, alone, held[item], _to_add(limit, held[item]))


def _to_add(limit: Limit, had: int) -> int:
    return limit.bound - had if limit.is_minimum else max(limit.bound - had, 0)


def _finest(numbers: Iterable[Exact]) -> int:
    return max((number.decimals for number in numbers), default=0)


def _in_common_steps(numbers: Mapping[str, Exact], names: Iterable[str]) -> dict[str, int]:
    decimals, one = _finest(numbers.values()), Exact(1)
    return {name: numbers.get(name, one).steps(decimals) for name in names}
