"""Answers go straight to Z3 here, without the checker to stop the false ones first."""

import _thread
import random
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from envyref import Answer, build_instance, verify
from envyref.confirm import _z3, _z3_extension
from envyref.confirm._z3 import confirm_with_z3
from envyref.generate._families import generate
from envyref.statement import _inferences
from tests.confirm import cases
from tests.confirm.cases import alike, close, envy, no, split, yes

HUGE = 10**4500


def z3_says(instance, answer, blind=False):
    return confirm_with_z3(instance, answer, 60, blind)


def proof(*steps):
    return no("branch-proof", steps=list(steps))


@pytest.mark.parametrize("blind", [False, True])
@pytest.mark.parametrize(
    ("instance", "answer"),
    [
        (cases.parity(4), yes({"B": {"r": 2}})),
        (cases.parity(0), yes({})),
        (alike({"p": 1}, {}, {}, agents="A"), yes({})),
        (alike({"p": 1, "r": 1}, {}, {"r": 0}), yes({"A": {"r": 0}})),
        (cases.parity(), cases.gcd_range()),
        (alike({"p": 1}, {"A": ["p"]}, {}), no("indifferent-agent", agents=["B", "A"], gap=1)),
        cases.ring(3),
        (cases.short_of_copies(), proof(*cases.rounding_steps())),
    ],
)
def test_true_answers_are_confirmed(instance, answer, blind):
    assert verify(instance, answer, z3=False).accepted
    assert z3_says(instance, answer, blind) == "confirmed"


@pytest.mark.parametrize(
    ("instance", "extension"),
    [
        (cases.parity(4), {"B": {"r": 1}}),
        (cases.parity(4), {"B": {"r": 3}}),
        (cases.parity(4), {"A": {"r": -2}}),
        (cases.parity(4), {"B": {"r": 2}, "C": {"r": 1}}),
        (cases.parity(4), {"B": {"p": 1}}),
        (cases.parity(4).with_budget(1), {"B": {"r": 2}}),
        (cases.short_of_copies(), {"B": {"s": 2}}),
        (alike({"r": 1}, {}, {"r": 3}), {"A": {"r": 2}, "B": {"r": 2}}),
        (alike({"r": 1}, {}, {"r": 9}, budget=3), {"A": {"r": 2}, "B": {"r": 2}}),
    ],
)
def test_false_extensions_are_refuted(instance, extension):
    assert z3_says(instance, yes(extension)) == "refuted"


def test_one_unit_matters_in_huge_numbers():
    instance = cases.parity(HUGE, 1)
    shift = 7**30_000
    assert z3_says(instance, yes({"A": {"r": shift}, "B": {"r": shift + HUGE}})) == "confirmed"
    assert z3_says(instance, yes({"A": {"r": shift}, "B": {"r": shift + HUGE + 1}})) == "refuted"
    assert z3_says(cases.parity(3 * HUGE + 1, HUGE), cases.gcd_range()) == "confirmed"
    assert z3_says(cases.parity(3 * HUGE, HUGE), cases.gcd_range()) == "refuted"


@pytest.mark.parametrize("packed", [False, True])
@pytest.mark.parametrize("top", [1, 255, 2**64, 2**200], ids=int.bit_length)
def test_each_single_envy_is_seen(monkeypatch, packed, top):
    """Every row is exactly tight, until one value is raised by one."""
    monkeypatch.setattr(_z3_extension, "_FEW_PRODUCTS", 0 if packed else 10**9)
    dice = random.Random(top)
    agents = [f"a{i}" for i in range(35)]
    extension = {a: {"r": dice.randint(0, 30), "s": dice.randint(0, 1)} for a in agents}
    valuations = {}
    for a in agents:
        r, s = dice.randint(0, top), dice.choice([0, top])
        held = {b: 31 * top - r * x["r"] - s * x["s"] for b, x in extension.items()}
        valuations[a] = {"r": r, "s": s, **held}

    def outcome():
        pool = {"r": "unlimited", "s": "unlimited"}
        return z3_says(build_instance(valuations, {a: [a] for a in agents}, pool), yes(extension))

    assert outcome() == "confirmed"
    for a, b in [("a0", "a34"), ("a34", "a0"), *(dice.sample(agents, 2) for _ in range(3))]:
        valuations[a][b] += 1
        assert outcome() == "refuted"
        valuations[a][b] -= 1


