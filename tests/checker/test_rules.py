"""The keys of format 2: how they are read, kept and named."""

import pytest

from tests.checker.support import (
    EVERY_KEY,
    THREE_FOR_B,
    THREE_SHORT,
    accepted,
    claims,
    instance,
    misshapen,
    rejection,
    twins,
    verdict,
    yes,
)

SHOP = twins({"p": 6, "r": 2, "s": 2, "gone": 1}, {"r": "unlimited", "s": 2, "gone": 0})
LONG = "1" * 5001
ONE_KIND = "expected exactly one of 'at_most', 'each_at_most', 'at_least' and 'each_at_least'"
TOO_LONG = "a number may have at most 5,000 characters"


def limited(**keys):
    return {"limits": [{"at_most": 9}, keys]}


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"limits": {}}, "limits: expected a list"),
        (limited(), f"limits[1]: {ONE_KIND}"),
        (
            limited(at_most=1, each_at_most=1),
            f"limits[1]: {ONE_KIND}",
        ),
        (limited(at_most=1, agent=["A"]), "limits[1]: unexpected key 'agent'"),
        (limited(at_most=-1), "limits[1]: at_most: -1 is negative"),
        (limited(at_most=LONG), f"limits[1]: at_most: {TOO_LONG}"),
        (limited(each_at_most=0.5), "limits[1]: each_at_most: 0.5 is not an integer"),
        (limited(at_most=1, agents="A"), "limits[1]: agents: expected a list"),
        (limited(at_most=1, agents=[1]), "limits[1]: agents: expected a string"),
        (limited(at_most=1, agents=["p"]), "limits[1]: agents: 'p' is not an agent"),
        (limited(at_most=1, agents=["A", "A"]), "limits[1]: agents: 'A' is listed twice"),
        (limited(at_most=1, items=["A"]), "limits[1]: items: 'A' is not a valued item"),
        ({"hand_out": ["r"]}, "hand_out: 'r' is not in the pool in finite supply"),
        ({"hand_out": ["p"]}, "hand_out: 'p' is not in the pool in finite supply"),
        ({"hand_out": ["s", "s"]}, "hand_out: 's' is listed twice"),
        ({"costs": []}, "costs: expected an object"),
        ({"costs": {"t": 1}}, "costs: 't' is not a valued item"),
        ({"costs": {"r": -0.5}}, "costs['r']: -0.5 is negative"),
        ({"spend": -0.5}, "spend: -0.5 is negative"),
        ({"spend": "all"}, "spend: expected a number"),
        ({"spend": LONG}, f"spend: {TOO_LONG}"),
        ({"entitlements": {"C": 1}}, "entitlements: 'C' is not an agent"),
        ({"entitlements": {"A": 0.0}}, "entitlements['A']: 0 is not positive"),
        ({"entitlements": {"A": -1}}, "entitlements['A']: -1 is negative"),
        ({"fairness": 1}, "fairness: expected a string"),
        ({"fairness": "ef1"}, "fairness: 'ef1' is not 'EF', 'EF1', 'EFX', 'EFX0' or 'none'"),
        ({"tolerance": -1}, "tolerance: -1 is negative"),
        ({"tolerance": LONG}, f"tolerance: {TOO_LONG}"),
        ({"money": {"p": {"unit": 1}}}, "money: 'p' is not in the pool"),
        ({"money": {"r": {}}}, "money['r']: the key 'unit' is missing"),
        ({"money": {"r": {"unit": 0}}}, "money['r']: unit: 0 is not positive"),
        ({"money": {"r": {"unit": LONG}}}, f"money['r']: unit: {TOO_LONG}"),
        ({"money": {"r": {"unit": 1, "sign": 1}}}, "money['r']: sign: expected a string"),
        (
            {"format": "envyref-instance/1", "fairness": "EF"},
            "top level: the key 'fairness' needs the format 'envyref-instance/2'",
        ),
    ],
)
def test_bad_rules(keys, reason):
    assert verdict(SHOP | keys, yes({})) == (2, f"instance: {reason}")


def test_no_misshapen_instance_is_read():
    assert verdict(EVERY_KEY, yes({}))[0] == 1
    assert {verdict(wrong, yes({}))[0] for wrong in misshapen(EVERY_KEY)} == {2}


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        (
            limited(at_most=2),
            "it gives 'B' 3 of the limit's items, but limits[1] leaves room for 2",
        ),
        (limited(each_at_most=1), "it gives 'B' 2 of 'r', but limits[1] leaves room for 1"),
        ({"hand_out": ["gone", "s"]}, "it adds 1 of 's', but all 2 must be handed out"),
        ({"spend": 2.99}, "it costs 3, but at most 2 may be spent"),
        ({"spend": 1.49, "costs": {"r": 0.25}}, "it costs 1.5, but at most 1.49 may be spent"),
        (
            {"entitlements": {"B": 1.5}},
            "'B' still envies 'A', with 6 against 6 and entitlements of 15 to 10",
        ),
        (
            {"allocation": {"A": ["p"] * 3}, "fairness": "EF1", "tolerance": 5.9},
            "'B' still envies 'A' by 6, after what EF1 takes off, "
            "which is beyond the tolerance of 5.9",
        ),
    ],
)
def test_the_broken_rule_is_named(keys, reason):
    assert rejection(SHOP | keys, yes({"B": {"r": 2, "s": 1}})) == f"extension: {reason}"


