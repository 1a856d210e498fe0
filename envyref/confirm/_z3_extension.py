"""Has Z3 evaluate the instance's inequalities at a given extension."""

from collections.abc import Mapping

from envyref.confirm._z3_session import Session
from envyref.formats._program import Program
from envyref.formats._smt2 import numeral, total


def extension_holds(
    session: Session, program: Program, extension: Mapping[str, Mapping[str, int]]
) -> bool:
    try:
        counts = program.terms(extension)
    except KeyError:
        return False
    bundles: list[dict[int, str]] = [{} for _ in program.agents]
    for variable, count in counts.items():
        b, r = divmod(variable, len(program.goods))
        bundles[b][r] = numeral(count)
    limits = [f"(>= {numeral(count)} 0)" for count in counts.values()]
    for r, supply in enumerate(program.supplies):
        if supply is not None:
            limits.append(f"(<= {total([x[r] for x in bundles if r in x])} {numeral(supply)})")
    if program.budget is not None:
        everything = total([count for x in bundles for count in x.values()])
        limits.append(f"(<= {everything} {numeral(program.budget)})")
    if not _all_hold(session, limits):
        return False
    for a in range(len(bundles)):
        tastes = {r: numeral(v) for r, v in program.tastes(a).items()}
        worths = [
            total(
                [numeral(program.worth(a, b))]
                + [f"(* {tastes[r]} {count})" for r, count in x.items() if r in tastes]
            )
            for b, x in enumerate(bundles)
        ]
        rows = " ".join(f"(>= own {worth})" for worth in dict.fromkeys(worths))
        if not _all_hold(session, [f"(let ((own {worths[a]})) (and true {rows}))"]):
            return False
    return True


def _all_hold(session: Session, formulas: list[str]) -> bool:
    (broken,) = session.read(f"(assert (not (and true {' '.join(formulas)})))")
    return session.impossible(broken)
