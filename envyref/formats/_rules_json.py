"""Reads, validates and writes the keys that formats 2 and 3 add to an instance."""

from collections import Counter
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._json import (
    INSTANCE_DIGITS,
    as_decimal,
    as_natural,
    as_object,
    describe,
    lookalike,
)
from envyref.formats._versions import RULE_KEYS
from envyref.model._notions import NOTIONS, NotionName
from envyref.model._rules import Exact, Limit, Money, Rules

_BOUND_KEYS = ("at_most", "each_at_most", "at_least", "each_at_least")


class _Known(NamedTuple):
    """The names that may stand somewhere, and what to say of any other."""

    names: Collection[str]
    complaint: str

    def check(self, name: Any, place: str) -> None:
        if not isinstance(name, str):
            raise InputError(f"{place}: expected a name, found {describe(name)}")
        if name not in self.names:
            raise InputError(
                f"{place}: {quoted(name)} {self.complaint}" + lookalike(name, self.names)
            )

    def list_of(self, value: Any, place: str) -> tuple[str, ...]:
        for name in _as_list(value, place):
            self.check(name, place)
        for name, times in Counter(value).items():
            if times > 1:
                raise InputError(f"{place}: {quoted(name)} is listed twice")
        return tuple(value)

    def entries(self, value: Any, place: str) -> list[tuple[str, Any, str]]:
        """An object's names and values, each with its place."""
        for name in as_object(value, place):
            self.check(name, place)
        return [(name, entry, f"{place}[{quoted(name)}]") for name, entry in value.items()]


def parse_rules(
    document: Mapping[str, Any],
    agents: Collection[str],
    items: Collection[str],
    pool: Mapping[str, int | None],
) -> Rules:
    people = _Known(agents, "is an unknown agent; the agents are the keys of valuations")
    things = _Known(items, "is an item that no valuation mentions")
    pooled = _Known(pool, "is not in the pool")
    limits = _as_list(document.get("limits", []), "limits")
    hand_out = pooled.list_of(document.get("hand_out", []), "hand_out")
    for good in hand_out:
        if pool[good] is None:
            raise InputError(f"hand_out: {quoted(good)} is unlimited, so it cannot all be given")
    costs = things.entries(document.get("costs", {}), "costs")
    entitlements = people.entries(document.get("entitlements", {}), "entitlements")
    money = pooled.entries(document.get("money", {}), "money")
    needs = people.entries(document.get("needs", {}), "needs")
    total_value = None
    if "total_value" in document:
        total_value = _signed(document["total_value"], "total_value")
    return Rules(
        keys=tuple(key for key in RULE_KEYS if key in document),
        limits=tuple(_limit(x, f"limits[{k}]", people, things) for k, x in enumerate(limits)),
        hand_out=hand_out,
        costs={i: as_amount(x, place) for i, x, place in costs} if "costs" in document else None,
        spend=as_amount(document["spend"], "spend") if "spend" in document else None,
        entitlements={a: _positive(x, place) for a, x, place in entitlements},
        fairness=_notion(document.get("fairness", "EF")),
        tolerance=as_amount(document.get("tolerance", 0), "tolerance"),
        money={good: _money(x, place) for good, x, place in money},
        funds=_funds(document.get("funds", {}), pooled, pool),
        needs={agent: _signed(x, place) for agent, x, place in needs},
        total_value=total_value,
    )


def rules_to_dict(rules: Rules) -> dict[str, Any]:
    """The keys that the file had, ready for `to_wire`."""
    document = {
        "limits": [_limit_to_dict(limit) for limit in rules.limits],
        "hand_out": rules.hand_out,
        "costs": {item: cost.plain() for item, cost in (rules.costs or {}).items()},
        "spend": None if rules.spend is None else rules.spend.plain(),
        "entitlements": {agent: share.plain() for agent, share in rules.entitlements.items()},
        "fairness": rules.fairness,
        "tolerance": rules.tolerance.plain(),
        "money": {
            good: {"unit": m.unit.plain(), "sign": m.sign} for good, m in rules.money.items()
        },
        "funds": dict(rules.funds),
        "needs": {agent: need.plain() for agent, need in rules.needs.items()},
        "total_value": None if rules.total_value is None else rules.total_value.plain(),
    }
    return {key: document[key] for key in rules.keys}


