"""An instance in a form that is easy to edit while shrinking."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from envyref.audit._draft_rules import bulk, pruned
from envyref.corpus._case import plain_rules
from envyref.corpus._plan import as_file
from envyref.formats._instance_json import parse_instance
from envyref.formats._plain import unscaled
from envyref.formats._versions import with_format
from envyref.generate._parts import UNLIMITED, document
from envyref.instance import facts_of


class Weight(NamedTuple):
    """Shrinking only ever lowers this, so it ends. The earlier fields count first."""

    agents: int
    goods: int
    held_copies: int
    items: int
    rules: int
    decimals: int
    numbers: int  # their sum, without signs
    negative_values: int


@dataclass(frozen=True)
class Draft:
    """Each agent's values are integers, in units of 10**-decimals[agent]."""

    values: dict[str, dict[str, int]]
    decimals: dict[str, int]
    bundles: dict[str, tuple[str, ...]]
    pool: dict[str, int | None]
    budget: int | None
    rules: dict[str, Any]  # they may still name what is gone
    # The goods that the program under audit gave to each agent.
    given: Mapping[str, Collection[str]] = field(default_factory=dict)

    @classmethod
    def of(cls, data: bytes) -> Draft:
        instance = parse_instance(data)
        return cls(
            {
                a: {i: int(v) for i, v in values.items()}
                for a, values in facts_of(instance).values.items()
            },
            dict(facts_of(instance).decimals),
            {agent: held for agent, held in facts_of(instance).allocation.items() if held},
            dict(facts_of(instance).pool),
            instance.budget,
            plain_rules(instance),
        )

    @property
    def items(self) -> list[str]:
        return list(dict.fromkeys(item for values in self.values.values() for item in values))

    def weight(self) -> Weight:
        numbers = [abs(v) for values in self.values.values() for v in values.values()]
        numbers += [supply or 0 for supply in self.pool.values()] + [self.budget or 0]
        return Weight(
            len(self.values),
            len(self.pool),
            sum(map(len, self.bundles.values())),
            len(self.items),
            bulk(self.kept_rules()),
            sum(self.decimals[agent] for agent in self.values),
            sum(numbers),
            sum(v < 0 for values in self.values.values() for v in values.values()),
        )

    def kept_rules(self) -> dict[str, Any]:
        return pruned(self.rules, self.values, self.items, self.pool)

    def worth(self, agent: str, holder: str) -> int:
        return sum(self.values[agent].get(item, 0) for item in self.bundles.get(holder, ()))

    def without_agents(self, gone: Collection[str]) -> Draft:
        values = {agent: row for agent, row in self.values.items() if agent not in gone}
        bundles = {agent: held for agent, held in self.bundles.items() if agent not in gone}
        return replace(self, values=values, bundles=bundles).tidied()

    def without_goods(self, gone: Collection[str]) -> Draft:
        return replace(self, pool={g: s for g, s in self.pool.items() if g not in gone}).tidied()

    def tidied(self) -> Draft:
        """Drop the items that this edit left unused, or that nobody values any more."""
        valued = set(self.items)
        bundles = {a: tuple(i for i in held if i in valued) for a, held in self.bundles.items()}
        pool = {good: supply for good, supply in self.pool.items() if good in valued}
        used = set(pool).union(*bundles.values())
        values = {a: {i: v for i, v in row.items() if i in used} for a, row in self.values.items()}
        bundles = {agent: held for agent, held in bundles.items() if held}
        return replace(self, values=values, bundles=bundles, pool=pool)

    def to_json(self) -> bytes:
        valuations = {
            agent: {item: _written(value, self.decimals[agent]) for item, value in values.items()}
            for agent, values in self.values.items()
        }
        pool = {good: UNLIMITED if supply is None else supply for good, supply in self.pool.items()}
        plain = document(valuations, self.bundles, pool, self.budget)
        return as_file(with_format(plain | self.kept_rules()))


def _written(scaled: int, decimals: int) -> int | float | str:
    value = unscaled(scaled, decimals)
    # A float is only the way to have these very digits written without quotes.
    return float(value) if isinstance(value, str) and repr(float(value)) == value else value
