"""Debts, payments, minimums and the best plan: bad input, and forgeries of each side condition."""

import pytest

from tests.checker.support import (
    INDIFFERENT,
    INDIFFERENT_AGENT,
    NO_BETTER,
    NO_SMALLER,
    OWING,
    PARITY,
    PARITY_RANGE,
    RING,
    RING_CYCLE,
    SIX_PAID,
    STEPS_OF_FORMAT_3,
    THREE_SHORT,
    TOTAL_VALUE,
    TRUE_ANSWERS_OF_FORMAT_3,
    accepted,
    claims,
    close,
    derive,
    envy,
    instance,
    limit,
    misshapen,
    no,
    proof,
    rejection,
    split,
    twins,
    verdict,
    yes,
)

SECOND = {"format": "envyref-answer/2"}
LONG, TOO_LONG = "1" * 5001, "a number may have at most 5,000 characters"


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"funds": []}, "funds: expected an object"),
        ({"funds": {"p": "cash"}}, "funds: 'p' is not in the pool"),
        ({"funds": {"pay": "p"}}, "funds['pay']: 'p' is not in the pool"),
        ({"funds": {"pay": 1}}, "funds['pay']: expected a string"),
        ({"funds": {"pay": "pay"}}, "funds: 'pay' is both a payment and funded"),
        (
            {"funds": {"pay": "cash", "cash": "p"}, "pool": {"pay": 1, "cash": 1, "p": 1}},
            "funds: 'cash' is both a payment and funded",
        ),
        (
            {"pool": {"cash": 0, "pay": "unlimited"}},
            "funds: the payment 'pay' must have a finite supply",
        ),
        (
            {"pool": {"cash": "unlimited", "pay": 0}},
            "funds: 'cash' is funded, so it must have a finite supply",
        ),
        ({"limits": [{"at_least": -1}]}, "limits[0]: at_least: -1 is negative"),
        (
            {"limits": [{"at_least": 1, "together": 1}]},
            "limits[0]: together: expected true or false",
        ),
        ({"needs": []}, "needs: expected an object"),
        ({"needs": {"C": 1}}, "needs: 'C' is not an agent"),
        ({"needs": {"A": LONG}}, f"needs['A']: {TOO_LONG}"),
        ({"total_value": LONG}, f"total_value: {TOO_LONG}"),
        ({"costs": {"pay": "free"}}, "costs['pay']: expected a number"),
        ({"costs": {"pay": -1}}, "costs['pay']: -1 is negative"),
    ],
)
def test_bad_keys(keys, reason):
    assert verdict(OWING | keys, yes({})) == (2, f"instance: {reason}")


def test_no_misshapen_instance_is_read():
    assert {verdict(wrong, yes({}))[0] for wrong in misshapen(OWING)} == {2}


@pytest.mark.parametrize(
    ("keys", "place"),
    [
        ({"funds": {}}, "top level: the key 'funds'"),
        ({"needs": {}}, "top level: the key 'needs'"),
        ({"total_value": 0}, "top level: the key 'total_value'"),
        (
            {"valuations": {"A": {"p": -0.25, "r": 1}}},
            "valuations['A']['p']: -0.25 is negative, which",
        ),
        ({"limits": [{"at_least": 0}]}, "limits[0]: the key 'at_least'"),
        ({"limits": [{"each_at_least": 0}]}, "limits[0]: the key 'each_at_least'"),
        ({"limits": [{"at_most": 0, "together": False}]}, "limits[0]: the key 'together'"),
        ({"fairness": "none"}, "fairness: 'none'"),
    ],
)
def test_what_is_new_in_a_file_that_says_1_or_2(keys, place):
    question = THREE_SHORT | keys
    reason = f"instance: {place} needs the format 'envyref-instance/3'"
    assert verdict(question | {"format": "envyref-instance/2"}, yes({})) == (2, reason)
    assert verdict(question | {"format": "envyref-instance/1"}, yes({}))[0] == 2
    assert verdict(question | {"format": "envyref-instance/3"}, yes({}))[0] != 2
    assert verdict(question, yes({}))[0] != 2


def test_minus_zero_is_not_negative():
    assert accepted(instance({"A": {"p": "-0.0"}}, {}, {}, format="envyref-instance/1"), yes({}))


