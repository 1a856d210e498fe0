import os
import signal
import subprocess
import sys

import pytest
from click.testing import CliRunner

import envyref
from envyref.advice import _trials
from envyref.advice._advise import advise
from envyref.advice.remedies._changed_documents import with_new_good
from envyref.basics._effort import Effort
from envyref.cli._main import cli
from envyref.model._rules import Exact
from envyref.report.why_not._what_would_help import notes_on, remedy_in_words
from tests.report import samples
from tests.report.samples import advised, circle, document, solved, twins

LEAST = "is the least that would do."


def advice(data, *changes):
    """The sentences, for these changes if any are given."""
    outcome = advised(data)
    remedies = [r for r in outcome.advice.remedies if not changes or r.change in changes]
    return [remedy_in_words(outcome.instance, remedy) for remedy in remedies]


def test_paying_comes_first_then_more_money_and_both_read_as_money():
    values = {"book": 2500, "cash": 0.01, "lamp": 100}
    assert advice(twins(values, {"lamp": 20, "cash": 100}, money=samples.EUROS)) == [
        "Paying one another: Ann pays €249.50, which is the least that would do. "
        'For that plan, add --can-pay "Ann=249.50"',
        f"More money: €500.00 in place of €1.00 {LEAST} That is €499.00 more, from outside.",
        f"More of one good: 25 × lamp in place of 20 {LEAST}",
    ]


def test_money_in_coarse_steps_says_so():
    notes = {"cash": {"unit": 50, "sign": "$"}}
    data = twins({"book": 300, "cash": 50}, {"cash": 2}, money=notes)
    assert all("the least that would do, in steps of $50." in line for line in advice(data))


def test_what_grows_least_in_proportion_comes_first_and_an_heirloom_never():
    values = {"book": 170, "vase": 40, "cup": 2, "plate": 10}
    assert advice(twins(values, {"vase": 1, "plate": 2, "cup": 40})) == [
        f"More of one good: 55 × cup in place of 40 {LEAST}",
        f"More of one good: 5 × plate in place of 2 {LEAST}",
    ]


def test_large_plain_numbers_may_be_money_and_ratings_are_not():
    paying, cash = advice(twins({"book": 9000, "vase": 40}, {"vase": 1}))
    assert paying.startswith("Paying one another, if the values are money: Ann pays 4,480.00,")
    assert cash.endswith(f"like cash: 8,960.00 in all {LEAST}")
    assert advice(twins({"book": 7, "seat": 2}, {"seat": 1}), "pay") == []


def test_nobody_is_told_to_find_heaps_of_spoons():
    rated = twins({"book": 900, "spoon": 0.2}, {"spoon": 24})
    assert [sentence[:17] for sentence in advice(rated)] == ["Cash from outside"]
    # These two differ by more than money can bridge, and by the worth of 300 spoons.
    heirs = {"Ann": {"house": 9000, "spoon": 2}, "Bo": {"house": 9300, "spoon": 3}}
    will = document(heirs, {"Ann": ["house"]}, {"spoon": 12})
    assert [sentence[:25] for sentence in advice(will)] == ["Putting up with some envy"]


def test_where_more_money_cannot_help_that_is_said():
    data = circle(["Ann", "Bo"]) | {"pool": {"cash": 5000, "vase": 1}}
    data["valuations"]["Ann"]["vase"] = 1
    outcome = advised(data)
    assert notes_on(outcome.instance, outcome.advice) == [
        "Paying one another would not be enough on its own, however far it went.",
        "Nor would more money.",
    ]
    assert advice(data) == [
        f"Putting up with some envy: 1 {LEAST} For that plan, add --tolerance 1"
    ]


def test_ef1_is_advised_only_where_it_says_something():
    seats = {"Ann": {"a": 3, "b": 3, "c": 2}, "Bo": {"a": 3, "b": 3, "c": 3}}
    assert advice(document(seats, {"Ann": ["a", "b"]}, {"c": 1}), "EF1")
    as_it_is = document(seats, {"Ann": ["a"]}, {})
    one_each = document(seats, {}, {"a": 1, "c": 1}, hand_out=["a", "c"])
    one_each["valuations"] = dict.fromkeys(seats, seats["Ann"])
    estate = samples.heirs(1000, hand_out=["grandfather clock", "cash"])
    for data in (as_it_is, one_each, estate):
        assert advice(data, "EF1") == []


def test_a_second_seat_in_one_course_is_a_last_resort():
    data = twins({"book": 4, "law": 2, "art": 2}, {"law": 2, "art": 0})
    assert advice(data | {"limits": [{"each_at_most": 1}]}) == [
        f"More of one good: 1 × art in place of 0 {LEAST}"
    ]