@pytest.mark.parametrize(
    ("instance", "answer"),
    [
        (cases.parity(4), cases.gcd_range()),
        (cases.parity(4), no("indifferent-agent", agents=["B", "A"], gap=4)),
        (alike({"p": 1}, {}, {}), no("indifferent-agent", agents=["B", "A"], gap=1)),
        (cases.short_of_copies(2), cases.gcd_range(2, 5)),
        (cases.parity(), no("gcd-range", agents=["B", "C"], gcd=2, low=5, high=5)),
        (cases.parity(4), no("negative-cycle", agents=["B", "B"], weights=[-1, -1])),
        cases.ring(3, slack=1),
        (cases.short_of_copies(2), proof(*cases.rounding_steps())),
    ],
)
def test_false_certificates_are_refuted(instance, answer):
    assert z3_says(instance, answer) == "refuted"


def test_a_cycle_across_classes_is_refuted():
    valuations = {"A": {"q": 1, "r": 2, "s": 1}, "B": {"p": 1, "r": 1, "s": 2}}
    instance = build_instance(valuations, {"A": ["p"], "B": ["q"]}, {"r": 9, "s": 9})
    assert z3_says(instance, no("negative-cycle", agents=["A", "B"], weights=[-1, -1])) == "refuted"


@pytest.mark.parametrize(("size", "unit"), [(1000, 1), (20, 10**1000)], ids=["long", "huge"])
def test_a_cycle_that_only_rounding_forbids(size, unit):
    assert z3_says(*cases.ring(size, unit)) == "confirmed"
    assert z3_says(*cases.ring(size, unit, slack=1)) == "refuted"


B_R = {"B": {"r": 1}}


@pytest.mark.parametrize(
    "steps",
    [
        pytest.param([], id="no steps"),
        pytest.param([close()], id="empty sum"),
        pytest.param([envy("B", "A"), close((0, 1))], id="no upper bound"),
        pytest.param([envy("B", "A"), split(B_R, 0), close((0, 1))], id="missing branch"),
        pytest.param(
            [envy("B", "A"), split(B_R, 0), close((0, 1)), close((0, 1), (1, 2))],
            id="row outside its branch",
        ),
        pytest.param(
            [envy("B", "A"), split(B_R, 0), close((0, 1)), close((0, 1))],
            id="bound outside its branch",
        ),
        pytest.param(
            [envy("B", "A"), split(B_R, 1), close((0, 1)), split(B_R, 2), close((0, 1))],
            id="leaf with a solution",
        ),
        pytest.param([split({}, -1), close((0, 1)), close((1, 1))], id="empty form"),
        pytest.param([envy("A", "C"), close((0, 1))], id="unknown agent"),
        pytest.param([envy("B", "A"), close((1, 1))], id="forward index"),
        pytest.param([envy("B", "A"), close((-1, 1))], id="negative index"),
        pytest.param([{"rule": "budget"}, close((0, 1))], id="no budget"),
        pytest.param([{"rule": "supply", "good": "r"}, close((0, 1))], id="no supply"),
        pytest.param([{"rule": "derive", "rows": [], "upper": B_R}, close()], id="derive upper"),
    ],
)
def test_forged_proofs_of_a_solvable_instance_are_refuted(steps):
    assert z3_says(cases.parity(4), proof(*steps)) == "refuted"


def test_a_negative_multiplier_is_refuted():
    # B's row is 0 ≥ −1, and its negative would be absurd.
    instance = build_instance({"A": {}, "B": {"p": 1}}, {"B": ["p"]}, {})
    assert z3_says(instance, proof(envy("B", "A"), close((0, -1)))) == "refuted"


def test_z3_checks_a_derived_row_that_is_rounded_too_far(monkeypatch):
    derive = _inferences._Branch.derive

    def overreach(branch, step, name):
        derived = derive(branch, step, name)
        return replace(derived, row=replace(derived.row, least=derived.row.least + 1))

    monkeypatch.setattr(_inferences._Branch, "derive", overreach)
    assert z3_says(cases.parity(4), cases.gcd_range()) == "refuted"


