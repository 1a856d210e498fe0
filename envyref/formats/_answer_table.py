"""Reads a proposed extension from a table."""

from envyref.answer import Answer
from envyref.formats._reading import Reading, Source
from envyref.formats._tables._bundles import read_bundles
from envyref.formats._tables._names import Names
from envyref.instance import Instance


def read_answer_table(source: Source, reading: Reading, instance: Instance) -> bytes:
    """The table as a JSON answer. Whether its items are in the pool is for the checker to say."""
    people = Names(instance.agents, "person")
    items = Names(sorted(set().union(*instance._values.values())), "item")
    extension = read_bundles(source, reading, people, items, ("extension", "answer", "proposal"))
    return Answer(status="feasible", extension=extension).to_json()
