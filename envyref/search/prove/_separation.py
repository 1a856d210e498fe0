"""Finds the envy rows that a point breaks: in floating point to suggest, and exactly to decide.

Under EF1 the row that a point breaks most has as its cap the relief at which the copies, counted
from the greatest relief down, first make up a whole one.

Under EFX a row that takes off a good holds only where the good is given. For a count of 0 or 1,
it is blended with the row for when it is not, and then holds everywhere.
"""

from __future__ import annotations

from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from envyref.matrices._holdings import NO_ITEM, blocks
from envyref.matrices._integers import Floats, Matrix, approximate, exact, largest, times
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
    usual: Matrix
    mine: Matrix  # the judge's share, and
    theirs: Matrix  # the other's


class _Point(NamedTuple):
    """counts / one, by agents and slots."""

    counts: Matrix
    one: int
    given: Matrix  # whether the case at hand makes the count at least 1


class _Copies(NamedTuple):
    """pairs × the slots that either of a pair has."""

    holders: Matrix
    slots: Matrix
    reliefs: Matrix  # for the removal of one copy; below 0 where that is none


class _Worst(NamedTuple):
    """judges × others: each pair's most broken row."""

    envy: Matrix
    slots: Matrix  # what is taken off
    is_without: Matrix  # and whether by `without`, not by a cap


