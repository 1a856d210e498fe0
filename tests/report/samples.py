"""Small instances, one for each thing that there is to explain."""

import json
from dataclasses import replace

import envyref
from envyref.advice._advise import advise
from envyref.basics._effort import Effort
from envyref.report._outcome import Outcome

HOSTILE = [
    "<script>document.title='x'</script>",
    '"><img src=x onerror=alert(1)>',
    "</title></style></text></svg><b>&amp;",
    "{{ 7 * 7 }} \x1b[2J\x07\r\n\u202e",
    "=cmd|' /C calc'!A0",
    "W" * 300,
]


def document(valuations, allocation, pool, **rest):
    return {"valuations": valuations, "allocation": allocation, "pool": pool, **rest}


def twins(values, pool, **rest):
    """Ann holds the book, and Bo, who has the same values, holds nothing."""
    return document({"Ann": values, "Bo": values}, {"Ann": ["book"]}, pool, **rest)


def circle(people, home=5, next_home=6, step=1):
    """Everybody prefers the next person's home, and values cash alike."""
    count = len(people)
    valuations = {
        agent: {f"home {i}": home, f"home {(i + 1) % count}": next_home, "cash": step}
        for i, agent in enumerate(people)
    }
    allocation = {agent: [f"home {i}"] for i, agent in enumerate(people)}
    return document(valuations, allocation, {"cash": "unlimited"})


def circle_answer(people):
    certificate = {"kind": "negative-cycle", "agents": people, "weights": [-1] * len(people)}
    return {"status": "infeasible", "certificate": certificate}


def crowd(count):
    """One person holds the prize, and a coin each makes up for it."""
    people = [f"person {i}" for i in range(count)]
    valuations = {agent: {"prize": 1, "coin": 1} for agent in people}
    return document(valuations, {people[0]: ["prize"]}, {"coin": "unlimited"})


ESTATE = document(
    {
        "Ann": {"house": 50, "car": 20, "voucher": 2, "bike": 7},
        "Bo": {"house": 40, "car": 25, "voucher": 3, "bike": 12.5},
        "Cy": {"house": 30, "car": 22, "voucher": 4, "bike": 5},
    },
    {"Ann": ["house"], "Bo": ["car"]},
    {"voucher": "unlimited", "bike": 3},
)
EVEN = twins({"book": 4, "voucher": 2}, {"voucher": "unlimited"})
ODD = twins({"book": 1, "voucher": 2}, {"voucher": "unlimited"})
INDIFFERENT = document(
    {"Ann": {"book": 1, "pen": 1}, "Bo": {"book": 2.5}}, {"Ann": ["book"]}, {"pen": "unlimited"}
)
MUTUAL = circle(["Ann", "Bo"])
CYCLE = circle(["Ann", "Bo", "Cy"])
SHORT_SUPPLY = twins({"book": 2, "voucher": 5, "stamp": 1}, {"voucher": "unlimited", "stamp": 1})

EUROS = {"cash": {"unit": 0.01, "sign": "€"}}


def heirs(cash, **rest):
    """Four heirs, with amounts as long as an estate's. `cash` is in euros."""
    worths = {
        "farmhouse": (1_310_000, 1_290_000, 1_300_000, 1_280_500),
        "campervan": (22_499.5, 25_000, 21_000, 23_250.75),
        "bracelet": (18_400, 9_000, 24_000, 12_000),
        "grandfather clock": (6_500, 2_000, 8_000, 3_000),
        "cash": (0.01,) * 4,
    }
    people = ("Margarethe", "Bartholomew", "Inès", "Tom")
    valuations = {a: {item: row[i] for item, row in worths.items()} for i, a in enumerate(people)}
    allocation = {a: [item] for a, item in zip(people[:3], worths, strict=False)}
    pool = {"grandfather clock": 1, "cash": 100 * cash}
    costs = {"grandfather clock": 0, "cash": 0.01}
    return document(valuations, allocation, pool, money=EUROS, costs=costs) | rest


TWO_VOUCHERS = {"status": "feasible", "extension": {"Bo": {"voucher": 2}}}
FEWER_IS_IMPOSSIBLE = [
    {"rule": "envy", "agents": ["Bo", "Ann"]},
    {"rule": "close", "rows": [[0, 1]]},
]


def load(data):
    return envyref.build_instance(**data)


def solved(data, **options):
    instance = load(data)
    result = envyref.solve(instance, z3=False, _skip_proved=True, **options)
    return Outcome(
        instance, result.checks, result.answer, wants_closest=options.get("closest", False)
    )


def advised(data, patient=False, **options):
    outcome = solved(data, **options)
    return replace(outcome, advice=advise(outcome.instance, outcome.answer, Effort(), patient))


def verified(data, answer, require_minimal=False):
    instance, raw = load(data), json.dumps(answer).encode()
    checks = envyref.verify(
        instance, raw, z3=False, require_minimal=require_minimal, _skip_proved=True
    )
    return Outcome.of_verify(instance, raw, checks, require_minimal, blind=False)


def refuted(data, certificate):
    outcome = verified(data, {"status": "infeasible", "certificate": certificate})
    assert outcome.checks.accepted, outcome.checks.reason
    return outcome
