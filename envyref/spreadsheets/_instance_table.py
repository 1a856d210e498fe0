"""Reads an instance from a spreadsheet."""

from envyref._errors import InputError
from envyref._text import quoted
from envyref._wire import dump_json, to_wire
from envyref.formats._arrays import MOST_HELD
from envyref.formats._instance_json import FORMAT, parse_instance
from envyref.formats._reading import Reading, Source
from envyref.instance import Instance
from envyref.spreadsheets._beside import allocation_from, pool_from
from envyref.spreadsheets._layout import Layout, find_layout, fits
from envyref.spreadsheets._names import Names
from envyref.spreadsheets._open import open_table
from envyref.spreadsheets._valuations import Contents, read_contents


def read_instance_table(
    source: Source, reading: Reading, allocation: object = None, pool: object = None
) -> Instance:
    layout = find_layout(open_table(source, reading, fits, titles=()))
    _check_given_once(layout, layout.holder, "held by", allocation, "--allocation")
    _check_given_once(layout, layout.supply, "supply", pool, "--pool")
    contents = read_contents(layout)
    people, items = Names(contents.valuations, "person"), Names(contents.items, "item")
    if allocation is not None:
        contents.bundles = allocation_from(allocation, reading, people, items)
    if pool is not None:
        contents.pool = pool_from(pool, reading, items)
    for name in reading.ignore:
        if name not in reading.ignored:
            reading.note(f"{source.name}: --ignore {quoted(name)} names no column or row of it")
    try:
        return parse_instance(_as_json(contents))
    except InputError as error:
        raise source.error(error) from None


def _check_given_once(
    layout: Layout, column: int | None, heading: str, given: object, option: str
) -> None:
    table = layout.table
    if column is None and given is None:
        lack = f'there is no "{heading}" column' if layout.by_item else "this is a survey"
        needs = option if layout.by_item else "both --allocation and --pool"
        raise table.grid.error(table.header, None, f"{lack}, so it needs {needs} beside it")
    if column is not None and given is not None and table.cells(column):
        raise table.grid.error(
            table.header,
            column,
            f"this column and {option} say the same thing; drop {option}, "
            "or leave the column out with --ignore",
        )


def _as_json(contents: Contents) -> bytes:
    """In the order of the table of values, so that the order of no other file matters."""
    valuations, bundles = contents.valuations, contents.bundles
    if sum(count for bundle in bundles.values() for count in bundle.values()) > MOST_HELD:
        raise InputError(f"more copies are held than the limit of {MOST_HELD:,}")
    # JSON needs every item to be mentioned by someone.
    mentioned: set[str] = set().union(*valuations.values())
    next(iter(valuations.values())).update({i: 0 for i in contents.items if i not in mentioned})
    position = {item: index for index, item in enumerate(contents.items)}
    document = {
        "format": FORMAT,
        "valuations": valuations,
        "allocation": {
            person: [
                item
                for item in sorted(bundles[person], key=position.__getitem__)
                for _ in range(bundles[person][item])
            ]
            for person in valuations
            if any(bundles.get(person, {}).values())
        },
        "pool": {item: contents.pool[item] for item in contents.items if item in contents.pool},
    }
    budget = {} if contents.budget is None else {"budget": contents.budget}
    return dump_json(to_wire(document | budget))
