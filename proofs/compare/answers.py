"""Answers to a small instance: true ones, and plausible ones that may be false."""

from collections.abc import Iterator
from contextlib import suppress
from random import Random

import envyref
from compare.premises import Terms, first_upper
from compare.problem import Json, Problem
from compare.prover import Found, GaveUp, Prover, table

MOST_ENVY_STEPS = 127


def infeasible(kind: str, **fields: Json) -> Json:
    return {"status": "infeasible", "certificate": {"kind": kind, **fields}}


def is_bounded(problem: Problem) -> bool:
    return len(first_upper(problem)) == len(problem.variables())


def from_solver(instance: Json, problem: Problem, rng: Random) -> Json:
    best = is_bounded(problem) and rng.random() < 0.4
    try:
        result = envyref.solve(
            instance,
            best=best,
            minimize=not best and rng.random() < 0.5,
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


def best_extension(problem: Problem, counts: Terms, rng: Random) -> Json:
    """Improve on these counts until the prover shows that no total value is greater."""
    while True:
        total = problem.total(counts)
        try:
            steps = Prover(problem.above(total), rng).refute()
        except Found as found:
            counts = found.counts
        else:
            maximality = problem.stated_total(total) | {"steps": steps}
            return {"status": "feasible", "extension": table(counts), "maximality": maximality}


def bounds_on_the_total(
    problem: Problem, least: Json, counts: Terms, rng: Random
) -> Iterator[Json]:
    """The best plan, and the least one with what that shows about its total value."""
    best = best_extension(problem, counts, rng)
    yield best
    bound = best["maximality"]
    smallest = {(a, r): n for a, row in least["extension"].items() for r, n in row.items()}
    is_best = problem.stated_total(problem.total(smallest))["total_value"] == bound["total_value"]
    yield least | {"maximality" if is_best else "upper_bound": bound}


def extensions(problem: Problem, counts: Terms, rng: Random) -> Iterator[Json]:
    first = {"status": "feasible", "extension": table(counts)}
    yield first
    least = least_extension(problem, counts, rng)
    yield least
    if amount := problem.amount(counts):
        bound = rng.randrange(amount)
        with suppress(Found):
            steps = Prover(problem.below(bound), rng).refute()
            yield first | {"lower_bound": problem.stated(bound) | {"steps": steps}}
    if is_bounded(problem) and rng.random() < 0.6:
        yield from bounds_on_the_total(problem, least, counts, rng)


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
    """A small extension, and short certificates whose numbers are right. Any may be false."""
    counts = {v: rng.choice([0, 0, 1, 1, 2]) for v in problem.variables()}
    yield {"status": "feasible", "extension": table(counts)}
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
