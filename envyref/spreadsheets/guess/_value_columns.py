"""Tells the columns of values from notes, numberings and a survey's other questions."""

import re
from collections import Counter
from dataclasses import dataclass

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import BY_OPTION, Line, Table, crossing
from envyref.spreadsheets.cells._hints import option
from envyref.spreadsheets.cells._names import name_keys
from envyref.spreadsheets.cells._numerals import is_number
from envyref.spreadsheets.cells._words import Role
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._doubts import a_kind, counts_up, keep_or_ignore
from envyref.spreadsheets.guess._options import chosen, leave_out, matching, record, remove
from envyref.spreadsheets.guess._questions import Frame, name_the_headings
from envyref.spreadsheets.guess._ratings import MOST_WORDS, is_rating, looks_scored

_LABEL = re.compile(r"\d+|\b\w\b")  # what tells "Agent 1" from "Agent 2", or A from B


def value_columns(
    table: Table, columns: list[Line], keys: list[Line], has: Role, known: set[str]
) -> list[Line]:
    """They get the role `has`, and the others are left out.

    `keys` have names, holders and supplies, and `known` are the names that other cells use.
    """
    reading = table.grid.reading
    flag, patterns = ("--items", reading.items)
    if has is Role.ONE_PERSON:
        flag, patterns = "--people", reading.people
    sifter = _Sifter(table, has, flag, patterns, known, name_the_headings(columns, known))
    columns = [column for column in sifter.picked(columns) if sifter.holds_values(column)]
    if has is Role.ONE_ITEM:
        columns = sifter.rated(columns)
    if columns and sifter.is_numbering(columns, keys):
        first, *columns = columns
        sifter.leave_out(
            [first], "numbers the rows", f"if it is {sifter.kind}, add {table.keeping(first)}"
        )
    if not columns:
        raise table.error(None, f"no column has the name of {sifter.kind} and values below")
    sifter.tell_apart(columns)
    for column in columns:
        column.role = has
    return columns


