"""Finds an answer by the chosen method. Nothing here is trusted."""

from envyref._effort import Effort, Stopped
from envyref._errors import InputError
from envyref._problem import Problem
from envyref.answer import Answer
from envyref.instance import Instance
from envyref.paper._construction import paper_extension
from envyref.paper._theorem3 import Plan, decide
from envyref.paper._theorem8 import check_it_ends
from envyref.search._findings import Findings
from envyref.search._methods import (
    decide_by_branching,
    decide_by_default,
    improve_by_default,
    minimise_by_branching,
)
from envyref.search.find._quick import quick_extension


def search(
    instance: Instance, method: str, quick: bool, minimize: bool, closest: bool, effort: Effort
) -> Answer:
    problem = Problem.of(instance)
    if method == "branching":
        check_it_ends(problem)
    if method == "paper" and not problem.is_unlimited:
        raise InputError("the paper method needs unlimited supply and no budget; use the default")
    findings = Findings(problem, effort)
    try:
        with effort.catching_signals():
            if (problem.gaps <= 0).all():
                findings.keep(problem.nothing)
            elif isinstance(outcome := decide(problem, effort), Plan):
                _find_first(findings, outcome, method)
                if findings.counts is not None and not quick:
                    _improve(findings, outcome, method, minimize)
            else:
                return Answer(status="infeasible", certificate=outcome)
    except Stopped as stop:
        if not findings.is_decided:
            return Answer(status="unknown", reason=str(stop))
    return _answer(findings, minimize)


def _find_first(findings: Findings, plan: Plan, method: str) -> None:
    problem, effort = findings.problem, findings.effort
    if method == "branching":
        decide_by_branching(findings)
    elif method == "paper":
        findings.keep(paper_extension(problem, plan, effort))
    elif problem.is_unlimited:
        findings.keep(quick_extension(problem, plan, effort))
    else:
        decide_by_default(findings, plan)


def _improve(findings: Findings, plan: Plan, method: str, minimize: bool) -> None:
    if method == "branching" and minimize:
        minimise_by_branching(findings)
    elif method == "default" or minimize:
        improve_by_default(findings, plan, minimize)


def _answer(findings: Findings, minimize: bool) -> Answer:
    if findings.counts is None:
        assert findings.refutation is not None
        certificate = {"kind": "branch-proof", "steps": findings.refutation()}
        return Answer(status="infeasible", certificate=certificate)
    extension = findings.problem.extension(findings.counts)
    if not minimize or not (findings.is_least or findings.bound):
        return Answer(status="feasible", extension=extension)
    proof = {"size": findings.bound, "steps": findings.bound_proof()}
    if findings.is_least:
        return Answer(status="feasible", extension=extension, minimality=proof)
    return Answer(status="feasible", extension=extension, lower_bound=proof)
