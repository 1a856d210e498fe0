"""The long layout: a row for each person and item, with one column of values."""

import re
from dataclasses import replace
from typing import NamedTuple

from envyref._text import quoted
from envyref.spreadsheets._choices import chosen, drop, ignored_among, matching, option
from envyref.spreadsheets._contents import Contents
from envyref.spreadsheets._header import Table
from envyref.spreadsheets._mentions import Mentions
from envyref.spreadsheets._names import name_at
from envyref.spreadsheets._numbers import Numbers
from envyref.spreadsheets._numerals import is_number
from envyref.spreadsheets._person_rules import is_person_rule, read_rule_columns
from envyref.spreadsheets._ratings import Ratings, is_rating
from envyref.spreadsheets._units import Units
from envyref.spreadsheets._words import Role, folded, names_an_item, role

_IDENTIFIER = re.compile(r"(?i:(?:^|[ _])(?:id|no\.?|number))$|[a-z]I[dD]$")


class Triples(NamedTuple):
    person: int
    item: int
    value: int


def long_columns(table: Table, mentions: Mentions) -> Triples | None:
    """Two columns of names, of which one repeats, beside one of values."""
    cells = {column: table.cells(column) for column in table.roles}
    repeats = {c for c in cells if len(set(map(folded, set(cells[c])))) < len(cells[c])}
    usable = [
        column
        for column, has in table.roles.items()
        if cells[column] and has not in (Role.NOTES, Role.RECORD)
        if column in repeats or not (has is Role.ID or not table.heading(column))
    ]
    person, item, value = (
        next(iter(table.given(has) or [c for c in usable if table.roles[c] is has]), None)
        for has in (Role.PERSON, Role.ITEM, Role.VALUE)
    )
    headed = person is not None and item is not None
    free = [column for column in usable if column not in (person, item, value)]
    naming = [column for column in free if _has_names(table, column, mentions)]
    keys = [key if key is not None or not naming else naming.pop(0) for key in (person, item)]
    if keys[0] is None or keys[1] is None:
        return None
    free = [c for c in free if c not in keys and table.roles[c] in (None, Role.FIGURE, Role.COUNT)]
    rated = [c for c in free if any(is_rating(table.grid, cell) for cell in cells[c][:200])] or free
    if value is None:
        shown = any(cell in mentions for cell in set(cells[keys[1]]) if not is_number(cell))
        listing = repeats.issuperset(keys) or (len(rated) == 1 and (headed or shown))
        listing = listing or (len(free) == 1 and keys[0] in repeats)
        pairs = set(zip(cells[keys[0]], cells[keys[1]], strict=False))
        if not rated or not listing or 2 * len(pairs) <= len(table.rows):
            return None
        if any(table.heading(c) in mentions for c in rated) or (len(rated) > 1 and not headed):
            return None
        if len(rated) > 1:
            remedy = option("--column", f"value={table.heading(rated[0])}")
            message = f"several columns could have the values; name one, as in {remedy}"
            raise table.grid.error(table.header, rated[1], message)
        value = rated[0]
    found = Triples(keys[0], keys[1], value)
    return _turned(table, found, mentions) if person is None and item is None else found


def _has_names(table: Table, column: int, mentions: Mentions) -> bool:
    cells = set(table.cells(column))
    if table.roles[column] in (Role.ID, Role.NAME) or _IDENTIFIER.search(table.heading(column)):
        return True
    if not any(is_rating(table.grid, cell) for cell in cells):
        return table.roles[column] is None
    # Numbers are names if the allocation has the same two headings, and some of them.
    whole = all(map(is_number, cells)) and any(cell in mentions for cell in cells)
    shared = [each for each in table.roles if table.heading(each) in mentions]
    return (
        whole
        and column in shared
        and column < max(table.roles)
        and (len(shared), len(table.roles)) == (2, 3)
    )


def _turned(table: Table, found: Triples, mentions: Mentions) -> Triples:
    """Which of two columns has the people, where their headings do not say."""
    first, second = ({folded(cell) for cell in table.cells(column)} for column in found[:2])
    turned = Triples(found.item, found.person, found.value)
    if bool(first & mentions.pooled) != bool(second & mentions.pooled):
        return turned if first & mentions.pooled else found
    if second & mentions.people and not first & mentions.people:
        headings = [table.heading(column) for column in found[:2]]
        if all(heading in mentions for heading in headings):
            # The allocation has the same two headings, the other way round.
            either = " or ".join(option("--people", heading) for heading in headings)
            raise table.grid.error(table.header, None, f"say which are the people: {either}")
        found = turned
    people, items = (table.heading(column) for column in found[:2])
    table.grid.note(
        table.header,
        found.person,
        f"{quoted(people)} is read as the people, and {quoted(items)} as the items; "
        f"{option('--people', items)} turns that round",
    )
    return found


def read_triples(table: Table, columns: Triples) -> Contents:
    grid = table.grid
    others = {column: table.heading(column) for column in table.roles if column not in columns}
    rules = [column for column, heading in others.items() if is_person_rule(heading)]
    rules = [c for c in rules if not names_an_item(others[c], table.cells(c))]
    drop(grid, "column", (heading for column, heading in others.items() if column not in rules))
    rows = _wanted_rows(table, columns)
    ratings = Ratings(Numbers(grid, rows, [columns.value]), grid, rows, [columns.value])
    contents, units = Contents({}, []), Units(grid)
    people: dict[str, str] = {}
    items: dict[str, str] = {}
    seen: dict[tuple[str, str], int] = {}
    for row in rows:
        leave_out = f"leave the row out with {option('--ignore', grid.address(row, None))}"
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
