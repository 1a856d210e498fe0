"""From an instance file to `written_instance`. Only shapes and names are judged here."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from envyref.confirm.proved import _generated as coq
from envyref.confirm.proved._shapes import (
    Misshapen,
    Numbers,
    Read,
    Record,
    boolean,
    entries_of,
    linked,
    list_of,
    members,
    one_of,
    string,
)

_NOTIONS = {
    "EF": coq.Some(coq.EF),
    "EF1": coq.Some(coq.EF1),
    "EFX": coq.Some(coq.EFX),
    "EFX0": coq.Some(coq.EFX0),
    "none": coq.None_,
}


@dataclass(frozen=True)
class Question:
    written: Any
    # Each turns a name into its number.
    agent: Read
    item: Read


def read_instance(node: object) -> Question:
    file, numbers = Record(node), Numbers(longest=5000)
    decimal, integer = numbers.decimal, numbers.integer

    def supplies(node: object) -> dict[str, int | None]:
        return {
            name: None if type(value) is str and value == "unlimited" else integer(value)
            for name, value in members(node).items()
        }

    def limit(node: object) -> Any:
        rule = Record(node)
        return rule.done(
            coq.Build_written_limit(
                rule.optional("agents", list_of(agent)),
                rule.optional("items", list_of(item)),
                rule.optional("at_most", integer),
                rule.optional("each_at_most", integer),
                rule.optional("at_least", integer),
                rule.optional("each_at_least", integer),
                rule.optional("together", boolean),
            )
        )

    def unit(node: object) -> Any:
        money = Record(node)
        money.optional("sign", string)
        return money.done(money.required("unit", decimal))

    valuations = file.required(
        "valuations", lambda v: {a: members(t) for a, t in members(v).items()}
    )
    valued = dict.fromkeys(name for values in valuations.values() for name in values)
    pool = file.required("pool", supplies)
    for name in pool:
        one_of(valued, "in any valuation")(name)
    funded = Record(node).default("funds", lambda v: set(map(string, members(v).values())), set())
    # The goods come first, and then the other entries of the pool.
    pooled = sorted(pool, key=lambda name: pool[name] == 0 and name not in funded)
    agent = one_of(_numbered(valuations), "an agent")
    item = one_of(_numbered([*pooled, *valued]), "an item")
    written = coq.Build_written_instance(
        file.stated_format("instance"),
        len(valued),
        linked(map(entries_of(item, decimal), valuations.values())),
        file.required("allocation", entries_of(agent, list_of(item))),
        linked(coq.None_ if pool[name] is None else coq.Some(pool[name]) for name in pooled),
        file.optional("budget", integer),
        file.optional("limits", list_of(limit)),
        file.optional("hand_out", list_of(item)),
        file.optional("costs", entries_of(item, decimal)),
        file.optional("spend", decimal),
        file.optional("entitlements", entries_of(agent, decimal)),
        file.optional("fairness", one_of(_NOTIONS, "a notion of fairness")),
        file.optional("tolerance", decimal),
        file.optional("money", entries_of(item, unit)),
        file.optional("funds", entries_of(item, item)),
        file.optional("needs", entries_of(agent, decimal)),
        file.optional("total_value", decimal),
    )
    return Question(file.done(written), agent, item)


def _numbered(names: Iterable[str]) -> dict[str, int]:
    return {_name(name): number for number, name in enumerate(dict.fromkeys(names))}


def _name(text: str) -> str:
    if re.search("[\ud800-\udfff]", text):
        raise Misshapen(f"{text!r} holds an unpaired surrogate")
    return text
