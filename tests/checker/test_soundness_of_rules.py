"""Whatever is accepted under the rules of formats 2 and 3 is true, by their definitions."""

import math
import random
from collections import Counter
from fractions import Fraction
from itertools import permutations

import pytest

from tests.checker import definitions as by_definition
from tests.checker.definitions import drawn, extensions, goods_of, is_valid, mixed
from tests.checker.enumerator import Page, as_point, attempt, left_side, scale
from tests.checker.support import accepted, close, derive, no, proof, rejection, split, yes

SEEDS = pytest.mark.parametrize("seed", range(6))


def bounded(rng):
    question = mixed(rng, supplies=(0, 1, 1, 2))
    choices = math.prod(n + 1 for n in goods_of(question).values())
    return question if choices ** len(question["valuations"]) <= 40 else bounded(rng)


def valid_extensions(question, most=5):
    return [extension for extension in extensions(question, most) if is_valid(question, extension)]


def text(fraction):
    return f"{fraction * 100}e-2"


@SEEDS
def test_every_row_is_the_row_of_the_page_and_holds_for_a_valid_extension(seed):
    """Splits pin the variables to the extension, and a failing close shows the row's two sides."""
    rng, seen = random.Random(seed), Counter()
    while seen["extensions"] < 8:
        question = mixed(rng, often=0.5)
        extension = drawn(question, rng)
        if not is_valid(question, extension):
            continue
        seen["extensions"] += 1
        point = as_point(extension)
        pins = [split({a: {r: s}}, s * n) for (a, r), n in point.items() for s in (1, -1)]
        for step, row in Page(question).candidates(point):
            reason = rejection(question, proof(*pins, step, close([len(pins), 1])))
            seen[row is None] += 1
            if row is None:
                assert reason.startswith(f"certificate: step {len(pins)}: "), (question, step)
            else:
                sides = f"must reach {row[1]}, and the bounds allow {left_side(row, point)}"
                assert reason.endswith(sides), (question, step)
    assert min(seen[True], seen[False]) >= 50


@SEEDS
def test_the_first_upper_bounds_are_those_of_the_page_and_cut_off_nothing_valid(seed):
    rng = random.Random(seed)
    for _ in range(12):
        question = mixed(rng, supplies=(0, 3, "unlimited"), often=0.6)
        page = Page(question)
        for a, r in page.variables:
            reason = rejection(question, proof(derive(upper={a: {r: 1}}), close([0, 1])))
            upper = page.upper(a, r)
            if upper is None:
                assert reason.endswith(f"x({a!r}, {r!r}) has no upper bound")
            else:
                assert f"must reach {-upper}," in reason
    for _ in range(25):
        question = mixed(rng, supplies=(0, 1, 2), often=0.4)
        page = Page(question)
        for extension in (drawn(question, rng, beyond=1) for _ in range(10)):
            if any(extension[a][r] > page.upper(a, r) for a, r in page.variables):
                assert not by_definition.keeps_the_other_rules(question, extension)


@SEEDS
def test_a_proof_is_accepted_exactly_without_a_valid_extension(seed):
    rng, seen = random.Random(seed), Counter()
    for _ in range(25):
        question = bounded(rng)
        solvable = bool(valid_extensions(question))
        assert accepted(question, proof(*attempt(question, rng))) != solvable, question
        seen[solvable] += 1
    assert min(seen[True], seen[False]) >= 3


