"""Has Z3 evaluate the definition of a valid extension at a given one."""

from collections.abc import Iterable

from envyref.confirm._z3_numbers import definition
from envyref.confirm._z3_session import Session, batches
from envyref.exports._formulas import fair, within_rules
from envyref.statement._claims import Table
from envyref.statement._statement import Statement

# Up to this many products of machine words, each pair of agents is stated on its own.
_FEW_PRODUCTS = 5_000
_WORD_BITS = 64


def extension_holds(session: Session, program: Statement, extension: Table) -> bool:
    added: dict[str, dict[int, int]] = {agent: {} for agent in program.agents}
    try:
        for agent, entries in extension.items():
            added[agent].update({program.good_number[r]: n for r, n in entries.items() if n})
    except KeyError:
        return False
    bundles = list(added.values())
    # Z3 reads each number once, and formulas that are then alike are stated once.
    numbers = dict.fromkeys(n for bundle in bundles for n in bundle.values())
    names = {n: f"count_{k}" for k, n in enumerate(numbers)}
    for batch in batches(definition(name, n) for n, name in names.items()):
        session.read(batch)
    counts = [{r: names[n] for r, n in bundle.items()} for bundle in bundles]
    rules = dict.fromkeys(f"(>= {name} 0)" for name in names.values())
    for _, formula in within_rules(program, counts):
        session.check_time()
        rules[formula] = None
    # The blocks rely on counts that are not negative, so the rules come first.
    if not _all_hold(session, rules):
        return False
    if program.rules.fairness == "none" or _is_small(program, bundles):
        return _all_hold(session, (formula for _, formula in fair(program, counts)))
    # It needs NumPy, which a small case should not wait for.
    from envyref.confirm._z3_crowd import fair_in_blocks

    return _all_hold(session, fair_in_blocks(session, program, bundles, counts))


def _is_small(program: Statement, bundles: list[dict[int, int]]) -> bool:
    products = len(bundles) * sum(len(bundle) + 1 for bundle in bundles)
    if products > _FEW_PRODUCTS:
        return False
    longest = max(program.largest_value(), *program.shares, program.tolerance.number).bit_length()
    return products * (1 + longest // _WORD_BITS) <= _FEW_PRODUCTS


def _all_hold(session: Session, formulas: Iterable[str]) -> bool:
    return all(
        session.impossible(session.read(f"(assert (not (and true {batch})))")[0])
        for batch in batches(formulas)
    )
