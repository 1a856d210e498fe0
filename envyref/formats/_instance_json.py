"""Reads and validates an instance's JSON."""

from collections.abc import Iterable
from typing import Any

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._json import (
    INSTANCE_DIGITS,
    as_decimal,
    as_natural,
    as_object,
    describe,
    lookalike,
    parse_json,
)
from envyref.formats._many_numbers import in_common_unit
from envyref.formats._rules_json import parse_rules
from envyref.formats._versions import FORMATS, RULE_KEYS, newest_feature, stated_version
from envyref.instance import Instance
from envyref.model._facts import Facts

MOST_AGENTS = 20_000
MOST_VARIABLES = 20_000_000

_SURELY_SHORT = 2**64
_REQUIRED = ("valuations", "allocation", "pool")
_KEYS = ("format", *_REQUIRED, "budget", *RULE_KEYS)


def parse_instance(data: bytes) -> Instance:
    document = as_object(parse_json(data), "the instance")
    if "status" in document and "valuations" not in document:
        raise InputError("this is an answer, where an instance is expected")
    stated = stated_version(document)
    for key in document:
        if key not in _KEYS:
            raise InputError(f"unknown key {quoted(key)}; the keys are {', '.join(_KEYS)}")
    for key in _REQUIRED:
        if key not in document:
            raise InputError(f'the key "{key}" is missing')
    valuations, allocation, pool = (as_object(document[key], key) for key in _REQUIRED)
    _check_size(len(valuations), len(pool))

    values, decimals = {}, {}
    for agent, valuation in valuations.items():
        values[agent], decimals[agent] = _scaled(valuation, f"valuations[{quoted(agent)}]")
    version, feature = newest_feature(document | {"valuations": values})
    if version > stated:
        raise InputError(f'{feature} needs the format "{FORMATS[version]}"')
    items: set[str] = set().union(*values.values())
    _check_names([*values, *items])
    bundles = _bundles(allocation, values, items)
    supplies = {good: _supply(good, supply, items) for good, supply in pool.items()}
    facts = Facts(
        values=values,
        decimals=decimals,
        allocation=bundles,
        pool=supplies,
        file_budget=as_natural(document["budget"], "budget") if "budget" in document else None,
        source=data,
        rules=parse_rules(document, values, items, supplies),
        version=version,
    )
    return Instance(facts)


def _check_size(agents: int, goods: int) -> None:
    if agents == 0:
        raise InputError("valuations: there are no agents")
    if agents > MOST_AGENTS:
        raise InputError(f"valuations: {agents:,} agents are beyond the limit of {MOST_AGENTS:,}")
    if agents * goods > MOST_VARIABLES:
        raise InputError(f"pool: agents × goods is beyond the limit of {MOST_VARIABLES:,}")


def _check_names(names: list[str]) -> None:
    broken = [n for n in names if not n.isascii() and any("\ud800" <= c <= "\udfff" for c in n)]
    if broken:
        raise InputError(f"valuations: the name {quoted(min(broken))} has an unpaired surrogate")


def _scaled(valuation: Any, place: str) -> tuple[dict[str, int], int]:
    """One agent's values as integers, and the power of ten that made them so."""
    raw = as_object(valuation, place)
    numbers = raw.values()
    if {int}.issuperset(map(type, numbers)) and max(map(abs, numbers), default=0) < _SURELY_SHORT:
        return raw, 0
    if usual := in_common_unit(numbers):
        raw.update(zip(raw, usual[0], strict=True))
        return raw, usual[1]
    read = {}
    for item, value in raw.items():
        try:
            read[item] = as_decimal(value, "", INSTANCE_DIGITS)
        except InputError as error:
            raise InputError(f"{place}[{quoted(item)}]{error}") from None
    decimals = max((d for _, d in read.values()), default=0)
    return {item: n * 10 ** (decimals - d) for item, (n, d) in read.items()}, decimals


def _bundles(
    allocation: dict[str, Any], agents: Iterable[str], items: set[str]
) -> dict[str, tuple[str, ...]]:
    bundles: dict[str, tuple[str, ...]] = dict.fromkeys(agents, ())
    for agent, bundle in allocation.items():
        place = f"allocation[{quoted(agent)}]"
        if agent not in bundles:
            raise InputError(
                f"{place}: unknown agent; the agents are the keys of valuations"
                + lookalike(agent, bundles)
            )
        if not isinstance(bundle, list):
            raise InputError(f"{place}: expected a list of items, found {describe(bundle)}")
        for item in bundle:
            if not isinstance(item, str):
                raise InputError(f"{place}: expected an item's name, found {describe(item)}")
            if item not in items:
                raise InputError(
                    f"{place}: no valuation mentions the item {quoted(item)}"
                    + lookalike(item, items)
                )
        bundles[agent] = tuple(bundle)
    return bundles


def _supply(good: str, supply: Any, items: set[str]) -> int | None:
    place = f"pool[{quoted(good)}]"
    if good not in items:
        raise InputError(f"{place}: no valuation mentions this item{lookalike(good, items)}")
    if supply == "unlimited":
        return None
    if isinstance(supply, str) and not supply.lstrip("-")[:1].isdigit():
        raise InputError(f'{place}: expected a number or "unlimited", found {describe(supply)}')
    return as_natural(supply, place)
