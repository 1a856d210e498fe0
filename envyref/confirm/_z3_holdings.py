"""The part of a crowd's envy that Python works out for Z3: initial bundles, and reliefs."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, chain, repeat
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from envyref.statement._statement import Statement

Numbers: TypeAlias = NDArray[Any]

_MACHINE_WORD = 2**62
_NO_RELIEF = -1


class _Lists:
    """Some lists of items, end to end. Each starts with a blank, so that none is empty."""

    def __init__(self, lists: Sequence[Iterable[str]]) -> None:
        place: dict[str, int] = {}
        numbered = [[0, *(place.setdefault(i, len(place) + 1) for i in items)] for items in lists]
        self.items = list(place)
        self.entries = np.array(list(chain.from_iterable(numbered)))
        self.starts = _starts(numbered)


def _starts(lists: Sequence[Sequence[int]]) -> Numbers:
    return np.array(list(accumulate(map(len, lists), initial=0))[:-1])


class Holdings:
    """The distinct initial bundles in each of some runs of agents."""

    def __init__(
        self,
        program: Statement,
        runs: Iterable[Iterable[int]],
        added: Sequence[Mapping[int, int]] | None = None,
    ) -> None:
        """Reliefs count only if each agent's `added` goods are given, which a run must share."""
        distinct = [
            list({frozenset(program.held[b].items()): b for b in run}.values()) for run in runs
        ]
        holders = list(chain.from_iterable(distinct))
        self._run_starts, self._notion = _starts(distinct), program.rules.fairness
        most_items = max(program.held[b].total() for b in holders) + 1
        largest = max(program.largest_value(), 1) * max(program.shares) * most_items
        self._type = np.int64 if largest < _MACHINE_WORD else object
        self._shares = self._array([program.shares[b] for b in holders])
        self._held = _Lists([program.held[b] for b in holders])
        self._copies = self._array([n for b in holders for n in (0, *program.held[b].values())])
        self._final = None
        if added is not None and self._notion != "EF":
            goods = program.goods
            self._final = _Lists(
                [[*program.held[b], *(goods[r] for r in added[b])] for b in holders]
            )

    def best(self, valuation: Mapping[str, int], share: int = 1, burden: int = 0) -> Numbers:
        """For each run, the most that an initial bundle adds to the envy, less the relief.

        `share` is the envier's entitlement, and `burden` what it may take off its own bundle.
        """
        if self._final is None and not self._held.items:
            return np.zeros(len(self._run_starts), dtype=self._type)
        values = self._array([0, *map(valuation.get, self._held.items, repeat(0))])
        copies = values[self._held.entries] * self._copies
        envy = share * np.add.reduceat(copies, self._held.starts)
        if self._final is not None:
            envy -= self._reliefs(self._final, valuation, share, burden)
        best: Numbers = np.maximum.reduceat(envy, self._run_starts)
        return best

    def _reliefs(
        self, final: _Lists, valuation: Mapping[str, int], share: int, burden: int
    ) -> Numbers:
        values = self._array([_NO_RELIEF, *map(valuation.get, final.items, repeat(0))])
        own = self._shares * burden
        if self._notion == "EF1":
            greatest = np.maximum.reduceat(values[final.entries], final.starts)
            reliefs: Numbers = np.maximum(share * greatest, own)
            return reliefs
        is_relief = values >= 0 if self._notion == "EFX0" else values > 0
        beyond = self._array([values.max() + 1])
        ranked = np.where(is_relief, values, beyond)
        least = np.minimum.reduceat(ranked[final.entries], final.starts)
        theirs = np.minimum(share * least, own) if burden else share * least
        return np.where(least < beyond, theirs, own)

    def _array(self, numbers: Sequence[int]) -> Numbers:
        return np.array(numbers, dtype=self._type)
