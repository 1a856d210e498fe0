import pytest

from tests.checker.support import (
    INDIFFERENT,
    INDIFFERENT_AGENT,
    PARITY,
    PARITY_RANGE,
    RING,
    RING_CYCLE,
    accepted,
    claims,
    instance,
    no,
    rejection,
    replaced,
    twins,
    yes,
)

SHORT = [(INDIFFERENT, INDIFFERENT_AGENT), (PARITY, PARITY_RANGE), (RING, RING_CYCLE)]


def changed(answer, **fields):
    return {**answer, "certificate": {**answer["certificate"], **fields}}


def test_indifferent_agent():
    assert claims(INDIFFERENT, INDIFFERENT_AGENT) == [
        "No valid extension exists (indifferent-agent): "
        "'A' envies 'B' by 1.5 and values no good in the pool."
    ]


def test_gcd_range():
    valuations = {"A": {"p": 5, "r": 3}, "B": {"p": 0.5, "r": 0.4}}
    question = instance(valuations, {"A": ["p"]}, {"r": "unlimited"})
    assert claims(question, no("gcd-range", agents=["B", "A"], gcd=4, low=5, high=6)) == [
        "No valid extension exists (gcd-range): as 'B' values them, its additions must exceed "
        "those of 'A' by at least 0.5 and at most 0.6, and no multiple of 0.4 does that."
    ]
    # The other way round, `high` is floor(-15 / 4): rounded down, not towards 0.
    mirrored = no("gcd-range", agents=["A", "B"], gcd=3, low=-5, high=-4)
    assert accepted(question, mirrored)
    assert not accepted(question, changed(mirrored, high=-3))


def test_negative_cycle():
    assert claims(RING, RING_CYCLE) == [
        "No valid extension exists (negative-cycle): whatever is added, "
        "somebody in the cycle of 3 agents from 'A' to 'C' envies the next."
    ]


def test_a_cycle_of_two():
    assert accepted(PARITY, no("negative-cycle", agents=["B", "A"], weights=[-1, 0]))


def test_an_empty_range():
    valuations = {"A": {"q": 2, "r": 1}, "B": {"p": 3, "r": 1}}
    question = instance(valuations, {"A": ["p"], "B": ["q"]}, {"r": "unlimited"})
    assert accepted(question, no("gcd-range", agents=["A", "B"], gcd=1, low=2, high=-3))


@pytest.mark.parametrize(("question", "answer"), SHORT)
def test_short_certificates_hold_under_any_budget_and_supply(question, answer):
    assert accepted({**question, "pool": dict.fromkeys(question["pool"], 1)}, answer, budget=0)


@pytest.mark.parametrize("off", [-1, 1])
@pytest.mark.parametrize(
    ("question", "answer", "path", "place", "true"),
    [
        (INDIFFERENT, INDIFFERENT_AGENT, ["gap"], "gap", 15),
        (PARITY, PARITY_RANGE, ["gcd"], "gcd", 2),
        (PARITY, PARITY_RANGE, ["low"], "low", 1),
        (PARITY, PARITY_RANGE, ["high"], "high", 1),
        (RING, RING_CYCLE, ["weights", 0], "weights[0]", -1),
        (RING, RING_CYCLE, ["weights", 1], "weights[1]", -2),
        (RING, RING_CYCLE, ["weights", 2], "weights[2]", 2),
    ],
)
def test_each_stated_number_off_by_one(question, answer, path, place, true, off):
    assert (
        rejection(question, replaced(answer, ["certificate", *path], true + off))
        == f"certificate: {place} is {true + off}, but the instance gives {true}"
    )


@pytest.mark.parametrize(("question", "answer"), SHORT)
@pytest.mark.parametrize(
    ("agents", "reason"),
    [
        (["A", "Z"], "agents: 'Z' is not an agent"),
        (["A", "A"], "agents: an agent is listed twice"),
        (["A", 1], "agents: expected a string"),
        ("AB", "agents: expected a list"),
    ],
)
def test_bad_agents(question, answer, agents, reason):
    assert rejection(question, changed(answer, agents=agents)) == f"certificate: {reason}"


@pytest.mark.parametrize("answer", [INDIFFERENT_AGENT, PARITY_RANGE])
@pytest.mark.parametrize("agents", [[], ["A"], ["A", "B", "C"]])
def test_a_pair_is_two_agents(answer, agents):
    reason = rejection(RING, changed(answer, agents=agents))
    assert reason == "certificate: agents: expected exactly two"


@pytest.mark.parametrize(
    ("agents", "weights"),
    [("", []), ("A", [0]), ("A", [-1]), ("ABC", [-1, -2]), ("ABC", [-1, -2, 2, -1])],
)
def test_a_cycle_of_the_wrong_length(agents, weights):
    assert (
        rejection(RING, no("negative-cycle", agents=list(agents), weights=weights))
        == "certificate: a cycle needs two or more agents, and as many weights"
    )


@pytest.mark.parametrize("copies", [1, "unlimited"])
def test_a_false_indifferent_agent(copies):
    question = replaced(INDIFFERENT, ["pool", "p"], copies)
    reason = rejection(question, INDIFFERENT_AGENT)
    assert reason == "certificate: 'A' is not indifferent: it values 'p'"


def test_a_supply_of_zero_and_a_value_of_zero_leave_an_agent_indifferent():
    question = replaced(replaced(INDIFFERENT, ["pool", "p"], 0), ["valuations", "A", "r"], 0)
    assert accepted(question, INDIFFERENT_AGENT)


