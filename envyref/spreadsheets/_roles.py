"""A table with a role for each column and row: what `guess` proposes and `read` follows.

Columns and rows are alike, so both are lines, and a cell means what its two lines say: where a
person crosses an item there is a value, and where the supply crosses an item there is its supply.
"""

from collections.abc import Container
from dataclasses import dataclass, field

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.model._rules import Exact
from envyref.spreadsheets.cells._hints import option, some
from envyref.spreadsheets.cells._names import Names
from envyref.spreadsheets.cells._numbers import ONE, Numbers, Value
from envyref.spreadsheets.cells._words import Role, kind_of
from envyref.spreadsheets.files._grid import Grid, Place
from envyref.spreadsheets.files._text import folded

BY_HEADING = "its heading"
BY_OPTION = "as an option says"
ITEMS = (Role.ONE_ITEM, Role.DEBT)


@dataclass(eq=False)
class Line:
    is_row: bool
    index: int
    label: str  # a column's heading, or the name in a row
    label_at: int | None  # the row of that heading, or the column of that name
    role: Role | None = None
    evidence: str = BY_HEADING
    name: str = ""  # of the person or item that it is; for a choice, its rank
    aliases: tuple[str, ...] = ()  # what further header rows call it
    scale: Exact = ONE  # by which its amounts are multiplied
    cells: list[str] = field(default_factory=list)  # a column's filled ones

    def assign(self, role: Role | None, evidence: str) -> None:
        self.role, self.evidence = role, evidence

    @property
    def is_given(self) -> bool:
        return self.evidence == BY_OPTION

    def is_settled(self, known: Container[str]) -> bool:
        """Beyond doubt: by an option, by an apostrophe, or since other cells use its name."""
        return self.is_given or self.label.startswith("'") or folded(self.name) in known

    @property
    def axis(self) -> str:
        return "row" if self.is_row else "column"

    @property
    def place(self) -> tuple[int | None, int | None]:
        return (self.index, self.label_at) if self.is_row else (self.label_at, self.index)

    @property
    def label_place(self) -> Place:
        row, column = self.place
        assert row is not None and column is not None
        return row, column


def crossing(one: Line, other: Line) -> Place:
    return (one.index, other.index) if one.is_row else (other.index, one.index)


def scale_at(one: Line, other: Line) -> Exact:
    """Of the cell where they cross. Two headings that both say "in thousands" say it once."""
    return other.scale if one.scale == ONE else one.scale


@dataclass
class Table:
    """What is left out is no longer among the lines."""

    grid: Grid
    header: int | None
    columns: list[Line]
    rows: list[Line]
    numbers: Numbers
    # What cells or ranks are worth, by their folded text, where that is not their number.
    worth: dict[str, Value] = field(default_factory=dict)
    choices: list[str] = field(default_factory=list)  # the items that ranked choices name
    signs: set[str] = field(default_factory=set)  # currencies named outside the cells of values
    other_names: str = ""  # the heading of IDs that tell two people of one name apart
    remarks: list[str] = field(default_factory=list)  # for the summary, on ranks and scales

    def having(self, *roles: Role | None) -> list[Line]:
        return [line for line in (*self.columns, *self.rows) if line.role in roles]

    def columns_with(self, *roles: Role | None) -> list[Line]:
        return [column for column in self.columns if column.role in roles]

    def cell(self, one: Line, other: Line) -> str:
        return self.grid.cell(*crossing(one, other))

    def said_of(self, line: Line, *roles: Role) -> str:
        """The first filled cell in which a line crosses one that has one of these roles."""
        across = self.columns if line.is_row else self.rows
        cells = (self.cell(line, other) for other in across if other.role in roles)
        return next(filter(None, cells), "")

    def named(self, has: Role, names: Names) -> dict[Line, str]:
        """The known name for which each such line stands."""
        named = {
            line: line.name if line.name in names.all else names.at(self.grid, line.label_place)
            for line in self.having(has)
        }
        columns = [name for line, name in named.items() if not line.is_row]
        if len(set(columns)) < len(columns):
            raise self.error(None, f"two columns are for the same {names.kind}")
        return named

    def error(self, line: Line | None, message: object) -> InputError:
        return self.grid.error(*(line.place if line else (self.header, None)), message)

    def warn(self, line: Line, message: str) -> None:
        self.grid.note(*line.place, message)

    def pattern(self, line: Line) -> str:
        """What an option calls the line."""
        place = (line.index, None) if line.is_row else (None, line.index)
        return line.label or self.grid.address(*place)

    def ignoring(self, line: Line) -> str:
        return option("--ignore", self.pattern(line))

    def keeping(self, line: Line) -> str:
        return option("--keep", self.pattern(line))

    def naming(self, role: Role, line: Line) -> str:
        return option(f"--{line.axis}", f"{kind_of(role)}={self.pattern(line)}")

    def in_words(self) -> list[str]:
        """For the summary: a sentence on the columns, one on the rows, and the remarks."""
        sentences = []
        for axis, lines in (("Columns", self.columns), ("Rows", self.rows)):
            groups: dict[tuple[tuple[str, str], str], list[str]] = {}
            for line in lines:
                if line.role not in (None, Role.ENTRY):
                    label = line.name if line.role in _NAMED else self.pattern(line)
                    groups.setdefault((_verbs(line), line.evidence), []).append(label or line.label)
            phrases = []
            for ((one, several), evidence), labels in groups.items():
                why = "" if evidence == BY_HEADING else f" ({evidence})"
                phrases.append(f"{some(labels)} {one if len(labels) == 1 else several}{why}")
            if phrases:
                sentences.append(f"{axis}: {'; '.join(phrases)}.")
        return sentences + self.remarks


_NAMED = (Role.ONE_PERSON, *ITEMS)
_VERBS = {
    Role.ONE_PERSON: ("is a person", "are people"),
    Role.ONE_ITEM: ("is an item", "are items"),
    Role.DEBT: ("is a debt", "are debts"),
    Role.DEDUCTION: ("is taken off the money", "are taken off the money"),
    Role.PERSON: ("names the people", "name the people"),
    Role.ITEM: ("names the items", "name the items"),
    Role.HOLDER: ("names the holders", "name the holders"),
    Role.HOLDS: ("names what is held", "name what is held"),
    Role.CHOICE: ("ranks the items", "rank the items"),
    Role.VALUE: ("has the values", "have the values"),
    Role.COUNT: ("has the numbers of copies", "have the numbers of copies"),
    Role.SUPPLY: ("has the further copies", "have the further copies"),
    Role.CAPACITY: ("counts the held copies too", "count the held copies too"),
}


def _verbs(line: Line) -> tuple[str, str]:
    """What is said of one such line, and of several."""
    assert line.role is not None
    if line.role in _VERBS:
        return _VERBS[line.role]
    if line.label.lower() == kind_of(line.role):
        return "is a rule", "are rules"
    return f"is the rule {quoted(kind_of(line.role))}", f"are rules {quoted(kind_of(line.role))}"
