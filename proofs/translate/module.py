"""Writes a whole file: the functions that the roots need, then the roots and the constructors."""

import keyword

from translate.data import Layout
from translate.extraction import Extraction
from translate.languages import Language
from translate.lifting import lifted
from translate.loops import LoopWriter
from translate.lowering import Writer, global_name
from translate.recursion import prepared, recursive_groups
from translate.terms import Case, Construct, Program, Unsupported, calls, within

NOTICE = "Generated from proofs/theories by `make -C proofs generate`. Do not edit."


def translated(extraction: Extraction, roots: list[str], language: Language) -> str:
    program = lifted(extraction, roots, language.primitives)
    groups = recursive_groups(program)
    for group in dict.fromkeys(map(tuple, groups.values())):
        program |= prepared(program, list(group))
    if len(set(map(global_name, program))) < len(program):
        raise Unsupported("two globals would get the same name")
    # A function that only its own group calls is no more than a part of that group's loop.
    called = {c.name for n, f in program.items() for c in calls(f.body) if c.name not in groups[n]}
    needed = [name for name in program if name in called or name in roots]
    layout = Layout(language, extraction.families)
    functions = [_function(name, groups[name], program, layout) for name in needed]
    constants = [
        language.constant.format(global_name(name), f"make{global_name(name)}()")
        for name in needed
        if not program[name].params
    ]
    exports = [language.export.format(root, global_name(root)) for root in roots]
    ending = "\n".join([*constants, *exports, *_constructors(program, layout)])
    return "\n".join([language.preamble.format(notice=NOTICE), *functions, ending, ""])


def _function(name: str, group: list[str], program: Program, layout: Layout) -> str:
    function, language = program[name], layout.language
    others = [other for other in group if other != name]
    writer = LoopWriter(program, layout, [name, *others]) if group else Writer(program, layout)
    params = [writer.local(param) for param in function.params]
    if isinstance(writer, LoopWriter):
        writer.write()
    else:
        writer.statements(function.body, lambda end: writer.say(f"return {writer.expression(end)}"))
    title = global_name(name) if params else f"make{global_name(name)}"
    variables = ", ".join(list(writer.locals.values())[len(params) :])
    declaration = language.declare.format(variables) if variables else ""
    lines = [language.define.format(title, ", ".join(params)), declaration, *writer.lines]
    return "".join(f"{line}\n" for line in [*lines, language.end] if line)


def _constructors(program: Program, layout: Layout) -> list[str]:
    """A reader builds its values with these, so it need not know their layout."""
    names: dict[str, int] = {}
    for part in (part for function in program.values() for part in within(function.body)):
        if isinstance(part, Construct):
            names |= layout.families[part.name]
        elif isinstance(part, Case) and part.branches[0].constructor:
            names |= layout.families[part.branches[0].constructor]
    exports = []
    for name, size in names.items():
        if name.isidentifier():
            params = [f"p{index}" for index in range(size)]
            value = layout.construct(name, params)
            made = layout.language.function.format(", ".join(params), value) if size else value
            exports.append(
                layout.language.export.format(name + "_" * keyword.iskeyword(name), made)
            )
    return exports
