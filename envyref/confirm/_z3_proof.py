"""Has Z3 follow a refutation: it checks every leaf and every derived row.

A row is given to Z3 as its slack, a term that is not negative where the row holds. A sum of slacks
with positive multipliers is then not negative either, and Z3 must find that impossible. So the
multipliers only say where to look: with wrong ones Z3 finds the sum satisfiable.
"""

from collections.abc import Sequence

from envyref.confirm._z3_session import Session
from envyref.exports._formulas import numeral, total
from envyref.statement._inferences import (
    Assumed,
    Derived,
    Step,
    Sum,
    inferences,
    negation,
)
from envyref.statement._statement import Row, Statement

# Terms in one question to Z3. It simplifies a row once a question, and keeps all it has made.
_BATCH = 30_000


def refutation_holds(session: Session, program: Statement, steps: Sequence[Step]) -> bool:
    questions = _Questions(session)
    for inference in inferences(program, steps):
        session.check_time()
        if isinstance(inference, Assumed):
            continue
        premises = inference.premises
        if isinstance(inference, Derived):
            denial = negation(inference.row, f"not_{inference.row.name}")
            premises = [*premises, (denial, inference.divisor)]
        questions.add(premises)
        if questions.pending >= _BATCH and not questions.all_impossible():
            return False
    return questions.all_impossible()


class _Questions:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._declared: set[int] = set()
        self._defined: set[str] = set()
        self._definitions: list[str] = []
        self._sums: list[str] = []
        self.pending = 0

    def add(self, premises: Sum) -> None:
        for row, _ in premises:
            self.pending += len(row.terms)
            if row.name not in self._defined:
                self._define(row)
        terms = [f"(* {numeral(multiplier)} {row.name})" for row, multiplier in premises]
        self._sums.append(f"(>= {total(terms)} 0)")
        self.pending += 1

    def all_impossible(self) -> bool:
        text = f"{''.join(self._definitions)}(assert (or false {' '.join(self._sums)}))"
        self._definitions, self._sums, self.pending = [], [], 0
        (formula,) = self._session.read(text)
        return self._session.impossible(formula)

    def _define(self, row: Row) -> None:
        fresh = [j for j in row.terms if j not in self._declared]
        self._declared.update(fresh)
        self._definitions += [f"(declare-const x{j} Int)" for j in fresh]
        terms = [f"(* {numeral(c)} x{j})" for j, c in row.terms.items()]
        slack = total([*terms, numeral(-row.least)])
        self._definitions.append(f"(define-fun {row.name} () Int {slack})")
        self._defined.add(row.name)
