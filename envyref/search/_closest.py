"""After a no: the plan that needs the least tolerance, and among such plans a cheap one."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from envyref.basics._effort import Stopped
from envyref.matrices._holdings import Holdings
from envyref.matrices._problem import Problem
from envyref.model._rules import Exact
from envyref.search._findings import Findings
from envyref.search._methods import improve_by_default, plan_or_refute
from envyref.search._portfolio import deciding, minimising
from envyref.search._turns import run


def closest_plan(no: Findings, quick: bool) -> dict[str, Any] | None:
    """The answer's `closest`. If the other rules cannot be kept, that becomes the refutation."""
    problem = no.problem
    near = Findings(replace(problem, measure="tolerance"), no.effort)
    with suppress(Stopped, MemoryError):
        if not problem.hand_out:
            near.keep(problem.nothing)
        else:
            any_plan = no.aside(_without_envy(problem))
            run(deciding(any_plan), no.effort)
            if any_plan.counts is None:
                no.refutation = any_plan.refutation
                return None
            near.keep(any_plan.counts)
        _note_plain_bounds(near, no)
        run(minimising(near), no.effort)
    if near.counts is None:
        return None
    cheap = no.aside(replace(near.problem.under(near.best), measure=problem.measure))
    cheap.keep(near.counts)
    if not quick:
        with suppress(Stopped, MemoryError):
            improve_by_default(cheap, minimize=False)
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


def _without_envy(problem: Problem) -> Problem:
    """Nobody values anything, so no proof about it cites an envy row."""
    nobody = Holdings([{}] * len(problem.agents), [()] * len(problem.agents))
    return replace(problem, values=problem.nothing, holdings=nobody)


def _note_plain_bounds(near: Findings, no: Findings) -> None:
    """The greatest tolerance that a plain proof refutes, by bisection."""
    given = near.problem.ceiling
    assert given is not None and no.refutation is not None
    certificate = no.refutation()
    no.refutation = certificate.copy  # so that its steps are written only once
    if certificate["kind"] == "branch-proof":
        # Less tolerance only tightens its rows. A short certificate must be stated anew.
        near.raise_bound(given + 1, no.refutation)
    low, high = max(near.bound, given), near.best - 1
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
