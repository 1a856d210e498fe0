"""Reduces a no to people and rules of which none can be left out."""

from collections.abc import Callable
from dataclasses import replace
from itertools import combinations, permutations
from typing import Any, TypeVar

from envyref.advice._findings import Core, Rule
from envyref.advice._needs import binding, cited_core, cited_pairs, rules_of
from envyref.advice._sums import any_sum, lone_sum, pair_sum
from envyref.advice._trials import Document, Trials, built
from envyref.answer import Certificate
from envyref.instance import Instance, facts_of

_Part = TypeVar("_Part")

_EVERY_PAIR_UP_TO_PEOPLE, _MOST_CITED_PAIRS = 12, 200
_SUM_UP_TO_PEOPLE = 12
_SHARE_FOR_A_TRIAL = 0.15


def smallest_core(
    instance: Instance, document: Document, certificate: Certificate, trials: Trials
) -> Core:
    if facts_of(instance).rules.hand_out:
        # If the rules conflict even where nobody wants anything, envy is not the reason.
        rows = document["valuations"].items()
        unwanted = document | {"valuations": {a: dict.fromkeys(row, 0) for a, row in rows}}
        conflict = trials.answer(unwanted, _SHARE_FOR_A_TRIAL).certificate or certificate
        if not cited_pairs(conflict):
            document, certificate = unwanted, conflict
    reduction = _Reduction(instance, document, certificate, trials)
    reduction.run()
    return reduction.core


def illustrated(core: Core, document: Document, trials: Trials | None) -> Core:
    """With the one sum that shows it, or else, given trials, its nearest miss."""
    if "agents" in core.certificate or not cited_pairs(core.certificate):
        return core
    if len(core.people) <= _SUM_UP_TO_PEOPLE and (found := any_sum(core.instance, core.people)):
        return replace(core, sum=found)
    if trials is None:
        return core
    nearest = trials.answer(restricted(document, core.people, core.rules), 1, "closest")
    return replace(core, nearest=nearest if nearest.closest else None)


class _Reduction:
    def __init__(
        self, instance: Instance, document: Document, certificate: Certificate, trials: Trials
    ) -> None:
        self._instance, self._document, self._trials = instance, document, trials
        self.core = cited_core(instance, certificate)
        self._is_settled = True

    def run(self) -> None:
        if self._hands_out:
            self._try(self.core.people, tuple(r for r in self.core.rules if r.key != "hand_out"))
        if not self._hands_out:
            self._start_from_two()
            self._reduce(lambda: self.core.people, lambda kept: self._try(kept, self.core.rules))
        self._reduce(lambda: self.core.rules, lambda kept: self._try(self.core.people, kept))
        core = self.core
        alone = built(restricted(self._document, core.people, core.rules))
        self.core = replace(core, instance=alone or core.instance, is_smallest=self._is_settled)

    @property
    def _hands_out(self) -> bool:
        return any(rule.key == "hand_out" for rule in self.core.rules)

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
            two = found.needs[0][:2]
            people = tuple(agent for agent in instance.agents if agent in two)
            self._try(people, tuple(r for r in rules_of(instance) if r.key != "hand_out"))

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
        if len(people) < 2 and not any(rule.key == "hand_out" for rule in rules):
            return
        rules = binding(facts_of(self._instance), people, rules)
        document = restricted(self._document, people, rules)
        answer = self._trials.answer(document, _SHARE_FOR_A_TRIAL)
        if answer.status == "unknown":
            self._is_settled = False
        if answer.certificate is not None:
            cited = cited_core(self._instance, answer.certificate)
            among = set(rules)
            kept = tuple(rule for rule in cited.rules if rule in among)
            self.core = replace(cited, rules=kept)


def restricted(document: Document, people: tuple[str, ...], rules: tuple[Rule, ...]) -> Document:
    """The question for these people and rules alone."""
    among = set(people)

    def theirs(table: dict[str, Any]) -> dict[str, Any]:
        return {agent: entry for agent, entry in table.items() if agent in among}

    def listed(key: str) -> list[Any]:
        return [document[key][rule.place] for rule in rules if rule.key == key]

    limits = [
        limit | {"agents": [a for a in limit["agents"] if a in among]}
        if "agents" in limit
        else limit
        for limit in listed("limits")
    ]
    valuations, allocation = theirs(document["valuations"]), theirs(document["allocation"])
    # Whatever the file names must be in some valuation.
    named = [*document["pool"], *document.get("costs", ())]
    named += [item for items in allocation.values() for item in items]
    named += [item for limit in limits for item in limit.get("items", ())]
    valuations[people[0]] = dict.fromkeys(named, 0) | valuations[people[0]]
    return document | {
        "valuations": valuations,
        "allocation": allocation,
        "entitlements": theirs(document.get("entitlements", {})) or None,
        "limits": limits or None,
        "hand_out": listed("hand_out") or None,
        "budget": document["budget"] if Rule("budget") in rules else None,
        "spend": document["spend"] if Rule("spend") in rules else None,
    }
