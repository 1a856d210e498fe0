"""Resolve envy by adding goods, with answers that an independent checker confirms.

Only the names in a package's `__all__` are public, and of those only the parts with no underscore.
"""

from envyref.basics import _early_interrupt  # noqa: F401

# isort: split
from envyref.answer import Answer, Checks, Result
from envyref.appraise import Evidence, Property, properties
from envyref.basics._errors import InputError, InternalError
from envyref.formats._arrays import from_arrays
from envyref.formats._fairpyx import from_fairpyx
from envyref.formats._plain import build_instance
from envyref.instance import Instance
from envyref.load import load_instance
from envyref.solve import solve, verify

__all__ = [
    "Answer",
    "Checks",
    "Evidence",
    "InputError",
    "Instance",
    "InternalError",
    "Property",
    "Result",
    "build_instance",
    "from_arrays",
    "from_fairpyx",
    "load_instance",
    "properties",
    "solve",
    "verify",
]
