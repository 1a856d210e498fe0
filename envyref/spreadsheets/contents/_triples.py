"""Reads a table of values in the long layout."""

from dataclasses import replace

from envyref.basics._text import quoted
from envyref.spreadsheets.contents._contents import Contents
from envyref.spreadsheets.layouts._long import Triples
from envyref.spreadsheets.numbers._numbers import Numbers
from envyref.spreadsheets.numbers._ratings import Ratings, is_rating
from envyref.spreadsheets.numbers._units import Units
from envyref.spreadsheets.rules._person_rules import is_person_rule, read_rule_columns
from envyref.spreadsheets.table._choices import chosen, drop, ignored_among, ignoring_row, matching
from envyref.spreadsheets.table._header import Table
from envyref.spreadsheets.table._names import name_at
from envyref.spreadsheets.table._words import Role, folded, names_an_item, role


def read_triples(table: Table, columns: Triples) -> Contents:
    grid = table.grid
    others = {column: table.heading(column) for column in table.roles if column not in columns}
    rules = [column for column, heading in others.items() if is_person_rule(heading)]
    rules = [c for c in rules if not names_an_item(others[c], table.cells(c))]
    drop(grid, "column", (heading for column, heading in others.items() if column not in rules))
    rows = _wanted_rows(table, columns)
    ratings = Ratings(Numbers(grid, rows, [columns.value]), rows, [columns.value])
    contents, units = Contents({}, []), Units(grid)
    people: dict[str, str] = {}
    items: dict[str, str] = {}
    seen: dict[tuple[str, str], int] = {}
    for row in rows:
        leave_out = f"leave the row out with {ignoring_row(grid, row)}"
        pair = []
        for column, spelt in ((columns.person, people), (columns.item, items)):
            if not grid.cell(row, column):
                raise grid.error(row, column, f"the name is missing; give one, or {leave_out}")
            name = str(name_at(grid, row, column))
            pair.append(spelt.setdefault(folded(name), name))
        person, item = pair
        if (first := seen.setdefault((person, item), row)) != row:
            twice = f"{quoted(person)} values {quoted(item)} in {grid.address(first, None)} already"
            raise grid.error(row, None, f"{twice}; {leave_out}")
        valuation = contents.valuations.setdefault(person, {})
        if cell := grid.cell(row, columns.value):
            valuation[item], unit = ratings.at(row, columns.value, cell)
            if valuation[item]:
                units.add(person, unit, row, columns.value)
        else:
            contents.blanks.append(grid.address(row, columns.value))
    if not seen:
        raise grid.error(table.header, None, "there are no values below this header")
    contents.items, contents.units = list(items.values()), units.all
    if 4 * len(seen) >= 3 * len(people) * len(items):
        absent = ((p, i) for p in people.values() for i in contents.items if (p, i) not in seen)
        contents.blanks += [f"{quoted(i)} for {quoted(p)}" for p, i in absent]
    contents.cells = len(rows)
    headings = map(table.heading, columns)
    contents.headings = dict(zip((Role.PERSON, Role.ITEM, Role.VALUE), headings, strict=True))
    read_rule_columns(replace(table, rows=rows), columns.person, rules, contents)
    return contents


def _is_aside(table: Table, row: int, columns: Triples) -> bool:
    """A row of units, or a total."""
    *names, value = (table.grid.cell(row, column) for column in columns)
    if not all(names) and Role.TOTAL in map(role, names):
        drop(table.grid, "row", filter(None, names), is_name=False)
        return True
    return not any(names) and not is_rating(table.grid, value)


def _wanted_rows(table: Table, columns: Triples) -> list[int]:
    grid = table.grid
    rows = [row for row in table.rows if not _is_aside(table, row, columns)]
    for column, what in ((columns.person, "person"), (columns.item, "item")):
        names = list(dict.fromkeys(table.cells(column)))
        unwanted = ignored_among(grid, names)
        patterns = [
            p for p in grid.reading.items if not matching(p, [table.heading(column)], False)
        ]
        if patterns and what == "item":
            unwanted |= set(range(len(names))) - chosen(grid, "--items", patterns, names)
        gone = dict.fromkeys(names[index] for index in sorted(unwanted))
        drop(grid, what, gone)
        rows = [row for row in rows if grid.cell(row, column) not in gone]
    return rows
