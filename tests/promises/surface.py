"""What other people's programs can rely on, as plain data.

Each `stored-*/surface.json` is this for one release. Change nothing in those files.
"""

import dataclasses
import importlib
import inspect

import click

from envyref.cli._main import cli

MODULES = (
    "envyref",
    "envyref.answer",
    "envyref.audit",
    "envyref.corpus",
    "envyref.instance",
    "envyref.solve",
    "envycheck",
)


def names():
    """Each public name, with a function's parameters or a class's bases and members."""
    found = {}
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            thing = getattr(module, name)
            found[f"{module.__name__}.{name}"] = _describe(thing)
    return found


def _describe(thing):
    if inspect.isfunction(thing):
        listed = enumerate(inspect.signature(thing).parameters.values())
        return {p.name: _parameter(place, p) for place, p in listed if p.name[0] != "_"}
    if not inspect.isclass(thing):
        return "attribute"
    fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
    members = {name: _describe(member) for name, member in vars(thing).items() if name[0] != "_"}
    members |= {field.name: "attribute" for field in fields if field.name[0] != "_"}
    return members | {f"is a {base.__name__}": True for base in thing.__mro__[1:-1]}


def _parameter(place, parameter):
    if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
        return "any number"
    position = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else f"position {place}"
    default = "required" if parameter.default is parameter.empty else repr(parameter.default)
    return f"{position}, {default}"


def commands(command=cli, path="envyref"):
    """Each command, with what its options and arguments take."""
    context = click.Context(command)
    found = {path: {}}
    arguments = (p for p in command.params if isinstance(p, click.Argument))
    for place, argument in enumerate(arguments):
        found[path][f"argument {place}"] = "required" if argument.required else "optional"
    for option in (p for p in command.params if isinstance(p, click.Option)):
        for flag in (*option.opts, *option.secondary_opts):
            found[path][flag] = "required" if option.required else "optional"
            for takes in getattr(option.type, "choices", ["alone" if option.is_flag else "VALUE"]):
                found[path][f"{flag} {takes}"] = "optional"
    if isinstance(command, click.Group):
        for name in command.list_commands(context):
            found |= commands(command.get_command(context, name), f"{path} {name}")
    return found
