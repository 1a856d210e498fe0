"""Writes a proof tree as the flat steps of a `branch-proof`, leaving out what it does not use."""

from collections.abc import Iterable
from math import gcd, inf

from envyref.answer import Certificate, Step
from envyref.search.prove._premises import Form, Premise, form_of, step_of, table_of
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Bound, Case, Deduced, Lemma, Rounding, Row, Sum

# (column, sign) → the row that bounds sign · column from below, and by what.
_Cited = dict[tuple[int, int], tuple[int, int]]


class BeyondHorizon(Exception):
    """The tree rests on the horizon, which is no bound of the instance."""


def branch_proof(program: Program, root: Case, size: float | None = None) -> Certificate:
    """The proof that no extension is valid, or that none measures less than `size`."""
    if size is None:
        size = inf if program.ceiling is None else program.ceiling + 1
    writer = _Writer(program, size)
    rows, bounds = _root_rows(program, root, size)
    if program.deductions is not None:
        writer.steps, writer.number = program.deductions.steps(bounds, rows)
    for row in rows:
        if not isinstance(row.origin, Deduced):
            writer.establish(row)
    writer.refute(root)
    return {"kind": "branch-proof", "steps": writer.steps}


def _root_rows(program: Program, root: Case, size: float) -> tuple[list[Row], set[tuple[int, int]]]:
    """The cited rows that hold at the root, oldest first, and each cited (column, sign)."""
    cases, waiting, seen = [root], set[Row](), set[Row]()
    bounds = set[tuple[int, int]]()

    def cite_bounds(terms: Iterable[tuple[int, int]]) -> None:
        keys = {(column, -1 if c > 0 else 1) for column, c in terms if c}
        waiting.update(program.merged_bounds[key] for key in keys & program.merged_bounds.keys())
        bounds.update(keys)

    while cases or waiting:
        if cases:
            case = cases.pop()
            if case.closing is not None and case.needs >= size:
                waiting.update(case.closing.rows)
                if program.merged_forms or program.deductions is not None:
                    cite_bounds(enumerate(case.closing.total(program.width)[0].tolist()))
            elif case.split is not None:
                cases += case.split[1::2]
            else:
                raise AssertionError("the proof has an open case")
        elif (row := waiting.pop()) not in seen:
            seen.add(row)
            if isinstance(row.origin, Rounding):
                waiting.add(row.origin.source)
                cite_bounds(_moved(row, row.origin).items())
            elif isinstance(row.origin, Lemma):
                cases.append(row.origin.refutation)
    at_root = [row for row in seen if row.origin is not None and row.is_lasting]
    return sorted(at_root, key=lambda row: row.serial), bounds


def _moved(row: Row, rounding: Rounding) -> dict[int, int]:
    kept = set(row.columns.tolist())
    return {column: c for column, c in rounding.source.terms() if column not in kept}


