"""Answers of format 2 that are true, each beside forgeries that differ from it in one point."""

import pytest

from tests.checker.support import (
    APART,
    APART_PROOF,
    CLOSEST,
    EVERY_KEY,
    EVERY_NEW_RULE,
    INDIFFERENT,
    INDIFFERENT_AGENT,
    NO_CHEAPER,
    NO_CLOSER,
    PARITY,
    PARITY_RANGE,
    PRICED,
    RING,
    RING_CYCLE,
    THREE_FOR_B,
    THREE_SHORT,
    TOO_FEW,
    TRUE_ANSWERS_OF_FORMAT_2,
    accepted,
    claims,
    close,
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

FIRST = {"format": "envyref-answer/1"}
SHORT = [(INDIFFERENT, INDIFFERENT_AGENT), (PARITY, PARITY_RANGE), (RING, RING_CYCLE)]


@pytest.mark.parametrize(("question", "answer"), TRUE_ANSWERS_OF_FORMAT_2)
def test_true_answers_pass_but_not_misshapen_nor_as_format_1(question, answer):
    assert accepted(question, answer)
    assert not accepted(question, answer | FIRST)
    assert all(verdict(question, wrong)[0] for wrong in misshapen(answer))


@pytest.mark.parametrize("step", EVERY_NEW_RULE[:-1])
def test_format_1_has_none_of_the_new_steps(step):
    assert "the steps end before" in rejection(EVERY_KEY, proof(step))
    assert "step 0: " in rejection(EVERY_KEY, proof(step) | FIRST)


def test_a_bound_in_format_1_has_none_either():
    bound = {"size": 3, "steps": [envy("A", "B") | {"cap": 0}, envy("B", "A"), close([1, 1])]}
    assert accepted(THREE_SHORT, yes(THREE_FOR_B, minimality=bound))
    assert not accepted(THREE_SHORT, yes(THREE_FOR_B, minimality=bound) | FIRST)


@pytest.mark.parametrize(("question", "answer"), SHORT)
@pytest.mark.parametrize(
    "keys", [{"fairness": "EF1"}, {"fairness": "EFX"}, {"fairness": "EFX0"}, {"tolerance": 2}]
)
def test_a_short_certificate_under_a_weaker_notion(question, answer, keys):
    assert accepted(question | {"fairness": "EF", "tolerance": 0.09}, answer)
    assert ", but the instance gives " in rejection(question | keys, answer)


@pytest.mark.parametrize(("question", "answer"), SHORT)
def test_a_short_certificate_under_unequal_entitlements(question, answer):
    equal = dict.fromkeys(question["valuations"], 2)
    assert accepted(question | {"entitlements": equal}, answer)
    first, *_, last = answer["certificate"]["agents"]
    reason = rejection(question | {"entitlements": equal | {last: 3}}, answer)
    assert reason == f"certificate: {first!r} and {last!r} do not have the same entitlement"


def test_restated_gaps():
    question = INDIFFERENT | {"allocation": {"B": ["p"] * 3}, "fairness": "EF1", "tolerance": 0.29}
    assert claims(question, no("indifferent-agent", agents=["A", "B"], gap=28)) == [
        "No valid extension exists under EF1 with a tolerance of 0.29 (indifferent-agent): "
        "'A' envies 'B' by 2.8 beyond what these rules allow and values no good in the pool."
    ]
    forgiven = no("indifferent-agent", agents=["A", "B"], gap=0)
    reason = "certificate: 'A' does not envy 'B' beyond what these rules allow"
    assert rejection(INDIFFERENT | {"fairness": "EFX"}, forgiven) == reason
    assert rejection(INDIFFERENT | {"tolerance": 1.5}, forgiven) == reason
    assert rejection(INDIFFERENT | {"fairness": "EFX", "allocation": {}}, forgiven) == reason


def test_a_good_may_be_what_is_forgiven():
    """With one r each, EF1 takes off an r, and B's envy of the two p is gone."""
    question = twins({"p": 1, "r": 4}, {"r": 2}, allocation={"A": ["p", "p"]}, fairness="EF1")
    assert accepted(question, yes({"A": {"r": 1}, "B": {"r": 1}}))
    answer = no("gcd-range", agents=["B", "A"], gcd=4, low=1, high=2)
    assert rejection(question, answer) == "certificate: low is 1, but the instance gives -2"


@pytest.mark.parametrize(
    ("keys", "step", "reason"),
    [
        ({}, limit(1, "A"), "limits[1] does not bind 'A'"),
        ({}, limit(1, "C"), "agent: 'C' is not an agent"),
        ({}, limit(0, "B"), "limits[0] is an 'each_at_most' limit, so the step needs an 'item'"),
        ({}, limit(2, "B"), "the instance has no limits[2]"),
        ({}, limit(-1, "B"), "limit: -1 is negative"),
        ({}, {"rule": "hand-out", "good": "r"}, "'r' is not a good that must be handed out"),
        ({}, {"rule": "hand-out", "good": 1}, "good: expected a string"),
        ({}, envy("B", "A"), "under EFX, an envy row needs a 'cap' or a 'without'"),
        ({}, envy("B", "A") | {"cap": -1}, "cap: -1 is negative"),
        ({}, envy("B", "A") | {"cap": 0.5}, "cap: 0.5 is not an integer"),
        ({}, envy("B", "A") | {"cap": 1, "without": "p"}, "'cap' and 'without' exclude each other"),
        ({}, envy("B", "A") | {"without": 1}, "without: expected a string"),
        ({}, envy("B", "A") | {"without": "t"}, "'B' values 't' at 0, so EFX does not take it off"),
        (
            {},
            envy("A", "B") | {"without": "p"},
            "'B' does not hold 'p', and need not be given it in this case",
        ),
        (
            {"fairness": "EF1"},
            envy("B", "A") | {"without": "p"},
            "'without' needs EFX or EFX0, and the notion is EF1",
        ),
    ],
)
def test_steps_that_the_instance_does_not_allow(keys, step, reason):
    assert rejection(EVERY_KEY | keys, proof(step)) == f"certificate: step 0: {reason}"


def test_a_spend_row_needs_a_spend():
    reason = "certificate: step 0: there is no limit on what may be spent"
    assert rejection(PRICED, proof({"rule": "spend"})) == reason


def test_an_efx_row_only_while_the_item_is_sure_to_be_there():
    """B is content as things stand, but not if A's bundle could be said to lose only an s."""
    question = twins({"p": 9, "s": 1}, {"s": 1}, fairness="EFX")
    assert accepted(question, yes({}))
    row = envy("B", "A") | {"without": "s"}
    given, withheld = split({"A": {"s": -1}}, -1), split({"A": {"s": 1}}, 0)
    absent = "'A' does not hold 's', and need not be given it in this case"
    closed = [given, row, close([1, 1])]
    assert "the steps end before" in rejection(question, proof(*closed))
    assert rejection(question, proof(row)).endswith(f"step 0: {absent}")
    assert rejection(question, proof(withheld, row)).endswith(f"step 1: {absent}")
    assert rejection(question, proof(split({"B": {"s": -1}}, -1), row)).endswith(absent)
    assert rejection(question, proof(*closed, row)).endswith(f"step 3: {absent}")
    assert rejection(question, proof(*closed, close([1, 1]))).endswith("row 1 is not live")


def test_the_claims_about_cost():
    least = claims(PRICED, yes(THREE_FOR_B, minimality=NO_CHEAPER), require_minimal=True)
    assert least[1:] == ["It is minimal: no valid extension costs less than 0.75."]
    bound = claims(PRICED, yes(THREE_FOR_B, lower_bound=NO_CHEAPER | {"cost": 0.74}))
    assert bound[1:] == ["No valid extension costs less than 0.74."]


def test_a_minimum_of_the_count_is_not_one_of_the_cost():
    question = twins({"p": 6, "r": 2}, {"r": "unlimited", "p": 1}, costs={"p": 10})
    fewest, one_p = {"size": 1, "steps": TOO_FEW}, {"B": {"p": 1}}
    assert accepted(twins({"p": 6, "r": 2}, question["pool"]), yes(one_p, minimality=fewest))
    reason = "minimality: the instance has costs, so it takes a 'cost', in format 2"
    assert rejection(question, yes(one_p, minimality=fewest)) == reason
    assert rejection(question, yes(one_p, minimality=fewest) | FIRST) == reason
    for steps in (TOO_FEW, [{"rule": "budget"}, close([0, 1])]):
        assert not accepted(question, yes(one_p, minimality={"cost": 10, "steps": steps}))
    assert accepted(question, yes(THREE_FOR_B, minimality={"cost": 3, "steps": TOO_FEW}))


@pytest.mark.parametrize(
    ("question", "key", "cost", "reason"),
    [
        (THREE_SHORT | {"spend": 9}, "minimality", 3, "unexpected key 'cost'"),
        (PRICED, "minimality", 0.5, "cost 0.5 is not equal to the cost of the extension"),
        (PRICED, "lower_bound", 0.75, "cost 0.75 is not less than the cost of the extension"),
        (PRICED, "lower_bound", 0.505, "cost: 0.505 is not a multiple of 0.01"),
        (PRICED, "lower_bound", -1, "cost: -1 is negative"),
    ],
)
def test_forged_costs(question, key, cost, reason):
    answer = yes(THREE_FOR_B, **{key: NO_CHEAPER | {"cost": cost}})
    assert rejection(question, answer) == f"{key}: {reason}"


def test_a_free_good_has_no_bound_from_the_spend():
    question = twins({"p": 6, "r": 2}, {"r": "unlimited", "p": 1}, costs={"r": 0})
    answer = yes({"B": {"p": 1}}, minimality={"cost": 1, "steps": TOO_FEW})
    assert rejection(question, answer).endswith("x('B', 'r') has no upper bound")


def closest(**keys):
    return APART_PROOF | {"closest": CLOSEST | keys}


def test_the_claims_about_the_closest_plan():
    assert claims(APART, closest(minimality=NO_CLOSER), require_minimal=True) == [
        "No valid extension exists (branch-proof): with this pool and no budget, "
        "every case is impossible.",
        "The plan in 'closest' is valid under EF with a tolerance of 1.5: it adds 1 good, "
        "and nobody envies anybody beyond what these rules allow.",
        "It is the closest: no multiple of 0.1 below 1.5 is tolerance enough "
        "for a valid extension.",
    ]
    assert claims(APART, closest(tolerance=2, lower_bound=NO_CLOSER))[2:] == [
        "No multiple of 0.1 below 1.5 is tolerance enough for a valid extension."
    ]
    assert len(claims(APART, closest())) == 2


def test_require_minimal_asks_for_the_closest_plan_to_be_proved_if_there_is_one():
    assert accepted(APART, APART_PROOF, require_minimal=True)
    reason = "closest: the plan is valid, but has no proof of minimality, which is required"
    for answer in (closest(), closest(tolerance=2, lower_bound=NO_CLOSER)):
        assert rejection(APART, answer, require_minimal=True) == reason


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"tolerance": 0}, "tolerance: 0 is not positive"),
        ({"tolerance": -2}, "tolerance: -2 is negative"),
        ({"tolerance": 1.55}, "tolerance: 1.55 is not a multiple of 0.1"),
        (
            {"tolerance": 1.4},
            "extension: 'B' still envies 'A' by 1.5, which is beyond the tolerance of 1.4",
        ),
        ({"extension": {"B": {"r": 2}}}, "extension: it adds 2 of 'r', but the supply is 1"),
        ({"size": 1}, "unexpected key 'size'"),
        ({"minimality": {"tolerance": 1.5}}, "minimality: the key 'certificate' is missing"),
        (
            {"minimality": NO_CLOSER, "lower_bound": NO_CLOSER},
            "'minimality' and 'lower_bound' exclude each other",
        ),
        (
            {"tolerance": 4, "minimality": NO_CLOSER},
            "minimality: tolerance 1.5 is not equal to the tolerance of the plan",
        ),
        (
            {"lower_bound": NO_CLOSER},
            "lower_bound: tolerance 1.5 is not less than the tolerance of the plan",
        ),
        (
            {"lower_bound": NO_CLOSER | {"tolerance": 0}},
            "lower_bound: tolerance: 0 is not positive",
        ),
        (
            {"tolerance": 1.6, "minimality": NO_CLOSER | {"tolerance": 1.6}},
            "minimality: certificate: step 1: no contradiction: "
            "the sum of the rows must reach 25, and the bounds allow 25",
        ),
    ],
)
def test_forged_closest_plans(keys, reason):
    assert rejection(APART, closest(**keys)) == f"closest: {reason}"


