"""Writes a proof tree as the flat steps of a `branch-proof`, leaving out what it does not use."""

from collections.abc import Iterable
from math import inf

from envyref.answer import Step
from envyref.search.prove._program import Form, Program
from envyref.search.prove._rows import Bound, Case, Lemma, Premise, Rounding, Row, Sum


def proof_steps(program: Program, root: Case, size: float | None = None) -> list[Step]:
    """The proof that no extension is valid, or that none has fewer than `size` goods."""
    if size is None:
        size = inf if program.budget is None else program.budget + 1
    writer = _Writer(program, size)
    for row in _root_rows(root, size, program.surplus_bounds.values()):
        writer.establish(row)
    writer.refute(root)
    return writer.steps


def _root_rows(root: Case, size: float, always: Iterable[Row]) -> list[Row]:
    """The rows that are cited and hold at the root, in the order in which they were made."""
    cases, waiting, seen = [root], set(always), set[Row]()
    while cases or waiting:
        if cases:
            case = cases.pop()
            if case.closing is not None and case.needs >= size:
                waiting.update(case.closing.rows)
            elif case.split is not None:
                cases += case.split[1::2]
            else:
                raise AssertionError("the proof has an open case")
        elif (row := waiting.pop()) not in seen:
            seen.add(row)
            if isinstance(row.origin, Rounding):
                waiting.add(row.origin.source)
            elif isinstance(row.origin, Lemma):
                cases.append(row.origin.refutation)
    at_root = [row for row in seen if row.origin is not None and row.is_lasting]
    return sorted(at_root, key=lambda row: row.serial)


class _Writer:
    def __init__(self, program: Program, size: float) -> None:
        self.program, self.size = program, size
        self.steps: list[Step] = []
        self.number: dict[Row, int] = {}
        # The checker keeps bounds on counts only, so those on merged columns must be cited.
        self.surplus_bounds: dict[tuple[int, int], tuple[int, int]] = {}
        goods = [*program.goods, -1]
        self.forms: list[Form] = [
            program.surplus_forms.get(column) or {(a, goods[slot]): 1}
            for column, (a, slot) in enumerate(
                zip(program.owner.tolist(), program.slot.tolist(), strict=True)
            )
        ]

    def establish(self, row: Row) -> None:
        origin, problem = row.origin, self.program.problem
        if isinstance(origin, Rounding):
            self.steps.append(self._derivation(row, origin))
        elif isinstance(origin, Lemma):
            outer_bounds = self.surplus_bounds
            self._assume(origin.denial)
            self.refute(origin.refutation)
            self.surplus_bounds = outer_bounds
        elif isinstance(origin, Premise):
            step: Step = {"rule": origin.rule}
            if origin.rule == "envy":
                step["agents"] = [problem.agents[a] for a in origin.subjects]
            elif origin.rule == "supply":
                step["good"] = problem.goods[origin.subjects[0]]
            self.steps.append(step)
        self._note(row)

    def refute(self, root: Case) -> None:
        pending: list[tuple[Row | Bound, Case, dict[tuple[int, int], tuple[int, int]]]] = []
        case = root
        while True:
            while case.closing is None or case.needs < self.size:
                assert case.split is not None
                assumed, first, otherwise, second = case.split
                pending.append((otherwise, second, self.surplus_bounds))
                self._assume(assumed)
                case = first
            self._close(case.closing)
            if not pending:
                return
            otherwise, case, self.surplus_bounds = pending.pop()
            self._note(otherwise)

    def _assume(self, side: Row | Bound) -> None:
        terms = [(side.column, side.sign)] if isinstance(side, Bound) else side.terms()
        form = self._table(self._lifted((column, -c) for column, c in terms))
        self.steps.append({"rule": "split", "form": form, "at": -int(side.rhs)})
        self._note(side)

    def _note(self, row: Row | Bound) -> None:
        """The latest step has established this row."""
        number = len(self.steps) - 1
        if isinstance(row, Row):
            self.number[row] = number
            if len(row.columns) != 1 or row.peak != 1 or not row.is_lasting:
                return
            row = Bound(int(row.columns[0]), int(row.coefficients[0]), row.rhs)
        if row.column in self.program.surplus_forms:
            key = (row.column, row.sign)
            if key not in self.surplus_bounds or row.rhs > self.surplus_bounds[key][1]:
                self.surplus_bounds = self.surplus_bounds | {key: (number, row.rhs)}

    def _close(self, closing: Sum) -> None:
        for row in closing.rows:
            if not row.is_lasting:
                self.establish(row)
        cited = [[self.number[row], int(times)] for row, times in zip(*closing, strict=True)]
        if self.program.surplus_forms:
            cited += self._cancel_surpluses(closing.total(self.program.width)[0].tolist())
        self.steps.append({"rule": "close", "rows": cited})

    def _cancel_surpluses(self, coefficients: list[int]) -> list[list[int]]:
        return [
            [self.surplus_bounds[column, -1 if c > 0 else 1][0], abs(int(c))]
            for column in self.program.surplus_forms
            if (c := coefficients[column])
        ]

    def _derivation(self, row: Row, rounding: Rounding) -> Step:
        moved = [0] * self.program.width
        for column, c in rounding.source.terms():
            moved[column] = c
        for column in row.columns.tolist():
            moved[column] = 0
        counts = self._lifted(
            (j, c) for j, c in enumerate(moved) if c and j not in self.program.surplus_forms
        )
        useless = self._useless_terms(rounding.source)
        counts |= {key: c for key, c in useless.items() if c % rounding.divisor}
        cited = [[self.number[rounding.source], 1], *self._cancel_surpluses(moved)]
        step: Step = {"rule": "derive", "rows": cited}
        for name, sign in (("lower", -1), ("upper", 1)):
            if table := self._table({key: sign * c for key, c in counts.items() if sign * c > 0}):
                step[name] = table
        return step

    def _useless_terms(self, row: Row) -> Form:
        """What the checker's copy of the row says about the counts that have no column."""
        program, origin = self.program, row.origin
        if isinstance(origin, Rounding):
            terms = self._useless_terms(origin.source).items()
            return {key: c // origin.divisor for key, c in terms if c % origin.divisor == 0}
        if not isinstance(origin, Premise):
            return {}
        values = program.problem.values
        if origin.rule == "envy":
            a, b = origin.subjects
            return {(b, g): -int(values[a, g]) for g in program.goods if not values[b, g]}
        goods = origin.subjects or program.goods
        return {(a, g): -1 for a in range(len(values)) for g in goods if not values[a, g]}

    def _lifted(self, terms: Iterable[tuple[int, int]]) -> Form:
        form: Form = {}
        for column, factor in terms:
            for key, c in self.forms[column].items():
                form[key] = form.get(key, 0) + factor * c
        return form

    def _table(self, form: Form) -> dict[str, dict[str, int]]:
        problem = self.program.problem
        table: dict[str, dict[str, int]] = {}
        for (a, good), c in form.items():
            if c:
                table.setdefault(problem.agents[a], {})[problem.goods[good]] = int(c)
        return table
