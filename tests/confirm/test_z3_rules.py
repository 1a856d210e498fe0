"""Formats 2 and 3 before Z3 alone, without the checker to stop the false answers first."""

import random
from dataclasses import replace
from decimal import Decimal

import pytest

from envyref import build_instance
from envyref.confirm import _z3, _z3_extension
from envyref.formats._plain import rewritten
from tests import oracles
from tests.confirm import enumerated
from tests.confirm.cases import close, envy, no, split, yes
from tests.confirm.test_z3 import proof, z3_says

DRAWS = [oracles.random_document, oracles.random_wider_document]


def pair(values, allocation, pool, **rules):
    return build_instance(dict.fromkeys("AB", values), allocation, pool, **rules)


@pytest.mark.parametrize("draw", DRAWS)
@pytest.mark.parametrize("in_blocks", [False, True])
def test_a_plan_is_confirmed_exactly_if_the_definitions_hold(monkeypatch, in_blocks, draw):
    if in_blocks:
        monkeypatch.setattr(_z3_extension, "_FEW_PRODUCTS", 0)
    seen = []
    for seed in range(150):
        dice, document = random.Random(seed), draw(seed)
        cells = [(a, good) for a in document["valuations"] for good in document["pool"]]
        gifts = dice.choices(cells, k=dice.choice([0, 1, 2, 3]) if cells else 0)
        # Just enough tolerance, or just too little, makes every detail of the notion count.
        needed = oracles.tolerance_needed(document, gifts) * 1000
        for thousandths in {-(-needed // 1), max(-(-needed // 1) - 1, 0)}:
            document["tolerance"] = Decimal(thousandths) / 1000
            said = z3_says(build_instance(**document), yes(enumerated.table(gifts)))
            assert (said == "confirmed") == oracles.is_valid(document, gifts), seed
            seen.append(said)
    assert min(seen.count("confirmed"), seen.count("refuted")) > 50


@pytest.mark.parametrize("notion", ["EF", "EF1", "EFX", "EFX0"])
@pytest.mark.parametrize("unit", [1, 10**100], ids=["packed", "single"])
@pytest.mark.parametrize("lowest", [0, -9])
def test_a_crowd_with_repeated_valuations_and_bundles(monkeypatch, notion, unit, lowest):
    monkeypatch.setattr(_z3_extension, "_FEW_PRODUCTS", 0)
    dice, items = random.Random(notion), "pqrs"
    tastes = [{item: unit * dice.randint(lowest, 9) for item in items} for _ in range(5)]
    agents = [f"a{i}" for i in range(40)]
    document = {
        "valuations": {a: dice.choice(tastes) for a in agents},
        "allocation": {a: dice.choices(items, k=dice.randint(0, 3)) for a in agents},
        "pool": {"r": "unlimited", "s": "unlimited"},
        "entitlements": {a: dice.choice([1, 2]) for a in agents},
        "fairness": notion,
    }
    gifts = [(a, good) for a in agents for good in dice.choices("rs", k=dice.randint(0, 3))]
    halves, plan = int(2 * oracles.tolerance_needed(document, gifts)), yes(enumerated.table(gifts))
    for tolerance, expected in (
        (f"{5 * halves}e-1", "confirmed"),
        (f"{5 * halves - 1}e-1", "refuted"),
    ):
        assert z3_says(build_instance(**document, tolerance=tolerance), plan) == expected


@pytest.mark.parametrize("draw", DRAWS)
@pytest.mark.parametrize("seed", range(80))
def test_enumerated_answers_are_confirmed_and_hold_nowhere_else(seed, draw):
    document = draw(seed, unlimited=False)
    answer = enumerated.best_answer(document)
    assert z3_says(build_instance(**document), answer, blind=True) == "confirmed"
    if answer.status == "infeasible":
        for key in document.keys() - {"valuations", "allocation", "pool", "budget"}:
            other = {k: v for k, v in document.items() if k != key}
            if oracles.least_by_enumeration(other) is not None:
                assert z3_says(build_instance(**other), replace(answer, closest=None)) == "refuted"


def test_the_best_plan_is_confirmed_and_no_lower_total_is():
    forgeries = 0
    for seed in range(80):
        document = oracles.random_wider_document(seed, unlimited=False)
        if (answer := enumerated.most_valuable_answer(document)) is None:
            continue
        instance, proved = build_instance(**document), answer.maximality
        assert z3_says(instance, answer, blind=True) == "confirmed", seed
        for gifts in oracles.extensions(document):
            total = oracles.total_value_of(document, gifts)
            if total < proved["total_value"] and oracles.is_valid(document, gifts):
                worse, lower = enumerated.table(gifts), {"total_value": enumerated.plain(total)}
                assert z3_says(instance, yes(worse, upper_bound=proved)) == "confirmed"
                assert z3_says(instance, yes(worse, maximality=proved)) == "refuted"
                assert z3_says(instance, yes(worse, maximality=proved | lower)) == "refuted"
                forgeries += 1
                break
    assert forgeries >= 10


def one_row(*steps):
    return proof(*steps, close(*((k, 1) for k in range(len(steps)))))


PENS = ({"pen": 2}, {"A": ["pen"] * 3}, {"pen": 5})
TWO_GOODS = ({"p": 3, "r": 1, "s": 1}, {"A": ["p"]}, {"r": 2, "s": 2})
UNEVEN = ({"big": 5, "small": 1, "junk": 0}, {"A": ["big", "small"], "B": ["small"]}, {})
JUNK = ({"big": 5, "junk": 0}, {"A": ["big", "junk"]}, {})
B_ENVIES = envy("B", "A")
LIMIT = {"rule": "limit", "limit": 0, "agent": "B"}
ONE_EACH = {"each_at_most": 1}


@pytest.mark.parametrize(
    ("shape", "answer", "rules", "loosenings"),
    [
        pytest.param(
            TWO_GOODS,
            one_row(B_ENVIES, LIMIT),
            {"limits": [{"at_most": 2}]},
            [
                {"limits": None},
                {"limits": [{"at_most": 3}]},
                {"limits": [{"at_most": 2, "agents": ["A"]}]},
                {"limits": [{"at_most": 2, "items": ["r"]}]},
                {"limits": [{"each_at_most": 2}]},
            ],
            id="limit",
        ),
        pytest.param(
            TWO_GOODS,
            one_row(B_ENVIES),
            {"limits": [ONE_EACH]},
            [
                {"limits": [ONE_EACH | {"agents": ["A"]}]},
                {"limits": [ONE_EACH | {"items": ["r"]}]},
                {"limits": [ONE_EACH | {"agents": []}]},
            ],
            id="upper bound from a limit",
        ),
        pytest.param(
            TWO_GOODS,
            one_row(B_ENVIES, {"rule": "spend"}),
            {"spend": 2.9},
            [{"spend": None}, {"spend": 3}, {"costs": {"r": 0}}],
            id="spend",
        ),
        pytest.param(
            PENS,
            one_row(B_ENVIES),
            {"spend": 1.49, "costs": {"pen": 0.5}},
            [{"spend": 1.5}, {"costs": {"pen": 0}}],
            id="upper bound from the spend",
        ),
        pytest.param(
            ({"r": 0}, {}, {"r": 1}),
            one_row({"rule": "hand-out", "good": "r"}),
            {"hand_out": ["r"], "budget": 0},
            [{"hand_out": None}, {"budget": 1}],
            id="hand-out",
        ),
        pytest.param(
            PENS,
            one_row(B_ENVIES),
            {"budget": 2, "tolerance": 1.9},
            [{"tolerance": 2}, {"entitlements": {"A": 1.1}}, {"fairness": "EF1"}],
            id="envy",
        ),
        pytest.param(
            PENS,
            one_row(B_ENVIES | {"cap": 2}),
            {"budget": 1, "fairness": "EF1"},
            [{"budget": 2}, {"tolerance": 2}, {"entitlements": {"A": 2}}],
            id="cap",
        ),
        pytest.param(
            UNEVEN,
            one_row(B_ENVIES | {"without": "small"}),
            {"fairness": "EFX"},
            [{"fairness": "EF1"}, {"allocation": {"A": ["big"], "B": ["small"]}}],
            id="without",
        ),
        pytest.param(
            JUNK,
            one_row(B_ENVIES | {"without": "junk"}),
            {"fairness": "EFX0"},
            [{"fairness": "EFX"}, {"allocation": {"A": ["big"]}}],
            id="without an item of no value",
        ),
        pytest.param(
            ({"big": 5, "debt": -1}, {"A": ["big"], "B": ["debt"]}, {}),
            one_row(B_ENVIES | {"without_own": "debt"}),
            {"fairness": "EFX", "tolerance": 1},
            [{"fairness": "EF1"}, {"fairness": "none"}, {"allocation": {"A": ["big"]}}],
            id="without an own burden",
        ),
        pytest.param(
            ({"debt": -1}, {"B": ["debt"] * 2}, {}),
            one_row(B_ENVIES | {"relief": 1}),
            {"fairness": "EF1"},
            [{"fairness": "none"}, {"allocation": {"B": ["debt"]}}],
            id="relief",
        ),
        pytest.param(
            ({"cash": 1, "pay": -1}, {}, {"cash": 0, "pay": 2}),
            one_row({"rule": "needs", "agent": "B"}),
            {"funds": {"pay": "cash"}, "needs": {"B": 2.1}},
            [{"needs": {"B": 2}}, {"needs": {"A": 2}}, {"pool": {"cash": 1, "pay": 2}}],
            id="upper bound of a funded good",
        ),
        pytest.param(
            PENS,
            one_row({"rule": "total-value"}, {"rule": "supply", "good": "pen"}, {"rule": "budget"}),
            {"total_value": 16.5, "budget": 5, "fairness": "none"},
            [{"total_value": 16}, {"total_value": None}],
            id="total value",
        ),
        pytest.param(
            PENS,
            one_row({"rule": "limit", "limit": 0, "item": "pen"}, {"rule": "budget"}),
            {"limits": [{"each_at_least": 6, "together": True}], "budget": 2, "fairness": "none"},
            [
                {"limits": [{"each_at_least": 5, "together": True}]},
                {"limits": [{"each_at_least": 6}]},
                {"limits": [{"at_least": 6, "together": True}]},
            ],
            id="minimum",
        ),
        pytest.param(
            ({"p": 5}, {"A": ["p", "p"]}, {}),
            no("indifferent-agent", agents=["B", "A"], gap=1),
            {"fairness": "EF1", "tolerance": 4.9, "entitlements": {"A": 3, "B": 3}},
            [{"tolerance": 5}, {"entitlements": {"A": 3}}],
            id="indifferent-agent",
        ),
        pytest.param(
            ({"p": 5, "r": 10}, {"A": ["p"]}, {"r": "unlimited"}),
            no("gcd-range", agents=["B", "A"], gcd=10, low=1, high=9),
            {"tolerance": 4.9, "entitlements": {"A": 3, "B": 3}},
            [{"tolerance": 5}, {"fairness": "EF1"}, {"entitlements": {"A": 3, "B": 2}}],
            id="gcd-range",
        ),
    ],
)
def test_a_proof_holds_only_under_its_rules(shape, answer, rules, loosenings):
    instance = pair(*shape, **rules)
    assert z3_says(instance, answer, blind=True) == "confirmed"
    for changes in loosenings:
        assert z3_says(rewritten(instance, **changes), answer) == "refuted", changes


@pytest.mark.parametrize(("theirs", "expected"), [(3, "confirmed"), (2, "refuted")])
def test_a_negative_cycle_under_ef1(theirs, expected):
    valuations = {"A": {"r": 1, "q": 1}, "B": {"r": 1, "p": 1}}
    allocation = {"A": ["p"] * theirs, "B": ["q"] * (theirs - 2)}
    instance = build_instance(valuations, allocation, {"r": "unlimited"}, fairness="EF1")
    cycle = no("negative-cycle", agents=["A", "B"], weights=[0, -2])
    assert z3_says(instance, cycle, blind=True) == expected


def test_a_good_is_taken_off_only_where_it_is_surely_given():
    shape = ({"big": 5, "r": 1}, {"A": ["big"]}, {"r": 1})
    without = B_ENVIES | {"without": "r"}
    assert z3_says(pair(*shape, fairness="EFX"), one_row(without)) == "refuted"
    forced = pair(*shape, fairness="EFX", hand_out=["r"], limits=[{"agents": ["B"], "at_most": 0}])
    hand_out = {"rule": "hand-out", "good": "r"}
    steps = [split({"A": {"r": 1}}, 0), hand_out, close((1, 1)), without, close((3, 1))]
    assert z3_says(forced, proof(*steps), blind=True) == "confirmed"
    assert z3_says(forced, proof(without, close((0, 1)))) == "refuted"


@pytest.mark.parametrize("keys", [{"cap": -1}, {"cap": 0, "without": "p"}, {"without": "x"}])
def test_malformed_envy_steps_are_refuted(keys):
    instance = pair({"p": 1}, {}, {}, fairness="EFX0")
    assert z3_says(instance, one_row(B_ENVIES | keys)) == "refuted"


def test_bounds_on_the_cost():
    """Four lamps cost 10, and the one rug that would also do costs 12."""
    shape = ({"p": 4, "lamp": 1, "rug": 4}, {"A": ["p"]}, {"lamp": 9, "rug": 1})
    instance = pair(*shape, costs={"lamp": 2.5, "rug": 12})
    lamps, rug, steps = {"B": {"lamp": 4}}, {"B": {"rug": 1}}, [B_ENVIES, close((0, 1))]
    ten = {"cost": 10, "steps": steps}
    assert z3_says(instance, yes(lamps, minimality=ten), blind=True) == "confirmed"
    assert z3_says(instance, yes(rug, lower_bound=ten), blind=True) == "confirmed"
    for forged in (
        yes(rug, minimality=ten),
        yes(rug, minimality={"cost": 12, "steps": steps}),
        yes(rug, minimality={"size": 1, "steps": steps}),
        yes(rug, lower_bound={"cost": Decimal("10.1"), "steps": steps}),
        yes(rug, lower_bound={"cost": Decimal("10.05"), "steps": steps}),
    ):
        assert z3_says(instance, forged) == "refuted"
    assert z3_says(pair(*shape), yes(rug, minimality={"cost": 1, "steps": steps})) == "refuted"


SHORT = pair({"p": 2, "r": 0.5}, {"A": ["p"]}, {"r": 1})
TOO_LITTLE = one_row(B_ENVIES)


def closest(extension, tolerance, **bounds):
    certificate = TOO_LITTLE.certificate
    proofs = {k: {"tolerance": Decimal(s), "certificate": certificate} for k, s in bounds.items()}
    plan = {"extension": extension, "tolerance": Decimal(tolerance), **proofs}
    return replace(TOO_LITTLE, closest=plan)


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        (closest({"B": {"r": 1}}, "1.5"), "confirmed"),
        (closest({"B": {"r": 1}}, "1.5", minimality="1.5"), "confirmed"),
        (closest({}, "2", lower_bound="1.5"), "confirmed"),
        (closest({"B": {"r": 1}}, "1.4"), "refuted"),
        (closest({"B": {"r": 1}}, "1.55"), "refuted"),
        (closest({"B": {"r": 2}}, "1"), "refuted"),
        (closest({}, "2", minimality="2"), "refuted"),
        (closest({}, "2", minimality="1.5"), "refuted"),
        (closest({}, "2", lower_bound="1.6"), "refuted"),
        (closest({}, "2", lower_bound="0"), "refuted"),
        (replace(closest({}, "2"), certificate=proof(close()).certificate), "refuted"),
    ],
)
def test_closest_plans(answer, expected):
    assert z3_says(SHORT, answer, blind=expected == "confirmed") == expected


def test_blind_solving_covers_the_closest_plan_and_the_least_cost(monkeypatch):
    monkeypatch.setattr(_z3, "refutation_holds", lambda *_: True)
    monkeypatch.setattr(_z3, "extension_holds", lambda *_: True)
    dear = yes({"A": {"pen": 1}, "B": {"pen": 4}}, minimality={"cost": 10, "steps": []})
    for instance, answer in [
        (SHORT, closest({}, "1.4")),
        (SHORT, closest({}, "1.6", minimality="1.6")),
        (pair(*PENS, costs={"pen": 2}), dear),
    ]:
        assert z3_says(instance, answer) == "confirmed"
        assert z3_says(instance, answer, blind=True) == "refuted"
