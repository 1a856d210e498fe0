"""Who envies whom before and after an extension, and which limits it breaks."""

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from envyref._errors import InputError
from envyref._integers import Matrix, exact
from envyref._problem import Problem
from envyref.formats._json import ANSWER_DIGITS, as_integer, as_object, parse_json
from envyref.instance import Instance, facts_of
from envyref.report._words import amount, counted, listed, name, number

Extension = dict[str, dict[str, int]]

_MOST_ENVIED = 10


@dataclass(frozen=True)
class Envier:
    agent: str
    # The most envied first, each with the envy in the agent's scaled units. At most ten.
    envied: list[tuple[str, int]]
    count: int

    def in_words(self, instance: Instance, most: int = _MOST_ENVIED) -> str:
        parts = [f"{name(b)} by {amount(instance, self.agent, by)}" for b, by in self.envied]
        return listed(parts, most, self.count)


@dataclass(frozen=True)
class Envy:
    """Explains and illustrates only. Whether an extension is valid is the checker's to say."""

    instance: Instance
    extension: Extension

    @cached_property
    def _problem(self) -> Problem:
        # A proposal may hand out goods whose supply is 0, and those count too.
        return Problem.of(Instance(replace(facts_of(self.instance), pool=dict.fromkeys(self.used))))

    @property
    def before(self) -> Matrix:
        return self._problem.gaps

    @cached_property
    def after(self) -> Matrix:
        problem = self._problem
        if not problem.goods:
            return problem.gaps
        bundles = [self.extension.get(agent, {}) for agent in problem.agents]
        return problem.envy(exact([[x.get(good, 0) for good in problem.goods] for x in bundles]))

    @cached_property
    def used(self) -> dict[str, int]:
        used: Counter[str] = Counter()
        for counts in self.extension.values():
            used.update(counts)
        return +used

    @cached_property
    def enviers(self) -> list[Envier]:
        agents = self.instance.agents
        found = []
        for agent, row in zip(agents, self.after, strict=True):
            envied = np.flatnonzero(row > 0)
            if len(envied):
                worst = envied[np.argsort(-row[envied], kind="stable")[:_MOST_ENVIED]]
                found.append(Envier(agent, [(agents[b], int(row[b])) for b in worst], len(envied)))
        return found

    @cached_property
    def over_supply(self) -> list[tuple[str, int, int]]:
        """Each good that is overdrawn, with the copies used and its supply."""
        pool = facts_of(self.instance).pool
        return [
            (good, used, supply)
            for good, used in self.used.items()
            if (supply := pool[good]) is not None and used > supply
        ]

    @property
    def size(self) -> int:
        return sum(self.used.values())

    @property
    def over_budget(self) -> bool:
        return self.instance.budget is not None and self.size > self.instance.budget

    def broken_limits(self) -> list[str]:
        sentences = [
            f"It adds {number(used)} × {name(good)}, but the supply is {number(supply)}."
            for good, used, supply in self.over_supply
        ]
        if self.over_budget:
            size, budget = counted(self.size, "good"), number(self.instance.budget or 0)
            sentences.insert(0, f"It adds {size}, but the budget is {budget}.")
        return sentences


def proposed_extension(instance: Instance, answer: bytes) -> Extension | None:
    """The extension in a rejected answer, if it is well formed enough to be evaluated."""
    try:
        document = as_object(parse_json(answer), "")
        if document.get("status") != "feasible":
            return None
        rows = as_object(document.get("extension"), "")
        extension = {agent: _counts(row) for agent, row in rows.items()}
    except InputError:
        return None
    for agent, counts in extension.items():
        if agent not in facts_of(instance).values:
            return None
        if any(good not in facts_of(instance).pool or count < 0 for good, count in counts.items()):
            return None
    return extension


def _counts(row: Any) -> dict[str, int]:
    return {good: as_integer(n, "", ANSWER_DIGITS) for good, n in as_object(row, "").items()}
