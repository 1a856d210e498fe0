"""The enumeration agrees with answers that were found by other means."""

import json

import pytest

from envyref.formats._plain import instance_from_dict
from envyref.formats._versions import FORMAT_2_KEYS, FORMAT_3_KEYS
from tests import oracles
from tests.shared import SHARED, needs_shared


def decision(name, **changes):
    return json.loads((SHARED / "decisions" / f"{name}.json").read_bytes()) | changes


@needs_shared
@pytest.mark.parametrize(
    ("name", "changes", "least"),
    [
        ("second-seat", {}, 1),
        ("cheap-not-few", {}, 10),
        ("ef1-needs-a-gift", {}, 2),
        ("ef1-not-efx", {}, None),
        ("ef1-not-efx", {"fairness": "EF1"}, 0),
        ("efx-not-efx0", {}, None),
        ("efx-not-efx0", {"fairness": "EFX"}, 0),
    ],
)
def test_known_decisions(name, changes, least):
    assert oracles.least_cost_by_enumeration(decision(name, **changes), 6) == least


def test_the_least_tolerance_is_rounded_up_to_the_finest_place():
    document = {
        "valuations": {"A": {"p": 1}, "B": {"p": 0.5}},
        "allocation": {"B": ["p"]},
        "pool": {},
        "entitlements": {"B": 3},
    }
    assert oracles.least_tolerance_by_enumeration(document) * 10 == 4


def test_random_documents_are_instances_with_every_rule_and_both_verdicts():
    documents = [oracles.random_document(seed, unlimited=False) for seed in range(150)]
    assert all(instance_from_dict(document).agents for document in documents)
    assert all(sum(key in document for document in documents) >= 10 for key in FORMAT_2_KEYS)
    leasts = [oracles.least_by_enumeration(document) for document in documents]
    assert leasts.count(None) >= 30 and sum(map(bool, leasts)) >= 30


def test_wider_documents_have_every_rule_of_format_3_and_both_verdicts():
    documents = [oracles.random_wider_document(seed, unlimited=False) for seed in range(150)]
    texts = [instance_from_dict(document).to_json().decode() for document in documents]
    for word in (*FORMAT_3_KEYS, '"at_least', "each_at_least", "together", "none", ": -"):
        assert sum(word in text for text in texts) >= 8, word
    leasts = [oracles.least_by_enumeration(document) for document in documents]
    assert leasts.count(None) >= 30 and sum(map(bool, leasts)) >= 20


@needs_shared
def test_known_chores():
    chores = json.loads((SHARED / "wider" / "chores.json").read_bytes())
    assert oracles.least_tolerance_by_enumeration(chores) == 1
    for notion in ("EF1", "EFX"):
        assert oracles.best_total_by_enumeration(chores | {"fairness": notion}) == -12
