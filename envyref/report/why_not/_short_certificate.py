"""Why the answer is no: an accepted short certificate, in words."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from envyref.advice._findings import Need
from envyref.advice.reason._gaps import gap, step_of
from envyref.model._facts import Facts
from envyref.report.why_not._shortfalls import Reason, argued, comparison, envies, envious
from envyref.report.words._amounts import amount
from envyref.report.words._phrases import counted, name, names, sentence
from envyref.report.words._rules import is_strict

# A longer list of links is cut short.
MOST_LINKS, MOST_LINKS_ON_PAGE = 12, 40


def indifferent_agent(facts: Facts, certificate: dict[str, Any]) -> Reason:
    agent, other = certificate["agents"]
    a, b = name(agent), name(other)
    envy = amount(facts, agent, facts.worth(agent, other) - facts.worth(agent, agent))
    excess = "" if is_strict(facts) else ", which is more than is allowed"
    why = f"nothing in the pool is worth anything to {a}" if facts.goods else "the pool is empty"
    steps = (
        f"{comparison(facts, agent, other)} {envies(facts, agent, other)}.",
        f"{sentence(why)} So nothing that can be added, to anybody, changes what either share is "
        f"worth to {a}.",
        f"Whatever is added, {envies(facts, agent, other)}.",
    )
    return Reason(f"{a} envies {b} by {envy}{excess}, and {why}.", (), steps)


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
    def of(cls, facts: Facts, agents: list[str]) -> "Range":
        agent, other = agents if gap(facts, *agents) > 0 else reversed(agents)
        step = step_of(facts, agent)
        high, rest = divmod(-gap(facts, other, agent) * step, step_of(facts, other))
        return cls(agent, other, step, gap(facts, agent, other), high, rest != 0)

    def in_words(self, facts: Facts) -> str:
        low, high, beyond = (
            amount(facts, self.agent, n) for n in (self.low, self.high, self.high + 1)
        )
        if self.rounded:
            return f"at least {low} but under {beyond}"
        return f"exactly {low}" if self.low == self.high else f"between {low} and {high}"


def gcd_range(facts: Facts, certificate: dict[str, Any]) -> Reason:
    span = Range.of(facts, certificate["agents"])
    agent, other = span.agent, span.other
    a, b = name(agent), name(other)
    step, low = amount(facts, agent, span.step), amount(facts, agent, span.low)
    if on_one_scale(facts, [agent, other]):
        lead, alike = "", f"{a} and {b} agree on what each good in the pool is worth."
    else:
        lead = f"On {a}'s scale, "
        alike = (
            f"{a} and {b} value the goods in the pool in the same proportions: what is worth "
            f"{step} to {a} is worth {amount(facts, other, step_of(facts, other))} to {b}."
        )
    steps = [
        argued(facts, Need(x, y, facts.in_envy_steps(x, gap(facts, x, y)), True))
        for x, y in ((agent, other), (other, agent))
    ]
    if span.low > span.high:
        steps += [
            f"{alike} So they always agree on whose additions are worth more.",
            f"{lead}{a} needs at least {low} more than {b}, while {_other_side(facts, span)}. "
            f"Whatever is added, one of them is {envious(facts)}.",
        ]
        if gap(facts, other, agent) > 0:
            swap = "Both would gain by swapping what they hold, but here everybody keeps it."
            summary = f"{a} and {b} each need more than the other. {alike}"
            return Reason(summary, (swap,), (*steps, swap))
        summary = f"{lead}{a} needs at least {low} more than {b}, which would make {b}"
        return Reason(f"{summary} {envious(facts)}. {alike}", (), tuple(steps))

    needs = f"{lead}{a} needs {span.in_words(facts)} more than {b}"
    below = span.low // span.step * span.step
    too_little, too_much = (amount(facts, agent, n) for n in (below, below + span.step))
    steps += [
        f"{alike} {needs}, if both are to be content.",
        f"To {a}, every good in the pool is worth a multiple of {step}. So the difference between "
        f"their additions is a multiple of {step} as well.",
        f"At a difference of {too_little} or less, {envies(facts, agent, other)}. At {too_much} "
        f"or more, {envies(facts, other, agent)}. No multiple of {step} lies in between.",
    ]
    return Reason(f"{needs}, and the pool only comes in steps of {step}.", (), tuple(steps))


def _other_side(facts: Facts, span: Range) -> str:
    """What the other can put up with, on the agent's scale."""
    a, b = name(span.agent), name(span.other)
    theirs = gap(facts, span.other, span.agent)
    if theirs > 0:
        return f"{b} needs more than {a}"
    if theirs == 0:
        return f"{b} needs at least as much as {a}"
    lead = f"over {amount(facts, span.agent, span.high)}"
    if span.rounded:
        lead = amount(facts, span.agent, span.high + 1)
    return f"{envies(facts, span.other, span.agent)} as soon as {a} gets {lead} more"


def negative_cycle(facts: Facts, certificate: dict[str, Any]) -> Reason:
    agents, weights = certificate["agents"], certificate["weights"]
    first, who, step = name(agents[0]), names(agents), step_of(facts, agents[0])
    is_one_scale = on_one_scale(facts, agents)

    def size(steps: int) -> str:
        return amount(facts, agents[0], steps * step) if is_one_scale else counted(steps, "step")

    if is_one_scale:
        alike = f"{who} agree on what each good in the pool is worth"
    else:
        alike = (
            f"{who} value the goods in the pool in the same proportions, so they can all count "
            f"them in the same whole steps, of which one is worth {amount(facts, agents[0], step)} "
            f"to {first}"
        )
    summary = f"{alike}. Their needs go round in a circle."
    end = (
        f"Round the circle, {first} would need at least {size(-sum(weights))} more than {first}, "
        "which is impossible."
    )
    details = _links(facts, certificate, size, MOST_LINKS, with_shares=False)
    steps = _links(facts, certificate, size, MOST_LINKS_ON_PAGE, with_shares=True)
    return Reason(summary, (*details, end), (summary, *steps, end))


def _links(
    facts: Facts,
    certificate: dict[str, Any],
    size: Callable[[int], str],
    most: int,
    with_shares: bool,
) -> list[str]:
    agents, weights = certificate["agents"], certificate["weights"]

    def link(agent: str, other: str, needed: int) -> str:
        a, b = name(agent), name(other)
        if needed > 0:
            return f"{a} needs at least {size(needed)} more than {b}."
        if needed == 0:
            return f"{a} needs at least as much as {b}."
        return f"{b} may get no more than {size(-needed)} beyond what {a} gets."

    shown = len(agents) if len(agents) <= most else MOST_LINKS // 2
    sentences = []
    for i, agent in enumerate(agents[:shown]):
        other = agents[(i + 1) % len(agents)]
        text = link(agent, other, -weights[i])
        if with_shares:
            worth = amount(facts, agent, step_of(facts, agent))
            text = f"{comparison(facts, agent, other)} in whole steps of {worth}, {text}"
        sentences.append(text)
    if shown < len(agents):
        rest = link(agents[shown], agents[0], -sum(weights[shown:]))
        sentences.append(f"Adding up the other {len(agents) - shown:,} links, {rest}")
    return sentences


def on_one_scale(facts: Facts, agents: list[str]) -> bool:
    """Whether agents of one class give each good the very same value."""
    values, decimals = facts.values, facts.decimals
    first = agents[0]
    good = next(good for good in facts.goods if values[first].get(good))
    return all(
        values[a][good] * 10 ** decimals[first] == values[first][good] * 10 ** decimals[a]
        for a in agents
    )