class Separation:
    def __init__(self, problem: Problem, columns: Columns) -> None:
        self.problem, self.columns = problem, columns

    @cached_property
    def least_caps(self) -> Matrix:
        """The least cap that is of use. Merged goods must stay whole, and can always be given."""
        return self._greatest_relief(self.columns.merged_goods)

    def _greatest_relief(self, goods: list[int]) -> Matrix:
        """If everybody had these goods as well."""
        problem, values = self.problem, self.problem.values[:, goods]
        most = problem.relief(problem.nothing, view="most")
        if goods:
            theirs = times(values.max(axis=1), problem.shares)[:, None]
            own = times(-values.min(axis=1)[:, None], problem.shares)
            most = np.maximum(most, np.maximum(theirs, own))
        return most

    @cached_property
    def _least(self) -> Matrix:
        return self.problem.relief(self.problem.nothing)

    @cached_property
    def _usual(self) -> Matrix:
        """What can be taken off in any case, with no value capped."""
        highest = self._greatest_relief(list(range(len(self.problem.goods))))
        return np.where(self._least == NO_ITEM, highest, self._least)

    @cached_property
    def is_single(self) -> Matrix:
        """agents × slots of counts: whether the count is 0 or 1."""
        single: Matrix = upper_bounds(self.problem, 2)[:, self.columns.goods] == 1
        return single

    def uncapped(self, a: int, b: int) -> Envy:
        how: Literal["cap", "without"] = "cap" if self._least[a, b] == NO_ITEM else "without"
        return Envy(a, b, how, int(self._usual[a, b]))

    def plainest(self, a: int, b: int) -> Envy:
        """A row that holds in every case, and is exact under EF."""
        if not self.problem.notion.forgives_a_copy:
            return Envy(a, b)
        if self.problem.takes_off_least and self._least[a, b] != NO_ITEM:
            return self.uncapped(a, b)
        return Envy(a, b, "cap", int(self.least_caps[a, b]))

    @cached_property
    def _integers(self) -> _Tables:
        problem, values, gaps = self.problem, self.columns.values, self.problem.gaps
        if problem.notion.forgives_a_copy:
            most = self.least_caps
            usual = self._usual if problem.takes_off_least else most
        else:
            steps = np.maximum(np.gcd.reduce(values, axis=1, initial=0), 1)[:, None]
            gaps = -(-gaps // steps) * steps
            most = usual = np.zeros((1, 1), dtype=np.int64)
        return _Tables(values, gaps, most, usual, problem.shares[:, None], problem.shares[None, :])

    @cached_property
    def _big_integers(self) -> _Tables:
        return _Tables(*(table.astype(object) for table in self._integers))

    @cached_property
    def _reach(self) -> int:
        """Times the greatest count, or the denominator, this bounds every sum that is formed."""
        values, gaps, most, usual, shares, _ = map(largest, self._integers)
        return gaps + most + usual + 4 * shares * values * self.columns.values.shape[1] + 1

    @cached_property
    def _floats(self) -> _Tables:
        values, gaps, most, usual, mine, theirs = self._integers
        peaks = np.abs(values).max(axis=1, initial=1)[:, None]
        if self.problem.has_equal_shares:
            mine = theirs = mine[:1]
        larger = np.maximum(mine, theirs)
        units = exact(times(peaks, larger))
        amounts = (approximate(table, units) for table in (gaps, most, usual))
        shares = (approximate(table, larger) for table in (mine, theirs))
        return _Tables(approximate(values, peaks), *amounts, *shares)

    def seemingly_broken(self, table: Floats, given: Matrix, known: set[Envy]) -> list[Envy]:
        """The worst row of each envious agent, and the worst against each envied one."""
        worst = self._worst(self._floats, _Point(table, 1, given))
        envy, found = worst.envy, set[Envy]()
        while envy.max() > _TOLERANCE and not found:
            pairs = {*enumerate(envy.argmax(axis=1).tolist())}
            pairs |= {(a, b) for b, a in enumerate(envy.argmax(axis=0).tolist())}
            for pair in (pair for pair in pairs if envy[pair] > _TOLERANCE):
                found.add(self._premise(*pair, worst))
                envy[pair] = 0
            found -= known
        return sorted(found, key=lambda row: row[:2])

    def broken(self, table: Matrix, given: Matrix, denominator: int) -> list[Envy]:
        """The worst row of each agent who is envious at table / denominator."""
        if not self.problem.notion.minds_envy:
            return []
        if exact(max(largest(table), denominator), room=self._reach).dtype == object:
            tables, table = self._big_integers, table.astype(object)
        else:
            tables, table, denominator = self._integers, exact(table), int(denominator)
        worst = self._worst(tables, _Point(table, denominator, given))
        pairs = enumerate(worst.envy.argmax(axis=1).tolist())
        return [self._premise(a, b, worst) for a, b in pairs if worst.envy[a, b] > 0]

    def _premise(self, a: int, b: int, worst: _Worst) -> Envy:
        if not self.problem.notion.forgives_a_copy:
            return Envy(a, b)
        if (slot := int(worst.slots[a, b])) == _HELD:
            if worst.is_without[a, b]:
                return self.uncapped(a, b)
            return Envy(a, b, "cap", int(self.least_caps[a, b]))
        value, shares = int(self.columns.values[a, slot]), self.problem.shares
        relief = value * int(shares[a]) if value >= 0 else -value * int(shares[b])
        if worst.is_without[a, b]:
            return Envy(a, b, "without", relief, self.columns.goods[slot])
        return Envy(a, b, "cap", relief)

    def _worst(self, tables: _Tables, point: _Point) -> _Worst:
        worth, one = tables.values @ point.counts.T, point.one
        envy = tables.gaps * one + tables.mine * worth - tables.theirs * worth.diagonal()[:, None]
        envy[~self.columns.matters] = 0
        worst = _Worst(envy, np.full(envy.shape, _HELD), np.zeros(envy.shape, dtype=bool))
        if not self.problem.notion.forgives_a_copy:
            return worst
        off, takes_off_least = tables.most * one, self.problem.takes_off_least
        pairs = np.argwhere(envy > (0 if takes_off_least else off))
        # For each agent, first the slots of which it has any.
        has = point.counts[:, : len(self.columns.goods)] > 0
        slots = np.argsort(~has, axis=1, kind="stable")[:, : max(has.sum(axis=1).max(), 1)]
        if takes_off_least:
            worst.is_without[:] = (self._least != NO_ITEM) & (tables.usual < tables.most)
            off = np.where(worst.is_without, tables.usual * one, off)
        for block in blocks(len(pairs), 8 * slots.shape[1]) if has.any() else ():
            a, b = pairs[block].T
            copies = self._copies(tables, slots, a, b)
            relief, slot = _by_cap(copies, point, tables.most[a, b])
            if takes_off_least:
                least, gift = self._by_gift(copies, point, tables.usual[a, b])
                is_without = ((gift != _HELD) | (self._least[a, b] != NO_ITEM)) & (least < relief)
                relief, slot = np.where(is_without, least, relief), np.where(is_without, gift, slot)
                worst.is_without[a, b] = is_without
            off[a, b], worst.slots[a, b] = relief, slot
        return worst._replace(envy=envy - off)

    def _copies(self, tables: _Tables, slots: Matrix, a: Matrix, b: Matrix) -> _Copies:
        def of(holder: Matrix, sign: int, shares: Matrix) -> _Copies:
            held, judges = slots[holder], a[:, None]
            share = np.broadcast_to(shares, tables.gaps.shape)[a, b, None]
            values = self.columns.values[judges, held]
            is_relief = self.problem.are_reliefs(values) if sign > 0 else values < 0
            reliefs = np.where(is_relief, sign * share * tables.values[judges, held], -1)
            return _Copies(np.broadcast_to(holder[:, None], held.shape), held, reliefs)

        theirs = of(b, 1, tables.mine)
        if not self.problem.has_negative_values:
            return theirs
        return _Copies(*map(np.hstack, zip(theirs, of(a, -1, tables.theirs), strict=True)))

    def _by_gift(self, copies: _Copies, point: _Point, usual: Matrix) -> tuple[Matrix, Matrix]:
        """The least that a row without one good takes off, and that good's slot."""
        cells, usual = (copies.holders, copies.slots), usual[:, None]
        given = point.given[cells].astype(int).astype(point.counts.dtype) * point.one
        parts = np.where(self.is_single[cells], point.counts[cells], given)
        gains = np.where(copies.reliefs >= 0, (usual - copies.reliefs) * parts, 0)
        best = np.arange(len(gains)), gains.argmax(axis=1)
        gain = np.maximum(gains[best], 0)
        return usual[:, 0] * point.one - gain, np.where(gain > 0, copies.slots[best], _HELD)


def _by_cap(copies: _Copies, point: _Point, most: Matrix) -> tuple[Matrix, Matrix]:
    """The least that a capped row takes off, and the slot whose relief is that cap."""
    order = np.arange(len(most))[:, None], np.argsort(-copies.reliefs, axis=1, kind="stable")
    slots, one = copies.slots[order], point.one
    extra = np.maximum(copies.reliefs[order] - most[:, None], 0)
    so_far = np.where(extra > 0, point.counts[copies.holders[order], slots], 0).cumsum(axis=1)
    relief = most * one + (extra * np.diff(np.minimum(so_far, one), axis=1, prepend=0)).sum(axis=1)
    is_whole = so_far >= (1 - _TOLERANCE / 10 if so_far.dtype == np.float64 else one)
    first = slots[np.arange(len(most)), is_whole.argmax(axis=1)]
    return relief, np.where(is_whole[:, -1], first, _HELD)
