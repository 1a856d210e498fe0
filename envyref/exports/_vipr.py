"""A refutation, or a proved bound on an objective, as a VIPR 1.0 certificate."""

from collections.abc import Iterable, Iterator
from io import BytesIO
from itertools import chain, permutations
from typing import NamedTuple

from envyref.answer import Answer
from envyref.basics._errors import InputError
from envyref.exports._legend import legend
from envyref.exports._vipr_proof import Proof, at_least, put, quotient, sparse
from envyref.exports._writing import writable
from envyref.instance import Instance
from envyref.model._rules import Exact
from envyref.statement._claims import (
    Range,
    greatest_value,
    least_extension,
    least_tolerance,
    refutation,
)
from envyref.statement._statement import Row, Statement


class _Goal(NamedTuple):
    """What is minimised, in steps, and what the answer proves of it."""

    objective: dict[int, int]
    reach: Range | None  # None for a refutation
    # The row that the proof cites for the case that the objective is below its bound.
    case: str
    comment: str | None = None


def write_vipr(instance: Instance, answer: Answer, closest: bool = False) -> bytes:
    """The answer must have passed the checker. All before RTP depends on the instance alone.

    With `closest`, the tolerance is one more variable, and is what is minimised.
    """
    program = writable(instance, as_rows_in="VIPR")
    goal = _least_tolerance(program, answer) if closest else _goal(program, answer)
    reach, out = goal.reach, BytesIO()
    put(out, *(f"% {line}" for line in legend(program)))
    if goal.comment:
        put(out, f"% {goal.comment}")
    names = [program.variable_name(j) for j in range(program.size)]
    rows = program.rows()
    if closest:
        names.append("t")
        rows = chain(_tolerant_rows(program), program.other_rows())
    unit = 10 ** (program.cost_decimals if reach is None else reach.decimals)
    put(out, "VER 1.0", f"VAR {len(names)}", *names)
    put(out, f"INT {len(names)}", " ".join(map(str, range(len(names)))))
    put(out, "OBJ min", sparse(goal.objective, unit))
    proof = Proof(_write_constraints(out, map(program.lower, range(len(names))), rows, len(names)))
    if reach is None or reach.proof is None:
        put(out, "RTP infeas", "SOL 0")
        proof.refute(refutation(program, answer.certificate or {}))
    else:
        point = program.terms(reach.plan.extension)
        if closest:
            point[program.size] = reach.most
        put(out, f"RTP range {quotient(reach.least, unit)} {quotient(reach.most, unit)}")
        put(out, "SOL 1", f"extension {sparse(point)}")
        proof.bound(goal.case, goal.objective, unit, reach.least, reach.proof)
    put(out, f"DER {proof.length}")
    out.write(proof.text.getbuffer())
    return out.getvalue()


def _goal(program: Statement, answer: Answer) -> _Goal:
    least = least_extension(program, answer)
    if least is None or least.proof is not None:
        return _Goal(program.objective(), least, "budget" if program.measure == "size" else "spend")
    best = greatest_value(program, answer)
    if best is None:
        raise InputError(
            "the answer has no proof to export; a yes has one only from solve --minimize or --best"
        )
    loss = {j: -value for j, value in program.added_value().items()}
    comment = "The objective is minus the value that the extension adds to what is held."
    return _Goal(loss, best, "total_value", comment)


def _least_tolerance(program: Statement, answer: Answer) -> _Goal:
    reach = least_tolerance(program, answer)
    if reach is None or reach.proof is None:
        raise InputError("--closest: the answer has no closest plan with a proved bound")
    comment = "t is the tolerance, in steps of the finest decimal place among the values."
    return _Goal({program.size: 1}, reach, "tolerance", comment)


def _tolerant_rows(program: Statement) -> Iterator[Row]:
    """The envy rows, counted in envy steps, with the variable t for the tolerance."""
    strict = program.tolerating(Exact(0))
    for a, b in permutations(range(len(program.agents)), 2):
        scale = program.steps_a_unit(a)
        for row in strict.envy_rows(a, b):
            terms = {j: scale * c for j, c in row.terms.items()} | {program.size: program.shares[b]}
            yield Row(f"tolerant_{row.name}", terms, scale * row.least)


def _write_constraints(
    out: BytesIO, bounds: Iterable[Row], rows: Iterable[Row], size: int
) -> dict[str, int]:
    """Write the CON section, and return each constraint's index."""
    index: dict[str, int] = {}
    text, constraints = BytesIO(), chain(bounds, rows)
    # viprchk refuses a program with no constraint at all.
    for row in chain([next(constraints, Row("always", {}, 0))], constraints):
        index[row.name] = len(index)
        put(text, f"{row.name} {at_least(row)}")
    put(out, f"CON {len(index)} {size}")
    out.write(text.getbuffer())
    return index
