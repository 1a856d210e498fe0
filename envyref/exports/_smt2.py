"""The instance in SMT-LIB 2."""

from collections.abc import Iterator
from itertools import chain

from envyref.exports._formulas import fair, unknowns, within_rules
from envyref.exports._legend import legend
from envyref.exports._writing import as_file, writable
from envyref.instance import Instance
from envyref.statement._statement import Statement


def write_smt2(instance: Instance) -> bytes:
    """A script that answers `sat` exactly when a valid extension exists."""
    return as_file(_lines(writable(instance)))


def _lines(program: Statement) -> Iterator[str]:
    counts = unknowns(program)
    names = [name for added in counts for name in added.values()]
    yield from (f"; {line}" for line in legend(program))
    yield "(set-option :produce-models true)"
    yield "(set-logic QF_LIA)"
    yield from (f"(declare-const {name} Int)" for name in names)
    yield from (f"(assert (>= {name} 0))" for name in names)
    for name, formula in chain(fair(program, counts), within_rules(program, counts)):
        yield f"(assert {formula}) ; {name}"
    yield "(check-sat)"
