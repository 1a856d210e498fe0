"""Finds the envy rows that a point breaks: in floating point to suggest, and exactly to decide.

Under EF1 the row that a point breaks most has as its cap the value at which the envied bundle,
counted from its best item down, first holds one whole copy.

Under EFX a row that takes off a good holds only where the good is given. For a count of 0 or 1,
it is blended with the row for when it is not, and then holds everywhere.
"""

from __future__ import annotations

from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from envyref.matrices._holdings import blocks
from envyref.matrices._integers import Floats, Matrix, approximate, exact, times
from envyref.matrices._problem import Problem
from envyref.search.prove._columns import Columns, upper_bounds
from envyref.search.prove._premises import Envy

_TOLERANCE = 1e-6
_HELD = -1  # in place of a slot: what is taken off is no pool good


class _Tables(NamedTuple):
    """All as integers, or all as doubles in units of each agent's best good."""

    values: Matrix
    gaps: Matrix
    most: Matrix
    least: Matrix
    usual: Matrix
    mine: Matrix  # the judge's share, and
    theirs: Matrix  # the other's


class Separation:
    def __init__(self, problem: Problem, columns: Columns) -> None:
        self.problem, self.columns = problem, columns
        self.takes_off_least = problem.takes_off_least

    @cached_property
    def _most(self) -> Matrix:
        """The least cap that is of use. Merged goods must stay whole, and can always be given."""
        most = self.problem.holdings.seen("most")
        if self.columns.classes:
            most = np.maximum(most, self.problem.values[:, self.columns.open].max(axis=1)[:, None])
        return most

    @cached_property
    def _least(self) -> Matrix:
        return self.problem.holdings.seen(self.problem.forgiven_view)

    @cached_property
    def _usual(self) -> Matrix:
        """What can be taken off in any case, with no value capped."""
        highest = np.maximum(self._most, self.problem.peaks[:, None])
        return np.where(self._least >= 0, self._least, highest)

    @cached_property
    def is_single(self) -> Matrix:
        """agents × slots: whether the count is 0 or 1."""
        single = np.zeros(self.columns.values.shape, dtype=bool)
        single[:, : len(self.columns.goods)] = (
            upper_bounds(self.problem, 2)[:, self.columns.goods] == 1
        )
        return single

    def uncapped(self, a: int, b: int) -> Envy:
        return Envy(a, b, "without" if self._least[a, b] >= 0 else "cap", int(self._usual[a, b]))

    @cached_property
    def _best_first(self) -> Matrix:
        return np.argsort(-self.columns.values, axis=1, kind="stable")

    def plainest(self, a: int, b: int) -> Envy:
        """A row that holds in every case, and is exact under EF."""
        if not self.problem.notion.forgives_a_copy:
            return Envy(a, b)
        if self.takes_off_least and self._least[a, b] >= 0:
            return Envy(a, b, "without", int(self._least[a, b]))
        return Envy(a, b, "cap", int(self._most[a, b]))

    @cached_property
    def _integers(self) -> _Tables:
        problem, values, gaps = self.problem, self.columns.values, self.problem.gaps
        if not problem.notion.forgives_a_copy:
            steps = np.maximum(np.gcd.reduce(values, axis=1, initial=0), 1)[:, None]
            gaps = -(-gaps // steps) * steps
            most = least = usual = np.zeros((1, 1), dtype=np.int64)
        else:
            most, least = self._most, self._least
            usual = self._usual if self.takes_off_least else least
        tables = (
            values,
            gaps,
            most,
            least,
            usual,
            problem.shares[:, None],
            problem.shares[None, :],
        )
        return _Tables(*tables)

    @cached_property
    def _exact(self) -> _Tables:
        return _Tables(*(table.astype(object) for table in self._integers))

    @cached_property
    def _floats(self) -> _Tables:
        values, gaps, most, least, usual, mine, theirs = self._integers
        peaks = values.max(axis=1, initial=1)[:, None]
        larger = np.maximum(mine, theirs) if not self.problem.has_equal_shares else mine[:1]
        gaps = approximate(gaps, exact(times(peaks, larger)))
        extremes = (approximate(table, peaks) for table in (most, least, usual))
        shares = (approximate(table, larger) for table in (mine[: len(larger)], theirs))
        return _Tables(approximate(values, peaks), gaps, *extremes, *shares)

    def seemingly_broken(self, table: Floats, given: Matrix, known: set[Envy]) -> list[Envy]:
        """The worst row of each envious agent, and the worst against each envied one."""
        envy, slots, is_without = self._envy(self._floats, table, given, 1)
        found: set[Envy] = set()
        while envy.max() > _TOLERANCE and not found:
            worst = {*enumerate(envy.argmax(axis=1).tolist())}
            worst |= {(a, b) for b, a in enumerate(envy.argmax(axis=0).tolist())}
            for pair in (pair for pair in worst if envy[pair] > _TOLERANCE):
                found.add(self._premise(*pair, slots, is_without))
                envy[pair] = 0
            found -= known
        return sorted(found, key=lambda row: row[:2])

    def broken(self, table: Matrix, given: Matrix, denominator: int) -> list[Envy]:
        """The worst row of each agent who is envious at table / denominator."""
        envy, *taken = self._envy(self._exact, table.astype(object), given, denominator)
        worst = enumerate(envy.argmax(axis=1).tolist())
        return [self._premise(a, b, *taken) for a, b in worst if envy[a, b] > 0]

    def _premise(self, a: int, b: int, slots: Matrix | None, is_without: Matrix | None) -> Envy:
        if slots is None:
            return Envy(a, b)
        how: Literal["cap", "without"] = "cap"
        if is_without is not None and is_without[a, b]:
            how = "without"
        if (slot := int(slots[a, b])) == _HELD:
            return Envy(a, b, how, int((self._most if how == "cap" else self._least)[a, b]))
        gift = self.columns.goods[slot] if how == "without" else None
        return Envy(a, b, how, int(self.columns.values[a, slot]), gift)

    def _envy(
        self, tables: _Tables, table: Matrix, given: Matrix, one: int
    ) -> tuple[Matrix, Matrix | None, Matrix | None]:
        """The envy; the slot that is taken off; and whether by `without`, not by a cap."""
        worth = tables.values @ table.T
        envy = tables.gaps * one + tables.mine * worth - tables.theirs * worth.diagonal()[:, None]
        envy[~self.columns.matters] = 0
        if not self.problem.notion.forgives_a_copy:
            return envy, None, None
        off, slots = tables.most * one, np.full(envy.shape, _HELD)
        pairs = np.argwhere(envy > tables.mine * off)
        for block in blocks(len(pairs), table.shape[1]) if table.size else ():
            self._raise_caps(tables, table, one, pairs[block], off, slots)
        if not self.takes_off_least:
            return envy - tables.mine * off, slots, None
        least, gifts = self._least_given(tables, table, given, one)
        is_without = ((gifts != _HELD) | (tables.least >= 0)) & (least < off)
        off = np.where(is_without, least, off)
        return envy - tables.mine * off, np.where(is_without, gifts, slots), is_without

    def _raise_caps(
        self, tables: _Tables, table: Matrix, one: int, pairs: Matrix, off: Matrix, slots: Matrix
    ) -> None:
        a, b = pairs.T
        order = self._best_first[a]
        extra = np.maximum(tables.values[a[:, None], order] - tables.most[a, b, None], 0)
        copies = np.where(extra > 0, table[b[:, None], order], 0).cumsum(axis=1)
        off[a, b] += (extra * np.diff(np.minimum(copies, one), axis=1, prepend=0)).sum(axis=1)
        is_whole = copies >= (one if table.dtype == object else 1 - _TOLERANCE / 10)
        first = order[np.arange(len(a)), is_whole.argmax(axis=1)]
        slots[a, b] = np.where(is_whole[:, -1], first, _HELD)

    def _least_given(
        self, tables: _Tables, table: Matrix, given: Matrix, one: int
    ) -> tuple[Matrix, Matrix]:
        least, gifts = tables.usual * one, np.full(tables.usual.shape, _HELD)
        counted = self.problem.are_reliefs(self.columns.values)
        parts = np.where(self.is_single, table, given.astype(int).astype(table.dtype) * one)
        for slot in np.flatnonzero((parts > 0).any(axis=0)).tolist():
            off = tables.usual * one - (tables.usual - tables.values[:, [slot]]) * parts[:, slot]
            is_less = counted[:, [slot]] & (off < least) & (parts[:, slot] > 0)
            least = np.where(is_less, off, least)
            gifts[is_less] = slot
        return least, gifts
