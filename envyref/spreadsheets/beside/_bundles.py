"""Tables of who has how many of what: an allocation, or a proposed extension."""

from collections.abc import Iterator, Mapping

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._json import ANSWER_DIGITS
from envyref.formats._reading import Reading, Source
from envyref.model._facts import Facts
from envyref.model._rules import Money
from envyref.spreadsheets.beside._bundle_columns import (
    ITEM,
    PERSON,
    check_no_count_is_lost,
    find_header,
    item_columns,
    person_column,
)
from envyref.spreadsheets.files._open import open_table
from envyref.spreadsheets.numbers._money import payment_by, read_copies
from envyref.spreadsheets.numbers._numbers import Numbers
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.rules._person_rules import is_person_rule
from envyref.spreadsheets.table._choices import drop, with_named_columns
from envyref.spreadsheets.table._grid import Grid
from envyref.spreadsheets.table._header import Table, is_left_out, table_below
from envyref.spreadsheets.table._names import Names
from envyref.spreadsheets.table._words import Role, tick

# Row, person, item and count.
_Entries = Iterator[tuple[int, str, str, int]]


def open_bundles(
    source: Source, reading: Reading, people: Names, items: Names, titles: tuple[str, ...]
) -> Grid:
    """`titles` are what the workbook's sheet may be called."""

    def fits(grid: Grid) -> bool:
        return find_header(grid, people, items) is not None

    grid = open_table(source, reading, fits, titles, [*people.all, *items.all])
    return with_named_columns(grid, beside=True)


def read_bundles(
    grid: Grid, people: Names, items: Names, money: Mapping[str, Money], facts: Facts | None = None
) -> dict[str, dict[str, int]]:
    """Person → item → positive count. In a proposal for `facts`, a negative one is a payment."""
    bundles: dict[str, dict[str, int]] = {}
    first_rows: dict[tuple[str, str], int] = {}
    repeats = []
    for row, person, item, count in _entries(grid, people, items, money):
        if count < 0:
            if facts is None or (payment := payment_by(person, item, facts)) is None:
                hint = "; if it is a payment, allow it with --can-pay" if facts else ""
                raise grid.error(row, None, f"the count of {quoted(item)} is negative{hint}")
            item, count = payment, -count
        if count:
            bundle = bundles.setdefault(person, {})
            bundle[item] = bundle.get(item, 0) + count
            if (first := first_rows.setdefault((person, item), row)) != row:
                repeats.append((row, first, person, item))
    for row, first, person, item in repeats[:1]:
        also = f"{quoted(person)} has {quoted(item)} in {grid.address(first, None)} too"
        grid.note(row, None, f"{also}; such rows are added up")
    return bundles


def _entries(grid: Grid, people: Names, items: Names, money: Mapping[str, Money]) -> _Entries:
    header = find_header(grid, people, items)
    if header is None:
        raise InputError(f'{grid.source}: expected the headings "person", "item" and "count"')
    if header < 0:
        return _headless(grid, people, items, money)
    for row in range(header):
        cells = grid.rows[row]
        if any(cell in people for cell in cells) and any(map(items.includes_any, cells)):
            raise grid.error(
                row, None, f"it stands above the header in {grid.address(header, None)}"
            )
    table = table_below(grid, header)
    roles = set(table.roles.values())
    if roles.isdisjoint(PERSON) or roles.isdisjoint(ITEM):
        across_items, across_people = (
            [column for column in table.roles if table.heading(column) in names]
            for names in (items, people)
        )
        by_item = not roles.isdisjoint(ITEM)
        if across_items and across_people and not by_item and roles.isdisjoint(PERSON):
            raise grid.error(header, None, 'head the column of names "person" or "item"')
        if across_items and not by_item:
            return _matrix(table, PERSON, people, items, across_items, money)
        if across_people:
            entries = _matrix(table, (*ITEM, Role.NAME), items, people, across_people, money)
            return ((row, person, item, count) for row, item, person, count in entries)
    return _listed(table, people, items, money)