@pytest.mark.parametrize(("question", "answer"), TRUE_ANSWERS_OF_FORMAT_3)
def test_true_answers_pass_but_not_misshapen_nor_as_format_2(question, answer):
    assert accepted(question, answer)
    assert not accepted(question, answer | SECOND)
    assert not accepted(question, answer | {"format": "envyref-answer/1"})
    assert all(verdict(question, wrong)[0] for wrong in misshapen(answer))


@pytest.mark.parametrize("step", [*STEPS_OF_FORMAT_3, limit(3), limit(4, "A", "p")])
def test_format_2_has_none_of_the_new_steps(step):
    more = [{"at_most": 99, "together": True}, {"each_at_most": 99}]
    question = OWING | {"limits": OWING["limits"] + more}
    assert "the steps end before" in rejection(question, proof(step))
    assert "step 0: " in rejection(question, proof(step) | SECOND)
    best = yes(SIX_PAID, maximality=NO_BETTER | {"steps": [step]})
    assert "the steps end before" in rejection(question, best)


def test_format_2_may_cite_a_minimum_with_the_keys_that_it_has():
    question = OWING | {"budget": 0}
    assert accepted(question, proof(limit(2, "B"), close([0, 1])) | SECOND)


@pytest.mark.parametrize(
    ("keys", "step", "reason"),
    [
        ({}, {"rule": "funds", "good": "pay"}, "good: 'pay' is not funded"),
        ({}, {"rule": "needs", "agent": "A"}, "agent: 'A' is not an agent in 'needs'"),
        ({}, {"rule": "hand-out", "good": "cash"}, "'cash' is not a good that must be handed out"),
        ({}, limit(0), "limits[0] binds each agent alone, so the step needs an 'agent'"),
        ({}, limit(0, "B", "pay"), "limits[0] is an 'at_most' limit, so the step takes no 'item'"),
        (
            {},
            limit(1, "A", "p"),
            "limits[1] binds its agents together, so the step takes no 'agent'",
        ),
        ({}, limit(1), "limits[1] is an 'each_at_least' limit, so the step needs an 'item'"),
        ({}, limit(1, item="pay"), "item: 'pay' is not among the items of limits[1]"),
        ({}, envy("A", "B") | {"relief": -1}, "relief: -1 is negative"),
        ({}, envy("A", "B") | {"cap": 1, "relief": 1}, "'cap' and 'relief' exclude each other"),
        (
            {},
            envy("A", "B") | {"without": "p", "without_own": "debt"},
            "'without' and 'without_own' exclude each other",
        ),
        (
            {"fairness": "EFX0"},
            envy("B", "A") | {"without": "debt"},
            "'B' values 'debt' below 0, so EFX0 does not take it off",
        ),
        (
            {"fairness": "EFX0"},
            envy("A", "B") | {"without_own": "unvalued"},
            "'A' does not value 'unvalued' below 0, so losing it is no relief",
        ),
        (
            {},
            envy("B", "A") | {"without_own": "debt"},
            "'B' does not hold 'debt', and need not be given it in this case",
        ),
        (
            {"fairness": "EF1"},
            envy("A", "B") | {"without_own": "debt"},
            "'without_own' needs EFX or EFX0, and the notion is EF1",
        ),
        (
            {"fairness": "none"},
            envy("A", "B") | {"relief": 0},
            "envy does not matter in this instance, so it has no envy row",
        ),
    ],
)
def test_steps_that_the_instance_does_not_allow(keys, step, reason):
    assert rejection(OWING | keys, proof(step)) == f"certificate: step 0: {reason}"


def test_what_is_paid_in_must_go_to_somebody():
    nobody_takes = [
        {"items": ["cash"], "at_most": 0},
        {"agents": ["A"], "items": ["pay"], "at_least": 1},
    ]
    steps = [{"rule": "funds", "good": "cash"}, limit(1, "A"), close([0, 1], [1, 1])]
    assert accepted(OWING | {"limits": nobody_takes}, proof(*steps))
    assert not accepted(OWING | {"limits": nobody_takes, "funds": {}}, proof(*steps))


def test_format_2_has_no_bound_on_the_total_whatever_its_steps():
    reason = rejection(OWING, yes(SIX_PAID, maximality=NO_BETTER) | SECOND)
    assert reason == "answer: unexpected key 'maximality'"


