"""The two generated checkers behind their readers: in Python, and in the page in Chromium."""

import json
from dataclasses import dataclass
from pathlib import Path

import pytest

from proofs.translate.hooks import ask_page, ask_python

ROOT = Path(__file__).resolve().parents[2]
INSTANCE = """{"valuations": {"A": {"p": 4, "r": 2, "z": 1}, "B": {"p": 4, "r": 2}},
               "allocation": {"A": ["p"]}, "pool": {"z": 0, "r": "unlimited"}}"""
ANSWER = '{"status": "feasible", "extension": {"B": {"r": 2}}}'
ACCEPTED, REJECTED, ERROR = range(3)


@dataclass(frozen=True)
class Case:
    instance: bytes = INSTANCE.encode()
    answer: bytes = ANSWER.encode()
    budget: int | None = None
    require_minimal: bool = False
    require_best: bool = False


@pytest.fixture(params=["python", "page"])
def codes(request):
    if request.param == "page":
        request.getfixturevalue("browser")
    ask = ask_page if request.param == "page" else ask_python
    return lambda cases: [code for code, _ in ask(list(cases))]


def answering(old, new):
    assert old in ANSWER
    return Case(answer=ANSWER.replace(old, new).encode())


def asking(old, new):
    assert old in INSTANCE
    return Case(instance=INSTANCE.replace(old, new).encode())


def with_rule(rule):
    return asking('"pool"', f'{rule}, "pool"')


def test_the_corpus_is_accepted(codes):
    paths = sorted((ROOT / "corpus" / "instances").glob("*.json"))
    cases = [Case(p.read_bytes(), (p.parents[1] / "answers" / p.name).read_bytes()) for p in paths]
    assert set(codes(cases)) == {ACCEPTED}


def test_numbers_are_read_exactly(codes):
    two = ["2.0", '"2"', "0.2e1", '"20E-1"', "2e+0", "2." + "0" * 9000, "2e" + "0" * 9000]
    two += ["2" + "0" * 5000 + "e-5000", "2." + "0" * 199_998]
    other = ["1", "3", "-2", "2.0000000000000000001", '"02"', '"+2"', '"2 "', '"2\\n"', '"٢"']
    other += ['"2."', '"0x2"', '""', "true", "null", "[2]", "2" + "0" * 5001 + "e-5001"]
    other += ["2." + "0" * 199_999]
    broken = ["02", "+2", "2.", "2e", "NaN", "Infinity", "-Infinity", "٢", "2,"]
    for spellings, code in (two, ACCEPTED), (other, REJECTED), (broken, ERROR):
        assert codes(answering("2", text) for text in spellings) == [code] * len(spellings)


def test_one_unit_in_a_huge_number_decides(codes):
    huge = 10**400
    values = {"p": str(huge), "r": 1}
    instance = json.loads(INSTANCE) | {"valuations": {"A": values, "B": values}}
    instance["pool"] = {"r": "unlimited"}
    answers = [answering("2", str(huge + more)).answer for more in (-1, 0, 1)]
    cases = [Case(json.dumps(instance).encode(), answer) for answer in answers]
    assert codes(cases) == [REJECTED, ACCEPTED, REJECTED]


def test_every_encoding_is_read_and_no_damaged_one(codes):
    instance, answer = (text.replace("B", "Zoë😀") for text in (INSTANCE, ANSWER))
    encodings = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]
    good = [(mark + answer).encode(name) for name in encodings for mark in ("", "\ufeff")]
    good.append(json.dumps(json.loads(answer)).encode())
    bad = [answer.replace("😀", "\ud83d").encode(name, "surrogatepass") for name in encodings]
    bad += [answer.encode(name)[:-1] for name in encodings]
    bad += [b"", ("\ufeff\ufeff" + answer).encode(), answer.encode("latin-1", "replace")]
    bad.append(answer.replace("😀", "\ud83d\ude00").encode("utf-32", "surrogatepass"))
    assert set(codes(Case(instance.encode(), data) for data in good)) == {ACCEPTED}
    assert set(codes(Case(instance.encode(), data) for data in bad)) == {ERROR}


