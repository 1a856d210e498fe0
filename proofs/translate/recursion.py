"""Prepares recursive functions to run as loops, so that no long list can overflow the call stack.

Afterwards a recursive call has exactly its arguments, and stands either in tail position or as
the value of a `Let` in tail position.
"""

from collections.abc import Container

from translate.terms import (
    Call,
    Case,
    Function,
    Let,
    Program,
    Term,
    Unsupported,
    Var,
    applied,
    calls,
    fresh,
    parts,
    rebuilt,
    substituted,
)


def recursive_groups(program: Program) -> dict[str, list[str]]:
    """For each function, those that it reaches and that reach it; none unless it is recursive."""
    callees = {name: {c.name for c in calls(f.body)} & set(program) for name, f in program.items()}
    reached: dict[str, set[str]] = {}
    for name in program:
        reached[name], newest = set(), callees[name]
        while newest:
            reached[name] |= newest
            newest = {callee for other in newest for callee in callees[other]} - reached[name]
    return {
        name: [other for other in program if other in reached[name] and name in reached[other]]
        for name in program
    }


def prepared(program: Program, group: list[str]) -> Program:
    """The functions of one group."""
    functions = {name: program[name] for name in group}
    while surplus := _surplus(functions):
        functions[surplus] = _with_another_parameter(functions[surplus])
    for function in functions.values():
        for call in calls(function.body):
            if call.name in functions and len(call.args) < len(functions[call.name].params):
                raise Unsupported(f"{call.name} recurses through a closure")
    return {name: Function(f.params, _hoisted(f.body, group)) for name, f in functions.items()}


def _surplus(functions: Program) -> str | None:
    """A function that a recursive call gives more arguments than it has parameters."""
    for function in functions.values():
        for call in calls(function.body):
            if call.name in functions and len(call.args) > len(functions[call.name].params):
                return call.name
    return None


def _with_another_parameter(function: Function) -> Function:
    param = fresh("arg")

    def given(term: Term) -> Term:
        if isinstance(term, Let):
            return Let(term.name, term.value, given(term.body))
        return term.each(given) if isinstance(term, Case) else applied(term, Var(param))

    return Function((*function.params, param), given(function.body))


def _hoisted(term: Term, group: Container[str]) -> Term:
    def recurses(part: Term) -> bool:
        return any(call.name in group for call in calls(part))

    def is_ready(part: Term) -> bool:
        return not recurses(part) or (isinstance(part, Call) and not any(map(recurses, part.args)))

    def with_operand_named(whole: Term) -> Term:
        """The first operand that recurses is computed beforehand. A subject is the first part."""
        operand, name = next(filter(recurses, parts(whole))), fresh("result")
        return Let(name, operand, rebuilt(whole, lambda p: Var(name) if p is operand else p))

    def hoist(term: Term) -> Term:
        match term:
            case _ if is_ready(term):
                return term
            case Case(subject) if not recurses(subject):
                return term.each(hoist)
            case Let(name, Var() as value, body):
                return hoist(substituted(body, name, value))
            case Let(name, value, body) if is_ready(value):
                return Let(name, value, hoist(body))
            case Let(name, Let(first, value, second), body):
                return hoist(Let(first, value, Let(name, second, body)))
            case Let(name, Case(subject) as case, body) if not recurses(subject):
                return hoist(case.each(lambda value: Let(name, value, body)))
            case Let(name, value, body):
                return hoist(Let(name, with_operand_named(value), body))
        return hoist(with_operand_named(term))

    return hoist(term)
