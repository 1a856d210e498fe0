"""The terms of an extracted program.

Every binder has a name of its own, so a term can be moved without capturing a variable. Programs
are pure and total, so the order of evaluation changes no result.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import count


class Unsupported(Exception):
    """The program uses something that the translator would rather refuse than get wrong."""


@dataclass(frozen=True)
class Var:
    name: str


@dataclass(frozen=True)
class Number:
    value: int


@dataclass(frozen=True)
class Call:
    """A global or a primitive, with any number of arguments: too few, enough or more."""

    name: str
    args: tuple[Term, ...] = ()


@dataclass(frozen=True)
class Apply:
    """A function that is known only at run time. It takes one argument at a time."""

    function: Term
    arg: Term


@dataclass(frozen=True)
class Construct:
    name: str
    args: tuple[Term, ...]


@dataclass(frozen=True)
class Let:
    name: str
    value: Term
    body: Term


@dataclass(frozen=True)
class Branch:
    constructor: str | None  # None takes all the others
    fields: tuple[str, ...]
    body: Term


@dataclass(frozen=True)
class Case:
    subject: Term
    branches: tuple[Branch, ...]

    def each(self, change: Callable[[Term], Term]) -> Case:
        return Case(self.subject, tuple(replace(b, body=change(b.body)) for b in self.branches))


@dataclass(frozen=True)
class Function:
    params: tuple[str, ...]
    body: Term


@dataclass(frozen=True)
class Fix:
    """A local recursive function."""

    name: str
    function: Function


Term = Var | Number | Call | Apply | Construct | Let | Case | Function | Fix
Program = dict[str, Function]

_serial = count()


def fresh(name: str) -> str:
    return f"{name}#{next(_serial)}"


def rebuilt(term: Term, change: Callable[[Term], Term]) -> Term:
    """The term with `change` applied to each of its direct parts."""
    match term:
        case Var() | Number():
            return term
        case Call() | Construct():
            return replace(term, args=tuple(map(change, term.args)))
        case Apply(function, arg):
            return applied(change(function), change(arg))
        case Let(name, value, body):
            return Let(name, change(value), change(body))
        case Case(subject, branches):
            return Case(change(subject), branches).each(change)
        case Function(params, body):
            return Function(params, change(body))
        case Fix(name, function):
            return Fix(name, Function(function.params, change(function.body)))


def parts(term: Term) -> list[Term]:
    found: list[Term] = []

    def note(part: Term) -> Term:
        found.append(part)
        return part

    rebuilt(term, note)
    return found


def within(term: Term) -> Iterator[Term]:
    """The term and everything in it."""
    yield term
    for part in parts(term):
        yield from within(part)


def calls(term: Term) -> list[Call]:
    return [part for part in within(term) if isinstance(part, Call)]


def bound(term: Term) -> set[str]:
    names: set[str] = set()
    for part in within(term):
        match part:
            case Let(name):
                names.add(name)
            case Case(_, branches):
                names.update(field for branch in branches for field in branch.fields)
            case Function(params):
                names.update(params)
            case Fix(name, function):
                names.update((name, *function.params))
    return names


def free(term: Term) -> list[str]:
    """The free variables, in the order of their first use."""
    used = dict.fromkeys(part.name for part in within(term) if isinstance(part, Var))
    inner = bound(term)
    return [name for name in used if name not in inner]


def applied(function: Term, *args: Term) -> Term:
    if isinstance(function, Call):
        return Call(function.name, function.args + args)
    if isinstance(function, Let):
        return Let(function.name, function.value, applied(function.body, *args))
    for arg in args:
        function = Apply(function, arg)
    return function


def substituted(term: Term, name: str, value: Term) -> Term:
    if term == Var(name):
        return value
    return rebuilt(term, lambda part: substituted(part, name, value))
