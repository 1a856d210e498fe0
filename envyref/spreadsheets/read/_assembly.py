"""The instance that the contents of the tables amount to."""

import json
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from itertools import chain, repeat
from typing import Any

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.basics._wire import dump_json, to_wire
from envyref.formats._arrays import MOST_HELD
from envyref.formats._instance_json import parse_instance
from envyref.formats._json import MOST_BYTES
from envyref.formats._payments import payers_named
from envyref.formats._plain import with_table_sign
from envyref.formats._reading import Reading
from envyref.formats._versions import with_format
from envyref.instance import Instance, facts_of
from envyref.spreadsheets.cells._hints import some
from envyref.spreadsheets.cells._money import CENT
from envyref.spreadsheets.read._contents import Contents


def settle(contents: Contents) -> list[str]:
    """Check what needs all the tables, take the held copies off a capacity, and return warnings."""
    held = contents.held()
    for item in contents.money:
        if held[item]:
            raise InputError(
                f"{quoted(item)} is money in the pool, and cannot be held as well; list the sum "
                "that is held as an item of its own, with its amount as everybody's value"
            )
    for item in contents.hand_out:
        if contents.pool.get(item, "unlimited") == "unlimited":
            raise InputError(f"{quoted(item)} must be handed out, so give it a finite supply")
    over = []
    for item, supply in contents.pool.items() if contents.is_capacity else ():
        if isinstance(supply, int):
            contents.pool[item] = max(supply - held[item], 0)
            if held[item] > supply:
                over.append(item)
    return [f"more is held of {some(over)} than its capacity; none is added"] if over else []


def outline(contents: Contents) -> Instance:
    """The instance with one copy of whatever a person holds. `in_full` adds the others.

    All is in the order of the table of values, so that the order of no other file matters.
    """
    valuations = {person: dict(values) for person, values in contents.valuations.items()}
    for values in valuations.values():
        values.update(dict.fromkeys(contents.money, str(CENT.plain())))
    # JSON needs every item to be mentioned by someone.
    mentioned: set[str] = set().union(*valuations.values())
    next(iter(valuations.values())).update({i: 0 for i in contents.items.all if i not in mentioned})
    position = {item: index for index, item in enumerate(contents.items.all)}
    held = {
        person: sorted((i for i, n in bundle.items() if n), key=position.__getitem__)
        for person, bundle in contents.bundles.items()
    }
    document = {
        "valuations": valuations,
        "allocation": {person: held[person] for person in valuations if held.get(person)},
        "pool": {item: contents.pool[item] for item in contents.items.all if item in contents.pool},
    }
    return parse_instance(dump_json(to_wire(with_format(document | _rules(contents)))))


def _rules(contents: Contents) -> dict[str, Any]:
    settings, money = contents.settings, contents.money
    costs: dict[str, Any] = dict(contents.costs)
    if money:
        # With no costs, the least means the least money.
        costs = costs or dict.fromkeys(contents.pool, 0)
        costs |= {item: m.unit.plain() for item, m in money.items()}
    rules = {
        "limits": _limits(contents),
        "hand_out": [item for item in contents.items.all if item in contents.hand_out],
        "costs": {item: costs[item] for item in contents.items.all if item in costs},
        "entitlements": contents.entitlements,
        "money": {item: {"unit": m.unit.plain(), "sign": m.sign} for item, m in money.items()},
    }
    usual = {"fairness": "EF", "tolerance": 0}
    said = {key: value for key, value in sorted(settings.items()) if value != usual.get(key)}
    return said | {key: rule for key, rule in rules.items() if rule}


def _limits(contents: Contents) -> list[dict[str, Any]]:
    """Equal bounds make one limit, and a list of everybody or everything is left out."""
    limits: list[dict[str, Any]] = []
    for most, items in _by_bound(contents.most_each, contents.items.all).items():
        which = {"items": items} if len(items) < len(contents.items.all) else {}
        limits.append({**which, "each_at_most": most})
    goods = tuple(item for item in contents.items.all if item not in contents.money)
    for key, counted, bounds in contents.limits:
        listed = {"items": counted or goods} if counted or contents.money else {}
        for bound, people in _by_bound(bounds, contents.valuations).items():
            whose = {"agents": people} if len(people) < len(contents.valuations) else {}
            limits.append({**whose, **listed, key: bound})
    for least, items in _by_bound(contents.least_given, contents.items.all).items():
        limits.append({"items": items, "each_at_least": least, "together": True})
    return limits


def _by_bound(bounds: dict[str, int], order: Iterable[str]) -> dict[int, list[str]]:
    groups: dict[int, list[str]] = {}
    for name in order:
        if name in bounds:
            groups.setdefault(bounds[name], []).append(name)
    return groups


def in_full(instance: Instance, contents: Contents, signs: set[str], reading: Reading) -> Instance:
    """With the options' rules. `signs` are the currencies that headings name."""
    signs = (contents.units or signs) - {"%", ""}
    if not signs and contents.can_pay:
        signs = set(contents.cost_units)
    instance = with_table_sign(
        instance, signs.pop() if len(signs) == 1 else "", min(contents.cost_units, default="")
    )
    payers = payers_named(reading.flags.can_pay, contents.valuations)
    can_pay: dict[str, object] = {
        p: most if most == "any" else Decimal(most) for p, most in contents.can_pay.items()
    }
    can_pay |= {p: most if most == "any" else most.plain() for p, most in payers.items()}
    flags = replace(reading.flags, can_pay=can_pay)
    if can_pay:
        # What is enough to pay depends on every copy that is held.
        return flags.applied_to(_with_all_held(instance, contents), reading.note)
    return _with_all_held(flags.applied_to(instance, reading.note), contents)


def _with_all_held(instance: Instance, contents: Contents) -> Instance:
    """JSON lists every held copy. Repeating bytes is far cheaper than writing and reading that."""
    facts, bundles = facts_of(instance), contents.bundles
    if all(count <= 1 for bundle in bundles.values() for count in bundle.values()):
        return instance
    if contents.held().total() > MOST_HELD:
        raise InputError(f"more copies are held than the limit of {MOST_HELD:,}")
    counts = {p: {i: bundles[p][i] for i in held} for p, held in facts.allocation.items()}
    size = sum((len(_text(i)) + 2) * n for bundle in counts.values() for i, n in bundle.items())
    if size + len(facts.source) > MOST_BYTES:
        raise InputError("with every held copy listed, the instance is beyond the limit of 512 MiB")
    source = _with_every_copy(facts.source, counts)
    allocation = {
        person: tuple(chain.from_iterable(map(repeat, bundle, bundle.values())))
        for person, bundle in counts.items()
    }
    return Instance(replace(facts, allocation=allocation, source=source))


def _with_every_copy(source: bytes, counts: dict[str, dict[str, int]]) -> bytes:
    head, opening, rest = source.partition(b'\n  "allocation": {')
    parts, before_person = [head, opening], b"\n    "
    for person in filter(counts.get, counts):
        before_item = before_person + _text(person) + b": ["
        for item, count in counts[person].items():
            parts += [before_item, _text(item), (b", " + _text(item)) * (count - 1)]
            before_item = b", "
        parts.append(b"]")
        before_person = b",\n    "
    return b"".join([*parts, rest[rest.index(b"\n  }") :]])


def _text(name: str) -> bytes:
    return json.dumps(name, ensure_ascii=False).encode()
