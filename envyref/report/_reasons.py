"""Why the answer is no: an accepted short certificate, in words."""

from dataclasses import dataclass
from math import gcd
from typing import Any

from envyref.instance import Instance, facts_of
from envyref.report._words import amount, counted, name, names

# A longer list of conditions is cut short.
MOST_LINKS, MOST_LINKS_ON_PAGE = 12, 40


@dataclass(frozen=True)
class Reason:
    summary: str
    # What a terminal lists under the summary.
    details: tuple[str, ...]
    # The whole argument, for the page.
    steps: tuple[str, ...]
    # What each case of a short proof by cases assumes.
    cases: tuple[str, ...] = ()


def share(instance: Instance, agent: str, holder: str) -> int:
    """What the holder's initial bundle is worth to the agent."""
    values = facts_of(instance).values[agent]
    return sum(values.get(item, 0) for item in facts_of(instance).allocation[holder])


def gap(instance: Instance, agent: str, other: str) -> int:
    return share(instance, agent, other) - share(instance, agent, agent)


def step_of(instance: Instance, agent: str) -> int:
    """g(a) of docs/formats.md."""
    values = facts_of(instance).values[agent]
    return gcd(*(values.get(good, 0) for good in instance.goods))


def comparison(instance: Instance, agent: str, other: str) -> str:
    own, theirs = (amount(instance, agent, share(instance, agent, x)) for x in (agent, other))
    a = name(agent)
    return f"{a} values their own share at {own} and {name(other)}'s at {theirs}"


def need(instance: Instance, agent: str, other: str) -> str:
    """The condition under which the agent does not envy the other."""
    a, b = name(agent), name(other)
    short = gap(instance, agent, other)
    size = amount(instance, agent, abs(short))
    if short > 0:
        return f"{a} needs additions worth at least {size} more than {b}'s"
    if short == 0:
        return f"{a} needs additions worth at least as much as {b}'s"
    return f"{a} can accept additions worth at most {size} less than {b}'s"


def indifferent_agent(instance: Instance, certificate: dict[str, Any]) -> Reason:
    agent, other = certificate["agents"]
    a, b = name(agent), name(other)
    envy = amount(instance, agent, certificate["gap"])
    why = f"nothing in the pool is worth anything to {a}" if instance.goods else "the pool is empty"
    steps = (
        f"{comparison(instance, agent, other)}. So {a} envies {b} by {envy}.",
        f"{why[0].upper()}{why[1:]}. So nothing that can be added, to anybody, changes what "
        f"either share is worth to {a}.",
        f"Whatever is added, {a} still envies {b}.",
    )
    return Reason(f"{a} envies {b} by {envy}, and {why}.", (), steps)


@dataclass(frozen=True)
class Range:
    """A gcd-range seen from an agent who is envious at the start, so that `low` is positive."""

    agent: str
    other: str
    step: int
    low: int
    high: int
    # `high` was rounded down on the way from the other's scale to the agent's.
    rounded: bool

    @classmethod
    def of(cls, instance: Instance, agents: list[str]) -> "Range":
        agent, other = agents if gap(instance, *agents) > 0 else reversed(agents)
        step = step_of(instance, agent)
        high, rest = divmod(-gap(instance, other, agent) * step, step_of(instance, other))
        return cls(agent, other, step, gap(instance, agent, other), high, rest != 0)

    def in_words(self, instance: Instance) -> str:
        low, high, beyond = (
            amount(instance, self.agent, n) for n in (self.low, self.high, self.high + 1)
        )
        if self.rounded:
            return f"at least {low} but under {beyond}"
        return f"exactly {low}" if self.low == self.high else f"between {low} and {high}"


