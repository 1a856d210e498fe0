"""An instance's rules one by one, and the people and rules that a certificate rests on."""

from envyref.advice._findings import Core, Rule
from envyref.advice._goods import is_cap_on_paying, payments
from envyref.answer import Certificate
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts


def rules_of(instance: Instance) -> tuple[Rule, ...]:
    """How much each person can pay is part of the pool, like a supply, and so is not among them."""
    facts = facts_of(instance)
    rules = facts.rules
    found = [Rule("hand_out", place) for place in range(len(rules.hand_out))]
    if instance.budget is not None:
        found.append(Rule("budget"))
    if rules.spend is not None:
        found.append(Rule("spend"))
    if rules.total_value is not None:
        found.append(Rule("total_value"))
    found += [Rule("needs", place) for place in range(len(rules.needs))]
    for place, limit in enumerate(rules.limits):
        if not is_cap_on_paying(facts, limit):
            found.append(Rule("limits", place))
    return tuple(found)


def is_demand(facts: Facts, rule: Rule) -> bool:
    """Whether adding too little can break it."""
    if rule.key == "limits":
        return facts.rules.limits[rule.place].is_minimum
    return rule.key in ("hand_out", "needs", "total_value")


def involves_everybody(facts: Facts, rules: tuple[Rule, ...]) -> bool:
    """Anybody might meet a demand, pay or be paid, so a no among a few would then show nothing."""
    return bool(payments(facts)) or any(is_demand(facts, rule) for rule in rules)


def is_short(certificate: Certificate) -> bool:
    """The three short certificates hold under any supplies and rules."""
    return "agents" in certificate


def cited_pairs(certificate: Certificate) -> list[tuple[str, str]]:
    """Whose envy of whom the certificate rests on. With none, the other rules cannot be kept."""
    if is_short(certificate):
        agents = certificate["agents"]
        return list(zip(agents, [*agents[1:], agents[0]], strict=True))
    steps = certificate["steps"]
    return list(dict.fromkeys(tuple(step["agents"]) for step in steps if step["rule"] == "envy"))


def cited_core(
    instance: Instance, certificate: Certificate, rules: tuple[Rule, ...] | None = None
) -> Core:
    """What the certificate itself shows to be enough. `rules` are those that it could cite."""
    facts = facts_of(instance)
    cited = {agent for pair in cited_pairs(certificate) for agent in pair}
    people = tuple(agent for agent in instance.agents if agent in cited)
    if is_short(certificate):
        return Core(people, (), instance, certificate)
    rules = rules_of(instance) if rules is None else rules
    kinds = {step["rule"] for step in certificate["steps"]}

    def may_be_cited(rule: Rule) -> bool:
        """Any other rule may have gone into the first bounds, with no step of its own."""
        if not is_demand(facts, rule):
            return True
        return "limit" in kinds if rule.key == "limits" else rule.key.replace("_", "-") in kinds

    rules = tuple(filter(may_be_cited, rules))
    if involves_everybody(facts, rules):
        return Core(instance.agents, rules, instance, certificate)
    return Core(people, binding(facts, people, rules), instance, certificate)


def binding(facts: Facts, people: tuple[str, ...], rules: tuple[Rule, ...]) -> tuple[Rule, ...]:
    """The rules, less the upper limits that are for other people."""
    among = set(people)

    def binds(rule: Rule) -> bool:
        if rule.key != "limits" or is_demand(facts, rule):
            return True
        agents = facts.rules.limits[rule.place].agents
        return agents is None or not among.isdisjoint(agents)

    return tuple(filter(binds, rules))
