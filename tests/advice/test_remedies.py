import pytest

import envyref
from envyref.advice import _remedies as _advice
from envyref.answer import Answer, Checks, Result
from envyref.instance import facts_of
from tests.report import samples
from tests.report.samples import circle, solved, twins

SOLVES = "would make it possible to remove all envy."


def advice(data, seconds=30):
    outcome = solved(data)
    return _advice.advise(outcome.instance, outcome.answer.certificate, seconds)


def test_cash_in_the_finest_unit_mends_a_gap():
    assert advice(twins({"book": 0.25, "voucher": 2}, {"voucher": "unlimited"})) == [
        f"A new good worth 0.01 to everybody, like cash, in unlimited supply, {SOLVES}"
    ]


def test_cash_is_not_advised_where_it_leaves_the_argument_standing():
    (sentence,) = advice(samples.CYCLE)
    assert "and nothing to others" in sentence
    assert sentence.endswith(SOLVES)


def test_breaking_one_argument_is_not_called_a_solution():
    data = circle(["Ann", "Bo"])
    data["valuations"] |= {"Cy": {"x": 5, "y": 6, "cash": 1}, "Di": {"x": 6, "y": 5, "cash": 1}}
    data["allocation"] |= {"Cy": ["x"], "Di": ["y"]}
    first, second = advice(data)
    assert "would break this argument, but is not enough: there is another obstacle" in first
    assert second.startswith("2 new goods")
    assert second.endswith(SOLVES)


def test_a_new_good_is_tried_under_the_same_budget():
    sentences = advice(samples.ODD | {"budget": 0})
    assert not any(SOLVES in sentence for sentence in sentences)
    assert "is not enough" in sentences[0]
    assert sentences[-1].endswith("or a higher budget, would not help.")


def test_a_new_good_does_not_take_the_name_of_an_old_one():
    data = twins({"new": 1, "new+": 2}, {"new+": "unlimited"}) | {"allocation": {"Ann": ["new"]}}
    instance = samples.load(data)
    changed = _advice._Trials(instance, 1).with_goods([{"Bo": "7"}])
    assert facts_of(changed).values["Bo"] == {"new": 1, "new+": 2, "new++": 7}


def test_a_sold_out_good_is_advised_when_it_is_enough():
    data = twins({"book": 1, "voucher": 2, "stamp": 1}, {"voucher": "unlimited", "stamp": 0})
    assert any("× stamp in place of 0" in sentence for sentence in advice(data))


def test_lifting_a_supply():
    assert advice(samples.SHORT_SUPPLY) == [
        "A larger supply would be enough: 2 × stamp in place of 1 will do."
    ]


def test_lifting_a_budget_given_as_an_option():
    instance = samples.load(samples.EVEN).with_budget(1)
    assert _advice.advise(instance, envyref.solve(instance).certificate, 30) == [
        "A higher budget would be enough: 2 goods will do."
    ]


def test_a_supply_of_zero_is_lifted_too():
    values = {"book": 4, "voucher": 2, "gem": 4}
    sentences = advice(twins(values, {"voucher": 5, "gem": 0}, budget=1))
    assert sentences[-1] == "A larger supply would be enough: 1 × gem in place of 0 will do."


def test_lifting_both():
    assert advice(twins({"book": 4, "voucher": 2}, {"voucher": 1}, budget=1)) == [
        "A higher budget alone would not be enough, however high.",
        "A larger supply alone would not be enough, however large.",
        "Lifting both limits would be enough: "
        "a budget of 2 with 2 × voucher in place of 1 will do.",
    ]


@pytest.mark.parametrize("data", [samples.ODD, samples.CYCLE, samples.SHORT_SUPPLY])
def test_nothing_is_said_when_no_trial_finishes(data, monkeypatch):
    assert advice(data, seconds=0) == []
    unknown = Result(answer=Answer(status="unknown"), checks=Checks(accepted=False))
    monkeypatch.setattr(_advice, "solve", lambda *_, **__: unknown)
    assert advice(data) == []
