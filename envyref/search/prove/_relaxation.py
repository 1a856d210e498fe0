"""The linear relaxation in floating point, on HiGHS."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from math import inf
from typing import Literal

import numpy as np

from envyref.matrices._integers import Floats, Matrix, approximate, big
from envyref.search.prove._highs import (
    Status,
    add_rows,
    bounds_as_floats,
    cost_shift,
    costs_as_floats,
    new_model,
    scaled,
)
from envyref.search.prove._premises import Envy
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Box, Rounding, Row

Outcome = Literal["solved", "too large", "empty", "failed", "unfinished"]
# sides[form, sign] is the row that bounds sign · form from below.
Sides = dict[tuple[int, int], Row]

_ALL_ROWS_UP_TO = 60
_PIVOTS_A_TURN = 1_000
# With this many pivots for each row and column, the simplex method is going round in circles.
_MOST_PIVOTS = 10
_LEAST_ENVY = 2e-7
_MOST_LEEWAY = 4.0


class Relaxation:
    """Minimises the measure. Envy rows enter only once a solution breaks them.

    Some rows are `forms`: sums that a case may bound on either side. The ceiling is no row, but a
    cut-off for the objective.
    """

    def __init__(self, program: Program, forms: Sequence[Row] = ()) -> None:
        self.program = program
        self.model = new_model(program.width, presolve="off", simplex_scale_strategy=0)
        self.rows: list[Row] = []
        # HiGHS sees (row − offset) / 2**shift.
        self.shifts: list[int] = []
        self.offsets: list[int] = []
        self.forms: set[int] = set()
        self.sides: Sides = {}
        self.work = 0.0
        self.point: Floats = np.zeros(program.width)
        self.lower, self.upper = np.full((2, program.width), np.nan)
        self.objective = 0.0
        self.cutoff = inf
        self.minimises_envy = False
        self._unit, self._base = 2.0 ** min(cost_shift(program), 900), 0.0
        self._ease_unit = 1.0
        self._known: set[Envy] = set()
        # Rows of EFX, each with the column that must be above 0, and those now switched off.
        self._gifts: dict[int, int] = {}
        self._idle: set[int] = set()
        self._tolerance = program.problem.tolerance
        self._columns = np.arange(program.width, dtype=np.int32)
        self._pivots = _PIVOTS_A_TURN
        self.model.setOptionValue("simplex_iteration_limit", self._pivots)
        self.add_forms(forms)
        self._set_up_columns()
        self.add(program.rule_rows)
        is_small = program.matters.sum() <= _ALL_ROWS_UP_TO
        self._has_all_rows = is_small and not program.problem.notion.forgives_a_copy
        if is_small:
            self.add(program.plain_rows())
        self.restrict(program.box, {})

    def _set_up_columns(self) -> None:
        self.model.changeColsCost(len(self._columns), self._columns, costs_as_floats(self.program))

    def _as_seen(self, rows: Sequence[Row]) -> list[tuple[Row, int]]:
        """Each row over the model's columns, and its value where they are all 0."""
        return [(row, 0) for row in rows]

    def bound_column(self, column: int, low: float, high: float) -> None:
        self.model.changeColBounds(column, low, high)

    def _bound_columns(self, columns: Matrix) -> None:
        indices = columns.astype(np.int32)
        self.model.changeColsBounds(len(indices), indices, self.lower[indices], self.upper[indices])

    def _point_at(self, values: Floats) -> Floats:
        return values

    def add(self, rows: Sequence[Row], as_forms: bool = False) -> None:
        first, seen = len(self.rows), self._as_seen(rows)
        self.rows += rows
        self.shifts += [row.shift for row, _ in seen]
        self.offsets += [offset for _, offset in seen]
        indices = range(first, len(self.rows))
        least = [-inf if as_forms else self._scaled(i, self.rows[i].rhs) for i in indices]
        add_rows(self.model, [row for row, _ in seen], least)
        for index, row in zip(indices, rows, strict=True):
            if (envy := row.envy) is not None:
                self._known.add(envy)
                if not row.is_lasting:
                    self._gifts[index] = self.program.gift_column(envy)
                if self.minimises_envy:
                    self.model.changeCoeff(index, self.program.width, self._ease(index))

    def add_forms(self, forms: Sequence[Row]) -> range:
        indices = range(len(self.rows), len(self.rows) + len(forms))
        self.add(forms, as_forms=True)
        self.forms.update(indices)
        return indices

    def remove(self, indices: Sequence[int]) -> None:
        """Drop cuts at the root, where no form and no row that can be idle comes after them."""
        for entries in (self.rows, self.shifts, self.offsets):
            for index in sorted(indices, reverse=True):
                del entries[index]
        self.model.deleteRows(len(indices), np.array(indices, dtype=np.int32))

    def _scaled(self, index: int, value: int) -> float:
        return scaled(value - self.offsets[index], self.shifts[index])

    def minimise_envy(self) -> None:
        """From now on the objective is a leeway on all envy rows, and a case is empty above 0."""
        if self.program.ceiling is not None:
            self.add([self.program.ceiling_row])
        self.minimises_envy, self._unit, self._base = True, 1.0, 0.0
        self.model.changeColsCost(len(self._columns), self._columns, np.zeros(len(self._columns)))
        eased = [index for index, row in enumerate(self.rows) if row.envy is not None]
        if eased:
            self._ease_unit = float(np.median([self._raw_ease(index) for index in eased]))
        eases = np.array([self._ease(index) for index in eased])
        self.model.addCol(1.0, -_MOST_LEEWAY, inf, len(eased), np.array(eased, np.int32), eases)
        self.restrict(self.box, self.sides)

    def _raw_ease(self, index: int) -> float:
        row = self.rows[index]
        assert row.envy is not None
        divisor = row.origin.divisor if isinstance(row.origin, Rounding) else 1
        ease = approximate(big(self.program.ease(row.envy)), big(divisor * 2 ** self.shifts[index]))
        return float(ease) + 1e-30

    def _ease(self, index: int) -> float:
        return min(max(self._raw_ease(index) / self._ease_unit, 1e-3), 1e3)

    def restrict(self, box: Box, sides: Sides) -> None:
        """Move to a case."""
        lower, upper = bounds_as_floats(*box)
        moved = ((lower != self.lower) | (upper != self.upper)).nonzero()[0]
        self.box, self.lower, self.upper = box, lower, upper
        self._bound_columns(moved)
        before, self.sides = self.sides, sides
        for form in sorted({form for (form, _), _ in before.items() ^ sides.items()}):
            self.model.changeRowBounds(form, *self._range_of(form))
        idle = {index for index, column in self._gifts.items() if not box.lower[column]}
        changed, self._idle = idle ^ self._idle, idle
        if self._tolerance != self.program.problem.tolerance:
            self._tolerance = self.program.problem.tolerance
            changed |= {index for index, row in enumerate(self.rows) if row.envy is not None}
        for index in sorted(changed):
            least = -inf if index in idle else self._scaled(index, self.rows[index].rhs)
            self.model.changeRowBounds(index, least, inf)
        ceiling = self.program.ceiling
        if self.minimises_envy:
            self._cut_off_at(_LEAST_ENVY)
        elif ceiling is not None and abs(ceiling) <= 10**12:
            self._cut_off_at(ceiling + abs(ceiling) * 1e-9 + 0.01)

    def _cut_off_at(self, cutoff: float) -> None:
        if cutoff != self.cutoff:
            self.cutoff = cutoff
            self.model.setOptionValue("objective_bound", (cutoff - self._base) / self._unit)

    def spent(self) -> float:
        """The work done since the last call."""
        work, self.work = self.work, 0
        return work

    def _range_of(self, form: int) -> tuple[float, float]:
        low, high = self.sides.get((form, 1)), self.sides.get((form, -1))
        shift, offset = self.shifts[form], self.offsets[form]
        return (
            -inf if low is None else scaled(low.rhs - offset, shift),
            inf if high is None else -scaled(high.rhs + offset, shift),
        )

    def try_form(self, form: int, low: int | None, high: int | None) -> None:
        """Narrow a form's range for a trial. With neither end, restore it."""
        least, most = self._range_of(form)
        least = least if low is None else self._scaled(form, low)
        self.model.changeRowBounds(form, least, most if high is None else self._scaled(form, high))

    def form_values(self, count: int) -> Floats:
        """The values of the first forms at the solution."""
        shifts = np.array(self.shifts[:count], dtype=int)
        values: Floats = np.ldexp(self._solution.row_value[:count], shifts)
        values += np.array(self.offsets[:count], dtype=np.float64)
        # A value just outside its range is a rounding error, and a split there would not narrow it.
        for (form, sign), side in self.sides.items():
            if form < count and sign * values[form] < side.rhs:
                values[form] = sign * side.rhs
        return values

    def run(self, most_pivots: int = _PIVOTS_A_TURN) -> Outcome:
        """The simplex method on the rows at hand. If `unfinished`, the objective is a guess."""
        if most_pivots != self._pivots:
            self._pivots = most_pivots
            self.model.setOptionValue("simplex_iteration_limit", most_pivots)
        self.model.run()
        # Not `getInfoValue`: after a failed run it returns whatever was in memory.
        pivots = self.model.getInfo().simplex_iteration_count
        self.work += 100 + (6 + max(pivots, 0)) * self._pivot_work()
        status = self.model.getModelStatus()
        if status == Status.kInfeasible:
            return "empty"
        if status not in (Status.kOptimal, Status.kObjectiveBound, Status.kIterationLimit):
            return "failed"
        self.objective = self.model.getObjectiveValue() * self._unit + self._base
        if not abs(self.objective) < inf:
            return "failed"
        too_large = status == Status.kObjectiveBound or self.objective > self.cutoff
        if too_large:
            return "too large"
        return "solved" if status == Status.kOptimal else "unfinished"

    def _run_in_turns(self) -> Generator[float, None, Outcome]:
        pivots_left = _MOST_PIVOTS * (len(self.rows) + self.program.width)
        while (outcome := self.run()) == "unfinished":
            if (pivots_left := pivots_left - _PIVOTS_A_TURN) < 0:
                return "failed"
            yield self.spent()
        return outcome

    def _pivot_work(self) -> float:
        rows = len(self.rows)
        return (rows + min(self.program.width, 2_000)) / 20 * (1 + (rows / 1500) ** 2)

    def solve(self) -> Generator[float, None, Outcome]:
        """Run, add the rows that are broken, and run again. Yields its work."""
        program = self.program
        is_plain = not program.problem.notion.forgives_a_copy
        while (outcome := (yield from self._run_in_turns())) == "solved":
            self._solution = self.model.getSolution()
            point = self._point_at(np.array(self._solution.col_value[: program.width]))
            self.point = np.minimum(np.maximum(point, self.lower), self.upper)
            if self._has_all_rows:
                break
            self.work += (
                30 + program.matters.size / 100 if is_plain else 100 + program.matters.size / 10
            )
            if not (broken := program.seemingly_broken(self.point, self.box, self._known)):
                break
            self.add([program.envy_row(envy) for envy in broken])
            yield self.spent() + 40 * len(broken)
        return outcome

    def cited(self, index: int, weight: float) -> Row | None:
        """The row that a multiplier of this sign stands for in the present case, if any."""
        if index in self.forms:
            return self.sides.get((index, 1 if weight > 0 else -1))
        return self.rows[index] if weight > 0 and index not in self._idle else None

    def duals(self) -> Floats:
        return np.array(self.model.getSolution().row_dual)
