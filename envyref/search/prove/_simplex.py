"""An exact dual simplex method in integers, for where floating point fails."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from math import gcd
from typing import NamedTuple

import gmpy2
import numpy as np

from envyref.matrices._integers import Matrix, big
from envyref.matrices._rules import Rule
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Bound, Box, Rounding, Row, Sum, rounded


class Vertex(NamedTuple):
    """The point where the `tight` constraints meet, which is optimal if it breaks no other.

    `edges` is their inverse matrix times `denominator`, so that every entry is an integer.
    """

    objective: Matrix
    tight: tuple[Row | Bound, ...]
    edges: Matrix
    denominator: int

    @classmethod
    def corner(cls, objective: Matrix, box: Box) -> Vertex:
        signs = [1 if cost >= 0 else -1 for cost in objective]
        tight = tuple(_bound(box, column, sign) for column, sign in enumerate(signs))
        return cls(big(objective), tight, big(np.diag(signs)), gmpy2.mpz(1))

    def numerators(self) -> Matrix:
        numerators: Matrix = self.edges @ big([constraint.rhs for constraint in self.tight])
        return numerators


def _bound(box: Box, column: int, sign: int) -> Bound:
    return Bound(column, sign, int(box.lower[column] if sign > 0 else -box.upper[column]))


def optimise(
    program: Program, box: Box, assumed: Sequence[Row], vertex: Vertex
) -> Generator[float, None, Vertex | Sum]:
    """The optimum over a case's relaxation, or the sum that closes the case. Yields its work."""
    if (closing := program.crossing(box)) is not None:
        return closing
    lower, upper, free = big(box.lower), big(box.upper), box.lower < box.upper
    while True:
        point, scale = vertex.numerators(), vertex.denominator
        words = 1 + scale.bit_length() / 400
        yield 120 + (0.4 * vertex.edges.size * words**1.5) + program.matters.size / 4
        outside = np.concatenate([lower * scale - point, point - upper * scale])
        entering: Row | Bound
        if outside.size and outside.max() > 0:
            above, column = divmod(int(outside.argmax()), len(point))
            entering = _bound(box, column, -1 if above else 1)
            slopes = entering.sign * vertex.edges[column]
        else:
            # Failing those, a tight row may be broken once it is rounded over the free columns.
            row = _most_broken([*assumed, *program.broken_rows(point, box, scale)], point, scale)
            if row is None:
                rows = [_unrounded(row) for row in vertex.tight if isinstance(row, Row)]
                if program.problem.is_part:
                    # The checker's row runs over the other agents too, so it may not divide.
                    rows = [row for row in rows if not isinstance(row.origin, Rule)]
                row = _most_broken([_rounded(row, box, free) for row in rows], point, scale)
            if row is None:
                return vertex
            entering = row
            slopes = entering.coefficients @ vertex.edges[entering.columns]
        if not (slopes > 0).any():
            return _farkas([entering, *vertex.tight], [scale, *-slopes])
        vertex = _pivot(vertex, entering, slopes)


def _most_broken(rows: list[Row], point: Matrix, scale: int) -> Row | None:
    deepest, found = 0, None
    for row in rows:
        shortfall = row.rhs * scale - row.coefficients @ point[row.columns]
        if shortfall > 0 and (depth := shortfall // (row.peak or 1) + 1) > deepest:
            deepest, found = depth, row
    return found


def _unrounded(row: Row) -> Row:
    return row.origin.source if isinstance(row.origin, Rounding) and row.origin.local else row


def _rounded(row: Row, box: Box, free: Matrix) -> Row:
    keep = free[row.columns]
    if gcd(*row.coefficients[keep].tolist()) <= 1:
        return row
    return rounded(row, box, keep, local=True)


def _farkas(constraints: list[Row | Bound], multipliers: list[int]) -> Sum:
    """The bounds are left out: the closing step applies them itself."""
    cited = [
        (c, m) for c, m in zip(constraints, multipliers, strict=True) if isinstance(c, Row) and m
    ]
    return Sum([row for row, _ in cited], [m for _, m in cited]).in_lowest_terms()


def _pivot(vertex: Vertex, entering: Row | Bound, slopes: Matrix) -> Vertex:
    edges, ties = vertex.edges, np.flatnonzero(slopes > 0).tolist()
    # The lexicographic ratio test, which cannot cycle.
    signs = np.where(vertex.objective >= 0, 1, -1).tolist()
    for level in range(-1, len(edges)):
        costs = vertex.objective @ edges if level < 0 else signs[level] * edges[level]
        least = ties[0]
        for other in ties:
            if costs[other] * slopes[least] < costs[least] * slopes[other]:
                least = other
        ties = [t for t in ties if costs[t] * slopes[least] == costs[least] * slopes[t]]
        if len(ties) == 1:
            break
    leaving = ties[0]
    turned = (edges * slopes[leaving] - np.outer(edges[:, leaving], slopes)) // vertex.denominator
    turned[:, leaving] = edges[:, leaving]
    tight = (*vertex.tight[:leaving], entering, *vertex.tight[leaving + 1 :])
    return Vertex(vertex.objective, tight, turned, slopes[leaving])
