"""Random mixes of all the rules, against their definitions."""

import random
from collections import Counter

import pytest

from tests.checker.definitions import extensions, is_valid, mixed
from tests.checker.support import accepted, instance, yes


@pytest.mark.parametrize("seed", range(10))
def test_exactly_the_valid_extensions_are_accepted(seed):
    rng, verdicts = random.Random(seed), Counter()
    for _ in range(25):
        question = mixed(rng)
        every = list(extensions(question, 2))
        for extension in rng.sample(every, min(len(every), 12)):
            valid = is_valid(question, extension)
            assert accepted(question, yes(extension)) == valid, (question, extension)
            verdicts[valid] += 1
    assert min(verdicts[True], verdicts[False]) >= 10


@pytest.mark.parametrize("notion", ["EF", "EF1", "EFX", "EFX0"])
def test_crowds_that_share_valuations_and_bundles(notion):
    rng, verdicts = random.Random(notion), Counter()
    items = "pqrstuvwx"
    for _ in range(60):
        tastes = [{item: rng.choice([0, 4, 5, 6]) for item in items} for _ in range(2)]
        bundles = [rng.choices(items, k=rng.choice([2, 4])) for _ in range(3)]
        question = instance(
            {a: rng.choice(tastes) for a in "ABCDE"},
            {a: rng.choice(bundles) for a in "ABCDE"},
            {},
            fairness=notion,
            tolerance=rng.randint(0, 14),
            entitlements={a: rng.choice([4, 4, 5]) for a in "ABCDE"},
        )
        valid = is_valid(question, {})
        assert accepted(question, yes({})) == valid, question
        verdicts[valid] += 1
    assert min(verdicts[True], verdicts[False]) >= 10
