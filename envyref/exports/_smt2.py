"""The instance's integer program in SMT-LIB 2."""

from collections.abc import Iterator, Sequence

from envyref._text import digits
from envyref.exports._legend import legend
from envyref.instance import Instance
from envyref.statement._statement import Row, Statement, write_program


def write_smt2(instance: Instance) -> bytes:
    """A script that answers `sat` exactly when a valid extension exists."""
    return write_program(instance, _lines)


def _lines(program: Statement) -> Iterator[str]:
    names = [program.variable_name(j) for j in range(program.size)]
    yield from (f"; {line}" for line in legend(program))
    yield "(set-logic QF_LIA)"
    yield from (f"(declare-const {name} Int)" for name in names)
    yield from (f"(assert (>= {name} 0))" for name in names)
    yield from (f"(assert {inequality(row, names)}) ; {row.name}" for row in program.rows())
    yield "(check-sat)"


def numeral(number: int) -> str:
    return digits(number) if number >= 0 else f"(- {digits(-number)})"


def total(terms: Sequence[str]) -> str:
    """The standard's `+` takes two or more terms."""
    return f"(+ {' '.join(terms)})" if len(terms) > 1 else terms[0] if terms else "0"


def inequality(row: Row, names: Sequence[str]) -> str:
    terms = [f"(* {numeral(c)} {names[j]})" for j, c in row.terms.items()]
    return f"(>= {total(terms)} {numeral(row.least)})"
