"""Reads a table of values by its roles."""

from envyref.basics._text import quoted
from envyref.model._rules import Exact
from envyref.spreadsheets._roles import ITEMS, Line, Table, crossing, scale_at
from envyref.spreadsheets.cells._escapes import cell_name
from envyref.spreadsheets.cells._hints import option
from envyref.spreadsheets.cells._names import check_name, choices_in, name_keys
from envyref.spreadsheets.cells._numbers import Value, is_negative, times
from envyref.spreadsheets.cells._words import Role
from envyref.spreadsheets.files._grid import Place
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.read._bundles import read_holders
from envyref.spreadsheets.read._contents import Contents
from envyref.spreadsheets.read._item_rules import read_item_rules
from envyref.spreadsheets.read._person_rules import read_person_rules


def read_values(table: Table) -> Contents:
    """All but what is held and the rules for each person, which may name items of the pool."""
    contents = Contents()
    if table.having(Role.VALUE):
        _read_list(table, contents)
        return contents
    people, items = table.having(Role.ONE_PERSON), table.having(*ITEMS)
    _check_names(table, people)
    _check_names(table, items)
    contents.valuations = {person.name: {} for person in people}
    for item in table.choices or [item.name for item in items]:
        contents.items.add(item)
    if table.choices:
        _read_choices(table, people, contents)
    else:
        _read_crossed(table, people, items, contents)
    read_item_rules(table, {item: item.name for item in items}, contents)
    return contents


def read_about_people(table: Table, contents: Contents) -> None:
    read_holders(table, contents)
    read_person_rules(table, contents)


class _Values:
    """Reads values, and checks that each person's are in one unit."""

    def __init__(self, table: Table, contents: Contents) -> None:
        self._table, self._contents = table, contents
        self._first: dict[str, tuple[str, Place]] = {}

    def at(self, place: Place, person: str) -> Value:
        table = self._table
        text = table.grid.cell(*place)
        if table.worth and folded(text) in table.worth and not table.grid.at(*place).fault:
            value, unit = table.worth[folded(text)], ""
            if not table.grid.ranks:
                self._contents.replaced[text, value] += 1
        else:
            value, unit = table.numbers.value(place)
        if value:
            self._check_unit(person, unit, place)
        return value

    def _check_unit(self, person: str, unit: str, place: Place) -> None:
        """A bare number goes with any currency, but not with percentages."""
        first, other = self._first.setdefault(person, (unit, place))
        if unit != first and ("%" in (unit, first) or (unit and first)):
            grid = self._table.grid
            both = f"{self._shown(place)} and {self._shown(other)} in {grid.address(*other)}"
            raise grid.error(
                *place, f"{both} are one person's values in two units; write them in one"
            )
        if unit:
            self._first[person] = (unit, place) if unit != first else (first, other)
            self._contents.units.add(unit)

    def _shown(self, place: Place) -> str:
        cell = self._table.grid.at(*place)
        return quoted(cell.text) + (f" (formatted as {cell.unit})" if cell.unit else "")


def _read_crossed(table: Table, people: list[Line], items: list[Line], contents: Contents) -> None:
    values, grid = _Values(table, contents), table.grid
    for person in people:
        own = contents.valuations[person.name]
        for item in items:
            if grid.cell(*(place := crossing(person, item))):
                value = times(values.at(place, person.name), scale_at(person, item))
                is_unsigned_debt = item.role is Role.DEBT and not is_negative(value)
                own[item.name] = times(value, Exact(-1)) if is_unsigned_debt else value
    # An item or a person with no value at all has a warning of its own.
    valued = contents.valued()
    people = [person for person in people if contents.valuations[person.name]]
    cells = len(people) * len(valued)
    if _are_few(cells - sum(map(len, contents.valuations.values())), cells):
        places = (
            crossing(person, item) for person in people for item in items if item.name in valued
        )
        contents.blanks = [
            grid.address(*place) for place in sorted(p for p in places if not grid.cell(*p))
        ]