def _matrix(
    table: Table,
    roles: tuple[Role, ...],
    down: Names,
    across: Names,
    columns: list[int],
    money: Mapping[str, Money],
) -> _Entries:
    """Names down one column and across the header, with counts or ticks where they meet."""
    grid = table.grid
    others = [column for column in table.roles if column not in columns]
    key = table.column(*roles)
    if key is None and not others:
        raise grid.error(table.header, None, f'there is no "{down.kind}" column')
    key = others[0] if key is None else key
    for column in others:
        if column != key and table.roles[column] is None and table.cells(column):
            heading = table.heading(column)
            if not is_left_out(grid, heading, across) and not is_person_rule(heading):
                across.at(grid, table.header, column)
    names = {column: across.at(grid, table.header, column) for column in columns}
    if len(set(names.values())) < len(names):
        raise grid.error(table.header, None, f"two columns are for the same {across.kind}")
    numbers = Numbers(grid, table.rows, columns, ANSWER_DIGITS)
    for row in table.rows:
        units = not grid.cell(row, key) and not any(map(str.isalnum, "".join(grid.rows[row])))
        if not units and not is_left_out(grid, grid.cell(row, key), down):
            name = down.at(grid, row, key)
            for column in columns:
                if (cell := grid.cell(row, column)) and cell != "0":
                    cash = money.get(name if down.kind == "item" else names[column])
                    count = read_copies(numbers, row, column, cash, True) if cash else tick(cell)
                    count = numbers.count(row, column, True) if count is None else count
                    yield row, name, names[column], count


def _listed(table: Table, people: Names, items: Names, money: Mapping[str, Money]) -> _Entries:
    grid = table.grid
    person, count = person_column(table, people), table.column(Role.COUNT)
    if person is None:
        raise grid.error(table.header, None, 'there is no "person" column')
    listing = item_columns(table, items, taken=(person, count))
    if count is not None and len(listing) > 1:
        raise grid.error(table.header, count, "there is one count for several columns of items")
    unheld = table.roles[person] is Role.HOLDER
    # The plain layout serves as an allocation too; its other numbers are supplies and values.
    if count is None and not (unheld and Role.SUPPLY in table.roles.values()):
        check_no_count_is_lost(table, taken=(person, *listing))
    # Such a column may say "waitlisted", so the summary names it.
    unread = [c for c, has in table.roles.items() if not has and c not in (person, *listing)]
    headings = [table.heading(column) for column in unread if table.cells(column)]
    if Role.SUPPLY not in table.roles.values():
        headings = [heading for heading in headings if heading and not is_person_rule(heading)]
        drop(grid, f"column in {grid.source}", headings, is_name=False)
    return _rows(grid, table.rows, (person, listing, count), people, items, money, unheld)


def _headless(grid: Grid, people: Names, items: Names, money: Mapping[str, Money]) -> _Entries:
    rows = list(grid.filled())
    width = max(c + 1 for row in rows for c, cell in enumerate(grid.rows[row]) if cell)
    numbers = [row for row in rows if is_number(grid.cell(row, 2))]
    if width == 3 and numbers:
        if all(grid.cell(row, 2) in items for row in numbers):
            raise grid.error(numbers[0], 2, "this could be an item or a count; add a header row")
        return _rows(grid, rows, (0, [1], 2), people, items, money, unheld=False)
    return _rows(grid, rows, (0, list(range(1, width)), None), people, items, money, unheld=False)


def _rows(
    grid: Grid,
    rows: list[int],
    columns: tuple[int, list[int], int | None],
    people: Names,
    items: Names,
    money: Mapping[str, Money],
    unheld: bool,
) -> _Entries:
    """With `unheld`, a row may list an item that nobody holds."""
    person, listing, count = columns
    numbers = Numbers(grid, rows, [] if count is None else [count], ANSWER_DIGITS)
    for row in rows:
        if is_left_out(grid, grid.cell(row, person), people) or is_left_out(
            grid, grid.cell(row, listing[0]), items
        ):
            continue
        holders = people.several_at(grid, row, person)
        held = [entry for column in listing for entry in items.several_at(grid, row, column)]
        if count is not None and not held:
            if grid.cell(row, count) and numbers.count(row, count):
                raise grid.error(row, listing[0], "the item is missing")
        elif held and not holders and not unheld:
            raise grid.error(row, person, "the person is missing")
        elif held and holders:
            cash = next((money[item] for item, _ in held if item in money), None)
            if cash and count is not None and held[0][1] == len(held) == 1:
                times = read_copies(numbers, row, count, cash, True)
            elif cash:
                raise grid.error(row, None, 'money needs a row of its own, with a "count" of it')
            else:
                times = 1 if count is None else numbers.count(row, count, True)
            if len(holders) > 1 and (len(held) > 1 or times > 1):
                raise grid.error(row, None, "it is unclear who has what; give each person a row")
            for holder, shares in holders:
                for item, copies in held:
                    yield row, holder, item, shares * copies * times
