"""Debts, payments and minimums in tables."""

import json

import pytest

from envyref import InputError, build_instance
from envyref.formats._reading import Reading, Source
from envyref.formats._rule_flags import RuleFlags
from envyref.instance import facts_of
from envyref.spreadsheets._tables import read_answer_table, read_instance_table
from envyref.spreadsheets.write._instance import write_instance_csv
from envyref.spreadsheets.write._plan import write_plan_csv
from tests.spreadsheets.reading import HEADER, PLAIN, read, refusal, workbook

BOAT = HEADER + "boat,Ann,,€900,€800\nloan,,1,-€200,-€200\n"


def instance_of(text, **flags):
    data = text.encode() if isinstance(text, str) else text
    return read_instance_table(Source("t", data), Reading(flags=RuleFlags(**flags)))


@pytest.mark.parametrize(
    "cell",
    [
        "-£1,200",
        "£-1,200",
        "−1200",
        "▲1200",
        "(1,200.00)",
        "£(1,200)",
        "1200-",
        "(1 200) €",
        "- 1200",
        -1200,
    ],
)
def test_a_negative_value(cell):
    rows = [HEADER.strip().split(","), ["loan", "Ann", None, cell, 0]]
    document, _ = read(workbook(rows))
    assert document["format"] == "envyref-instance/3"
    assert document["valuations"]["Ann"] == {"loan": -1200}


@pytest.mark.parametrize(
    "row",
    ["pen,,-1,1,1", "cash,,-€5,,", "tolerance,,-1,,", "can pay,,,-5,", "entitlement,,,-1,1"],
)
def test_only_a_value_is_negative(row):
    assert "is negative" in refusal(f"{PLAIN}{row}\n")


@pytest.mark.parametrize("cell", ["(5", "--5", "-5-", "(-5)"])
def test_signs_that_do_not_pair(cell):
    assert "expected a number" in refusal(f"{PLAIN}pen,,1,{cell},1\n")


def test_the_row_can_pay_is_the_option():
    by_row = instance_of(BOAT + "can pay,,,€300.50,\n")
    assert by_row.to_json() == instance_of(BOAT, can_pay="Ann=300.50").to_json()
    assert facts_of(by_row).rules.money["cash"].sign == "€"
    overruled = instance_of(BOAT + "can pay,,,€7,\n", can_pay="Ann=300.50")
    assert overruled.to_json() == by_row.to_json()


def test_any_payment_covers_every_held_copy():
    document, notes = read(HEADER + "coin,Ann x500,,10,10\ncan pay,,,any,no\n")
    assert document["pool"]["payment"] >= 500 * 10 * 100
    assert "any payment is taken to be at most" in notes


def test_minimums_and_no_fairness():
    text = "item,held by,supply,least given,Ann,Bo\na,,3,2,1,2\nb,,3,,2,1\n"
    document, _ = read(text + "min items,,,,1,1\nleast of b,,,,,1\nfairness,,None,,,\n")
    assert document["fairness"] == "none"
    assert document["limits"] == [
        {"at_least": 1},
        {"agents": ["Bo"], "items": ["b"], "at_least": 1},
        {"items": ["a"], "each_at_least": 2, "together": True},
    ]
    first = instance_of(text + "min items,,,,1,1\nleast of b,,,,,1\nfairness,,None,,,\n")
    assert instance_of(write_instance_csv(first)).to_json() == first.to_json()


def test_a_plan_says_who_pays_and_reads_back():
    instance = instance_of(BOAT, can_pay="any")
    plan = {"Ann": {"loan": 1, "payment": 125050}, "Bo": {"cash": 125050}}
    data = write_plan_csv(plan, facts_of(instance))
    assert data.decode("utf-8-sig").splitlines() == [
        "person,item,count,note",
        "Ann,loan,1,Ann takes over loan",
        'Ann,cash,"-€1,250.50","Ann pays €1,250.50"',
        'Bo,cash,"€1,250.50",',
    ]
    answer = read_answer_table(Source("t", data), Reading(), instance)
    assert json.loads(answer)["extension"] == plan
    with pytest.raises(InputError, match="allow it with --can-pay"):
        read_answer_table(Source("t", data), Reading(), instance_of(BOAT + "cash,,€5,,\n"))


def test_payments_are_written_as_a_row():
    first = instance_of(BOAT, can_pay="Ann=300")
    data = write_instance_csv(first)
    assert b"payment" not in data
    assert json.loads(instance_of(data).to_json()) == json.loads(first.to_json())


@pytest.mark.parametrize(
    "rules",
    [{"needs": {"Ann": 1}}, {"total_value": 1}, {"limits": [{"at_most": 1, "together": True}]}],
)
def test_what_a_table_has_no_way_to_say(rules):
    instance = build_instance({"Ann": {"a": 1}, "Bo": {"a": 1}}, {}, {"a": 2}, **rules)
    with pytest.raises(InputError, match="no way to say"):
        write_instance_csv(instance)
