"""The families by name, and the checks on their parameters."""

import inspect
import os
from collections.abc import Callable
from typing import Any

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.generate._courses import courses
from envyref.generate._dice import Dice
from envyref.generate._estate import estate
from envyref.generate._food_bank import food_bank
from envyref.generate._graphs import clique, independent_set
from envyref.generate._packing import bin_packing
from envyref.generate._parts import Document, require
from envyref.generate._places import places
from envyref.generate._planted import planted
from envyref.generate._shapeless import shapeless
from envyref.generate._survey import survey
from envyref.generate._tricky import tricky
from envyref.generate._uniform import uniform
from envyref.generate._will import will

FAMILIES: dict[str, Callable[..., Document]] = {
    "uniform": uniform,
    "planted": planted,
    "tricky": tricky,
    "survey": survey,
    "clique": clique,
    "independent-set": independent_set,
    "bin-packing": bin_packing,
    "will": will,
    "food-bank": food_bank,
    "courses": courses,
    "estate": estate,
    "places": places,
    "shapeless": shapeless,
}
WORDS = ("regime", "cash", "rules", "fairness")  # the parameters that are not numbers or paths


def generate(family: str, seed: int, **parameters: Any) -> Document:
    """An instance document, in which whole numbers of any size are `int`s.

    The parameters are those of the family's function. `supply` is a number, a pair (least, most),
    or None for unlimited.

    >>> generate("uniform", 1, agents=2, goods=2, supply=(1, 5), unlimited=1)["pool"]
    {'g1': 'unlimited', 'g2': 5}
    """
    if family not in FAMILIES:
        raise InputError(f"unknown family {quoted(family)}; the families are {', '.join(FAMILIES)}")
    require(type(seed) is int, "seed: must be an integer")
    known = parameters_of(family)
    for name, value in parameters.items():
        require(name in known, f"{family} takes no {quoted(name)}; it takes {', '.join(known)}")
        if value is not None or known[name].default is not None:
            parameters[name] = _checked(name, value)
    for name, parameter in known.items():
        require(name in parameters or parameter.default is not parameter.empty, f"{name}: missing")
    return FAMILIES[family](Dice(family, seed), **parameters)


def parameters_of(family: str) -> dict[str, inspect.Parameter]:
    listed = inspect.signature(FAMILIES[family]).parameters
    return {name: p for name, p in listed.items() if p.kind is p.KEYWORD_ONLY}


def _checked(name: str, value: Any) -> Any:
    if name == "path":
        require(isinstance(value, str | os.PathLike), "path: must be a file's path")
        return os.fspath(value)
    if name in WORDS:
        require(isinstance(value, str), f"{name}: must be text")
        return value
    if name == "solvable":
        require(type(value) is bool, "solvable: must be true or false")
        return value
    if name == "supply" and isinstance(value, tuple | list) and len(value) == 2:
        return tuple(_natural(name, end) for end in value)
    return _natural(name, value)


def _natural(name: str, value: Any) -> int:
    if type(value) is not int or value < 0:
        raise InputError(f"{name}: must be a non-negative integer")
    return value
