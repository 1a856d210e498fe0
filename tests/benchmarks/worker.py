"""One job in a process of its own. It prints what it knows as JSON; the last line counts."""

import importlib
import json
import pkgutil
import signal
import sys
import time
from pathlib import Path

import envyref
from envyref._wire import dump_json, to_wire
from envyref.statement._statement import Statement
from tests.benchmarks.peers import PEERS

# After its time limit a solver has this long to stop of its own accord.
GRACE_SECONDS = 3

_TASTES = {"book": 7, "pen": 2, "mug": 5}
_WARM_UP = {
    "valuations": {"a": _TASTES, "b": _TASTES, "c": {"book": 9, "pen": 4, "mug": 3}},
    "allocation": {"a": ["book"]},
}


def write_instance(path, family, seed, parameters):
    from envyref.generate._families import generate

    Path(path).write_bytes(dump_json(to_wire(generate(family, seed, **parameters))))
    yield {"written": path}


def run_envyref(path, goal, seconds):
    for package in ("envyref.paper", "envyref.search", "envyref.confirm"):
        for module in pkgutil.iter_modules(importlib.import_module(package).__path__):
            importlib.import_module(f"{package}.{module.name}")
    from envyref.confirm._z3 import confirm_with_z3

    options = {"quick": goal == "decide", "minimize": goal == "least"}
    instance = envyref.load_instance(path)
    envyref.solve(_warm_up(instance), **options)
    # A cut-short search still has its proof so far checked, which takes a while.
    patience = 2 * seconds if goal == "least" else seconds
    result, run = _timed(
        lambda: envyref.solve(instance, time_limit=seconds, z3=False, **options), patience
    )
    answer = result.answer
    proof = answer.certificate or answer.minimality or answer.lower_bound or {}
    run |= {
        "status": answer.status,
        "size": answer.size,
        "least": answer.minimality is not None,
        "bound": proof.get("size"),
        "steps": len(proof.get("steps", ())),
    }
    if answer.status != "unknown":
        yield run | {"z3": "timeout"}
        outcome, clock = _timed(lambda: confirm_with_z3(instance, answer, seconds, False), seconds)
        run |= {"z3": outcome, "z3_seconds": clock["seconds"]}
    yield run


def run_peer(solver, path, goal, seconds):
    instance = envyref.load_instance(path)
    PEERS[solver](_warm_up(instance), goal != "decide", seconds)()
    verdict, run = _timed(PEERS[solver](instance, goal != "decide", seconds), seconds)
    run |= {"status": verdict.status, "least": verdict.least}
    if verdict.counts is not None:
        valid = is_valid(instance, verdict.counts)
        run |= {"size": sum(verdict.counts)} if valid else {"status": "wrong"}
    yield run


def is_valid(instance, counts):
    """The checker's verdict on a peer's extension."""
    program = Statement(instance, instance.budget)
    numbers = iter(counts)
    extension = {agent: {good: next(numbers) for good in program.goods} for agent in program.agents}
    answer = {"status": "feasible", "extension": extension}
    return envyref.verify(instance, answer, z3=False).accepted


def _warm_up(instance):
    supply = "unlimited" if instance.regime == "unlimited" else 2
    return envyref.build_instance(**_WARM_UP, pool={"pen": supply, "mug": supply})


def _timed(call, seconds):
    """The alarm has no handler, so it ends the process even inside a solver's own code."""
    signal.setitimer(signal.ITIMER_REAL, seconds + GRACE_SECONDS)
    cpu, wall = time.process_time(), time.perf_counter()
    result = call()
    clock = {"seconds": time.process_time() - cpu, "wall": time.perf_counter() - wall}
    signal.setitimer(signal.ITIMER_REAL, 0)
    return result, clock


if __name__ == "__main__":
    job = {"write": write_instance, "envyref": run_envyref, "peer": run_peer}[sys.argv[1]]
    for line in job(**json.loads(sys.argv[2])):
        print(json.dumps(line), flush=True)
