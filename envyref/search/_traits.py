"""What a program is like, as far as that decides which searchers suit it."""

from enum import Flag, auto

import numpy as np

from envyref.matrices._integers import largest
from envyref.matrices._problem import Problem
from envyref.paper._classes import classes_of
from envyref.search._tuning import (
    EXACT_COLUMNS,
    HUGE_NUMBERS,
    MANY_AGENTS,
    NARROW_COLUMNS,
    SMALL_VALUES,
    THIN_AGENTS,
)
from envyref.search.find._descent import is_roomy
from envyref.search.find._exchanges import suits_exchanges
from envyref.search.find._integer_solver import suits_integer_solver
from envyref.search.prove._exact_tree import suits_lattice
from envyref.search.prove._network import suits_network
from envyref.search.prove._program import Program


class Trait(Flag):
    ANY = 0
    NARROW = auto()  # few columns
    WIDE = auto()
    FEW = auto()  # few agents
    MANY = auto()
    CROWD = auto()  # many, more than there are goods, and wide
    MIDDLING = auto()  # many, but no crowd
    THIN = auto()  # not too many, or large values: the relaxation may be thin
    SMALL = auto()  # small values
    LARGE = auto()
    HUGE = auto()  # floating point may mislead, and the program is small enough to do without
    DOUBLES = auto()  # every number fits a double
    RANGES = auto()  # few counts, with wide ranges
    LOTS = auto()  # few agents and single lots, perhaps with cash
    CASH = auto()  # very many copies of one good make up another
    NO_CASH = auto()
    TIGHT = auto()  # there are limits, or goods that must be handed out, and probing can be done
    HAND_OUT = auto()
    LIMITS_ONLY = auto()
    ENVY = auto()  # there are envy rows
    CLASSES = auto()  # agents with proportional values, and some plentiful good
    VALUE = auto()  # the measure is the value
    THRIFT = auto()  # it is not
    TOLERANCE = auto()  # it is the tolerance


def traits_of(program: Program) -> Trait:
    problem, values = program.problem, largest(program.values)
    is_wide = program.width > NARROW_COLUMNS
    # Millions of coins are ordinary, and most often only a ceiling that no plan comes near.
    counts = np.where(program.is_cash, program.box.upper // 1_000, program.box.upper)
    is_huge = max(values, largest(counts)) >= HUGE_NUMBERS
    is_tight = bool(problem.hand_out or problem.limits or problem.has_limits)
    has_cash = bool(program.is_cash.any())
    traits = Trait.WIDE if is_wide else Trait.NARROW
    if len(problem.agents) < MANY_AGENTS:
        traits |= Trait.FEW
    elif is_wide and len(problem.agents) > len(problem.goods):
        traits |= Trait.MANY | Trait.CROWD
    else:
        traits |= Trait.MANY | Trait.MIDDLING
    for trait, applies in {
        Trait.THIN: len(problem.agents) <= THIN_AGENTS or values > SMALL_VALUES,
        Trait.SMALL: values <= SMALL_VALUES,
        Trait.LARGE: values > SMALL_VALUES,
        Trait.HUGE: is_huge and program.width <= EXACT_COLUMNS,
        Trait.DOUBLES: suits_integer_solver(program),
        Trait.RANGES: suits_lattice(program.box),
        Trait.LOTS: suits_exchanges(problem),
        Trait.CASH: has_cash,
        Trait.NO_CASH: not has_cash,
        Trait.TIGHT: is_tight and not has_cash and suits_network(program),
        Trait.HAND_OUT: problem.hand_out,
        Trait.LIMITS_ONLY: not problem.hand_out,
        Trait.ENVY: program.matters.any(),
        Trait.CLASSES: is_roomy(problem) and shared_classes(problem),
        Trait.VALUE: problem.measure == "value",
        Trait.THRIFT: problem.measure != "value",
        Trait.TOLERANCE: problem.measure == "tolerance",
    }.items():
        if applies:
            traits |= trait
    return traits


def shared_classes(problem: Problem) -> list[list[int]]:
    """Those of more than one agent, the smallest first."""
    if not problem.notion.minds_envy:
        return []
    classes, _ = classes_of(problem.values)
    return sorted((group.members for group in classes if len(group.members) > 1), key=len)
