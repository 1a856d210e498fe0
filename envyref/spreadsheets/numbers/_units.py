"""Checks that one person's values are all in one unit."""

from collections.abc import Hashable

from envyref.basics._text import quoted
from envyref.spreadsheets.table._grid import Grid, Stored


class Units:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._first: dict[Hashable, tuple[str, int, int]] = {}

    @property
    def all(self) -> set[str]:
        return {unit for unit, _, _ in self._first.values() if unit}

    def add(self, person: Hashable, unit: str, row: int, column: int) -> None:
        """A bare number goes with any currency, but not with percentages."""
        first, *place = self._first.setdefault(person, (unit, row, column))
        if unit == first:
            return
        if "%" in (unit, first) or (unit and first):
            other = f"{self._shown(*place)} in {self._grid.address(*place)}"
            both = f"{self._shown(row, column)} and {other} are one person's values in two units"
            raise self._grid.error(row, column, f"{both}; write them in one")
        if unit:
            self._first[person] = (unit, row, column)

    def _shown(self, row: int, column: int) -> str:
        cell = self._grid.cell(row, column)
        formatted = isinstance(cell, Stored) and cell.unit
        return quoted(cell) + f" (formatted as {formatted})" * bool(formatted)
