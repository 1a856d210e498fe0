"""What one person needs of another, in words. Every kind of reason is made of these."""

from dataclasses import dataclass
from math import gcd

from envyref.advice._findings import Need
from envyref.advice._needs import held, set_aside
from envyref.model._facts import Facts
from envyref.report.words._amounts import amount
from envyref.report.words._phrases import listed, name, number
from envyref.report.words._rules import is_strict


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
    own, theirs = (amount(facts, agent, held(facts, agent, x)) for x in (agent, other))
    allowed = []
    if aside := set_aside(facts, agent, other, is_relative):
        up_to = "up to " if is_relative else ""
        allowed.append(f"one item worth {up_to}{amount(facts, agent, aside)} being set aside")
    if facts.shares[agent] != facts.shares[other]:
        allowed.append(f"entitlements of {' to '.join(_ratio(facts, agent, other))}")
    if facts.rules.tolerance.number:
        allowed.append(f"the tolerance of {amount(facts, agent, *facts.rules.tolerance)}")
    so = f"Allowing for {listed(allowed)}," if allowed else "So"
    return f"{name(agent)} values their own share at {own} and {name(other)}'s at {theirs}. {so}"


def _ratio(facts: Facts, agent: str, other: str) -> tuple[str, str]:
    mine, theirs = facts.shares[agent], facts.shares[other]
    return number(mine // gcd(mine, theirs)), number(theirs // gcd(mine, theirs))


def need_in_words(facts: Facts, need: Need) -> str:
    a, b = name(need.agent), name(need.other)
    size = amount(facts, need.agent, abs(need.amount), facts.envy_decimals)
    if not need.is_relative:
        return f"{a} needs additions worth at least {size} to catch up with {b}"
    mine, theirs = _ratio(facts, need.agent, need.other)
    known = {("1", "1"): "", ("2", "1"): "twice ", ("1", "2"): "half of "}
    scaled = known.get(
        (mine, theirs), f"{mine} times " if theirs == "1" else f"{mine}/{theirs} of "
    )
    if need.amount > 0:
        return f"{a} needs additions worth at least {size} more than {scaled}{b}'s"
    if need.amount == 0:
        return f"{a} needs additions worth at least as much as {scaled}{b}'s"
    return f"{a} can accept additions worth at most {size} less than {scaled}{b}'s"


def argued(facts: Facts, need: Need) -> str:
    start = comparison(facts, need.agent, need.other, need.is_relative)
    return f"{start} {need_in_words(facts, need)}."
