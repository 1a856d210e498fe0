"""A refutation, or a proved bound on the size, as a VIPR 1.0 certificate."""

from collections.abc import Sequence
from io import BytesIO
from math import gcd

from envyref._errors import InputError
from envyref._text import digits
from envyref.answer import Answer
from envyref.exports._legend import legend
from envyref.instance import Instance
from envyref.statement._inferences import Assumed, Derived, Step, Sum, inferences, steps_of
from envyref.statement._statement import Row, Statement

_ABSURD = "G 1 0"


def write_vipr(instance: Instance, answer: Answer) -> bytes:
    """The answer must have passed the checker. All before RTP depends on the instance alone."""
    program = Statement(instance, instance.budget)
    bound = answer.minimality or answer.lower_bound
    if answer.certificate is None and bound is None:
        raise InputError(
            "the answer has no proof to export; a yes has one only from solve --minimize"
        )
    program.check_writable()
    out = BytesIO()
    proof = _Proof(_write_program(out, program))
    if answer.certificate is not None:
        _put(out, "RTP infeas", "SOL 0")
        proof.refute(program, steps_of(answer.certificate))
    elif bound is not None:
        size = bound["size"]
        _put(out, f"RTP range {digits(size)} {digits(answer.size or 0)}")
        _put(out, "SOL 1", f"extension {_sparse(program.terms(answer.extension or {}))}")
        proof.bound_size(Statement(instance, size - 1), size, bound["steps"])
    _put(out, f"DER {proof.length}")
    out.write(proof.text.getbuffer())
    return out.getvalue()


def _write_program(out: BytesIO, program: Statement) -> dict[str, int]:
    """Write the sections up to CON, and return each constraint's index."""
    variables = range(program.size)
    _put(out, *(f"% {line}" for line in legend(program)), "VER 1.0")
    _put(out, f"VAR {program.size}", *map(program.variable_name, variables))
    _put(out, f"INT {program.size}", " ".join(map(str, variables)))
    _put(out, "OBJ min", _sparse(dict.fromkeys(variables, 1)))
    index: dict[str, int] = {}
    # viprchk refuses a program with no constraint at all.
    filler = [] if program.size + program.row_count else [Row("always", {}, 0)]
    _put(out, f"CON {program.size + program.row_count + len(filler)} {program.size}")
    for rows in (map(program.lower, variables), program.rows(), filler):
        for row in rows:
            index[row.name] = len(index)
            _put(out, f"{row.name} {_at_least(row)}")
    return index


class _Proof:
    """The DER section."""

    def __init__(self, constraints: dict[str, int]) -> None:
        self._index = constraints
        self._start = len(constraints)
        # Rows that stand in the file with the opposite sign, as ≤.
        self._flipped: set[str] = set()
        self.text = BytesIO()
        self.length = 0

    def bound_size(self, smaller: Statement, size: int, steps: Sequence[Step]) -> None:
        """The smaller budget is one case of a split on the objective."""
        first = self._add("fewer", f"L {digits(size - 1)} OBJ", "asm")
        self._index["budget"] = first
        self._flipped.add("budget")
        self._conclude("least", f"G {digits(size)} OBJ", self.refute(smaller, steps), first)

    def refute(self, program: Statement, steps: Sequence[Step]) -> int:
        """Write the steps, and return the index of the absurdity that they end in."""
        splits: list[int] = []
        for inference in inferences(program, steps):
            if isinstance(inference, Assumed):
                row = inference.row
                form = _sparse({j: -c for j, c in row.terms.items()})
                splits.append(self._add(row.name, f"L {digits(-row.least)} {form}", "asm"))
                self._flipped.add(row.name)
                continue
            for row, _ in inference.premises:
                if row.name not in self._index:
                    self._derive_upper_bound(program, row)
            if isinstance(inference, Derived):
                row = inference.row
                reason = self._sum(inference.premises, inference.divisor)
                self._add(row.name, _at_least(row), f"{'rnd' if row.terms else 'lin'} {reason}")
                continue
            absurd = self._add(
                f"leaf_{self.length}", _ABSURD, f"lin {self._sum(inference.premises)}"
            )
            if inference.second is not None:
                row = inference.second
                self._conclude(row.name, _at_least(row), absurd, splits.pop())
        return absurd

    def _conclude(self, name: str, constraint: str, absurd: int, first: int) -> None:
        """The second case follows from both cases, as the first is absurd."""
        second = self._add(f"if_{name}", constraint, "asm")
        self._add(name, constraint, f"uns {absurd} {first} {second} {second}")

    def _derive_upper_bound(self, program: Statement, bound: Row) -> None:
        """From the supply or the budget, as all other counts are at least 0."""
        (variable,) = bound.terms
        width = len(program.goods)
        source = program.supply(variable % width)
        if source is None or source.least != bound.least:
            # By way of the agent's own total, or the bounds would take variables² terms in all.
            a = variable // width
            own = dict.fromkeys(range(a * width, (a + 1) * width), -1)
            source = Row(f"budget_of_{a}", own, bound.least)
            if source.name not in self._index and (spending := program.spending()):
                self._drop_terms(program, spending, source)
        self._drop_terms(program, source, bound)

    def _drop_terms(self, program: Statement, source: Row, row: Row) -> None:
        others = [(program.lower(j), 1) for j in source.terms if j not in row.terms]
        self._add(row.name, _at_least(row), f"lin {self._sum([(source, 1), *others])}")

    def _sum(self, premises: Sum, divisor: int = 1) -> str:
        multipliers: dict[int, int] = {}
        for row, multiplier in premises:
            index, sign = self._index[row.name], -1 if row.name in self._flipped else 1
            multipliers[index] = multipliers.get(index, 0) + sign * multiplier
        entries = (f"{index} {_quotient(m, divisor)}" for index, m in multipliers.items())
        return " ".join([str(len(multipliers)), *entries])

    def _add(self, name: str, constraint: str, reason: str) -> int:
        _put(self.text, f"{name} {constraint} {{ {reason} }} -1")
        self._index[name] = self._start + self.length
        self.length += 1
        return self._index[name]


def _at_least(row: Row) -> str:
    return f"G {digits(row.least)} {_sparse(row.terms)}"


def _sparse(terms: dict[int, int]) -> str:
    return " ".join([str(len(terms)), *(f"{j} {digits(c)}" for j, c in terms.items())])


def _quotient(number: int, divisor: int) -> str:
    """In lowest terms, as viprchk takes that for granted."""
    common = gcd(number, divisor)
    top = digits(number // common)
    return top if common == divisor else f"{top}/{digits(divisor // common)}"


def _put(out: BytesIO, *lines: str) -> None:
    out.write("\n".join([*lines, ""]).encode())
