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
    everyone, entries = range(len(program.agents)), 0
    for a in everyone:
        values = program.tastes(a).values()
        caps = len(set(values)) if as_rows_in and program.rules.fairness == "EF1" else 0
        entries += (len(everyone) - 1) * (1 + caps) * (1 + 2 * len(values))
        entries += sum(1 + len(room.goods) for room in program.rooms(a, range(len(program.goods))))
        if entries > MOST_ENTRIES:
            raise InputError(
                "the integer program is beyond the limit of "
                f"{MOST_ENTRIES:,} rows and coefficients for a written one"
            )
    return program


def as_file(lines: Iterator[str]) -> bytes:
    out = BytesIO()
    out.writelines(f"{line}\n".encode() for line in lines)
    return out.getvalue()
