"""Why a person's share is fair by their own values, or how far it is from that."""

from dataclasses import dataclass
from typing import assert_never

from envyref.basics._errors import InternalError
from envyref.model._facts import Facts
from envyref.model._notions import Forgives
from envyref.model._rules import Exact
from envyref.report.letters._comparison import Comparison, Rival
from envyref.report.words._amounts import amount
from envyref.report.words._phrases import name, number


@dataclass(frozen=True)
class Why:
    facts: Facts
    agent: str
    comparison: Comparison
    is_entitled: bool  # people's entitlements differ
    has_burden: bool  # the person ends with something that they value below 0
    is_closest: bool

    @property
    def summary(self) -> str:
        comparison = self.comparison
        if comparison.best_other is None:
            return "Nobody else takes part, so there is no other share to compare yours with."
        opening = "By your own values"
        if self.is_entitled:
            opening += ", and allowing for what each is entitled to"
        if comparison.rival is None:
            return f"{opening}, nobody else's share is better than yours."
        better = f"{opening}, another share is better than yours"
        if not self.facts.rules.notion.minds_envy:
            return f"{better}. The rules of this decision allow that."
        if self._is_allowed(comparison.rival):
            return f"{better}, but by no more than the rules allow."
        if not self.is_closest:
            raise InternalError("the checker accepts a plan in which a letter finds envy")
        return f"{better}, and the plan does not make up for that."

    @property
    def steps(self) -> list[str]:
        own, best, rival = self.comparison.own, self.comparison.best_other, self.comparison.rival
        if best is None:
            return []
        steps = [self._entitlement()] if self.is_entitled else []
        scaled = ", once it is scaled" if self.is_entitled else ""
        steps.append(
            f"Your share is worth {self._amount(own)} to you. "
            f"The best of the other shares is worth {self._amount(best)} to you{scaled}."
        )
        if rival is None or not self.facts.rules.notion.minds_envy:
            return steps
        if self.facts.rules.notion.forgives_a_copy:
            steps += [self._rule(), self._relief(rival)]
        return [*steps, self._conclusion(rival)]

    def _amount(self, steps: int) -> str:
        return amount(self.facts, self.agent, steps, self.comparison.decimals)

    @property
    def _tolerance(self) -> int:
        return self.facts.rules.tolerance.steps(self.comparison.decimals)

    def _is_allowed(self, rival: Rival) -> bool:
        return rival.lead <= self._tolerance

    def _entitlement(self) -> str:
        entitlement = number(*self.facts.rules.entitlements.get(self.agent, Exact(1)))
        return (
            f"People are entitled to different amounts, and your entitlement is {entitlement}. "
            "So the other shares are scaled to it here, and rounded up. For example, the share of "
            "somebody who is entitled to half as much as you counts double."
        )

    def _rule(self) -> str:
        notion = self.facts.rules.notion
        match notion.forgives:
            case Forgives.GREATEST_RELIEF:
                which = "the one that makes the most difference"
            case Forgives.LEAST_RELIEF if notion.counts_worthless:
                which = "the one that makes the least difference, even if that is none"
            case Forgives.LEAST_RELIEF:
                which = "of those that make any difference, the one that makes the least"
            case Forgives.NOTHING | Forgives.EVERYTHING:
                raise InternalError(f"{notion.name} leaves no item out")
            case unknown:
                assert_never(unknown)
        rule = f"The rules leave one item out of each comparison with a better share: {which}."
        if self.has_burden:
            return f"{rule} It can be an item of that share, or a debt or chore of your own."
        return rule

    def _relief(self, rival: Rival) -> str:
        worth, after = self._amount(rival.worth), self._amount(rival.worth_after)
        if rival.own_item is not None:
            own_after = self._amount(rival.worth_after - rival.lead)
            return (
                f"The hardest comparison is with a share that is worth {worth} to you. Without "
                f"{self._one(rival.own_item)}, your own is worth {own_after}."
            )
        if rival.worth == self.comparison.best_other:
            return f"Without that item, the best of the other shares is worth {after} to you."
        return (
            f"The hardest comparison is with a share that is worth {worth} to you. Without that "
            f"item, it is worth {after}."
        )

    def _one(self, item: str) -> str:
        if item in self.facts.rules.funds:
            return "the smallest unit of what you pay"
        return f"1 × {name(item)}"

    def _conclusion(self, rival: Rival) -> str:
        counted = "Counted in this way, no" if self.facts.rules.notion.forgives_a_copy else "No"
        if rival.lead <= 0:
            return f"{counted} other share is worth more to you than yours."
        ahead = f"{counted} other share is ahead of yours by more than {self._amount(rival.lead)}."
        if not self._tolerance:
            return ahead
        return f"{ahead} The rules allow a difference of up to {self._amount(self._tolerance)}."