def as_amount(value: Any, place: str) -> Exact:
    """A cost, a spend or a tolerance."""
    amount = _signed(value, place)
    if amount.number < 0:
        raise InputError(f"{place}: cannot be negative")
    return amount


def _signed(value: Any, place: str) -> Exact:
    return Exact(*as_decimal(value, place, INSTANCE_DIGITS))


def _positive(value: Any, place: str) -> Exact:
    amount = _signed(value, place)
    if amount.number <= 0:
        raise InputError(f"{place}: must be more than 0")
    return amount


def _as_list(value: Any, place: str) -> list[Any]:
    if not isinstance(value, list):
        raise InputError(f"{place}: expected a list, found {describe(value)}")
    return value


def _with_keys(value: Any, place: str, keys: tuple[str, ...]) -> dict[str, Any]:
    entry = as_object(value, place)
    for key in entry:
        if key not in keys:
            raise InputError(f"{place}: unknown key {quoted(key)}; the keys are {', '.join(keys)}")
    return entry


def _limit(value: Any, place: str, people: _Known, things: _Known) -> Limit:
    entry = _with_keys(value, place, ("agents", "items", *_BOUND_KEYS, "together"))
    bounds = [key for key in _BOUND_KEYS if key in entry]
    if len(bounds) != 1:
        raise InputError(f"{place}: a limit has exactly one of {', '.join(_BOUND_KEYS)}")
    together = entry.get("together", False)
    if not isinstance(together, bool):
        raise InputError(f"{place}.together: expected true or false, found {describe(together)}")
    agents, items = (
        known.list_of(entry[key], f"{place}.{key}") if key in entry else None
        for key, known in (("agents", people), ("items", things))
    )
    (key,) = bounds
    return Limit(
        bound=as_natural(entry[key], f"{place}.{key}"),
        each=key.startswith("each_"),
        agents=agents,
        items=items,
        is_minimum=key.endswith("at_least"),
        together=together,
    )


def _limit_to_dict(limit: Limit) -> dict[str, Any]:
    entry = {"agents": limit.agents, "items": limit.items, limit.key: limit.bound}
    if limit.together:
        entry["together"] = True
    return {key: value for key, value in entry.items() if value is not None}


def _notion(value: Any) -> NotionName:
    if isinstance(value, str) and value in NOTIONS:
        return NOTIONS[value].name
    raise InputError(f"fairness: expected one of {', '.join(NOTIONS)}, found {describe(value)}")


def _funds(value: Any, pooled: _Known, pool: Mapping[str, int | None]) -> dict[str, str]:
    for payment, funded, place in pooled.entries(value, "funds"):
        pooled.check(funded, place)
        if funded in value:
            raise InputError(
                f"{place}: {quoted(funded)} is a payment itself; nothing can be paid into a payment"
            )
        if pool[payment] is None:
            raise InputError(f"{place}: a payment cannot be unlimited; give it a supply in pool")
        if pool[funded] is None:
            raise InputError(f"{place}: {quoted(funded)} is unlimited, so nobody need pay into it")
    return dict(value)


def _money(value: Any, place: str) -> Money:
    entry = _with_keys(value, place, ("unit", "sign"))
    if "unit" not in entry:
        raise InputError(f'{place}: the key "unit" is missing')
    sign = entry.get("sign", "")
    if not isinstance(sign, str):
        raise InputError(f"{place}.sign: expected text, found {describe(sign)}")
    # A sign is only ever shown, and an unpaired surrogate cannot be.
    return Money(_positive(entry["unit"], f"{place}.unit"), sign.encode(errors="replace").decode())
