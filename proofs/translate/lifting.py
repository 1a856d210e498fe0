"""Makes every function global. Its captured variables become its first parameters."""

from collections.abc import Container

from translate.extraction import Extraction
from translate.terms import (
    Call,
    Fix,
    Function,
    Program,
    Term,
    Var,
    calls,
    free,
    rebuilt,
    substituted,
)


def lifted(extraction: Extraction, roots: list[str], primitives: Container[str]) -> Program:
    """All that the roots need, each definition after those that it uses, recursion aside."""
    program: Program = {}
    begun: set[str] = set()
    aliases: dict[str, str] = {}

    def define(name: str) -> None:
        if name in begun or name in primitives:
            return
        begun.add(name)
        term = extraction.term(name)
        for call in calls(term):
            define(call.name)
        if isinstance(term, Call) and not term.args and name not in roots:
            aliases[name] = aliases.get(term.name, term.name)
            return
        function = term if isinstance(term, Function) else Function((), term)
        program[name] = Function(function.params, lift(function.body, name))

    def lift(term: Term, owner: str) -> Term:
        if isinstance(term, Call) and term.name in aliases:
            term = Call(aliases[term.name], term.args)
        if not isinstance(term, Function | Fix):
            return rebuilt(term, lambda part: lift(part, owner))
        number = sum(other.startswith(f"{owner}#") for other in begun) + 1
        name, captured = f"{owner}#{number}", free(term)
        begun.add(name)
        call = Call(name, tuple(map(Var, captured)))
        if isinstance(term, Fix):
            term = Function(term.function.params, substituted(term.function.body, term.name, call))
        program[name] = Function((*captured, *term.params), lift(term.body, owner))
        return call

    for root in roots:
        define(root)
    return program
