"""What one person needs, in words. Every kind of reason is made of these."""

from dataclasses import dataclass
from math import gcd

from envyref.advice._findings import Need
from envyref.advice.reason._gaps import overlooked
from envyref.model._facts import Facts
from envyref.report.words._amounts import amount
from envyref.report.words._phrases import listed, name, number
from envyref.report.words._rules import is_strict

_TIMES = {(2, 1): "twice", (1, 2): "half of"}


@dataclass(frozen=True)
class Reason:
    summary: str
    # What a terminal lists under the summary.
    details: tuple[str, ...]
    # The whole argument, for the page.
    steps: tuple[str, ...]


def envious(facts: Facts) -> str:
    return "envious" if is_strict(facts) else "more envious than is allowed"


def envies(facts: Facts, agent: str, other: str) -> str:
    return f"{name(agent)} envies {name(other)}{'' if is_strict(facts) else ' too much'}"


def comparison(facts: Facts, agent: str, other: str, is_relative: bool = True) -> str:
    """What the two shares are worth, and the start of the sentence that draws a need from that."""
    own, theirs = (amount(facts, agent, facts.worth(agent, x)) for x in (agent, other))
    allowed = []
    relief = overlooked(facts, agent, other, is_relative)
    if relief is not None and relief.gain:
        size = amount(facts, agent, abs(facts.values[agent][relief.item]))
        what = "one debt or chore of" if relief.is_own else "one item worth"
        allowed.append(f"{what} {'up to ' if is_relative else ''}{size} being set aside")
    if facts.shares[agent] != facts.shares[other]:
        allowed.append(f"entitlements of {' to '.join(map(number, _ratio(facts, agent, other)))}")
    if facts.rules.tolerance.number:
        allowed.append(f"the tolerance of {amount(facts, agent, *facts.rules.tolerance)}")
    so = f"Allowing for {listed(allowed)}," if allowed else "So"
    return f"{name(agent)} values their own share at {own} and {name(other)}'s at {theirs}. {so}"


def _ratio(facts: Facts, agent: str, other: str) -> tuple[int, int]:
    mine, theirs = facts.shares[agent], facts.shares[other]
    return mine // gcd(mine, theirs), theirs // gcd(mine, theirs)


def in_proportion(facts: Facts, agent: str, other: str) -> str:
    """What the agent's additions are held against: "Bo", or "half of what Bo gets"."""
    mine, theirs = _ratio(facts, agent, other)
    if mine == theirs:
        return name(other)
    times = f"{number(mine)} times" if theirs == 1 else f"{number(mine)}/{number(theirs)} of"
    return f"{_TIMES.get((mine, theirs), times)} what {name(other)} gets"


def need_in_words(facts: Facts, need: Need) -> str:
    a, size = name(need.agent), amount(facts, need.agent, abs(need.amount), facts.envy_decimals)
    if need.other is None:
        least = amount(facts, need.agent, *facts.rules.needs[need.agent])
        if need.amount < 0:
            return f"{a} must end with at least {least}, and so can give up at most {size}"
        return f"{a} must end with at least {least}, and so needs a further {size}"
    b = name(need.other)
    if not need.is_relative:
        return f"{a} needs a further {size} to catch up with {b}"
    theirs = in_proportion(facts, need.agent, need.other)
    if need.amount > 0:
        return f"{a} needs to get at least {size} more than {theirs}"
    if need.amount == 0:
        return f"{a} needs to get at least as much as {theirs}"
    ahead = f"{b} gets over {size} more than {a}"
    if facts.shares[need.agent] != facts.shares[need.other]:
        ahead = f"{theirs} is over {size} more than what {a} gets"
    return f"{envies(facts, need.agent, need.other)} as soon as {ahead}"


def argued(facts: Facts, need: Need) -> str:
    if need.other is None:
        own = amount(facts, need.agent, facts.worth(need.agent, need.agent))
        start = f"{name(need.agent)} values their own share at {own}."
    else:
        start = comparison(facts, need.agent, need.other, need.is_relative)
    return f"{start} {need_in_words(facts, need)}."
