"""An extension as a reader meets it: who gets and pays what, its cost, and its faults."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from envyref.advice._findings import Extension
from envyref.advice._goods import is_cash
from envyref.advice._totals import cost_of, from_pool, used
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._rules import Exact
from envyref.report.plan import _faults
from envyref.report.plan._breaches import Breaches, breaches_of
from envyref.report.plan._portions import Portion
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import counted, listed, name, names
from envyref.report.words._rules import is_strict

if TYPE_CHECKING:
    from envyref.matrices._envy import Envy

_MOST_PAYERS = 3


@dataclass(frozen=True)
class Plan:
    """Explains only. Whether an extension is valid is the checker's to say."""

    instance: Instance
    extension: Extension

    @property
    def facts(self) -> Facts:
        return facts_of(self.instance)

    @cached_property
    def envy(self) -> "Envy":
        from envyref.matrices._envy import Envy

        return Envy(self.facts, self.extension)

    @cached_property
    def used(self) -> Counter[str]:
        return used(self.extension)

    @cached_property
    def from_pool(self) -> Counter[str]:
        """What the pool provides: all but the money that people pay to one another."""
        return from_pool(self.facts, self.extension)

    @property
    def size(self) -> int:
        return self.used.total()

    @property
    def cost(self) -> Exact:
        return Exact(cost_of(self.facts, self.extension), self.facts.cost_decimals)

    @property
    def total_value(self) -> Exact:
        return Exact(self.facts.total_value(self.extension), self.facts.envy_decimals)

    def portion(self, agent: str) -> Portion:
        return Portion.of(self.facts, agent, self.extension.get(agent, {}))

    @cached_property
    def portions(self) -> list[Portion]:
        """Of those who get, take over or pay anything."""
        return [portion for portion in map(self.portion, self.extension) if not portion.is_empty]

    @cached_property
    def paid(self) -> Counter[str]:
        """What people pay to one another, by the kind of money."""
        return sum((Counter(portion.pays) for portion in self.portions), Counter())

    @property
    def in_short(self) -> str:
        """What it adds from the pool, and its cost where that says more."""
        facts = self.facts
        added = amounts.tally(facts, self.from_pool)
        if facts.rules.costs is None or amounts.cost_is_money(facts) or not self.from_pool:
            return added
        return f"{added} at a cost of {amounts.cost(facts, self.cost)}"

    @property
    def who_pays(self) -> str | None:
        """A clause, such as "Margaret pays €12,550.00"."""
        payers = [portion.agent for portion in self.portions if portion.pays]
        paid = amounts.bundle(self.facts, self.paid)
        if len(payers) > 1:
            return f"{names(payers, _MOST_PAYERS)} pay {paid} in all"
        return f"{name(payers[0])} pays {paid}" if payers else None

    @property
    def money_from_outside(self) -> str | None:
        """A sentence on the money that people get and none of them pays, if there is any."""
        facts = self.facts
        outside = {r: n for r, n in self.from_pool.items() if is_cash(facts, r, self.used[r])}
        if not outside:
            return None
        money = amounts.bundle(facts, outside)
        # A fixed sum is most likely the estate's own. An unlimited one must be found somewhere.
        source = "outside" if any(facts.pool[good] is None for good in outside) else "the pool"
        return (
            f"The {'other ' if self.paid else ''}{money} comes from {source}, not from any of them."
        )

    @cached_property
    def breaches(self) -> Breaches:
        return breaches_of(self.instance, self.extension)

    @property
    def faults(self) -> list[str]:
        """What is wrong with it, as phrases that follow "The proposal"."""
        phrases = _faults.in_short(self.facts, self.breaches)
        if self.envy.envious:
            envious = counted(len(self.envy.envious), "person", "people")
            beyond = "" if is_strict(self.facts) else " beyond what is allowed"
            phrases.insert(0, f"leaves {envious} envious{beyond}")
        return phrases

    def broken_rules(self) -> list[list[str]]:
        """Sentences, in one list for each rule or kind of rule that is broken."""
        return _faults.in_full(self.instance, self.extension, self.breaches)

    def envy_left(self, places: Sequence[int], most: int, still: bool = True) -> list[str]:
        """A sentence for each of these envious agents."""
        facts, sentences = self.facts, []
        envies = "still envies" if still else "envies"
        for envier in self.envy.enviers(places):
            parts = [
                f"{name(other)} by {amounts.amount(facts, envier.agent, by, facts.envy_decimals)}"
                for other, by in envier.envied[:most]
            ]
            if envier.count > len(parts):
                parts.append(counted(envier.count - len(parts), "other person", "other people"))
            sentences.append(f"{name(envier.agent)} {envies} {listed(parts, len(parts))}.")
        return sentences