def test_a_minimum_is_lowered_no_further_than_it_must_be():
    data = twins({"book": 0, "pen": 0}, {"pen": 5}, limits=[{"at_least": 5}])
    assert advice(data) == [
        f"More of one good: 9 × pen in place of 5 {LEAST}",
        "Lowering one minimum (at least 5 items in all for each person): "
        "3 is the most that can be asked.",
    ]


def test_a_need_and_a_total_value_are_lowered_to_what_can_be_had():
    data = twins({"book": 4, "pen": 1.5}, {"pen": 3}, fairness="none")
    most = "is the most that can be asked."
    assert advice(data | {"needs": {"Bo": 6}}, "need") == [f"Less for Bo: 4.5 in place of 6 {most}"]
    assert advice(data | {"total_value": 9}, "total-value") == [
        f"A lower total value: 8.5 in place of 9 {most}"
    ]


def test_a_debt_is_never_left_to_nobody_but_a_chore_may_be():
    def shared(burden, **rest):
        values = {"book": 0, "burden": burden}
        return twins(values, {"burden": 1}, hand_out=["burden"], **rest)

    assert advice(shared(-3), "hand-out") == ["Not having to hand out burden will do."]
    assert [line[:18] for line in advice(shared(-30_000))] == [
        "Paying one another",
        "Cash from outside,",
    ]


def test_a_will_gets_a_buy_out_and_the_least_money_in_the_work_that_advice_gets(tmp_path):
    path = str(tmp_path / "will.json")
    options = ["generate", "will", "--seed", "102", "--cash", "finite", "--rules", "none", "-o"]
    CliRunner().invoke(cli, [*options, path], catch_exceptions=False)
    instance = envyref.load_instance(path)
    found = advise(instance, envyref.solve(instance, z3=False).answer, Effort()).remedies
    assert [remedy.change for remedy in found[:2]] == ["pay", "money"]
    assert found[1].is_least


@pytest.mark.parametrize("rules", [{}, {"spend": 100}])
def test_more_of_a_good_that_is_handed_out_skips_the_supplies_that_do_not_divide(rules):
    values = {"book": 4, "pen": 2}
    data = document(dict.fromkeys("ABC", values), {"A": ["book"]}, {"pen": 5}, hand_out=["pen"])
    assert advice(data | rules, "supply") == [f"More of one good: 7 × pen in place of 5 {LEAST}"]


def test_a_spend_does_not_keep_the_fewest_copies_from_being_found():
    values = {"book": 12, "cheap": 1, "dear": 6}
    valuations = {"Ann": {}, "Bo": values, "Cy": {"book": 4, "tin": 2}}
    data = document(valuations, {"Ann": ["book"]}, {"cheap": 0, "dear": 0, "tin": 0})
    data["pool"] = dict.fromkeys(data["pool"], 0) | {"cheap": 2}
    data |= {"costs": {"cheap": 1, "dear": 10, "tin": 1}, "spend": 50}
    assert "4 more copies are the fewest that would do" in advice(data, "supply")[0]


def test_changes_at_once_take_money_and_no_heirlooms():
    data = twins({"book": 900, "vase": 100, "cash": 0.01}, {"vase": 1, "cash": 100})
    data |= {"money": samples.EUROS, "costs": {"vase": 0, "cash": 0.01}, "spend": 1}
    data["limits"] = [{"items": ["vase"], "at_most": 5}]
    (sentence,) = advice(data, "all")
    assert sentence.endswith("spending €800.00 in place of €1.00; a further €799.00 in the pool.")


def test_a_budget_is_not_advised_in_cents():
    data = twins({"book": 25, "cash": 0.01}, {"cash": 9000}, money=samples.EUROS, budget=5)
    (sentence,) = advice(data, "budget")
    assert "room for €25.00 (in place of 5 goods, counting every €0.01 as one)" in sentence


def test_the_fewest_copies_over_all_goods_are_listed_in_full():
    goods = [f"tin {i}" for i in range(12)]
    valuations = {f"p{i}": {"book": 3, good: 1} for i, good in enumerate(goods)} | {"Ann": {}}
    (sentence,) = advice(document(valuations, {"Ann": ["book"]}, dict.fromkeys(goods, 2)), "supply")
    assert "12 more copies are the fewest that would do" in sentence
    assert all(f"1 × {good}" in sentence for good in goods)


