import json

import pytest

from envycheck import BadInput
from envycheck._instance import read_instance
from tests.checker.support import encoded, instance, misshapen, places, replaced, verdict, yes

ESTATE = {
    "format": "envyref-instance/1",
    "valuations": {
        "Ann": {"house": 50, "voucher": 2, "bike": 7},
        "Bo": {"house": 40, "voucher": "3", "bike": 12.5, "boat": 0},
        "Cy": {},
    },
    "allocation": {"Ann": ["house", "bike", "bike"]},
    "pool": {"voucher": "unlimited", "bike": 3, "boat": 0},
    "budget": 20,
}


def problem(document):
    with pytest.raises(BadInput) as caught:
        read_instance(encoded(document))
    assert str(caught.value).startswith("instance: ")
    return str(caught.value).removeprefix("instance: ")


def test_what_is_read():
    read = read_instance(encoded(ESTATE))
    assert read.values == {
        "Ann": {"house": 50, "voucher": 2, "bike": 7},
        "Bo": {"house": 400, "voucher": 30, "bike": 125, "boat": 0},
        "Cy": {},
    }
    assert read.places == {"Ann": 0, "Bo": 1, "Cy": 0}
    assert read.held == {"Ann": {"house": 1, "bike": 2}, "Bo": {}, "Cy": {}}
    assert read.pool == {"voucher": None, "bike": 3, "boat": 0}
    assert read.goods == {"voucher": None, "bike": 3}
    assert read.budget == 20
    assert (read.gap("Bo", "Ann"), read.gap("Ann", "Bo"), read.gap("Cy", "Ann")) == (650, -64, 0)


def test_the_scale_follows_the_values_and_not_their_spelling():
    read = read_instance(
        encoded(instance({"A": {"p": "1.500", "q": "20e-1", "r": "0e-9"}}, {}, {}))
    )
    assert (read.values, read.places) == ({"A": {"p": 15, "q": 20, "r": 0}}, {"A": 1})


@pytest.mark.parametrize(
    ("path", "new", "reason"),
    [
        ([], [], "top level: expected an object"),
        (["note"], "", "top level: unexpected key 'note'"),
        (
            ["format"],
            "envyref-answer/1",
            "format: expected 'envyref-instance/1', 'envyref-instance/2' or 'envyref-instance/3'",
        ),
        (["valuations"], {}, "valuations: there must be 1 to 20,000 agents"),
        (["valuations"], [], "valuations: expected an object"),
        (["valuations", "Bo"], 3, "valuations['Bo']: expected an object"),
        (["valuations", "Ann", "bike"], True, "valuations['Ann']['bike']: expected a number"),
        (["valuations", "Ann", "bike"], "7,5", "valuations['Ann']['bike']: expected a number"),
        (
            ["valuations", "\ud800"],
            {},
            r"valuations: the name '\ud800' holds an unpaired surrogate",
        ),
        (
            ["valuations", "Cy", "x\udfff"],
            0,
            r"valuations: the name 'x\udfff' holds an unpaired surrogate",
        ),
        (["allocation"], [], "allocation: expected an object"),
        (["allocation", "ann"], [], "allocation: 'ann' is not an agent"),
        (["allocation", "Bo"], "house", "allocation['Bo']: expected a list"),
        (["allocation", "Bo"], ["hose"], "allocation['Bo']: no valuation mentions 'hose'"),
        (["allocation", "Bo"], [1], "allocation['Bo']: expected a string"),
        (["pool"], [], "pool: expected an object"),
        (["pool", "hose"], 0, "pool: no valuation mentions 'hose'"),
        (["pool", "bike"], -1, "pool['bike'] (a count or 'unlimited'): -1 is negative"),
        (["pool", "bike"], 1.5, "pool['bike'] (a count or 'unlimited'): 1.5 is not an integer"),
        (["pool", "bike"], "Unlimited", "pool['bike'] (a count or 'unlimited'): expected a number"),
        (["budget"], -1, "budget: -1 is negative"),
        (["budget"], 0.5, "budget: 0.5 is not an integer"),
        (["budget"], "unlimited", "budget: expected a number"),
    ],
)
def test_bad_instances(path, new, reason):
    assert problem(replaced(ESTATE, path, new)) == reason


@pytest.mark.parametrize("key", ["valuations", "allocation", "pool"])
def test_required_keys(key):
    rest = {other: ESTATE[other] for other in ESTATE if other != key}
    assert problem(rest) == f"top level: the key {key!r} is missing"


def test_every_node_has_one_shape():
    for wrong in misshapen(ESTATE):
        assert verdict(json.dumps(wrong), yes({}))[0] == 2, wrong


def test_no_key_may_occur_twice():
    for path, node in places(ESTATE):
        for key in node if isinstance(node, dict) else ():
            text = json.dumps(replaced(ESTATE, path, {**node, "TWIN": node[key]}))
            assert problem(text.replace("TWIN", key)).endswith(f"{key!r} occurs more than once")


def test_a_key_is_repeated_however_it_is_escaped():
    text = r'{"valuations": {"A": {}, "\u0041": {}}, "allocation": {}, "pool": {}}'
    assert problem(text) == "valuations: the key 'A' occurs more than once"


@pytest.mark.parametrize("number", ["1", "1.5", "1" * 700])
def test_a_number_is_not_a_name(number):
    text = json.dumps(instance({"A": {number: 1}}, {"A": ["HELD"]}, {}))
    assert problem(text.replace('"HELD"', number)) == "allocation['A']: expected a string"


def test_names_are_compared_by_code_point():
    names = ["", " ", "é", "e\u0301", "É", "\0", "😀", "unlimited", "\ud7ff", "\ue000"]
    read = read_instance(encoded(instance({name: {name: 1} for name in names}, {}, {})))
    assert list(read.values) == names


def test_a_bad_instance_comes_before_a_wrong_answer():
    assert verdict({}, {"status": "unknown"})[0] == 2
