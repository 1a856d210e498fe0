"""One job in a process of its own. It prints what it knows as JSON; the last line counts."""

import gc
import importlib
import json
import os
import pkgutil
import signal
import sys
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

import envyref
from envyref.basics._wire import dump_json, to_wire
from tests.benchmarks.peers import PEERS
from tests.benchmarks.program import Program, added_value, cost_of, read_document

# After its time limit a solver has this long to stop of its own accord.
GRACE_SECONDS = 3

_TASTES = {"book": 7, "pen": 2, "mug": 5}
_WARM_UP = {
    "valuations": {"a": _TASTES, "b": _TASTES, "c": {"book": 9, "pen": 4, "mug": 3}},
    "allocation": {"a": ["book"]},
}


def write_instance(path, family, seed, parameters):
    from tests.benchmarks.documents import files

    for suffix, document in files(family, seed, **parameters).items():
        Path(path).with_suffix(suffix).write_bytes(dump_json(to_wire(document)))
    yield {"written": path}


def _import_the_solver():
    for module in pkgutil.walk_packages(envyref.__path__, "envyref."):
        if module.name.split(".")[1] in ("paper", "search", "confirm"):
            importlib.import_module(module.name)


def run_envyref(path, goal, seconds):
    _import_the_solver()
    options = {"quick": goal == "decide", "minimize": goal == "least"}
    if goal == "best":
        options["best"] = True
    document, instance = read_document(path), envyref.load_instance(path)
    envyref.solve(_warm_up(document, goal), **options)
    # A cut-short search still has its proof so far checked, which takes a while.
    clock = _Clock(seconds, patience=seconds if goal in ("least", "best") else 0)
    try:
        answer = clock.interrupting(lambda: envyref.solve(instance, z3=False, **options)).answer
    except KeyboardInterrupt:
        return
    optimum = answer.minimality or answer.maximality
    proof = answer.certificate or optimum or answer.lower_bound or answer.upper_bound or {}
    bound = proof.get("size", proof.get("cost"))
    if "total_value" in proof:
        held = {agent: Counter(bundle) for agent, bundle in document["allocation"].items()}
        bound = added_value(document, held) - float(proof["total_value"])
    run = clock.stop() | {
        "status": answer.status,
        **_measured(document, answer.extension, goal),
        "least": optimum is not None,
        "bound": bound if bound is None or type(bound) is int else float(bound),
        "steps": len(proof.get("steps", ())),
    }
    if answer.status != "unknown":
        from envyref.confirm._z3 import confirm_with_z3

        yield run | {"z3": "timeout"}
        clock = _Clock(seconds)
        outcome = confirm_with_z3(instance, answer, 100 * seconds, False)
        run |= {"z3": outcome, "z3_seconds": clock.stop()["seconds"]}
    yield run


def _measured(document, extension, goal):
    """`size` is what is minimised, which for the best plan is minus the value that it adds."""
    if extension is None:
        return {"size": None}
    size = -added_value(document, extension) if goal == "best" else cost_of(document, extension)
    return {"size": size, "value": added_value(document, extension, document.get("money", ()))}


def run_pareto(path, goal, seconds):
    """As the peers' question has it, `feasible` means that a better allocation exists."""
    instance = envyref.load_instance(path)
    for held in (["book", "pen", "mug"], ["pen"]):
        pareto_optimal(_WARM_UP | {"allocation": {"a": held, "c": ["book"]}, "pool": {}})
    _import_the_solver()
    clock = _Clock(seconds)
    try:
        holds = clock.interrupting(lambda: pareto_optimal(instance))
    except KeyboardInterrupt:
        return
    yield clock.stop() | {"status": {True: "infeasible", False: "feasible", None: "unknown"}[holds]}


def pareto_optimal(instance):
    return envyref.properties(instance, names="PO", z3=False)["PO"].holds


def run_peer(solver, path, goal, seconds):
    if goal == "pareto":
        path, goal = Path(path).with_suffix(".question"), "decide"
    document, minimize = read_document(path), goal != "decide"
    program, solutions = Program(document, best=goal == "best"), []
    # The solver works in a thread, so that this one can take its best so far at the limit.
    thread = ThreadPoolExecutor(1)
    thread.submit(PEERS[solver](Program(_warm_up(document, goal)), minimize, [].append)).result()
    solve = PEERS[solver](program, minimize, solutions.append)
    clock = _Clock(seconds)
    solving = thread.submit(solve)
    while not solving.done() and clock.left() > 0:
        wait([solving], max(clock.left(), 0.01))
    ending, run = solving.result() if solving.done() else "unknown", clock.stop()
    # A peer that is still solving may keep the interpreter's lock for ever.
    _Clock(seconds)
    if solutions:
        extension = program.extension(solutions[-1])
        run |= {"status": "feasible", **_measured(document, extension, goal)}
        run |= {"least": minimize and ending == "finished"}
        yield run if is_valid(path, extension) else {"status": "wrong"}
    else:
        yield run | {"status": "infeasible" if ending == "finished" else ending}


def is_valid(path, extension):
    """The checker's verdict on a peer's extension."""
    answer = {"status": "feasible", "extension": extension}
    return envyref.verify(envyref.load_instance(path), answer, z3=False, _skip_proved=True).accepted


def _warm_up(document, goal):
    is_unlimited = set(document["pool"].values()) == {"unlimited"}
    supply = "unlimited" if is_unlimited and goal != "best" else 2
    return _WARM_UP | {"pool": {"pen": supply, "mug": supply}}


class _Clock:
    """A limit in CPU time. Its alarm has no handler, so it ends even a solver's own code."""

    def __init__(self, seconds, patience=0):
        # Or the collector's first pass over all that was imported would count as solving.
        gc.freeze()
        signal.setitimer(signal.ITIMER_PROF, seconds + patience + GRACE_SECONDS)
        self._seconds, self._cpu, self._wall = seconds, time.process_time(), time.perf_counter()

    def left(self):
        return self._seconds - (time.process_time() - self._cpu)

    def stop(self):
        signal.setitimer(signal.ITIMER_PROF, 0)
        return {"seconds": self._seconds - self.left(), "wall": time.perf_counter() - self._wall}

    def interrupting(self, call):
        """The call's result. At the limit it gets a Ctrl-C."""
        done = threading.Event()

        def watch():
            while not done.wait(max(self.left(), 0.01)):
                if self.left() <= 0:
                    os.kill(os.getpid(), signal.SIGINT)
                    return

        # A shell's background jobs inherit an ignored SIGINT.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Thread(target=watch, daemon=True).start()
        try:
            return call()
        finally:
            done.set()


if __name__ == "__main__":
    jobs = {"write": write_instance, "envyref": run_envyref, "pareto": run_pareto, "peer": run_peer}
    job = jobs[sys.argv[1]]
    for line in job(**json.loads(sys.argv[2])):
        print(json.dumps(line), flush=True)
    os._exit(0)  # a peer's thread may still be solving
