"""A letter for each person: what they get or pay, and how that compares by their own values.

A letter names no other person, and no item of another's bundle, since an item can tell whose it
is. Of the rules it states only the notion, the tolerance and the reader's own entitlement.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from envyref.model._facts import Facts
from envyref.report.letters._comparison import FinalBundles
from envyref.report.letters._why import Why
from envyref.report.page._html import rendered
from envyref.report.plan._plan import Plan
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import listed, name
from envyref.report.words._rules import has_entitlements

_LONGEST_NAME = 200
# A shorter name, such as A or 12, turns up in items by chance.
_SHORTEST_TELLING_NAME = 3


@dataclass(frozen=True)
class Letter:
    person: str
    page: bytes
    # An item of the person's own whose name holds somebody else's, as "Tom's pension" does.
    telling_item: str | None


class _Line(NamedTuple):
    how: str
    what: str
    worth: str


def letters(plan: Plan, is_closest: bool) -> Iterator[Letter]:
    facts = plan.facts
    bundles, is_entitled = FinalBundles(facts, plan.extension), has_entitlements(facts)
    named_in = _people_named_in_items(facts)
    for person, values in facts.values.items():
        held, added = Counter(facts.allocation[person]), +Counter(plan.extension.get(person, {}))
        final, own_facts = held + added, _with_values_of(facts, person)
        why = Why(
            own_facts,
            person,
            bundles.seen_by(person),
            is_entitled=is_entitled,
            has_burden=any(values.get(item, 0) < 0 for item in final),
            is_closest=is_closest,
        )
        context = {
            "person": name(person, _LONGEST_NAME),
            "headline": _headline(own_facts, person, added, is_closest),
            "is_closest": is_closest,
            "lines": _lines(own_facts, person, held, added),
            "total": amounts.amount(own_facts, person, facts.worth(person, person, added)),
            "why": why,
        }
        telling = next((item for item in final if named_in[item] - {person}), None)
        yield Letter(person, rendered("letter.html", context), telling)


def _with_values_of(facts: Facts, person: str) -> Facts:
    """So that not even the decimal places of an amount depend on another's values."""
    return replace(
        facts, values={person: facts.values[person]}, decimals={person: facts.decimals[person]}
    )


def _how(facts: Facts, person: str, good: str) -> str:
    if good in facts.rules.funds:
        return "pay"
    return "take over" if facts.values[person].get(good, 0) < 0 else "get"


def _copies(facts: Facts, item: str, count: int) -> str:
    if item in facts.rules.funds:
        return amounts.quantity(facts, item, count)
    return amounts.bundle(facts, {item: count}, single=False)


def _headline(facts: Facts, person: str, added: Counter[str], is_closest: bool) -> str:
    deeds = []
    for how in ("get", "take over", "pay"):
        parts = [_copies(facts, g, n) for g, n in added.items() if _how(facts, person, g) == how]
        if parts:
            deeds.append(f"{how} {listed(parts)}")
    nothing = (
        "keep what you have, and get nothing more" if facts.allocation[person] else "get nothing"
    )
    return f"You {'would ' if is_closest else ''}{listed(deeds) or nothing}."


def _lines(facts: Facts, person: str, held: Counter[str], added: Counter[str]) -> list[_Line]:
    def line(how: str, item: str, count: int) -> _Line:
        worth = facts.values[person].get(item, 0) * count
        return _Line(how, _copies(facts, item, count), amounts.amount(facts, person, worth))

    lines = [line("You keep", item, count) for item, count in held.items()]
    return lines + [line(f"You {_how(facts, person, g)}", g, n) for g, n in added.items()]


def _people_named_in_items(facts: Facts) -> dict[str, set[str]]:
    """For each item, the people whose whole name stands in its name."""
    by_words = {
        _words(agent): agent for agent in facts.values if len(agent) >= _SHORTEST_TELLING_NAME
    }
    lengths = {len(words) for words in by_words if words}
    named = {}
    for item in facts.items:
        words = _words(item)
        runs = (words[at : at + length] for length in lengths for at in range(len(words)))
        named[item] = {by_words[run] for run in runs if run in by_words}
    return named


def _words(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W_]+", text.casefold()))
