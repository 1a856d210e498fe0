import json

import pytest

from tests.checker.support import (
    BUDGET,
    PARITY,
    PARITY_RANGE,
    THREE_FOR_B,
    THREE_SHORT,
    TOO_FEW,
    TRUE_ANSWERS,
    accepted,
    claims,
    close,
    instance,
    misshapen,
    places,
    proof,
    rejection,
    replaced,
    verdict,
    yes,
)

FIVE = {"A": {"r": 1}, "B": {"r": 4}}


def bound(size, steps=TOO_FEW):
    return {"size": size, "steps": steps}


def test_minimality():
    answer = yes(THREE_FOR_B, minimality=bound(3))
    assert claims(THREE_SHORT, answer, require_minimal=True) == [
        "The extension is valid: it adds 3 goods, and nobody envies anybody.",
        "It is minimal: no valid extension has fewer than 3 goods.",
    ]


def test_lower_bound():
    assert claims(THREE_SHORT, yes(FIVE, lower_bound=bound(3))) == [
        "The extension is valid: it adds 5 goods, and nobody envies anybody.",
        "No valid extension has fewer than 3 goods.",
    ]


@pytest.mark.parametrize("pool", [{}, {"r": 1}])
def test_the_empty_extension_is_minimal(pool):
    answer = yes({}, minimality=bound(0, [BUDGET, close([0, 1])]))
    assert accepted(instance({"A": {"r": 1}}, {}, pool), answer)


def test_a_lower_bound_of_zero():
    assert accepted(THREE_SHORT, yes(FIVE, lower_bound=bound(0, [BUDGET, close([0, 1])])))


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        (
            yes(FIVE, minimality=bound(3)),
            "minimality: size 3 is not equal to the size of the extension",
        ),
        (
            yes(THREE_FOR_B, minimality=bound(2)),
            "minimality: size 2 is not equal to the size of the extension",
        ),
        (
            yes(THREE_FOR_B, minimality=bound(4)),
            "minimality: size 4 is not equal to the size of the extension",
        ),
        (
            yes(THREE_FOR_B, lower_bound=bound(3)),
            "lower_bound: size 3 is not less than the size of the extension",
        ),
        (yes(FIVE, lower_bound=bound(-1)), "lower_bound: size: -1 is negative"),
        (
            yes(FIVE, minimality=bound(5)),
            "minimality: step 1: no contradiction: "
            "the sum of the rows must reach 6, and the bounds allow 8",
        ),
        (
            yes(FIVE, lower_bound=bound(4)),
            "lower_bound: step 1: no contradiction: "
            "the sum of the rows must reach 6, and the bounds allow 6",
        ),
        (
            yes(THREE_FOR_B, minimality=bound(3), lower_bound=bound(2)),
            "answer: 'minimality' and 'lower_bound' exclude each other",
        ),
        (yes({"B": {"r": 2}}, minimality=bound(2)), "extension: 'B' still envies 'A' by 2"),
        (yes(THREE_FOR_B, minimality={"size": 3}), "minimality: the key 'steps' is missing"),
        (
            yes(THREE_FOR_B, format="envyref-answer/4"),
            "format: expected 'envyref-answer/1', 'envyref-answer/2' or 'envyref-answer/3'",
        ),
        (yes(THREE_FOR_B, budget=9), "answer: unexpected key 'budget'"),
        (yes(THREE_FOR_B, reason="why"), "answer: unexpected key 'reason'"),
        (yes(THREE_FOR_B, certificate={}), "answer: unexpected key 'certificate'"),
        ({**PARITY_RANGE, "extension": {}}, "answer: unexpected key 'extension'"),
        ({"status": "unknown", "reason": "time limit"}, "status: 'unknown' claims nothing"),
        ({"status": "yes"}, "status: 'yes' is none of 'feasible', 'infeasible' and 'unknown'"),
        ({}, "answer: the key 'status' is missing"),
        ({"status": 1}, "status: expected a string"),
        ([], "answer: expected an object"),
    ],
)
def test_rejected_answers(answer, reason):
    assert rejection(THREE_SHORT, answer) == reason


@pytest.mark.parametrize("more", [{}, {"lower_bound": bound(2)}])
def test_require_minimal(more):
    assert (
        rejection(THREE_SHORT, yes(THREE_FOR_B, **more), require_minimal=True)
        == "the extension is valid, but has no proof of minimality, which is required"
    )


def test_require_minimal_asks_nothing_of_a_no():
    assert accepted(PARITY, PARITY_RANGE, require_minimal=True)


@pytest.mark.parametrize("own", [None, 0, 2, 3, 4])
@pytest.mark.parametrize("given", [None, 0, 2, 3, 4])
def test_the_smaller_budget_counts(own, given):
    question = THREE_SHORT if own is None else {**THREE_SHORT, "budget": own}
    enough = all(budget is None or budget >= 3 for budget in (own, given))
    assert accepted(question, yes(THREE_FOR_B), budget=given) == enough
    assert accepted(question, proof(*TOO_FEW), budget=given) == (not enough)


@pytest.mark.parametrize("budget", [-1, True, 2.0, "2"])
def test_a_bad_budget(budget):
    outcome = verdict(THREE_SHORT, proof(*TOO_FEW), budget=budget)
    assert outcome == (2, "budget: expected a non-negative integer")


def test_running_out_of_memory_is_no_verdict(monkeypatch):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr("envycheck._answer.check_extension", exhausted)
    outcome = verdict(THREE_SHORT, yes(THREE_FOR_B))
    assert outcome == (2, "there is not enough memory to check these files")


@pytest.mark.parametrize(("question", "answer"), TRUE_ANSWERS)
def test_every_node_has_one_shape(question, answer):
    answer = {"format": "envyref-answer/1", **answer}
    assert accepted(question, answer)
    for wrong in misshapen(answer):
        assert not accepted(question, json.dumps(wrong)), wrong


@pytest.mark.parametrize(("question", "answer"), TRUE_ANSWERS)
def test_no_key_may_occur_twice(question, answer):
    for path, node in places(answer):
        for key in node if isinstance(node, dict) else ():
            text = json.dumps(replaced(answer, path, {**node, "TWIN": node[key]}))
            reason = rejection(question, text.replace("TWIN", key))
            assert reason.endswith(f": the key {key!r} occurs more than once")


@pytest.mark.parametrize(("question", "answer"), TRUE_ANSWERS)
def test_every_required_key_is_required(question, answer):
    for path, node in places(answer):
        if isinstance(node, dict) and {"status", "kind", "rule", "size"} & node.keys():
            for key in node.keys() - {"minimality", "lower_bound", "lower", "upper"}:
                rest = {other: node[other] for other in node if other != key}
                assert key in rejection(question, replaced(answer, path, rest))
