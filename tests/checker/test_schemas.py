"""The JSON Schemas, and the examples in docs/formats.md."""

import json
import re
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from envycheck._instance import read_instance
from tests.checker.support import (
    APART_PROOF,
    CLOSEST,
    EVERY_KEY,
    EVERY_NEW_RULE,
    NO_BETTER,
    NO_CHEAPER,
    NO_CLOSER,
    ONE_SPARE,
    OWING,
    PARITY,
    STEPS_OF_FORMAT_3,
    THREE_FOR_B,
    TOO_FEW,
    TOTAL_VALUE,
    TRUE_ANSWERS,
    TRUE_ANSWERS_OF_FORMAT_2,
    TRUE_ANSWERS_OF_FORMAT_3,
    accepted,
    close,
    encoded,
    envy,
    instance,
    limit,
    misshapen,
    proof,
    replaced,
    split,
    supply,
    twins,
    yes,
)

ROOT = Path(__file__).parents[2]
INSTANCE, ANSWER = (
    Draft202012Validator(json.loads((ROOT / f"docs/schemas/{name}.schema.json").read_bytes()))
    for name in ("instance", "answer")
)
PAGE = (ROOT / "docs/formats.md").read_text(encoding="utf-8")
EXAMPLES, (RULES, CLOSEST_PLAN, PENS), (MORTGAGE, BEST_PLAN, CHORE) = (
    [json.loads(text) for text in re.findall(r"```json\n(.*?)```", part, re.DOTALL)]
    for part in re.split(r"\n## Format [23]\n", PAGE)
)
FIRST, SECOND = {"format": "envyref-answer/1"}, {"format": "envyref-answer/2"}
LATER_CERTIFICATE = {"certificate": proof(TOTAL_VALUE)["certificate"]}
ESTATE = next(example for example in EXAMPLES if "valuations" in example)

# An instance for which the page's example of each kind is true.
SETTINGS = {
    "indifferent-agent": instance({"A": {"p": 1}, "B": {"r": 1}}, {"B": ["p"]}, {"r": 1}),
    "gcd-range": PARITY,
    "negative-cycle": instance(
        {"A": {"b": 1, "r": 1}, "B": {"c": 1, "r": 1}, "C": {"a": 1, "r": 1}},
        {"A": ["a"], "B": ["b"], "C": ["c"]},
        {"r": "unlimited"},
    ),
    "branch-proof": ONE_SPARE,
}


@pytest.mark.parametrize("validator", [INSTANCE, ANSWER], ids=["instance", "answer"])
def test_the_schemas_are_schemas(validator):
    Draft202012Validator.check_schema(validator.schema)


def test_the_example_instance():
    INSTANCE.validate(ESTATE)
    values = read_instance(encoded(ESTATE)).values
    assert (values["Ann"]["bike"], values["Bo"]["bike"], values["Bo"]["house"]) == (7, 125, 400)


def test_the_example_answers_are_accepted():
    assert {example["kind"] for example in EXAMPLES if "kind" in example} == SETTINGS.keys()
    for example in EXAMPLES:
        if "kind" in example:
            answer = {"status": "infeasible", "certificate": example}
            ANSWER.validate(answer)
            assert accepted(SETTINGS[example["kind"]], answer)
        elif example is not ESTATE:
            ANSWER.validate(example)
            assert accepted(ESTATE, example)


def test_the_examples_of_format_2():
    """The page leaves some parts empty, which are filled in here."""
    valuations = {"Ann": dict.fromkeys(["law", "art", "piano", "cash"], 1)}
    question = RULES | instance(valuations, {}, {"piano": 1, "cash": "unlimited"})
    INSTANCE.validate(question)
    assert accepted(question, yes({"Ann": {"piano": 1}}))

    too_few = proof(envy("Bo", "Ann"), close([0, 1]))["certificate"]
    answer = replaced(CLOSEST_PLAN, ["closest", "minimality", "certificate"], too_few)
    answer["certificate"] = too_few
    ANSWER.validate(answer)
    bikes = instance({"Ann": {}, "Bo": {"bike": 3}}, {"Ann": ["bike"] * 2}, {"bike": 1})
    assert accepted(bikes, answer, require_minimal=True)

    answer = {"status": "infeasible", "certificate": PENS}
    ANSWER.validate(answer)
    pens = twins({"pen": 2}, {"pen": 1}, allocation={"A": ["pen"] * 3}, fairness="EF1")
    assert accepted(pens, answer)


def test_the_examples_of_format_3():
    INSTANCE.validate(MORTGAGE)
    plan = {"Ann": {"payment": 1_200_000}, "Bo": {"cash": 1_200_000}}
    best = {"total_value": 28000, "steps": [TOTAL_VALUE, supply("cash"), close([0, 1], [1, 1])]}
    assert best.keys() == BEST_PLAN["maximality"].keys()
    answer = BEST_PLAN | {"extension": plan, "maximality": best}
    ANSWER.validate(answer)
    assert accepted(MORTGAGE, answer, require_best=True)

    answer = {"status": "infeasible", "certificate": CHORE}
    ANSWER.validate(answer)
    rules = {"allocation": {}, "limits": [{"at_least": 1}], "fairness": "none"}
    assert accepted(twins({"chore": -1}, {"chore": 1}, **rules), answer)


