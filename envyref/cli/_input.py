"""The argument and options of every command that reads an instance."""

import functools
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import click

from envyref._errors import InputError
from envyref._load import read_instance
from envyref.cli._outputs import is_file_path
from envyref.cli._streams import warn
from envyref.formats._json import as_natural
from envyref.formats._reading import Reading, open_source, split_sheet
from envyref.formats._rule_flags import RuleFlags
from envyref.instance import Instance

_PARAMETERS = (
    click.argument("instance_path", metavar="INSTANCE"),
    click.option("--budget", metavar="K", help="Add at most K goods. Never lifts the file's own."),
    click.option("--fairness", metavar="EF|EF1|EFX|EFX0", help="The notion of fairness."),
    click.option("--tolerance", metavar="T", help="Put up with envy of at most T."),
    click.option("--one-each", is_flag=True, help="Give nobody a second copy, except of money."),
    click.option("--max-items", metavar="N", help="Bring nobody above N items, money aside."),
    click.option("--allocation", metavar="FILE", help="Who holds what, beside a survey table."),
    click.option(
        "--pool",
        metavar="FILE|N|unlimited",
        help="The further copies of each item, beside a survey table.",
    ),
    click.option("--sheet", metavar="NAME", help="The workbook's sheet with the values."),
    click.option(
        "--decimal",
        type=click.Choice(["point", "comma"]),
        help="The decimal mark in tables. Settles 1,000.",
    ),
    click.option("--encoding", metavar="NAME", help="The code page of CSV files, such as cp1251."),
    click.option(
        "--ignore",
        metavar="NAME",
        multiple=True,
        help="Leave out the tables' column or row of this name. May be repeated.",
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
        return tuple(dict.fromkeys(self.reading.left_out))

    @property
    def needs_copy(self) -> bool:
        """Whether `envycheck` cannot read it at `path`: it is converted, or came by a pipe."""
        return self.converted or not is_file_path(self.path)


def reads_instance(command: Callable[..., None]) -> Callable[..., None]:
    """Add INSTANCE and its options, and pass the command `question` in their place."""

    @functools.wraps(command)
    def wrapper(
        instance_path: str,
        budget: str | None,
        allocation: str | None,
        pool: str | None,
        sheet: str | None,
        decimal: str | None,
        encoding: str | None,
        ignore: tuple[str, ...],
        fairness: str | None,
        tolerance: str | None,
        one_each: bool,
        max_items: str | None,
        **rest: Any,
    ) -> None:
        limit = None if budget is None else as_natural(budget, "--budget")
        paths = (instance_path, allocation, pool)
        inputs = tuple(split_sheet(path)[0] for path in paths if path is not None)
        _check_standard_input(inputs)
        warnings: list[str] = []

        def note(text: str) -> None:
            warnings.append(text)
            warn(text)

        reading = Reading(decimal=decimal, encoding=encoding, ignore=ignore, note=note)
        read, from_table = read_instance(instance_path, reading, allocation, pool, sheet)
        instance = RuleFlags(
            fairness=fairness, tolerance=tolerance, one_each=one_each, max_items=max_items
        ).applied_to(read)
        converted = from_table or instance is not read
        question = Question(
            instance.with_budget(limit), inputs[0], converted, reading, inputs, from_table, warnings
        )
        command(question=question, **rest)

    decorated: Callable[..., None] = wrapper
    for parameter in reversed(_PARAMETERS):
        decorated = parameter(decorated)
    return decorated


def read_answer(path: str, question: Question) -> tuple[bytes, bool]:
    """A JSON answer's own bytes and False, or a table of an extension as JSON and True."""
    _check_standard_input((*question.inputs, split_sheet(path)[0]))
    source = open_source(path)
    if source.is_json:
        return source.data, False

    from envyref.spreadsheets._answer_table import read_answer_table

    return read_answer_table(source, question.reading, question.instance), True


def _check_standard_input(paths: tuple[str, ...]) -> None:
    if paths.count("-") > 1:
        raise InputError("only one file can come from standard input")
