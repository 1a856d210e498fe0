"""What the shipped corpus promises."""

import json
from collections import Counter
from decimal import Decimal

import pytest

from envyref.corpus import load_corpus
from envyref.corpus._build import build_corpus
from envyref.corpus._folder import locate
from envyref.corpus._manifest import digest, read_manifest
from envyref.corpus._recipe import standard_plans
from tests.generate.sources import source_is_solvable

REGIMES = ("unlimited", "finite", "budget", "mixed")


@pytest.fixture(scope="module")
def cases():
    return {case.name: case for case in load_corpus()}


@pytest.fixture(scope="module")
def rows():
    return read_manifest(locate(None)).rows


def test_size_and_balance(cases):
    assert len(cases) >= 300
    assert sum(len(case.instance) + len(case.answer) for case in cases.values()) < 3_000_000
    assert len({case.instance for case in cases.values()}) == len(cases)
    for regime in REGIMES:
        verdicts = Counter(case.verdict for case in cases.values() if case.regime == regime)
        assert verdicts.total() >= 40 and 0.4 <= verdicts["feasible"] / verdicts.total() <= 0.6
    assert 1 <= sum(case.least == 0 for case in cases.values()) <= len(cases) // 30
    assert all(case.catches for case in cases.values())


def test_the_core_has_every_regime_and_certificate(rows):
    core = [row for row in rows if row.core]
    assert len({(row.regime, row.verdict) for row in core}) == 8
    kinds = {"indifferent-agent", "gcd-range", "negative-cycle", "branch-proof"}
    assert {row.certificate for row in core} == {None, *kinds}


def test_large_values_and_long_cycles(cases):
    for regime in REGIMES:
        documents = [case.to_dict() for case in cases.values() if case.regime == regime]
        tops = [
            max(max(v.values(), default=0) for v in d["valuations"].values()) for d in documents
        ]
        assert any(2**53 < top < 2**63 for top in tops) and any(top > 2**64 for top in tops)
    assert len(json.loads(cases["cycle-60-s1-no"].answer)["certificate"]["agents"]) == 60


def numbers(document):
    values = {(a, i): v for a, row in document["valuations"].items() for i, v in row.items()}
    return {**values, **document["pool"], (): document.get("budget")}


def test_twins_differ_by_one_unit_and_in_verdict(cases, rows):
    pairs = [(cases[row.name], cases[row.twin]) for row in rows if row.twin]
    assert len(pairs) >= 200
    for one, other in pairs:
        left, right = numbers(one.to_dict()), numbers(other.to_dict())
        assert left.keys() == right.keys()
        assert one.to_dict()["allocation"] == other.to_dict()["allocation"]
        assert [abs(left[key] - right[key]) for key in left if left[key] != right[key]] == [1]
        assert one.verdict != other.verdict


@pytest.mark.parametrize("family", ["clique", "independent-set", "bin-packing"])
def test_reductions_agree_with_their_source_problem(cases, family):
    reduced = [case for case in cases.values() if case.family == family]
    assert len(reduced) >= 10
    for case in reduced:
        assert source_is_solvable(family, case.to_dict()) == (case.verdict == "feasible"), case


@pytest.fixture(scope="module")
def plans():
    return list(standard_plans())


def test_the_recipe_gives_the_shipped_instances(plans, rows):
    planned = [(p.name, digest(p.instance), p.core, p.catches) for p in plans]
    assert sorted(planned) == [(row.name, row.digest, row.core, row.catches) for row in rows]


def test_a_new_build_reaches_the_same_verdicts_and_least_sizes(cases, plans, tmp_path, monkeypatch):
    sample = plans[::7]
    monkeypatch.setattr("envyref.corpus._build.standard_plans", lambda: sample)
    assert build_corpus(tmp_path / "new").unfinished == []
    assert [(c.name, c.verdict, c.least) for c in load_corpus(tmp_path / "new")] == [
        (c.name, c.verdict, c.least) for c in map(cases.get, sorted(p.name for p in sample))
    ]


def test_a_dict_holds_exact_numbers(cases):
    assert cases["decimal-multiple"].to_dict()["valuations"]["A"]["r"] == Decimal("0.7")
    assert cases["huge-count"].to_dict()["valuations"]["A"]["p"] == 10**20 + 3
