"""Which instances a solver is meant for: the rules that it knows, and how large they may be."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeAlias

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._versions import FORMAT_2_KEYS, FORMAT_3_RULES
from envyref.instance import Instance, facts_of
from envyref.model._notions import ENVY_NOTIONS

# The keys of format 2, with each notion of fairness as a rule of its own.
FORMAT_2_RULES = tuple(
    rule for key in FORMAT_2_KEYS for rule in (ENVY_NOTIONS if key == "fairness" else [key])
)
RULES = FORMAT_2_RULES + FORMAT_3_RULES

WantedRules: TypeAlias = bool | str | Iterable[str] | None

_SETS = {"all": RULES, "none": (), "fairness": ENVY_NOTIONS, "format_2": FORMAT_2_RULES}


def rules_of(instance: Instance) -> tuple[str, ...]:
    """What a solver must know for it; nothing exactly if it is format 1."""
    facts = facts_of(instance)
    rules, used = facts.rules, set(facts.rules.keys)
    if "fairness" in used:
        used.add(rules.fairness if rules.notion.minds_envy else "no_fairness")
    if rules.limits and all(limit.is_minimum for limit in rules.limits):
        used.remove("limits")  # which stands for the upper ones
    used.update(limit.key for limit in rules.limits if limit.is_minimum)
    if any(limit.together for limit in rules.limits):
        used.add("together")
    if facts.has_negative_values:
        used.add("negative")
    return tuple(rule for rule in RULES if rule in used)


@dataclass(frozen=True)
class Scope:
    rules: tuple[str, ...] | None = None  # None: nothing was asked for, and nothing is ruled out
    max_agents: int | None = None
    max_goods: int | None = None

    def admits(self, rules: Iterable[str], agents: int, goods: int) -> bool:
        return (
            (self.rules is None or set(rules) <= set(self.rules))
            and agents <= (self.max_agents or agents)
            and goods <= (self.max_goods or goods)
        )

    def covers(self, instance: Instance) -> bool:
        return self.admits(rules_of(instance), len(instance.agents), len(instance.goods))


def scope_of(rules: WantedRules, max_agents: int | None, max_goods: int | None) -> Scope:
    """
    >>> scope_of("hand-out, EF1", 4, None)
    Scope(rules=('hand_out', 'EF1'), max_agents=4, max_goods=None)
    """
    for name, most in {"max_agents": max_agents, "max_goods": max_goods}.items():
        if most is not None and (type(most) is not int or most < 1):
            raise InputError(f"{name}: must be a positive integer")
    return Scope(None if rules is None else _named(rules), max_agents, max_goods)


def _named(rules: bool | str | Iterable[str]) -> tuple[str, ...]:
    if isinstance(rules, bool):
        return RULES if rules else ()
    if not isinstance(rules, Iterable):
        raise InputError('rules: must be "all", or the names of rules')
    known = {rule.lower(): (rule,) for rule in RULES} | _SETS
    wanted: set[str] = set()
    for name in map(str, rules.split(",") if isinstance(rules, str) else rules):
        key = name.strip().lower().replace("-", "_")
        if key not in known:
            choices = ", ".join([*_SETS, *RULES])
            raise InputError(f"rules: {quoted(name)} is unknown; choose from {choices}")
        wanted.update(known[key])
    return tuple(rule for rule in RULES if rule in wanted)
