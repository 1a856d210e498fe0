"""Has Z3 solve the whole integer program, with no evidence to go on."""

from itertools import chain, islice

from envyref.confirm._z3_session import Session
from envyref.exports._smt2 import inequality
from envyref.statement._statement import Statement

_BATCH = 200


def declare_variables(session: Session, program: Statement) -> None:
    for start in range(0, program.size, _BATCH):
        names = map(program.variable_name, range(start, min(start + _BATCH, program.size)))
        session.read("".join(f"(declare-const {name} Int)" for name in names))


def solvable(session: Session, program: Statement) -> bool:
    names = [program.variable_name(j) for j in range(program.size)]
    solver = session.solver()
    variables = range(program.size)
    # The upper bounds follow from the rows, but Z3 is far quicker when it is told them.
    uppers = filter(None, map(program.upper, variables))
    rows = chain(map(program.lower, variables), uppers, program.rows())
    while batch := list(islice(rows, _BATCH)):
        solver.add(session.read("".join(f"(assert {inequality(row, names)})" for row in batch)))
    return session.satisfiable(solver)
