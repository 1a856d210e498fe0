"""An instance with its certified answer."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from envyref.answer import Answer
from envyref.basics._text import digits
from envyref.corpus._scope import rules_of
from envyref.formats._instance_json import parse_instance
from envyref.formats._json import parse_json
from envyref.formats._plain import unscaled
from envyref.formats._rules_json import rules_to_dict
from envyref.instance import Instance, facts_of


@dataclass(frozen=True, kw_only=True)
class Case:
    """One case of a corpus. Get them from `load_corpus`; the constructor is private."""

    name: str
    regime: str
    verdict: str  # "feasible" or "infeasible"
    least: int | None  # the least size of an extension, where that is proved
    instance: bytes = field(repr=False)
    answer: bytes = field(repr=False)
    family: str = "own"
    seed: int | None = None
    catches: str = field(default="", repr=False)
    rules: tuple[str, ...] = ()  # those that it uses
    least_cost: int | Decimal | None = None  # in place of `least`, where there are costs

    def to_dict(self) -> dict[str, Any]:
        """The instance as a new dict, in which every number is an `int` or a `Decimal`."""
        document: dict[str, Any] = parse_json(self.instance)
        parsed = parse_instance(self.instance)
        document["valuations"] = {
            agent: {
                item: _number(v, facts_of(parsed).decimals[agent]) for item, v in values.items()
            }
            for agent, values in facts_of(parsed).values.items()
        }
        document["pool"] = {
            g: "unlimited" if s is None else s for g, s in facts_of(parsed).pool.items()
        }
        if parsed.budget is not None:
            document["budget"] = parsed.budget
        return document | plain_rules(parsed)

    def __str__(self) -> str:
        return self.name


def plain_rules(instance: Instance) -> dict[str, Any]:
    """Its rules, in which every number is an `int` or a `Decimal`."""
    return {k: _with_lists(part) for k, part in rules_to_dict(facts_of(instance).rules).items()}


def certified_fields(instance: Instance, answer: Answer) -> dict[str, Any]:
    """What a case and its row both say of an accepted answer."""
    proved = answer.minimality or {}
    return {
        "regime": instance.regime,
        "verdict": answer.status,
        "least": proved.get("size"),
        "rules": rules_of(instance),
        "least_cost": proved.get("cost"),
    }


def cost_of(instance: Instance, extension: dict[str, dict[str, int]]) -> int | Decimal:
    """Without `costs`, this is the size."""
    facts = facts_of(instance)
    steps = sum(facts.prices[good] * n for row in extension.values() for good, n in row.items())
    return _number(steps, facts.cost_decimals)


def number_text(number: int | Decimal) -> str:
    return format(number, "f") if isinstance(number, Decimal) else digits(number)


def _with_lists(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _with_lists(value) for key, value in data.items()}
    return list(map(_with_lists, data)) if isinstance(data, list | tuple) else data


def _number(scaled: int, decimals: int) -> int | Decimal:
    value = unscaled(scaled, decimals)
    return Decimal(value) if isinstance(value, str) else value
