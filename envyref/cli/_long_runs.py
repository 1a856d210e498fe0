"""What `generate`, `corpus` and `audit` share: options, notes and plain tables."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import click

from envyref._text import printable


class Seconds(click.ParamType):  # type: ignore[type-arg]
    name = "seconds"

    def convert(
        self, value: Any, param: click.Parameter | None, ctx: click.Context | None
    ) -> float:
        seconds: float = click.FLOAT.convert(value, param, ctx)
        if not 0 < seconds <= 10**8:
            self.fail("must be a positive number of seconds", param, ctx)
        return seconds


def spreads_work(command: Callable[..., None]) -> Callable[..., None]:
    jobs = click.option(
        "-j", "--jobs", type=click.IntRange(1, 1024), default=1, metavar="N", help="Use N cores."
    )
    scheduler = click.option("--scheduler", metavar="ADDRESS", help="Use this Dask cluster.")
    return jobs(scheduler(command))


def print_table(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> None:
    """One line for each row, so that `grep` works. `right` lists the columns of numbers."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for i, row in enumerate(cells):
        padded = (
            cell.rjust(width) if column in right else cell.ljust(width)
            for column, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        click.secho("  ".join(padded).rstrip(), bold=i == 0 or None)


@contextmanager
def plain_warnings() -> Iterator[None]:
    """Show the readers' notes as sentences, without Python's file and line."""

    def show(message: Warning | str, *place: object) -> None:
        click.echo(f"envyref: {printable(str(message))}", err=True)

    with warnings.catch_warnings():
        warnings.showwarning = show  # type: ignore[assignment]
        yield
