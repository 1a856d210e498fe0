"""The keys that format 2 adds to an instance: their reader, and their names in a claim."""

from collections import Counter
from collections.abc import Container, Iterator

from envycheck._document import array, mapping, named, record, string
from envycheck._errors import Broken
from envycheck._numbers import LONGEST_IN_INSTANCE, Exact, amount, natural, written
from envycheck._scaling import scaled

KEYS = ("limits", "hand_out", "costs", "spend", "entitlements", "fairness", "tolerance", "money")
NOTIONS = ("EF", "EF1", "EFX", "EFX0")


class Limit:
    """One entry of `limits`."""

    def __init__(self, node: object, where: str, agents: set[str], items: set[str]) -> None:
        limit = record(node, where, (), ("at_most", "each_at_most", "agents", "items"))
        self.each = "each_at_most" in limit
        if self.each == ("at_most" in limit):
            raise Broken(f"{where}: expected exactly one of 'at_most' and 'each_at_most'")
        key = "each_at_most" if self.each else "at_most"
        self.most = natural(limit[key], f"{where}: {key}", LONGEST_IN_INSTANCE)
        self.agents, self.items = agents, items
        if "agents" in limit:
            self.agents = set(_names(limit["agents"], f"{where}: agents", agents, "an agent"))
        if "items" in limit:
            self.items = set(_names(limit["items"], f"{where}: items", items, "a valued item"))

    def copies(self, bundle: Counter[str]) -> int:
        """How many copies of the limit's items the bundle has."""
        return sum(map(bundle.__getitem__, self.items.intersection(bundle)))

    def room(self, held: int) -> int:
        return max(self.most - held, 0)


class Rules:
    """Each key, or its default. Costs count in cost steps, and entitlements are e(a)."""

    def __init__(
        self, top: dict[str, object], agents: set[str], items: set[str], pool: dict[str, int | None]
    ) -> None:
        self.stated = any(key in top for key in KEYS)
        limits = enumerate(array(top.get("limits", []), "limits"))
        self.limits = [Limit(node, f"limits[{k}]", agents, items) for k, node in limits]

        finite = {item: supply for item, supply in pool.items() if supply is not None}
        listed = _names(top.get("hand_out", []), "hand_out", finite, "in the pool in finite supply")
        self.hand_out = {item: finite[item] for item in listed}

        self.has_costs = "costs" in top
        costs = _keyed(top.get("costs", {}), "costs", items, "a valued item")
        self.costs, self.cost_places = scaled(dict.fromkeys(pool, 1) | costs, "costs")
        self.spend = amount(top["spend"], "spend", LONGEST_IN_INSTANCE) if "spend" in top else None

        shares = _keyed(top.get("entitlements", {}), "entitlements", agents, "an agent")
        self.entitlements, _ = scaled(dict.fromkeys(agents, 1) | shares, "entitlements")
        for a in shares:
            if self.entitlements[a] == 0:
                raise Broken(f"entitlements[{a!r}]: 0 is not positive")
        self.weighted = len(set(self.entitlements.values())) > 1

        self.fairness = string(top.get("fairness", "EF"), "fairness")
        if self.fairness not in NOTIONS:
            raise Broken(f"fairness: {self.fairness!r} is none of 'EF', 'EF1', 'EFX' and 'EFX0'")
        self.tolerance = amount(top.get("tolerance", 0), "tolerance", LONGEST_IN_INSTANCE)

        for item, node in _keyed(top.get("money", {}), "money", pool, "in the pool").items():
            _check_money(node, f"money[{item!r}]")

    def in_force(self, tolerance: Exact) -> Iterator[str]:
        yield self.fairness
        if tolerance[0]:
            yield f"a tolerance of {written(*tolerance)}"
        if self.weighted:
            yield "unequal entitlements"
        if self.limits:
            yield counted(len(self.limits), "limit")
        if self.hand_out:
            yield f"{counted(len(self.hand_out), 'good')} to hand out in full"
        if self.spend is not None:
            yield f"a spend of at most {written(*self.spend)}"


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{written(count)} {noun}s"


def _names(node: object, where: str, known: Container[str], what: str) -> list[str]:
    names = [named(name, where, known, what) for name in array(node, where)]
    for name, times in Counter(names).items():
        if times > 1:
            raise Broken(f"{where}: {name!r} is listed twice")
    return names


def _keyed(node: object, where: str, known: Container[str], what: str) -> dict[str, object]:
    members = mapping(node, where)
    for name in members:
        named(name, where, known, what)
    return members


def _check_money(node: object, where: str) -> None:
    money = record(node, where, ("unit",), ("sign",))
    if amount(money["unit"], f"{where}: unit", LONGEST_IN_INSTANCE)[0] == 0:
        raise Broken(f"{where}: unit: 0 is not positive")
    string(money.get("sign", ""), f"{where}: sign")
