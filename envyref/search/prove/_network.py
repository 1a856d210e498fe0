"""The program's rows in one sparse table, over which bounds can be passed on quickly.

Beside the columns, each agent's *worth* is a variable: what its additions are worth to it. An envy
row then compares that one number with the other's bundle, so a bound on it reaches all the agent's
rows at once.

Variable j has two *ends*: end 2j is x, and end 2j + 1 is −x. Every bound is a floor under an end,
and every row says that a sum of ends, with positive weights, is at most some amount.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from functools import partial
from math import gcd
from typing import Any

import numpy as np

from envyref.matrices._integers import Matrix, largest
from envyref.matrices._rules import Rule
from envyref.search.prove._premises import Envy, Premise
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Box, Row

_MOST_ENTRIES = 25_000_000
_MOST_SUM = 2**58
# Rows that exist for each of an agent's distinct values are made for this many of the greatest.
_VALUES_AN_AGENT = 4

# The premise that a row comes to once the worths are written out, and how many times.
Source = tuple[Premise, int] | None


def suits_network(program: Program) -> bool:
    """Whether its columns are plain counts, it fits in memory, and every sum in a machine word."""
    problem, rules = program.problem, program.limit_rows
    entries = len(program.values) * np.count_nonzero(program.values) if program.matters.any() else 0
    if program.open or not program.width or entries > _MOST_ENTRIES:
        return False
    value = max(largest(program.values), 1)
    weight = max([value * largest(problem.shares), *(row.peak for row in rules)])
    reach = 4 * weight * program.width * max(largest(program.box.upper), 1)
    amounts = [reach, *(value * abs(row.rhs) for row in rules)]
    if program.matters.any():
        amounts.append(largest(problem.gaps))
        if problem.notion.forgives_a_copy:
            amounts.append(largest(program.separation.least_caps))
    return max(amounts) < _MOST_SUM


class Network:
    def __init__(self, program: Program) -> None:
        self.program, self.width = program, program.width
        self._parts: list[tuple[Matrix, Matrix, Matrix, Matrix]] = []
        self._first_rows: list[int] = []
        self._sources: list[Callable[[int], Source]] = []
        self._height = 0
        # Each in steps of its gcd. Agent a's is variable width + a.
        self.worths = [self._worth_of(a) for a in range(len(program.values))]
        for row in program.limit_rows:
            self._add_rule(row)
        for a, worth in enumerate(self.worths):
            definition = np.append(worth.coefficients, -1)
            self._add(
                [*worth.columns, self.width + a], [definition, -definition], 0, lambda _: None
            )
            if program.matters[a].any():
                self._add_envy_rows(a)
        self._assemble()

    def _worth_of(self, agent: int) -> Row:
        columns, values = self.program.column_of[agent], self.program.values[agent]
        kept = (columns >= 0) & (values != 0)
        return Row(columns[kept], values[kept] // (gcd(*values[kept].tolist()) or 1), 0)

    def _add_rule(self, row: Row) -> None:
        rule = row.origin
        assert isinstance(rule, Rule)
        self._add(row.columns, [row.coefficients], row.rhs, lambda _: (rule, 1))
        if not rule.is_quota:
            return
        # So few goods are worth only so much: each some level, and what it differs from that.
        agent = int(rule.agents[0])
        worth, columns = self.worths[agent], self.program.column_of[agent]
        values = np.zeros(len(columns), dtype=np.int64)
        values[self.program.slot[worth.columns]] = worth.coefficients
        is_counted = np.zeros(len(columns), dtype=bool)
        is_counted[self.program.slot[row.columns]] = True
        levels = np.unique(values[is_counted & (values > 0)])[-_VALUES_AN_AGENT:]
        weights = np.column_stack([values - levels[:, None] * is_counted, [-1] * len(levels)])
        variables = [*columns, self.width + agent]
        self._add(variables, weights, levels * row.rhs, lambda i: (rule, int(levels[i])))

    def _add_envy_rows(self, a: int) -> None:
        program, others = self.program, np.flatnonzero(self.program.matters[a])
        problem, values = program.problem, program.values[a].astype(np.int64)
        shares, gaps = problem.shares.astype(np.int64), problem.gaps[a].astype(np.int64)
        step = gcd(*values[program.column_of[a] >= 0].tolist()) or 1
        slots, caps = np.flatnonzero(values), None
        seen, least = np.tile(shares[a] * values[slots], (len(others), 1)), gaps[others]
        if problem.notion.forgives_a_copy:
            places, caps = self._caps(a, others)
            others, least = others[places], least[places] - caps
            seen = np.minimum(seen[places], caps[:, None])
        own = np.full(len(others), self.width + a)
        variables = np.column_stack([program.column_of[others][:, slots], own])
        weights = np.column_stack([-seen, step * shares[others]])
        self._add(variables, weights, least, partial(_envy_source, a, others, caps))

    def _caps(self, a: int, others: Matrix) -> tuple[Matrix, Matrix]:
        """For each of a's rows, the place of the other agent, and the cap."""
        values, shares = self.program.values[a], self.program.problem.shares
        # No cap may touch a's own counts, which its worth stands for.
        burdens = -values.min() * shares[others]
        least = np.maximum(self.program.separation.least_caps[a, others], burdens)
        higher = shares[a] * np.unique(values[values > 0])[-_VALUES_AN_AGENT:]
        places, ranks = np.nonzero(least[:, None] < higher)
        caps = np.append(least, higher[ranks]).astype(np.int64)
        return np.append(np.arange(len(others)), places), caps

    def _add(
        self, variables: Any, weights: Any, least: Any, source: Callable[[int], Source]
    ) -> None:
        """A row weights · variables ≥ least for each line of `weights`. Variable −1 is none."""
        weights = np.asarray(weights, dtype=np.int64)
        variables = np.asarray(variables, dtype=np.int32)
        kept = (variables >= 0) & (weights != 0)
        ends = (2 * variables + (weights > 0))[kept]
        most = np.zeros(len(weights), dtype=np.int64) - least
        self._parts.append((ends, np.abs(weights[kept]), kept.sum(axis=1), most))
        self._first_rows.append(self._height)
        self._sources.append(source)
        self._height += len(weights)

    def _assemble(self) -> None:
        columns = map(np.concatenate, zip(*self._parts, strict=True))
        self.ends, self.weights, self.lengths, self.most = columns
        self._parts.clear()
        self.starts = np.cumsum(self.lengths) - self.lengths
        box = self.program.box
        lower = [*box.lower, *(-box.highest(-w.coefficients, w.columns) for w in self.worths)]
        upper = [*box.upper, *(box.highest(w.coefficients, w.columns) for w in self.worths)]
        self.first_floors = np.column_stack([lower, np.negative(upper)]).ravel().astype(np.int64)
        # NumPy sorts 16-bit numbers in linear time.
        keys = self.ends.astype(np.min_scalar_type(len(self.first_floors)))
        rows = np.repeat(np.arange(self._height, dtype=np.int32), self.lengths)
        self._rows_by_end = rows[np.argsort(keys, kind="stable")]
        self._uses = np.bincount(self.ends, minlength=len(self.first_floors))
        self._first_use = np.cumsum(self._uses) - self._uses

    def rows_with(self, ends: Matrix) -> Matrix:
        rows: Matrix = self._rows_by_end[spans(self._first_use[ends], self._uses[ends])]
        return rows if len(ends) == 1 else np.unique(rows)

    def entries(self, rows: Matrix) -> Matrix:
        """Where the rows stand in `ends` and `weights`."""
        return spans(self.starts[rows], self.lengths[rows])

    def source(self, row: int) -> Source:
        """None for a row that only says what a worth stands for."""
        part = bisect_right(self._first_rows, row) - 1
        return self._sources[part](row - self._first_rows[part])

    def box(self, floors: Matrix) -> Box:
        return Box(floors[0 : 2 * self.width : 2], -floors[1 : 2 * self.width : 2])


def _envy_source(a: int, others: Matrix, caps: Matrix | None, index: int) -> Source:
    b = int(others[index])
    return Envy(a, b) if caps is None else Envy(a, b, "cap", int(caps[index])), 1


def opposite(ends: Any) -> Any:
    """The other end of the same variable."""
    return ends ^ 1


def spans(starts: Matrix, lengths: Matrix) -> Matrix:
    """The numbers from each start on, one span after the other.

    >>> spans(np.array([10, 3]), np.array([2, 3])).tolist()
    [10, 11, 3, 4, 5]
    """
    offsets = (starts - lengths.cumsum() + lengths).repeat(lengths)
    numbers: Matrix = np.arange(len(offsets)) + offsets
    return numbers
