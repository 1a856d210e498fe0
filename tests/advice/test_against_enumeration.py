"""Whatever a reason or a remedy states is true, under every mix of rules."""

import json
from collections import Counter
from decimal import Decimal
from fractions import Fraction

from envyref.advice._goods import can_pay
from envyref.advice._trials import built
from envyref.advice.reason._citations import cited_pairs, involves_everybody
from envyref.advice.reason._gaps import need, plainest_need, stated_need
from envyref.advice.reason._smallest_core import restricted
from envyref.advice.reason._sum_search import any_sum
from envyref.advice.remedies._ranking import extra_copies
from envyref.formats._plain import instance_to_dict
from envyref.instance import facts_of
from envyref.report import _verdict as verdict
from envyref.report.why_not._what_would_help import notes_on, remedy_in_words
from envyref.report.words._summary import what_was_read
from tests import oracles
from tests.advice.drawn import PAYMENT, advised_noes, drawn, is_no
from tests.report.samples import load, solved


def test_a_core_is_a_no_and_nothing_can_be_left_out_of_it():
    seen = Counter()
    for data, outcome in advised_noes():
        core, facts = outcome.core, facts_of(outcome.instance)
        people, rules, whole = core.people, core.rules, instance_to_dict(outcome.instance)
        if not cited_pairs(core.certificate):
            assert not list(oracles.extensions(data)), data
            whole["fairness"] = "none"
        assert is_no(restricted(facts, whole, people, rules), 4), data
        assert core.is_smallest, data
        smaller = [(people, tuple(r for r in rules if r != rule)) for rule in rules]
        if not involves_everybody(facts, rules):
            smaller += [(tuple(a for a in people if a != agent), rules) for agent in people]
        for part in smaller:
            changed = json.loads(built(restricted(facts, whole, *part)).to_json())
            changed.pop("format")
            assert solved(changed, quick=True).status == "feasible", data
        seen.update([rule.key for rule in rules], fewer=len(people) < len(data["valuations"]))
    kinds = ("fewer", "budget", "spend", "limits", "hand_out", "needs", "total_value")
    assert all(seen[kind] for kind in kinds), seen


def _met_by(data, stated, gifts):
    """What the gifts bring towards a need, in envy steps."""
    values, shares = data["valuations"][stated.agent], data.get("entitlements", {})

    def gained(holder):
        return sum(Fraction(str(values.get(good, 0))) for agent, good in gifts if agent == holder)

    brought = gained(stated.agent)
    if stated.is_relative:
        mine, theirs = (Fraction(str(shares.get(agent, 1))) for agent in stated.people)
        brought -= mine / theirs * gained(stated.other)
    return brought / oracles.envy_step(data)


def test_every_valid_plan_meets_every_need_that_could_be_stated():
    tight = Counter()
    for data in map(drawn, range(150)):
        facts = facts_of(load(data))
        needs = [stated_need(facts, agent) for agent in data.get("needs", ())]
        for a in facts.values if facts.rules.notion.minds_envy else ():
            for b in facts.values.keys() - {a}:
                needs += [plainest_need(facts, a, b), need(facts, a, b, is_relative=True)]
        for gifts in oracles.extensions(data, 3):
            for stated in needs if oracles.is_valid(data, gifts) else ():
                spare = _met_by(data, stated, gifts) - stated.amount
                assert spare >= 0, (data, stated, gifts)
                tight[stated.is_relative, facts.has_negative_values] += spare == 0
    assert len(+tight) == 4, tight


def test_no_plan_brings_more_than_a_sum_says():
    seen = Counter()
    for data in map(drawn, range(400)):
        instance = load(data)
        if (found := any_sum(instance, instance.agents)) is None:
            continue
        assert found.most < found.needed
        assert not found.gains or sum(gain.total for gain in found.gains) == found.most
        for gifts in oracles.extensions(data, 5):
            brought = sum(n.weight * _met_by(data, n, gifts) for n in found.needs)
            assert brought <= found.most, (data, gifts)
        seen[min(len(found.needs), 2), facts_of(instance).has_negative_values] += 1
    assert len(seen) == 4, seen


def _one_step_less(facts, remedy, changed):
    """Questions that must be a no, if the change is the least."""
    rule, after = remedy.rule, facts_of(remedy.instance)

    def moved(number, steps, decimals):
        return Decimal(str(number)) + Decimal(steps).scaleb(-decimals)

    if remedy.change == "budget":
        yield changed | {"budget": changed["budget"] - 1}
    elif remedy.change == "spend":
        yield changed | {"spend": moved(changed["spend"], -1, facts.cost_decimals)}
    elif remedy.change in ("limit", "minimum"):
        limits = [dict(limit) for limit in changed["limits"]]
        limits[rule.place][facts.rules.limits[rule.place].key] += (
            1 if remedy.change == "minimum" else -1
        )
        yield changed | {"limits": limits}
    elif remedy.change == "need":
        agent = list(facts.rules.needs)[rule.place]
        more = moved(changed["needs"][agent], 1, facts.decimals[agent])
        yield changed | {"needs": changed["needs"] | {agent: more}}
    elif remedy.change == "tolerance":
        yield changed | {"tolerance": moved(changed["tolerance"], -1, facts.envy_decimals)}
    elif remedy.change == "total-value":
        yield changed | {"total_value": moved(changed["total_value"], 1, facts.envy_decimals)}
    else:
        grown = extra_copies(facts, remedy) or after.pool.keys() - facts.pool.keys()
        if remedy.change == "pay":
            grown = [payment for payment in after.rules.funds if can_pay(after, payment)]
        for good in grown:
            yield changed | {"pool": changed["pool"] | {good: changed["pool"][good] - 1}}


def test_every_remedy_works_and_every_least_is_one():
    seen = Counter()
    for data, outcome in advised_noes():
        facts = facts_of(outcome.instance)
        for remedy in outcome.advice.remedies:
            changed = json.loads(remedy.instance.to_json())
            assert oracles.is_valid(changed, oracles.gifts_of(remedy.answer.extension)), data
            seen[remedy.change] += 1
            if remedy.is_least and (oracles.most_gifts(changed) or 99) <= 7:
                assert all(map(is_no, _one_step_less(facts, remedy, changed))), data
                seen["least"] += 1
            for good in extra_copies(facts, remedy).keys() - facts.money_items:
                held = sum(items.count(good) for items in data["allocation"].values())
                assert held + data["pool"][good] != 1, data
    kinds = {"supply", "cash", "spend", "budget", "limit", "minimum", "need", "total-value"}
    assert seen.keys() >= kinds | {"hand-out", "EF1", "tolerance", "least"}, seen


def test_every_no_has_words_and_none_names_a_payment():
    with_payments = 0
    for data, outcome in advised_noes():
        instance, reason = outcome.instance, outcome.reason
        words = [*verdict.headline(outcome), reason.summary, *reason.details, *reason.steps]
        words += [remedy_in_words(instance, remedy) for remedy in outcome.advice.remedies]
        words += notes_on(instance, outcome.advice)
        words += [content for _, content in what_was_read(instance, ())]
        assert all(words), data
        assert PAYMENT not in " ".join(words), data
        with_payments += "funds" in data
    assert with_payments >= 10
