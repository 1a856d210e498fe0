"""Random mixes of all the rules, against their definitions."""

import math
import random
from collections import Counter

import pytest

from tests.checker.definitions import drawn, is_valid, mixed, tolerance_needed
from tests.checker.support import accepted, instance, yes


@pytest.mark.parametrize("seed", range(10))
def test_exactly_the_valid_extensions_are_accepted(seed):
    rng, verdicts = random.Random(seed), Counter()
    for _ in range(50):
        question = mixed(rng)
        for extension in (drawn(question, rng, beyond=rng.choice([0, 0, 1])) for _ in range(10)):
            valid = is_valid(question, extension)
            assert accepted(question, yes(extension)) == valid, (question, extension)
            verdicts[valid] += 1
    assert min(verdicts[True], verdicts[False]) >= 10


@pytest.mark.parametrize("numbers", [[0, 4, 5, 6], [-6, -5, -4, 0], [-9, -2, -1, 0, 1, 3, 8]])
@pytest.mark.parametrize("notion", ["EF", "EF1", "EFX", "EFX0"])
def test_crowds_that_share_valuations_and_bundles_need_exactly_their_tolerance(notion, numbers):
    rng, items, unfair = random.Random(notion), "pqrstuvwx", 0
    for _ in range(40):
        tastes = [{item: rng.choice(numbers) for item in items} for _ in range(rng.choice([1, 2]))]
        bundles = [
            rng.choices(items, k=rng.choice([0, 1, 2, 4, 6])) for _ in range(rng.randint(2, 6))
        ]
        question = instance(
            {a: rng.choice(tastes) for a in "ABCDEF"},
            {a: rng.choice(bundles) for a in "ABCDEF"},
            {},
            fairness=notion,
            entitlements={a: rng.choice([4, 4, 5]) for a in "ABCDEF"},
        )
        hundredths = max(math.ceil(100 * tolerance_needed(question, {})), 0)
        assert accepted(question | {"tolerance": f"{hundredths}e-2"}, yes({})), question
        if hundredths:
            unfair += 1
            assert not accepted(question | {"tolerance": f"{hundredths - 1}e-2"}, yes({})), question
    assert unfair >= 20
