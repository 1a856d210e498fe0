"""One function for each kind of certificate. Each returns the claim that it has accepted."""

from math import gcd

from envycheck._document import array, mapping, record, string
from envycheck._errors import Broken, within
from envycheck._instance import Instance
from envycheck._numbers import integer, written
from envycheck._proof import check_proof
from envycheck._words import Words


def check_certificate(instance: Instance, node: object, version: int) -> str:
    kind = string(mapping(node, "certificate").get("kind"), "certificate: kind")
    if kind not in _KEYS:
        raise Broken(f"certificate: unknown kind {kind!r}")
    certificate = record(node, "certificate", ("kind", *_KEYS[kind]))
    with within("certificate"):
        if kind == "branch-proof":
            reason = _branch_proof(instance, certificate, version)
        elif instance.rules.fairness == "none":
            raise Broken(f"envy does not matter in this instance, so {kind!r} shows nothing")
        else:
            reason = _SHORT[kind](instance, certificate)
    return f"No valid extension exists{Words(instance).under()} ({kind}): {reason}."


def _indifferent_agent(instance: Instance, certificate: dict[str, object]) -> str:
    a, b = instance.two_agents(certificate["agents"])
    _check_equal_entitlements(instance, [a, b])
    if valued := instance.valued_goods(a):
        raise Broken(f"{a!r} is not indifferent: it values {min(valued)!r}")
    gap = _stated(certificate["gap"], "gap", instance.gap(a, b))
    if gap <= 0:
        raise Broken(f"{a!r} does not envy {b!r}{_beyond(instance)}")
    envy = Words(instance).value(a, gap) + _beyond(instance)
    return f"{a!r} envies {b!r} by {envy} and values no good in the pool"


def _gcd_range(instance: Instance, certificate: dict[str, object]) -> str:
    a, b = instance.two_agents(certificate["agents"])
    _check_equal_entitlements(instance, [a, b])
    g = _gcds_of_one_class(instance, [a, b])
    _stated(certificate["gcd"], "gcd", g[a])
    low = _stated(certificate["low"], "low", instance.gap(a, b))
    high = _stated(certificate["high"], "high", -instance.gap(b, a) * g[a] // g[b])
    multiple = high // g[a] * g[a]  # the largest that is at most `high`
    if multiple >= low:
        raise Broken(f"{written(multiple)} is a multiple of gcd between low and high")
    step, least, most = (Words(instance).value(a, amount) for amount in (g[a], low, high))
    return (
        f"as {a!r} values them, its additions must exceed those of {b!r} by at least {least} "
        f"and at most {most}, and no multiple of {step} does that"
    )


def _negative_cycle(instance: Instance, certificate: dict[str, object]) -> str:
    agents = instance.distinct_agents(certificate["agents"])
    weights = array(certificate["weights"], "weights")
    if len(agents) < 2 or len(weights) != len(agents):
        raise Broken("a cycle needs two or more agents, and as many weights")
    _check_equal_entitlements(instance, agents)
    g = _gcds_of_one_class(instance, agents)
    total = 0
    for i, a in enumerate(agents):
        b = agents[(i + 1) % len(agents)]
        total += _stated(weights[i], f"weights[{i}]", -instance.gap(a, b) // g[a])
    if total >= 0:
        raise Broken(f"the weights sum to {written(total)}, which is not negative")
    return (
        f"whatever is added, somebody in the cycle of {len(agents)} agents from {agents[0]!r} "
        f"to {agents[-1]!r} envies the next{_beyond(instance)}"
    )


def _branch_proof(instance: Instance, certificate: dict[str, object], version: int) -> str:
    check_proof(instance, certificate["steps"], version)
    budget = "no budget" if instance.budget is None else f"a budget of {written(instance.budget)}"
    return f"with this pool and {budget}, every case is impossible"


def _beyond(instance: Instance) -> str:
    strict = instance.rules.fairness == "EF" and not instance.tolerance[0]
    return "" if strict else " beyond what these rules allow"


def _check_equal_entitlements(instance: Instance, agents: list[str]) -> None:
    for a in agents:
        if instance.rules.entitlements[a] != instance.rules.entitlements[agents[0]]:
            raise Broken(f"{agents[0]!r} and {a!r} do not have the same entitlement")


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


_SHORT = {
    "indifferent-agent": _indifferent_agent,
    "gcd-range": _gcd_range,
    "negative-cycle": _negative_cycle,
}
_KEYS = {
    "indifferent-agent": ("agents", "gap"),
    "gcd-range": ("agents", "gcd", "low", "high"),
    "negative-cycle": ("agents", "weights"),
    "branch-proof": ("steps",),
}
