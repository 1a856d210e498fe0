"""What the initial bundles are worth to each agent, in blocks where a whole table is too large."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise, repeat
from typing import Literal

import numpy as np

from envyref.matrices._integers import Matrix, exact

Agents = slice | Matrix | list[int]
# The extremes pass over debts: `most` is at least 0, and the other two may be NO_ITEM.
View = Literal["sum", "most", "least", "least valued"]

NO_ITEM = -1
EVERYONE = slice(None)
_CELLS_A_BLOCK = 2_000_000
_FIRST_ROWS = 16
_ITEMS_KEPT = 500
_MOST_CELLS_KEPT = 30_000_000


def blocks(rows: int, width: int) -> Iterator[slice]:
    """Of a large table the first block is small, since a test often fails at once."""
    height = max(_CELLS_A_BLOCK // max(width, 1), 1)
    first = min(height, _FIRST_ROWS) if rows * width > _CELLS_A_BLOCK // 10 else height
    starts = [0, *range(first, rows, height)] if rows else []
    return (slice(start, end) for start, end in pairwise([*starts, rows]))


class Holdings:
    def __init__(
        self, valuations: Sequence[Mapping[str, int]], bundles: Sequence[tuple[str, ...]]
    ) -> None:
        self.valuations, self.bundles = valuations, bundles
        self._held = [Counter(bundle) for bundle in bundles]
        kinds: dict[tuple[tuple[str, int], ...], int] = {(): 0}
        # Equal bundles are of one kind. Kind 0 is the empty bundle.
        keys = (tuple(sorted(held.items())) for held in self._held)
        self.kind = np.array([kinds.setdefault(key, len(kinds)) for key in keys])
        self.kinds = len(kinds)
        self._items = list(dict.fromkeys(item for kind in kinds for item, _ in kind))
        self._place = {item: i for i, item in enumerate(self._items)}
        # Layer k has the kth item of each kind that has so many: (kind, item, copies) in columns.
        layers: list[list[tuple[int, int, int]]] = [[] for _ in max(kinds, key=len)]
        for number, kind in enumerate(kinds):
            for layer, (item, copies) in zip(layers, kind, strict=False):
                layer.append((number, self._place[item], copies))
        self._layers = [np.array(layer).T for layer in layers]
        self.longest = max(map(len, bundles))
        self._tables: dict[View, Matrix] = {}

    def among(self, members: Sequence[int]) -> Holdings:
        return Holdings([self.valuations[a] for a in members], [self.bundles[a] for a in members])

    @cached_property
    def own(self) -> Matrix:
        return exact([self.worth(agent, agent) for agent in range(len(self.bundles))])

    def worth(self, judge: int, holder: int) -> int:
        values = self.valuations[judge]
        return sum(values.get(item, 0) * copies for item, copies in self._held[holder].items())

    def seen(self, view: View, judges: Agents = EVERYONE, holders: Agents = EVERYONE) -> Matrix:
        """judges × holders: the sum, or one extreme, of a judge's values for a holder's items."""
        everyone = np.arange(len(self.bundles))
        if len(everyone) * self.kinds > _MOST_CELLS_KEPT:
            table = self._table(view, everyone[judges])
        else:
            if view not in self._tables:
                self._tables[view] = self._table(view, everyone)
            table = self._tables[view][judges]
        seen: Matrix = table.take(self.kind[holders], axis=1)
        return seen

    def values_for(self, item: str) -> Matrix:
        """Every agent's value for one item. The last few hundred answers are kept."""
        return self._values_for(item)

    @cached_property
    def _values_for(self) -> Callable[[str], Matrix]:
        valuations = self.valuations
        return lru_cache(_ITEMS_KEPT)(lambda item: exact([v.get(item, 0) for v in valuations]))

    def burdens(self, view: View) -> Matrix:
        """The size of each agent's greatest debt or 0, or of its least or NO_ITEM."""
        if view == "most":
            return exact([max(debts, default=0) for debts in self._debts])
        return exact([min(debts, default=NO_ITEM) for debts in self._debts])

    @cached_property
    def _debts(self) -> list[list[int]]:
        return [
            [-values[item] for item in held if values.get(item, 0) < 0]
            for values, held in zip(self.valuations, self._held, strict=True)
        ]

    def _table(self, view: View, judges: Matrix) -> Matrix:
        start = 0 if view in ("sum", "most") else NO_ITEM
        table: Matrix = np.full((len(judges), self.kinds), start, dtype=np.int64)
        for block in blocks(len(judges), max(len(self._items), self.kinds)) if self._items else ():
            values = np.ascontiguousarray(self._values(judges[block]).T)
            part = np.full((self.kinds, values.shape[1]), start, dtype=values.dtype)
            for kinds, items, copies in self._layers:
                part[kinds] = _with_items(view, part[kinds], values[items], copies[:, None])
            table = table.astype(np.result_type(table, part), copy=False)
            table[block] = part.T
        return exact(table) if table.dtype == object else table

    def _values(self, judges: Matrix) -> Matrix:
        values: Matrix = np.zeros((len(judges), len(self._items)), dtype=np.int64)
        for row, agent in enumerate(judges.tolist()):
            valuation, items = self.valuations[agent], self._items
            places: Agents = EVERYONE
            if 4 * len(valuation) < len(items):
                items = [item for item in valuation if item in self._place]
                places = [self._place[item] for item in items]
            numbers = exact(list(map(valuation.get, items, repeat(0))), room=self.longest)
            if numbers.dtype == object:
                values = values.astype(object, copy=False)
            values[row, places] = numbers
        return values


def _with_items(view: View, so_far: Matrix, values: Matrix, copies: Matrix) -> Matrix:
    seen: Matrix
    match view:
        case "sum":
            seen = so_far + values * copies
        case "most":
            seen = np.maximum(so_far, values)
        case "least":
            seen = lesser(so_far, np.where(values >= 0, values, NO_ITEM))
        case "least valued":
            seen = lesser(so_far, np.where(values > 0, values, NO_ITEM))
    return seen


def lesser(first: Matrix, second: Matrix) -> Matrix:
    """Of two values, either of which may be NO_ITEM."""
    is_second = (first == NO_ITEM) | ((second != NO_ITEM) & (second < first))
    return np.where(is_second, second, first)