@pytest.mark.parametrize(("question", "answer"), TRUE_ANSWERS)
def test_format_1_fits_under_its_own_name(question, answer):
    INSTANCE.validate(question | {"format": "envyref-instance/1"})
    ANSWER.validate(answer | FIRST)


@pytest.mark.parametrize(
    ("question", "answer"), TRUE_ANSWERS + TRUE_ANSWERS_OF_FORMAT_2 + TRUE_ANSWERS_OF_FORMAT_3[2:]
)
def test_true_answers_fit_and_misshapen_ones_do_not(question, answer):
    INSTANCE.validate(question)
    ANSWER.validate(answer)
    assert not [wrong for wrong in misshapen(answer) if ANSWER.is_valid(wrong)]


@pytest.mark.parametrize(("question", "answer"), TRUE_ANSWERS_OF_FORMAT_3)
def test_format_3_fits_under_its_own_name_only(question, answer):
    ANSWER.validate(answer | {"format": "envyref-answer/3"})
    assert not ANSWER.is_valid(answer | SECOND)
    assert not INSTANCE.is_valid(question | {"format": "envyref-instance/2"})


@pytest.mark.parametrize("question", [ESTATE | {"format": "envyref-instance/1"}, EVERY_KEY, OWING])
def test_misshapen_instances_do_not_fit(question):
    assert not [wrong for wrong in misshapen(question) if INSTANCE.is_valid(wrong)]


@pytest.mark.parametrize(
    "keys",
    [
        {"format": "envyref-instance/1"},
        {"limits": [{}]},
        {"limits": [{"at_most": 1, "each_at_most": 1}]},
        {"hand_out": ["s", "s"]},
        {"entitlements": {"A": 0}},
        {"entitlements": {"A": "0.0e1"}},
        {"fairness": "EF2"},
        {"fairness": "none"},
        {"valuations": {"A": {"p": "-0.1"}}},
        {"limits": [{"at_least": 1}]},
        {"limits": [{"at_most": 1, "together": False}]},
        {"funds": {}},
        {"needs": {}},
        {"total_value": 0},
        {"format": "envyref-instance/3", "limits": [{"at_most": 1, "each_at_least": 1}]},
    ],
)
def test_rules_that_do_not_fit(keys):
    assert not INSTANCE.is_valid(EVERY_KEY | keys)


@pytest.mark.parametrize("number", [3, 3.0, "3", "0.3e1", "30E-1", "-0", "-0.0e7", str(10**40)])
def test_every_spelling_of_a_count_fits(number):
    INSTANCE.validate(twins({"p": number}, {"p": number}, budget=number))
    ANSWER.validate(yes({"A": {"p": number}}))


@pytest.mark.parametrize("number", [-1, "-1", "-0.5", 1.5, "03", " 3", "1_0", "٣"])
def test_what_is_no_count(number):
    assert not INSTANCE.is_valid(replaced(ESTATE, ["pool", "bike"], number))
    assert not ANSWER.is_valid(yes({"A": {"p": number}}))


def test_unknown_and_negative_coefficients_fit():
    ANSWER.validate({"status": "unknown", "reason": "time limit"})
    ANSWER.validate(proof(split({"A": {"r": "-2"}}, -1), close()))


@pytest.mark.parametrize(
    "answer",
    [
        {"status": "feasible"},
        {"status": "unknown", "extension": {}},
        yes({}, format="envyref-answer/4"),
        yes({}, maximality=NO_BETTER, upper_bound=NO_BETTER),
        *(proof(step) | SECOND for step in [*STEPS_OF_FORMAT_3, limit(0)]),
        APART_PROOF | {"closest": CLOSEST | {"minimality": NO_CLOSER | LATER_CERTIFICATE}} | SECOND,
        proof(envy("A", "B") | {"relief": 1, "without_own": "p"}),
        proof(envy("A", "B") | {"relief": -1}),
        yes({}, minimality=NO_CHEAPER) | FIRST,
        yes({}, minimality=NO_CHEAPER | {"size": 3}),
        *(proof(step) | FIRST for step in EVERY_NEW_RULE[:-1]),
        proof(envy("A", "B") | {"cap": 1, "without": "p"}),
        proof(envy("A", "B") | {"cap": -1}),
        APART_PROOF | {"closest": CLOSEST} | FIRST,
        APART_PROOF | {"closest": CLOSEST | {"tolerance": 0}},
        APART_PROOF | {"closest": CLOSEST | {"minimality": NO_CLOSER, "lower_bound": NO_CLOSER}},
        yes(
            THREE_FOR_B,
            **{key: {"size": 3, "steps": TOO_FEW} for key in ("minimality", "lower_bound")},
        ),
        proof(),
        proof(envy("A", "A")),
        proof(close([0, -1])),
        proof(close([0])),
        proof({"rule": "split", "form": {}}),
    ],
)
def test_answers_that_do_not_fit(answer):
    assert not ANSWER.is_valid(answer)


@pytest.mark.parametrize("folder", ["cases", "decisions", "wider"])
def test_the_cases_with_known_answers_fit_and_are_read(folder):
    paths = sorted((ROOT.parent / "shared" / folder).glob("*.json"))
    if not paths:
        pytest.skip(f"../shared/{folder} is absent")
    for path in paths:
        document = json.loads(path.read_bytes())
        INSTANCE.validate(document)
        assert list(read_instance(path.read_bytes()).values) == list(document["valuations"])
