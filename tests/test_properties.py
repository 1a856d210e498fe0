"""The solver against enumeration, Z3 and itself, in every regime."""

import copy
import random
from collections import Counter
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import envyref
from tests.oracles import is_valid, least_by_enumeration, solvable_by_z3
from tests.strategies import REGIMES, documents, draw_document, seeded

any_document = st.sampled_from(REGIMES).flatmap(documents)


def solved(document, **options):
    return envyref.solve(document, z3=False, **options)


@pytest.mark.parametrize("regime", REGIMES)
@seeded(40)
@given(data=st.data())
def test_verdict_and_least_size_agree_with_z3(regime, data):
    document = data.draw(documents(regime))
    result = envyref.solve(document, minimize=True)
    assert result.checks.z3 == "confirmed"
    assert solvable_by_z3(document) in (result.status == "feasible", None)
    if result.status == "feasible":
        assert result.answer.minimality["size"] == result.answer.size
        assert solvable_by_z3(document, at_most=result.answer.size - 1) is not True


@pytest.mark.parametrize("regime", REGIMES)
@seeded(40)
@given(data=st.data())
def test_least_size_agrees_with_enumeration(regime, data):
    document = data.draw(documents(regime, most_agents=3, most_goods=2))
    size = solved(document, minimize=True).answer.size
    assert least_by_enumeration(document, 4) == (size if size is not None and size <= 4 else None)


@seeded(150)
@given(documents("unlimited", most_agents=7, most_goods=4))
def test_the_papers_construction_agrees_with_the_default(document):
    assert solved(document, method="paper").status == solved(document, quick=True).status


@seeded(80)
@given(st.sampled_from(["finite", "budget"]).flatmap(lambda r: documents(r, 3, 3, huge=False)))
def test_branching_agrees_with_the_default(document):
    branching = envyref.solve(document, method="branching", minimize=True)
    assert branching.checks.z3 == "confirmed"
    assert branching.answer.size == solved(document, minimize=True).answer.size


@seeded(80)
@given(any_document, st.randoms(use_true_random=True), st.sampled_from(["7", "0.125", "3e30"]))
def test_scaling_renaming_and_reordering_change_nothing(document, dice, factor):
    def shuffled(mapping, rename=lambda value: value):
        pairs = dice.sample(list(mapping.items()), len(mapping))
        return {f"«{key[::-1]}»": rename(value) for key, value in pairs}

    changed = copy.deepcopy(document)
    digits, power = {"7": (7, 0), "0.125": (125, -3), "3e30": (3, 30)}[factor]
    values = changed["valuations"]["a0"]
    values |= {item: f"{value * digits}e{power}" for item, value in values.items()}
    changed["valuations"] = shuffled(changed["valuations"], shuffled)
    changed["allocation"] = shuffled(changed["allocation"], lambda b: [f"«{i[::-1]}»" for i in b])
    changed["pool"] = shuffled(changed["pool"])
    before, after = (solved(d, minimize=True) for d in (document, changed))
    assert before.answer.size == after.answer.size
    assert (before.certificate or {}).get("kind") == (after.certificate or {}).get("kind")


@seeded(100)
@given(documents("unlimited", most_agents=5, huge=False))
def test_a_cycle_is_given_only_when_no_two_agents_suffice(document):
    if (solved(document, quick=True).certificate or {}).get("kind") != "negative-cycle":
        return
    for pair in combinations(document["valuations"], 2):
        two = {
            key: {a: document[key][a] for a in pair if a in document[key]}
            for key in ("valuations", "allocation")
        }
        assert solvable_by_z3(two | {"pool": document["pool"]}) is not False


@seeded(150)
@given(any_document)
def test_a_true_certificate_is_rejected_on_a_solvable_instance(document):
    result = solved(document, quick=True)
    if result.status == "infeasible":
        # Nobody envies once every held item is worth something to its holder alone.
        content = copy.deepcopy(document)
        for agent, values in content["valuations"].items():
            values |= {item: 10**50 * (item == f"p{agent}") for item in values if item[0] == "p"}
            content["allocation"][agent] = [f"p{agent}"]
        assert not envyref.verify(content, result, z3=False).accepted


@seeded(150)
@given(st.sampled_from(REGIMES).flatmap(lambda r: documents(r, huge=False)), st.data())
def test_a_tampered_extension_is_accepted_only_if_it_is_valid(document, data):
    extension = solved(document, quick=True).extension or {}
    agent = data.draw(st.sampled_from(list(document["valuations"])))
    good = data.draw(st.sampled_from(list(document["pool"])))
    bundle = extension.setdefault(agent, {})
    bundle[good] = bundle.get(good, 0) + data.draw(st.sampled_from([-1, 1]))
    gifts = [(a, g) for a, b in extension.items() for g, count in b.items() for _ in range(count)]
    checks = envyref.verify(document, {"status": "feasible", "extension": extension}, z3=False)
    assert checks.accepted == (bundle[good] >= 0 and is_valid(document, gifts))


def test_the_generator_reaches_every_kind_of_answer():
    seen = Counter()
    for seed in range(400):
        result = solved(draw_document(random.Random(seed), REGIMES[seed % 4]), quick=True)
        seen[result.certificate["kind"] if result.certificate else bool(result.extension)] += 1
    kinds = (True, "indifferent-agent", "gcd-range", "negative-cycle", "branch-proof")
    assert min(seen[kind] for kind in kinds) >= 15