def test_other_items_do_not_count_towards_a_minimum():
    question = twins({"p": 0, "q": 0, "r": 0}, {}, allocation={"A": ["p", "q"]})
    minimum = {"agents": ["A"], "items": ["r"], "at_least": 1}
    assert not accepted(question | {"limits": [minimum]}, yes({}))


def test_an_item_that_one_does_not_value_is_no_relief():
    valuations = {"A": dict.fromkeys("pqrstuvwx", 2), "B": {"z": 0}}
    assert accepted(instance(valuations, {"B": ["p", "z"]}, {}, fairness="EFX"), yes({}))


def test_a_total_value_row_needs_a_total_value():
    reason = "certificate: step 0: there is no total value to reach"
    assert rejection(THREE_SHORT, proof(TOTAL_VALUE)) == reason


def test_a_row_without_a_chore_only_while_the_agent_is_sure_to_have_it():
    row = envy("A", "B") | {"without_own": "pay"}
    absent = "'A' does not hold 'pay', and need not be given it in this case"
    assert "the steps end before" in rejection(OWING, proof(split({"A": {"pay": -1}}, -1), row))
    assert rejection(OWING, proof(split({"B": {"pay": -1}}, -1), row)).endswith(absent)
    assert rejection(OWING, proof(row)).endswith(absent)


def test_the_first_bound_of_a_funded_good_counts_what_may_be_paid():
    question = OWING | {"pool": {"cash": 3, "pay": 20, "debt": 4, "p": 0}}
    question["funds"] = dict.fromkeys(["pay", "debt", "p"], "cash")
    steps = [derive(upper={"B": {"cash": 1}}), close([0, 1])]
    assert "must reach -27," in rejection(question, proof(*steps))


@pytest.mark.parametrize(
    ("question", "answer"),
    [(INDIFFERENT, INDIFFERENT_AGENT), (PARITY, PARITY_RANGE), (RING, RING_CYCLE)],
)
def test_no_short_certificate_where_envy_does_not_matter(question, answer):
    kind = answer["certificate"]["kind"]
    reason = f"certificate: envy does not matter in this instance, so {kind!r} shows nothing"
    assert rejection(question | {"fairness": "none"}, answer) == reason


def test_a_class_is_of_positive_multiples():
    assert accepted(twins({"p": 1, "r": -2}, {"r": "unlimited"}), PARITY_RANGE)
    opposed = PARITY | {"valuations": {"A": {"p": 1, "r": -2}, "B": {"p": 1, "r": 2}}}
    assert accepted(opposed, yes({"B": {"r": 1}}))
    assert rejection(opposed, PARITY_RANGE) == "certificate: 'B' and 'A' are not in one class"


def test_a_chore_may_be_what_is_forgiven():
    held = instance({"A": {"c": -3}, "B": {"z": 1}}, {"A": ["c", "z"]}, {}, fairness="EF1")
    reason = rejection(held, no("indifferent-agent", agents=["A", "B"], gap=3))
    assert reason == "certificate: gap is 3, but the instance gives 0"
    pooled = twins({"p": 1, "r": -4}, {"r": 2}, allocation={"A": ["p", "p"]}, fairness="EF1")
    assert accepted(pooled, yes({"A": {"r": 1}, "B": {"r": 1}}))
    reason = rejection(pooled, no("gcd-range", agents=["B", "A"], gcd=4, low=1, high=2))
    assert reason == "certificate: low is 1, but the instance gives -2"


@pytest.mark.parametrize(
    ("notion", "mine", "theirs", "shares", "left"),
    [
        ("EF1", "cd", "pq", {}, " by 7"),
        ("EF1", "cdd", "q", {}, " by 7"),
        ("EFX", "cd", "pq", {}, " by 11"),
        ("EFX", "dd", "pq", {}, " by 13"),
        ("EFX", "dd", "cz", {}, " by 3"),
        ("EFX0", "dd", "cz", {}, " by 7"),
        ("EF1", "dd", "p", {"B": 2}, ", with -4 against 5 and entitlements of 1 to 2"),
        ("EF1", "ddd", "p", {"A": 2}, ", with -12 against 0 and entitlements of 2 to 1"),
    ],
)
def test_the_envy_that_is_left_after_the_deciding_relief(notion, mine, theirs, shares, left):
    valuations = {"A": {"p": 5, "q": 2, "z": 0, "c": -1, "d": -4}, "B": {}}
    held = {"A": list(mine), "B": list(theirs)}
    question = instance(valuations, held, {}, fairness=notion, entitlements=shares)
    reason = f"extension: 'A' still envies 'B'{left}, after what {notion} takes off"
    assert rejection(question, yes({})) == reason


