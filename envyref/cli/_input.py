"""The argument and options of every command that reads an instance."""

import functools
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import click

from envyref._errors import InputError
from envyref.formats._json import INSTANCE_DIGITS, as_integer
from envyref.formats._load import load_instance
from envyref.formats._reading import Reading, open_source
from envyref.instance import Instance


@dataclass(frozen=True)
class Question:
    """An instance as the command line gave it."""

    instance: Instance  # with --budget applied
    path: str
    # The file is not JSON, so what is certified is `instance.to_json()` and not the file.
    converted: bool
    reading: Reading = field(default_factory=Reading)


def reads_instance(command: Callable[..., None]) -> Callable[..., None]:
    """Add INSTANCE and its options, and pass the command `question` in their place."""

    @click.argument("instance_path", metavar="INSTANCE")
    @click.option("--budget", metavar="K", help="Add at most K goods. Never lifts the file's own.")
    @functools.wraps(command)
    def wrapper(instance_path: str, budget: str | None, **rest: Any) -> None:
        limit = None if budget is None else as_integer(budget, "--budget", INSTANCE_DIGITS)
        if limit is not None and limit < 0:
            raise InputError("--budget: cannot be negative")
        instance = load_instance(instance_path).with_budget(limit)
        command(question=Question(instance, instance_path, converted=False), **rest)

    return wrapper


def read_answer(path: str, question: Question) -> tuple[bytes, bool]:
    """A JSON answer's own bytes and False, or a table of an extension as JSON and True."""
    source = open_source(path)
    if source.is_json:
        return source.data, False

    from envyref.formats._answer_table import read_answer_table

    return read_answer_table(source, question.reading, question.instance), True
