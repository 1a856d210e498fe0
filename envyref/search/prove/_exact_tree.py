"""Branch and bound in exact arithmetic. It ends on every instance, whatever its numbers.

Where few columns have wide ranges it follows Lenstra: lattice reduction finds the integer forms
along which the relaxation is thin, and the search cuts it into slices along those.
"""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator
from functools import lru_cache
from math import gcd
from typing import NamedTuple

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, approximate, big, exact, largest
from envyref.matrices._lattices import reduced
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Bound, Box, Case, Row, Sum
from envyref.search.prove._simplex import Vertex, optimise

_MOST_LATTICE_COLUMNS = 32
_WIDE = 12
_OUTLINE_PEAKS = np.arange(1, 201)
_TOO_WIDE_TO_WALK = 1_000
_SLICES_BEFORE_REMEASURING = 3


class _Open(NamedTuple):
    case: Case
    box: Box
    assumed: tuple[Row, ...]
    vertex: Vertex
    forms: tuple[Matrix, ...] = ()  # thinnest first
    age: int = 0

    def under(self, case: Case, side: Row | Bound) -> _Open:
        if isinstance(side, Bound):
            return self._replace(case=case, box=self.box.within([side]))
        return self._replace(case=case, assumed=(*self.assumed, side))

    def divided(self, side: Row | Bound) -> tuple[_Open, _Open]:
        first, denial, second = self.case.divide(side)
        return self.under(first, side), self.under(second, denial)


def suits_lattice(box: Box, wide: int = _WIDE) -> bool:
    ranges = box.upper - box.lower
    return bool(np.count_nonzero(ranges) <= _MOST_LATTICE_COLUMNS and (ranges > wide).any())


