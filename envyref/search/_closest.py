"""After a no: the plan that needs the least tolerance, and among such plans a cheap one."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from envyref.basics._effort import Stopped
from envyref.matrices._problem import Problem
from envyref.model._rules import Exact
from envyref.search._aims import by_default, default_aim
from envyref.search._findings import Findings
from envyref.search._methods import plan_or_refute, without_envy
from envyref.search._portfolio import minimising
from envyref.search._turns import run


def closest_plan(no: Findings, problem: Problem, quick: bool) -> dict[str, Any] | None:
    """The answer's `closest`. If the other rules cannot be kept, that becomes the refutation."""
    if not problem.notion.minds_envy:
        return None
    near = Findings(replace(problem, measure="tolerance"), no.effort)
    with suppress(Stopped, MemoryError):
        counts = problem.nothing if problem.fits(problem.nothing) else without_envy(no).counts
        if counts is None:
            return None
        near.keep(counts)
        _note_plain_bounds(near, no)
        run(minimising(near), no.effort)
    if near.counts is None:
        return None
    tolerant = replace(near.problem.under(near.best), measure=problem.measure)
    cheap = no.aside(default_aim(tolerant))
    cheap.keep(near.counts)
    if not quick:
        by_default(cheap, tolerant)
    assert cheap.counts is not None
    # Where the least tolerance was not reached, the cheaper plan may happen to need less.
    near.keep(cheap.counts)

    def amount(steps: int) -> Any:
        return Exact(steps, problem.envy_decimals).plain()

    closest = {"extension": problem.extension(cheap.counts), "tolerance": amount(near.best)}
    if near.bound:
        proof = {"tolerance": amount(near.bound), "certificate": near.bound_proof()}
        closest["minimality" if near.is_least else "lower_bound"] = proof
    return closest


def _note_plain_bounds(near: Findings, no: Findings) -> None:
    """The greatest tolerance that a plain proof refutes, by bisection."""
    given = near.problem.ceiling
    assert given is not None and no.refutation is not None
    certificate = no.refutation()
    no.refutation = certificate.copy  # so that its steps are written only once
    if certificate["kind"] == "branch-proof":
        # Less tolerance only tightens its rows. A short certificate must be stated anew.
        near.raise_bound(given + 1, no.refutation)
    low, high = max(near.bound or 0, given), near.best - 1
    while low <= high:
        near.effort.check(300 + len(near.problem.agents) ** 2 / 50)
        # Most often no plain proof goes further than the one at hand, so that is tried first.
        middle = (low + high) // 2 if low > given + 1 else low
        trial = near.aside(near.problem.under(middle))
        plan_or_refute(trial)
        if trial.refutation is None:
            high = middle - 1
        else:
            near.raise_bound(low := middle + 1, trial.refutation)
