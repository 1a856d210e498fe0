import pytest

from tests.checker.support import (
    BUDGET,
    EVERY_RULE,
    ONE_SPARE,
    ONE_SPARE_STEPS,
    PARITY,
    PARITY_CLOSE,
    PARITY_ROWS,
    SCARCE,
    THREE_FOR_B,
    THREE_SHORT,
    TOO_FEW,
    accepted,
    claims,
    close,
    derive,
    envy,
    instance,
    no,
    proof,
    rejection,
    replaced,
    split,
    supply,
    twins,
    yes,
)

X = {"B": {"r": 1}}
MINUS_X = {"B": {"r": -1}}


def failure(question, *steps, **options):
    return rejection(question, proof(*steps), **options).removeprefix("certificate: ")


def no_contradiction(step, needed, allowed):
    return (
        f"step {step}: no contradiction: the sum of the rows must reach {needed}, "
        f"and the bounds allow {allowed}"
    )


def test_a_proof_by_rounding():
    assert claims(ONE_SPARE, proof(*ONE_SPARE_STEPS)) == [
        "No valid extension exists (branch-proof): "
        "with this pool and no budget, every case is impossible."
    ]


def test_a_proof_with_every_rule():
    assert claims(SCARCE, proof(*EVERY_RULE)) == [
        "No valid extension exists (branch-proof): "
        "with this pool and a budget of 2, every case is impossible."
    ]


def test_a_proof_without_goods():
    assert accepted(twins({"p": 1}, {}, budget=0), proof(BUDGET, envy("B", "A"), close([1, 1])))


@pytest.mark.parametrize(
    ("question", "steps", "extension"),
    [
        (replaced(ONE_SPARE, ["pool", "s"], 2), ONE_SPARE_STEPS, {"B": {"s": 2}}),
        ({**SCARCE, "budget": 3}, EVERY_RULE, {"B": {"s": 3}}),
        (THREE_SHORT, [*PARITY_ROWS, PARITY_CLOSE], THREE_FOR_B),
    ],
)
def test_true_proofs_moved_to_solvable_instances(question, steps, extension):
    assert accepted(question, yes(extension))
    assert "no contradiction" in failure(question, *steps)


@pytest.mark.parametrize(
    ("step", "reason"),
    [
        ({"rule": "assume"}, "unknown rule 'assume'"),
        ({}, "rule: expected a string"),
        ([], "step: expected an object"),
        ({"rule": "close"}, "close: the key 'rows' is missing"),
        ({"rule": "split", "form": {}}, "split: the key 'at' is missing"),
        ({**close(), "lower": {}}, "close: unexpected key 'lower'"),
        ({**envy("A", "B"), "gap": 5}, "envy: unexpected key 'gap'"),
        (envy("A", "A"), "agents: an agent is listed twice"),
        (envy("A", "Z"), "agents: 'Z' is not an agent"),
        (supply("r"), "'r' is not a good of finite supply"),
        (supply("p"), "'p' is not a good of finite supply"),
        (supply("gone"), "'gone' is not a good of finite supply"),
        (supply(1), "good: expected a string"),
        (BUDGET, "there is no budget; an answer made with --budget is checked with it too"),
        (split(X, 0.5), "at: 0.5 is not an integer"),
        (split({"B": {"r": 0.5}}, 0), "form['B']['r']: 0.5 is not an integer"),
        (split({"Z": {}}, 0), "form: 'Z' is not an agent"),
        (split({"B": {"gone": 0}}, 0), "form['B']: 'gone' is not a good in the pool"),
        (derive(lower={"B": {"gone": 0}}), "lower['B']: 'gone' is not a good in the pool"),
        (derive(lower=MINUS_X), "lower['B']['r']: -1 is negative"),
        (derive(upper={"B": {"s": -1}}), "upper['B']['s']: -1 is negative"),
        (derive(upper=X), "x('B', 'r') has no upper bound"),
        (derive(upper={"A": {"r": 0}}), "x('A', 'r') has no upper bound"),
        (close([0, 1]), "x('B', 'r') has no upper bound"),
        ({"rule": "close", "rows": {}}, "rows: expected a list"),
    ],
)
def test_bad_steps(step, reason):
    question = twins({"p": 2, "r": 5, "s": 1, "gone": 1}, {"gone": 0, "s": 1, "r": "unlimited"})
    assert failure(question, envy("B", "A"), step) == f"step 1: {reason}"


