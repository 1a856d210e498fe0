"""What --can-pay, --hand-out and --min-items make of an instance."""

from decimal import Decimal

import pytest

import envyref
from envyref.formats._payments import ample_payment
from envyref.formats._plain import instance_to_dict
from envyref.formats._rule_flags import RuleFlags
from envyref.instance import facts_of

EUROS = {"cash": {"unit": 1, "sign": "€"}}


def estate(pool, values=None, **rules):
    values = values or {"flat": 900, "vase": 10}
    if "cash" in pool:
        values = values | {"cash": 1}
    return envyref.build_instance(dict.fromkeys("ABC", values), {"A": ["flat"]}, pool, **rules)


def flagged(instance, **flags):
    return RuleFlags(**flags).applied_to(instance)


def pays(instance, agent, copies):
    """Whether the rules other than fairness let this agent pay that much to B."""
    (payment, cash), *_ = facts_of(instance).rules.funds.items()
    plan = {"status": "feasible", "extension": {agent: {payment: copies}, "B": {cash: copies}}}
    return envyref.verify(flagged(instance, fairness="none"), plan, z3=False).accepted


@pytest.mark.parametrize("given", ["A=600", ["A = €600.00"], {"A": 600}, {"A": Decimal("600")}])
def test_only_those_who_are_named_can_pay_and_no_more_than_is_said(given):
    instance = flagged(estate({"vase": 1}), can_pay=given)
    assert pays(instance, "A", 60_000)
    assert not pays(instance, "A", 60_001)
    assert not pays(instance, "C", 1)


def test_the_least_is_the_least_paid():
    instance = flagged(estate({"cash": 300}, money=EUROS), can_pay="any")
    answer = envyref.solve(instance, minimize=True).answer
    assert answer.minimality["cost"] == 500
    assert answer.extension == {"A": {"payment": 500}, "B": {"cash": 400}, "C": {"cash": 400}}


def test_costs_and_a_spend_of_the_files_own_keep_their_meaning():
    costed = instance_to_dict(flagged(estate({"vase": 1}, costs={"vase": 7}), can_pay="A=5"))
    assert costed["costs"] == {"vase": 7, "cash": 0, "payment": 0.01}
    spending = facts_of(flagged(estate({"vase": 2}, spend=1), can_pay="A=5"))
    assert spending.prices == {"vase": 1, "cash": 0, "payment": 0}


def test_limits_on_all_items_do_not_count_the_new_money():
    instance = flagged(estate({"vase": 1}, limits=[{"at_most": 1}]), can_pay="A=5", max_items=2)
    assert pays(instance, "A", 500)


def test_cash_that_is_worth_the_same_to_all_is_the_money():
    document = instance_to_dict(flagged(estate({"cash": 300}), can_pay="A=50"))
    assert (document["funds"], document["pool"]["payment"]) == ({"payment": "cash"}, 50)


def test_items_that_are_called_cash_or_payment_stay_what_they_are():
    values = {"flat": 9, "cash": 4, "payment": 2}
    instance = envyref.build_instance({"A": values, "B": {}}, {}, {"cash": 1})
    document = instance_to_dict(flagged(instance, can_pay="A=1"))
    assert document["funds"] == {"payment 2": "cash 2"}
    assert document["valuations"]["A"].items() >= values.items()


@pytest.mark.parametrize(
    "rules",
    [{}, {"entitlements": {"B": 50}}, {"fairness": "none", "needs": {"B": 5000, "C": 7000}}],
)
def test_any_is_a_sum_that_does_not_bind(rules):
    plain = estate({"cash": 0}, money=EUROS, **rules)
    ample, notes = ample_payment(facts_of(plain)).plain(), []
    instance = RuleFlags(can_pay="any").applied_to(plain, notes.append)
    assert f"€{ample:,}" in notes[0]
    least = [
        envyref.solve(question, minimize=True, z3=False).answer.minimality
        for question in (instance, flagged(plain, can_pay=dict.fromkeys("ABC", 100 * ample)))
    ]
    assert [proof and proof["cost"] for proof in least] == [least[1] and least[1]["cost"]] * 2


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("A", 'expected "NAME=AMOUNT" or any, found "A"'),
        ("Z=5", 'there is no person "Z"'),
        ("A=lots", 'expected a number, found "lots"'),
        ("A=-5", "cannot be negative"),
        ("A=50.000", "can be read in two ways; write 50000 or 50"),
        (["A=1", "A=2"], "two amounts"),
    ],
)
def test_bad_amounts(given, message):
    with pytest.raises(envyref.InputError, match=f"--can-pay: .*{message}"):
        flagged(estate({}), can_pay=given)


def test_unlimited_money_needs_no_payment():
    with pytest.raises(envyref.InputError, match="unlimited, so nobody needs to pay"):
        flagged(estate({"cash": "unlimited"}, money=EUROS), can_pay="any")


def test_hand_out_and_min_items_leave_payments_and_money_aside():
    paying = flagged(estate({"vase": 2, "flat": "unlimited"}), can_pay="A=1")
    document = instance_to_dict(flagged(paying, hand_out=True, min_items=2))
    assert document["hand_out"] == ["vase", "cash"]
    assert document["limits"][-1] == {"items": ["flat", "vase"], "at_least": 2}


def test_flags_that_change_nothing_leave_the_format_alone():
    instance = estate({"vase": "unlimited"})
    assert flagged(instance, hand_out=True, min_items=0) is instance
