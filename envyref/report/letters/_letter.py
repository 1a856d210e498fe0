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
from envyref.report.plan._portions import Portion
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import name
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
        portion, total = Portion.of(own_facts, person, added), facts.worth(person, person, added)
        context = {
            "person": name(person, _LONGEST_NAME),
            "headline": _headline(portion, is_closest),
            "is_closest": is_closest,
            "lines": _lines(portion, total),
            "total": amounts.amount(own_facts, person, total),
            "why": why,
        }
        telling = next((item for item in final if named_in[item] - {person}), None)
        yield Letter(person, rendered("letter.html", context), telling)


def _with_values_of(facts: Facts, person: str) -> Facts:
    """So that not even the decimal places of an amount depend on another's values."""
    return replace(
        facts, values={person: facts.values[person]}, decimals={person: facts.decimals[person]}
    )


def _headline(portion: Portion, is_closest: bool) -> str:
    you = "You would" if is_closest else "You"
    if portion.is_empty and portion.facts.allocation[portion.agent]:
        return f"{you} keep what you have, and get nothing more."
    return f"{you} {portion.in_words(after_you=True)}."


def _lines(portion: Portion, total: int) -> list[_Line]:
    facts, person = portion.facts, portion.agent
    parts = (
        ("You keep", Counter(facts.allocation[person])),
        ("You get", portion.gets),
        ("You take over", portion.takes_over),
    )
    lines, rest = [], total
    for how, counts in parts:
        for item, count in counts.items():
            worth = facts.values[person].get(item, 0) * count
            what = amounts.bundle(facts, {item: count}, single=False)
            lines.append(_Line(how, what, amounts.amount(facts, person, worth)))
            rest -= worth
    if portion.pays:
        # Paying need not be worth minus the money that is paid, so it is what the total leaves.
        lines.append(_Line("You pay", portion.cells().pays, amounts.amount(facts, person, rest)))
    return lines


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
