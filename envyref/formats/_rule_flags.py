"""The rules that options add to an instance, whatever file it came from."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from envyref.basics._errors import InputError
from envyref.formats._json import as_natural
from envyref.formats._payments import ample_payment_in_words, payers_named, with_payments
from envyref.formats._plain import plain_number, rewritten
from envyref.formats._rules_json import as_amount, rules_to_dict
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._notions import EF, NOTIONS, notion_in_any_case


@dataclass(frozen=True, kw_only=True)
class RuleFlags:
    fairness: str | None = None
    tolerance: object = None
    one_each: bool = False
    max_items: object = None
    min_items: object = None
    hand_out: bool = False
    can_pay: Mapping[str, Any] | str | Iterable[str] = ()

    def applied_to(
        self, instance: Instance, note: Callable[[str], None] = lambda text: None
    ) -> Instance:
        """The very same instance if they change nothing, so that format 1 stays format 1."""
        facts = facts_of(instance)
        changes = self._fairness(facts)
        limits = rules_to_dict(facts.rules).get("limits", [])
        if added := [limit for limit in self._limits(facts) if limit not in limits]:
            changes["limits"] = limits + added
        if self.hand_out and (more := _not_yet_handed_out(facts)):
            changes["hand_out"] = [*facts.rules.hand_out, *more]
        if changes:
            instance = rewritten(instance, **changes)
        if payers := payers_named(self.can_pay, facts.values):
            if "any" in payers.values():
                note(ample_payment_in_words(facts_of(instance)))
            instance = with_payments(instance, payers)
        return instance

    def _fairness(self, facts: Facts) -> dict[str, Any]:
        changes: dict[str, Any] = {}
        if self.fairness is not None:
            notion = notion_in_any_case(str(self.fairness))
            if notion is None:
                raise InputError(f"--fairness: expected one of {', '.join(NOTIONS)}")
            if notion != facts.rules.notion:
                changes["fairness"] = None if notion == EF else notion.name
        if self.tolerance is not None:
            tolerance = as_amount(plain_number(self.tolerance, "--tolerance"), "--tolerance")
            if tolerance != facts.rules.tolerance:
                changes["tolerance"] = tolerance.plain() or None
        return changes

    def _limits(self, facts: Facts) -> list[dict[str, Any]]:
        bounds = {"each_at_most": 1} if self.one_each else {}
        if self.max_items is not None:
            bounds["at_most"] = _count(self.max_items, "--max-items")
        if self.min_items is not None and (fewest := _count(self.min_items, "--min-items")):
            bounds["at_least"] = fewest
        if not bounds or not facts.money_items:
            return [{key: bound} for key, bound in bounds.items()]
        items = tuple(item for item in facts.items if item not in facts.money_items)
        if not items:
            # With nothing but money, only a minimum still says something.
            bounds = {key: bound for key, bound in bounds.items() if key == "at_least"}
        return [{"items": items, key: bound} for key, bound in bounds.items()]


def _not_yet_handed_out(facts: Facts) -> list[str]:
    rules = facts.rules
    finite = (good for good, supply in facts.goods.items() if supply is not None)
    return [good for good in finite if good not in rules.funds and good not in rules.hand_out]


def _count(given: object, option: str) -> int:
    return as_natural(plain_number(given, option), option)
