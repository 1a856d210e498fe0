"""What `generate`, `corpus` and `audit` share: options and notes."""

import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import click

from envyref.basics._text import printable
from envyref.cli._streams import warn

_MOST_SECONDS = 10**8  # the system's timers refuse much more


class Seconds(click.ParamType):  # type: ignore[type-arg]
    name = "seconds"

    def convert(
        self, value: Any, param: click.Parameter | None, ctx: click.Context | None
    ) -> float:
        seconds: float = click.FLOAT.convert(value, param, ctx)
        if not 0 < seconds <= _MOST_SECONDS:
            self.fail("must be a positive number of seconds", param, ctx)
        return seconds


def spreads_work(command: Callable[..., None]) -> Callable[..., None]:
    jobs = click.option(
        "-j", "--jobs", type=click.IntRange(1, 1024), default=1, metavar="N", help="Use N cores."
    )
    scheduler = click.option("--scheduler", metavar="ADDRESS", help="Use this Dask cluster.")
    return jobs(scheduler(command))


def scope_options(command: Callable[..., None]) -> Callable[..., None]:
    for name in ("goods", "agents"):
        text = f"Only cases with at most N {name}."
        option = click.option(f"--max-{name}", type=click.IntRange(min=1), metavar="N", help=text)
        command = option(command)
    text = "Cases with rules as well: all, or those with only these rules, such as limits,EF1."
    return click.option("--rules", metavar="WHICH", help=text)(command)


@contextmanager
def plain_warnings() -> Iterator[None]:
    """Show the readers' notes as sentences, without Python's file and line."""

    def show(message: Warning | str, *place: object) -> None:
        warn(printable(str(message)))

    with warnings.catch_warnings():
        warnings.showwarning = show  # type: ignore[assignment]
        yield
