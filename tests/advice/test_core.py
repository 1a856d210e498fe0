"""The smallest reason, against enumeration."""

from collections import Counter
from itertools import permutations

import envyref
from envyref.advice._findings import Rule
from envyref.advice._trials import built
from envyref.advice.reason._citations import cited_pairs
from envyref.advice.reason._smallest_core import restricted
from envyref.advice.reason._sum_search import any_sum, lone_sum
from envyref.formats._plain import instance_to_dict
from tests import oracles
from tests.report.samples import advised, document, load, twins


def is_no(data, up_to=7):
    data = {key: value for key, value in data.items() if value is not None}
    return not any(oracles.is_valid(data, gifts) for gifts in oracles.extensions(data, up_to))


def small_noes(count):
    for seed in range(count):
        data = oracles.random_document(seed, unlimited=False)
        if is_no(data):
            yield data


def test_a_core_is_a_no_and_nothing_can_be_left_out_of_it():
    seen = Counter()
    for data in small_noes(150):
        outcome = advised(data)
        core, whole = outcome.core, instance_to_dict(outcome.instance)
        people, rules = core.people, core.rules
        assert is_no(restricted(whole, people, rules), 4), data
        assert core.is_smallest, data
        smaller = [(people, tuple(r for r in rules if r != rule)) for rule in rules]
        if not cited_pairs(core.certificate):
            assert not list(oracles.extensions(data)), data
            whole["tolerance"] = 10**6
        elif all(rule.key != "hand_out" for rule in rules):
            smaller += [(tuple(a for a in people if a != agent), rules) for agent in people]
        for part in smaller:
            changed = built(restricted(whole, *part))
            assert envyref.solve(changed, quick=True, z3=False).status == "feasible", data
        assert outcome.reason.summary
        seen.update([rule.key for rule in rules], fewer=len(people) < len(data["valuations"]))
    assert all(seen[key] for key in ("fewer", "budget", "spend", "limits", "hand_out")), seen


def test_a_sum_is_found_only_for_a_no():
    found = Counter()
    for seed in range(600):
        data = oracles.random_document(seed, unlimited=False)
        instance = load(data)
        if len(instance.agents) > 1 and (shown := any_sum(instance, instance.agents)):
            assert is_no(data), data
            assert not shown.gains or sum(gain.total for gain in shown.gains) == shown.most
            found[min(len(shown.needs), 2), data.get("fairness", "EF") == "EF"] += 1
    assert len(found) == 4, found


def test_limits_that_overlap_do_not_understate_what_one_can_get():
    # Greed would take b, which shuts out both a and c.
    values = {"book": 4, "a": 2, "b": 3, "c": 2}
    limits = [{"items": ["a", "b"], "at_most": 1}, {"items": ["b", "c"], "at_most": 1}]
    instance = load(twins(values, dict.fromkeys("abc", 1), limits=limits))
    assert lone_sum(instance, permutations(instance.agents)) is None


def test_two_among_four_are_found_with_their_one_rule():
    values = {"house": 9, "pen": 1}
    data = document(
        {"A": {"pen": 1}, "B": values, "C": {"house": 2, "pen": 1}, "D": values},
        {"B": ["house"]},
        {"pen": "unlimited"},
        limits=[{"agents": ["A"], "at_most": 20}, {"agents": ["D"], "at_most": 8}],
        budget=100,
    )
    core = advised(data).core
    assert (core.people, core.rules, core.is_smallest) == (("B", "D"), (Rule("limits", 1),), True)
    assert (core.sum.needed, core.sum.most) == (9, 8)


def test_nobody_is_left_out_where_goods_must_be_handed_out():
    # Any two alone could share the pens evenly.
    data = document({a: {"pen": 1} for a in "ABC"}, {}, {"pen": 4}, hand_out=["pen"])
    core = advised(data).core
    assert (core.people, core.rules) == (("A", "B", "C"), (Rule("hand_out"),))
    assert core.nearest.closest["tolerance"] == 1
