"""The sentences about a plan, under every mix of rules."""

import re
from collections import Counter
from dataclasses import replace
from fractions import Fraction

from envyref.report import _verdict as verdict
from envyref.report._next_steps import next_steps
from tests import oracles
from tests.advice.drawn import PAYMENT, drawn
from tests.report.samples import solved

GOALS = ("best", "minimize", "closest")


def test_every_verdict_has_words_that_name_no_payment_and_state_the_true_total():
    seen = Counter()
    for seed in range(1, 360, 2):
        data, goal = drawn(seed), GOALS[seed // 6 % len(GOALS)]
        outcome = solved(data, **{goal: True})
        outcome = replace(outcome, wants_best=goal == "best", wants_least=goal == "minimize")
        words = [*verdict.headline(outcome), *verdict.closest(outcome), *next_steps(outcome)]
        words += [claim for claim in (verdict.least(outcome), verdict.best(outcome)) if claim]
        assert PAYMENT not in " ".join(words), data
        assert outcome.exit_code == 0, data
        if claim := verdict.best(outcome):
            total = re.match(r"The total value is (\S+), adding", claim)[1]
            assert Fraction(re.sub("[€,]", "", total)) == oracles.best_total_by_enumeration(data)
            seen[total.startswith("-")] += 1
    assert seen[True] and seen[False], seen
