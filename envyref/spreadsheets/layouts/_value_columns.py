"""Tells the columns of values from notes, numberings and a survey's other questions."""

import re
from dataclasses import dataclass
from functools import cached_property

from envyref.basics._text import quoted
from envyref.spreadsheets.layouts._distinct import distinct_names
from envyref.spreadsheets.layouts._mentions import Mentions
from envyref.spreadsheets.layouts._questions import Name, names_in_headings
from envyref.spreadsheets.numbers._numbers import is_unlimited
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.numbers._ratings import MOST_WORDS, is_rating, looks_scored
from envyref.spreadsheets.table._choices import (
    chosen,
    drop,
    ignoring,
    keep_or_ignore,
    matching,
    naming,
    option,
)
from envyref.spreadsheets.table._grid import Merged
from envyref.spreadsheets.table._header import Table
from envyref.spreadsheets.table._words import MOST_OF, Heading, Role, folded, role, spellings

_LABEL = re.compile(r"\d+|\b\w\b")  # what tells "Agent 1" from "Agent 2", or A from B
_LIMIT = re.compile(r"(?i)(max|maxim[a-z]+|at most|limit)[ ._]")


def value_columns(
    table: Table, columns: list[int], keys: list[int], by_item: bool, mentions: Mentions
) -> dict[int, str]:
    """The person or item of each column of values. `keys` have names, holders and supplies."""
    labels = {folded(cell) for column in keys[:1] for cell in table.cells(column)}
    known = (mentions.held | mentions.pooled) - labels
    headings = {column: table.heading(column) for column in columns}
    sifter = _Sifter(table, by_item, names_in_headings(headings, known), known)
    columns = [column for column in sifter.picked(columns) if sifter.holds_values(column)]
    if not by_item:
        columns = sifter.rated(columns)
    columns = sifter.without_numberings(columns, keys or [-1])
    if not columns:
        message = f"no column has the name of {sifter.kind} and values below"
        raise table.grid.error(table.header, None, message)
    names = {column: sifter.names[column] for column in columns}
    return distinct_names(table, names, sifter.flag, may_repeat=bool(sifter.patterns))


def counts_up(cells: list[str]) -> bool:
    """
    >>> counts_up(["7", "8", "9"]), counts_up(["1", "3"])
    (True, False)
    """
    if len(cells) < 2 or not all(re.fullmatch(r"[0-9]{1,18}\.?", cell) for cell in cells):
        return False
    return len({int(cell.rstrip(".")) - step for step, cell in enumerate(cells)}) == 1


