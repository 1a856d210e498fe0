"""Instances for the tests of the written programs, each with its least measure or None."""

from envyref import build_instance
from tests import oracles
from tests.confirm import cases

HOSTILE = [
    "x\n(assert false)",
    "y\r\nEnd\n",
    "\n% z\nVER 1.0",
    '"|\\;\x00\x1b[2J\x7f\x85\u2028',
    "",
    "Zoë 猫 " + "long " * 300,
]


def hostile():
    item, good = HOSTILE[:2]
    valuations = {name: {item: 2, good: 1} for name in HOSTILE}
    return build_instance(valuations, {"": [item]}, {good: 10})


def with_least_sizes():
    yield cases.parity(), None
    yield cases.parity(4), 2
    yield cases.parity(4).with_budget(1), None
    yield cases.short_of_copies(), None
    yield cases.short_of_copies(2), 2
    yield cases.alike({"p": 0.3, "r": "0.1"}, {"A": ["p"]}, {"r": 3}), 3
    yield cases.alike({"p": 1}, {"A": ["p"]}, {}), None
    yield cases.alike({"p": 1, "r": 0}, {"A": ["p"]}, {"r": 4}), None
    yield cases.alike({"p": 1}, {}, {"p": 0}, budget=0), 0
    yield cases.alike({"p": 1}, {"A": ["p"]}, {}, agents="A"), 0
    yield cases.alike({"p": 1}, {}, {"p": "unlimited"}, agents="A"), 0
    yield hostile(), 10
    for document in map(cases.random_finite, range(30)):
        if all(v < 10 for values in document["valuations"].values() for v in values.values()):
            yield build_instance(**document), cases.best_answer(document).size


def with_rules(count, linear=False):
    """Random mixes of all the rules, small enough to enumerate."""
    draws = (oracles.random_document, oracles.random_wider_document)
    documents = (draws[seed % 2](seed, unlimited=False) for seed in range(count))
    return [d for d in documents if not linear or d.get("fairness") not in ("EFX", "EFX0")]


def is_plain_text(data):
    return all(line.isascii() and line.isprintable() for line in data.decode().split("\n"))
