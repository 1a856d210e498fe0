"""Plain tables for a terminal."""

import unicodedata
from collections.abc import Sequence

import click


def print_table(rows: Sequence[Sequence[str]], right: Sequence[int] = (), indent: str = "") -> None:
    """One line for each row, so that `grep` works. `right` lists the columns of numbers."""
    columns = [padded(column, c in right) for c, column in enumerate(zip(*rows, strict=True))]
    heading, *lines = (indent + "  ".join(row).rstrip(" ") for row in zip(*columns, strict=True))
    click.secho(heading, bold=True)
    for line in lines:
        click.echo(line)


def padded(column: Sequence[str], to_the_right: bool = False) -> list[str]:
    """The cells, each as wide as the widest."""
    width = max(map(_width, column))
    gaps = (" " * (width - _width(cell)) for cell in column)
    pairs = zip(column, gaps, strict=True)
    return [gap + cell if to_the_right else cell + gap for cell, gap in pairs]


def _width(text: str) -> int:
    """The columns that a terminal gives the text."""
    if text.isascii():
        return len(text)
    visible = [c for c in text if unicodedata.category(c) not in ("Mn", "Me", "Cf")]
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in visible)
