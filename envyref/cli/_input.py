"""The argument and options of every command that reads an instance."""

import functools
from collections.abc import Callable
from dataclasses import dataclass, field, fields
from typing import Any

import click

from envyref.basics._errors import InputError
from envyref.cli._outputs import is_file_path
from envyref.cli._streams import warn
from envyref.formats._json import as_natural
from envyref.formats._reading import Reading, open_source, split_sheet
from envyref.formats._rule_flags import RuleFlags
from envyref.instance import Instance
from envyref.load import named_lines, rated_words, read_instance

_PARAMETERS = (
    click.argument("instance_path", metavar="INSTANCE"),
    click.option("--budget", metavar="K", help="Add at most K goods. Never lifts the file's own."),
    click.option("--fairness", metavar="EF|EF1|EFX|EFX0|none", help="The notion of fairness."),
    click.option("--tolerance", metavar="T", help="Put up with envy of at most T."),
    click.option("--one-each", is_flag=True, help="Give nobody a second copy, except of money."),
    click.option("--max-items", metavar="N", help="Bring nobody above N items, money aside."),
    click.option("--min-items", metavar="N", help="Bring everybody to N items, money aside."),
    click.option("--hand-out", is_flag=True, help="Give out the whole finite pool."),
    click.option(
        "--can-pay",
        metavar="NAME=AMOUNT|any",
        multiple=True,
        help="Let this person, or everybody, pay the others. May be repeated.",
    ),
    click.option(
        "--allocation", metavar="FILE|none", help="Who holds what, beside a survey table."
    ),
    click.option(
        "--pool",
        metavar="FILE|N|unlimited",
        help="The further copies of each item, beside a survey table.",
    ),
    click.option("--capacity", metavar="FILE|N", help="Like --pool, but counting the held copies."),
    click.option("--entitlements", metavar="FILE", help="A table of entitlements and most items."),
    click.option("--sheet", metavar="NAME", help="The workbook's sheet with the values."),
    click.option(
        "--decimal",
        type=click.Choice(["point", "comma"]),
        help="The decimal mark in tables. Settles 1,000.",
    ),
    click.option("--encoding", metavar="NAME", help="The code page of CSV files, such as cp1251."),
    click.option(
        "--ignore",
        metavar="PATTERN",
        multiple=True,
        help='Leave out these columns or rows: a name, "Q1_*" or "row 7". May be repeated.',
    ),
    click.option("--items", metavar="PATTERN", multiple=True, help="Read only these items."),
    click.option("--people", metavar="COLUMN", multiple=True, help="The column of people's names."),
    click.option("--number-people", is_flag=True, help="Call a survey's people 1, 2, 3."),
    click.option(
        "--column",
        "columns",
        metavar="KIND=HEADING",
        multiple=True,
        help='Say what a column is, as in "held by=Heir". May be repeated.',
    ),
    click.option(
        "--row",
        "rows",
        metavar="KIND=NAME",
        multiple=True,
        help='Say what a row is, as in "debt=Mortgage". May be repeated.',
    ),
    click.option(
        "--keep",
        metavar="PATTERN",
        multiple=True,
        help="Read these columns or rows as ordinary people or items. May be repeated.",
    ),
    click.option(
        "--unit", metavar="AMOUNT", help="What a value of 1 is worth in money, such as 1000."
    ),
    click.option(
        "--values",
        metavar="WORD=N,...",
        multiple=True,
        help='What ratings in words are worth, as in "yes=2,maybe=1,N/A=0".',
    ),
)


@dataclass(frozen=True)
class Question:
    """An instance as the command line gave it."""

    instance: Instance  # with --budget applied
    path: str
    # A table, or rewritten by a flag: what is certified is `instance.to_json()`, not the file.
    converted: bool
    reading: Reading = field(default_factory=Reading)
    # Every file that the instance was read from, with the allocation's and the pool's.
    inputs: tuple[str, ...] = ()
    from_table: bool = False
    warnings: list[str] = field(default_factory=list)  # already printed; for the report

    @property
    def left_out(self) -> tuple[str, ...]:
        """What the tables have and the instance has not, in short printable phrases."""
        return self.reading.left_out_in_words()

    @property
    def roles(self) -> tuple[str, ...]:
        """How the tables were read, and what --values replaced, as printable sentences."""
        return tuple(self.reading.roles)

    @property
    def needs_copy(self) -> bool:
        """Whether `envycheck` cannot read it at `path`: it is converted, or came by a pipe."""
        return self.converted or not is_file_path(self.path)


def reads_instance(command: Callable[..., None]) -> Callable[..., None]:
    """Add INSTANCE and its options, and pass the command `question` in their place."""

    @functools.wraps(command)
    def wrapper(instance_path: str, budget: str | None, **given: Any) -> None:
        limit = None if budget is None else as_natural(budget, "--budget")
        beside = _take(given, "allocation", "pool", "capacity", "entitlements")
        paths = (instance_path, *beside.values())
        inputs = tuple(split_sheet(path)[0] for path in paths if path is not None)
        _check_standard_input(inputs)
        warnings: list[str] = []

        def note(text: str) -> None:
            if text not in warnings:
                warnings.append(text)
                warn(text)

        reading = Reading(
            **_take(given, "decimal", "encoding", "ignore", "items", "people", "number_people"),
            **_take(given, "keep", "unit"),
            columns=named_lines(given.pop("columns"), "--column"),
            rows=named_lines(given.pop("rows"), "--row"),
            values=rated_words(given.pop("values")),
            flags=RuleFlags(**_take(given, *(flag.name for flag in fields(RuleFlags)))),
            note=note,
        )
        instance, converted, from_table = read_instance(
            instance_path, reading, sheet=given.pop("sheet"), **beside
        )
        question = Question(
            instance.with_budget(limit), inputs[0], converted, reading, inputs, from_table, warnings
        )
        command(question=question, **given)

    decorated: Callable[..., None] = wrapper
    for parameter in reversed(_PARAMETERS):
        decorated = parameter(decorated)
    return decorated


def _take(given: dict[str, Any], *names: str) -> dict[str, Any]:
    return {name: given.pop(name) for name in names}


def read_answer(path: str, question: Question) -> tuple[bytes, bool]:
    """A JSON answer's own bytes and False, or a table of an extension as JSON and True."""
    _check_standard_input((*question.inputs, split_sheet(path)[0]))
    source = open_source(path)
    if source.is_json:
        return source.data, False

    from envyref.spreadsheets._tables import read_answer_table

    return read_answer_table(source, question.reading, question.instance), True


def _check_standard_input(paths: tuple[str, ...]) -> None:
    if paths.count("-") > 1:
        raise InputError("only one file can come from standard input")
