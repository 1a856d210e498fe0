"""Answers to a small instance: true ones, and plausible ones that may be false."""

from collections.abc import Iterator
from contextlib import suppress
from random import Random

import envyref
from compare.premises import Terms
from compare.problem import Json, Problem
from compare.prover import Found, GaveUp, Prover, table

MOST_ENVY_STEPS = 127


def infeasible(kind: str, **fields: Json) -> Json:
    return {"status": "infeasible", "certificate": {"kind": kind, **fields}}


def from_solver(instance: Json, rng: Random) -> Json:
    try:
        result = envyref.solve(
            instance,
            minimize=rng.random() < 0.5,
            closest=rng.random() < 0.5,
            z3=False,
            time_limit=0.5,
        )
    except Exception as error:
        error.add_note(f"The solver was given {instance!r}")
        raise
    return result.answer.to_dict()


def refutation(problem: Problem, rng: Random, lapse: str | None = None) -> Json:
    return {"kind": "branch-proof", "steps": Prover(problem, rng, lapse).refute()}


def least_extension(problem: Problem, counts: Terms, rng: Random) -> Json:
    """Improve on these counts until the prover shows that nothing less will do."""
    while True:
        amount = problem.amount(counts)
        try:
            steps = Prover(problem.below(amount), rng).refute()
        except Found as found:
            counts = found.counts
        else:
            minimality = problem.stated(amount) | {"steps": steps}
            return {"status": "feasible", "extension": table(counts), "minimality": minimality}


def extensions(problem: Problem, counts: Terms, rng: Random) -> Iterator[Json]:
    first = {"status": "feasible", "extension": table(counts)}
    yield first
    yield least_extension(problem, counts, rng)
    if amount := problem.amount(counts):
        bound = rng.randrange(amount)
        with suppress(Found):
            steps = Prover(problem.below(bound), rng).refute()
            yield first | {"lower_bound": problem.stated(bound) | {"steps": steps}}


def closest_plans(problem: Problem, no: Json, rng: Random) -> Iterator[Json]:
    """Halve the range of tolerances, in envy steps, between one refuted and one that will do."""
    refuted, enough, counts = 0, MOST_ENVY_STEPS + 1, None
    certificate = refutation(problem.tolerating(0), rng)
    while enough - refuted > 1:
        trial = min(2 * refuted + 1, (refuted + enough) // 2)
        try:
            certificate, refuted = refutation(problem.tolerating(trial), rng), trial
        except Found as found:
            counts, enough = found.counts, trial
    if counts is not None:
        step = problem.envy_step()
        plan = {"extension": table(counts), "tolerance": enough * step}
        bound = {"tolerance": enough * step, "certificate": certificate}
        looser = plan | {"tolerance": (enough + rng.randint(1, 2)) * step}
        yield no | {"closest": plan | {"minimality": bound}}
        yield no | {"closest": rng.choice([plan, looser | {"lower_bound": bound}])}


def from_prover(problem: Problem, rng: Random) -> Iterator[Json]:
    """A refutation and closest plans, or extensions and their bounds. Fewer, if it gives up."""
    with suppress(GaveUp):
        try:
            no = {"status": "infeasible", "certificate": refutation(problem, rng)}
        except Found as found:
            yield from extensions(problem, found.counts, rng)
        else:
            yield no
            yield from closest_plans(problem, no, rng)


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