@pytest.mark.parametrize(("allocation", "gap"), [({}, 0), ({"A": ["p"]}, -15)])
def test_an_indifferent_agent_without_envy(allocation, gap):
    reason = rejection(
        {**INDIFFERENT, "allocation": allocation}, changed(INDIFFERENT_AGENT, gap=gap)
    )
    assert reason == "certificate: 'A' does not envy 'B'"


def test_a_gap_of_one_is_envy():
    assert accepted(twins({"p": 1}, {}), no("indifferent-agent", agents=["B", "A"], gap=1))


def test_a_range_across_classes():
    valuations = {"A": {"p": 1, "r": 2, "s": 2}, "B": {"p": 1, "r": 2, "s": 4}}
    question = instance(valuations, {"A": ["p"]}, {"r": "unlimited", "s": 1})
    assert accepted(question, yes({"A": {"r": 1}, "B": {"s": 1}}))
    assert rejection(question, PARITY_RANGE) == "certificate: 'B' and 'A' are not in one class"


@pytest.mark.parametrize(("odd", "named"), [("A", "B"), ("B", "B"), ("C", "C")])
@pytest.mark.parametrize("value", [0, 60])
def test_a_cycle_across_classes(odd, named, value):
    question = replaced(RING, ["valuations", odd, "s"], value)
    assert rejection(question, RING_CYCLE) == f"certificate: 'A' and '{named}' are not in one class"


def test_classes_are_exact_beyond_floats():
    big = 2**70
    valuations = {"A": {"p": 1, "r": 2 * big, "s": 2}, "B": {"p": 1, "r": 2 * big + 2, "s": 2}}
    question = instance(valuations, {"A": ["p"]}, {"r": "unlimited", "s": "unlimited"})
    assert "not in one class" in rejection(question, PARITY_RANGE)


@pytest.mark.parametrize("big", [2**70, 10**400])
def test_ranges_and_weights_are_exact_beyond_floats(big):
    question = twins({"p": 2 * big + 1, "r": 2}, {"r": "unlimited"})
    assert accepted(question, changed(PARITY_RANGE, low=2 * big + 1, high=2 * big + 1))
    assert accepted(question, no("negative-cycle", agents=["B", "A"], weights=[-big - 1, big]))


@pytest.mark.parametrize(
    "answer", [PARITY_RANGE, no("negative-cycle", agents=["B", "A"], weights=[-1, 0])]
)
def test_indifferent_agents_form_no_class(answer):
    reason = rejection({**PARITY, "pool": {}}, answer)
    assert reason == "certificate: 'B' is indifferent, and so in no class"


def test_a_gcd_over_the_unlimited_goods_alone():
    question = twins({"p": 1, "r": 2, "s": 1}, {"r": "unlimited", "s": 1})
    assert accepted(question, yes({"B": {"s": 1}}))
    assert rejection(question, PARITY_RANGE) == "certificate: gcd is 2, but the instance gives 1"
    assert accepted(replaced(question, ["pool", "s"], 0), PARITY_RANGE)


@pytest.mark.parametrize(("low", "high"), [(6, 6), (6, 8), (4, 6), (5, 7)])
def test_a_true_range_that_holds_a_multiple(low, high):
    valuations = {"A": {"p": high, "r": 3}, "B": {"p": low, "r": 3}}
    question = instance(valuations, {"A": ["p"]}, {"r": "unlimited"})
    reason = rejection(question, changed(PARITY_RANGE, gcd=3, low=low, high=high))
    assert reason == "certificate: 6 is a multiple of gcd between low and high"


def test_a_true_cycle_of_weight_zero():
    question = replaced(RING, ["valuations", "C", "a"], 6)
    assert accepted(question, yes({"A": {"r": 3}, "B": {"r": 2}}))
    assert not accepted(question, RING_CYCLE)
    reason = rejection(question, changed(RING_CYCLE, weights=[-1, -2, 3]))
    assert reason == "certificate: the weights sum to 0, which is not negative"


def test_a_cycle_has_a_direction():
    assert not accepted(RING, changed(RING_CYCLE, agents=["C", "B", "A"]))


def test_a_range_moved_to_a_solvable_instance():
    question = twins({"p": 2, "r": 2}, {"r": "unlimited"})
    assert accepted(question, yes({"B": {"r": 1}}))
    assert not accepted(question, PARITY_RANGE)


def test_certificates_count_in_scaled_units_even_for_an_unused_item():
    question = replaced(PARITY, ["valuations", "B", "unused"], 0.25)
    assert not accepted(question, PARITY_RANGE)
    assert accepted(question, changed(PARITY_RANGE, gcd=200, low=100, high=100))


@pytest.mark.parametrize(
    ("certificate", "reason"),
    [
        ({"kind": "trust-me"}, "certificate: unknown kind 'trust-me'"),
        ({}, "certificate: kind: expected a string"),
        ([], "certificate: expected an object"),
        ({"kind": "branch-proof"}, "certificate: the key 'steps' is missing"),
        ({**PARITY_RANGE["certificate"], "gap": 1}, "certificate: unexpected key 'gap'"),
        ({**PARITY_RANGE["certificate"], "gcd": 2.5}, "certificate: gcd: 2.5 is not an integer"),
        ({**RING_CYCLE["certificate"], "weights": 1}, "certificate: weights: expected a list"),
    ],
)
def test_misshapen_certificates(certificate, reason):
    assert rejection(RING, {"status": "infeasible", "certificate": certificate}) == reason