@dataclass
class _Sifter:
    table: Table
    has: Role
    flag: str  # the option that picks such columns
    patterns: tuple[str, ...]
    known: set[str]
    questions: dict[Line, Frame]  # of the columns that share one

    @property
    def kind(self) -> str:
        return a_kind(self.has)

    def _is_named(self, column: Line) -> bool:
        return column.is_given or folded(column.name) in self.known

    def _is_outside(self, column: Line) -> bool:
        """Where a survey's columns share a question, the others are about something else."""
        return self.has is Role.ONE_ITEM and bool(self.questions) and column not in self.questions

    def leave_out(self, columns: list[Line], why: str, remedy: str) -> None:
        more = f", like {len(columns) - 1:,} more" if len(columns) > 1 else ""
        message = f"{quoted(columns[0].label)} {why}, and is left out{more}; {remedy}"
        self.table.warn(columns[0], message)
        leave_out(self.table, columns)

    def picked(self, columns: list[Line]) -> list[Line]:
        if not self.patterns:
            return columns
        found = chosen(self.table.grid, self.flag, self.patterns, columns)
        for pattern in self.patterns:
            for column in matching(pattern, columns, wild=False):
                column.evidence = BY_OPTION
        leave_out(self.table, [column for column in columns if column not in found])
        return [column for column in columns if column in found]

    def holds_values(self, column: Line) -> bool:
        """False for notes and the like, which it leaves out. What could be either is asked."""
        table, has = self.table, None if self._is_named(column) else column.role
        if not column.label:
            self._leave_out_unheaded(column)
            return False
        if table.header is not None and table.grid.is_merged_left(table.header, column.index):
            raise table.error(column, "it is merged; each column needs its own heading")
        if has is None:
            return True
        cells = set(column.cells)
        rated = [is_number(c) if has is Role.NOTES else is_rating(table.grid, c) for c in cells]
        if has is Role.HOLDS and not any(rated):
            remedy = f"leave it out with {table.ignoring(column)}"
            raise table.error(column, f"what is held must be said in one place; {remedy}")
        is_aside = has is Role.RECORD or (has is Role.NOTES and not all(rated))
        if not cells:
            remove(table, [column])
        elif not any(rated) or is_aside or self._is_outside(column):
            leave_out(table, [column])
        elif has is Role.ID and len(cells) == len(column.cells):
            table.warn(column, f"{quoted(column.label)} numbers the rows, and is not read")
            leave_out(table, [column])
        else:
            doubt = f"{quoted(column.label)} has numbers below it, but may not be {self.kind}"
            raise table.error(column, f"{doubt}: {keep_or_ignore(table, column, self.has)}")
        return False

    def _leave_out_unheaded(self, column: Line) -> None:
        table, grid, cells = self.table, self.table.grid, column.cells
        remove(table, [column])
        counts_from_start = cells[:1] in (["0"], ["1"]) and (len(cells) == 1 or counts_up(cells))
        if not cells or (column.index == 0 and counts_from_start):
            return
        place = next(crossing(row, column) for row in table.rows if table.cell(row, column))
        if any(is_rating(grid, cell) for cell in set(cells)):
            lack = f"its column has no heading; give it the name of {self.kind}"
            raise grid.error(*place, f"{lack}, or leave it out with {table.ignoring(column)}")
        grid.note(*place, "its column has no heading and no numbers, and is not read")
        record(grid, "column", [grid.label(None, column.index)], is_name=False)

    def rated(self, columns: list[Line]) -> list[Line]:
        """Of a survey's columns, those that are neither free text nor another question."""
        inside = (
            c for c in columns if self.patterns or self._is_named(c) or not self._is_outside(c)
        )
        kept = self._with_ratings({column: set(column.cells) for column in inside})
        rest = [column for column in columns if column not in kept]
        if numeric := [column for column in rest if any(map(is_number, column.cells))]:
            why = "is not part of the question that the items share"
            self.leave_out(numeric, why, "--items names the columns to read")
        if text := [column for column in rest if column.cells and column not in numeric]:
            how = (
                f"if it has ratings, give --values; if not, {self.table.ignoring(text[0])} says so"
            )
            self.leave_out(text, "has no numbers", how)
        leave_out(self.table, [column for column in rest if not column.cells])
        return [column for column in columns if column in kept]

    def _with_ratings(self, cells: dict[Line, set[str]]) -> set[Line]:
        """Words are ratings if an item's column has them, or if there is nothing else."""
        sure = {
            column
            for column, texts in cells.items()
            if all(map(looks_scored, texts)) or any(is_rating(self.table.grid, t) for t in texts)
        }
        named = [column for column in cells if self._is_named(column)]
        if not named and not any(cells[column] for column in sure):
            sure.update(column for column in cells if len(cells[column]) <= MOST_WORDS)
        read = {column.name for column in sure}
        sure.update(column for column in named if column.name not in read)
        words = set().union(*(cells[column] for column in sure))
        asked = {self.questions.get(column) for column in sure if cells[column]} - {None}
        return sure | {c for c in cells if cells[c] & words or self.questions.get(c) in asked}

    def is_numbering(self, columns: list[Line], keys: list[Line]) -> bool:
        """Whether the first counts up and stands before all else, unlike several others."""
        first, *others = columns
        if self.patterns or self._is_named(first) or len(others) < 2 or not keys:
            return False
        stem, *stems = (_LABEL.sub("", folded(column.name)) for column in columns)
        is_apart = all(first.index < key.index < others[0].index for key in keys)
        return is_apart and stem not in stems and counts_up(first.cells)

    def tell_apart(self, columns: list[Line]) -> None:
        """Survey tools repeat headings. Where an option has picked such columns, number them."""
        taken = {column.name for column in columns}
        first: dict[tuple[bool, str], Line] = {}
        times: Counter[Line] = Counter()
        renamed = []
        for column in columns:
            same = [first.setdefault(key, column) for key in name_keys(column.name, column.label)]
            if (earlier := min(same, key=lambda each: each.index)) is column:
                continue
            if not (self.patterns or self.table.grid.ranks) or column.label != earlier.label:
                raise self.table.error(column, self._twice(column, earlier))
            while column.name in taken:
                times[earlier] += 1
                column.name = f"{earlier.name} ({times[earlier] + 1})"
            taken.add(column.name)
            renamed.append(column)
        for column in renamed[:1]:
            more = f"; so are {len(renamed) - 1:,} more" if len(renamed) > 1 else ""
            message = f"its heading is repeated, so it is read as {quoted(column.name)}{more}"
            self.table.warn(column, message)

    def _twice(self, column: Line, earlier: Line) -> str:
        grid, question = self.table.grid, self.questions.get(earlier)
        problem = f"{quoted(column.name)} is in {grid.address(*earlier.place)} already"
        if question and question != self.questions.get(column):
            return f"{problem}; choose one question, as in {option(self.flag, '*'.join(question))}"
        remedy = (
            f"leave this column out with {option('--ignore', grid.address(None, column.index))}"
        )
        if column.label == earlier.label:
            remedy = f"number repeated headings with {option(self.flag, '*')}, or {remedy}"
        return f"{problem}; {remedy}"
