import json
import random
import tracemalloc
from fractions import Fraction
from itertools import chain
from math import ceil

import pytest

from envyref.basics._wire import to_wire
from envyref.instance import facts_of
from envyref.matrices import _envy
from envyref.report._json import findings_document
from envyref.report._verdict import headline
from envyref.report.page._heatmap import heat_maps
from tests import oracles
from tests.advice.drawn import PAYMENT, drawn
from tests.report.samples import ESTATE, EUROS, document, load, twins, verified


def _proposal(extension):
    return {"status": "feasible", "extension": extension}


def test_every_fault_is_listed():
    outcome = verified(ESTATE | {"budget": 5}, _proposal({"Ann": {"bike": 4, "voucher": 2}}))
    assert headline(outcome)[1] == (
        "The proposal leaves 2 people envious, exceeds the supply of bike and exceeds the budget."
    )
    assert outcome.plan.broken_rules() == [
        ["It adds 6 goods, but the budget is 5."],
        ["It adds 4 × bike, but the supply is 3."],
    ]
    assert outcome.plan.envy_left(outcome.plan.envy.envious, 4) == [
        "Bo still envies Ann by 71.",
        "Cy still envies Ann by 58 and Bo by 22.",
    ]


def test_a_sold_out_good_counts_for_envy_and_as_overdrawn():
    data = twins({"book": 1, "voucher": 1}, {"voucher": 0})
    faults = verified(data, _proposal({"Bo": {"voucher": 1}})).plan
    assert faults.envy.envious == []
    assert faults.breaches.over_supply == [("voucher", 1, 0, 0)]


@pytest.mark.parametrize(
    "extension",
    [{"Di": {"bike": 1}}, {"Bo": {"house": 1}}, {"Bo": {"bike": -1}}, {"Bo": {"bike": 0.5}}, []],
)
def test_a_malformed_extension_is_left_to_the_checkers_reason(extension):
    outcome = verified(ESTATE, _proposal(extension))
    assert outcome.plan is None
    assert headline(outcome) == ("Rejected", "The answer does not pass the checker.")


@pytest.mark.parametrize("size", [1, 2**58, 10**40])
def test_faults_are_found_exactly_when_the_checker_rejects(size):
    dice, rejected = random.Random(3), 0
    for _ in range(100):
        values = {a: {i: dice.randrange(3) * size for i in "prs"} for a in "ABC"}
        extension = {a: {r: dice.randrange(2) * size for r in "rs"} for a in "ABC"}
        data = document(values, {"A": ["p"]}, {"r": "unlimited", "s": 2 * size})
        outcome = verified(data, _proposal(extension))
        assert bool(outcome.plan.faults) != outcome.checks.accepted
        if not outcome.checks.accepted:
            rejected += 1
            for envier in outcome.plan.envy.enviers(outcome.plan.envy.envious):
                value = values[envier.agent]
                worth = {b: sum(value[r] * n for r, n in x.items()) for b, x in extension.items()}
                worth["A"] += value["p"]
                expected = {b: w - worth[envier.agent] for b, w in worth.items()}
                assert dict(envier.envied) == {b: by for b, by in expected.items() if by > 0}
    assert 0 < rejected < 100


def test_faults_follow_the_definitions_under_any_rules(monkeypatch):
    monkeypatch.setattr(_envy, "_CELLS_IN_A_BLOCK", 8)
    dice, kinds = random.Random(5), set()
    for data in map(drawn, range(600)):
        extension = {
            agent: {good: dice.choice((0, 0, 0, 1, 2)) for good in data["pool"]}
            for agent in data["valuations"]
        }
        gifts, outcome = oracles.gifts_of(extension), verified(data, _proposal(extension))
        plan = outcome.plan
        assert bool(plan.faults) != outcome.checks.accepted
        assert bool(plan.broken_rules()) != oracles.keeps_rules(data, gifts)
        needed, step = oracles.tolerance_needed(data, gifts), oracles.envy_step(data)
        assert bool(plan.envy.envious) == (needed > Fraction(str(data.get("tolerance", 0))))
        if plan.envy.envious:
            assert plan.envy.matrix().max() == ceil(needed / step)
        kinds.update(fault.split()[0] for fault in plan.faults)
        words = [*plan.faults, *chain(*plan.broken_rules()), plan.in_short, plan.who_pays or ""]
        words += [plan.money_from_outside or "", *(part.sentence() for part in plan.portions)]
        assert PAYMENT not in " ".join(words), data
        json.dumps(to_wire(findings_document(outcome)))
    assert kinds == {"leaves", "exceeds", "costs", "breaks", "does", "has", "misses", "gives"}


