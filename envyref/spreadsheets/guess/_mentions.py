"""The names that the allocation and the pool use: evidence of how the values are laid out."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from envyref.spreadsheets.cells._escapes import cell_name
from envyref.spreadsheets.cells._names import listed_in
from envyref.spreadsheets.cells._words import Role, role
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.files._text import folded

_MOST_TITLES = 5


@dataclass
class Mentions:
    """Folded names. Nothing is known for sure yet, so they include counts and unknown headings."""

    held: set[str] = field(default_factory=set)  # all that the allocation has
    people: set[str] = field(default_factory=set)  # those of them that stand where people do
    pooled: set[str] = field(default_factory=set)
    surely_people: set[str] = field(default_factory=set)  # by a heading, or by standing first
    headings: set[str] = field(default_factory=set)  # the first row of the allocation
    # For the holders and for the supplies, the option that gives them, or None.
    options: dict[Role, str | None] = field(default_factory=dict)

    def __contains__(self, cell: str) -> bool:
        name = folded(cell_name(cell))
        return name in self.held or name in self.pooled

    def add_allocation(self, grid: Grid) -> None:
        self.held |= names_in(cell for cells in grid.rows for cell in cells)
        rows = grid.top_rows()[:_MOST_TITLES]
        places = ((row, column) for row in rows for column in range(len(grid.rows[row])))
        headed = (c for row, c in places if role(grid.cell(row, c)) in (Role.PERSON, Role.HOLDER))
        column = next(headed, None)
        if rows and role(grid.cell(rows[0], column or 0)) is not Role.ITEM:
            self.people |= names_in(grid.cell(row, column or 0) for row in grid.filled())
            first = names_in([grid.cell(rows[0], 0)])
            self.surely_people = first if column is None else self.people
            self.headings = set() if column is None else names_in(grid.rows[rows[0]])

    def add_json(self, document: dict[str, Any], is_pool: bool) -> None:
        if is_pool:
            self.pooled.update(map(folded, document))
            return
        self.people = self.surely_people = set(map(folded, document))
        for person, bundle in document.items():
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
