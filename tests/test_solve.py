"""`solve` and `verify` as a library user meets them."""

import json
import re
import signal
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pytest

import envyref
from envyref.basics._effort import Effort
from envyref.generate._families import generate
from envyref.search import _run as _search
from tests.shared import SHARED, needs_shared


def alike(values, held, pool, **more):
    """Agents with the same values; `held` gives the worth of each one's own item."""
    values = values | {f"p{i}": worth for i, worth in enumerate(held)}
    return {
        "valuations": {f"a{i}": values for i in range(len(held))},
        "allocation": {f"a{i}": [f"p{i}"] for i in range(len(held))},
        "pool": pool,
        **more,
    }


def listed_cases():
    if not SHARED.is_dir():
        return []
    table = (SHARED / "cases" / "README.md").read_text(encoding="utf-8")
    return re.findall(r"^\| `([\w-]+)` \| (yes|no)(?:, (?:least (\d+)|`(.+?)`))?", table, re.M)


@needs_shared
@pytest.mark.parametrize(("name", "verdict", "least", "kind"), listed_cases())
def test_listed_case(name, verdict, least, kind):
    small = not name.startswith(("ariel", "umass"))
    instance = envyref.load_instance(SHARED / "cases" / f"{name}.json")
    result = envyref.solve(instance, minimize=small or name == "ariel-26")
    assert result.status == {"yes": "feasible", "no": "infeasible"}[verdict]
    assert result.checks.z3 == "confirmed"
    if kind:
        assert result.certificate["kind"] == kind
    if least and (small or name == "ariel-26"):
        assert result.answer.minimality["size"] == int(least)
    elif verdict == "yes":
        assert result.answer.size <= {"umass-60": 135, "umass-730": 5000}.get(name, 0) or (
            result.answer.size <= 1.25 * int(least)
        )


@needs_shared
def test_a_trillion_seats_are_not_walked():
    document = json.loads((SHARED / "cases" / "ariel-26.json").read_text())
    document["pool"] = dict.fromkeys(document["pool"], 10**12)
    assert envyref.solve(document, z3=False).answer.size <= 57


@pytest.mark.parametrize("method", ["default", "paper"])
def test_one_agent_and_no_envy_get_nothing(method):
    for held in ([5], [3, 3]):
        result = envyref.solve(
            alike({"r": 2}, held, {"r": "unlimited"}), method=method, minimize=True
        )
        assert (result.extension, result.answer.minimality["size"]) == ({}, 0)


@pytest.mark.parametrize("method", ["default", "paper"])
def test_counts_beyond_pythons_digit_limit(method):
    huge = 10**2400
    document = {
        "valuations": {
            "a": {"p": huge, "r": huge + 1, "s": huge},
            "b": {"p": huge, "r": huge + 1, "s": huge},
            "c": {"p": huge, "r": huge + 2, "s": huge + 1},
        },
        "allocation": {"a": ["p"]},
        "pool": {"r": "unlimited", "s": "unlimited"},
    }
    document["valuations"]["c"]["p"] = huge**2
    result = envyref.solve(document, method=method, quick=True)
    assert result.answer.size > 10**4300
    assert envyref.verify(document, result.answer.to_json()).z3 == "confirmed"


def test_the_budget_option_tightens_and_never_lifts():
    document = alike({"r": 1}, [3, 0], {"r": "unlimited"}, budget=2)
    assert envyref.solve(document, budget=10).status == "infeasible"
    document["budget"] = 3
    assert envyref.solve(document).status == "feasible"
    refutation = envyref.solve(document, budget=2)
    assert envyref.verify(document, refutation, budget=2).accepted
    assert not envyref.verify(document, refutation).accepted


def test_python_numbers_are_read_exactly():
    valuations = {
        "a": {"p": 0.3, "r": Decimal("0.1")},
        "b": {"p": np.float32(0.9), "r": np.float64(0.3)},
    }
    instance = envyref.build_instance(valuations, {"a": ("p",)}, {"r": np.int64(3)})
    assert envyref.solve(instance).extension == {"b": {"r": 3}}


