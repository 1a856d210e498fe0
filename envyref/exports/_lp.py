"""The instance's integer program in the LP format of CPLEX, which most solvers read."""

from collections.abc import Iterable, Iterator
from itertools import chain

from envyref.basics._text import decimal_text, digits
from envyref.exports._legend import legend
from envyref.exports._writing import as_file, writable
from envyref.instance import Instance
from envyref.statement._statement import Row, Statement

_WIDTH = 100


def write_lp(instance: Instance) -> bytes:
    """A program whose solutions are the valid extensions, with their size or cost to minimise."""
    return as_file(_lines(writable(instance, as_rows_in="LP")))


def _lines(program: Statement) -> Iterator[str]:
    # The format has no empty sum, so an empty pool gets one variable that is fixed at 0.
    names = [program.variable_name(j) for j in range(program.size)] or ["nothing"]
    yield from (f"\\ {line}" for line in legend(program))
    yield "Minimize"
    costs = [decimal_text(price, program.cost_decimals) for price in program.prices]
    factors = ["+" if cost == "1" else f"+ {cost}" for cost in costs] or ["+"]
    terms = (f"{factors[j % len(factors)]} {name}" for j, name in enumerate(names))
    yield from _wrapped([f"{program.measure}:", *terms])
    yield "Subject To"
    rows = program.rows()
    for row in chain([next(rows, Row("always", {}, 0))], rows):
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
