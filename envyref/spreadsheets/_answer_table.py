"""Reads a proposed extension from a table."""

from envyref.answer import Answer
from envyref.formats._reading import Reading, Source
from envyref.instance import Instance, facts_of
from envyref.spreadsheets.beside._bundles import open_bundles, read_bundles
from envyref.spreadsheets.table._names import Names


def read_answer_table(source: Source, reading: Reading, instance: Instance) -> bytes:
    """The table as a JSON answer. Whether its items are in the pool is for the checker to say."""
    people = Names(instance.agents, "person")
    items = Names(sorted(set().union(*facts_of(instance).values.values())), "item")
    grid = open_bundles(source, reading, people, items, ("extension", "answer", "proposal"))
    extension = read_bundles(
        grid, people, items, facts_of(instance).rules.money, facts_of(instance)
    )
    return Answer(status="feasible", extension=extension).to_json()