@pytest.mark.parametrize("rule", [derive, close])
@pytest.mark.parametrize(
    ("pair", "reason"),
    [
        ([0, -1], "multiplier: -1 is negative"),
        ([0, 0.5], "multiplier: 0.5 is not an integer"),
        ([0, True], "multiplier: expected a number"),
        ([False, 1], "row number: expected a number"),
        ([0.5, 1], "row number: 0.5 is not an integer"),
        ([-1, 1], "row -1 is not live"),
        ([1, 1], "row 1 is not live"),
        ([2, 0], "row 2 is not live"),
        ([0], "rows: expected pairs [number, multiplier]"),
        ([0, 1, 1], "rows: expected pairs [number, multiplier]"),
        ("01", "rows: expected pairs [number, multiplier]"),
    ],
)
def test_bad_citations(rule, pair, reason):
    assert failure(PARITY, envy("B", "A"), rule(pair), envy("A", "B")) == f"step 1: {reason}"


def test_citations_may_repeat_weigh_nothing_and_be_spelt_otherwise():
    assert accepted(PARITY, proof(*PARITY_ROWS, close([2, 1], ["2", "1"], [3.0, "0.2e1"], [0, 0])))


def test_steps_that_end_early():
    ending = "the steps end before the proof is complete (open splits: {})"
    assert failure(PARITY) == ending.format(0)
    assert failure(PARITY, *PARITY_ROWS, derive([2, 1], [3, 1])) == ending.format(0)
    assert failure(PARITY, *PARITY_ROWS, split(X, 0)) == ending.format(1)
    assert rejection(PARITY, no("branch-proof", steps={})) == "certificate: steps: expected a list"


def test_a_missing_branch():
    assert "the steps end before" in failure(THREE_SHORT, split(X, -1), close([0, 1]))


@pytest.mark.parametrize("trailing", [PARITY_CLOSE, envy("A", "B"), None])
def test_trailing_steps(trailing):
    reason = failure(PARITY, *PARITY_ROWS, PARITY_CLOSE, trailing)
    assert reason == "step 5: the proof is already complete"


def test_a_sum_that_is_just_reached_is_no_contradiction():
    assert failure(THREE_SHORT, *TOO_FEW, budget=3) == no_contradiction(1, 6, 6)
    assert accepted(THREE_SHORT, proof(*TOO_FEW), budget=2)
    assert failure(PARITY, close()) == no_contradiction(0, 0, 0)


@pytest.mark.parametrize(
    ("at", "rounded"), [(-5, 3), (-4, 2), (-3, 2), (0, 0), (1, 0), (2, -1), (3, -1)]
)
def test_rounding_goes_up_and_no_further(at, rounded):
    question = twins({"p": 1, "r": 2}, {"r": 9})
    steps = [split({"B": {"r": -2}}, at), derive([0, 1]), close([1, 1])]
    assert failure(question, *steps) == no_contradiction(2, rounded, 9)


def test_rounding_is_exact_beyond_floats():
    question = twins({"p": 2**71 + 1, "r": 2}, {"r": "unlimited"})
    assert accepted(question, proof(*PARITY_ROWS, PARITY_CLOSE))


def test_the_gcd_takes_in_finite_goods():
    question = twins({"p": 1, "r": 2, "s": 1}, {"r": "unlimited", "s": 1})
    assert failure(question, *PARITY_ROWS, PARITY_CLOSE) == no_contradiction(4, 0, 0)


def test_a_row_without_coefficients_stays_as_it_is():
    assert failure(PARITY, split({}, 7), derive([0, 3]), close([1, 1])) == no_contradiction(
        2, -21, 0
    )


def test_a_split_on_nothing_proves_nothing():
    assert failure(PARITY, split({}, -1), close([0, 1]), close([1, 1])) == no_contradiction(2, 0, 0)


def test_the_two_cases_of_a_split_leave_no_integer_out():
    question = twins({"p": 6, "r": 2}, {"r": 9})
    steps = [envy("B", "A"), split(X, 2), close([0, 1]), close([2, 1])]
    assert failure(question, *steps) == no_contradiction(3, 3, 9)
    assert failure(question, *replaced(steps, [1, "at"], 3)) == no_contradiction(2, 6, 6)


@pytest.mark.parametrize("row", [0, 1, 2])
def test_rows_used_outside_their_branch(row):
    steps = [split(X, -1), derive([0, 1]), envy("A", "B"), close([1, 1]), close([row, 1])]
    assert failure(THREE_SHORT, *steps) == f"step 4: row {row} is not live"


