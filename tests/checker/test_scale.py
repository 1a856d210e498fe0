"""Inputs on which a recursive, copying or unguarded checker would crash or never finish."""

import pytest

from tests.checker.support import (
    BUDGET,
    PARITY,
    PARITY_CLOSE,
    PARITY_RANGE,
    PARITY_ROWS,
    THREE_SHORT,
    accepted,
    derive,
    encoded,
    envy,
    instance,
    no,
    proof,
    rejection,
    split,
    twins,
    verdict,
    yes,
)


def test_a_very_deep_proof():
    depth = 50_000
    splits = [split({"A": {"r": 1}}, depth - k) for k in range(depth)]
    assert accepted(PARITY, proof(*PARITY_ROWS, *splits, *[PARITY_CLOSE] * (depth + 1)))


def test_a_very_wide_proof_that_lacks_its_last_case():
    cases = [step for k in range(25_000) for step in (split({"A": {"r": 1}}, k), PARITY_CLOSE)]
    assert "the steps end before" in rejection(PARITY, proof(*PARITY_ROWS, *cases))


def test_refuting_the_largest_instance_touches_few_of_its_variables():
    pool = dict.fromkeys(["r", *map(str, range(999))], "unlimited")
    valuations = {**PARITY["valuations"], "C": dict.fromkeys(pool, 1)}
    valuations |= {str(a): {} for a in range(19_997)}
    question = instance(valuations, PARITY["allocation"], pool)
    splits = [split({str(a): {"7": 1}}, 0) for a in range(19_997)]
    assert accepted(question, PARITY_RANGE)
    assert accepted(question, proof(*PARITY_ROWS, *splits, *[PARITY_CLOSE] * (len(splits) + 1)))


def test_a_long_cycle():
    agents = [str(a) for a in range(20_000)]
    following = agents[1:] + agents[:1]
    valuations = {a: {b: 1, "r": 1} for a, b in zip(agents, following, strict=True)}
    question = instance(valuations, {a: [a] for a in agents}, {"r": "unlimited"})
    assert accepted(question, no("negative-cycle", agents=agents, weights=[-1] * len(agents)))


def test_a_count_of_the_greatest_length():
    count = "7" * 200_000
    claim = verdict(instance({"A": {"r": 1}}, {}, {"r": "unlimited"}), yes({"A": {"r": count}}))[1]
    assert f"adds {count} goods" in claim


@pytest.mark.parametrize("bracket", ["[", '{"a":'])
def test_a_million_brackets(bracket):
    too_deep = "arrays and objects are nested more than 16 deep"
    assert verdict(bracket * 10**6, PARITY_RANGE) == (2, f"instance: {too_deep}")
    assert verdict(PARITY, bracket * 10**6) == (2, f"answer: {too_deep}")


@pytest.mark.parametrize(
    "number",
    [b"1e999999999", b"1e-999999999", b"9" * 10**7, b'"%s"' % (b"9" * 10**7), b"1e" + b"9" * 10**7],
    ids=["large", "small", "long", "long string", "long exponent"],
)
def test_monstrous_numbers(number):
    question = encoded(instance({"A": {"r": "N"}}, {}, {})).replace(b'"N"', number)
    answer = encoded(yes({"B": {"r": "N"}})).replace(b'"N"', number)
    assert verdict(question, yes({}))[0] == 2
    assert verdict(THREE_SHORT, answer)[0] == 1


def test_a_file_beyond_the_size_limit():
    outcome = verdict(PARITY, bytes(512 * 2**20 + 1))
    assert outcome == (2, "answer: the file is larger than 512 MiB")


def test_numbers_that_grow_step_by_step_are_refused():
    chain = [derive([step + 1, "1e5000"], [0, 1]) for step in range(300)]
    assert "beyond a limit" in rejection(
        twins({"r": 1}, {"r": 5}, allocation={}, budget=9), proof(BUDGET, envy("A", "B"), *chain)
    )


def test_many_copies_of_a_wide_row_are_refused():
    goods = dict.fromkeys("abcdefghij", 1)
    question = instance({str(a): goods for a in range(1000)}, {}, goods, budget=1)
    reason = "certificate: step 439: beyond a limit: the live rows weigh more than 4,400,000"
    assert rejection(question, proof(*[BUDGET] * 10_000)) == reason


@pytest.mark.parametrize("distinct", ["valuations", "bundles"])
def test_the_largest_crowd(distinct):
    crowd = range(20_000)
    pool = dict.fromkeys("rst", "unlimited")
    if distinct == "valuations":
        valuations = {str(a): {"r": a, "s": 20_000 - a, "t": 1} for a in crowd}
        plan = {str(a): {"r" if a > 10_000 else "s": 1} for a in crowd}
    else:
        valuations = {str(a): dict.fromkeys(pool, 1) for a in crowd}
        plan = {str(a): {"r": a, "s": 20_000 - a} for a in crowd}
    question = instance(valuations, {}, pool)
    assert accepted(question, yes(plan))
    plan["19999"]["t"] = 1
    assert "still envies '19999' by 1" in rejection(question, yes(plan))
