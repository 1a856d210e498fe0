"""Answers to a small instance: true ones, and plausible ones that may be false."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from random import Random

import envyref
from compare.problem import Json, Problem
from compare.prover import Found, GaveUp, Prover, table


def infeasible(kind: str, **fields: Json) -> Json:
    return {"status": "infeasible", "certificate": {"kind": kind, **fields}}


def from_solver(instance: Json, rng: Random) -> Json:
    built = envyref.build_instance(
        instance["valuations"], instance["allocation"], instance["pool"], instance.get("budget")
    )
    try:
        result = envyref.solve(built, minimize=rng.random() < 0.5, z3=False, time_limit=2)
    except Exception as error:
        error.add_note(f"The solver was given {instance!r}")
        raise
    return result.answer.to_dict()


def from_prover(problem: Problem, rng: Random) -> Iterator[Json]:
    """A refutation; or an extension, a lower bound and a least extension. Fewer, if it gives up."""
    with suppress(GaveUp):
        try:
            yield infeasible("branch-proof", steps=Prover(problem, rng).refute())
            return
        except Found as found:
            least = found.counts
        first = {"status": "feasible", "extension": table(least)}
        first_size = sum(least.values())
        yield first
        while True:
            size = sum(least.values())
            try:
                steps = Prover(replace(problem, budget=size - 1), rng).refute()
                break
            except Found as found:
                least = found.counts
        yield first | {"extension": table(least), "minimality": {"size": size, "steps": steps}}
        if first_size:
            size = min(size, rng.randrange(first_size))
            steps = Prover(replace(problem, budget=size - 1), rng).refute()
            yield first | {"lower_bound": {"size": size, "steps": steps}}


def plausible(problem: Problem, rng: Random) -> Iterator[Json]:
    """Short certificates whose numbers are right, whether or not their conditions hold."""
    agents = list(problem.values)
    some = rng.sample(agents, rng.randint(min(2, len(agents)), len(agents)))
    cycle = rng.choices([some, agents, agents * 2, some[:1]], weights=[10, 6, 2, 1])[0]
    pairs = list(zip(cycle, cycle[1:] + cycle[:1], strict=True))
    weights = [-problem.gap(a, b) // (problem.grain(a) or 1) for a, b in pairs]
    surplus = rng.choices([[], [0], [-9]], weights=[8, 1, 1])[0]
    yield infeasible("negative-cycle", agents=cycle, weights=weights + surplus)
    a, b = pairs[0]
    gap, grain = problem.gap(a, b), problem.grain(a)
    yield infeasible("indifferent-agent", agents=[a, b], gap=gap)
    high = -problem.gap(b, a) * grain // (problem.grain(b) or 1)
    yield infeasible("gcd-range", agents=[a, b], gcd=grain, low=gap, high=high)
