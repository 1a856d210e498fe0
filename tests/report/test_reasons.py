import random
import re
from decimal import Decimal

from tests.report import samples
from tests.report.samples import advised, circle, document, refuted, solved, twins

NUMBER = r"(\d[\d,]*(?:\.\d+)?)"


def test_the_opening_example():
    summary = solved(samples.ODD).reason.summary
    assert summary == "Bo needs exactly 1 more than Ann, and the pool only comes in steps of 2."


def test_a_range_reads_the_same_from_either_side():
    certificate = {"kind": "gcd-range", "agents": ["Ann", "Bo"], "gcd": 2, "low": -1, "high": -1}
    assert refuted(samples.ODD, certificate).reason == solved(samples.ODD).reason


def test_amounts_are_in_the_users_units():
    reason = solved(twins({"book": 0.25, "voucher": 0.1}, {"voucher": "unlimited"})).reason
    assert reason.summary.startswith("Bo needs exactly 0.25 more than Ann")
    assert reason.summary.endswith("steps of 0.10.")
    assert "At a difference of 0.20 or less, Bo envies Ann. At 0.30 or more" in reason.steps[-1]


def test_an_indifferent_agent_and_an_empty_pool():
    assert solved(samples.INDIFFERENT).reason.summary == (
        "Bo envies Ann by 2.5, and nothing in the pool is worth anything to Bo."
    )
    sold_out = twins({"book": 1, "voucher": 1}, {"voucher": 0})
    assert solved(sold_out).reason.summary == "Bo envies Ann by 1, and the pool is empty."


def test_needs_that_cross_do_not_blame_the_steps():
    summary = solved(samples.MUTUAL).reason.summary
    assert "each need more than the other" in summary
    assert "steps" not in summary


def _read(text):
    return Decimal(text.replace(",", ""))


def _two_of_one_class(dice):
    scale = Decimal(dice.choice(["1", "1", "3", "0.1", "0.07", "25"]))
    step = Decimal(dice.choice(["2", "5", "0.4", "12"]))
    values = {}
    for agent, factor in (("Ann", 1), ("Bo", scale)):
        held = {item: Decimal(dice.randrange(40)) / dice.choice([1, 10]) * factor for item in "xy"}
        values[agent] = held | {"r": 2 * step * factor, "s": 3 * step * factor}
    return values, document(values, {"Ann": ["x"], "Bo": ["y"]}, dict.fromkeys("rs", "unlimited"))


def test_every_stated_range_is_true_on_any_pair_of_scales():
    """Each sentence is read back, and compared with the user's own decimals."""
    dice, seen = random.Random(7), set()
    own = {"Ann": "x", "Bo": "y"}
    for _ in range(600):
        values, data = _two_of_one_class(dice)
        reason = solved(data, quick=True).reason
        if reason is None:
            continue
        a, b = re.match(r"(\w+) values .* and (\w+)'s at", reason.steps[0]).groups()
        step = values[a]["s"] - values[a]["r"]
        least = values[a][own[b]] - values[a][own[a]]
        # b accepts a difference d on a's scale exactly if d * b's r <= spare.
        spare, rate = (values[b][own[b]] - values[b][own[a]]) * values[a]["r"], values[b]["r"]
        text = " ".join([reason.summary, *reason.steps[2:]])
        assert least > 0
        assert (f"On {a}'s scale" in text) == (values[a]["r"] != rate)
        for kind, pattern, holds in _claims(least, spare, rate, step):
            for match in re.finditer(pattern.replace("#", NUMBER), text):
                assert holds(*map(_read, match.groups())), (values, text)
                seen.add(kind)
    assert seen == {kind for kind, _, _ in _claims(0, 0, 0, 0)}


def _claims(least, spare, rate, step):
    return [
        ("exact", "needs exactly # more", lambda d: d == least and d * rate == spare),
        ("range", "needs between # and # more", lambda lo, hi: lo == least and hi * rate == spare),
        (
            "rounded",
            "at least # but under # more",
            lambda lo, hi: lo == least and hi * rate > spare,
        ),
        ("crossed", "needs at least # more", lambda d: d == least and d * rate > spare),
        ("mutual", "each need more than the other", lambda: spare < 0),
        ("accepts", "as soon as \\w+ gets over # more", lambda d: d * rate == spare),
        ("accepts under", "as soon as \\w+ gets # more", lambda d: d * rate > spare > 0),
        ("step", "in steps of #", lambda g: g == step),
        (
            "neighbours",
            "difference of # or less, .* At # or more",
            lambda lo, hi: lo < least and hi * rate > spare and hi - lo == step and lo % step == 0,
        ),
    ]


