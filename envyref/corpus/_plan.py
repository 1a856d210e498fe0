"""A case before it is solved."""

from dataclasses import dataclass, field, replace

from envyref.basics._wire import dump_json, to_wire
from envyref.generate._parts import Document


@dataclass(frozen=True, kw_only=True)
class Plan:
    name: str
    instance: bytes = field(repr=False)
    family: str
    seed: int | None = None
    catches: str
    core: bool = False
    twin: str | None = None
    # What the construction promises. The certified answer must agree.
    feasible: bool | None = None
    minimize: bool = True
    is_converted: bool = False  # from a table of the user's

    @property
    def is_standard(self) -> bool:
        """A user's own instance promises nothing."""
        return self.feasible is not None


def as_file(document: Document) -> bytes:
    return dump_json(to_wire(document))


def twins(plan: Plan, no: Document) -> list[Plan]:
    """A solvable plan, and an unsolvable one that differs from it by one unit."""
    yes_name, no_name = f"{plan.name}-yes", f"{plan.name}-no"
    return [
        replace(plan, name=yes_name, twin=no_name, feasible=True),
        replace(plan, name=no_name, twin=yes_name, feasible=False, instance=as_file(no)),
    ]