def test_a_good_of_which_none_is_left_counts_under_a_limit():
    data = twins({"book": 0, "pen": 0}, {"pen": 0}, limits=[{"at_most": 1}])
    findings = findings_document(verified(data, _proposal({"Bo": {"pen": 2}})))
    assert findings["over_limit"] == [{"limit": 0, "agent": "Bo", "added": {"pen": 2}, "room": 1}]


def test_each_rule_of_format_3_has_its_words_and_its_key():
    values = {"book": 0, "pen": 1, "cash": 0.01, "payment": -0.01}
    data = twins(values, {"pen": 3, "cash": 0, "payment": 900}, money=EUROS, fairness="none")
    data |= {"funds": {"payment": "cash"}, "needs": {"Bo": 4}, "total_value": 2}
    data["limits"] = [
        {"agents": ["Ann"], "items": ["payment"], "at_most": 500},
        {"items": ["pen"], "at_least": 3, "together": True},
    ]
    outcome = verified(data, _proposal({"Ann": {"payment": 700}, "Bo": {"cash": 200, "pen": 1}}))
    assert list(chain(*outcome.plan.broken_rules())) == [
        "Everybody's own shares add up to -€4.00, but must come to at least €2.00.",
        "People pay €7.00, but only €2.00 goes to anybody.",
        "Bo ends with a share worth €3.00, but needs at least €4.00.",
        "Ann pays €7.00, but can pay only €5.00.",
        "Ann and Bo are 2 short of this minimum: at least 3 × pen, over all the shares together.",
    ]
    findings = json.loads(json.dumps(findings_document(outcome)))
    assert findings["under_total_value"] == {"total": "-4", "least": "2"}
    assert findings["not_passed_on"] == [{"good": "cash", "added": 200, "supply": 0, "paid": 700}]
    assert findings["unmet_needs"] == [{"agent": "Bo", "worth": "3", "need": "4"}]
    assert findings["under_limit"] == [
        {"limit": 1, "agents": ["Ann", "Bo"], "added": {"pen": 1}, "needed": 3}
    ]


def test_the_ten_most_envied_are_found_among_equal_bundles():
    people = [f"p{i}" for i in range(40)]
    held = {agent: ["coin"] * (i % 15) for i, agent in enumerate(people)}
    facts = facts_of(load(document({a: {"coin": 1} for a in people}, held, {})))
    (envier,) = _envy.Envy(facts, {}).enviers([0])
    by_wealth = sorted(((a, len(held[a])) for a in people), key=lambda pair: -pair[1])
    assert (envier.envied, envier.count) == (by_wealth[:10], 37)


def test_no_matrix_of_all_pairs_is_held(monkeypatch):
    monkeypatch.setattr(_envy, "_CELLS_IN_A_BLOCK", 30_000)
    count = 3000
    values = {f"p{i}": {"coin": i + 1} for i in range(count)}
    facts = facts_of(load(document(values, {}, {"coin": "unlimited"})))
    tracemalloc.start()
    try:
        envy = _envy.Envy(facts, {agent: {"coin": i} for i, agent in enumerate(values)})
        heat_maps([envy])
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert list(envy.standing.envies) == list(reversed(range(count)))
    assert peak < count * count