def test_extra_copies_count_towards_a_limit_and_a_spend():
    data = twins({"book": 4, "pen": 1, "cup": 2}, {"pen": 2, "cup": 0})
    assert advice(data, "supply")[0].startswith("More of one good: 4 × pen")
    only_cups = [f"More of one good: 1 × cup in place of 0 {LEAST}"]
    assert advice(data | {"limits": [{"each_at_most": 3}]}, "supply") == only_cups
    assert advice(data | {"spend": 3}, "supply") == only_cups


def test_a_limit_is_raised_no_further_than_it_must_be():
    assert advice(samples.EVEN | {"limits": [{"at_most": 1}]}, "limit") == [
        f"Raising one limit (at most 1 item in all for each person): 2 {LEAST}"
    ]


def test_a_budget_given_as_an_option_and_a_spend():
    instance = samples.load(samples.EVEN).with_budget(1)
    remedy = advise(instance, envyref.solve(instance).answer, Effort()).remedies[0]
    assert remedy_in_words(instance, remedy) == f"A higher budget: 2 goods in place of 1 {LEAST}"
    data = samples.EVEN | {"costs": {"voucher": 2.5}, "spend": 4}
    assert advice(data)[0] == f"Spending more: 5 in place of 4 {LEAST}"


def test_where_no_one_change_is_enough():
    outcome = advised(twins({"book": 8, "voucher": 2}, {"voucher": 2}, budget=2))
    (sentence,) = (remedy_in_words(outcome.instance, r) for r in outcome.advice.remedies)
    assert sentence == (
        "Several changes at once will do: a higher budget, 4 goods in place of 2; "
        "a further 2 × voucher in the pool."
    )
    assert "not be enough on its own" in notes_on(outcome.instance, outcome.advice)[0]


def test_cash_in_the_finest_unit_mends_a_gap():
    sentences = advice(twins({"book": 0.25, "voucher": 2}, {"voucher": "unlimited"}))
    assert sentences[0].endswith(f"like cash: 0.25 in all {LEAST}")


def test_goods_for_one_person_break_circles_that_cash_cannot():
    data = circle(["Ann", "Bo"])
    data["valuations"] |= {"Cy": {"x": 5, "y": 6, "cash": 1}, "Di": {"x": 6, "y": 5, "cash": 1}}
    data["allocation"] |= {"Cy": ["x"], "Di": ["y"]}
    (sentence,) = advice(data, "cash", "personal")
    assert sentence.startswith("2 new goods, each valued by one person alone")


def test_a_new_good_does_not_take_the_name_of_an_old_one():
    data = twins({"new": 1, "new+": 2}, {"new+": "unlimited"})
    changed, good = with_new_good(data, "new", {"Bo": Exact(7)})
    assert (good, changed["valuations"]["Bo"]) == ("new++", {"new": 1, "new+": 2, "new++": 7})


def test_advice_ends_with_the_time_limit():
    outcome = solved(samples.SHORT_SUPPLY)
    found = advise(outcome.instance, outcome.answer, Effort(0))
    assert (found.remedies, found.core.people) == ((), ("Ann", "Bo"))
    assert "no time" in notes_on(outcome.instance, found)[0]


def test_a_crowd_gets_its_reason_and_no_trial_of_its_own_size(monkeypatch):
    data = samples.crowd(3000) | {"pool": {"coin": 0}}
    outcome = samples.refuted(
        data, {"kind": "indifferent-agent", "agents": ["person 1", "person 0"], "gap": 1}
    )
    monkeypatch.delattr(_trials, "solve")
    found = advise(outcome.instance, outcome.answer, Effort())
    assert (found.core.people, found.was_sought) == (("person 0", "person 1"), False)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_advice_ends_at_a_signal(number, monkeypatch):
    outcome, calls = solved(samples.SHORT_SUPPLY), []

    def interrupted(*arguments, **options):
        calls.append(os.kill(os.getpid(), number))
        return envyref.solve(*arguments, **options)

    monkeypatch.setattr(_trials, "solve", interrupted)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        found = advise(outcome.instance, outcome.answer, Effort())
    finally:
        signal.signal(signal.SIGINT, before)
    assert (len(calls), found.remedies) == (1, ())
    assert notes_on(outcome.instance, found)


def test_the_report_solves_nothing():
    script = "import sys, envyref.report.page._page; print('envyref.advice._trials' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"


def test_supply_is_not_called_useless_where_two_goods_together_would_do():
    # Without a stamp the gap is odd, and one stamp each is all that the limit allows.
    data = twins({"book": 11, "voucher": 2, "stamp": 1}, {"voucher": 2, "stamp": 0})
    data["limits"] = [{"items": ["stamp"], "at_most": 1}]
    assert advised(data).advice.useless == ()
    assert "4 more copies are the fewest" in advice(data, "supply")[0]