def test_the_closest_plan_keeps_the_other_rules_and_the_budget_given():
    assert "limits[0]" in rejection(APART | {"limits": [{"at_most": 0}]}, closest())
    assert "the budget is 0" in rejection(APART, closest(), budget=0)


def test_the_closest_plan_stands_only_beside_a_true_no():
    assert rejection(APART | {"tolerance": 1.5}, closest()).startswith("certificate: ")
    assert "unexpected key 'closest'" in rejection(THREE_SHORT, yes(THREE_FOR_B, closest=CLOSEST))


def test_the_envy_step_is_the_finest_of_all_agents_and_replaces_the_tolerance():
    question = instance({"A": {"p": 2}, "B": {"q": 0.01}}, {"B": ["p"]}, {}, tolerance=1)

    def answer(t, gap):
        certificate = no("indifferent-agent", agents=["A", "B"], gap=gap)["certificate"]
        bound = {"tolerance": t, "certificate": certificate}
        plan = {"extension": {}, "tolerance": t, "minimality": bound}
        return no("indifferent-agent", agents=["A", "B"], gap=1) | {"closest": plan}

    assert "no multiple of 0.01 below 2 is" in claims(question, answer(2, 1))[2]
    assert not any(accepted(question, answer(2.01, gap)) for gap in range(3))


