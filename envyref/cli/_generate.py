"""`envyref generate`: one subcommand for each family, with an option for each parameter."""

import inspect
import os
import re
from typing import Any

import click

from envyref.basics._errors import InputError
from envyref.basics._text import printable, quoted
from envyref.basics._wire import dump_json, to_wire
from envyref.cli._long_runs import plain_warnings
from envyref.cli._outputs import check_outputs, suffix
from envyref.formats._files import write_file
from envyref.formats._json import INSTANCE_DIGITS, as_integer
from envyref.generate._families import FAMILIES, WORDS, generate, parameters_of
from envyref.generate._parts import REGIMES
from envyref.generate._will import CASH
from envyref.model._notions import ENVY_NOTIONS

_HELP = {
    "agents": "The number of agents.",
    "bins": "The number of bins.",
    "budget": "The most goods that may be added in all.",
    "capacity": "The room in each bin.",
    "cash": "The kind of cash in the estate.",
    "classes": "The number of classes of proportional agents.",
    "courses": "The number of courses.",
    "edges": "The number of edges.",
    "fairness": "The notion of fairness.",
    "goods": "The number of goods in the pool.",
    "heirs": "The number of heirs.",
    "held": "The number of items that each agent holds.",
    "households": "The number of households.",
    "items": "The number of items to pack.",
    "largest": "The largest value, such as 100 or 1e18.",
    "lots": "The number of single lots.",
    "path": "The survey's file.",
    "people": "The number of people.",
    "products": "The number of products.",
    "regime": "Which supplies and budget to draw.",
    "rules": "none, some, or a list of rules, such as limits,costs.",
    "scale": "Multiply every value by this.",
    "seats": "The number of places in all.",
    "sites": "The number of sites.",
    "smallest": "The smallest value.",
    "solvable": "Whether an extension exists.",
    "spare": "The seats that are added to each course after the round robin.",
    "spread": "The range of the planted levels.",
    "stock": "The copies of each product.",
    "straying": "How far values stray from the appraisal, in percent.",
    "students": "The number of students.",
    "supply": "Each good's supply, or a range such as 1-5. Without it, unlimited.",
    "unlimited": "Keep this many goods unlimited despite --supply.",
    "vertices": "The number of vertices.",
}
_CHOICES = {"regime": REGIMES, "cash": CASH, "fairness": ENVY_NOTIONS}


def _option(name: str, parameter: inspect.Parameter) -> click.Option:
    if name == "solvable":
        return click.Option(["--solvable/--unsolvable"], default=True, help=_HELP[name])
    if name == "path":
        required = parameter.default is parameter.empty
        return click.Option(["--path"], metavar="FILE", required=required, help=_HELP[name])
    if name in _CHOICES:
        return click.Option([f"--{name}"], type=click.Choice(_CHOICES[name]), help=_HELP[name])
    if name == "rules":
        return click.Option(["--rules"], metavar="WHICH", help=_HELP[name])
    default = "" if parameter.default is None else f"  [default: {parameter.default}]"
    return click.Option([f"--{name}"], metavar="N", help=_HELP[name] + default)


def _value(name: str, text: str | bool) -> Any:
    if isinstance(text, bool) or name in ("path", *WORDS):
        return text
    if name == "supply":
        if text == "unlimited":
            return None
        if ends := re.fullmatch(r"([0-9]+)(?:-|\.\.)([0-9]+)", text):
            return tuple(as_integer(end, "--supply", INSTANCE_DIGITS) for end in ends.groups())
    return as_integer(text, f"--{name}", INSTANCE_DIGITS)


def _subcommand(family: str) -> click.Command:
    @plain_warnings()
    def run(seed: int, count: int | None, output: str, **given: str | bool | None) -> None:
        parameters = {name: _value(name, text) for name, text in given.items() if text is not None}
        if count is not None and output == "-":
            raise InputError("--count: needs -o FOLDER")
        if count is None:
            if suffix(output) in (".csv", ".tsv", ".xlsx", ".ods", ".smt2", ".lp"):
                raise InputError(f"-o: {printable(output)}: this writes JSON; see envyref convert")
            check_outputs({"-o": output}, [parameters.get("path", "-")])
        for each in range(seed, seed + (count or 1)):
            data = dump_json(to_wire(generate(family, each, **parameters)))
            write_file(output if count is None else _in_folder(output, family, each, data), data)

    options: list[click.Parameter] = [
        click.Option(["--seed"], default=1, show_default=True, help="Picks the instance."),
        *(_option(name, parameter) for name, parameter in parameters_of(family).items()),
        click.Option(["-o", "--output"], default="-", metavar="PATH", help="Write to this file."),
        click.Option(
            ["--count"],
            type=click.IntRange(min=1),
            metavar="N",
            help="Write N instances, from consecutive seeds, into the folder given by -o.",
        ),
    ]
    text = inspect.getdoc(FAMILIES[family]) or ""
    return click.Command(family, callback=run, params=options, help=text)


def _in_folder(folder: str, family: str, seed: int, data: bytes) -> str:
    path = os.path.join(folder, f"{family}-{seed}.json")
    try:
        os.makedirs(folder, exist_ok=True)
        if os.path.exists(path):
            with open(path, "rb") as file:
                if file.read() != data:
                    raise InputError(f"{quoted(path, 200)} holds another instance; change --seed")
    except OSError as error:
        raise InputError(f"{printable(folder)}: cannot write: {error.strerror}") from None
    return path


command = click.Group(
    "generate",
    commands=[_subcommand(family) for family in FAMILIES],
    options_metavar="",
    subcommand_metavar="FAMILY [OPTIONS]",
    help="Write a random instance. The same seed and options always give the same bytes.",
)