def short_certificates(page):
    """Every candidate, with its numbers stated truly, whether or not it proves anything."""
    g = {a: math.gcd(*(page.v[a][r] for r in page.goods)) for a in page.agents}
    for a, b in permutations(page.agents, 2):
        yield no("indifferent-agent", agents=[a, b], gap=page.gap(a, b))
        high = -page.gap(b, a) * g[a] // (g[b] or 1)
        yield no("gcd-range", agents=[a, b], gcd=g[a], low=page.gap(a, b), high=high)
    for cycle in [*permutations(page.agents, 2), *permutations(page.agents, 3)]:
        pairs = zip(cycle, cycle[1:] + cycle[:1], strict=True)
        weights = [-page.gap(a, b) // (g[a] or 1) for a, b in pairs]
        yield no("negative-cycle", agents=list(cycle), weights=weights)


def test_a_short_certificate_is_accepted_only_without_a_valid_extension():
    rng, seen = random.Random(0), Counter()
    for _ in range(400):
        question = mixed(rng, supplies=(0, 0, "unlimited"), often=0.4)
        for key in ("budget", "limits", "hand_out", "spend", "needs", "total_value"):
            question.pop(key, None)
        answers = short_certificates(Page(question))
        kinds = {answer["certificate"]["kind"] for answer in answers if accepted(question, answer)}
        seen.update((kind, question["fairness"] == "EF") for kind in kinds)
        most = 5 if len(Page(question).variables) < 4 else 2
        assert not (kinds and valid_extensions(question, most)), question
    assert len(seen) == 6


@SEEDS
def test_a_bound_on_the_cost_is_accepted_exactly_if_nothing_is_cheaper(seed):
    rng, seen = random.Random(seed), Counter()
    while seen.total() < 20:
        question = bounded(rng) | {"costs": {r: rng.choice([0, 0.5, 2]) for r in "rs"}}
        if valid := valid_extensions(question):
            step = Fraction(1, scale(question["costs"].values()))
            costs = [by_definition.cost(question, extension) for extension in valid]
            plan, cost = rng.choice(list(zip(valid, costs, strict=True)))
            stated = min(cost, rng.choice([cost, min(costs) + step]))
            steps = attempt(question | {"spend": text(stated - step)}, rng)
            key = "minimality" if stated == cost else "lower_bound"
            answer = yes(plan, **{key: {"cost": text(stated), "steps": steps}})
            assert accepted(question, answer) == (stated <= min(costs)), question
            seen[stated <= min(costs)] += 1
    assert len(seen) == 2


@SEEDS
def test_a_bound_on_the_total_value_is_accepted_exactly_if_nothing_is_better(seed):
    rng, seen = random.Random(seed), Counter()
    while seen.total() < 20:
        question = bounded(rng)
        if valid := valid_extensions(question):
            step = Fraction(1, max(scale(v.values()) for v in question["valuations"].values()))
            totals = [by_definition.total_value(question, extension) for extension in valid]
            plan, total = rng.choice(list(zip(valid, totals, strict=True)))
            stated = max(total, rng.choice([total, max(totals), max(totals) - step]))
            steps = attempt(question | {"total_value": text(stated + step)}, rng)
            key = "maximality" if stated == total else "upper_bound"
            answer = yes(plan, **{key: {"total_value": text(stated), "steps": steps}})
            assert accepted(question, answer) == (stated >= max(totals)), question
            seen[stated >= max(totals)] += 1
    assert len(seen) == 2


@SEEDS
def test_a_closest_plan_is_accepted_exactly_if_it_fits_and_none_is_closer(seed):
    rng, seen = random.Random(seed), Counter()
    while seen.total() < 20:
        question = bounded(rng)
        plans = [
            p for p in extensions(question, 5) if by_definition.keeps_the_other_rules(question, p)
        ]
        if not plans or valid_extensions(question):
            continue
        step = Fraction(1, max(scale(v.values()) for v in question["valuations"].values()))
        needs = [math.ceil(by_definition.tolerance_needed(question, p) / step) for p in plans]
        plan, need = rng.choice(list(zip(plans, needs, strict=True)))
        t = max(1, need - (rng.random() < 0.2))
        s = min(t, rng.choice([t, min(needs), min(needs) + 1]))
        stricter = attempt(question | {"tolerance": text((s - 1) * step)}, rng)
        bound = {"tolerance": text(s * step), "certificate": proof(*stricter)["certificate"]}
        key = "minimality" if s == t else "lower_bound"
        closest = {"extension": plan, "tolerance": text(t * step), key: bound}
        answer = proof(*attempt(question, rng)) | {"closest": closest}
        true = t >= need and s <= min(needs)
        assert accepted(question, answer) == true, question
        seen[true] += 1
    assert len(seen) == 2
