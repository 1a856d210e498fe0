"""The smallest reason."""

from itertools import permutations

from envyref.advice._findings import Rule
from envyref.advice.reason._sum_search import lone_sum
from tests.report.samples import advised, document, load, twins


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