def gcd_range(instance: Instance, certificate: dict[str, Any]) -> Reason:
    span = Range.of(instance, certificate["agents"])
    agent, other = span.agent, span.other
    a, b = name(agent), name(other)
    step, low = amount(instance, agent, span.step), amount(instance, agent, span.low)
    if on_one_scale(instance, [agent, other]):
        lead, alike = "", f"{a} and {b} agree on what each good in the pool is worth."
    else:
        lead = f"On {a}'s scale, "
        alike = (
            f"{a} and {b} value the goods in the pool in the same proportions: what is worth "
            f"{step} to {a} is worth {amount(instance, other, step_of(instance, other))} to {b}."
        )
    steps = [
        f"{comparison(instance, x, y)}. So {need(instance, x, y)}."
        for x, y in ((agent, other), (other, agent))
    ]
    if span.low > span.high:
        steps += [
            f"{alike} So they always agree on whose additions are worth more.",
            f"{lead}{a} needs at least {low} more than {b}, while {b} {_tolerance(instance, span)} "
            f"{a}. Whatever is added, one of them envies the other.",
        ]
        if gap(instance, other, agent) > 0:
            summary = f"{a} and {b} each need more than the other"
        else:
            summary = f"{lead}{a} needs at least {low} more than {b}, which would make {b} envious"
        return Reason(f"{summary}. {alike}", (), tuple(steps))

    needs = f"{lead}{a} needs {span.in_words(instance)} more than {b}"
    below = span.low // span.step * span.step
    too_little, too_much = (amount(instance, agent, n) for n in (below, below + span.step))
    steps += [
        f"{alike} {needs}, if both are to be content.",
        f"To {a}, every good in the pool is worth a multiple of {step}. So the difference between "
        f"their additions is a multiple of {step} as well.",
        f"At a difference of {too_little} or less, {a} envies {b}. At {too_much} or more, {b} "
        f"envies {a}. No multiple of {step} lies in between.",
    ]
    return Reason(f"{needs}, and the pool only comes in steps of {step}.", (), tuple(steps))


def _tolerance(instance: Instance, span: Range) -> str:
    """What the other can put up with, on the agent's scale."""
    theirs = gap(instance, span.other, span.agent)
    if theirs >= 0:
        return "needs more than" if theirs else "needs at least as much as"
    if span.rounded:
        return f"can only accept under {amount(instance, span.agent, span.high + 1)} less than"
    return f"can accept at most {amount(instance, span.agent, span.high)} less than"


def negative_cycle(instance: Instance, certificate: dict[str, Any]) -> Reason:
    agents, weights = certificate["agents"], certificate["weights"]
    first = name(agents[0])
    who = names(agents)
    step = amount(instance, agents[0], step_of(instance, agents[0]))
    if on_one_scale(instance, agents):
        alike = f"{who} agree on what each good in the pool is worth, in steps of {step}."
    else:
        alike = (
            f"{who} value the goods in the pool in the same proportions, so they can all count "
            f"them in the same whole steps. One step is worth {step} to {first}."
        )
    end = (
        f"Round the circle, {first} would need at least {counted(-sum(weights), 'step')} more "
        f"than {first}, which is impossible."
    )
    details = _links(instance, certificate, MOST_LINKS, with_shares=False)
    steps = _links(instance, certificate, MOST_LINKS_ON_PAGE, with_shares=True)
    return Reason(alike, (*details, end), (alike, *steps, end))


def _links(
    instance: Instance, certificate: dict[str, Any], most: int, with_shares: bool
) -> list[str]:
    agents, weights = certificate["agents"], certificate["weights"]
    shown = len(agents) if len(agents) <= most else MOST_LINKS // 2
    sentences = []
    for i, agent in enumerate(agents[:shown]):
        other = agents[(i + 1) % len(agents)]
        link = f"{name(agent)} {_in_steps(-weights[i])} {name(other)}."
        if with_shares:
            worth = amount(instance, agent, step_of(instance, agent))
            link = f"{comparison(instance, agent, other)}. In whole steps of {worth}, {link}"
        sentences.append(link)
    if shown < len(agents):
        sentences.append(
            f"Adding up the other {len(agents) - shown:,} links, "
            f"{name(agents[shown])} {_in_steps(-sum(weights[shown:]))} {name(agents[0])}."
        )
    return sentences


def _in_steps(needed: int) -> str:
    if needed > 0:
        return f"needs at least {counted(needed, 'step')} more than"
    if needed == 0:
        return "needs at least as much as"
    return f"can accept at most {counted(-needed, 'step')} less than"


def on_one_scale(instance: Instance, agents: list[str]) -> bool:
    """Whether agents of one class give each good the very same value."""
    values, decimals = facts_of(instance).values, facts_of(instance).decimals
    first = agents[0]
    good = next(good for good in instance.goods if values[first].get(good))
    return all(
        values[a][good] * 10 ** decimals[first] == values[first][good] * 10 ** decimals[a]
        for a in agents
    )
