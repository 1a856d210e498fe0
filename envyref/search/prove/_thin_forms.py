"""Integer forms along which the relaxation is thin, so that a few slices cover it.

Heirs who agree on values tie each other to equalities, and a split on one count then gains almost
nothing. The relaxation is rounded off to an ellipsoid about its analytic centre, and the lattice is
reduced in that metric (Lenstra 1983; for equalities, Aardal, Hurkens and Lenstra 2000).
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Floats, Matrix, exact, largest, product
from envyref.matrices._lattices import reduced
from envyref.search.prove._rows import Box, Row

# Beyond this, doubles cannot place a point within a unit of a row.
_MOST_REACH = 2**44
_NEWTON_STEPS = 60
_STEP_LENGTHS = np.geomspace(0.05, 1e6, 40)
# Every row is loosened by this much, so that even equalities leave room inside.
_GIVE = 0.1
_BITS = 16


class Basis(NamedTuple):
    forms: Matrix  # thinnest first
    steps: Matrix  # column j changes form j by 1, and no other
    origin: Matrix  # a whole point near the centre


def reduced_basis(rows: Sequence[Row], box: Box, inside: Floats, effort: Effort) -> Basis | None:
    """For the rows within the box, given a point that keeps them. None beyond floating point."""
    from flint import fmpz_mat

    extent = max(largest(box.lower), largest(box.upper), 1)
    if (
        max((max(row.peak, abs(row.rhs)) for row in rows), default=0) > _MOST_REACH
        or extent > 2**32
    ):
        return None
    if (ellipsoid := _ellipsoid(*_dense(rows, box), inside)) is None:
        return None
    centre, axes = ellipsoid
    axes = axes / np.abs(axes.diagonal()).min() * 2**_BITS
    transform = fmpz_mat(reduced(axes.T.tolist(), effort).transform)
    forms = _matrix(transform.inv().numer_denom()[0]).T[::-1]
    steps = _matrix(transform)[::-1].T
    if max(largest(forms), largest(steps)) > _MOST_REACH:
        return None
    near = np.round(centre)
    rest = exact(np.round(forms @ (centre - near)).astype(np.int64))
    return Basis(forms, steps, exact(near.astype(np.int64) + product(steps, rest)))


def _matrix(integers: Any) -> Matrix:
    return exact([[int(entry) for entry in line] for line in integers.tolist()])


def _dense(rows: Sequence[Row], box: Box) -> tuple[Floats, Floats]:
    """The rows, then the lower and the upper bounds, as matrix · x ≥ least."""
    width = len(box.lower)
    matrix = np.zeros((len(rows), width))
    for line, row in zip(matrix, rows, strict=True):
        line[row.columns] = row.coefficients
    least = np.array([*(row.rhs for row in rows), *box.lower, *-box.upper], dtype=np.float64)
    return np.vstack([matrix, np.eye(width), -np.eye(width)]), least


def _ellipsoid(matrix: Floats, least: Floats, point: Floats) -> tuple[Floats, Floats] | None:
    """A centre and axes, such that |axes · (x − centre)| is small inside. By Newton's method."""
    least = np.minimum(least, matrix @ point) - _GIVE
    for _ in range(_NEWTON_STEPS):
        slacks = matrix @ point - least
        if not (slacks > 0).all():
            return None
        orthogonal, axes = np.linalg.qr(matrix / slacks[:, None])
        pull = orthogonal.sum(axis=0)
        if pull @ pull < 0.05:
            break
        growth = orthogonal @ pull
        lengths = _STEP_LENGTHS[_STEP_LENGTHS * -growth.min() < 0.95]
        if not len(lengths) or not np.abs(axes.diagonal()).min() > 0:
            return None
        gains = np.log1p(lengths[:, None] * growth).sum(axis=1)
        point = point + lengths[gains.argmax()] * np.linalg.solve(axes, pull)
    return point, axes
