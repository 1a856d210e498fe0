"""Crowds in which everybody has a bundle of their own, pointing the way of their values."""

import random
from math import hypot

import pytest

from envyref import build_instance, verify
from envyref.confirm import _z3_cones, _z3_crowd, _z3_numbers
from tests.confirm.cases import yes
from tests.confirm.test_z3 import z3_says


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    monkeypatch.setattr(_z3_crowd, "_FEW_PAIRS", 0)
    monkeypatch.setattr(_z3_numbers, "_BLOCK_BITS", 200)


def crowd(seed, goods="rs", size=80, **rules):
    dice, shares = random.Random(seed), rules.get("entitlements", {})
    values = {f"a{k}": {i: dice.randint(1, 30) for i in [*goods, "p"]} for k in range(size)}
    extension = {
        a: {r: shares.get(a, 1) * round(10**8 * v[r] / hypot(*map(v.get, goods))) for r in goods}
        for a, v in values.items()
    }
    document = {"valuations": values, "allocation": {}, "pool": dict.fromkeys(goods, "unlimited")}
    return document | rules, extension


@pytest.mark.parametrize("goods", ["rs", "rst"])
@pytest.mark.parametrize(
    "rules", [{}, {"fairness": "EF1", "entitlements": {"a1": 3, "a7": 2}, "tolerance": 0.5}]
)
def test_one_envy_is_seen_wherever_it_is(goods, rules):
    document, extension = crowd(1, goods, **rules)
    assert z3_says(build_instance(**document), yes(extension)) == "confirmed"
    for a, b in [("a0", "a1"), ("a7", "a30"), ("a55", "a2")]:
        # Only a values what b holds.
        values = document["valuations"] | {a: document["valuations"][a] | {"q": 10**10}}
        instance = build_instance(**document | {"valuations": values, "allocation": {b: ["q"] * 2}})
        poorer = extension | {a: {r: n * 99 // 100 for r, n in extension[a].items()}}
        for false in (instance, yes(extension)), (build_instance(**document), yes(poorer)):
            assert not verify(*false, z3=False).accepted
            assert z3_says(*false) == "refuted"


def test_most_pairs_are_never_looked_at(monkeypatch):
    looks, content = [], _z3_crowd._content
    monkeypatch.setattr(_z3_crowd, "_content", lambda *xs: looks.extend(xs[-1]) or content(*xs))
    document, extension = crowd(2, size=300)
    assert z3_says(build_instance(**document), yes(extension)) == "confirmed"
    assert len(looks) < 300 * len(set(looks)) / 5


@pytest.mark.parametrize(
    ("owner", "name", "wrong"),
    [
        (_z3_numbers.Lanes, "has_negative", lambda *_: False),
        (_z3_cones.Sieve, "_yardstick", lambda *_: {0: 10**8, 1: 10**8}),
        (_z3_cones, "_direction", lambda *_: [511, 512]),
    ],
    ids=["blocks", "yardstick", "cone"],
)
def test_z3_does_not_take_pythons_word(monkeypatch, owner, name, wrong):
    monkeypatch.setattr(owner, name, wrong)
    document, extension = crowd(1)
    assert z3_says(build_instance(**document), yes(extension)) == "refuted"
