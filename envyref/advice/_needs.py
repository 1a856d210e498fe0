"""The quantities of docs/formats.md that a reason speaks of. Nothing here solves."""

from math import gcd

from envyref.advice._findings import Core, Need, Rule
from envyref.answer import Certificate
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._rules import Exact

# From this many copies on, a good that is like cash is not counted among the objects.
_IN_BULK = 1000


def held(facts: Facts, agent: str, holder: str) -> int:
    """What the holder's initial bundle is worth to the agent."""
    values = facts.values[agent]
    return sum(values.get(item, 0) for item in facts.allocation[holder])


def forgiven(facts: Facts, agent: str, other: str) -> int:
    """The most that the notion can ever take off the other's bundle."""
    if facts.rules.fairness == "EF":
        return 0
    values = facts.values[agent]
    return max((values.get(i, 0) for i in (*facts.goods, *facts.allocation[other])), default=0)


def gap(facts: Facts, agent: str, other: str) -> int:
    """gap(a, b) as the short certificates use it."""
    lead = held(facts, agent, other) - held(facts, agent, agent)
    return lead - facts.rules.tolerance.steps(facts.decimals[agent]) - forgiven(facts, agent, other)


def step_of(facts: Facts, agent: str) -> int:
    """g(a)."""
    return gcd(*(facts.values[agent].get(good, 0) for good in facts.goods))


def to_envy_steps(facts: Facts, agent: str) -> int:
    """The factor from an agent's own units to those that all agents share."""
    factor: int = 10 ** (facts.envy_decimals - facts.decimals[agent])
    return factor


def set_aside(facts: Facts, agent: str, other: str, is_relative: bool) -> int:
    """What a need takes off the other's bundle: the most ever, or what is taken off now."""
    notion = facts.rules.fairness
    if is_relative or notion == "EF":
        return forgiven(facts, agent, other)
    values = [facts.values[agent].get(item, 0) for item in facts.allocation[other]]
    if notion == "EF1":
        return max(values, default=0)
    return min((value for value in values if value or notion == "EFX0"), default=0)


def need(facts: Facts, agent: str, other: str, is_relative: bool) -> Need:
    """A need that is not relative holds because no addition ever lowers seen(a, b)."""
    mine, theirs = facts.shares[agent], facts.shares[other]
    seen = held(facts, agent, other) - set_aside(facts, agent, other, is_relative)
    number, decimals = facts.rules.tolerance
    short = (mine * seen - theirs * held(facts, agent, agent)) * to_envy_steps(facts, agent)
    short -= Exact(number * theirs, decimals).steps(facts.envy_decimals)
    # Only a left side that is a whole number of steps lets the right side be rounded up.
    is_whole = not is_relative or mine % theirs == 0
    return Need(agent, other, -(-short // theirs) if is_whole else short // theirs, is_relative)


def plainest_need(facts: Facts, a: str, b: str) -> Need:
    return need(facts, a, b, facts.rules.fairness == "EF" and facts.shares[a] == facts.shares[b])


def is_like_cash(facts: Facts, good: str) -> bool:
    """Marked as money, or worth 1 or 0.01 to everybody."""
    if good in facts.rules.money:
        return True
    return any(
        all(row.get(good, 0) * parts == 10 ** facts.decimals[a] for a, row in facts.values.items())
        for parts in (1, 100)
    )


def is_cash(facts: Facts, good: str, count: int | None) -> bool:
    """Whether so many copies are a sum of money. None is unlimited."""
    in_bulk = count is None or count >= _IN_BULK
    return good in facts.rules.money or (in_bulk and is_like_cash(facts, good))


def rules_of(instance: Instance) -> tuple[Rule, ...]:
    rules = facts_of(instance).rules
    return (
        *(Rule("hand_out", k) for k in range(len(rules.hand_out))),
        *([] if instance.budget is None else [Rule("budget")]),
        *([] if rules.spend is None else [Rule("spend")]),
        *(Rule("limits", k) for k in range(len(rules.limits))),
    )


def cited_pairs(certificate: Certificate) -> list[tuple[str, str]]:
    """Whose envy of whom the certificate rests on. With none, the other rules cannot be kept."""
    if "agents" in certificate:
        agents = certificate["agents"]
        return list(zip(agents, [*agents[1:], agents[0]], strict=True))
    steps = certificate["steps"]
    return list(dict.fromkeys(tuple(step["agents"]) for step in steps if step["rule"] == "envy"))


def cited_core(instance: Instance, certificate: Certificate) -> Core:
    """What the certificate itself shows to be enough."""
    rules = () if "agents" in certificate else rules_of(instance)
    if any(step["rule"] == "hand-out" for step in certificate.get("steps", ())):
        # Anybody might take what must be handed out, so nobody can be left out of it.
        return Core(instance.agents, rules, instance, certificate)
    cited = {agent for pair in cited_pairs(certificate) for agent in pair}
    people = tuple(agent for agent in instance.agents if agent in cited)
    rules = tuple(rule for rule in rules if rule.key != "hand_out")
    return Core(people, binding(facts_of(instance), people, rules), instance, certificate)


def binding(facts: Facts, people: tuple[str, ...], rules: tuple[Rule, ...]) -> tuple[Rule, ...]:
    """The rules, less the limits that are for other people."""
    among = set(people)

    def binds(rule: Rule) -> bool:
        agents = facts.rules.limits[rule.place].agents if rule.key == "limits" else None
        return agents is None or not among.isdisjoint(agents)

    return tuple(filter(binds, rules))
