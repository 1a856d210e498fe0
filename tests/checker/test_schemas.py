"""The JSON Schemas, and the examples in docs/formats.md."""

import json
import re
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from envycheck._instance import read_instance
from tests.checker.support import (
    ONE_SPARE,
    PARITY,
    THREE_FOR_B,
    TOO_FEW,
    TRUE_ANSWERS,
    accepted,
    close,
    encoded,
    envy,
    instance,
    misshapen,
    proof,
    replaced,
    split,
    twins,
    yes,
)

ROOT = Path(__file__).parents[2]
INSTANCE, ANSWER = (
    Draft202012Validator(json.loads((ROOT / f"docs/schemas/{name}.schema.json").read_bytes()))
    for name in ("instance", "answer")
)
PAGE = (ROOT / "docs/formats.md").read_text(encoding="utf-8")
EXAMPLES = [json.loads(text) for text in re.findall(r"```json\n(.*?)```", PAGE, re.DOTALL)]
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


@pytest.mark.parametrize(("question", "answer"), TRUE_ANSWERS)
def test_true_answers_fit_and_misshapen_ones_do_not(question, answer):
    INSTANCE.validate(question)
    ANSWER.validate(answer)
    assert not [wrong for wrong in misshapen(answer) if ANSWER.is_valid(wrong)]


def test_misshapen_instances_do_not_fit():
    assert not [wrong for wrong in misshapen(ESTATE) if INSTANCE.is_valid(wrong)]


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
        yes({}, format="envyref-answer/2"),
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


def test_the_cases_with_known_answers_fit_and_are_read():
    paths = sorted((ROOT.parent / "shared/cases").glob("*.json"))
    if not paths:
        pytest.skip("../shared/cases is absent")
    for path in paths:
        document = json.loads(path.read_bytes())
        INSTANCE.validate(document)
        assert list(read_instance(path.read_bytes()).values) == list(document["valuations"])
