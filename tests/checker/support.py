"""Small instances with true answers, builders for steps, and a short way to ask the checker."""

import json

from envycheck import BadInput, Rejected, check


def encoded(document):
    if isinstance(document, bytes):
        return document
    return (document if isinstance(document, str) else json.dumps(document)).encode()


def claims(instance, answer, **options):
    return check(encoded(instance), encoded(answer), **options)


def verdict(instance, answer, **options):
    """The exit status, and the claims or the reason."""
    try:
        return 0, " ".join(claims(instance, answer, **options))
    except Rejected as error:
        return 1, str(error)
    except BadInput as error:
        return 2, str(error)


def accepted(instance, answer, **options):
    status, text = verdict(instance, answer, **options)
    assert status != 2, text
    return status == 0


def rejection(instance, answer, **options):
    status, text = verdict(instance, answer, **options)
    assert status == 1, text
    return text


def instance(valuations, allocation, pool, **more):
    return {"valuations": valuations, "allocation": allocation, "pool": pool, **more}


def twins(values, pool, **more):
    """A and B value everything alike, and A holds p."""
    return instance({"A": values, "B": values}, {"A": ["p"]}, pool) | more


def yes(extension, **more):
    return {"status": "feasible", "extension": extension, **more}


def no(kind, **fields):
    return {"status": "infeasible", "certificate": {"kind": kind, **fields}}


def proof(*steps):
    return no("branch-proof", steps=list(steps))


def envy(a, b):
    return {"rule": "envy", "agents": [a, b]}


def supply(good):
    return {"rule": "supply", "good": good}


def limit(k, agent=None, item=None):
    step = {"rule": "limit", "limit": k, "agent": agent, "item": item}
    return {key: step[key] for key in step if step[key] is not None}


def derive(*rows, **bounds):
    return {"rule": "derive", "rows": list(rows), **bounds}


def split(form, at):
    return {"rule": "split", "form": form, "at": at}


def close(*rows):
    return {"rule": "close", "rows": list(rows)}


BUDGET = {"rule": "budget"}

PARITY = twins({"p": 1, "r": 2}, {"r": "unlimited"})
PARITY_RANGE = no("gcd-range", agents=["B", "A"], gcd=2, low=1, high=1)
PARITY_ROWS = [envy("B", "A"), envy("A", "B"), derive([0, 1]), derive([1, 1])]
PARITY_CLOSE = close([2, 1], [3, 1])

# Solved by three copies of r for B, and by no fewer goods.
THREE_SHORT = twins({"p": 6, "r": 2}, {"r": "unlimited"})
THREE_FOR_B = {"B": {"r": 3}}
TOO_FEW = [envy("B", "A"), close([0, 1])]

INDIFFERENT = instance({"A": {"p": 1.5}, "B": {"r": 1}}, {"B": ["p"]}, {"r": "unlimited"})
INDIFFERENT_AGENT = no("indifferent-agent", agents=["A", "B"], gap=15)

# Each wants only the next one's item, and would not mind giving much to the one before.
RING = instance(
    {
        "A": {"a": 9, "b": 10, "r": 2, "s": 4},
        "B": {"b": 9, "c": 13, "r": 3, "s": 6},
        "C": {"c": 9, "a": 7, "r": 1, "s": 2},
    },
    {"A": ["a"], "B": ["b"], "C": ["c"]},
    {"r": "unlimited", "s": 2},
)
RING_CYCLE = no("negative-cycle", agents=["A", "B", "C"], weights=[-1, -2, 2])

ONE_SPARE = twins({"p": 2, "r": 5, "s": 1}, {"r": "unlimited", "s": 1})
ONE_SPARE_STEPS = [
    envy("B", "A"),
    envy("A", "B"),
    derive([0, 1], lower={"A": {"s": 1}}, upper={"B": {"s": 1}}),
    derive([1, 1], lower={"B": {"s": 1}}, upper={"A": {"s": 1}}),
    close([2, 1], [3, 1]),
]

# B needs three goods. The proof uses every rule.
SCARCE = twins({"p": 3, "r": 1, "s": 1}, {"r": 2, "s": "unlimited"}, budget=2)
EVERY_RULE = [
    envy("B", "A"),
    supply("r"),
    BUDGET,
    split({"B": {"s": 1}}, 0),
    close([0, 1], [1, 1]),
    derive([0, 2], [2, 2], lower={"A": {"r": 4}}, upper={"B": {"r": 0}}),
    close([5, 1]),
]

TRUE_ANSWERS = [
    (PARITY, PARITY_RANGE),
    (INDIFFERENT, INDIFFERENT_AGENT),
    (RING, RING_CYCLE),
    (ONE_SPARE, proof(*ONE_SPARE_STEPS)),
    (SCARCE, proof(*EVERY_RULE)),
    (THREE_SHORT, yes(THREE_FOR_B)),
    (THREE_SHORT, yes(THREE_FOR_B, minimality={"size": 3, "steps": TOO_FEW})),
    (THREE_SHORT, yes(THREE_FOR_B, lower_bound={"size": 2, "steps": TOO_FEW})),
]