@pytest.mark.parametrize(
    "options",
    [
        {"method": "fast"},
        {"quick": True, "minimize": True},
        {"time_limit": -1},
        {"time_limit": float("nan")},
        {"budget": -1},
        {"budget": 1.5},
        {"budget": True},
        {"method": "branching"},
        {"method": "paper", "budget": 4},
    ],
)
def test_bad_options(options):
    with pytest.raises(envyref.InputError):
        envyref.solve(alike({"r": 1}, [3, 0], {"r": "unlimited"}), **options)


def test_a_time_limit_is_unknown_and_never_a_no():
    result = envyref.solve(generate("bin-packing", 1, solvable=False), time_limit=0)
    assert (result.status, result.answer.reason) == ("unknown", "time limit")
    assert not result.checks.accepted


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_keeps_the_best_extension_and_the_proved_bound(monkeypatch, number):
    usual = Effort.check

    def press_ctrl_c(effort, work=0):
        if effort.nodes == 50:
            effort.nodes += 1
            signal.raise_signal(number)
        usual(effort)

    monkeypatch.setattr(Effort, "check", press_ctrl_c)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        result = envyref.solve(generate("uniform", 1, agents=14, goods=5), minimize=True)
        assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        signal.signal(signal.SIGINT, before)
    assert result.answer.minimality is None
    assert 0 < result.answer.lower_bound["size"] < result.answer.size
    assert result.checks.z3 == "confirmed"


def test_a_stopped_search_still_proves_the_plain_bound():
    document = {
        "valuations": {"a": {"p": 7, "r": 2, "s": 3}, "b": {"r": 1}, "c": {"p": 5, "r": 5, "s": 1}},
        "allocation": {"b": ["p"]},
        "pool": {"r": "unlimited", "s": "unlimited"},
    }
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Effort, "reason_to_stop", lambda effort: effort.bound and "time limit")
        answer = envyref.solve(document, minimize=True).answer
    assert answer.lower_bound["size"] == 3 + 1


def test_a_wrong_answer_of_our_own_is_never_returned(monkeypatch):
    monkeypatch.setattr(_search, "decide_by_default", lambda f, _: f.keep(f.problem.nothing))
    with pytest.raises(envyref.InternalError, match="envies"):
        envyref.solve(alike({"r": 1}, [3, 0], {"r": "unlimited"}), quick=True)


def test_evidence_that_no_checker_would_read_is_not_claimed(monkeypatch):
    document = alike({"r": 1}, [3, 0], {"r": 5})
    monkeypatch.setattr("envyref.formats._answer_json.MOST_BYTES", 120)
    assert envyref.solve(document, budget=2).status == "unknown"
    answer = envyref.solve(document, minimize=True).answer
    assert (answer.size, answer.minimality) == (3, None)


def test_a_proof_that_would_exhaust_a_checker_is_left_out(monkeypatch):
    document = alike({"r": 1}, [3, 0], {"r": 5})
    monkeypatch.setattr("envycheck._meter.MAX_LENGTH", 0)
    answer = envyref.solve(document, minimize=True).answer
    assert (answer.size, answer.minimality) == (3, None)
    assert envyref.solve(document, budget=2).status == "unknown"


def test_the_same_input_gives_the_same_bytes_in_every_process():
    script = (
        "import sys, envyref; from envyref.generate._families import generate\n"
        "for more in ({}, {'supply': (1, 5)}, {'budget': 12}):\n"
        "    document = generate('uniform', 3, agents=6, goods=5, **more)\n"
        "    result = envyref.solve(document, minimize=not more, z3=False)\n"
        "    sys.stdout.buffer.write(result.answer.to_json())"
    )
    outputs = {
        subprocess.check_output([sys.executable, "-c", script], env={"PYTHONHASHSEED": seed})
        for seed in "12"
    }
    assert len(outputs) == 1
    assert b"minimality" in outputs.pop()
