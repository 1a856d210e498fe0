"""Finds an answer by the chosen method. Nothing here is trusted."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from envyref.answer import Answer
from envyref.basics._effort import Effort, Stopped
from envyref.basics._errors import InputError
from envyref.instance import Instance, facts_of
from envyref.matrices._problem import Problem
from envyref.model._rules import Exact
from envyref.paper._construction import paper_extension
from envyref.paper._theorem8 import check_it_applies
from envyref.search._aims import by_default, default_aim, to_the_end
from envyref.search._findings import Findings
from envyref.search._methods import (
    decide_by_branching,
    decide_by_default,
    minimise_by_branching,
    plan_or_refute,
    without_envy,
)
from envyref.search._tuning import WORK_ON_THE_RULES_ALONE

_CANNOT_TELL = "the unlimited goods leave too many cases to tell; a budget would settle it"


def search(
    instance: Instance,
    method: str,
    quick: bool,
    minimize: bool,
    closest: bool,
    effort: Effort,
    best: bool = False,
) -> Answer:
    facts, problem = facts_of(instance), Problem.of(instance)
    _check_method(method, problem, best)
    aim = problem
    if best:
        aim = replace(problem, measure="value")
    elif not quick and not minimize:
        aim = default_aim(problem)
    findings, reason, nearest = Findings(aim, effort), _CANNOT_TELL, None
    with effort.catching_signals():
        try:
            _decide(findings, method)
            if findings.counts is not None and not quick:
                _improve(findings, problem, method, is_proved=minimize or best)
        except Stopped as stop:
            reason = str(stop)
        except MemoryError:
            reason = "out of memory"
        if closest and findings.refutation is not None:
            from envyref.search._closest import closest_plan

            nearest = closest_plan(findings, problem, quick)
    if findings.counts is not None:
        claim = _claim(findings, facts.cost_decimals) if minimize or best else {}
        answer = Answer(status="feasible", extension=problem.extension(findings.counts), **claim)
    elif findings.refutation is not None:
        answer = Answer(status="infeasible", certificate=findings.refutation(), closest=nearest)
    else:
        answer = Answer(status="unknown", reason=reason)
    return replace(answer, _version=facts.version)


def _check_method(method: str, problem: Problem, best: bool) -> None:
    if method != "default" and best:
        raise InputError(f"the {method} method does not look for the best plan; use the default")
    if method != "default" and not problem.is_the_papers:
        raise InputError(f"the {method} method knows none of format 2's rules; use the default")
    if method == "branching":
        check_it_applies(problem)
    if method == "paper" and not problem.is_unlimited:
        raise InputError("the paper method needs unlimited supply and no budget; use the default")


def _decide(findings: Findings, method: str) -> None:
    problem = findings.problem
    if findings.offer(problem.nothing):
        return
    plan = plan_or_refute(findings)
    if findings.refutation is None:
        if method == "branching":
            decide_by_branching(findings)
        elif method == "paper" and plan is not None:
            findings.keep(paper_extension(problem, plan, findings.effort))
        else:
            decide_by_default(findings, plan)
    has_minimums = any(rule.least > 0 for rule in problem.limits)
    if findings.refutation is not None and has_minimums and problem.notion.minds_envy:
        with suppress(Stopped):
            without_envy(findings, WORK_ON_THE_RULES_ALONE)


def _improve(findings: Findings, asked: Problem, method: str, is_proved: bool) -> None:
    if is_proved and method == "branching":
        minimise_by_branching(findings)
    elif is_proved:
        to_the_end(findings)
    elif method == "default":
        by_default(findings, asked)


def _claim(findings: Findings, cost_decimals: int) -> dict[str, Any]:
    """The answer's key for what is proved of the measure, if anything is."""
    problem, bound = findings.problem, findings.bound
    if bound is None:
        return {}
    if problem.measure == "value":
        key = "maximality" if findings.is_least else "upper_bound"
        amount = Exact(findings.as_shown(bound), problem.envy_decimals)
        return {key: {"total_value": amount.plain(), "steps": findings.bound_proof()["steps"]}}
    if not findings.is_least and not bound:
        return {}
    key = "minimality" if findings.is_least else "lower_bound"
    amount = Exact(bound, cost_decimals if problem.measure == "cost" else 0)
    return {key: {problem.measure: amount.plain(), "steps": findings.bound_proof()["steps"]}}