@pytest.mark.parametrize("name", ["__proto__", "constructor", "", "1", '\\"]}\\\\', "unlimited"])
def test_no_name_is_special(codes, name):
    cases = []
    for old in '"B"', '"r"':
        instance, answer = (text.replace(old, f'"{name}"') for text in (INSTANCE, ANSWER))
        cases += [Case(instance.encode(), answer.encode()), Case(answer=answer.encode())]
    assert codes(cases) == [ACCEPTED, REJECTED] * 2


def test_a_misshapen_answer_is_rejected(codes):
    cases = [
        answering('"r": 2', '"r": 2, "r": 2'),
        answering('"r": 2', '"r": 2, "\\u0072": 2'),
        answering('"r": 2', '"r": 2, "p": 0'),
        answering('"r": 2', '"r": 2, "z": 1'),
        answering('"B"', '"C": {}, "B"'),
        answering('"status"', '"__proto__": {}, "status"'),
        answering('"status"', '"format": "envyref-answer/4", "status"'),
        answering('"feasible"', '"unknown"'),
        answering("2", "[" * 13 + "]" * 13),
        Case(answer=b"[]"),
    ]
    assert codes(cases) == [REJECTED] * len(cases)
    assert codes([answering('"r": 2', '"r": 2, "z": 0')]) == [ACCEPTED]


def test_a_bad_instance_or_deep_nesting_gives_no_verdict(codes):
    cases = [
        answering("2", "[" * 14 + "]" * 14),
        answering("2", "[" * 100_000 + "]" * 100_000),
        asking('"z": 1', '"z": 1, "z": 1'),
        asking('"z": 1', '"z": 1, "\\ud800": 1'),
        asking('"z": 1', '"z": 1.' + "0" * 4999),
        asking('"z": 0', '"y": 0'),
        asking('["p"]', '["q"]'),
        with_rule('"format": "envyref-instance/1", "tolerance": 0'),
        with_rule('"money": {"r": {"unit": 1, "sign": 5}}'),
        with_rule('"limits": [{"at_most": 1, "agent": ["A"]}]'),
        Case(asking('"z": 0', '"z": -1').instance, b"[]"),
    ]
    assert codes(cases) == [ERROR] * len(cases)


def test_each_rule_and_option_reaches_the_checker(codes):
    kept = ['"limits": [{"agents": ["A"], "at_most": 0}]', '"costs": {"r": 0.5}, "spend": 1']
    broken = ['"limits": [{"each_at_most": 1}]', '"spend": 1.5', '"entitlements": {"B": 2}']
    assert codes([*map(with_rule, kept), Case(budget=2)]) == [ACCEPTED] * 3
    options = [Case(budget=1), Case(require_minimal=True)]
    assert codes([*map(with_rule, broken), *options]) == [REJECTED] * 5
    one = answering("2", "1").answer
    lenient = ['"fairness": "EF1"', '"tolerance": 2', '"tolerance": 1.9']
    cases = [Case(with_rule(rule).instance, one) for rule in lenient]
    assert codes(cases) == [ACCEPTED, ACCEPTED, REJECTED]


def stated(instance, answer, **options):
    return Case(json.dumps(instance).encode(), json.dumps(answer).encode(), **options)


def plan(extension, **claims):
    return {"status": "feasible", "extension": extension, **claims}


def closed(*steps):
    """These steps, and then their plain sum as the contradiction."""
    return [*steps, {"rule": "close", "rows": [[row, 1] for row in range(len(steps))]}]


def refutation(*steps):
    certificate = {"kind": "branch-proof", "steps": closed(*steps)}
    return {"status": "infeasible", "certificate": certificate}


VALUES = {"flat": 10, "loan": -4, "cash": 1, "payment": -1, "spare": 0}
ESTATE = {
    "valuations": {"A": VALUES, "B": VALUES},
    "allocation": {"A": ["flat", "loan"]},
    "pool": {"spare": 0, "cash": 0, "payment": 5},
    "funds": {"payment": "cash"},
}
BUY_OUT = {"A": {"payment": 3}, "B": {"cash": 3}}
CHORES = {
    "valuations": {"A": {"chore": -1}, "B": {"chore": -1}},
    "allocation": {"A": ["chore"] * 3},
    "pool": {"chore": 1},
}


