"""The names that the allocation and the pool use: evidence of how the values are laid out."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from envyref.spreadsheets.table._escapes import cell_name
from envyref.spreadsheets.table._grid import Grid
from envyref.spreadsheets.table._words import Role, folded, role

_BETWEEN_NAMES = re.compile(r"(?i)[;,\r\n|+/&]|\sand\s")
_COUNT = re.compile(r"(?:\s[xX]|\s?[×*])\s?\d+$|\s?\(\d+\)$|^\d+\s?(?:[xX]\s|[×*])")


@dataclass
class Mentions:
    """Folded names. Nothing is known for sure yet, so they include counts and unknown headings."""

    held: set[str] = field(default_factory=set)  # all that the allocation has
    people: set[str] = field(default_factory=set)  # those of them that stand where people do
    pooled: set[str] = field(default_factory=set)

    def __contains__(self, cell: str) -> bool:
        name = folded(cell_name(cell))
        return name in self.held or name in self.pooled

    def add_allocation(self, grid: Grid) -> None:
        self.held |= names_in(cell for cells in grid.rows for cell in cells)
        rows = grid.top_rows()
        column = 0
        for row in rows[:5]:
            roles = list(map(role, grid.rows[row]))
            if found := [roles.index(has) for has in (Role.PERSON, Role.HOLDER) if has in roles]:
                column = found[0]
                break
        if not rows or role(grid.cell(rows[0], column)) is not Role.ITEM:
            self.people |= names_in(grid.cell(row, column) for row in grid.filled())

    def add_json(self, document: dict[str, Any], is_pool: bool) -> None:
        (self.pooled if is_pool else self.people).update(map(folded, document))
        for person, bundle in () if is_pool else document.items():
            items = bundle if isinstance(bundle, list | dict) else [bundle]
            self.held.update(folded(str(name)) for name in (person, *items))


def names_in(cells: Iterable[str]) -> set[str]:
    """Each cell as a name, and as a list of names.

    >>> sorted(names_in(["Ann x2; Bo", "held by"]))
    ['ann', 'ann x2; bo', 'bo']
    """
    names: set[str] = set()
    for cell in set(cells):
        if cell and not role(cell):
            names.update(listed_in(cell), [folded(cell_name(cell))])
    return names


def listed_in(cell: str) -> list[str]:
    parts = (folded(_COUNT.sub("", part.strip())) for part in _BETWEEN_NAMES.split(cell))
    return [part for part in parts if part]