def _are_few(blanks: int, cells: int) -> bool:
    """In a sparse table, a blank is how people say 0."""
    return blanks == 1 or 0 < 3 * blanks <= cells


def _read_choices(table: Table, people: list[Line], contents: Contents) -> None:
    columns = sorted(table.having(Role.CHOICE), key=lambda column: int(column.name))
    repeats = []
    for person in people:
        cells = [table.cell(person, column) for column in columns]
        own = contents.valuations[person.name]
        for rank, cell in enumerate(cells if len(cells) > 1 else choices_in(cells[0]), start=1):
            if cell in contents.items and (item := contents.items.one(cell)) in own:
                repeats.append((person, item))
            elif cell in contents.items:
                own[item] = times(table.worth[str(rank)], person.scale)
    for person, item in repeats[:1]:
        table.warn(person, f"{quoted(item)} is chosen twice; in such a case the better rank counts")
    contents.items.is_open = True  # there may be items that nobody chose


def _read_list(table: Table, contents: Contents) -> None:
    grid, values = table.grid, _Values(table, contents)
    (who,), (what,), (worth,) = map(table.having, (Role.PERSON, Role.ITEM, Role.VALUE))
    spellings: dict[Line, dict[str, str]] = {who: {}, what: {}}
    seen: dict[tuple[str, str], Line] = {}
    blanks = []
    for row in table.rows:
        for column, known in spellings.items():
            check_name(grid, crossing(row, column))
            if not (name := cell_name(table.cell(row, column))):
                remedy = f"give one, or {_leaving_out(table, row)}"
                raise grid.error(*crossing(row, column), f"the name is missing; {remedy}")
            known.setdefault(folded(name), name)
        person, item = (
            known[folded(cell_name(table.cell(row, c)))] for c, known in spellings.items()
        )
        if (first := seen.setdefault((person, item), row)) is not row:
            twice = (
                f"{quoted(person)} values {quoted(item)} in {grid.address(*first.place)} already"
            )
            raise table.error(row, f"{twice}; {_leaving_out(table, row)}")
        contents.items.add(item)
        own = contents.valuations.setdefault(person, {})
        if table.cell(row, worth):
            own[item] = times(values.at(crossing(row, worth), person), worth.scale)
        else:
            blanks.append(grid.address(*crossing(row, worth)))
    if not seen:
        raise table.error(None, "there are no values below this header")
    people, items = contents.valuations, contents.items.all
    if 4 * len(seen) >= 3 * len(people) * len(items):
        blanks += [
            f"{quoted(i)} for {quoted(p)}" for p in people for i in items if (p, i) not in seen
        ]
    contents.blanks = blanks if _are_few(len(blanks), len(seen)) else []


def _leaving_out(table: Table, row: Line) -> str:
    return f"leave a row out with {option('--ignore', table.grid.address(row.index, None))}"


def _check_names(table: Table, lines: list[Line]) -> None:
    seen: dict[tuple[bool, str], Line] = {}
    for line in lines:
        if line.label_at is None:
            continue
        check_name(table.grid, line.label_place)
        problem, earlier = "" if line.label else "the name is missing", line
        for key in name_keys(line.name, line.label):
            if (first := seen.setdefault(key, line)) is not line:
                problem = f"{quoted(line.name)} is in {table.grid.address(*first.place)} already"
                earlier = first  # of two answers, the later is usually meant
        if problem and line.role is Role.ONE_PERSON:
            apart = "call the rows 1, 2, 3 with --number-people"
            if table.other_names:
                apart = f"name the people by {option('--people', table.other_names)}"
            raise table.error(line, f"{problem}; {apart}, or {_leaving_out(table, earlier)}")
        if problem:
            sharing = 'several holders share one cell, as in "Ann; Bo"; or ' if line.label else ""
            raise table.error(line, f"{problem}; {sharing}{_leaving_out(table, line)}")
