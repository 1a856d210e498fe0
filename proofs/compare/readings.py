"""Files at the edge of what format 3 allows, each with the exit code that the page gives it."""

from collections.abc import Iterator
from decimal import Decimal

from compare.answers import infeasible
from compare.problem import Json
from compare.spelling import Verbatim

PLAIN = {
    "valuations": {"A": {"p": 1, "cash": 1, "pay": 0}, "B": {"p": 0, "fee": 0}},
    "allocation": {"A": ["p"]},
    "pool": {"cash": 0, "pay": 2, "fee": 0},
}
NOTHING = {"status": "feasible", "extension": {}}
TOO_LONG = Verbatim("-" + "1" * 5000)

# Keys under which adding nothing is valid, and which only format 3 may have.
NEW = [
    {"funds": {}},
    {"funds": {"pay": "cash", "fee": "cash"}},
    {"funds": {"fee": "pay"}, "hand_out": ["cash", "fee"]},
    {"needs": {}},
    {"needs": {"A": "0.1e1", "B": Verbatim("-0.0")}},
    {"needs": {"B": Verbatim("-" + "1" * 4999)}},
    {"total_value": Verbatim("1e-5000")},
    {"total_value": "-1e5000"},
    {"fairness": "none"},
    {"valuations": PLAIN["valuations"] | {"C": {"unheld": Decimal("-0.001")}}},
    {"limits": [{"at_least": 0}]},
    {"limits": [{"each_at_least": 5, "items": []}]},
    {"limits": [{"at_least": 5, "agents": []}]},
    {"limits": [{"at_least": 1, "together": True}]},
    {"limits": [{"at_most": 0, "together": False}]},
]
# Keys under which it is not.
BROKEN = [
    {"needs": {"A": Decimal("1.001")}},
    {"needs": {"B": Verbatim("1e-5000")}},
    {"total_value": Decimal("1.001")},
    {"limits": [{"at_least": 1}]},
    {"limits": [{"at_least": 1, "items": []}]},
    {"limits": [{"at_least": 1, "agents": [], "together": True}]},
    {"limits": [{"each_at_least": 1, "together": True}]},
]
BAD = [
    *({"funds": funds} for funds in ([], {"pay": "pay"}, {"pay": "p"}, {"p": "cash"}, {"pay": 1})),
    {"funds": {"pay": "cash", "cash": "fee"}},
    {"funds": {"pay": "cash"}, "pool": {"cash": "unlimited", "pay": 0}},
    {"funds": {"pay": "cash"}, "pool": {"cash": 0, "pay": "unlimited"}},
    *({"needs": needs} for needs in ([], {"C": 0}, {"A": True}, {"A": TOO_LONG})),
    *({"total_value": total} for total in (None, False, "", TOO_LONG, "1e5001")),
    *({"limits": [{"at_least": 0, "together": flag}]} for flag in (0, 1, "true", None)),
    *({"limits": [{"at_least": bound}]} for bound in (-1, Decimal("0.5"), True)),
    {"limits": [{"at_least": 0, "at_most": 1}]},
    {"limits": [{"at_least": 0, "each_at_least": 0}]},
    {"limits": [{"together": True}]},
    {"fairness": "None"},
    {"costs": {"pay": -1}},
    {"format": "envyref-instance/4"},
]

# No extension is valid, and every step below is allowed.
REFUTED = PLAIN | {
    "valuations": {"A": {"p": -1, "cash": 1, "pay": 0}, "B": {"fee": 0}},
    "funds": {"pay": "cash"},
    "needs": {"A": 0},
    "total_value": 0,
    "fairness": "EFX",
    "limits": [{"at_least": 99}, {"at_most": 9, "together": True}, {"each_at_most": 9}],
}
OLD_STEPS = [{"rule": "supply", "good": "cash"}, {"rule": "limit", "limit": 0, "agent": "B"}]
NEW_STEPS = [
    {"rule": "funds", "good": "cash"},
    {"rule": "needs", "agent": "A"},
    {"rule": "total-value"},
    {"rule": "limit", "limit": 1},
    {"rule": "limit", "limit": 2, "agent": "A", "item": "p"},
    {"rule": "envy", "agents": ["A", "B"], "relief": 0},
    {"rule": "envy", "agents": ["A", "B"], "without_own": "p"},
]
BAD_STEPS = [
    {"rule": "funds", "good": "pay"},
    {"rule": "supply", "good": "fee"},
    {"rule": "needs", "agent": "B"},
    {"rule": "total_value"},
    {"rule": "limit", "limit": 0},
    {"rule": "limit", "limit": 0, "agent": "A", "item": "p"},
    {"rule": "limit", "limit": 1, "agent": "A"},
    {"rule": "limit", "limit": 2, "agent": "A"},
    {"rule": "limit", "limit": 2, "agent": "A", "item": "unknown"},
    {"rule": "envy", "agents": ["A", "B"], "relief": 0, "cap": 0},
    {"rule": "envy", "agents": ["A", "B"], "relief": 1, "without_own": "p"},
    {"rule": "envy", "agents": ["A", "B"], "without_own": "unknown"},
]

BEST_STEPS = [{"rule": "total-value"}, {"rule": "close", "rows": [[0, 1]]}]
# The keys of a yes to PLAIN, whose one total value is 1, and the exit code.
BOUNDS = [
    ({"maximality": "10e-1"}, 0),
    ({"upper_bound": "1e5000"}, 0),
    ({"upper_bound": Verbatim("1" * 200_000)}, 0),
    ({"upper_bound": Verbatim("1" * 200_001)}, 1),
    ({"upper_bound": Decimal("1.5")}, 1),
    ({"upper_bound": 1}, 1),
    ({"maximality": 2}, 1),
    ({"maximality": True}, 1),
    ({"maximality": 1, "upper_bound": 2}, 1),
]


def refutation_after(step: Json) -> Json:
    return infeasible(
        "branch-proof", steps=[step, OLD_STEPS[1], {"rule": "close", "rows": [[1, 1]]}]
    )


def as_version(document: Json, version: int) -> Json:
    kind = "answer" if "status" in document else "instance"
    return document | {"format": f"envyref-{kind}/{version}"}


def readings() -> Iterator[tuple[Json, Json, int]]:
    for keys in NEW:
        yield PLAIN | keys, as_version(NOTHING, 1), 0
        for version, due in ((1, 2), (2, 2), (3, 0)):
            yield as_version(PLAIN | keys, version), NOTHING, due
    minus_zero = {"valuations": PLAIN["valuations"] | {"C": {"p": Verbatim("-0.0")}}}
    yield as_version(PLAIN | minus_zero, 1), as_version(NOTHING, 3), 0
    yield from ((PLAIN | keys, NOTHING, 1) for keys in BROKEN)
    yield from ((PLAIN | keys, NOTHING, 2) for keys in BAD)
    for steps, due_in_2, due_in_3 in ((OLD_STEPS, 0, 0), (NEW_STEPS, 1, 0), (BAD_STEPS, 1, 1)):
        for step in steps:
            yield REFUTED, as_version(refutation_after(step), 2), due_in_2
            yield REFUTED, as_version(refutation_after(step), 3), due_in_3
    for totals, due in BOUNDS:
        bounds = {key: {"total_value": t, "steps": BEST_STEPS} for key, t in totals.items()}
        yield PLAIN, NOTHING | bounds, due
        yield PLAIN, as_version(NOTHING | bounds, 2), 1