def test_a_cycle_on_three_scales_counts_in_each_persons_own_steps():
    values = {
        "A": {"p": 50, "q": 51, "r": 10},
        "B": {"q": 5, "s": 5.1, "r": 1},
        "C": {"p": 0.35, "s": 0.5, "r": 0.1},
    }
    data = document(values, {"A": ["p"], "B": ["q"], "C": ["s"]}, {"r": "unlimited"})
    cycle = {"kind": "negative-cycle", "agents": ["A", "B", "C"], "weights": [-1, -1, 1]}
    reason = refuted(data, cycle).reason
    assert "same proportions" in reason.summary
    assert reason.steps[2:] == (
        "B values their own share at 5 and C's at 5.10. "
        "So in whole steps of 1, B needs at least 1 step more than C.",
        "C values their own share at 0.50 and A's at 0.35. "
        "So in whole steps of 0.10, A may get no more than 1 step beyond what C gets.",
        "Round the circle, A would need at least 1 step more than A, which is impossible.",
    )


def test_a_long_cycle_is_folded_and_still_adds_up():
    people = [f"p{i}" for i in range(1000)]
    reason = samples.verified(samples.circle(people), samples.circle_answer(people)).reason
    assert len(reason.details) == 8
    assert reason.details[-2] == (
        "Adding up the other 994 links, p6 needs at least 994 more than p0."
    )
    assert "at least 1,000 more than p0" in reason.details[-1]


def test_a_short_certificate_allows_for_the_notion_and_the_tolerance():
    data = circle(["Ann", "Bo"], home=0, next_home=6) | {"fairness": "EF1", "tolerance": 2}
    data["allocation"] = {agent: held * 2 for agent, held in data["allocation"].items()}
    reason = solved(data).reason
    assert reason.steps[0] == (
        "Ann values their own share at 0 and Bo's at 12. Allowing for one item worth up to 6 being "
        "set aside and the tolerance of 2, Ann needs to get at least 4 more than Bo."
    )
    assert reason.steps[-2].endswith("one of them is more envious than is allowed.")


def test_an_indifferent_agents_envy_is_stated_whole():
    assert solved(samples.INDIFFERENT | {"tolerance": 1}).reason.summary.startswith(
        "Bo envies Ann by 2.5, which is more than is allowed, and"
    )


def test_one_need_against_the_whole_pool():
    reason = advised(samples.heirs(1000)).reason
    assert reason.summary == (
        "Tom needs €1,280,500.00 more than Margarethe, and the whole pool is worth €4,000.00 to "
        "Tom. That is so whatever the others get."
    )
    assert reason.details[-1] == (
        "At best Tom gets €3,000.00 from 1 × grandfather clock and €1,000.00 in cash, and is still "
        "€1,276,500.00 short."
    )


def test_one_need_under_a_limit_and_unequal_entitlements():
    data = samples.EVEN | {"entitlements": {"Bo": 3, "Ann": 2}, "limits": [{"at_most": 2}]}
    reason = advised(data).reason
    assert reason.summary == (
        "Bo needs 6 to catch up with Ann, "
        "and all that the rules let Bo get is worth at most 4 to Bo."
    )
    assert reason.details[0] == "The rule that matters: at most 2 items in all for each person."
    assert "Allowing for entitlements of 3 to 2," in reason.details[1]


def _rivals(bo_cash):
    values = {
        "Ann": {"house": 100, "cash": 1, "vase": 5},
        "Bo": {"house": 130 * bo_cash, "cash": bo_cash, "vase": 9 * bo_cash},
    }
    return document(values, {"Ann": ["house"]}, {"cash": "unlimited", "vase": 2})


def test_two_needs_that_cash_cannot_bridge():
    details = advised(_rivals(1)).reason.details
    assert details[2] == "Together that leaves 130 − 100 = 30 to be made up."
    assert details[-1].endswith("makes up at most 8: 8 from 2 × vase.")


def test_two_scales_are_brought_together_in_the_open():
    assert advised(_rivals(3)).reason.details[2] == (
        "So that cash counts the same for each of them, figures are multiplied from here on: "
        "Ann's by 3. Together that leaves 390 − 3 × 100 = 90 to be made up."
    )


def test_where_no_sum_shows_it_the_nearest_miss_is_given():
    reason = advised(twins({"book": 10, "a": 7, "b": 6, "c": 22}, dict.fromkeys("abc", 1))).reason
    assert reason.summary == "Ann and Bo cannot both be content."
    assert reason.details[-1].startswith("The nearest miss: ")
    assert reason.details[-1].endswith(" by 1.")


def test_rules_that_conflict_blame_nobodys_envy():
    data = samples.EVEN | {"pool": {"voucher": 5}, "hand_out": ["voucher"], "budget": 4}
    assert advised(data, closest=True).reason.details == (
        "The rules that matter: 5 × voucher must be handed out in full; "
        "at most 4 goods may be added in all.",
        "5 goods must be handed out, and the budget allows only 4.",
    )