EVERY_KEY = twins(
    {"p": 9, "r": 1, "s": 2},
    {"r": "unlimited", "s": 2},
    allocation={"A": ["p", "p"]},
    format="envyref-instance/2",
    limits=[{"each_at_most": 2, "items": ["s"]}, {"agents": ["B"], "at_most": 3}],
    hand_out=["s"],
    costs={"r": 0.5},
    spend=30,
    entitlements={"A": 1.5},
    fairness="EFX",
    tolerance=0.5,
    money={"r": {"unit": 0.01, "sign": "€"}},
)

# B needs four more in value, and the only good gives 2.5.
APART = twins({"p": 4, "r": 2.5}, {"r": 1})
APART_PROOF = proof(*TOO_FEW)
CLOSEST = {"extension": {"B": {"r": 1}}, "tolerance": 1.5}
NO_CLOSER = {"tolerance": 1.5, "certificate": APART_PROOF["certificate"]}

PRICED = THREE_SHORT | {"costs": {"r": 0.25}}
NO_CHEAPER = {"cost": 0.75, "steps": TOO_FEW}

# This proof uses every rule that format 2 adds, though one would do.
EVERY_NEW_RULE = [
    {"rule": "spend"},
    {"rule": "hand-out", "good": "s"},
    limit(1, "B"),
    envy("B", "A") | {"cap": 2},
    envy("B", "A") | {"without": "p"},
    close([2, 2], [4, 1]),
]

TRUE_ANSWERS_OF_FORMAT_2 = [
    (EVERY_KEY | {"entitlements": {"B": 2}}, proof(*EVERY_NEW_RULE)),
    (PRICED, yes(THREE_FOR_B, format="envyref-answer/2", minimality=NO_CHEAPER)),
    (
        APART,
        APART_PROOF
        | {"format": "envyref-answer/2", "closest": CLOSEST | {"minimality": NO_CLOSER}},
    ),
]

# A holds p and a debt, and may pay into the cash. Every key of format 3 is used.
OWING = twins(
    {"p": 9, "debt": -2.5, "cash": 0.5, "pay": -0.5},
    {"cash": 0, "pay": 20},
    allocation={"A": ["p", "p", "debt"]},
    format="envyref-instance/3",
    funds={"pay": "cash"},
    limits=[
        {"agents": ["B"], "items": ["pay"], "at_most": 0},
        {"items": ["cash", "p"], "each_at_least": 2, "together": True},
        {"at_least": 1, "together": False},
    ],
    needs={"B": 3},
    total_value=-1,
    fairness="EFX",
    tolerance=10,
)
SIX_PAID = {"A": {"pay": 6}, "B": {"cash": 6}}
NEEDS_OF_B, TOTAL_VALUE = {"rule": "needs", "agent": "B"}, {"rule": "total-value"}
NO_BETTER = {"total_value": 15.5, "steps": [TOTAL_VALUE, supply("cash"), close([0, 1], [1, 5])]}
NO_SMALLER = {
    "size": 12,
    "steps": [NEEDS_OF_B, supply("cash"), BUDGET, close([0, 2], [1, 5], [2, 5])],
}
STEPS_OF_FORMAT_3 = [
    NEEDS_OF_B,
    TOTAL_VALUE,
    {"rule": "funds", "good": "cash"},
    limit(1, item="p"),
    envy("B", "A") | {"relief": 90},
    envy("A", "B") | {"without_own": "debt"},
]

TRUE_ANSWERS_OF_FORMAT_3 = [
    (OWING | {"needs": {"B": 10.01}}, proof(*STEPS_OF_FORMAT_3, close([0, 1]))),
    (OWING, yes(SIX_PAID, format="envyref-answer/3", maximality=NO_BETTER, minimality=NO_SMALLER)),
    (OWING, yes(SIX_PAID, upper_bound=NO_BETTER | {"total_value": 16})),
]


def places(node, path=()):
    """Every (path, node) of a JSON document."""
    yield path, node
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield from places(node[key], (*path, key))


def replaced(node, path, new):
    """A copy of a JSON document with `new` at `path`."""
    if not path:
        return new
    copy = node.copy()
    copy[path[0]] = new if len(path) == 1 else replaced(node[path[0]], path[1:], new)
    return copy


def has_either_sign(document, path):
    signed_values = document.get("format", "envyref-instance/3") == "envyref-instance/3"
    return "needs" in path or "total_value" in path or ("valuations" in path and signed_values)


def misshapen(document):
    """Every copy with one node of a wrong type, or with one unknown key."""
    for path, node in places(document):
        wrong = [None, [[None]], {"?": None}]
        wrong += [0, 1, "true"] if isinstance(node, bool) else [True, False]
        wrong += [[], 1, "x"] if isinstance(node, dict) else [{}]
        wrong += [1, "AB"] if isinstance(node, list) else [[]]
        wrong += [{**node, "?": None}] if isinstance(node, dict) else []
        if isinstance(node, int | float):
            wrong += ["one"] if has_either_sign(document, path) else ["one", -0.5]
        wrong += [-1] if isinstance(node, str) else []
        for new in wrong:
            yield replaced(document, path, new)