def test_a_second_case_dies_with_the_branch_around_it():
    steps = [split(X, -1), split({"A": {"r": 1}}, 5), close([0, 1]), close([0, 1]), close([2, 1])]
    assert failure(THREE_SHORT, *steps) == "step 4: row 2 is not live"


def test_an_upper_bound_kept_after_its_branch():
    steps = [envy("B", "A"), split(X, 2), derive(upper=X), close([0, 1]), close([0, 1])]
    assert failure(THREE_SHORT, *steps) == "step 4: x('B', 'r') has no upper bound"


def test_a_lower_bound_kept_after_its_branch():
    question = twins({"p": 6, "r": 2}, {"r": 4})
    steps = [envy("B", "A"), split({"A": {"r": -1}}, -2), close([0, 1]), close([0, 1])]
    assert failure(question, *steps) == no_contradiction(3, 6, 8)


def test_an_outer_bound_comes_back():
    steps = [envy("B", "A"), split(X, 7), split(X, 2), split(X, 1), *[close([0, 1])] * 3]
    assert failure(THREE_SHORT, *steps) == no_contradiction(6, 6, 14)


@pytest.mark.parametrize(
    "form", [{"B": {"r": 2}}, {"B": {"r": 1}, "A": {"r": 1}}, {"B": {"r": -1}}, {"A": {"r": 1}}]
)
def test_a_bound_never_established(form):
    reason = failure(THREE_SHORT, envy("B", "A"), split(form, 0), close([0, 1]))
    assert reason == "step 2: x('B', 'r') has no upper bound"


def test_only_a_unit_coefficient_gives_a_lower_bound():
    steps = [envy("B", "A"), split({"A": {"r": -2}}, -2), close([0, 1])]
    assert failure(THREE_SHORT, *steps, budget=9) == no_contradiction(2, 6, 18)


def test_zeros_and_cancelled_terms_do_not_hide_a_bound():
    written_zero = [split({"B": {"r": 1}, "A": {"r": 0}}, 4)]
    cancelled = [split({"B": {"r": 1}, "A": {"r": 1}}, 4), derive([1, 1], lower={"A": {"r": 1}})]
    for steps in (written_zero, cancelled):
        reason = failure(THREE_SHORT, envy("B", "A"), *steps, close([0, 1]))
        assert reason == no_contradiction(len(steps) + 1, 6, 8)


def test_a_looser_bound_replaces_nothing():
    lower = [split({"A": {"r": -1}}, -k) for k in (2, 1)]
    steps = [envy("B", "A"), split(X, 7), split(X, 8), *lower, close([0, 1])]
    assert failure(THREE_SHORT, *steps) == no_contradiction(5, 6, 2 * 7 - 2 * 2)


def test_crossed_bounds_close_a_case():
    steps = [split(X, 1), split(MINUS_X, -2), derive(lower=X, upper=X), close([2, 1])]
    assert failure(THREE_SHORT, *steps).endswith("(open splits: 1)")


@pytest.mark.parametrize(
    ("copies", "budget", "upper"), [(4, 5, 4), (5, 4, 4), (4, None, 4), ("unlimited", 4, 4)]
)
def test_the_first_upper_bound(copies, budget, upper):
    question = twins({"p": 6, "r": 2}, {"r": copies})
    assert failure(question, *TOO_FEW, budget=budget) == no_contradiction(1, 6, 2 * upper)


def test_supply_and_budget_rows_take_in_every_agent():
    valuations = {"A": {"p": 1}, "B": {"p": 1, "r": 1}, "C": {"p": 1, "r": 1}}
    question = instance(valuations, {"A": ["p"]}, {"r": 1})
    for row, options in [(supply("r"), {}), (BUDGET, {"budget": 1})]:
        steps = [envy("B", "A"), envy("C", "A"), row, close([0, 1], [1, 1], [2, 1])]
        assert accepted(question, proof(*steps), **options)


def test_a_zero_in_a_form_is_no_coefficient():
    steps = [split({"A": {"r": -1, "s": 0}}, -4), derive(lower={"A": {"r": 1}}), close([1, 2])]
    reason = rejection(twins({"p": 1, "r": 1, "s": 1}, {"r": 5, "s": 5}), proof(*steps))
    assert reason.endswith("must reach 8, and the bounds allow 10")


def test_any_number_of_goods():
    for count in range(20):
        goods = dict.fromkeys(map(str, range(count)), 1)
        question = twins({"p": 20, **goods}, goods)
        assert accepted(question, proof(envy("B", "A"), close([0, 1])))