@pytest.mark.parametrize("seed", range(40))
def test_enumerated_proofs_hold_only_where_they_are_true(seed):
    document = cases.random_finite(seed)
    instance, answer = build_instance(**document), cases.best_answer(document)
    assert verify(instance, answer, z3=False).accepted
    assert z3_says(instance, answer, blind=True) == "confirmed"
    if answer.minimality is not None:
        assert z3_says(instance, proof(*answer.minimality["steps"])) == "refuted"
    else:
        content = {**document, "allocation": {}}
        assert z3_says(build_instance(**content), answer) == "refuted"


def test_bounds_on_the_size():
    instance, least, larger = cases.parity(4), {"B": {"r": 2}}, {"A": {"r": 1}, "B": {"r": 3}}
    two, three, four = ({"size": s, "steps": [envy("B", "A"), close((0, 1))]} for s in (2, 3, 4))
    assert z3_says(instance, yes(least, minimality=two), blind=True) == "confirmed"
    assert z3_says(instance, yes(larger, lower_bound=two), blind=True) == "confirmed"
    assert z3_says(instance, yes(larger, lower_bound=three)) == "refuted"
    assert z3_says(instance, yes(larger, minimality=two)) == "refuted"
    assert z3_says(instance, yes(larger, minimality=four)) == "refuted"
    assert z3_says(instance, yes({"B": {"r": 1}, "A": {"r": 1}}, minimality=two)) == "refuted"


def test_a_proof_far_deeper_than_the_stack():
    depth = 3000
    instance = alike({"p": depth + 1, "r": 1}, {"A": ["p"]}, {"r": depth})
    steps = [envy("B", "A"), *(split(B_R, depth - k) for k in range(depth))]
    assert z3_says(instance, proof(*steps, *[close((0, 1))] * (depth + 1))) == "confirmed"
    assert z3_says(instance, proof(*steps, *[close((0, 1))] * depth)) == "refuted"


def test_blind_solving_does_not_lean_on_the_evidence(monkeypatch):
    monkeypatch.setattr(_z3, "refutation_holds", lambda *_: True)
    monkeypatch.setattr(_z3, "extension_holds", lambda *_: True)
    not_least = yes({"A": {"r": 1}, "B": {"r": 3}}, minimality={"size": 4, "steps": []})
    for instance, answer in [
        (cases.parity(4), cases.gcd_range()),
        (cases.parity(5), yes({})),
        (cases.parity(4), not_least),
    ]:
        assert z3_says(instance, answer) == "confirmed"
        assert z3_says(instance, answer, blind=True) == "refuted"


@pytest.fixture
def beyond_z3(monkeypatch):
    """An instance that Z3 does not solve from scratch, with evidence that is waved through."""
    monkeypatch.setattr(_z3, "extension_holds", lambda *_: True)
    document = generate("uniform", 1, agents=40, goods=10, supply=(40, 50))
    return build_instance(document["valuations"], document["allocation"], document["pool"])


def test_running_out_of_time_is_no_agreement(beyond_z3):
    assert confirm_with_z3(cases.parity(), cases.gcd_range(), 0, False) == "timeout"
    assert confirm_with_z3(beyond_z3, yes({}), 0.3, True) == "timeout"
    assert z3_says(cases.parity(), Answer(status="unknown")) == "timeout"


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_is_no_agreement(beyond_z3, monkeypatch, number):
    solvable = _z3.solvable
    stopped = threading.Event()

    def interrupted(*arguments):
        _thread.interrupt_main(number)
        try:
            return solvable(*arguments)
        finally:
            stopped.set()

    monkeypatch.setattr(_z3, "solvable", interrupted)
    # A test run in the background starts with Ctrl-C ignored.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        assert confirm_with_z3(beyond_z3, yes({}), float("inf"), True) == "timeout"
    finally:
        signal.signal(signal.SIGINT, before)
    assert stopped.wait(30)


def test_threads_do_not_disturb_each_other(beyond_z3):
    jobs = [(beyond_z3, yes({}), 0.2, True)]
    jobs += [(*cases.ring(5, slack=k % 2), 60, True) for k in range(12)]
    with ThreadPoolExecutor(4) as pool:
        outcomes = list(pool.map(lambda job: confirm_with_z3(*job), jobs))
    assert outcomes == ["timeout", *["confirmed", "refuted"] * 6]
