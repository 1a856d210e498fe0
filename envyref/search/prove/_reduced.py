"""The relaxation in the coordinates of a reduced lattice basis.

Thin forms can be all but parallel, with coefficients in the millions, which floating point cannot
tell apart. In their own coordinates they are the axes, and every row has small coefficients.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Floats, Matrix, largest, product
from envyref.search.prove._program import Program
from envyref.search.prove._relaxation import Relaxation
from envyref.search.prove._rows import Row
from envyref.search.prove._thin_forms import Basis, reduced_basis

# Forms with no greater coefficient do no harm to the program's own, sparser coordinates.
_SMALL = 100


def reduced(lp: Relaxation, totals: Sequence[Row], effort: Effort) -> tuple[Relaxation, int]:
    """A solved relaxation again, with thin forms before the totals; and how many those are."""
    program = lp.program
    rows = [row for index, row in enumerate(lp.rows) if index not in lp.forms]
    described = list(dict.fromkeys([*rows, *program.limit_rows, *program.plain_rows()]))
    basis = reduced_basis(described, program.box, lp.point, effort)
    if basis is None:
        return lp, 0
    thin = [Row.of_dense(f, 0) for f in basis.forms]
    if largest(basis.forms) <= _SMALL:
        other = Relaxation(program, [*thin, *totals])
    else:
        other = _Reduced(program, [*thin, *totals], basis)
    present = set(other.rows)
    other.add([row for row in rows if row not in present])
    other.work += lp.spent() + 60 * len(other.rows)
    return other, len(thin)


class _Reduced(Relaxation):
    """The program's point is origin + the steps times the model's columns, which are free."""

    def __init__(self, program: Program, forms: Sequence[Row], basis: Basis) -> None:
        self._change = np.column_stack([basis.steps, basis.origin])
        self._steps, self._origin = basis.steps.astype(np.float64), basis.origin.astype(np.float64)
        super().__init__(program, forms)

    def _set_up_columns(self) -> None:
        [(costs, base)] = self._as_seen([Row.of_dense(self.program.objective, 0)])
        self._base = float(base)
        floats = costs.coefficients.astype(np.float64) / self._unit
        self.model.changeColsCost(len(floats), costs.columns.astype(np.int32), floats)
        # Their multipliers are never cited: the closing step applies the bounds itself.
        self._bound_rows = self.add_forms([Row([j], [1], 0) for j in range(self.program.width)])

    def _as_seen(self, rows: Sequence[Row]) -> list[tuple[Row, int]]:
        seen = []
        for row in rows:
            line = product(row.coefficients, self._change[row.columns])
            seen.append((Row.of_dense(line[:-1], 0), int(line[-1])))
        return seen

    def bound_column(self, column: int, low: float, high: float) -> None:
        index = self._bound_rows[column]
        offset, unit = self.offsets[index], 2 ** self.shifts[index]
        self.model.changeRowBounds(index, (low - offset) / unit, (high - offset) / unit)

    def _bound_columns(self, columns: Matrix) -> None:
        for column in columns.tolist():
            self.bound_column(column, self.lower[column], self.upper[column])

    def _point_at(self, values: Floats) -> Floats:
        point: Floats = self._origin + self._steps @ values
        return point

    def _pivot_work(self) -> float:
        return super()._pivot_work() * (1 + self.program.width / 100)
