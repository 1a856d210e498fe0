"""Holds an allocator to the properties that it claims."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from envyref.answer import Answer
from envyref.audit import _moves as moves
from envyref.audit._cases import Source, Unsolved, certified, solved
from envyref.audit._draft import Weight
from envyref.audit._finding import Finding
from envyref.audit._judge import Verdict, assess, extension_alone, rejection
from envyref.audit._reply import Reply
from envyref.audit.claims._assumptions import Assumptions
from envyref.basics._effort import Effort
from envyref.corpus._case import Case, certified_fields
from envyref.formats._answer_json import parse_accepted_answer
from envyref.formats._instance_json import parse_instance
from envyref.formats._plain import rewritten
from envyref.instance import Instance, facts_of
from envyref.model._notions import NO_FAIRNESS
from envyref.properties._division import Division
from envyref.properties._findings import Extension
from envyref.properties._inquiry import Tools
from envyref.properties._judge import judge
from envyref.properties._names import Wanted
from envyref.report.properties._words import described
from envyref.report.words._phrases import listed
from envyref.solve import verify

_NOTHING = Answer(status="feasible", extension={})
_TOOLS = Tools(solved, partial(verify, z3=False, _skip_proved=True))
_SECONDS_FOR_A_CLAIM = 30.0
_SECONDS_FOR_A_CASE = 10.0
_SILENT_RUNS = 8
_FEW_AGENTS = 3


@dataclass(frozen=True)
class Claims:
    """The program gives an allocation that keeps every rule but fairness, and has the claims."""

    claims: tuple[Wanted, ...]
    assumed: Assumptions
    lead_runs = 150
    structural_moves = (
        moves.drop_agents_with_their_goods,
        moves.drop_agents,
        moves.drop_goods,
        moves.lower_limits,
    )

    def certified(self, source: Source) -> Case:
        task = _without_fairness(parse_instance(source.instance))
        if rejection(task.to_json(), _NOTHING.to_json()) is None:
            answer, fields = _NOTHING.to_json(), certified_fields(task, _NOTHING)
            case = Case(name=source.name, instance=source.instance, answer=answer, **fields)
        else:
            unsolved = Unsolved(source.name, source.regime, task.to_json(), _SECONDS_FOR_A_CASE)
            case = certified(unsolved, minimal=False)
        return replace(case, instance=source.instance, catches=source.catches)

    def assess(self, case: Case, reply: Reply) -> Finding:
        finding = assess(case, reply, partial(self._examine, parse_instance(case.instance)))
        if finding.outcome == "wrong-no":
            finding = replace(
                finding, detail="it says no, but an allocator must give an allocation"
            )
        return replace(finding, expected=None)

    def _examine(self, instance: Instance, answer: dict[str, Any], output: bytes) -> Verdict:
        task = _without_fairness(instance).to_json()
        if answer["status"] == "infeasible":
            objection = rejection(task, output) if "certificate" in answer else None
            return Verdict("invalid-certificate", objection) if objection else Verdict("right")
        allocation = extension_alone(answer)
        if objection := rejection(task, allocation):
            return Verdict("wrong-yes", f"its allocation is not valid; {objection}")
        extension = parse_accepted_answer(allocation).extension or {}
        instance = _with_chores_done(instance, extension)
        found = [
            described(facts_of(instance), finding)
            for finding in judge(
                instance, extension, self.claims, _TOOLS, Effort(), _SECONDS_FOR_A_CLAIM
            )
        ]
        if broken := [claim for claim in found if claim.holds is False]:
            first, *others = names = tuple(claim.name for claim in broken)
            also = f" It also breaks {listed(others, len(others))}." if others else ""
            return Verdict("broken-claim", f"{first} fails. {broken[0].explanation}{also}", names)
        for claim in found:
            if claim.holds is None:
                return Verdict("no-answer", f"envyref cannot judge {claim.name}: {claim.reason}")
        return Verdict("right")

    def never_answers(self, verdicts: Sequence[str | None]) -> bool:
        return len(verdicts) >= _SILENT_RUNS

    def is_small(self, weight: Weight) -> bool:
        return weight.agents <= _FEW_AGENTS

    def domain(self, failed: Instance) -> Callable[[Instance], bool]:
        has_room = can_be_given_out(failed)
        empty_entries = _empty_entries(failed)

        def is_meant(instance: Instance) -> bool:
            if instance.regime != failed.regime or not instance.goods:
                return False
            if not _empty_entries(instance) <= empty_entries or not self.admits(instance):
                return False
            return not has_room or can_be_given_out(instance)

        return is_meant

    def admits(self, instance: Instance) -> bool:
        """The assumptions are tested on the dict that a function under audit would get."""
        fields = certified_fields(instance, _NOTHING)
        case = Case(name="", instance=instance.to_json(), answer=b"", **fields)
        return self.assumed.hold_in(case.to_dict())


def can_be_given_out(instance: Instance) -> bool:
    """Whether the limits leave room for the whole pool, as most allocators take for granted."""
    facts = facts_of(instance)
    if not facts.rules.limits:
        return True
    finite = [good for good, supply in facts.goods.items() if supply is not None]
    task = rewritten(_without_fairness(instance), hand_out=finite)
    return solved(task, quick=True, time_limit=_SECONDS_FOR_A_CASE).status == "feasible"


def _with_chores_done(instance: Instance, extension: Extension) -> Instance:
    """What the allocator gave out must be given out. Otherwise any chore done would break PO."""
    facts, given = facts_of(instance), Division(instance, extension).given
    if not facts.has_negative_values:
        return instance
    done = [
        g for g, supply in facts.goods.items() if given[g] == supply and g not in facts.money_items
    ]
    return rewritten(instance, hand_out=list(dict.fromkeys([*facts.rules.hand_out, *done])))


def _without_fairness(instance: Instance) -> Instance:
    return rewritten(instance, fairness=NO_FAIRNESS.name)


def _empty_entries(instance: Instance) -> set[str]:
    return {good for good, supply in facts_of(instance).pool.items() if supply == 0}
