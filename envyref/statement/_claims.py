"""What an answer says, as programs that it solves and programs that it refutes."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple, TypeAlias

from envyref.answer import Answer
from envyref.model._rules import Exact
from envyref.statement._inferences import BrokenProof, Step, steps_of
from envyref.statement._statement import Statement

Table: TypeAlias = Mapping[str, Mapping[str, int]]

# The keys of an optimum that is reached, and of a bound on it.
_LEAST, _GREATEST = ("minimality", "lower_bound"), ("maximality", "upper_bound")


class Solved(NamedTuple):
    program: Statement
    extension: Table


class Refuted(NamedTuple):
    program: Statement
    steps: Sequence[Step]


class Range(NamedTuple):
    """`plan` measures `most` steps of 10**-decimals, and `proof` rules out fewer than `least`."""

    plan: Solved
    most: int
    decimals: int
    proof: Refuted | None = None
    least: int = 0


def claims_of(program: Statement, answer: Answer) -> Iterator[Solved | Refuted]:
    """All of them must hold. An answer whose parts do not fit together is a `BrokenProof`."""
    if answer.status == "infeasible":
        yield refutation(program, answer.certificate or {})
    if reach := least_extension(program, answer) or least_tolerance(program, answer):
        yield from filter(None, (reach.plan, reach.proof))
    if (best := greatest_value(program, answer)) and best.proof:
        yield best.proof


def refutation(program: Statement, certificate: Mapping[str, Any]) -> Refuted:
    return Refuted(program, steps_of(program, certificate))


def least_extension(program: Statement, answer: Answer) -> Range | None:
    """A yes, with what it proves of the size or the cost."""
    if answer.status != "feasible":
        return None
    plan, decimals = Solved(program, answer.extension or {}), program.cost_decimals
    price = dict(zip(program.goods, program.prices, strict=True))
    most = sum(price.get(r, 0) * n for added in plan.extension.values() for r, n in added.items())
    if (bound := _bound(vars(answer), _LEAST, program.measure, decimals, most, lowest=0)) is None:
        return Range(plan, most, decimals)
    least, proof = bound
    return Range(plan, most, decimals, Refuted(program.below(least), proof["steps"]), least)


def least_tolerance(program: Statement, answer: Answer) -> Range | None:
    """The closest plan, with what it proves of the tolerance."""
    if answer.closest is None:
        return None
    decimals = program.envy_decimals
    most = _whole_steps(answer.closest["tolerance"], decimals, lowest=1)
    plan = Solved(program.tolerating(Exact(most, decimals)), answer.closest["extension"])
    if (bound := _bound(answer.closest, _LEAST, "tolerance", decimals, most, lowest=1)) is None:
        return Range(plan, most, decimals)
    least, proof = bound
    stricter = program.tolerating(Exact(least - 1, decimals))
    return Range(plan, most, decimals, refutation(stricter, proof["certificate"]), least)


def greatest_value(program: Statement, answer: Answer) -> Range | None:
    """A yes that bounds the total value. The range is of minus the value that it adds."""
    if answer.status != "feasible" or not (answer.maximality or answer.upper_bound):
        return None
    plan, decimals = Solved(program, answer.extension or {}), program.envy_decimals
    try:
        counts = program.terms(plan.extension)
    except KeyError:
        raise BrokenProof("unknown agent or good") from None
    values, held = program.added_value(), program.held_value()
    added = sum(values.get(j, 0) * copies for j, copies in counts.items())
    bound = _bound(vars(answer), _GREATEST, "total_value", decimals, held + added)
    assert bound is not None
    total, proof = bound
    return Range(
        plan, -added, decimals, Refuted(program.above(total), proof["steps"]), held - total
    )


def _bound(
    fields: Mapping[str, Any],
    keys: tuple[str, str],
    measure: str,
    decimals: int,
    reached: int,
    lowest: int | None = None,
) -> tuple[int, Mapping[str, Any]] | None:
    optimum, bound = map(fields.get, keys)
    if (proof := optimum or bound) is None:
        return None
    if (optimum and bound) or measure not in proof:
        raise BrokenProof(f"expected one bound, on the {measure}")
    claimed = _whole_steps(proof[measure], decimals, lowest)
    if optimum and claimed != reached:
        raise BrokenProof("the plan does not reach the optimum")
    return claimed, proof


def _whole_steps(amount: int | Decimal, decimals: int, lowest: int | None) -> int:
    top, bottom = amount.as_integer_ratio()
    steps: int = top * 10**decimals // bottom
    if steps * bottom != top * 10**decimals or (lowest is not None and steps < lowest):
        raise BrokenProof("an amount is too small, or no whole number of steps")
    return steps
