"""What an instance's limits say, for each group of agents and each set of items."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from envyref.model._facts import Facts


class Bound(NamedTuple):
    """These agents are given at most `copies` of these goods in all, or at least that many."""

    name: str
    agents: Sequence[int]
    goods: list[int]
    copies: int
    is_minimum: bool


class Limits:
    """Agents and goods are numbered as in `Statement`. The agent None stands for `together`."""

    def __init__(self, facts: Facts, held: Sequence[Counter[str]]) -> None:
        self._facts, self._limits, self._held = facts, facts.rules.limits, held
        self._goods = tuple(facts.goods)
        self._good_number = {good: r for r, good in enumerate(self._goods)}
        self._items = [None if x.items is None else set(x.items) for x in self._limits]
        agent_number = {agent: a for a, agent in enumerate(facts.values)}
        self._agents: list[Sequence[int]] = []
        # The limits that name each agent. Under None are those that bind everybody.
        self._naming: dict[int | None, list[int]] = {}
        self._held_together: dict[int, Counter[str]] = {}
        for k, limit in enumerate(self._limits):
            named = None if limit.agents is None else [agent_number[a] for a in limit.agents]
            self._agents.append(range(len(held)) if named is None else named)
            for a in [None] if named is None else named:
                self._naming.setdefault(a, []).append(k)
            if limit.together:
                self._held_together[k] = Counter()
                for a in self._agents[k]:
                    self._held_together[k].update(held[a])

    def all(self, given: Sequence[Collection[int]] | None = None) -> Iterator[Bound]:
        """With each agent's `given` goods, an upper limit on one agent leaves out the others."""
        every_good = range(len(self._goods))
        for a in range(len(self._held)) if self._limits else ():
            for k in self._binding(a):
                if not self._limits[k].together:
                    yield from self._bounds(k, a, every_good if given is None else given[a])
        for k in self._held_together:
            yield from self._bounds(k, None, every_good)

    def upper_bounds(self, a: int, r: int) -> Iterator[Bound]:
        """Those that count a's copies of good r. Each lists that good alone."""
        for k in self._binding(a):
            if not self._limits[k].is_minimum and self._counts(k, self._goods[r]):
                yield from self._bounds(k, None if self._limits[k].together else a, [r])

    def cited(self, k: int, a: int | None, item: str | None) -> Bound | None:
        """The one that a proof's step names, if there is one."""
        if not 0 <= k < len(self._limits):
            return None
        limit = self._limits[k]
        if limit.together != (a is None) or limit.each != (item is not None):
            return None
        if a is not None and k not in self._binding(a):
            return None
        if item is None:
            return self._in_all(k, a, range(len(self._goods)))
        is_counted = item in self._item_number and self._counts(k, item)
        return self._of_one_item(k, a, item) if is_counted else None

    def _binding(self, a: int) -> list[int]:
        return [*self._naming.get(None, ()), *self._naming.get(a, ())]

    def _counts(self, k: int, item: str) -> bool:
        items = self._items[k]
        return items is None or item in items

    @cached_property
    def _item_number(self) -> dict[str, int]:
        return {item: i for i, item in enumerate(self._facts.items)}

    def _bounds(self, k: int, a: int | None, goods: Collection[int]) -> Iterator[Bound]:
        limit = self._limits[k]
        if not limit.each:
            yield self._in_all(k, a, goods)
            return
        # A minimum also speaks of items that are not given, or that are no goods at all.
        items = self._facts.items if limit.is_minimum else [self._goods[r] for r in goods]
        yield from (self._of_one_item(k, a, item) for item in items if self._counts(k, item))

    def _in_all(self, k: int, a: int | None, goods: Collection[int]) -> Bound:
        had = sum([copies for item, copies in self._had(k, a).items() if self._counts(k, item)])
        return self._bound(k, a, "", [r for r in goods if self._counts(k, self._goods[r])], had)

    def _of_one_item(self, k: int, a: int | None, item: str) -> Bound:
        had, r = self._had(k, a)[item], self._good_number.get(item)
        if r is None:
            return self._bound(k, a, f"_item_{self._item_number[item]}", [], had)
        return self._bound(k, a, f"_{r}", [r], had)

    def _had(self, k: int, a: int | None) -> Counter[str]:
        return self._held_together[k] if a is None else self._held[a]

    def _bound(self, k: int, a: int | None, suffix: str, goods: list[int], had: int) -> Bound:
        limit = self._limits[k]
        name = f"limit_{k}_{'together' if a is None else a}{suffix}"
        copies = limit.bound - had if limit.is_minimum else max(limit.bound - had, 0)
        return Bound(name, self._agents[k] if a is None else [a], goods, copies, limit.is_minimum)
