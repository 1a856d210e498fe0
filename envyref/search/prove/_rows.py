"""Rows with the reasons why they hold, and the exact test that closes a case."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import count
from math import gcd, inf
from typing import Any, NamedTuple

import numpy as np

from envyref.matrices._integers import Matrix, exact, largest, product
from envyref.search.prove._premises import Envy, Premise

_serials = count()


class Rounding(NamedTuple):
    """`source`, less some columns at their bounds, divided and rounded up."""

    source: Row
    divisor: int
    local: bool  # it rests on the bounds of one case, not only on those of the root


class Lemma(NamedTuple):
    """The row holds at the root because its `denial` is refuted there."""

    denial: Row
    refutation: Case


class Deduced(NamedTuple):
    """Probing has found the row at the root, as the floor under this end of its network."""

    end: int


class Row:
    """coefficients · x[columns] ≥ rhs. Without an origin, it is one side of a split."""

    __slots__ = ("coefficients", "columns", "envy", "origin", "peak", "rhs", "serial", "shift")

    def __init__(
        self,
        columns: Any,
        coefficients: Any,
        rhs: int,
        origin: Premise | Rounding | Lemma | Deduced | None = None,
    ) -> None:
        self.columns: Matrix = np.asarray(columns, dtype=np.intp)
        self.coefficients = exact(coefficients)
        self.peak = largest(self.coefficients)
        # Divided by 2**shift, its coefficients are near 1.
        self.shift = max(self.peak.bit_length() - 1, 0)
        self.rhs = int(rhs)
        self.origin = origin
        self.envy: Envy | None = None  # the envy row that it stands for
        # A row only ever rests on rows made before it.
        self.serial = next(_serials)

    @classmethod
    def of_dense(cls, coefficients: Matrix, rhs: int) -> Row:
        columns = np.flatnonzero(coefficients)
        return cls(columns, coefficients[columns], rhs)

    @property
    def is_lasting(self) -> bool:
        """False for a row that holds in one case only, and is stated anew wherever it is cited."""
        if isinstance(self.origin, Rounding):
            return not self.origin.local and self.origin.source.is_lasting
        return not isinstance(self.origin, Envy) or self.origin.gift is None

    def denied(self) -> Row:
        denial = self.at_least(1 - self.rhs)
        denial.coefficients = -self.coefficients
        return denial

    def at_least(self, rhs: int) -> Row:
        """The same form as a side of a split. Splits are many, so nothing is computed anew."""
        side = object.__new__(Row)
        side.columns, side.coefficients = self.columns, self.coefficients
        side.peak, side.shift, side.rhs = self.peak, self.shift, rhs
        side.origin, side.envy, side.serial = None, None, next(_serials)
        return side

    def terms(self) -> Iterable[tuple[int, int]]:
        return zip(self.columns.tolist(), self.coefficients.tolist(), strict=True)


class Bound(NamedTuple):
    """sign · x[column] ≥ rhs: a side of a split that is too common to be worth a `Row`."""

    column: int
    sign: int
    rhs: int

    def denied(self) -> Bound:
        return Bound(self.column, -self.sign, 1 - self.rhs)


class Box(NamedTuple):
    lower: Matrix
    upper: Matrix

    def within(self, bounds: Iterable[Bound]) -> Box:
        lower, upper = self.lower.copy(), self.upper.copy()
        for column, sign, rhs in bounds:
            if sign > 0:
                lower[column] = max(lower[column], rhs)
            else:
                upper[column] = min(upper[column], -rhs)
        return Box(lower, upper)

    def highest(self, coefficients: Matrix, columns: Matrix | slice = slice(None)) -> int:
        corner = np.where(coefficients > 0, self.upper[columns], self.lower[columns])
        return int(product(coefficients, corner))


class Sum(NamedTuple):
    """Rows with their positive multipliers."""

    rows: list[Row]
    multipliers: list[int]

    def plus(self, row: Row, multiplier: int) -> Sum:
        return Sum([*self.rows, row], [*self.multipliers, multiplier])

    def total(self, width: int) -> tuple[Matrix, int]:
        """The coefficients of all `width` columns, and the right-hand side."""
        reach = rhs = 0
        for row, multiplier in zip(*self, strict=True):
            reach += multiplier * (row.peak or 1)
            rhs += multiplier * row.rhs
        kind = np.int64 if reach < 2**60 else object
        coefficients = np.zeros(width, dtype=kind)
        if self.rows:
            lengths = [len(row.columns) for row in self.rows]
            factors = np.repeat(np.array(self.multipliers, dtype=kind), lengths)
            terms = factors * np.concatenate([row.coefficients for row in self.rows])
            np.add.at(coefficients, np.concatenate([row.columns for row in self.rows]), terms)
        return coefficients, rhs

    def is_impossible(self, box: Box) -> bool:
        coefficients, rhs = self.total(len(box.lower))
        return box.highest(coefficients) < rhs

    def in_lowest_terms(self) -> Sum:
        divisor = gcd(*self.multipliers)
        return Sum(self.rows, [int(multiplier // divisor) for multiplier in self.multipliers])


@dataclass(eq=False, slots=True)
class Case:
    """A node of the proof tree.

    `closing` refutes it under any ceiling below `needs`. If that is not enough, the case is split
    into `first`, which assumes `assumed`, and `second`, which assumes its denial `otherwise`.
    """

    closing: Sum | None = None
    needs: float = -inf
    split: tuple[Row | Bound, Case, Row | Bound, Case] | None = field(default=None, repr=False)

    def close(self, closing: Sum) -> None:
        self.closing, self.needs = closing, inf

    def divide(self, assumed: Row | Bound) -> tuple[Case, Row | Bound, Case]:
        """Split on `assumed`; returns the first case, the denial and the second case."""
        self.split = (assumed, Case(), assumed.denied(), Case())
        return self.split[1:]


def rounded(
    row: Row, box: Box | None = None, keep: Matrix | None = None, local: bool = False
) -> Row:
    """Move the columns outside `keep` to their bounds, divide by the gcd and round up."""
    columns, coefficients, rhs = row.columns, row.coefficients, row.rhs
    if box is not None and keep is not None:
        rhs -= box.highest(coefficients[~keep], columns[~keep])
        columns, coefficients = columns[keep], coefficients[keep]
    divisor = gcd(*coefficients.tolist()) or 1
    if divisor == 1 and len(columns) == len(row.columns):
        return row
    origin = Rounding(row, divisor, local)
    return Row(columns, coefficients // divisor, -(-rhs // divisor), origin)