def exact_tree(
    program: Program,
    case: Case,
    box: Box,
    assumed: tuple[Row, ...],
    offer: Callable[[Matrix], object],
    effort: Effort,
    lattice: bool = False,
) -> Iterator[float]:
    """Refute the case. A solution is offered; the caller then stops, or tightens the ceiling.

    Slices refute sooner, and splits on columns find solutions sooner. `lattice` prefers slices.
    """
    stack = [_Open(case, box, assumed, Vertex.corner(program.objective, box))]
    while stack:
        node = stack.pop()
        found = yield from optimise(program, node.box, node.assumed, node.vertex)
        if isinstance(found, Sum):
            node.case.close(found)
            continue
        node, point = node._replace(vertex=found), found.numerators()
        fractional = np.flatnonzero(point % found.denominator)
        free = np.flatnonzero(node.box.lower < node.box.upper)
        if not len(fractional):
            whole = exact(point // found.denominator)
            if (gift := program.doubtful_gift(whole, node.box)) is not None:
                stack += node.divided(Bound(gift, 1, 1))
            else:
                offer(whole)
                stack.append(node)
            yield 100
        elif (side := _outline_split(found, point)) is not None:
            stack += node.divided(side)
        elif suits_lattice(node.box, _WIDE if lattice else _TOO_WIDE_TO_WALK):
            try:
                stack += reversed((yield from _slices(program, node, free, effort)))
            except _Emptied as emptied:
                node.case.close(emptied.closing)
        else:
            stack += _halves(node, point, fractional)


def _outline_split(vertex: Vertex, point: Matrix) -> Row | None:
    """A split on the outline of a tight row, where that is fractional."""
    for row in vertex.tight:
        if isinstance(row, Row) and (outline := _outline(row)) is not None:
            at, rest = divmod(outline @ point[row.columns], vertex.denominator)
            if rest:
                return Row(row.columns[outline != 0], -outline[outline != 0], -at)
    return None


@lru_cache(maxsize=4096)
def _outline(row: Row) -> Matrix | None:
    """Small coefficients that are almost in the ratio of the row's large ones, if there are any.

    Agents with almost proportional values confine each other to a slab that is thin along these.
    """
    if row.peak < _OUTLINE_PEAKS.max() ** 2:
        return None
    scaled = _OUTLINE_PEAKS[:, None] * approximate(row.coefficients, np.array(row.peak))
    close = np.flatnonzero(np.abs(scaled - scaled.round()).max(axis=1) < 1e-4)
    return scaled[close[0]].round().astype(np.int64) if len(close) else None


def _halves(node: _Open, point: Matrix, fractional: Matrix) -> tuple[_Open, _Open]:
    """Split the narrowest column near the trouble: once it is fixed, its rows can be rounded."""
    ranges = node.box.upper - node.box.lower
    columns = fractional
    if ranges[fractional].min() > _WIDE:
        rows = [row.columns for row in node.vertex.tight if isinstance(row, Row)]
        columns = np.concatenate([fractional, *(c for c in rows if np.isin(c, fractional).any())])
        columns = columns[ranges[columns] > 0]
    column = int(columns[ranges[columns].argmin()])
    at = min(point[column] // node.vertex.denominator, node.box.upper[column] - 1)
    return node.divided(Bound(column, -1, -int(at)))


class _Emptied(Exception):
    """Rounding, or a tighter ceiling, has emptied a case that was being measured."""

    def __init__(self, closing: Sum) -> None:
        self.closing = closing


def _extent(
    program: Program, node: _Open, form: Matrix
) -> Generator[float, None, tuple[Matrix, Matrix, int]]:
    """The two points where the form is least and greatest, and their common denominator."""
    ends = []
    for objective in (form, -form):
        start = Vertex.corner(objective, node.box)
        found = yield from optimise(program, node.box, node.assumed, start)
        if isinstance(found, Sum):
            raise _Emptied(found)
        ends.append(found)
    low, high = ends
    scale = low.denominator * high.denominator
    return low.numerators() * high.denominator, high.numerators() * low.denominator, scale


def _slices(
    program: Program, node: _Open, free: Matrix, effort: Effort
) -> Generator[float, None, list[_Open]]:
    """The middle slice along the thinnest form that is not yet fixed, then the two outer parts."""
    if not node.forms or node.age >= _SLICES_BEFORE_REMEASURING:
        node = node._replace(forms=(yield from _thin_forms(program, node, free, effort)), age=0)
    for rank, form in enumerate(node.forms):
        low, high, scale = yield from _extent(program, node, form)
        least, most = int(form @ low), int(form @ high)
        if least == most and least % scale == 0:
            continue
        middle = (least + most + scale) // (2 * scale)
        node = node._replace(forms=node.forms[rank:])
        from_middle, below = node.divided(Row.of_dense(form, middle))
        at_middle, above = from_middle.divided(Row.of_dense(-form, -middle))
        outer = [part._replace(age=node.age + 1) for part in (below, above)]
        return [at_middle._replace(forms=node.forms[1:]), *outer]
    point = node.vertex.numerators()
    return list(_halves(node, point, np.flatnonzero(point % node.vertex.denominator)))


def _thin_forms(
    program: Program, node: _Open, free: Matrix, effort: Effort
) -> Generator[float, None, tuple[Matrix, ...]]:
    """A basis of the integer forms, reduced against chords that span the relaxation."""
    from flint import fmpz_mat

    def widened(entries: list[int]) -> Matrix:
        form = big([0] * program.width)
        form[free] = big([int(entry) for entry in entries])
        return form

    chords, spanned = [], [[0] * len(free)]
    for _ in free:
        normal = [int(row[0]) for row in fmpz_mat(spanned).nullspace()[0].tolist()]
        low, high, scale = yield from _extent(program, node, widened(normal))
        chord = [int(entry) for entry in (high - low)[free]]
        is_flat = sum(c * n for c, n in zip(chord, normal, strict=True)) == 0
        spanned.append(_primitive(normal if is_flat else chord))
        chords.append((chord, int(scale)))
    # Enough to tell thin from flat along any form that a row or two could call for.
    enough = 2 * largest(program.values).bit_length() + largest(node.box.upper).bit_length()
    precision = 32 + min(enough, max(scale.bit_length() for _, scale in chords))
    basis = [
        [int(i == j) for j in range(len(free))]
        + [chord[i] * 2**precision // scale for chord, scale in chords]
        for i in range(len(free))
    ]
    return tuple(widened(row[: len(free)]) for row in reduced(basis, effort).basis)


def _primitive(vector: list[int]) -> list[int]:
    divisor = gcd(*vector)
    return [entry // divisor for entry in vector]
