"""The reader of the keys that formats 2 and 3 add to an instance."""

from collections import Counter
from collections.abc import Container, Iterable

from envycheck._bundles import Group, Weights
from envycheck._document import array, boolean, mapping, named, record, string
from envycheck._errors import Broken
from envycheck._numbers import LONGEST_IN_INSTANCE, Exact, amount, decimal, natural
from envycheck._scaling import negative_among, scaled

KEYS_OF_FORMAT_2 = (
    *("limits", "hand_out", "costs", "spend"),
    *("entitlements", "fairness", "tolerance", "money"),
)
KEYS_OF_FORMAT_3 = ("funds", "needs", "total_value")
KEYS = (*KEYS_OF_FORMAT_2, *KEYS_OF_FORMAT_3)
NOTIONS = ("EF", "EF1", "EFX", "EFX0", "none")
_MAXIMUMS, _MINIMUMS = ("at_most", "each_at_most"), ("at_least", "each_at_least")

Pool = dict[str, int | None]  # a supply of None is unlimited
Money = tuple[Exact, str]  # the unit, and the sign


class Limit:
    """One entry of `limits`. Its items are weights of 1, so that their worth counts copies."""

    def __init__(self, node: object, where: str, version: int, agents: Group, items: Weights):
        limit = record(node, where, (), (*_MAXIMUMS, *_MINIMUMS, "agents", "items", "together"))
        _refuse_keys(limit, where, (*_MINIMUMS, "together"), version, first_in=3)
        kinds = [key for key in limit if key in _MAXIMUMS or key in _MINIMUMS]
        if len(kinds) != 1:
            choice = "'at_most', 'each_at_most', 'at_least' and 'each_at_least'"
            raise Broken(f"{where}: expected exactly one of {choice}")
        self.kind = kinds[0]
        self.each, self.is_minimum = self.kind.startswith("each_"), self.kind in _MINIMUMS
        self.bound = natural(limit[self.kind], f"{where}: {self.kind}", LONGEST_IN_INSTANCE)
        self.together = boolean(limit.get("together", False), f"{where}: together")
        self.agents, self.items = agents, items
        if "agents" in limit:
            self.agents = Group(_names(limit["agents"], f"{where}: agents", agents, "an agent"))
        if "items" in limit:
            listed = _names(limit["items"], f"{where}: items", items, "a valued item")
            self.items = dict.fromkeys(listed, 1)

    def groups(self) -> Iterable[Group]:
        return [self.agents] if self.together else (Group([a]) for a in sorted(self.agents))

    def left(self, had: int) -> int:
        """What a minimum still asks for, or the room that a maximum leaves."""
        return self.bound - had if self.is_minimum else max(self.bound - had, 0)


class Rules:
    """Each key, or its default. Costs count in cost steps, and entitlements are e(a)."""

    def __init__(
        self, top: dict[str, object], version: int, agents: Group, items: Weights, pool: Pool
    ) -> None:
        _refuse_keys(top, "top level", KEYS_OF_FORMAT_3, version, first_in=3)
        _refuse_keys(top, "top level", KEYS_OF_FORMAT_2, version, first_in=2)
        self.stated = any(key in top for key in KEYS)
        self.limits = [
            Limit(node, f"limits[{k}]", version, agents, items)
            for k, node in enumerate(array(top.get("limits", []), "limits"))
        ]

        finite = {item: supply for item, supply in pool.items() if supply is not None}
        listed = _names(top.get("hand_out", []), "hand_out", finite, "in the pool in finite supply")
        self.hand_out = {item: finite[item] for item in listed}
        self.funds = _funds(top.get("funds", {}), pool)
        self.payments_into: dict[str, list[str]] = {}
        for payment, funded in self.funds.items():
            self.payments_into.setdefault(funded, []).append(payment)

        self.has_costs = "costs" in top
        costs = _keyed(top.get("costs", {}), "costs", items, "a valued item")
        self.priced = set(costs)
        self.costs, self.cost_places = _not_negative(dict.fromkeys(pool, 1) | costs, "costs")
        self.spend = amount(top["spend"], "spend", LONGEST_IN_INSTANCE) if "spend" in top else None

        self.entitlements = _entitlements(top.get("entitlements", {}), agents)
        self.weighted = len(set(self.entitlements.values())) > 1
        self.fairness = _notion(top.get("fairness", "EF"), version)
        self.tolerance = amount(top.get("tolerance", 0), "tolerance", LONGEST_IN_INSTANCE)

        self.needs = {
            a: decimal(node, f"needs[{a!r}]", LONGEST_IN_INSTANCE)
            for a, node in _keyed(top.get("needs", {}), "needs", agents, "an agent").items()
        }
        self.total_value: Exact | None = None
        if "total_value" in top:
            self.total_value = decimal(top["total_value"], "total_value", LONGEST_IN_INSTANCE)

        self.money = {
            item: _money(node, f"money[{item!r}]")
            for item, node in _keyed(top.get("money", {}), "money", pool, "in the pool").items()
        }


def needs_format(version: int) -> str:
    return f"needs the format 'envyref-instance/{version}'"


def _refuse_keys(
    members: dict[str, object], where: str, keys: tuple[str, ...], version: int, first_in: int
) -> None:
    for key in members:
        if key in keys and version < first_in:
            raise Broken(f"{where}: the key {key!r} {needs_format(first_in)}")


def _funds(node: object, pool: Pool) -> dict[str, str]:
    funds = {
        payment: named(funded, f"funds[{payment!r}]", pool, "in the pool")
        for payment, funded in _keyed(node, "funds", pool, "in the pool").items()
    }
    for payment, funded in funds.items():
        if funded in funds:
            raise Broken(f"funds: {funded!r} is both a payment and funded")
        if pool[payment] is None:
            raise Broken(f"funds: the payment {payment!r} must have a finite supply")
        if pool[funded] is None:
            raise Broken(f"funds: {funded!r} is funded, so it must have a finite supply")
    return funds


def _entitlements(node: object, agents: Group) -> dict[str, int]:
    stated = _keyed(node, "entitlements", agents, "an agent")
    entitlements, _ = _not_negative(dict.fromkeys(agents, 1) | stated, "entitlements")
    for a in stated:
        if entitlements[a] == 0:
            raise Broken(f"entitlements[{a!r}]: 0 is not positive")
    return entitlements


def _notion(node: object, version: int) -> str:
    notion = string(node, "fairness")
    if notion not in NOTIONS:
        raise Broken(f"fairness: {notion!r} is not 'EF', 'EF1', 'EFX', 'EFX0' or 'none'")
    if notion == "none" and version < 3:
        raise Broken(f"fairness: 'none' {needs_format(3)}")
    return notion


def _money(node: object, where: str) -> Money:
    money = record(node, where, ("unit",), ("sign",))
    unit = amount(money["unit"], f"{where}: unit", LONGEST_IN_INSTANCE)
    if unit[0] == 0:
        raise Broken(f"{where}: unit: 0 is not positive")
    return unit, string(money.get("sign", ""), f"{where}: sign")


def _not_negative(numbers: dict[str, object], where: str) -> tuple[dict[str, int], int]:
    integers, places = scaled(numbers, where)
    if complaint := negative_among(integers, places, where):
        raise Broken(complaint)
    return integers, places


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
