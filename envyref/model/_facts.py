"""What an instance says: the one view that every part of envyref reads."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from envyref.model._rules import Exact, Limit, Rules


@dataclass(frozen=True, eq=False, kw_only=True)
class Facts:
    # Each agent's values times 10**decimals[agent]: the units that certificates count in.
    values: Mapping[str, Mapping[str, int]]
    decimals: Mapping[str, int]
    # Has every agent as a key.
    allocation: Mapping[str, tuple[str, ...]]
    # None is an unlimited supply. Entries of supply 0 are kept here, though they are no goods.
    pool: Mapping[str, int | None]
    file_budget: int | None
    budget_option: int | None = None
    # The checker reads these bytes itself, so a fault in our reader cannot fool it.
    source: bytes
    rules: Rules

    @cached_property
    def goods(self) -> Mapping[str, int | None]:
        return {good: supply for good, supply in self.pool.items() if supply != 0}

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

    def allowance(self, a: str, b: str) -> int:
        """The tolerance in a's row towards b."""
        number, decimals = self.rules.tolerance
        return Exact(number * self.shares[b], decimals).steps(self.decimals[a])

    def rooms(self, limit: Limit, agent: str) -> list[tuple[list[str], int]]:
        """The sets of goods that a limit bounds for one of its agents, each with its room."""
        held = Counter(self.allocation[agent])
        items = limit.items
        goods = list(self.goods) if items is None else [i for i in items if i in self.goods]
        if limit.each:
            return [([good], max(limit.most - held[good], 0)) for good in goods]
        count = held.total() if items is None else sum(held[item] for item in items)
        return [(goods, max(limit.most - count, 0))]


def _finest(numbers: Iterable[Exact]) -> int:
    return max((number.decimals for number in numbers), default=0)


def _in_common_steps(numbers: Mapping[str, Exact], names: Iterable[str]) -> dict[str, int]:
    decimals, one = _finest(numbers.values()), Exact(1)
    return {name: numbers.get(name, one).steps(decimals) for name in names}
