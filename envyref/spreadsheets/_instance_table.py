"""Reads an instance from a spreadsheet."""

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._misspellings import slips
from envyref.formats._reading import Reading, Source
from envyref.instance import Instance
from envyref.spreadsheets.beside._beside import Beside
from envyref.spreadsheets.contents._assembly import in_full, outline
from envyref.spreadsheets.contents._contents import Contents
from envyref.spreadsheets.contents._doubts import doubts, doubts_of_ranks
from envyref.spreadsheets.contents._valuations import read_contents
from envyref.spreadsheets.files._open import open_table
from envyref.spreadsheets.layouts._layout import Layout, find_layout, fits
from envyref.spreadsheets.numbers._numbers import is_unlimited
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.table._choices import column_role, naming, option
from envyref.spreadsheets.table._words import NAMEABLE, Role


def read_instance_table(
    source: Source,
    reading: Reading,
    allocation: object = None,
    pool: object = None,
    capacity: object = None,
    entitlements: object = None,
) -> Instance:
    for word, _ in reading.columns:
        if column_role(word) not in NAMEABLE:
            raise InputError(f"--column: {quoted(word)} is none of {', '.join(NAMEABLE.values())}")
    grid = open_table(source, reading, fits, titles=())
    beside = Beside(reading, allocation, pool, capacity, entitlements)
    layout = find_layout(grid, beside.mentions(grid))
    _check_given_once(layout, (Role.HOLDER,), allocation, "--allocation")
    _check_given_once(layout, (Role.SUPPLY, Role.CAPACITY), beside.pool, beside.pool_option)
    contents = read_contents(layout)
    beside.add_to(contents)
    for word, pattern in reading.columns:
        if f"{word}={pattern}" not in reading.used and column_role(word) is not Role.COUNT:
            raise source.error(f"--column: no table has the heading {quoted(pattern)}")
    for pattern in reading.ignore:
        if pattern not in reading.used:
            reading.note(f"{source.name}: --ignore {quoted(pattern)} names no column or row of it")
    try:
        notes = _settle(contents)
        instance = outline(contents)
        misspelt = slips(instance)
        notes += [*misspelt.values(), *doubts(contents, misspelt.__contains__)]
        notes += () if reading.values else doubts_of_ranks(contents)
    except InputError as error:
        raise source.error(error) from None
    for note in notes:
        reading.note(f"{source.name}: {note}")
    return in_full(instance, contents, reading)


def _check_given_once(layout: Layout, roles: tuple[Role, ...], given: object, flag: str) -> None:
    table = layout.table
    column = next((layout.columns[has] for has in roles if has in layout.columns), None)
    if column is not None and given is not None and table.cells(column):
        raise table.grid.error(
            table.header,
            column,
            f"this column and {flag} say the same thing; drop {flag}, "
            f"or leave the column out with {option('--ignore', table.heading(column))}",
        )
    if column is None and given is None:
        word = NAMEABLE[roles[0]]
        message = f'there is no "{word}" column, so it needs {flag} beside it'
        if not layout.by_item:
            message = "this is a survey, so it needs both --allocation and --pool beside it"
        if roles[0] is Role.HOLDER:
            message += "; if nothing is held, add --allocation none"
        raise table.grid.error(table.header, None, message + _likely_column(layout, roles[0]))


def _likely_column(layout: Layout, has: Role) -> str:
    """A column with gaps that was taken for a person may be the one that is missing."""
    table = layout.table
    for column in layout.values if layout.by_item else ():
        cells = table.cells(column)
        counts = all(is_number(cell) or is_unlimited(cell) for cell in cells)
        gaps = len(cells) < len(table.rows) or any(map(is_unlimited, cells))
        if (counts and gaps) if has is Role.SUPPLY else not (cells and counts):
            named = naming(NAMEABLE[has], table.heading(column))
            return f"; if that column is {quoted(table.heading(column))}, add {named}"
    return ""


def _settle(contents: Contents) -> list[str]:
    """Check what needs all the tables, and take the held copies off a capacity."""
    held = contents.held()
    for item in contents.money:
        if held[item]:
            raise InputError(
                f"{quoted(item)} is money in the pool, and cannot be held as well; list the sum "
                "that is held as an item of its own, with its amount as everybody's value"
            )
    for item in contents.hand_out:
        if contents.pool.get(item, "unlimited") == "unlimited":
            raise InputError(f"{quoted(item)} must be handed out, so give it a finite supply")
    over = []
    for item, supply in contents.pool.items() if contents.is_capacity else ():
        if isinstance(supply, int):
            contents.pool[item] = max(supply - held[item], 0)
            over += [item] * (held[item] > supply)
    more = f", as of {len(over) - 1:,} more items" * (len(over) > 1)
    return [f"more is held of {quoted(i)} than its capacity{more}; none is added" for i in over[:1]]
