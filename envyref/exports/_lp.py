"""The instance's integer program in the LP format of CPLEX, which most solvers read."""

from collections.abc import Iterable, Iterator

from envyref._text import digits
from envyref.exports._legend import legend
from envyref.instance import Instance
from envyref.statement._statement import Row, Statement, write_program

_WIDTH = 100


def write_lp(instance: Instance) -> bytes:
    """A program whose solutions are the valid extensions, and whose objective is their size."""
    return write_program(instance, _lines)


def _lines(program: Statement) -> Iterator[str]:
    # The format has no empty sum, so an empty pool gets one variable that is fixed at 0.
    names = [program.variable_name(j) for j in range(program.size)] or ["nothing"]
    yield from (f"\\ {line}" for line in legend(program))
    yield "Minimize"
    yield from _wrapped(["size:", *(f"+ {name}" for name in names)])
    yield "Subject To"
    for row in program.rows() if program.row_count else [Row("always", {}, 0)]:
        yield from _constraint(row, names)
    if not program.size:
        yield from ("Bounds", " nothing = 0")
    yield "General"
    yield from _wrapped(names)
    yield "End"


def _constraint(row: Row, names: list[str]) -> Iterator[str]:
    terms = [f"{'-' if c < 0 else '+'} {digits(abs(c))} {names[j]}" for j, c in row.terms.items()]
    return _wrapped([f"{row.name}:", *(terms or [f"0 {names[0]}"]), f">= {digits(row.least)}"])


def _wrapped(words: Iterable[str]) -> Iterator[str]:
    line = ""
    for word in words:
        if line and len(line) + len(word) >= _WIDTH:
            yield line
            line = " "
        line += " " + word
    yield line
