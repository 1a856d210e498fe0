"""Instances to and from plain Python data."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from envyref.basics._errors import InputError
from envyref.basics._text import decimal_text, digits, quoted
from envyref.basics._wire import dump_json, to_wire
from envyref.formats._instance_json import parse_instance
from envyref.formats._rules_json import rules_to_dict
from envyref.formats._versions import with_format
from envyref.instance import Instance, facts_of


def build_instance(
    valuations: Mapping[str, Mapping[str, Any]],
    allocation: Mapping[str, Iterable[str]],
    pool: Mapping[str, int | str],
    budget: int | None = None,
    *,
    limits: Iterable[Mapping[str, Any]] | None = None,
    hand_out: Iterable[str] | None = None,
    costs: Mapping[str, Any] | None = None,
    spend: Any = None,
    entitlements: Mapping[str, Any] | None = None,
    fairness: str | None = None,
    tolerance: Any = None,
    money: Mapping[str, Mapping[str, Any]] | None = None,
    funds: Mapping[str, str] | None = None,
    needs: Mapping[str, Any] | None = None,
    total_value: Any = None,
) -> Instance:
    """An instance from plain dicts, shaped as in docs/formats.md.

    A number may be an int, a Decimal, a string or a float, which means its shortest repr.

    >>> build_instance({"Ann": {"car": 9, "pen": 0.1}, "Bo": {"car": 5}}, {"Bo": ["car"]},
    ...                {"pen": "unlimited"})
    <Instance: 2 agents, 1 goods, unlimited>
    """
    optional = {
        "budget": budget,
        "limits": limits,
        "hand_out": hand_out,
        "costs": costs,
        "spend": spend,
        "entitlements": entitlements,
        "fairness": fairness,
        "tolerance": tolerance,
        "money": money,
        "funds": funds,
        "needs": needs,
        "total_value": total_value,
    }
    given = {key: value for key, value in optional.items() if value is not None}
    document = {"valuations": valuations, "allocation": allocation, "pool": pool, **given}
    return parse_instance(dump_json(with_format(plain_json(document, "the instance"))))


def rewritten(instance: Instance, **changes: Any) -> Instance:
    """The instance with some keys of its document replaced. None removes a key."""
    document = instance_to_dict(instance) | changes
    kept = {key: value for key, value in document.items() if value is not None}
    facts = facts_of(instance)
    return with_table_sign(instance_from_dict(with_format(kept)), facts.table_sign, facts.cost_sign)


def with_table_sign(instance: Instance, sign: str, cost_sign: str = "") -> Instance:
    """The same instance, shown in these currencies even if it has no money."""
    return Instance(replace(facts_of(instance), table_sign=sign, cost_sign=cost_sign))


def instance_from_dict(document: Mapping[str, Any]) -> Instance:
    """An instance from a whole document. It goes through JSON, so that one reader validates."""
    return parse_instance(dump_json(plain_json(document, "the instance")))


def instance_to_dict(instance: Instance) -> dict[str, Any]:
    """A document ready for `json.dump`, in the user's units and with the budget in force."""
    facts = facts_of(instance)
    document = {
        "valuations": {
            agent: {item: unscaled(v, facts.decimals[agent]) for item, v in values.items()}
            for agent, values in facts.values.items()
        },
        "allocation": {agent: held for agent, held in facts.allocation.items() if held},
        "pool": {good: "unlimited" if s is None else s for good, s in facts.pool.items()},
    }
    budget = {} if instance.budget is None else {"budget": instance.budget}
    wire: dict[str, Any] = to_wire(with_format(document | budget | rules_to_dict(facts.rules)))
    return wire


def unscaled(value: int, decimals: int) -> int | str:
    """A value in the user's own units: an int if it is whole, or else its exact decimal."""
    whole, rest = divmod(value, 10**decimals)
    return decimal_text(value, decimals) if rest else whole


def plain_number(given: object, place: str) -> object:
    """An option's number as JSON's reader takes it. A float means its shortest repr."""
    number = plain_json(given, place)
    if isinstance(number, str) and number.startswith("."):
        return "0" + number
    return str(number) if isinstance(number, float) else number


def plain_json(data: Any, place: str, depth: int = 0) -> Any:
    """Python data as what `json.dump` takes, with every number kept exact."""
    if depth > 16:
        raise InputError("the nesting is deeper than the limit of 16")
    if data is None or isinstance(data, str | bool | float):
        return data
    if isinstance(data, Mapping):
        if not all(isinstance(key, str) for key in data):
            raise InputError(f"{place}: names must be strings")
        if set(map(type, data.values())) == {int}:
            return to_wire(dict(data))
        return {
            key: plain_json(value, f"{place}[{quoted(key)}]" if depth else key, depth + 1)
            for key, value in data.items()
        }
    if isinstance(data, Iterable) and not isinstance(data, bytes):
        # A set has no order of its own, and the same input must give the same bytes.
        entries = sorted(data, key=str) if isinstance(data, set | frozenset) else data
        return [plain_json(entry, place, depth + 1) for entry in entries]
    if hasattr(data, "__index__") and "bool" not in type(data).__name__:
        number = int(data)
        return number if abs(number) <= 2**53 else digits(number)
    if hasattr(data, "__float__"):
        # Decimal and NumPy's floats print exactly; the reader refuses anything else by name.
        return str(data)
    raise InputError(f"{place}: cannot read a value of type {type(data).__name__}")