class _Writer:
    def __init__(self, program: Program, size: float) -> None:
        self.program, self.size = program, size
        self.steps: list[Step] = []
        self.number: dict[Row, int] = {}
        # The checker's copy of a derived row, and how many times that ours is.
        self.copies: dict[Row, Form] = {}
        self.scales: dict[Row, int] = {}
        # The checker keeps bounds on counts only, so those on merged columns must be cited.
        self.cited: _Cited = {}
        self.watched = sorted({*program.merged_forms, *program.unbounded})

    def establish(self, row: Row) -> None:
        origin = row.origin
        if isinstance(origin, Rounding):
            if not origin.source.is_lasting:
                self.establish(origin.source)
            self.steps.append(self._derivation(row, origin))
        elif isinstance(origin, Lemma):
            outer_bounds = self.cited
            self._assume(origin.denial)
            self.refute(origin.refutation)
            self.cited = outer_bounds
        elif isinstance(origin, Premise):
            self.steps.append(step_of(origin, self.program.problem))
        self._note(row)

    def refute(self, root: Case) -> None:
        pending: list[tuple[Row | Bound, Case, _Cited]] = []
        case = root
        while True:
            while case.closing is None or case.needs < self.size:
                assert case.split is not None
                assumed, first, otherwise, second = case.split
                pending.append((otherwise, second, self.cited))
                self._assume(assumed)
                case = first
            self._close(case.closing)
            if not pending:
                return
            otherwise, case, self.cited = pending.pop()
            self._note(otherwise)

    def _assume(self, side: Row | Bound) -> None:
        terms = [(side.column, side.sign)] if isinstance(side, Bound) else side.terms()
        form = self.program.table((column, -c) for column, c in terms)
        self.steps.append({"rule": "split", "form": form, "at": -int(side.rhs)})
        self._note(side)

    def _note(self, row: Row | Bound) -> None:
        """The latest step has established this row."""
        number = len(self.steps) - 1
        if isinstance(row, Row):
            self.number[row] = number
            if len(row.columns) != 1 or row.peak != 1 or not row.is_lasting:
                return
            scale = self.scales.get(row, 1)
            row = Bound(int(row.columns[0]), int(row.coefficients[0]), row.rhs)
            number = number if scale == 1 else self._multiple(number, scale, row)
        if self.watched and row.column in self.watched:
            key = (row.column, row.sign)
            if key not in self.cited or row.rhs > self.cited[key][1]:
                self.cited = self.cited | {key: (number, row.rhs)}

    def _multiple(self, number: int, scale: int, bound: Bound) -> int:
        """Restates a bound that the checker has divided further than we have."""
        form = self.program.table([(bound.column, bound.sign)])
        self.steps.append({"rule": "split", "form": form, "at": bound.rhs - 1})
        self.steps.append({"rule": "close", "rows": [[number, scale], [len(self.steps) - 1, 1]]})
        return len(self.steps) - 1

    def _cite(self, row: Row, times: int) -> list[int]:
        return [self.number[row], int(times) * self.scales.get(row, 1)]

    def _close(self, closing: Sum) -> None:
        for row in closing.rows:
            if not row.is_lasting:
                self.establish(row)
        cited = [self._cite(row, times) for row, times in zip(*closing, strict=True)]
        if self.watched:
            total = closing.total(self.program.width)[0][self.watched].tolist()
            cited += self._cancel(dict(zip(self.watched, total, strict=True)))
        self.steps.append({"rule": "close", "rows": cited})

    def _cancel(self, terms: dict[int, int]) -> list[list[int]]:
        """The bounds that stand in for the merged columns among `terms`."""
        program = self.program
        if any(
            c > 0 and j in program.unbounded and (j, -1) not in self.cited for j, c in terms.items()
        ):
            raise BeyondHorizon
        return [
            [self.cited[column, -1 if c > 0 else 1][0], abs(int(c))]
            for column, c in terms.items()
            if c and column in program.merged_forms
        ]

    def _derivation(self, row: Row, rounding: Rounding) -> Step:
        source, divisor = rounding.source, rounding.divisor
        moved = _moved(row, rounding)
        cited = [self._cite(source, 1), *self._cancel(moved)]
        counts = self.program.lifted(
            (j, c) for j, c in moved.items() if j not in self.program.merged_forms
        )
        # What the checker's copy says of the counts that have no column stays, if it is divisible.
        scale, ours = self.scales.get(source, 1), self.program.lifted(source.terms())
        kept = {key: divisor * c for key, c in self.program.lifted(row.terms()).items()}
        for key, c in self._copy(source).items():
            if (rest := scale * c - ours.get(key, 0)) % divisor:
                counts[key] = counts.get(key, 0) + rest
            elif rest:
                kept[key] = kept.get(key, 0) + rest
        common = gcd(*kept.values()) or divisor
        self.copies[row] = {key: c // common for key, c in kept.items()}
        self.scales[row] = common // divisor
        step: Step = {"rule": "derive", "rows": cited}
        for name, sign in (("lower", -1), ("upper", 1)):
            multipliers = {key: sign * c for key, c in counts.items() if sign * c > 0}
            if table := table_of(multipliers, self.program.problem):
                step[name] = table
        return step

    def _copy(self, row: Row) -> Form:
        if row not in self.copies:
            if not isinstance(row.origin, Premise):
                return self.program.lifted(row.terms())
            self.copies[row] = form_of(row.origin, self.program.problem)
        return self.copies[row]
