"""What a letter says, and what it keeps to itself."""

import html
import random
import re
from fractions import Fraction
from math import ceil

import pytest

from envyref.basics._errors import InternalError
from envyref.instance import facts_of
from envyref.model._notions import NOTIONS
from envyref.report.letters._comparison import FinalBundles
from envyref.report.letters._letter import letters
from envyref.report.plan._plan import Plan
from tests.report.estates import BUY_OUT, DIVORCE
from tests.report.samples import HOSTILE, document, load, twins


def pages(data, extension, is_closest=False):
    written = letters(Plan(load(data), extension), is_closest)
    return {letter.person: letter.page.decode() for letter in written}


def text_of(page):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page.partition("<main>")[2])).split())


def test_a_payer_reads_what_she_gets_takes_over_and_pays():
    written = pages(DIVORCE, BUY_OUT)
    priya = text_of(written["Priya"])
    assert "You get 1 × house, take over the loan, and pay £31,500.00." in priya
    assert "In all £216,500.00" in priya
    assert "nobody else's share is better than yours" in priya
    assert "The best of the other shares is worth £151,500.00 to you." in priya
    assert not re.search("Tom|pension|payment|228,000|168,000", written["Priya"])
    assert not re.search("Priya|house|loan|268,000|120,000", written["Tom"])


def test_a_letter_does_not_change_with_the_others_values_names_or_order():
    held = {"Ann": ["pen"], "Bo": ["car", "cup"], "Cy": ["cup"]}
    mine = {"pen": 3, "car": 9, "cup": 2}
    one = document({"Ann": mine, "Bo": {"car": 7}, "Cy": {"cup": 1}}, held, {}, fairness="EF1")
    other = document(
        {"Di": {"cup": 0.25}, "Ed": {"car": 1e9}, "Ann": mine},
        {"Di": held["Cy"], "Ed": held["Bo"], "Ann": held["Ann"]},
        {},
        fairness="EF1",
        limits=[{"agents": ["Di"], "at_most": 1}],
    )
    assert pages(one, {})["Ann"] == pages(other, {})["Ann"]


@pytest.mark.parametrize(
    ("rules", "phrases"),
    [
        (
            {"fairness": "EF1"},
            ["no more than the rules allow", "item, the best of the other shares is worth 0"],
        ),
        ({"tolerance": 2.5}, ["by more than 2. The rules allow a difference of up to 2.5."]),
        ({"fairness": "none"}, ["another share is better than yours. The rules of this decision"]),
        ({"entitlements": {"Ann": 2}}, ["your entitlement is 1.", "other shares is worth 2 to"]),
    ],
)
def test_each_rule_is_explained(rules, phrases):
    data = twins({"book": 4, "voucher": 2}, {"voucher": 1}, **rules)
    letter = text_of(pages(data, {"Bo": {"voucher": 1}})["Bo"])
    assert [phrase for phrase in phrases if phrase not in letter] == []


def test_the_relief_may_be_a_chore_of_ones_own():
    values = {"dishes": -5, "bins": -1}
    data = document(dict.fromkeys(["Ann", "Bo"], values), {}, {"dishes": 1, "bins": 1})
    plan = {"Ann": {"dishes": 1}, "Bo": {"bins": 1}}
    letter = text_of(pages(data | {"fairness": "EFX"}, plan)["Ann"])
    assert "worth -1 to you. Without 1 × dishes, your own is worth 0." in letter


def test_only_a_closest_plan_may_admit_envy():
    data = twins({"book": 4, "voucher": 1}, {"voucher": 1})
    letter = text_of(pages(data, {"Bo": {"voucher": 1}}, is_closest=True)["Bo"])
    assert "You would get 1 × voucher. No plan can be fair to everybody" in letter
    assert "does not make up for that" in letter and "by more than 3." in letter
    with pytest.raises(InternalError):
        pages(data, {"Bo": {"voucher": 1}})


def test_names_stay_text():
    data = document({n: {n: 1} for n in HOSTILE}, {n: [n] for n in HOSTILE}, {})
    for page in pages(data, {}).values():
        assert not re.search("<script|<img|<b>|\x1b|\u202e", page)


def _lead(notion, own, theirs, scale):
    """By the definition, from the values of each copy in both bundles."""
    as_it_stands = sum(theirs) * scale - sum(own)
    after = [as_it_stands - v * scale for v in theirs if v > 0 or (v == 0 and notion == "EFX0")]
    after += [as_it_stands + v for v in own if v < 0]
    if notion in ("EF", "none") or not after:
        return as_it_stands
    return min(after) if notion == "EF1" else max(after)


@pytest.mark.parametrize("notion", NOTIONS)
def test_comparisons_agree_with_the_definition(notion):
    dice, rivals = random.Random(notion), 0
    for _ in range(120):
        people, items = "ABCD"[: dice.randint(2, 4)], "pqrs"
        values = {a: {i: dice.randint(-4, 9) for i in items} for a in people}
        held = {a: dice.choices(items, k=dice.randint(0, 4)) for a in people}
        shares = {a: dice.choice([1, 1, 2, 3]) for a in people}
        data = document(values, held, {}, fairness=notion, entitlements=shares, tolerance=0.5)
        found = FinalBundles(facts_of(load(data)), {}).seen_by("A")
        own, *others = ([10 * values["A"][i] for i in held[a]] for a in people)
        scales = [Fraction(shares["A"], shares[b]) for b in people[1:]]
        pairs = list(zip(others, scales, strict=True))
        assert (found.decimals, found.own) == (1, sum(own))
        assert found.best_other == max(ceil(sum(theirs) * scale) for theirs, scale in pairs)
        leads = [ceil(_lead(notion, own, t, s)) for t, s in pairs if sum(t) * s > sum(own)]
        assert (found.rival and found.rival.lead) == max(leads, default=None)
        rivals += bool(leads)
    assert rivals > 30
