"""Reduces a no to people and rules of which none can be left out."""

from collections.abc import Callable
from dataclasses import replace
from itertools import combinations, permutations
from typing import Any, TypeVar

from envyref.advice._findings import Core, Rule
from envyref.advice._goods import is_cap_on_paying
from envyref.advice._trials import Document, Trials, built
from envyref.advice.reason._citations import (
    binding,
    cited_core,
    cited_pairs,
    involves_everybody,
    is_demand,
    is_short,
    rules_of,
)
from envyref.advice.reason._sum_search import any_sum, lone_sum, pair_sum
from envyref.answer import Certificate
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._notions import NO_FAIRNESS

_Part = TypeVar("_Part")

_EVERY_PAIR_UP_TO_PEOPLE, _MOST_CITED_PAIRS = 12, 200
_SUM_UP_TO_PEOPLE = 12
_SHARE_FOR_A_TRIAL = 0.15


def smallest_core(
    instance: Instance, document: Document, certificate: Certificate, trials: Trials
) -> Core:
    facts, without_envy = facts_of(instance), document | {"fairness": NO_FAIRNESS.name}
    if cited_pairs(certificate) and any(is_demand(facts, rule) for rule in rules_of(instance)):
        # If the rules conflict among themselves, envy is not the reason.
        certificate = trials.answer(without_envy, _SHARE_FOR_A_TRIAL).certificate or certificate
    if not cited_pairs(certificate):
        document = without_envy
    reduction = _Reduction(instance, document, certificate, trials)
    reduction.run()
    return reduction.core


def illustrated(core: Core, facts: Facts, document: Document, trials: Trials | None) -> Core:
    """With the one sum that shows it, or else, given trials, its nearest miss."""
    if is_short(core.certificate):
        return core
    is_envy = bool(cited_pairs(core.certificate))
    is_few = len(core.people) <= _SUM_UP_TO_PEOPLE
    if (is_few or not is_envy) and (found := any_sum(core.instance, core.people)):
        return replace(core, sum=found)
    if trials is None or not is_envy:
        return core
    # Among everybody it keeps every rule, so that it is a plan that they could really adopt.
    if len(core.people) < len(facts.values):
        document = restricted(facts, document, core.people, core.rules)
    nearest = trials.answer(document, 1, "closest")
    return replace(core, nearest=nearest if nearest.closest else None)


class _Reduction:
    def __init__(
        self, instance: Instance, document: Document, certificate: Certificate, trials: Trials
    ) -> None:
        self._instance, self._facts = instance, facts_of(instance)
        self._document, self._trials = document, trials
        self.core = cited_core(instance, certificate)
        self._is_settled = True

    def run(self) -> None:
        facts = self._facts
        bounds = self._without_demands(self.core.rules)
        if bounds != self.core.rules and cited_pairs(self.core.certificate):
            self._try(self.core.people, bounds)
        if not involves_everybody(facts, self.core.rules):
            self._start_from_two()
            self._reduce(lambda: self.core.people, lambda kept: self._try(kept, self.core.rules))
        self._reduce(lambda: self.core.rules, lambda kept: self._try(self.core.people, kept))
        core = self.core
        alone = built(restricted(facts, self._document, core.people, core.rules), facts)
        self.core = replace(core, instance=alone or core.instance, is_smallest=self._is_settled)

    def _without_demands(self, rules: tuple[Rule, ...]) -> tuple[Rule, ...]:
        return tuple(rule for rule in rules if not is_demand(self._facts, rule))

    def _start_from_two(self) -> None:
        """Leaving people out one by one can miss two who are the reason on their own."""
        instance, core = self._instance, self.core
        if len(core.people) <= 2:
            return
        if len(instance.agents) <= _EVERY_PAIR_UP_TO_PEOPLE:
            found = lone_sum(instance, permutations(instance.agents, 2))
            found = found or pair_sum(instance, combinations(instance.agents, 2))
        else:
            found = lone_sum(instance, cited_pairs(core.certificate)[:_MOST_CITED_PAIRS])
        if found is not None:
            people = tuple(agent for agent in instance.agents if agent in found.needs[0].people)
            self._try(people, self._without_demands(rules_of(instance)))

    def _reduce(
        self, parts: Callable[[], tuple[_Part, ...]], attempt: Callable[[tuple[_Part, ...]], None]
    ) -> None:
        """Leave out halves, then quarters, and in the end each part on its own."""
        size = len(parts())
        while parts():
            size = max(min(size, len(parts())) // 2, 1)
            was_settled, before = self._is_settled, parts()
            for start in range(0, len(before), size):
                if not self._trials.can_afford(len(self.core.people), len(self._document["pool"])):
                    self._is_settled = False
                    return
                dropped = set(before[start : start + size])
                if not dropped.isdisjoint(parts()):
                    attempt(tuple(part for part in parts() if part not in dropped))
            if size == 1:
                return
            self._is_settled = was_settled

    def _try(self, people: tuple[str, ...], rules: tuple[Rule, ...]) -> None:
        """Take these as the core if they are a no too."""
        if len(people) < 2 and rules == self._without_demands(rules):
            return  # one person envies nobody, and adding nothing keeps these rules
        rules = binding(self._facts, people, rules)
        document = restricted(self._facts, self._document, people, rules)
        answer = self._trials.answer(document, _SHARE_FOR_A_TRIAL)
        if answer.status == "unknown":
            self._is_settled = False
        if answer.certificate is not None:
            self.core = cited_core(self._instance, answer.certificate, rules)


def restricted(
    facts: Facts, document: Document, people: tuple[str, ...], rules: tuple[Rule, ...]
) -> Document:
    """The question for these people and rules alone. `document` is that of `facts`."""
    among, kept = set(people), set(rules)

    def theirs(table: dict[str, Any]) -> dict[str, Any]:
        return {agent: entry for agent, entry in table.items() if agent in among}

    limits = []
    for place, limit in enumerate(document.get("limits", ())):
        if Rule("limits", place) in kept or is_cap_on_paying(facts, facts.rules.limits[place]):
            if "agents" in limit:
                limit = limit | {"agents": [a for a in limit["agents"] if a in among]}
            limits.append(limit)
    hand_out = [r for k, r in enumerate(facts.rules.hand_out) if Rule("hand_out", k) in kept]
    needy = [a for k, a in enumerate(facts.rules.needs) if Rule("needs", k) in kept]
    valuations = theirs(document["valuations"])
    # Whatever the file names must be in some valuation.
    valuations[people[0]] = dict.fromkeys(facts.items, 0) | valuations[people[0]]
    return document | {
        "valuations": valuations,
        "allocation": theirs(document["allocation"]),
        "entitlements": theirs(document.get("entitlements", {})) or None,
        "limits": limits or None,
        "hand_out": hand_out or None,
        "needs": {agent: document["needs"][agent] for agent in needy} or None,
        "total_value": document["total_value"] if Rule("total_value") in kept else None,
        "budget": document["budget"] if Rule("budget") in kept else None,
        "spend": document["spend"] if Rule("spend") in kept else None,
    }
