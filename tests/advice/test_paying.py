"""The least that people must pay one another, against enumeration."""

import json
import shlex
from collections import Counter
from itertools import product
from random import Random

import envyref
from envyref.instance import facts_of
from envyref.report.plan._plan import Plan
from envyref.report.why_not._what_would_help import option_for
from tests.report.samples import advised, document

PEOPLE = ("Ann", "Bo", "Cy")


def _estate(draw):
    """A house, a lot or a debt to hand out, and a little cash in whole dollars."""
    lot = draw.choice((-3, 2, 4))
    valuations = {
        agent: {"house": draw.randint(4, 7), "lot": lot + draw.randint(-1, 1), "cash": 1}
        for agent in PEOPLE
    }
    pool = {"lot": 1, "cash": draw.randint(0, 3)}
    money = {"cash": {"unit": 1, "sign": "$"}}
    return document(valuations, {"Ann": ["house"]}, pool, hand_out=["lot"], money=money)


def _least_paid(data):
    """None if no payments of up to $9 each will do."""
    values, least = data["valuations"], None
    for taker, nets in product(PEOPLE, product(range(-9, 10), repeat=len(PEOPLE))):
        paid = sum(-net for net in nets if net < 0)
        if not 0 <= sum(nets) <= data["pool"]["cash"] or (least is not None and paid >= least):
            continue
        worths = {
            a: [
                net + values[a]["house"] * (b == "Ann") + values[a]["lot"] * (b == taker)
                for b, net in zip(PEOPLE, nets, strict=True)
            ]
            for a in PEOPLE
        }
        if all(worths[a][place] == max(worths[a]) for place, a in enumerate(PEOPLE)):
            least = paid
    return least


def test_the_sum_is_the_least_and_the_option_makes_a_yes(tmp_path):
    seen = Counter()
    for seed in range(16):
        data = _estate(Random(seed))
        if (least := _least_paid(data)) == 0:
            continue
        outcome = advised(data)
        seen[least is None] += 1
        if least is None:
            assert "pay" in outcome.advice.useless, data
            continue
        first = outcome.advice.remedies[0]
        paid = Plan(first.instance, first.answer.extension).paid
        assert (first.change, first.is_least, paid) == ("pay", True, {"cash": least}), data
        (tmp_path / "in.json").write_text(json.dumps(data))
        payers = shlex.split(option_for(facts_of(outcome.instance), first))[1::2]
        pasted = envyref.load_instance(tmp_path / "in.json", can_pay=payers)
        assert envyref.solve(pasted, quick=True, z3=False).status == "feasible", data
    assert min(seen[True], seen[False]) >= 3, seen
