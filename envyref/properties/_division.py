"""The final bundles of a plan, and everything that there is to divide."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from envyref.basics._text import quoted
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.properties._findings import Copies, DoesNotApply, Extension


@dataclass(frozen=True)
class Division:
    """The extension names only agents and entries of the pool. It may break any rule."""

    instance: Instance
    extension: Extension

    @property
    def facts(self) -> Facts:
        return facts_of(self.instance)

    @cached_property
    def bundles(self) -> dict[str, Counter[str]]:
        return {
            agent: Counter(held) + Counter(self.extension.get(agent, {}))
            for agent, held in self.facts.allocation.items()
        }

    @cached_property
    def own(self) -> dict[str, int]:
        """What each agent's final bundle is worth to that agent."""
        return {agent: worth(self.facts, agent, bundle) for agent, bundle in self.bundles.items()}

    @cached_property
    def held(self) -> Counter[str]:
        return Counter(chain.from_iterable(self.facts.allocation.values()))

    @cached_property
    def given(self) -> Counter[str]:
        given: Counter[str] = Counter()
        for copies in self.extension.values():
            given.update(copies)
        return +given

    @cached_property
    def paid(self) -> Counter[str]:
        """The copies that payments have added to each funded good."""
        paid: Counter[str] = Counter()
        for payment, good in self.facts.rules.funds.items():
            paid[good] += self.given[payment]
        return paid

    @cached_property
    def everything(self) -> Counter[str]:
        """The held copies and the whole pool. What people could pay is nothing to divide."""
        copies = self.held.copy()
        for good, supply in self.facts.pool.items():
            if supply is None:
                raise DoesNotApply(f"the supply of {quoted(good)} is unlimited")
            if good not in self.facts.rules.funds:
                copies[good] += supply
        return +copies

    def check_supplies(self) -> None:
        """A plan that gives out what is not there would pass for efficient."""
        for good, copies in self.given.items():
            supply = self.facts.pool[good]
            if supply is not None and copies > supply + self.paid[good]:
                raise DoesNotApply(f"the plan gives out more of {quoted(good)} than there is")


def worth(facts: Facts, judge: str, copies: Copies) -> int:
    value = facts.values[judge].get
    return sum(value(item, 0) * count for item, count in copies.items())