def test_a_bound_on_the_cost_must_rule_out_one_step_less():
    question = THREE_SHORT | {"costs": {"r": 1, "p": 4}, "pool": {"r": 3, "p": 1}}
    steps = [envy("B", "A"), {"rule": "spend"}, close([0, 1], [1, 2])]
    assert accepted(question, yes({"B": {"p": 1}}, lower_bound={"cost": 3, "steps": steps}))
    assert not accepted(question, yes({"B": {"p": 1}}, minimality={"cost": 4, "steps": steps}))


def test_the_closest_plan_has_a_cost():
    assert "it adds 1 good at a cost of 2.5," in claims(APART | {"costs": {"r": 2.5}}, closest())[1]


@pytest.mark.parametrize(("key", "cause"), [("fairness", "EF1"), ("tolerance", 0.5)])
def test_an_item_that_a_valuation_does_not_mention_is_not_forgiven(key, cause):
    question = instance({"A": {}, "B": {"q": 1}}, {"B": ["q"]}, {}, **{key: cause})
    reason = rejection(question, no("indifferent-agent", agents=["A", "B"], gap=0))
    assert reason == "certificate: 'A' does not envy 'B' beyond what these rules allow"


def test_a_large_tolerance_is_exact():
    question = instance({"A": {"p": 2**60 + 2}, "B": {}}, {"B": ["p"]}, {}, tolerance=2**60 + 1)
    [claim] = claims(question, no("indifferent-agent", agents=["A", "B"], gap=1))
    assert "by 1 beyond what these rules allow" in claim


@pytest.mark.parametrize("bound", [[], {"cost": 0.75}])
def test_a_misshapen_bound_on_the_cost_is_named(bound):
    assert rejection(PRICED, yes(THREE_FOR_B, minimality=bound)).startswith("minimality: ")


def test_a_whole_tolerance_is_named_beside_an_instance_of_format_1():
    answer = PARITY_RANGE | {"closest": {"extension": {}, "tolerance": 1}}
    assert " is valid under EF with a tolerance of 1: " in claims(PARITY, answer)[1]
