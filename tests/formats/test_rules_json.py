"""The keys of formats 2 and 3: reading them, writing them, and changing them."""

import json
from decimal import Decimal

import numpy as np
import pytest

from envyref import InputError, build_instance, solve
from envyref.exports._export import write_instance
from envyref.formats._instance_json import parse_instance
from envyref.formats._plain import instance_to_dict, rewritten
from envyref.instance import facts_of
from envyref.model._rules import Exact, Limit, Money
from tests import oracles

SHAPE = ({"Ann": {"r": 1.5, "s": 2, "p": 0}, "Bo": {}}, {"Ann": ["p"]}, {"r": 2, "s": "unlimited"})
LONG = "1234567890123456789012345678901234.5678901234567890123456789"
RULES = {
    "limits": [{"each_at_most": 1}, {"agents": ("Bo",), "items": {"s", "r"}, "at_most": 2**70}],
    "hand_out": ["r"],
    "costs": {"r": Decimal("0.250"), "s": np.int64(3), "p": LONG},
    "spend": 1e-7,
    "entitlements": {"Ann": "1.5"},
    "fairness": "EFX",
    "tolerance": 0.1,
    "money": {"s": {"unit": 0.01, "sign": "€"}},
}


def rules_of(instance):
    return facts_of(instance).rules


def test_keywords_are_read_exactly():
    rules = rules_of(build_instance(*SHAPE, **RULES))
    assert rules.limits == (Limit(1, True), Limit(2**70, False, ("Bo",), ("r", "s")))
    assert rules.costs == {"r": (25, 2), "s": (3, 0), "p": (int(LONG.replace(".", "")), 25)}
    assert (rules.spend, rules.tolerance, rules.entitlements) == ((1, 7), (1, 1), {"Ann": (15, 1)})
    assert (rules.hand_out, rules.fairness) == (("r",), "EFX")
    assert rules.money == {"s": Money(Exact(1, 2), "€")}


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ({"limits": {"at_most": 1}}, "limits: expected a list, found an object"),
        ({"limits": [3]}, "limits[0]: expected an object"),
        ({"limits": [{"at_most": 1}, {}]}, "limits[1]: a limit has exactly one of"),
        ({"limits": [{"at_most": 1, "each_at_most": 1}]}, "limits[0]: a limit has exactly one of"),
        ({"limits": [{"most": 1}]}, 'limits[0]: unknown key "most"'),
        ({"limits": [{"at_most": -1}]}, "limits[0].at_most: cannot be negative"),
        ({"limits": [{"each_at_most": 1.5}]}, "limits[0].each_at_most: expected a whole number"),
        ({"limits": [{"at_most": 1, "agents": ["Cy"]}]}, 'limits[0].agents: "Cy" is an unknown'),
        ({"limits": [{"at_most": 1, "agents": "Bo"}]}, "limits[0].agents: expected a list"),
        ({"limits": [{"at_most": 1, "items": ["r", "r"]}]}, '.items: "r" is listed twice'),
        ({"limits": [{"at_most": 1, "items": [["r"]]}]}, "limits[0].items: expected a name"),
        ({"hand_out": ["p"]}, 'hand_out: "p" is not in the pool'),
        ({"hand_out": ["s"]}, 'hand_out: "s" is unlimited'),
        ({"hand_out": "r"}, 'hand_out: expected a list, found "r"'),
        ({"costs": {"x\x1b": 1}}, 'costs: "x\\x1b" is an item that no valuation mentions'),
        ({"costs": {"r": -0.5}}, 'costs["r"]: cannot be negative'),
        ({"costs": {"r": "€5"}}, 'costs["r"]: expected a number, found "€5"'),
        ({"spend": True}, "spend: expected a number, found true"),
        ({"entitlements": {"Bo": 0}}, 'entitlements["Bo"]: must be more than 0'),
        ({"entitlements": {"bo": 1}}, 'entitlements: "bo" is an unknown agent'),
        ({"fairness": "ef1"}, 'fairness: expected one of EF, EF1, EFX, EFX0, none, found "ef1"'),
        ({"tolerance": float("nan")}, "tolerance: expected a number, found NaN"),
        ({"tolerance": -1}, "tolerance: cannot be negative"),
        ({"money": {"s": {}}}, 'money["s"]: the key "unit" is missing'),
        ({"money": {"s": {"unit": 0}}}, 'money["s"].unit: must be more than 0'),
        ({"money": {"s": {"unit": 1, "sign": 1.5}}}, 'money["s"].sign: expected text, found 1.5'),
        ({"money": {"p": {"unit": 1}}}, 'money: "p" is not in the pool'),
    ],
)
def test_errors_name_the_place_and_the_cause(rule, message):
    for make in (lambda: build_instance(*SHAPE, **rule), lambda: rewritten(PLAIN, **rule)):
        with pytest.raises(InputError) as error:
            make()
        assert message in str(error.value)


