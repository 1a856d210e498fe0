"""One function for each kind of certificate. Each returns the claim that it has accepted."""

from math import gcd

from envycheck._document import array, mapping, record, string
from envycheck._errors import Broken
from envycheck._instance import Instance
from envycheck._numbers import integer, written
from envycheck._proof import check_proof


def check_certificate(instance: Instance, node: object) -> str:
    kind = string(mapping(node, "certificate").get("kind"), "certificate: kind")
    if kind not in _KINDS:
        raise Broken(f"certificate: unknown kind {kind!r}")
    accept, keys = _KINDS[kind]
    certificate = record(node, "certificate", ("kind", *keys))
    try:
        return f"No valid extension exists ({kind}): {accept(instance, certificate)}."
    except Broken as error:
        raise Broken(f"certificate: {error}") from None


def _indifferent_agent(instance: Instance, certificate: dict[str, object]) -> str:
    a, b = instance.two_agents(certificate["agents"])
    if valued := instance.valued_goods(a):
        raise Broken(f"{a!r} is not indifferent: it values {min(valued)!r}")
    gap = _stated(certificate["gap"], "gap", instance.gap(a, b))
    if gap <= 0:
        raise Broken(f"{a!r} does not envy {b!r}")
    return f"{a!r} envies {b!r} by {instance.in_own_units(a, gap)} and values no good in the pool"


def _gcd_range(instance: Instance, certificate: dict[str, object]) -> str:
    a, b = instance.two_agents(certificate["agents"])
    g = _gcds_of_one_class(instance, [a, b])
    _stated(certificate["gcd"], "gcd", g[a])
    low = _stated(certificate["low"], "low", instance.gap(a, b))
    high = _stated(certificate["high"], "high", -instance.gap(b, a) * g[a] // g[b])
    multiple = high // g[a] * g[a]  # the largest that is at most `high`
    if multiple >= low:
        raise Broken(f"{written(multiple)} is a multiple of gcd between low and high")
    step, least, most = (instance.in_own_units(a, amount) for amount in (g[a], low, high))
    return (
        f"as {a!r} values them, its additions must exceed those of {b!r} by at least {least} "
        f"and at most {most}, and no multiple of {step} does that"
    )


def _negative_cycle(instance: Instance, certificate: dict[str, object]) -> str:
    agents = instance.distinct_agents(certificate["agents"])
    weights = array(certificate["weights"], "weights")
    if len(agents) < 2 or len(weights) != len(agents):
        raise Broken("a cycle needs two or more agents, and as many weights")
    g = _gcds_of_one_class(instance, agents)
    total = 0
    for i, a in enumerate(agents):
        b = agents[(i + 1) % len(agents)]
        total += _stated(weights[i], f"weights[{i}]", -instance.gap(a, b) // g[a])
    if total >= 0:
        raise Broken(f"the weights sum to {written(total)}, which is not negative")
    return (
        f"whatever is added, somebody in the cycle of {len(agents)} agents from {agents[0]!r} "
        f"to {agents[-1]!r} envies the next"
    )


def _branch_proof(instance: Instance, certificate: dict[str, object]) -> str:
    check_proof(instance, instance.budget, certificate["steps"])
    budget = "no budget" if instance.budget is None else f"a budget of {written(instance.budget)}"
    return f"with this pool and {budget}, every case is impossible"


def _gcds_of_one_class(instance: Instance, agents: list[str]) -> dict[str, int]:
    """g(a) for each of the agents, who must all be in one class."""
    g, directions = {}, []
    for a in agents:
        valued = instance.valued_goods(a)
        if not valued:
            raise Broken(f"{a!r} is indifferent, and so in no class")
        g[a] = gcd(*valued.values())
        directions.append({good: value // g[a] for good, value in valued.items()})
        if directions[-1] != directions[0]:
            raise Broken(f"{agents[0]!r} and {a!r} are not in one class")
    return g


def _stated(node: object, where: str, recomputed: int) -> int:
    stated = integer(node, where)
    if stated != recomputed:
        raise Broken(f"{where} is {written(stated)}, but the instance gives {written(recomputed)}")
    return recomputed


_KINDS = {
    "indifferent-agent": (_indifferent_agent, ("agents", "gap")),
    "gcd-range": (_gcd_range, ("agents", "gcd", "low", "high")),
    "negative-cycle": (_negative_cycle, ("agents", "weights")),
    "branch-proof": (_branch_proof, ("steps",)),
}
