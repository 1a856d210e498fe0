"""What every written program shares: what is refused, and how its lines become a file."""

from collections.abc import Iterator
from io import BytesIO

from envyref.basics._errors import InputError
from envyref.instance import Instance
from envyref.statement._statement import Statement

# Rows and coefficients in a written program, which is then a file of a gigabyte or two.
MOST_ENTRIES = 100_000_000


def writable(instance: Instance, as_rows_in: str | None = None) -> Statement:
    """The program under the budget in force. One that would fill the memory is refused at once.

    `as_rows_in` names the format, if that holds only linear rows.
    """
    program = Statement(instance, instance.budget)
    if as_rows_in and not program.is_linear:
        raise InputError(
            f"fairness: {program.rules.fairness} cannot be written as linear rows, which are all "
            f"that {as_rows_in} holds; SMT-LIB holds the instance (envyref convert -o FILE.smt2)"
        )
    entries = 0
    for count in _entries(program, with_caps=bool(as_rows_in) and program.rules.fairness == "EF1"):
        entries += count
        if entries > MOST_ENTRIES:
            raise InputError(
                "the integer program is beyond the limit of "
                f"{MOST_ENTRIES:,} rows and coefficients for a written one"
            )
    return program


def _entries(program: Statement, with_caps: bool) -> Iterator[int]:
    """The rows and coefficients that can outnumber the variables by far, a few at a time."""
    others = 0 if program.rules.fairness == "none" else len(program.agents) - 1
    for a in range(len(program.agents)):
        values = program.tastes(a).values()
        rows_a_pair = 1 + len(set(values)) if with_caps else 1
        yield others * rows_a_pair * (1 + 2 * len(values))
    for bound in program.limits.all():
        yield 1 + len(bound.agents) * len(bound.goods)


def as_file(lines: Iterator[str]) -> bytes:
    out = BytesIO()
    out.writelines(f"{line}\n".encode() for line in lines)
    return out.getvalue()