def test_under_ef1_the_envied_bundle_need_not_be_the_richest():
    """The house is forgiven. Three pens are forgiven with A's chore, and four are not."""
    valuations = {"A": {"house": 10, "bike": 3, "pen": 1, "chore": -1}, "B": {}, "C": {}}
    held = {"A": ["bike", "chore"], "B": ["house"]}
    question = instance(valuations, held, {"pen": 4}, fairness="EF1")
    assert accepted(question, yes({"C": {"pen": 3}}))
    assert "'A' still envies 'C' by 1" in rejection(question, yes({"C": {"pen": 4}}))


def test_the_claims_about_the_best_plan():
    answer = yes(SIX_PAID, maximality=NO_BETTER, minimality=NO_SMALLER)
    assert claims(OWING, answer, require_minimal=True, require_best=True)[2:] == [
        "It is the best: no valid extension has a total value above 15.5."
    ]
    assert claims(OWING, yes(SIX_PAID, upper_bound=NO_BETTER | {"total_value": 15.6}))[1:] == [
        "Its total value is 15.5, and no valid extension has one above 15.6."
    ]


def best(total):
    return NO_BETTER | {"total_value": total}


@pytest.mark.parametrize(
    ("key", "total", "reason"),
    [
        ("maximality", 15.6, "total value 15.6 is not equal to the total value of the extension"),
        ("maximality", 15.4, "total value 15.4 is not equal to the total value of the extension"),
        (
            "upper_bound",
            15.5,
            "total value 15.5 is not greater than the total value of the extension",
        ),
        ("upper_bound", 15.55, "total_value: 15.55 is not a multiple of 0.1"),
        ("upper_bound", "all", "total_value: expected a number"),
    ],
)
def test_a_total_that_is_wrongly_stated(key, total, reason):
    assert rejection(OWING, yes(SIX_PAID, **{key: best(total)})) == f"{key}: {reason}"


def test_a_bound_on_the_total_needs_its_steps():
    reason = rejection(OWING, yes(SIX_PAID, maximality={"total_value": 15.5}))
    assert reason == "maximality: the key 'steps' is missing"


def test_a_plan_that_is_one_step_short_of_the_best():
    question = instance({"A": {"c": -3}, "B": {"r": 0.1}}, {"A": ["c"]}, {"r": 1}, fairness="none")
    steps = [TOTAL_VALUE, close([0, 1])]
    assert not accepted(question, yes({}, maximality={"total_value": -3, "steps": steps}))
    assert accepted(question, yes({}, upper_bound={"total_value": -2.9, "steps": steps}))
    assert accepted(
        question, yes({"B": {"r": 1}}, maximality={"total_value": -2.9, "steps": steps})
    )


def test_neither_bound_may_lean_on_the_other():
    smaller = NO_SMALLER | {"steps": NO_BETTER["steps"]}
    assert not accepted(OWING, yes(SIX_PAID, maximality=NO_BETTER, minimality=smaller))
    better = NO_BETTER | {"steps": NO_SMALLER["steps"]}
    assert not accepted(OWING, yes(SIX_PAID, maximality=better, minimality=NO_SMALLER))


def test_one_bound_on_the_total_at_most_and_only_in_a_yes():
    reason = rejection(OWING, yes(SIX_PAID, maximality=NO_BETTER, upper_bound=best(16)))
    assert reason == "answer: 'maximality' and 'upper_bound' exclude each other"
    reason = rejection(PARITY, PARITY_RANGE | {"maximality": NO_BETTER})
    assert reason == "answer: unexpected key 'maximality'"


@pytest.mark.parametrize("more", [{}, {"upper_bound": best(16)}, {"minimality": NO_SMALLER}])
def test_require_best(more):
    reason = "the extension is valid, but has no proof of maximality, which is required"
    assert rejection(OWING, yes(SIX_PAID, **more), require_best=True) == reason
    assert accepted(PARITY, PARITY_RANGE, require_best=True)