def test_each_key_of_format_3_reaches_the_checker(codes):
    kept = [
        {"format": "envyref-instance/3"},
        {"needs": {"B": 3}, "total_value": 6},
        {"limits": [{"at_least": 3, "together": False}]},
        {"limits": [{"items": ["cash", "payment"], "each_at_least": 3, "together": True}]},
        {"fairness": "none", "entitlements": {"B": 2}},
    ]
    broken = [
        {"needs": {"B": 3.1}},
        {"total_value": 6.1},
        {"limits": [{"at_least": 4}]},
        {"limits": [{"items": ["cash", "payment"], "each_at_least": 3}]},
        {"limits": [{"each_at_least": 1, "together": True}]},
        {"limits": [{"at_most": 7, "together": True}]},
        {"funds": {}},
    ]
    bad = [
        {"format": "envyref-instance/2"},
        {"funds": {"payment": "cash", "cash": "spare"}},
        {"funds": {"payment": "flat"}},
        {"pool": {"cash": 0, "payment": "unlimited"}},
        {"limits": [{"at_least": 1, "at_most": 9}]},
        {"limits": [{"at_least": 1, "together": 1}]},
        {"limits": [{"at_least": True}]},
    ]
    for changes, code in (kept, ACCEPTED), (broken, REJECTED), (bad, ERROR):
        cases = [stated(ESTATE | change, plan(BUY_OUT)) for change in changes]
        assert codes(cases) == [code] * len(cases)


def test_each_rule_of_format_3_reaches_the_checker_and_no_earlier_answer_may_use_it(codes):
    cash, envy = {"good": "cash"}, {"rule": "envy", "agents": ["A", "B"]}
    limit = {"rule": "limit", "limit": 0}
    some_cash = {"items": ["cash"], "each_at_least": 6, "together": True}
    no_cash = {"items": ["cash"], "at_most": 0}
    proofs = [
        (ESTATE | {"needs": {"B": 6}}, [{"rule": "needs", "agent": "B"}]),
        (ESTATE | {"total_value": 7}, [{"rule": "total-value"}, {"rule": "supply", **cash}]),
        (
            ESTATE | {"limits": [some_cash]},
            [
                limit | {"item": "cash"},
                {"rule": "supply", **cash},
                {"rule": "supply", "good": "payment"},
            ],
        ),
        (
            ESTATE | {"limits": [no_cash], "hand_out": ["payment"]},
            [{"rule": "funds", **cash}, {"rule": "hand-out", "good": "payment"}],
        ),
        (CHORES | {"fairness": "EF1"}, [envy | {"relief": 1}]),
        (CHORES | {"fairness": "EFX"}, [envy | {"without_own": "chore"}]),
    ]
    for version, code in (3, ACCEPTED), (2, REJECTED):
        said = {"format": f"envyref-answer/{version}"}
        cases = [stated(instance, refutation(*steps) | said) for instance, steps in proofs]
        assert codes(cases) == [code] * len(cases)


def test_the_best_plan_is_checked_and_can_be_required(codes):
    def claim(key, total):
        steps = closed({"rule": "total-value"}, {"rule": "supply", "good": "cash"})
        return plan(BUY_OUT, **{key: {"total_value": total, "steps": steps}})

    true = [claim("maximality", 6), claim("upper_bound", 7), plan(BUY_OUT)]
    false = [claim("maximality", 7), claim("upper_bound", 6), claim("upper_bound", 6.5)]
    false.append(claim("maximality", 6) | claim("upper_bound", 7))
    assert codes(stated(ESTATE, answer) for answer in true) == [ACCEPTED] * 3
    assert codes(stated(ESTATE, answer) for answer in false) == [REJECTED] * 4
    required = [stated(ESTATE, answer, require_best=True) for answer in true]
    assert codes(required) == [ACCEPTED, REJECTED, REJECTED]


def test_long_lists_do_not_overflow_the_stack(codes):
    length = 15_000
    instance = json.loads(INSTANCE) | {"allocation": {"A": ["p"] * length}, "budget": 1}
    steps = [{"rule": "envy", "agents": ["B", "A"]}]
    steps += [{"rule": "derive", "rows": [[row, 1]]} for row in range(length)]
    steps.append({"rule": "close", "rows": [[row, 1] for row in range(length)]})
    answer = {"status": "infeasible", "certificate": {"kind": "branch-proof", "steps": steps}}
    assert codes([Case(json.dumps(instance).encode(), json.dumps(answer).encode())]) == [ACCEPTED]
