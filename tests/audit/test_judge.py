import json
from dataclasses import replace

import pytest

from envyref.audit import judge

VALID = {"B": {"r": 2}, "C": {"r": "2"}}
YES = {"status": "feasible", "extension": VALID}
NO = {"status": "infeasible"}
FORGED = {"kind": "indifferent-agent", "agents": ["B", "A"], "gap": 4}


@pytest.mark.parametrize(
    ("answer", "on_yes", "on_no"),
    [
        (YES, "right", "wrong-yes"),
        (NO, "wrong-no", "right"),
        (json.dumps(YES).encode("utf-16"), "right", "wrong-yes"),
        ("\ufeff" + json.dumps(NO) + "\r\n", "wrong-no", "right"),
        ({**YES, "extension": {}}, "wrong-yes", "wrong-yes"),
        ({**YES, "extension": {"B": {"r": 2.5}}}, "wrong-yes", "wrong-yes"),
        ({**YES, "extension": {"A": {"r": -2}}}, "wrong-yes", "wrong-yes"),
        ({**YES, "minimality": {"size": 4, "steps": []}}, "invalid-certificate", "wrong-yes"),
        ({**YES, "lower_bound": {"size": 3, "steps": []}}, "invalid-certificate", "wrong-yes"),
        ({**NO, "certificate": FORGED}, "wrong-no", "invalid-certificate"),
        ({**NO, "certificate": None}, "wrong-no", "invalid-certificate"),
        ({"status": "feasible"}, "unreadable", "wrong-yes"),
        ({**YES, "seconds": 1}, "unreadable", "wrong-yes"),
        ({**NO, "extension": {}}, "wrong-no", "unreadable"),
        ({**NO, "format": "envyref-answer/9"}, "wrong-no", "unreadable"),
        ({"status": "unknown", "reason": "tired"}, "no-answer", "no-answer"),
    ],
)
def test_outcomes(pair, answer, on_yes, on_no):
    assert [judge(case, answer).outcome for case in pair] == [on_yes, on_no]


@pytest.mark.parametrize(
    "answer",
    [
        None,
        "",
        b"\xff\xfe\xfd",
        "[]",
        "[" * 100_000,
        {"status": ["infeasible"]},
        {"status": "no"},
        {1: 2},
        '{"status": "feasible", "status": "infeasible"}',
        'solving…\n{"status": "infeasible"}',
    ],
    ids=lambda answer: ascii(answer)[:30],
)
def test_unreadable_answers(pair, answer):
    assert {judge(case, answer).outcome for case in pair} == {"unreadable"}


def test_every_stored_answer_is_right(core):
    assert {judge(case, case.answer, minimal=True).outcome for case in core} == {"right"}


def test_a_true_proof_does_not_cover_a_larger_extension(named):
    case = named["item-held-twice"]
    answer = json.loads(case.answer)
    answer["extension"] = {"A": {"r": 1}, "B": {"r": 4}}
    answer["minimality"]["size"] = 5
    assert judge(case, answer).outcome == "invalid-certificate"


def test_any_size_is_right_unless_the_least_is_asked_for(named):
    case = named["item-held-twice"]
    larger = {"status": "feasible", "extension": {"A": {"r": 1}, "B": {"r": 4}}}
    assert judge(case, larger).outcome == "right"
    finding = judge(case, larger, minimal=True)
    assert (finding.outcome, finding.detail) == ("not-least", "it adds 5 goods, but 3 will do")


def test_an_undecided_case_never_agrees_with_a_bare_no(pair):
    undecided = replace(pair[0], verdict="unknown")
    assert judge(undecided, NO).outcome == "no-answer"
    assert judge(undecided, YES).outcome == "right"


def test_details_are_short_and_inert(pair):
    detail = judge(pair[0], {"status": "unknown", "reason": "\x1b[2J" * 9999}).detail
    assert detail.isprintable() and len(detail) < 1000
