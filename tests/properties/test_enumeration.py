"""Every property agrees with its definition, and every witness shows what it says."""

import json
import os
from collections import Counter
from fractions import Fraction
from functools import cache
from random import Random

import pytest

import envycheck
import envyref
from envyref.properties._names import KINDS
from tests import oracles
from tests.properties import definitions

NAMES = (*KINDS, "MMS=0.75", "MMS=4/3")
SEEDS = range(int(os.environ.get("ENVYREF_SEEDS", "90")))
FEW_COPIES = 6


def drawn(seed):
    """An instance with any mix of rules, and a plan within its supplies that may break the rest."""
    draw = Random(seed)
    if seed % 3 == 0:
        return _divided_by_taste(draw)
    while True:
        document = oracles.random_wider_document(draw.randrange(10**9), unlimited=False)
        finite = [supply for supply in document["pool"].values() if supply != "unlimited"]
        if len(definitions.held(document)) + sum(finite) <= FEW_COPIES:
            break
    loose = {key: document[key] for key in ("valuations", "allocation", "pool")}
    loose |= {key: document[key] for key in ("funds", "budget") if key in document}
    plans = list(oracles.extensions(document if seed % 3 == 1 else loose)) or [()]
    if draw.random() < 0.5:
        return document, max(plans, key=lambda gifts: oracles.total_value_of(document, gifts))
    return document, draw.choice(plans)


def _divided_by_taste(draw):
    """Near misses are rare among random plans. These are often fair, efficient, or nearly so."""
    agents, goods = "ABC"[: draw.randint(2, 3)], "pqrstu"[: draw.randint(2, 6)]
    valuations = {agent: {good: draw.randint(0, 6) for good in goods} for agent in agents}
    document = {"valuations": valuations, "allocation": {}, "pool": dict.fromkeys(goods, 1)}
    if draw.random() < 0.3:
        # B has nearly all, but A could hold little of it.
        kind = draw.choice(("at_most", "at_most", "each_at_most"))
        document["limits"] = [{"agents": ["A", "C"][: len(agents) - 1], kind: draw.randint(1, 2)}]
        return document, list(zip([*agents, *"BBBB"], goods, strict=False))
    if draw.random() < 0.6:
        items = draw.sample(goods, draw.randint(2, len(goods)))
        document["limits"] = [{"agents": ["A"], "items": items, "at_most": draw.randint(1, 2)}]
    return document, [
        (max(agents, key=lambda a: valuations[a][good] + draw.randint(0, 3)), good)
        for good in goods
    ]


@cache
def judged(seed):
    document, gifts = drawn(seed)
    extension = {}
    for agent, good in gifts:
        extension.setdefault(agent, Counter())[good] += 1
    answer = {"status": "feasible", "extension": extension}
    return (
        document,
        gifts,
        envyref.properties(document, answer, names=NAMES, z3=False, _skip_proved=True),
    )


@pytest.mark.parametrize("name", NAMES)
def test_each_property_agrees_with_enumeration(name):
    seen = Counter()
    for seed in SEEDS:
        document, gifts, found = judged(seed)
        if name == "PO" and "held money vanish" in (found[name].reason or ""):
            continue
        assert found[name].holds is definitions.holds(name, document, gifts), seed
        assert (found[name].witness is not None) == (found[name].holds is False)
        assert (found[name].reason is not None) == (found[name].holds is None)
        json.dumps(found[name].to_dict())
        seen[found[name].holds] += 1
    assert min(seen[True], seen[False]) >= 3, seen


def witnesses(name):
    for document, gifts, found in map(judged, SEEDS):
        if found[name].holds is False:
            yield document, gifts, found[name].witness


def copies(counts):
    return list(Counter(counts).elements())


def changed(bundles, changes):
    after = {agent: Counter(bundle) for agent, bundle in bundles.items()}
    for agent, change in changes.items():
        after[agent].update(change)
        assert min(after[agent].values()) >= 0
    return {agent: copies(bundle) for agent, bundle in after.items()}


def test_a_better_allocation_is_allowed_and_better():
    for document, gifts, witness in witnesses("PO"):
        after = changed(definitions.final_bundles(document, gifts), witness["changes"])
        assert definitions.is_allowed(document, after)
        before = oracles.own_values(document, gifts)
        gains = {a: definitions.value(document, a, after[a]) - before[a] for a in after}
        assert {a: g for a, g in gains.items() if g} == {
            agent: Fraction(gain) for agent, gain in witness["gains"].items()
        }
        assert min(gains.values()) >= 0 < max(gains.values())


def test_a_better_extension_keeps_the_rules_and_is_better():
    for document, gifts, witness in witnesses("PO-added"):
        added = {a: [good for agent, good in gifts if agent == a] for a in document["valuations"]}
        after = changed(added, witness["changes"])
        others = [(agent, good) for agent in after for good in after[agent]]
        assert oracles.keeps_rules(document, others)
        assert definitions.improves(document, gifts, others)


@pytest.mark.parametrize(("name", "fraction"), [("MMS", 1), ("MMS=0.75", Fraction(3, 4))])
def test_a_better_split_divides_everything(name, fraction):
    for document, gifts, witness in witnesses(name):
        agent, parts = witness["agent"], [copies(part["items"]) for part in witness["parts"]]
        assert len(parts) == len(document["valuations"])
        assert Counter(i for part in parts for i in part) == Counter(
            definitions.everything(document)
        )
        least = min(definitions.value(document, agent, part) for part in parts)
        assert fraction * least > oracles.own_values(document, gifts)[agent]


def test_no_one_removal_spoils_every_preferred_part():
    for document, gifts, witness in witnesses("FEF1"):
        agent, parts = witness["agent"], [Counter(part["items"]) for part in witness["parts"]]
        theirs = Counter(definitions.final_bundles(document, gifts)[witness["envies"]])
        for part in parts:
            assert definitions.may_hold(document, agent, copies(part))
            worth = definitions.value(document, agent, copies(part))
            assert worth > oracles.own_values(document, gifts)[agent]
        for removed in theirs:
            assert any(part <= theirs - Counter([removed]) for part in parts)


@pytest.mark.parametrize("name", ["FEF1", "MMS", "PO", "PO-added"])
def test_the_evidence_of_a_yes_is_a_checked_no_in_format_3(name):
    checked = 0
    for document, _, found in map(judged, SEEDS):
        evidence = found[name].evidence
        if name != "FEF1":
            expected = len(document["valuations"]) if name == "MMS" else 1
            assert len(evidence) == (expected if found[name].holds else 0)
        for each in evidence:
            assert json.loads(each.instance.to_json())["format"] == "envyref-instance/3"
            assert each.answer.status == "infeasible"
            assert envycheck.check(each.instance.to_json(), each.answer.to_json())
            checked += 1
    assert checked