@dataclass
class _Sifter:
    table: Table
    by_item: bool
    names: dict[int, Name]
    known: set[str]

    @property
    def kind(self) -> str:
        return "a person" if self.by_item else "an item"

    @property
    def flag(self) -> str:
        return "--people" if self.by_item else "--items"

    @property
    def patterns(self) -> tuple[str, ...]:
        reading = self.table.grid.reading
        return reading.people if self.by_item else reading.items

    @cached_property
    def _spelt(self) -> dict[int, str]:
        """Each column's heading, which also answers to the name in it."""
        headings = {column: self.table.heading(column) for column in self.names}
        return {
            c: Heading(h, None, [*spellings(h), self.names[c].text]) for c, h in headings.items()
        }

    @cached_property
    def _insisted(self) -> set[int]:
        """The columns that an option names in full."""
        order, cells = list(self._spelt), list(self._spelt.values())
        return {order[i] for each in self.patterns for i in matching(each, cells, wild=False)}

    def _is_named(self, column: int) -> bool:
        return column in self._insisted or folded(self.names[column].text) in self.known

    def _leave_out(self, columns: list[int], why: str = "", remedy: str = "") -> None:
        spelt = self._spelt
        drop(self.table.grid, "column", (spelt[column] for column in columns if spelt[column]))
        if columns and why:
            more = f", like {len(columns) - 1:,} more" if len(columns) > 1 else ""
            message = f"{quoted(self.table.heading(columns[0]))} {why}, and is left out{more}"
            self.table.grid.note(self.table.header, columns[0], f"{message}; {remedy}")

    def _ignoring(self, column: int) -> str:
        return ignoring(self.table.grid, self.table.header, column)

    def picked(self, columns: list[int]) -> list[int]:
        if not self.patterns:
            return columns
        found = chosen(self.table.grid, self.flag, self.patterns, list(self._spelt.values()))
        self._leave_out([column for index, column in enumerate(columns) if index not in found])
        return [columns[index] for index in sorted(found)]

    def holds_values(self, column: int) -> bool:
        """False for notes and the like. A column that could be either is an error."""
        table, grid = self.table, self.table.grid
        heading, cells = table.heading(column), table.cells(column)
        has = None if self._is_named(column) else table.roles[column]
        if has is None and heading and not isinstance(heading, Merged):
            return True
        rated = [is_number(c) if has is Role.NOTES else is_rating(grid, c) for c in cells[:200]]
        leave_out = f"leave it out with {self._ignoring(column)}"
        if not heading:
            if not column and cells[0] in ("0", "1") and (len(cells) == 1 or counts_up(cells)):
                return False  # row numbers
            row = next(row for row in table.rows if grid.cell(row, column))
            if any(rated):
                lack = f"its column has no heading; give it the name of {self.kind}"
                raise grid.error(row, column, f"{lack}, or {leave_out}")
            grid.note(row, column, "its column has no heading and no numbers, and is not read")
            drop(grid, "column", [grid.label(None, column)], is_name=False)
            return False
        if isinstance(heading, Merged) and heading == grid.cell(table.header, column - 1):
            message = "it is merged; each column needs its own heading"
            raise grid.error(table.header, column, message)
        if has is None:
            return True
        if has is Role.HOLDS and not any(rated):
            raise grid.error(table.header, column, f"give this with --allocation, and {leave_out}")
        aside = has is Role.RECORD or (has is Role.NOTES and not all(rated))
        if not any(rated) or aside or (self._has_question and not self.names[column].question):
            self._leave_out([column] if cells else [])
            return False
        if has is Role.ID and len(set(cells)) == len(cells):
            grid.note(table.header, column, f"{quoted(heading)} numbers the rows, and is not read")
            self._leave_out([column])
            return False
        raise grid.error(
            table.header,
            column,
            f"{quoted(heading)} has numbers below it, but may not be {self.kind}: "
            f"{self._other_reading(has, heading)}{keep_or_ignore(heading, f'is {self.kind}')}",
        )

    def _other_reading(self, has: Role, heading: str) -> str:
        roles = set(self.table.roles.values())
        if self.by_item and has in (Role.COUNT, Role.CAPACITY) and Role.SUPPLY not in roles:
            return (
                'if it is the number of further copies, head it "supply" or add '
                f"{naming('supply', heading)}; if it counts the held ones too, "
                f"add {naming('capacity', heading)}; "
            )
        if self.by_item and has is Role.FIGURE and Role.COST not in roles:
            return f"if it is what adding a copy costs, add {naming('cost', heading)}; "
        return ""

    @cached_property
    def _has_question(self) -> bool:
        return not self.by_item and any(name.question for name in self.names.values())

    def _is_inside(self, column: int) -> bool:
        """Where columns share a question, those outside it are about something else."""
        told = bool(self.patterns) or self._is_named(column)
        return told or not self._has_question or self.names[column].question is not None

    def rated(self, columns: list[int]) -> list[int]:
        """Of a survey's columns, those that are neither free text nor another question."""
        cells = {column: set(self.table.cells(column)) for column in columns}
        kept = self._with_ratings({c: cells[c] for c in columns if self._is_inside(c)})
        rest = [column for column in columns if column not in kept]
        numeric = [column for column in rest if any(map(is_number, cells[column]))]
        why = "is not part of the question that the items share"
        self._leave_out(numeric, why, "--items names the columns to read")
        if text := [column for column in rest if cells[column] and column not in numeric]:
            how = f"if it has ratings, give --values; if not, {self._ignoring(text[0])} says so"
            self._leave_out(text, "has no numbers", how)
        self._leave_out(rest)
        return sorted(kept)

    def _with_ratings(self, cells: dict[int, set[str]]) -> set[int]:
        """Words are ratings if an item's column has them, or if there is nothing else."""
        grid, names = self.table.grid, self.names
        sure = {
            column
            for column, texts in cells.items()
            if all(map(looks_scored, texts)) or any(is_rating(grid, text) for text in texts)
        }
        named = [column for column in cells if self._is_named(column)]
        if not named and not any(cells[column] for column in sure):
            sure.update(column for column in cells if len(cells[column]) <= MOST_WORDS)
        read = {names[column].text for column in sure}
        sure.update(column for column in named if names[column].text not in read)
        words = set().union(*(cells[column] for column in sure))
        questions = {names[column].question for column in sure if cells[column]} - {None}
        return sure | {c for c in cells if cells[c] & words or names[c].question in questions}

    def without_numberings(self, columns: list[int], keys: list[int]) -> list[int]:
        """Lot numbers and the like stand apart from the values, or count 1, 2, 3."""
        table, kept, doubts = self.table, [], []
        for column in columns:
            cells, heading = table.cells(column), table.heading(column)
            apart = column < max(keys) < columns[-1] and not any(map(is_unlimited, cells))
            remedy = f"if it is not one, add {self._ignoring(column)}"
            if self.patterns or self._is_named(column) or not any(map(is_number, cells)):
                pass
            elif apart and column < min(keys) and self._is_numbering(column, columns, max(keys)):
                remedy = f"if it is {self.kind}, add {option(self.flag, '*')}"
                self._leave_out([column], "numbers the rows", remedy)
                continue
            elif rule := self._as_a_rule(heading, cells):
                doubts.append((column, f"may state a rule; if so, {rule}"))
            elif apart:
                doubts.append((column, f"stands apart from the other values; {remedy}"))
            elif counts_up(cells) and len(cells) > 2:
                doubts.append((column, f"counts {', '.join(cells[:3])}; {remedy}"))
            kept.append(column)
        for column, why in doubts[:5]:
            read = f"{quoted(table.heading(column))} is read as {self.kind}"
            table.grid.note(table.header, column, f"{read}, but its column {why}")
        return kept

    def _as_a_rule(self, heading: str, cells: list[str]) -> str:
        """How to have it read as the rule that it resembles, if any."""
        if self.by_item:
            each = re.search(r" (per|each)\b", heading)
            word = each and ("cost" if re.search("(?i)cost|price", heading) else "most each")
        elif MOST_OF.fullmatch(heading):
            return "move it to a table for --entitlements"
        elif role(heading) is Role.ENTITLEMENT and all(re.match(r"0[.,]", c) for c in cells):
            word = "entitlement"
        else:
            word = _LIMIT.match(heading) and "most items"
        return f"add {naming(word, heading)}" if word else ""

    def _is_numbering(self, column: int, columns: list[int], last_key: int) -> bool:
        """Values may count up too, so the others must be a block of several, named unlike it."""
        others = [other for other in columns if other != column]
        stem, *stems = (_LABEL.sub("", folded(self.names[c].text)) for c in (column, *others))
        block = len(others) > 1 and others[0] > last_key
        return block and stem not in stems and counts_up(self.table.cells(column))
