"""A plan as each person reads it."""

import pytest

from envyref.report.plan._plan import Plan
from tests.report.samples import EUROS, document, load

VALUES = {"car": 9, "loan": -4, "Tom's tax": -1, "shift": -1, "cash": 0.01, "payment": -0.01}
POOL = {"car": 1, "loan": 1, "Tom's tax": 1, "shift": 3, "cash": 500, "payment": 2_000_000}
ESTATE = document(dict.fromkeys(("Ann", "Bo", "Cy"), VALUES), {}, POOL, funds={"payment": "cash"})


def plan(extension, money=EUROS):
    return Plan(load(ESTATE | {"money": money}), extension)


@pytest.mark.parametrize(
    ("added", "words"),
    [
        ({}, "gets nothing"),
        ({"payment": 1_255_000}, "pays €12,550.00"),
        ({"payment": 700, "cash": 200}, "pays €5.00"),
        ({"payment": 200, "cash": 700}, "gets €5.00"),
        ({"loan": 1}, "takes over the loan"),
        ({"Tom's tax": 1, "shift": 1}, "takes over Tom's tax and 1 × shift"),
        ({"car": 1, "loan": 1, "payment": 1}, "gets 1 × car, takes over the loan, and pays €0.01"),
    ],
)
def test_what_a_person_gets_takes_over_and_pays(added, words):
    assert plan({"Ann": added}).portion("Ann").in_words() == words


def test_cash_that_is_paid_into_reads_as_money_even_if_the_file_does_not_mark_it():
    unmarked = plan({"Ann": {"payment": 150_000}, "Bo": {"cash": 150_000}}, money=None)
    assert unmarked.who_pays == "Ann pays 1,500.00 in cash"


def test_money_from_outside_is_what_nobody_pays():
    between = {"Ann": {"payment": 300}, "Cy": {"payment": 100}, "Bo": {"cash": 400}}
    assert plan(between).money_from_outside is None
    assert plan(between).who_pays == "Ann and Cy pay €4.00 in all"
    mixed = plan(between | {"Bo": {"cash": 900, "car": 1}})
    assert mixed.in_short == "1 good and €5.00"
    assert mixed.money_from_outside == "The other €5.00 comes from the pool, not from any of them."


def test_paying_and_being_paid_do_not_cancel_for_somebody_who_values_them_apart():
    data = ESTATE | {"valuations": {"Ann": VALUES | {"payment": -0.02}}, "money": EUROS}
    portion = Plan(load(data), {"Ann": {"payment": 100, "cash": 100}}).portion("Ann")
    assert portion.cells() == ("€1.00", "", "€1.00")
