"""The DER section of a VIPR certificate: every row of a proof, derived from the constraints."""

from bisect import bisect_left
from io import BytesIO
from math import gcd

from envyref.basics._text import digits
from envyref.statement._claims import Refuted
from envyref.statement._inferences import (
    Assumed,
    Derived,
    Step,
    Sum,
    coefficients,
    inferences,
    relief_of,
)
from envyref.statement._statement import Row, Statement

_ABSURD = "G 1 0"


class Proof:
    def __init__(self, constraints: dict[str, int]) -> None:
        self._index = constraints
        self._start = len(constraints)
        # Rows that stand in the file with the opposite sign, as ≤.
        self._flipped: set[str] = set()
        self.text = BytesIO()
        self.length = 0

    def bound(self, case: str, form: dict[int, int], unit: int, least: int, proof: Refuted) -> None:
        """The objective is form / unit. Its case below the bound stands for the row `case`."""
        written = "OBJ" if unit == 1 else sparse(form)
        first = self._index[case] = self._add("fewer", f"L {digits(least - 1)} {written}", "asm")
        self._flipped.add(case)
        self._conclude("least", f"G {digits(least)} {written}", self.refute(proof), first)
        if unit != 1:
            reason = f"lin 1 {self._index['least']} {quotient(1, unit)}"
            self._add("objective", f"G {quotient(least, unit)} OBJ", reason)

    def refute(self, proof: Refuted) -> int:
        """Write the steps, and return the index of the absurdity that they end in."""
        program, steps = proof
        for step in steps:
            if step["rule"] == "envy":
                self._derive_envy(program, step)
        sources = {row.name: row for row in program.other_rows()}
        splits: list[int] = []
        for inference in inferences(program, steps):
            if isinstance(inference, Assumed):
                row = inference.row
                form = sparse({j: -c for j, c in row.terms.items()})
                splits.append(self._add(row.name, f"L {digits(-row.least)} {form}", "asm"))
                self._flipped.add(row.name)
                continue
            for row, _ in inference.premises:
                if row.name in self._index:
                    continue
                if row.terms:
                    self._derive_upper_bound(program, row, sources)
                else:
                    # An upper limit on an item that is no good, which the program leaves out.
                    self._derive(row, [], 1, rounded=False)
            if isinstance(inference, Derived):
                self._derive(inference.row, inference.premises, inference.divisor, rounded=True)
                continue
            absurd = self._add(
                f"leaf_{self.length}", _ABSURD, f"lin {self._sum(inference.premises)}"
            )
            if inference.second is not None:
                row = inference.second
                self._conclude(row.name, at_least(row), absurd, splits.pop())
        return absurd

    def _conclude(self, name: str, constraint: str, absurd: int, first: int) -> None:
        """The second case follows from both cases, as the first is absurd."""
        second = self._add(f"if_{name}", constraint, "asm")
        self._add(name, constraint, f"uns {absurd} {first} {second} {second}")

    def _derive_envy(self, program: Statement, step: Step) -> None:
        """A proof may cite any relief. Between two of the program's, the row is linear in it."""
        a, b = (program.agent_number[agent] for agent in step["agents"])
        relief = relief_of(program, step)
        row = program.envy(a, b, relief)
        if row.name in self._index:
            return
        sources: Sum = [(program.envy(a, b), 1)]
        if relief is not None and program.rules.fairness != "EF":
            stated = program.reliefs(a, b)
            k = min(bisect_left(stated, relief), len(stated) - 1)
            sources = [(program.envy(a, b, stated[k]), 1)]
            if k and relief < stated[k]:
                below, above = program.envy(a, b, stated[k - 1]), sources[0][0]
                sources = [(below, stated[k] - relief), (above, relief - stated[k - 1])]
        for source, _ in sources:
            if source.name not in self._index:
                # From its row with t, in the case that t is below the bound.
                tolerant, case = Row(f"tolerant_{source.name}", {}, 0), Row("tolerance", {}, 0)
                scale = program.steps_a_unit(a)
                self._derive(source, [(tolerant, 1), (case, program.shares[b])], scale, True)
        if row.name not in self._index:
            self._weaken(program, sources, row, sum(weight for _, weight in sources))

    def _derive_upper_bound(self, program: Statement, bound: Row, sources: dict[str, Row]) -> None:
        """From the row that allows the least, as all other counts are at least 0."""
        (variable,) = bound.terms
        source = sources[min(program.ceilings(variable))[1]]
        if source.name in ("budget", "spend"):
            # By way of the agent's own total, or the bounds would take variables² terms in all.
            width, whole = len(program.goods), source
            a = variable // width
            own = {j: c for j in range(a * width, (a + 1) * width) if (c := whole.terms.get(j))}
            source = Row(f"{whole.name}_of_{a}", own, whole.least)
            if source.name not in self._index:
                self._weaken(program, [(whole, 1)], source)
        price, premises = -source.terms[variable], [(source, 1)]
        r = variable % len(program.goods)
        if source.name == f"supply_{r}":
            premises += [(sources[f"supply_{paid}"], 1) for paid in program.payments.get(r, ())]
        self._weaken(program, premises, bound, price, rounded=price > 1)

    def _weaken(
        self, program: Statement, sources: Sum, row: Row, divisor: int = 1, rounded: bool = False
    ) -> None:
        """Derive the row from a sum that has no greater coefficient, by adding rows x ≥ 0."""
        excess = coefficients([*sources, (row, -divisor)])
        lower = [(program.lower(j), -c) for j, c in excess.items() if c]
        self._derive(row, [*sources, *lower], divisor, rounded)

    def _derive(self, row: Row, premises: Sum, divisor: int, rounded: bool) -> None:
        rule = "rnd" if rounded and (row.terms or divisor > 1) else "lin"
        self._add(row.name, at_least(row), f"{rule} {self._sum(premises, divisor)}")

    def _sum(self, premises: Sum, divisor: int = 1) -> str:
        multipliers: dict[int, int] = {}
        for row, multiplier in premises:
            index, sign = self._index[row.name], -1 if row.name in self._flipped else 1
            multipliers[index] = multipliers.get(index, 0) + sign * multiplier
        return sparse(multipliers, divisor)

    def _add(self, name: str, constraint: str, reason: str) -> int:
        put(self.text, f"{name} {constraint} {{ {reason} }} -1")
        self._index[name] = self._start + self.length
        self.length += 1
        return self._index[name]


def at_least(row: Row) -> str:
    return f"G {digits(row.least)} {sparse(row.terms)}"


def sparse(terms: dict[int, int], divisor: int = 1) -> str:
    return " ".join([str(len(terms)), *(f"{j} {quotient(c, divisor)}" for j, c in terms.items())])


def quotient(number: int, divisor: int) -> str:
    """In lowest terms, as viprchk takes that for granted."""
    common = gcd(number, divisor)
    top = digits(number // common)
    return top if common == divisor else f"{top}/{digits(divisor // common)}"


def put(out: BytesIO, *lines: str) -> None:
    out.write("\n".join([*lines, ""]).encode())
