"""Finds an answer by the chosen method. Nothing here is trusted."""

from envyref._effort import Effort, OutOfTime
from envyref._errors import InputError
from envyref._problem import Problem
from envyref.answer import Answer
from envyref.instance import Instance
from envyref.unlimited._decide import Plan, decide
from envyref.unlimited._paper import paper_extension
from envyref.unlimited._quick import quick_extension


def search(instance: Instance, method: str, quick: bool, minimize: bool, effort: Effort) -> Answer:
    problem = Problem.of(instance)
    try:
        if (problem.gaps <= 0).all():
            return Answer(status="feasible", extension={})
        plan = decide(problem, effort)
        if not isinstance(plan, Plan):
            return Answer(status="infeasible", certificate=plan)
        if not problem.is_unlimited:
            raise InputError("finite supplies and budgets are not supported")
        build = paper_extension if method == "paper" else quick_extension
        return Answer(status="feasible", extension=problem.extension(build(problem, plan, effort)))
    except OutOfTime:
        return Answer(status="unknown", reason="time limit")
