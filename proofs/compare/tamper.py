"""Small changes to a document. A change need not make an answer false."""

from collections.abc import Iterator
from copy import deepcopy
from decimal import Decimal
from random import Random

from compare.problem import Json
from compare.spelling import Verbatim

ODD_VALUES = [
    *(None, True, [], {}, "", "unlimited", "unknown", "\ud800", "+1", "1 ", "١", "1_0", -1, 10**30),
    *map(Verbatim, ["NaN", "-Infinity", "01", "1.", "-0.0", "0e5000", "0e5001", "1e-5000"]),
    *(Verbatim("1." + "0" * n) for n in (4_998, 4_999, 199_998, 199_999)),
    *(Verbatim("[" * n + "]" * n) for n in (10, 12, 13, 14, 15, 16)),
]


def slots(node: Json) -> Iterator[tuple[Json, Json]]:
    """Every container in the document, with each of its keys or indices."""
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield node, key
            yield from slots(node[key])


def change_number(document: Json, instance: Json, rng: Random) -> None:
    if numbers := [(n, k) for n, k in slots(document) if isinstance(n[k], int | Decimal)]:
        node, key = rng.choice(numbers)
        old = node[key]
        node[key] = rng.choice([old + 1, old - 1] * 3 + [-old, 0, 2 * old, old + Decimal("0.5")])


def change_name(document: Json, instance: Json, rng: Random) -> None:
    names = rng.choice([[*instance["valuations"], "nobody"], [*instance["pool"], "p0"]])
    if places := [(n, k) for n, k in slots(document) if k in names or n[k] in names]:
        node, key = rng.choice(places)
        if key in names:
            node[rng.choice(names)] = node.pop(key)
        else:
            node[key] = rng.choice(names)


def change_shape(document: Json, instance: Json, rng: Random) -> None:
    node, key = rng.choice(list(slots(document)))
    move = rng.randrange(5)
    if move == 0:
        del node[key]
    elif move == 1 and isinstance(node, list):
        node.insert(key, node[key])
    elif move == 1:
        node[rng.choice(["extra", "format", "reason", "rows", "budget"])] = node[key]
    elif move == 2 and "minimality" in document:
        document["lower_bound"] = document["minimality"]
        if rng.random() < 0.7:
            del document["minimality"]
    elif move == 2 and "lower_bound" in document:
        document["minimality"] = document.pop("lower_bound")
    else:
        node[key] = rng.choice(ODD_VALUES)


def add_entry(document: Json, instance: Json, rng: Random) -> None:
    """Add to a table, even if only a 0."""
    tables = [n[k] for n, k in slots(document) if k in ("extension", "form", "lower", "upper")]
    if tables:
        entries = rng.choice(tables).setdefault(rng.choice(list(instance["valuations"])), {})
        entries[rng.choice([*instance["pool"]] * 3 + ["p0"])] = rng.choice([0, 0, 1, -1])


def change_steps(document: Json, instance: Json, rng: Random) -> None:
    steps = next((n[k] for n, k in slots(document) if k == "steps"), None)
    if not steps:
        return change_number(document, instance, rng)
    at = rng.randrange(len(steps))
    agents, goods = list(instance["valuations"]), [*instance["pool"], "p0"]
    stranger = rng.choice(
        [
            {"rule": "envy", "agents": rng.choices(agents, k=2)},
            {"rule": "supply", "good": rng.choice(goods)},
            {"rule": "budget"},
            {"rule": "derive", "rows": [], "upper": {rng.choice(agents): {rng.choice(goods): 0}}},
            {"rule": "derive", "rows": [[rng.randrange(len(steps)), 0]]},
            {"rule": "split", "form": {}, "at": 0},
            {"rule": "close", "rows": []},
        ]
    )
    move = rng.randrange(6)
    if move == 0:
        del steps[at:]
    elif move == 1:
        steps[at] = stranger
    elif move == 2:
        steps.append(rng.choice([stranger, steps[-1]]))
    elif move == 3:
        # A citation with multiplier 0 changes no sum, so only the row's being live decides.
        citing = rng.choice([step for step in steps if "rows" in step])
        citing["rows"].append([rng.randrange(-1, len(steps)), 0])
    else:
        # Just before the last step, so that no citation shifts and the new step alone decides.
        steps.insert(-1, stranger)
    return None


def tampered(instance: Json, answer: Json, rng: Random) -> tuple[Json, Json]:
    """Change the answer or, now and then, the instance under it."""
    if rng.random() < 0.2:
        other = deepcopy(instance)
        rng.choice([change_number, change_number, change_name, change_shape])(other, instance, rng)
        return other, answer
    other = deepcopy(answer)
    changes = [change_number, change_steps] * 3 + [change_name, change_shape, add_entry]
    rng.choice(changes)(other, instance, rng)
    return instance, other
