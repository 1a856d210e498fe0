"""The default method and Theorem 8's: a first answer, and for the latter the least.

What loads HiGHS is imported late, since a quick or plain answer does without it.
"""

from dataclasses import replace
from functools import partial
from math import inf

from envyref.answer import Certificate, Step
from envyref.matrices._problem import Problem
from envyref.model._notions import NO_FAIRNESS
from envyref.paper._theorem3 import Plan, decide
from envyref.paper._theorem8 import branch
from envyref.search._findings import Findings
from envyref.search._tuning import CROWD_AGENTS, PLENTY, WORK_ON_PLENTY_AS_UNLIMITED
from envyref.search._turns import run
from envyref.search.find._quick import levelled, plan_for_shares, quick_extension
from envyref.search.prove._floor import hopeless_agent, hopeless_rule


def plan_or_refute(findings: Findings) -> Plan | None:
    """Look for the proofs that a person can read: a short certificate, or a single row."""
    problem, effort = findings.problem, findings.effort
    plan, certificate = None, None
    if problem.notion.minds_envy:
        outcome = decide(problem, effort)
        if isinstance(outcome, Plan):
            plan, certificate = outcome, hopeless_agent(problem, effort)
        else:
            certificate = outcome
    if (certificate := hopeless_rule(problem) or certificate) is not None:
        findings.refutation = certificate.copy
    return plan


def without_envy(findings: Findings, work: float = inf) -> Findings:
    """Whether the rules can be kept at all. If not, that is the plainer reason for a no."""
    from envyref.search._portfolio import deciding

    rules_alone = findings.aside(replace(findings.problem, notion=NO_FAIRNESS))
    run(deciding(rules_alone), findings.effort, work)
    if rules_alone.refutation is not None:
        findings.refutation = rules_alone.refutation
    return rules_alone


def decide_by_default(findings: Findings, plan: Plan | None) -> None:
    problem, effort = findings.problem, findings.effort
    lifted = _lifted(problem)
    if len(problem.agents) >= CROWD_AGENTS and findings.offer(levelled(problem)):
        return
    if plan is not None and lifted.is_unlimited:
        shared = plan if problem.has_equal_shares else plan_for_shares(problem, effort)
        counts = None if shared is None else quick_extension(lifted, shared, effort)
        if counts is not None and problem.fits(counts):
            findings.keep(counts)
            return
    from envyref.search._portfolio import deciding
    from envyref.search.find._exchanges import suits_exchanges
    from envyref.search.find._ledgers import has_plain_rules

    is_looser = lifted.most_copies.count(None) > problem.most_copies.count(None)
    is_simpler = is_looser and not lifted.is_unlimited and has_plain_rules(problem)
    if is_simpler and not suits_exchanges(problem):
        # What refutes the lifted problem refutes this one, and never counts the plentiful copies.
        relaxed = findings.aside(lifted)
        run(deciding(relaxed), effort, WORK_ON_PLENTY_AS_UNLIMITED)
        findings.refutation = relaxed.refutation
        findings.offer(relaxed.counts)
    if not findings.is_decided:
        run(deciding(findings), effort)


def _lifted(problem: Problem) -> Problem:
    def unless_plenty(most: int | None, price: int = 1) -> int | None:
        return None if most is None or most >= PLENTY * price else most

    counted = {*problem.hand_out, *(good for pair in problem.funds for good in pair)}
    supply = [s if r in counted else unless_plenty(s) for r, s in enumerate(problem.supply)]
    spend = unless_plenty(problem.spend, max(problem.prices, default=0))
    return replace(problem, supply=tuple(supply), budget=unless_plenty(problem.budget), spend=spend)


def decide_by_branching(findings: Findings) -> None:
    found = branch(findings.problem, findings.effort)
    if isinstance(found, list):
        findings.refutation = partial(_certificate, found)
    else:
        findings.keep(found)


def minimise_by_branching(findings: Findings) -> None:
    while not findings.is_least:
        found = branch(findings.problem.under(findings.best - 1), findings.effort)
        if isinstance(found, list):
            findings.raise_bound(findings.best, partial(_certificate, found))
        else:
            findings.keep(found)


def _certificate(steps: list[Step]) -> Certificate:
    return {"kind": "branch-proof", "steps": steps}
