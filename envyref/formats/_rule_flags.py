"""The rules that options add to an instance, whatever file it came from."""

from dataclasses import dataclass
from itertools import chain
from typing import Any

from envyref.basics._errors import InputError
from envyref.formats._json import as_natural
from envyref.formats._plain import plain_json, rewritten
from envyref.formats._rules_json import as_amount, rules_to_dict
from envyref.instance import Instance, facts_of
from envyref.model._rules import NOTIONS


@dataclass(frozen=True, kw_only=True)
class RuleFlags:
    fairness: str | None = None
    tolerance: object = None
    one_each: bool = False
    max_items: object = None

    def applied_to(self, instance: Instance) -> Instance:
        """The very same instance if they change nothing, so that format 1 stays format 1."""
        rules = facts_of(instance).rules
        changes: dict[str, Any] = {}
        if self.fairness is not None:
            notion = str(self.fairness).upper()
            if notion not in NOTIONS:
                raise InputError(f"--fairness: expected one of {', '.join(NOTIONS)}")
            if notion != rules.fairness:
                changes["fairness"] = None if notion == "EF" else notion
        if self.tolerance is not None:
            tolerance = as_amount(_number(self.tolerance, "--tolerance"), "--tolerance")
            if tolerance != rules.tolerance:
                changes["tolerance"] = tolerance.plain() or None
        limits = rules_to_dict(rules).get("limits", [])
        if added := [limit for limit in self._limits(instance) if limit not in limits]:
            changes["limits"] = limits + added
        return rewritten(instance, **changes) if changes else instance

    def _limits(self, instance: Instance) -> list[dict[str, Any]]:
        bounds = {"each_at_most": 1} if self.one_each else {}
        if self.max_items is not None:
            bounds["at_most"] = as_natural(_number(self.max_items, "--max-items"), "--max-items")
        facts = facts_of(instance)
        money = facts.rules.money
        if not bounds or not money:
            return [{key: most} for key, most in bounds.items()]
        valued = dict.fromkeys(chain.from_iterable(facts.values.values()))
        items = tuple(item for item in valued if item not in money)
        return [{"items": items, key: most} for key, most in bounds.items() if items]


def _number(given: object, option: str) -> object:
    """As JSON's reader takes it. A float means its shortest repr."""
    number = plain_json(given, option)
    if isinstance(number, str) and number.startswith("."):
        return "0" + number
    return str(number) if isinstance(number, float) else number
