"""Reads an instance, a proposal or mere ratings from tables: each is opened, guessed and read."""

from collections import Counter

from envyref.answer import Answer
from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._misspellings import slips
from envyref.formats._reading import Reading, Source
from envyref.instance import Instance, facts_of
from envyref.spreadsheets._beside import Beside, open_bundles, tell_roles
from envyref.spreadsheets.cells._names import Names
from envyref.spreadsheets.cells._numbers import Value
from envyref.spreadsheets.cells._words import KINDS, Role, kind_of, role, role_of_kind
from envyref.spreadsheets.files._open import open_table
from envyref.spreadsheets.guess._bundles import guess_bundles
from envyref.spreadsheets.guess._layout import fits_values, guess_values
from envyref.spreadsheets.guess._mentions import Mentions
from envyref.spreadsheets.read._assembly import in_full, outline, settle
from envyref.spreadsheets.read._bundles import read_bundles
from envyref.spreadsheets.read._values import read_about_people, read_values
from envyref.spreadsheets.read._warnings import warnings_about


def read_instance_table(
    source: Source,
    reading: Reading,
    allocation: object = None,
    pool: object = None,
    capacity: object = None,
    entitlements: object = None,
) -> Instance:
    _check_kinds(reading)
    grid = open_table(source, reading, fits_values, (), role, ())
    beside = Beside(reading, allocation, pool, capacity, entitlements)
    table = guess_values(grid, beside.mentions(grid))
    contents = read_values(table)
    tell_roles(table)
    beside.read_pool(contents)
    read_about_people(table, contents)
    beside.read_people(contents, table)
    _check_all_used(source, reading)
    _tell_replaced(reading, contents.replaced)
    try:
        notes = settle(contents)
        instance = outline(contents)
    except InputError as error:
        raise source.error(error) from None
    misspelt = slips(instance)
    for note in (*notes, *misspelt.values(), *warnings_about(contents, table, misspelt)):
        reading.note(f"{source.name}: {note}")
    return in_full(instance, contents, table.signs, reading)


def read_answer_table(source: Source, reading: Reading, instance: Instance) -> bytes:
    """The table as a JSON answer. Whether its items are in the pool is for the checker to say."""
    facts = facts_of(instance)
    people, items = Names(instance.agents, "person"), Names(sorted(facts.items), "item")
    grid = open_bundles(source, reading, people, items, ("extension", "answer", "proposal"))
    table = guess_bundles(grid, people, items)
    extension = read_bundles(table, people, items, facts.rules.money, facts)
    return Answer(status="feasible", extension=extension).to_json()


def read_ratings(source: Source, reading: Reading) -> dict[str, dict[str, Value]]:
    """Each person's value for every item, from a table that need not have holders or a pool."""
    grid = open_table(source, reading, fits_values, (), role, ())
    contents = read_values(guess_values(grid, Mentions()))
    return {
        person: {item: values.get(item, 0) for item in contents.items.all}
        for person, values in contents.valuations.items()
    }


def _check_kinds(reading: Reading) -> None:
    for axis, named in (("column", reading.columns), ("row", reading.rows)):
        for word, _ in named:
            if role_of_kind(word) not in KINDS[axis]:
                kinds = ", ".join(map(kind_of, KINDS[axis]))
                raise InputError(f"--{axis}: {quoted(word)} is none of {kinds}")


def _check_all_used(source: Source, reading: Reading) -> None:
    for word, pattern in reading.columns:
        # A proposal, which is read later, may have the column of counts.
        if f"{word}={pattern}" not in reading.used and role_of_kind(word) is not Role.COUNT:
            raise source.error(f"--column: no table has the heading {quoted(pattern)}")
    for word, pattern in reading.rows:
        if f"{word}={pattern}" not in reading.used:
            raise source.error(f"--row: no table has the row {quoted(pattern)}")
    unused = [f"--ignore {quoted(each)}" for each in reading.ignore if each not in reading.used]
    unused += [
        f"--keep {quoted(each)}" for each in reading.keep if f"keep={each}" not in reading.used
    ]
    for option in unused:
        reading.note(f"{source.name}: {option} names no column or row of it")


def _tell_replaced(reading: Reading, replaced: Counter[tuple[str, Value]]) -> None:
    phrases = [
        f"{quoted(text)} by {value} in {count:,} {'cell' if count == 1 else 'cells'}"
        for (text, value), count in replaced.items()
    ]
    if phrases:
        reading.roles.append(f"--values replaced {', '.join(phrases)}.")
