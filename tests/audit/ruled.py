"""A solver for formats 2 and 3, on the benchmark's program, and ways to misread the rules."""

from fractions import Fraction

from tests.benchmarks.peers import z3_model
from tests.benchmarks.program import Program


def solve(instance, mistake=None):
    program, found = Program(MISTAKES[mistake](instance) if mistake else instance), []
    program.upper = program.bounded()
    assert z3_model(program, bool(program.objective), found.append)() == "finished"
    if not found:
        return {"status": "infeasible"}
    return {"status": "feasible", "extension": program.extension(found[-1])}


def _ignoring(*keys):
    return lambda instance: {key: part for key, part in instance.items() if key not in keys}


def _changing(key, change):
    return lambda instance: instance | ({key: change(instance[key])} if key in instance else {})


def _renaming_in_limits(old, new):
    def renamed(limit):
        kept = {new if key == old else key: part for key, part in limit.items()}
        return {key: part for key, part in kept.items() if key is not None}

    return _changing("limits", lambda limits: list(map(renamed, limits)))


def _with_values(change):
    return _changing(
        "valuations", lambda rows: {a: {i: change(v) for i, v in rows[a].items()} for a in rows}
    )


def _notion(old, new):
    return _changing("fairness", lambda notion: new if notion == old else notion)


MISTAKES = {
    **{
        f"no-{key}": _ignoring(key)
        for key in ("limits", "hand_out", "costs", "spend", "entitlements", "fairness", "tolerance")
    },
    **{f"no-{key}": _ignoring(key) for key in ("funds", "needs", "total_value")},
    "no-negative": _with_values(abs),
    "debts-as-zero": _with_values(lambda value: max(value, 0)),
    "no-together": _renaming_in_limits("together", None),
    "no-at_least": _renaming_in_limits("at_least", "at_most"),
    "no-each_at_least": _renaming_in_limits("each_at_least", "at_least"),
    "no-no_fairness": _notion("none", "EF"),
    "each-as-total": _renaming_in_limits("each_at_most", "at_most"),
    "total-as-each": _renaming_in_limits("at_most", "each_at_most"),
    "limit-on-all-agents": _renaming_in_limits("agents", None),
    "limit-on-all-items": _renaming_in_limits("items", None),
    "whole-costs": _changing("costs", lambda costs: {g: int(c) for g, c in costs.items()}),
    "missing-cost-is-0": lambda i: (
        i | {"costs": dict.fromkeys(i["pool"], 0) | i["costs"]} if "costs" in i else i
    ),
    "spend-one-too-high": _changing("spend", lambda spend: spend + 1),
    "inverse-shares": _changing("entitlements", lambda e: {a: 1 / Fraction(e[a]) for a in e}),
    "whole-tolerance": _changing("tolerance", int),
    "EFX-as-EF1": _notion("EFX", "EF1"),
    "EFX-as-EFX0": _notion("EFX", "EFX0"),
    "EFX0-as-EFX": _notion("EFX0", "EFX"),
}
