"""Turns terms into statements and expressions."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from string import Formatter

from translate.data import Layout
from translate.terms import (
    Apply,
    Branch,
    Call,
    Case,
    Construct,
    Let,
    Number,
    Program,
    Term,
    Unsupported,
    Var,
    fresh,
    within,
)


def global_name(name: str) -> str:
    """Only globals begin with an underscore. A name with a dot is a primitive's."""
    return "_" + name.replace("#", "_local").replace("'", "_prime")


class Writer:
    """The body of one function, line by line."""

    def __init__(self, program: Program, layout: Layout) -> None:
        self.program, self.layout, self.language = program, layout, layout.language
        self.lines: list[str] = []
        self.locals: dict[str, str] = {}
        self._depth = 1

    def local(self, name: str) -> str:
        """Only locals end in a number, and no two in the same one."""
        stem = re.sub("[^A-Za-z_]", "", name).strip("_") or "x"
        return self.locals.setdefault(name, f"{stem}_{len(self.locals)}")

    def say(self, statement: str) -> None:
        self._line(self.language.statement.format(statement))

    def assign(self, name: str, expression: str) -> None:
        self.say(f"{self.local(name)} = {expression}")

    @contextmanager
    def block(self, opening: str) -> Iterator[None]:
        self._line(opening)
        self._depth += 1
        yield
        self._depth -= 1
        self._line(self.language.end)

    def alternatives(self, tests: list[str]) -> Iterator[int]:
        """Opens a block for each test in turn. They are exhaustive, so the last is not made."""
        if len(tests) == 1:
            yield 0
            return
        for index, test in enumerate(tests):
            opening = (self.language.otherwise_when if index else self.language.when).format(test)
            with self.block(opening if index < len(tests) - 1 else self.language.otherwise):
                yield index

    def statements(self, term: Term, finish: Callable[[Term], None]) -> None:
        """Follow the term's lets and cases, and hand each term at their end to `finish`."""
        match term:
            case Let(name, value, body) if not self.interrupts(value):
                self.assign(name, self.expression(value))
                self.statements(body, finish)
            case Case(subject, branches):
                is_boolean = (branches[0].constructor or "").startswith("Bool.")
                whole = self.expression(subject) if is_boolean else self.atom(subject)
                tests = [self.layout.test(b.constructor or "", whole) for b in branches[:-1]]
                for index in self.alternatives([*tests, ""]):
                    self._unpack(branches[index], whole)
                    self.statements(branches[index].body, finish)
            case _:
                finish(term)

    def interrupts(self, term: Term) -> bool:
        """Whether this is a recursive call, which a loop makes in its own way."""
        return False

    def expression(self, term: Term) -> str:
        """Statements that the expression needs are written first."""
        match term:
            case Var(name):
                return self.local(name)
            case Number(value):
                return self.layout.number(value)
            case Construct(name, args):
                return self.layout.construct(name, [self.expression(arg) for arg in args])
            case Call():
                return self._call(term)
            case Apply(function, arg):
                return f"{self.expression(function)}({self.expression(arg)})"
            case Let(name, value, body):
                self.assign(name, self.expression(value))
                return self.expression(body)
            case Case(subject, (Branch(str(name), fields, Var(field)),)) if field in fields:
                return self.layout.field(name, self.expression(subject), fields.index(field))
            case Case(subject, (only,)):
                self._unpack(only, self.atom(subject))
                return self.expression(only.body)
            case Case():
                result = fresh("chosen")
                self.statements(term, lambda end: self.assign(result, self.expression(end)))
                return self.local(result)
        raise Unsupported("a function was not lifted")

    def atom(self, term: Term) -> str:
        """An expression that costs nothing to repeat."""
        if isinstance(term, Var | Number):
            return self.expression(term)
        name = fresh("value")
        self.assign(name, self.expression(term))
        return self.local(name)

    def _unpack(self, branch: Branch, whole: str) -> None:
        used = {part.name for part in within(branch.body) if isinstance(part, Var)}
        for index, field in enumerate(branch.fields):
            if field in used:
                self.assign(field, self.layout.field(branch.constructor or "", whole, index))

    def _call(self, call: Call) -> str:
        template = self.language.primitives.get(call.name) or self._template(call.name)
        holes = [hole for _, hole, _, _ in Formatter().parse(template) if hole]
        arity, write = len(set(holes)), self.expression
        if len(call.args) < arity:
            return self._closure(template, arity, [write(arg) for arg in call.args])
        if len(holes) > arity:
            write = self.atom
        text = template.format(*map(write, call.args[:arity]))
        return text + "".join(f"({self.expression(arg)})" for arg in call.args[arity:])

    def _template(self, name: str) -> str:
        holes = ", ".join(f"{{{index}}}" for index in range(len(self.program[name].params)))
        return global_name(name) + (f"({holes})" if holes else "")

    def _closure(self, template: str, arity: int, given: list[str]) -> str:
        """It keeps the given values, not the variables, which a loop may go on to change."""
        params = [f"p{index}" for index in range(arity)]
        text = template.format(*params)
        for param in reversed(params[len(given) :]):
            text = self.language.function.format(param, text)
        if not given:
            return text
        keep = self.language.function.format(", ".join(params[: len(given)]), text)
        return f"{keep}({', '.join(given)})"

    def _line(self, text: str) -> None:
        if text:
            self.lines.append("    " * self._depth + text)
