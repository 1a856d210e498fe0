"""The instance's integer program in SMT-LIB 2."""

from collections.abc import Iterator, Sequence

from envyref._text import digits
from envyref.formats._legend import legend
from envyref.formats._program import Program, Row
from envyref.instance import Instance


def write_smt2(instance: Instance) -> bytes:
    """A script that answers `sat` exactly when a valid extension exists."""
    program = Program(instance, instance.budget)
    lines = [
        *(f"; {line}" for line in legend(program)),
        "(set-logic QF_LIA)",
        *(f"(declare-const {program.variable_name(j)} Int)" for j in range(program.size)),
        *(f"(assert (>= {program.variable_name(j)} 0))" for j in range(program.size)),
        *_assertions(program),
        "(check-sat)\n",
    ]
    return "\n".join(lines).encode()


def numeral(number: int) -> str:
    return digits(number) if number >= 0 else f"(- {digits(-number)})"


def total(terms: Sequence[str]) -> str:
    """The standard's `+` takes two or more terms."""
    return f"(+ {' '.join(terms)})" if len(terms) > 1 else terms[0] if terms else "0"


def inequality(program: Program, row: Row) -> str:
    terms = [f"(* {numeral(c)} {program.variable_name(j)})" for j, c in row.terms.items()]
    return f"(>= {total(terms)} {numeral(row.least)})"


def _assertions(program: Program) -> Iterator[str]:
    return (f"(assert {inequality(program, row)}) ; {row.name}" for row in program.rows())