@pytest.mark.parametrize("kind", ["at_most", "each_at_most"])
def test_held_copies_use_up_room_but_never_break_a_limit(kind):
    question = instance({"A": {"r": 1}}, {"A": ["r", "r"]}, {"r": 9})
    for most, room in [(0, 0), (2, 0), (3, 1)]:
        bound = question | {"limits": [{kind: most}]}
        assert [n for n in range(4) if accepted(bound, yes({"A": {"r": n}}))] == [*range(room + 1)]


@pytest.mark.parametrize("key", ["agents", "items"])
def test_an_empty_list_means_none(key):
    assert accepted(THREE_SHORT | {"limits": [{"at_most": 0, key: []}]}, yes(THREE_FOR_B))


@pytest.mark.parametrize("unheld", [0, 30], ids=["few items", "many items"])
@pytest.mark.parametrize(
    ("notion", "bundle", "seen"),
    [
        ("EF", "pqz", 8),
        ("EF1", "pqz", 3),
        ("EF1", "ppqz", 8),
        ("EFX", "pqz", 5),
        ("EFX0", "pqz", 8),
        ("EFX0", "pqu", 8),
        ("EFX0", "pqo", 8),
    ],
)
def test_what_each_notion_takes_off(notion, bundle, seen, unheld):
    values = {
        "p": 5,
        "q": 3,
        "z": 0,
        "o": 1,
        "dear": 9,
        **dict.fromkeys(map(str, range(unheld)), 2),
    }
    question = instance({"A": values, "B": {"u": 1}}, {"B": list(bundle)}, {}, fairness=notion)
    assert f"'A' still envies 'B' by {seen}" in rejection(question, yes({}))


def test_the_first_agent_who_envies_is_named_though_valuations_are_merged():
    same = {"p": 1, "q": 0}
    valuations = {"A": same, "B": {"p": 2, "q": 0}, "C": same, "D": {"q": 1}}
    question = instance(valuations, {"A": ["p"], "D": ["p"]}, {})
    assert rejection(question, yes({})) == "extension: 'B' still envies 'A' by 2"


def test_valuations_that_differ_only_in_scale_have_their_own_tolerance():
    question = instance({"A": {"p": 0.5}, "B": {"p": 5}, "C": {}}, {"C": ["p"]}, {}, tolerance=1)
    assert "'B' still envies 'C' by 5" in rejection(question, yes({}))


EASED = " beyond what these rules allow"


@pytest.mark.parametrize(
    ("keys", "under", "cost", "eased"),
    [
        ({"format": "envyref-instance/2"}, "", "", ""),
        ({"entitlements": {"A": 2, "B": 2.0}}, " under EF", "", ""),
        ({"costs": {"r": 0.25}}, " under EF", " at a cost of 0.75", ""),
        ({"spend": 3.5}, " under EF with a spend of at most 3.5", " at a cost of 3", ""),
        ({"fairness": "EFX"}, " under EFX", "", EASED),
        ({"tolerance": 0.5}, " under EF with a tolerance of 0.5", "", EASED),
        (
            {"entitlements": {"A": 7, "B": 6}, "allocation": {"A": ["p", "gone"]}},
            " under EF with unequal entitlements",
            "",
            EASED,
        ),
        (
            {"tolerance": 2, "hand_out": ["gone"], **limited(at_most=3)},
            " under EF with a tolerance of 2, 2 limits and 1 good to hand out in full",
            "",
            EASED,
        ),
    ],
)
def test_the_claim_names_the_rules_in_force(keys, under, cost, eased):
    assert claims(SHOP | keys, yes(THREE_FOR_B)) == [
        f"The extension is valid{under}: it adds 3 goods{cost}, and nobody envies anybody{eased}."
    ]


def test_the_first_of_two_bundles_that_are_envied_alike_is_named():
    question = instance({"A": {"p": 1, "q": 1}, "B": {}, "C": {}}, {"B": ["q"], "C": ["p"]}, {})
    assert rejection(question, yes({})) == "extension: 'A' still envies 'B' by 1"


def test_a_whole_tolerance_is_named_too():
    reason = rejection(SHOP | {"tolerance": 5}, yes({}))
    assert reason == "extension: 'B' still envies 'A' by 6, which is beyond the tolerance of 5"
