"""Small changes to a document. A change need not make an answer false."""

from collections.abc import Iterator
from copy import deepcopy
from decimal import Decimal
from random import Random

from compare.instances import random_rules
from compare.problem import Json
from compare.spelling import Verbatim

ODD_VALUES = [
    *(
        None,
        True,
        False,
        [],
        {},
        "",
        "unlimited",
        "unknown",
        "\ud800",
        "+1",
        "1 ",
        "١",
        "1_0",
        -1,
        10**30,
    ),
    *map(Verbatim, ["NaN", "-Infinity", "01", "1.", "-0.0", "0e5000", "0e5001", "1e-5000"]),
    *(Verbatim("1." + "0" * n) for n in (4_998, 4_999, 199_998, 199_999)),
    *(Verbatim("[" * n + "]" * n) for n in (10, 12, 13, 14, 15, 16)),
]
STRAY_KEYS = ["extra", "format", "reason", "rows", "budget", "cap", "without", "cost", "size"]
STRAY_KEYS += ["at_most", "each_at_most", "tolerance", "closest", "sign"]
STRAY_KEYS += ["at_least", "together", "agent", "item", "relief", "without_own", "upper_bound"]
# A proved optimum, and the key for a mere bound on it.
OPTIMA = [("minimality", "lower_bound"), ("maximality", "upper_bound")]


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
    plan = document.get("closest", document)
    optimum, bound = rng.choice(OPTIMA)
    move = rng.randrange(5)
    if move == 0:
        del node[key]
    elif move == 1 and isinstance(node, list):
        node.insert(key, node[key])
    elif move == 1:
        node[rng.choice(STRAY_KEYS)] = node[key]
    elif move == 2 and optimum in plan:
        plan[bound] = plan[optimum]
        if rng.random() < 0.7:
            del plan[optimum]
    elif move == 2 and bound in plan:
        plan[optimum] = plan.pop(bound)
    elif isinstance(node[key], bool):
        node[key] = not node[key]
    else:
        node[key] = rng.choice(ODD_VALUES)


def change_format(document: Json, instance: Json, rng: Random) -> None:
    kind = "answer" if "status" in document else "instance"
    document["format"] = f"envyref-{kind}/{rng.choice([1, 1, 2, 2, 2, 3, 4])}"


def change_rule(document: Json, instance: Json, rng: Random) -> None:
    """Put a rule on an instance, replace one or lift one."""
    key, rule = rng.choice(list(random_rules(instance, rng, version=3).items()))
    document.pop("format", None)
    if document.pop(key, None) is None or rng.random() < 0.5:
        document[key] = rule


def add_entry(document: Json, instance: Json, rng: Random) -> None:
    """Add to a table, even if only a 0."""
    tables = [n[k] for n, k in slots(document) if k in ("extension", "form", "lower", "upper")]
    if tables:
        entries = rng.choice(tables).setdefault(rng.choice(list(instance["valuations"])), {})
        entries[rng.choice([*instance["pool"]] * 3 + ["p0"])] = rng.choice([0, 0, 1, -1])


def random_step(instance: Json, rows: int, rng: Random) -> Json:
    """A step of any rule, which the instance may or may not allow."""
    agents, goods = list(instance["valuations"]), [*instance["pool"], "p0"]
    agent, good = rng.choice(agents), rng.choice(goods)
    envy = {"rule": "envy", "agents": rng.choices(agents, k=2)}
    limit = {"rule": "limit", "limit": rng.choice([-1, 0, 0, 0, 1, 2])}
    return rng.choice(
        [
            envy,
            *(envy | {key: rng.randint(-1, 3)} for key in ("cap", "relief")),
            *(envy | {key: good} for key in ("without", "without_own")),
            *(
                limit | who | what
                for who in ({}, {"agent": agent})
                for what in ({}, {"item": good})
            ),
            *({"rule": rule, "good": good} for rule in ("supply", "hand-out", "funds")),
            *({"rule": rule} for rule in ("budget", "spend", "total-value")),
            {"rule": "needs", "agent": agent},
            {"rule": "derive", "rows": [], "upper": {agent: {good: 0}}},
            {"rule": "derive", "rows": [[rng.randrange(rows), 0]]},
            {"rule": "split", "form": {}, "at": 0},
            {"rule": "close", "rows": []},
        ]
    )


def change_steps(document: Json, instance: Json, rng: Random) -> None:
    proofs = [n[k] for n, k in slots(document) if k == "steps"]
    if not proofs:
        return change_number(document, instance, rng)
    steps = rng.choice(proofs)
    at, stranger = rng.randrange(len(steps)), random_step(instance, len(steps), rng)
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
    changes = [change_number] * 4 + [change_name, change_shape] * 2 + [change_format]
    if rng.random() < 0.3:
        other = deepcopy(instance)
        rng.choice(changes + [change_rule] * 8)(other, instance, rng)
        return other, answer
    other = deepcopy(answer)
    rng.choice(changes + [change_steps] * 7 + [add_entry] * 2)(other, instance, rng)
    return instance, other
