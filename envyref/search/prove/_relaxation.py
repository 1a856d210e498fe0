"""The linear relaxation in floating point, and its multipliers turned into exact evidence."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from math import inf
from typing import Literal

import numpy as np

from envyref._effort import Effort
from envyref._integers import Floats, approximate, big, exact, times
from envyref.search.prove._highs import (
    Status,
    add_rows,
    bounds_as_floats,
    cost_shift,
    new_model,
    scaled_rhs,
    shift_of,
    stop_with,
)
from envyref.search.prove._premises import Envy
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Box, Rounding, Row, Sum

Outcome = Literal["solved", "too large", "empty", "failed"]

_ALL_ROWS_UP_TO = 100
_SLOW_FROM_COLUMNS = 3_000
_TOLERANCE = 1e-6
_MOST_LEEWAY = 4.0


class Relaxation:
    """Minimises the size or the cost. Envy rows enter only once a solution breaks them.

    Some rows are `forms`: totals that a case may bound on either side. The ceiling is no row, but a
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
        self.minimises_envy = False
        self._unit = 2.0 ** min(cost_shift(program), 900)
        self._known: set[Envy] = set()
        # Rows of EFX, each with the column that must be above 0, and those now switched off.
        self._gifts: dict[int, int] = {}
        self._idle: set[int] = set()
        self._tolerance = program.problem.tolerance
        self._columns = np.arange(program.width, dtype=np.int32)
        for form in forms:
            self.add_form(form)
        self.add(program.rule_rows)
        if program.matters.sum() <= _ALL_ROWS_UP_TO:
            self.add(program.plain_rows())
        self.restrict(program.box, {})

    def add(self, rows: Sequence[Row]) -> None:
        first = len(self.rows)
        self.rows += rows
        add_rows(self.model, rows)
        for index, row in enumerate(rows, first):
            if (envy := row.envy) is not None:
                self._known.add(envy)
                if envy.gift is not None:
                    self._gifts[index] = self.program.gift_column(envy)
                if self.minimises_envy:
                    self.model.changeCoeff(index, self.program.width, self._ease(row))

    def minimise_envy(self) -> None:
        """From now on the objective is a leeway on all envy rows, and a case is empty above 0."""
        width, self.minimises_envy, self._unit = self.program.width, True, 1.0
        if self.program.ceiling is not None:
            self.add([self.program.ceiling_row])
        self.model.changeColsCost(width, self._columns, np.zeros(width))
        eased = [index for index, row in enumerate(self.rows) if row.envy is not None]
        eases = np.array([self._ease(self.rows[index]) for index in eased])
        self.model.addCol(1.0, -_MOST_LEEWAY, inf, len(eased), np.array(eased, np.int32), eases)
        self.restrict(self.box, self.sides)

    def _ease(self, row: Row) -> float:
        assert row.envy is not None
        divisor = row.origin.divisor if isinstance(row.origin, Rounding) else 1
        ease = approximate(big(self.program.ease(row.envy)), big(divisor << shift_of(row)))
        return float(ease.clip(1e-3, 1e3))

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

    def restrict(self, box: Box, sides: dict[tuple[int, int], Row]) -> None:
        """Move to a case. `sides[form, sign]` is the row that bounds sign · form from below."""
        self.box = box
        self.lower, self.upper = bounds_as_floats(*box)
        self.model.changeColsBounds(len(self._columns), self._columns, self.lower, self.upper)
        before, self.sides = self.sides, sides
        for form in sorted({form for (form, _), _ in before.items() ^ sides.items()}):
            self.model.changeRowBounds(form, *self.range_of(form))
        idle = {index for index, column in self._gifts.items() if not box.lower[column]}
        changed, self._idle = idle ^ self._idle, idle
        if self._tolerance != self.program.problem.tolerance:
            self._tolerance = self.program.problem.tolerance
            changed |= {index for index, row in enumerate(self.rows) if row.envy is not None}
        for index in sorted(changed):
            least = -inf if index in idle else scaled_rhs(self.rows[index])
            self.model.changeRowBounds(index, least, inf)
        ceiling = self.program.ceiling
        self.cutoff = inf if ceiling is None or ceiling > 10**12 else ceiling * (1 + 1e-9) + 0.01
        if self.minimises_envy:
            self.cutoff = _TOLERANCE / 5
        self.model.setOptionValue("objective_bound", self.cutoff / self._unit)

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
        self.objective = self.model.getObjectiveValue() * self._unit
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
            program, values = self.program, self.model.getSolution().col_value
            self.point = np.clip(values[: program.width], self.lower, self.upper)
            self.work += program.matters.size / (100 if program.problem.fairness == "EF" else 10)
            if not (broken := program.seemingly_broken(self.point, self.box, self._known)):
                break
            self.add([program.envy_row(envy) for envy in broken])
            yield self.spent()
        return outcome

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
                row = self.rows[index] if weight > 0 and index not in self._idle else None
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

    def refutation(self, outcome: Outcome) -> Sum | None:
        """Rows that cannot hold together, if the outcome says so and that survives rounding."""
        if outcome == "empty":
            _, found, ray = self.model.getDualRay()
        elif found := outcome == "too large" and self.minimises_envy:
            ray = self.duals()
        if not found or not np.abs(ray).max() > 0:
            return None
        for bits in (10, 24, 50):
            closing, _ = self.weighted(ray / np.abs(ray).max(), bits)
            if closing.is_impossible(self.box):
                return closing.in_lowest_terms()
        return None

    def duals(self) -> Floats:
        return np.array(self.model.getSolution().row_dual)

    def least_measure(self, hope: int) -> tuple[int, Sum]:
        """What every extension in the box measures at least, and the sum that refutes any less."""
        duals, box, program = self.duals(), self.box, self.program
        costs, shift = program.objective, cost_shift(program)
        is_far = (costs > 0) & (box.upper >= exact(hope) // np.maximum(costs, 1))
        for bits in (12, 26, 50):
            rows, unit = self.weighted(duals, bits + shift)
            coefficients, rhs = rows.total(program.width)
            # Charging a little more for each good absorbs rounding errors where bounds are far.
            overshoot = -(-coefficients[is_far] // costs[is_far])
            prices = {unit >> shift, max([unit >> shift, *map(int, overshoot.tolist())])}
            least, price = max(
                (-((box.highest(coefficients - times(costs, exact(p))) - rhs) // p), p)
                for p in prices
            )
            if least >= hope:
                break
        return least, rows.plus(program.ceiling_row, price).in_lowest_terms()