PLAIN = build_instance(*SHAPE)


def test_the_format_is_the_oldest_that_has_the_keys():
    def version(instance):
        return json.loads(instance.to_json())["format"]

    ruled = rewritten(PLAIN, costs={})
    assert (version(PLAIN), version(ruled)) == ("envyref-instance/1", "envyref-instance/2")
    assert (rules_of(PLAIN).costs, rules_of(ruled).costs) == (None, {})
    assert version(rewritten(ruled, costs=None)) == "envyref-instance/1"
    with pytest.raises(InputError, match='"costs" needs the format "envyref-instance/2"'):
        parse_instance(ruled.to_json().replace(b"instance/2", b"instance/1"))


def test_rewriting_changes_only_what_is_named():
    instance = build_instance(*SHAPE, 9, **RULES).with_budget(4)
    changed = rewritten(instance, fairness="EF1", spend=None)
    expected = instance_to_dict(instance) | {"fairness": "EF1"}
    del expected["spend"]
    assert instance_to_dict(changed) == expected
    assert changed.budget == 4


def test_every_rule_survives_being_written():
    drawn = [build_instance(**oracles.random_document(seed)) for seed in range(60)]
    for instance in [build_instance(*SHAPE, **RULES), *drawn]:
        # A budget from the command line makes `convert` write the file anew.
        converted = parse_instance(write_instance(instance.with_budget(0), "json"))
        for again in (converted, rewritten(instance)):
            assert rules_of(again) == rules_of(instance)
            assert facts_of(again).values == facts_of(instance).values


@pytest.mark.parametrize(
    "change",
    [
        {"hand_out": ["e\u0301"]},
        {"pool": {"e\u0301": 1}},
        {"allocation": {"é": ["e\u0301"]}},
        {"allocation": {"e\u0301": []}},
    ],
)
def test_a_name_that_only_looks_the_same_is_explained(change):
    with pytest.raises(InputError, match="accents are encoded differently"):
        rewritten(build_instance({"é": {"é": 1}}, {}, {"é": 1}), **change)


WIDER = {
    "valuations": {"Ann": {"cash": 1, "pay": 0, "fee": 0, "air": 0}},
    "allocation": {},
    "pool": {"cash": 0, "pay": 5, "fee": 1, "air": "unlimited"},
}


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ({"funds": {"fee": "pay", "pay": "cash"}}, 'funds["fee"]: "pay" is a payment itself'),
        ({"funds": {"pay": "pay"}}, 'funds["pay"]: "pay" is a payment itself'),
        ({"funds": {"pay": "bank"}}, 'funds["pay"]: "bank" is not in the pool'),
        ({"funds": {"air": "cash"}}, 'funds["air"]: a payment cannot be unlimited'),
        ({"funds": {"pay": "air"}}, 'funds["pay"]: "air" is unlimited'),
        ({"limits": [{"at_least": 1, "at_most": 2}]}, "limits[0]: a limit has exactly one of"),
        ({"limits": [{"at_most": 1, "together": 1}]}, "limits[0].together: expected true or false"),
        ({"needs": {"Bo": 1}}, 'needs: "Bo" is an unknown agent'),
    ],
)
def test_errors_in_format_3(rule, message):
    with pytest.raises(InputError) as error:
        build_instance(**WIDER, **rule)
    assert message in str(error.value)


@pytest.mark.parametrize(
    "rule",
    [
        {"funds": {"pay": "cash"}},
        {"needs": {"Ann": -0.5}},
        {"total_value": 2},
        {"fairness": "none"},
        {"limits": [{"each_at_least": 1, "together": True}]},
        {"valuations": {"Ann": WIDER["valuations"]["Ann"] | {"pay": "-0.5"}}},
    ],
)
def test_format_3_is_named_and_kept_and_refused_in_older_files(rule):
    document = {"format": "envyref-instance/3"} | WIDER | rule
    assert instance_to_dict(build_instance(**WIDER | rule)) == document
    for older in ("envyref-instance/1", "envyref-instance/2"):
        with pytest.raises(InputError, match='needs the format "envyref-instance/3"'):
            solve(document | {"format": older})
