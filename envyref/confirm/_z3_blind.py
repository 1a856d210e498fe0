"""Has Z3 solve an instance from the definitions, with no evidence to go on."""

from itertools import chain

from envyref.confirm._z3_session import Session, batches
from envyref.exports._formulas import fair, numeral, unknowns, within_rules
from envyref.statement._statement import Statement


def solvable(session: Session, program: Statement) -> bool:
    variables, name = range(program.size), program.variable_name
    for batch in batches(f"(declare-const {name(j)} Int)" for j in variables):
        session.read(batch)
    counts = unknowns(program)
    formulas = chain(
        (f"(>= {name(j)} 0)" for j in variables),
        # The upper bounds follow from the rules, but Z3 is far quicker when it is told them.
        (f"(<= {name(j)} {numeral(-row.least)})" for j in variables if (row := program.upper(j))),
        (formula for _, formula in chain(fair(program, counts), within_rules(program, counts))),
    )
    solver = session.solver()
    for batch in batches(f"(assert {formula})" for formula in formulas):
        solver.add(session.read(batch))
    return session.satisfiable(solver)
