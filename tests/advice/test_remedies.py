import json
import os
import signal
import subprocess
import sys
from collections import Counter
from decimal import Decimal

import pytest
from click.testing import CliRunner

import envyref
from envyref.advice import _trials
from envyref.advice._advise import advise
from envyref.advice.remedies._changed_documents import with_new_good
from envyref.advice.remedies._ranking import extra_copies
from envyref.basics._effort import Effort
from envyref.cli._main import cli
from envyref.instance import facts_of
from envyref.model._rules import Exact
from envyref.report.why_not._what_would_help import notes_on, remedy_in_words
from tests import oracles
from tests.advice.test_core import is_no, small_noes
from tests.report import samples
from tests.report.samples import advised, circle, document, solved, twins

LEAST = "is the least that would do."


def advice(data, *changes):
    """The sentences, for these changes if any are given."""
    outcome = advised(data)
    remedies = [r for r in outcome.advice.remedies if not changes or r.change in changes]
    return [remedy_in_words(outcome.instance, remedy) for remedy in remedies]


def _one_step_less(data, remedy, changed):
    facts = facts_of(samples.load(data))
    if remedy.change == "budget":
        yield changed | {"budget": changed["budget"] - 1}
    elif remedy.change == "spend":
        step = Decimal(10) ** -facts.cost_decimals
        yield changed | {"spend": Decimal(str(changed["spend"])) - step}
    elif remedy.change == "limit":
        limits = [dict(limit) for limit in changed["limits"]]
        limit = limits[remedy.rules[0].place]
        limit["at_most" if "at_most" in limit else "each_at_most"] -= 1
        yield changed | {"limits": limits}
    else:
        for good in extra_copies(facts, remedy) or changed["pool"].keys() - data["pool"].keys():
            yield changed | {"pool": changed["pool"] | {good: changed["pool"][good] - 1}}


def test_every_remedy_works_and_every_least_is_one():
    seen = Counter()
    for data in small_noes(150):
        outcome = advised(data)
        for remedy in outcome.advice.remedies:
            changed = json.loads(remedy.instance.to_json())
            gifts = oracles.gifts_of(remedy.answer.extension)
            assert oracles.is_valid(changed, gifts), data
            assert remedy_in_words(outcome.instance, remedy).endswith(".")
            seen[remedy.change] += 1
            if remedy.is_least and (oracles.most_gifts(changed) or 99) <= 7:
                assert all(map(is_no, _one_step_less(data, remedy, changed))), data
                seen["least"] += 1
    assert seen.keys() >= {"supply", "cash", "spend", "budget", "limit", "hand-out", "EF1", "least"}


def test_money_comes_first_and_reads_as_money():
    first, *rest = advice(
        twins(
            {"book": 2500, "cash": 0.01, "lamp": 100},
            {"lamp": 20, "cash": 100},
            money=samples.EUROS,
        )
    )
    assert first == f"More money: €500.00 in place of €1.00 {LEAST} That is €499.00 more."
    assert rest[0] == f"More of one good: 25 × lamp in place of 20 {LEAST}"


def test_what_grows_least_in_proportion_comes_first_and_an_heirloom_last():
    values = {"book": 170, "vase": 40, "cup": 2, "plate": 10}
    sentences = advice(twins(values, {"vase": 1, "plate": 2, "cup": 40}))
    assert sentences[:2] == [
        f"More of one good: 55 × cup in place of 40 {LEAST}",
        f"More of one good: 5 × plate in place of 2 {LEAST}",
    ]
    assert "EF1" in sentences[2]
    assert sentences[3:] == [f"If more like it can be had: 2 × vase in place of 1 {LEAST}"]


def test_dozens_of_an_heirloom_are_not_advised():
    sentences = advice(twins({"book": 9000, "vase": 40}, {"vase": 1}))
    assert sentences[0].endswith(f"like cash: 8,960 in all {LEAST}")
    assert not any("vase" in sentence for sentence in sentences)


def test_thousands_of_spoons_are_advised_only_where_nothing_else_helps():
    data = twins({"book": 9000, "spoon": 2}, {"spoon": 24})
    assert [sentence[:16] for sentence in advice(data)] == ["Settling for EF1"]
    data |= {"allocation": {"Ann": ["book", "book"]}, "fairness": "EF1"}
    assert advice(data) == [f"More of one good: 4,500 × spoon in place of 24 {LEAST}"]


def test_where_more_money_cannot_help_that_is_said():
    data = circle(["Ann", "Bo"]) | {"pool": {"cash": 5000, "vase": 1}}
    data["valuations"]["Ann"]["vase"] = 1
    outcome = advised(data)
    assert notes_on(outcome.instance, outcome.advice) == [
        "More money alone would not be enough, however far it went."
    ]


def test_the_least_money_for_a_will_is_proved_in_the_work_that_advice_gets(tmp_path):
    path = str(tmp_path / "will.json")
    options = ["generate", "will", "--seed", "102", "--cash", "finite", "--rules", "none", "-o"]
    CliRunner().invoke(cli, [*options, path], catch_exceptions=False)
    instance = envyref.load_instance(path)
    first = advise(instance, envyref.solve(instance, z3=False).answer, Effort()).remedies[0]
    assert (first.change, first.is_least) == ("money", True)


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
    (sentence, _) = (remedy_in_words(outcome.instance, r) for r in outcome.advice.remedies)
    assert sentence == (
        "Several changes at once will do: a budget of 4 goods in place of 2; "
        "a further 2 × voucher in the pool."
    )
    assert "alone would not be enough" in notes_on(outcome.instance, outcome.advice)[0]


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
    assert "not the time" in notes_on(outcome.instance, found)[0]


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


@pytest.mark.parametrize(
    ("module", "stranger"),
    [("advice._advise", "envyref.report"), ("report._page", "envyref.advice._trials")],
)
def test_advice_has_no_words_and_the_report_solves_nothing(module, stranger):
    script = f"import sys, envyref.{module}; sys.exit({stranger!r} in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_supply_is_not_called_useless_where_two_goods_together_would_do():
    # Without a stamp the gap is odd, and one stamp each is all that the limit allows.
    data = twins({"book": 9, "voucher": 2, "stamp": 1}, {"voucher": 1, "stamp": 0})
    data["limits"] = [{"items": ["stamp"], "at_most": 1}]
    assert advised(data).advice.useless == ()
    assert "4 more copies are the fewest" in advice(data, "supply")[0]
