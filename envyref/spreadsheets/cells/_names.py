"""Finds the people and items that a cell names."""

import difflib
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import TypeVar

import gmpy2

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.spreadsheets.cells._escapes import cell_name, is_spelt_out
from envyref.spreadsheets.cells._hints import option
from envyref.spreadsheets.cells._numerals import is_error
from envyref.spreadsheets.files._grid import Grid, Place
from envyref.spreadsheets.files._text import folded

_T = TypeVar("_T")
# Coarsest first, so that "Smith, Ann; Lee, Bo" is two people.
_SEPARATORS = [
    re.compile(pattern)
    for pattern in (r"[;；\r\n]", r"[,，、]", r"[|+/]", r"(?i)&|(?:^|\s)and\s", r"\s")
]
_WITH_COUNT = [
    re.compile(pattern)
    for pattern in (
        r"(?P<name>.*\S)(?:\s[xX]|\s?[×*:])\s?(?P<count>[0-9]+)",
        r"(?P<name>.*\S)\s?\([xX×]?\s?(?P<count>[0-9]+)\s?[xX×]?\)",
        r"(?P<count>[0-9]+)\s?(?:[xX]\s|[×*]\s?)(?P<name>\S.*)",
    )
]
NOTHING = frozenset({"", "-", "none", "nobody", "no one", "nothing"})
NOTHING |= {"tbd", "tbc", "undecided", "not yet decided", "unassigned", "unallocated", "residue"}
NO_CHOICE = NOTHING | {"0", "n/a", "na", "no preference", "no choice"}
_BETWEEN_NAMES = re.compile(r"(?i)[;,\r\n|+/&]|\sand\s")
_COUNT = re.compile(r"(?:\s[xX]|\s?[×*])\s?\d+$|\s?\(\d+\)$|^\d+\s?(?:[xX]\s|[×*])")


def check_name(grid: Grid, place: Place) -> None:
    """Of a cell that introduces a name."""
    cell = grid.at(*place)
    if is_error(cell.text):
        raise grid.error(*place, cell.fault or f"expected a name, found the error {cell.text}")


def listed_in(cell: str) -> list[str]:
    """The folded names that a cell may list, where no names are known yet."""
    parts = (folded(_COUNT.sub("", part.strip())) for part in _BETWEEN_NAMES.split(cell))
    return [part for part in parts if part]


def choices_in(cell: str) -> list[str]:
    """
    >>> choices_in("Art;Law, part 1;"), choices_in("Art > Law"), choices_in("Art, Law")
    (['Art', 'Law, part 1'], ['Art', 'Law'], ['Art', 'Law'])
    """
    parts = re.split("[;>\n]" if re.search("[;>\n]", cell) else ",", cell)
    return [part.strip() for part in parts if part.strip()]


def name_keys(name: str, cell: str) -> list[tuple[bool, str]]:
    """Two names that share a key are one. A name that was spelt out has only its own spelling."""
    return [(False, name)] if is_spelt_out(cell) else [(False, name), (True, folded(name))]


class Names:
    """Known names, found whatever their letter case and spacing, unless that leaves two."""

    def __init__(self, names: Iterable[str], kind: str) -> None:
        self.kind = kind
        self.all: dict[str, None] = {}
        self.is_open = False  # whether an unknown name is a new one, and no mistake
        self._spellings: defaultdict[str, list[str]] = defaultdict(list)
        for name in names:
            self.add(name)

    def add(self, name: str) -> None:
        if name not in self.all:
            self.all[name] = None
            self._spellings[folded(name)].append(name)

    def _candidates(self, cell: str) -> list[str]:
        name = cell_name(cell)
        if name in self.all:
            return [name] if cell else []
        if is_spelt_out(cell) or not cell:
            return []
        spellings = self._spellings
        return spellings.get(folded(name)) or spellings.get(folded(name.removeprefix("'")), [])

    def __contains__(self, cell: str) -> bool:
        return bool(self._candidates(cell))

    def one(self, cell: str) -> str:
        """The name in a cell. The caller adds the place to an error."""
        if self.is_open and cell and cell not in self:
            self.add(cell_name(cell))
        found = self._candidates(cell)
        if len(found) > 1:
            raise InputError(f"{quoted(cell)} could be {quoted(found[0])} or {quoted(found[1])}")
        if not found:
            raise _Unknown(self, cell)
        return found[0]

    def at(self, grid: Grid, place: Place) -> str:
        return _placed(self.one, grid, place)

    def several_at(self, grid: Grid, place: Place, part: str = "") -> list[tuple[str, int]]:
        """In the whole cell, or in a part of it."""
        return _placed(lambda cell: self.several(part or cell), grid, place)

    def in_json(self, text: str) -> str:
        return text if text in self.all else self.one(text)

    def several(self, cell: str) -> list[tuple[str, int]]:
        """The names in a list, each with its number of copies.

        >>> Names(["Ann", "Lee, Bo"], "person").several("ann x2; Lee, Bo")
        [('Ann', 2), ('Lee, Bo', 1)]
        """
        if cell not in self and folded(cell) in NOTHING:
            return []
        if cell not in self and cell.startswith("[") and cell.endswith("]"):
            # A list as Python or JSON prints it.
            cell = re.sub(r"""(['"])(.*?)\1\s*(,|$)""", r"\2;", cell[1:-1])
        return self._split(cell, 0)

    def _split(self, text: str, level: int) -> list[tuple[str, int]]:
        text = text.strip()
        if not text:
            return []
        if text in self:
            return [(self.one(text), 1)]
        for pattern in _WITH_COUNT:
            match = pattern.fullmatch(text)
            if match and match["name"] in self:
                return [(self.one(match["name"]), int(gmpy2.mpz(match["count"], 10)))]
        if self.is_open and level and not any(part in self for part in text.split(",")):
            return [(self.one(text), 1)]
        if level == len(_SEPARATORS) - 1:
            # With names such as "Ann Lee" about, a space is no sure separator.
            words = text.split()
            if any(" " in name for name in self.all) or not all(word in self for word in words):
                raise _Unknown(self, text)
        parts = _SEPARATORS[level].split(text)
        return [entry for part in parts for entry in self._split(part, level + 1)]

    def includes_any(self, cell: str) -> bool:
        try:
            return bool(self.several(cell))
        except InputError:
            return any(part in self for part in re.split("[;,\n]", cell))

    def nearest(self, text: str, cutoff: float = 0.7) -> str | None:
        close = difflib.get_close_matches(folded(text)[:100], list(self._spellings), 1, cutoff)
        return self._spellings[close[0]][0] if close else None


def _placed(read: Callable[[str], _T], grid: Grid, place: Place) -> _T:
    cell = grid.cell(*place)
    if fault := grid.at(*place).fault:
        raise grid.error(*place, fault)
    try:
        return read(cell)
    except InputError as error:
        message = str(error)
        if isinstance(error, _Unknown) and error.args[1] == cell != "" and message[-1] != "?":
            message += f"; correct it, or leave it out with {option('--ignore', cell)}"
        raise grid.error(*place, message) from None


class _Unknown(InputError):
    """Worded only when it is shown, since the search for a near name is slow."""

    def __str__(self) -> str:
        names, text = self.args
        if not text:
            return f"the {names.kind} is missing"
        nearest = names.nearest(text)
        hint = "" if nearest is None else f"; did you mean {quoted(nearest)}?"
        return f"there is no {names.kind} {quoted(text)} in the valuations{hint}"
