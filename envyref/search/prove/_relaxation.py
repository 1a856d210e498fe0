"""The linear relaxation in floating point, and its multipliers turned into exact evidence."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from math import inf
from typing import Literal

import numpy as np

from envyref._effort import Effort
from envyref._integers import Floats
from envyref.search.prove._highs import (
    Status,
    add_rows,
    bounds_as_floats,
    new_model,
    scaled_rhs,
    shift_of,
    stop_with,
)
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Box, Row, Sum

Outcome = Literal["solved", "too large", "empty", "failed"]

_ALL_ROWS_UP_TO = 100
_SLOW_FROM_COLUMNS = 3_000
_TOLERANCE = 1e-6


class Relaxation:
    """Minimises the number of goods. Envy rows enter only once a solution breaks them.

    Some rows are `forms`: totals that a case may bound on either side. The budget is no row, but a
    cut-off for the objective.
    """

    def __init__(self, program: Program, effort: Effort, forms: Sequence[Row] = ()) -> None:
        self.program = program
        self.model = new_model(program, presolve="off", simplex_scale_strategy=0)
        if program.width > _SLOW_FROM_COLUMNS:
            stop_with(self.model, effort)
        self.rows: list[Row] = []
        self.forms: set[int] = set()
        self.sides: dict[tuple[int, int], Row] = {}
        self.work = 0.0
        self.point: Floats = np.zeros(program.width)
        self.objective = 0.0
        self._present = np.zeros(program.matters.shape, dtype=bool)
        self._columns = np.arange(program.width, dtype=np.int32)
        for form in forms:
            self.add_form(form)
        self.add(program.supply_rows)
        if program.matters.sum() <= _ALL_ROWS_UP_TO:
            self._add_pairs(program.pairs)
        self.restrict(program.box, {})

    def add(self, rows: Sequence[Row]) -> None:
        self.rows += rows
        add_rows(self.model, rows)

    def add_form(self, form: Row) -> int:
        index = len(self.rows)
        self.add([form])
        self.model.changeRowBounds(index, -inf, inf)
        self.forms.add(index)
        return index

    def remove(self, indices: Sequence[int]) -> None:
        """Drop rows that come after every form."""
        gone = set(indices)
        self.rows = [row for index, row in enumerate(self.rows) if index not in gone]
        self.model.deleteRows(len(indices), np.array(indices, dtype=np.int32))

    def _add_pairs(self, pairs: Sequence[tuple[int, int]]) -> None:
        for pair in pairs:
            self._present[pair] = True
        self.add([self.program.envy_row(*pair) for pair in pairs])

    def restrict(self, box: Box, sides: dict[tuple[int, int], Row]) -> None:
        """Move to a case. `sides[form, sign]` is the row that bounds sign · form from below."""
        self.box = box
        self.lower, self.upper = bounds_as_floats(*box)
        self.model.changeColsBounds(len(self._columns), self._columns, self.lower, self.upper)
        before, self.sides = self.sides, sides
        for form in sorted({form for (form, _), _ in before.items() ^ sides.items()}):
            self.model.changeRowBounds(form, *self.range_of(form))
        budget = self.program.budget
        self.cutoff = inf if budget is None or budget > 10**12 else budget * (1 + 1e-6) + 0.01
        self.model.setOptionValue("objective_bound", self.cutoff)

    def forget_cutoff(self) -> None:
        self.cutoff = inf
        self.model.setOptionValue("objective_bound", inf)

    def spent(self) -> float:
        """The work done since the last call."""
        work, self.work = self.work, 0
        return work

    def range_of(self, form: int) -> tuple[float, float]:
        low, high = (
            scaled_rhs(self.sides[form, sign]) if (form, sign) in self.sides else -inf
            for sign in (1, -1)
        )
        return low, -high

    def run(self) -> Outcome:
        """One run of the simplex method on the rows at hand."""
        self.model.run()
        # Not `getInfoValue`: after a failed run it returns whatever was in memory.
        pivots = self.model.getInfo().simplex_iteration_count
        self.work += 150 + (3 + max(pivots, 0)) * self._pivot_work()
        status = self.model.getModelStatus()
        if status == Status.kInfeasible:
            return "empty"
        if status not in (Status.kOptimal, Status.kObjectiveBound, Status.kIterationLimit):
            return "failed"
        self.objective = self.model.getObjectiveValue()
        if not abs(self.objective) < inf:
            return "failed"
        too_large = status == Status.kObjectiveBound or self.objective > self.cutoff
        return "too large" if too_large else "solved"

    def _pivot_work(self) -> float:
        rows = len(self.rows)
        return (rows + min(self.program.width, 2_000)) / 20 * (1 + (rows / 1500) ** 2)

    def solve(self) -> Generator[float, None, Outcome]:
        """Run, add the rows that are broken, and run again. Yields its work."""
        while (outcome := self.run()) == "solved":
            self.point = np.clip(self.model.getSolution().col_value, self.lower, self.upper)
            self.work += self._present.size / 100
            if not self.add_broken_rows(self.program.approximate_envy(self.point)):
                break
            yield self.spent()
        return outcome

    def add_broken_rows(self, envy: Floats) -> bool:
        """Add the worst row of each envious agent, and the worst against each envied one."""
        envy[self._present] = -inf
        if not envy.max() > _TOLERANCE:
            return False
        worst = {*enumerate(envy.argmax(axis=1).tolist())}
        worst |= {(a, b) for b, a in enumerate(envy.argmax(axis=0).tolist())}
        self._add_pairs(sorted(pair for pair in worst if envy[pair] > _TOLERANCE))
        return True

    def weighted(self, weights: Floats, bits: int, *more: tuple[Row, float]) -> tuple[Sum, int]:
        """The rows times `weights`, as integers with `bits` of precision, and the integer for 1.

        The LP's rows are weighted as HiGHS sees them, and `more` rows as they stand.
        """
        used = np.flatnonzero((np.abs(weights) > 2.0 ** -(bits + 8)) & (np.abs(weights) < 1e100))
        terms = [(row, weight, 0) for row, weight in more]
        for index, weight in zip(used.tolist(), weights[used].tolist(), strict=True):
            if index in self.forms:
                row = self.sides.get((index, 1 if weight > 0 else -1))
            else:
                row = self.rows[index] if weight > 0 else None
            if row is not None:
                terms.append((row, abs(weight), shift_of(row)))
        most = max((shift for _, _, shift in terms), default=0)
        rows = Sum([], [])
        for row, weight, shift in terms:
            kept = min(bits + most - shift, 60)
            if multiplier := round(weight * 2.0**kept) << bits + most - shift - kept:
                rows.rows.append(row)
                rows.multipliers.append(multiplier)
        return rows, 1 << bits + most

    def refutation(self) -> Sum | None:
        """After "empty": rows that cannot hold together, if the dual ray survives rounding."""
        _, found, ray = self.model.getDualRay()
        if not found or not np.abs(ray).max() > 0:
            return None
        for bits in (8, 24, 50):
            closing, _ = self.weighted(ray / np.abs(ray).max(), bits)
            if closing.is_impossible(self.box):
                return closing.in_lowest_terms()
        return None

    def duals(self) -> Floats:
        return np.array(self.model.getSolution().row_dual)

    def least_size(self, hope: float) -> tuple[int, Sum]:
        """A size that every extension in the box needs, and the sum that refutes any less."""
        duals, box = self.duals(), self.box
        for bits in (12, 26, 50):
            rows, unit = self.weighted(duals, bits)
            coefficients, rhs = rows.total(self.program.width)
            if unit >= 2**60:
                coefficients = coefficients.astype(object)
            # Charging a little more for each good absorbs rounding errors where bounds are far.
            overshoot = coefficients[(coefficients > unit) & (box.upper >= hope)]
            prices = {unit, int(overshoot.max(initial=unit))}
            size, price = max((-((box.highest(coefficients - p) - rhs) // p), p) for p in prices)
            if size >= hope:
                break
        return size, rows.plus(self.program.budget_row, price).in_lowest_terms()
