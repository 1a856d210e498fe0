"""Reads what `Extraction Language JSON` writes."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from translate.terms import (
    Branch,
    Call,
    Case,
    Construct,
    Fix,
    Function,
    Let,
    Number,
    Term,
    Unsupported,
    Var,
    applied,
    fresh,
)

Node = dict[str, Any]

# Each constructor of nat, positive, N and Z, under its name in Native.v: n becomes a * n + b.
NUMERALS = {
    "Nat.O": (0, 0),
    "Nat.S": (1, 1),
    "Pos.xH": (0, 1),
    "Pos.xO": (2, 0),
    "Pos.xI": (2, 1),
    "N.zero": (0, 0),
    "N.pos": (1, 0),
    "Z.zero": (0, 0),
    "Z.pos": (1, 0),
    "Z.neg": (-1, 0),
}


@dataclass(frozen=True)
class Extraction:
    definitions: dict[str, Node]
    # For each constructor: all those of its type, each with its number of fields.
    families: dict[str, dict[str, int]]

    @staticmethod
    def read(path: Path) -> "Extraction":
        definitions: dict[str, Node] = {}
        families: dict[str, dict[str, int]] = {}
        for declaration in json.loads(path.read_bytes())["declarations"]:
            match declaration["what"]:
                case "decl:term":
                    definitions[declaration["name"]] = declaration["value"]
                case "decl:fixgroup":
                    definitions |= {item["name"]: item["value"] for item in declaration["fixlist"]}
                case "decl:ind":
                    family = {c["name"]: len(c["argtypes"]) for c in declaration["constructors"]}
                    families |= dict.fromkeys(family, family)
        return Extraction(definitions, families)

    def term(self, name: str) -> Term:
        if name not in self.definitions:
            raise Unsupported(f"{name} is neither extracted nor a primitive")
        return _term(self.definitions[name], {})


def _term(node: Node, scope: dict[str, str]) -> Term:
    match node["what"]:
        case "expr:rel":
            return Var(scope[node["name"]])
        case "expr:global":
            return Call(node["name"])
        case "expr:coerce":
            return _term(node["value"], scope)
        case "expr:apply":
            return applied(_term(node["func"], scope), *(_term(a, scope) for a in node["args"]))
        case "expr:constructor":
            return _construct(node["name"], tuple(_term(a, scope) for a in node["args"]))
        case "expr:lambda":
            params, inner = _bind(node["argnames"], scope)
            body = _term(node["body"], inner)
            return Function(params, body) if params else body
        case "expr:let":
            (name,), inner = _bind([node["name"]], scope)
            return Let(name, _term(node["nameval"], scope), _term(node["body"], inner))
        case "expr:case" if node["cases"]:
            return _case(node, scope)
        case "expr:fix" if len(node["funcs"]) == 1:
            (name,), inner = _bind([node["funcs"][0]["name"]], scope)
            function = _term(node["funcs"][0]["body"], inner)
            if isinstance(function, Function):
                return Fix(name, function)
    raise Unsupported(f"this {node['what']} has no translation")


def _bind(names: list[str], scope: dict[str, str]) -> tuple[tuple[str, ...], dict[str, str]]:
    renamed = tuple(map(fresh, names))
    return renamed, scope | dict(zip(names, renamed, strict=True))


def _construct(name: str, args: tuple[Term, ...]) -> Term:
    if name not in NUMERALS:
        return Construct(name, args)
    times, plus = NUMERALS[name]
    number = args[0] if args else Number(0)
    if isinstance(number, Number):
        return Number(times * number.value + plus)
    if times != 1:
        number = Call("Z.mul", (Number(times), number))
    return Call("Z.add", (number, Number(plus))) if plus else number


def _case(node: Node, scope: dict[str, str]) -> Term:
    subject, whole = _term(node["expr"], scope), fresh("whole")
    branches = []
    for case in node["cases"]:
        pattern = case["pat"]
        match pattern["what"]:
            case "pat:constructor":
                fields, inner = _bind(pattern["argnames"], scope)
                branches.append(Branch(pattern["name"], fields, _term(case["body"], inner)))
            case "pat:wild":
                branches.append(Branch(None, (), _term(case["body"], scope)))
            case "pat:rel":
                inner = scope | {pattern["name"]: whole}
                branches.append(Branch(None, (), _term(case["body"], inner)))
            case other:
                raise Unsupported(f"{other} has no translation")
    if any(case["pat"]["what"] == "pat:rel" for case in node["cases"]):
        return Let(whole, subject, Case(Var(whole), tuple(branches)))
    return Case(subject, tuple(branches))
