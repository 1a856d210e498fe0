"""Finds an answer by the chosen method. Nothing here is trusted."""

from dataclasses import replace
from typing import Any

from envyref.answer import Answer
from envyref.basics._effort import Effort, Stopped
from envyref.basics._errors import InputError
from envyref.instance import Instance, facts_of
from envyref.matrices._problem import Problem
from envyref.model._rules import Exact
from envyref.paper._construction import paper_extension
from envyref.paper._theorem8 import check_it_ends
from envyref.search._findings import Findings
from envyref.search._methods import (
    decide_by_branching,
    decide_by_default,
    improve_by_default,
    minimise_by_branching,
    plan_or_refute,
)

_CANNOT_TELL = "the unlimited goods leave too many cases to tell; a budget would settle it"


def search(
    instance: Instance, method: str, quick: bool, minimize: bool, closest: bool, effort: Effort
) -> Answer:
    facts, problem = facts_of(instance), Problem.of(instance)
    _check_method(method, problem)
    findings, reason, nearest = Findings(problem, effort), _CANNOT_TELL, None
    with effort.catching_signals():
        try:
            _settle(findings, method, quick, minimize)
        except Stopped as stop:
            reason = str(stop)
        except MemoryError:
            reason = "out of memory"
        if closest and findings.refutation is not None:
            from envyref.search._closest import closest_plan

            nearest = closest_plan(findings, quick)
    if findings.counts is not None:
        answer = _yes(findings, minimize, facts.cost_decimals)
    elif findings.refutation is not None:
        answer = Answer(status="infeasible", certificate=findings.refutation(), closest=nearest)
    else:
        answer = Answer(status="unknown", reason=reason)
    return replace(answer, _version=facts.version)


def _check_method(method: str, problem: Problem) -> None:
    if method != "default" and not problem.is_the_papers:
        raise InputError(f"the {method} method knows none of format 2's rules; use the default")
    if method == "branching":
        check_it_ends(problem)
    if method == "paper" and not problem.is_unlimited:
        raise InputError("the paper method needs unlimited supply and no budget; use the default")


def _settle(findings: Findings, method: str, quick: bool, minimize: bool) -> None:
    problem = findings.problem
    if findings.offer(problem.nothing) or (plan := plan_or_refute(findings)) is None:
        return
    if method == "branching":
        decide_by_branching(findings)
    elif method == "paper":
        findings.keep(paper_extension(problem, plan, findings.effort))
    else:
        decide_by_default(findings, plan)
    if findings.counts is None or quick:
        return
    if method == "branching" and minimize:
        minimise_by_branching(findings)
    elif method == "default" or minimize:
        improve_by_default(findings, minimize)


def _yes(findings: Findings, minimize: bool, cost_decimals: int) -> Answer:
    assert findings.counts is not None
    extension = findings.problem.extension(findings.counts)
    if not minimize or not (findings.is_least or findings.bound):
        return Answer(status="feasible", extension=extension)
    proof: dict[str, Any] = {"size": findings.bound}
    if findings.problem.measure == "cost":
        proof = {"cost": Exact(findings.bound, cost_decimals).plain()}
    proof["steps"] = findings.bound_proof()["steps"]
    if findings.is_least:
        return Answer(status="feasible", extension=extension, minimality=proof)
    return Answer(status="feasible", extension=extension, lower_bound=proof)
