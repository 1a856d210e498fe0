"""Plain tables for a terminal."""

import unicodedata
from collections.abc import Sequence

import click


def print_table(rows: Sequence[Sequence[str]], right: Sequence[int] = (), indent: str = "") -> None:
    """One line for each row, so that `grep` works. `right` lists the columns of numbers."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    for i, row in enumerate(rows):
        gaps = [" " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)]
        cells = (gaps[c] + cell if c in right else cell + gaps[c] for c, cell in enumerate(row))
        click.secho(indent + "  ".join(cells).rstrip(" "), bold=i == 0 or None)


def _width(text: str) -> int:
    """The columns that a terminal gives the text."""
    if text.isascii():
        return len(text)
    visible = [c for c in text if unicodedata.category(c) not in ("Mn", "Me", "Cf")]
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in visible)
