"""Audits the algorithms of fairpyx against their claims, for the table in docs/auditing.md.

python -m tests.audit.fairpyx_claims [NAME…]
"""

import importlib
import json
import logging
import sys
from functools import partial
from itertools import product

from envyref.audit import audit, fairpyx_allocator
from envyref.audit._shrink import smallest_of_each_kind
from tests.properties.definitions import dominates

FUZZ = 100
FEW = {"max_agents": 3, "max_goods": 5}


def _worths(instance):
    """For each complete allocation, what each person's bundle is worth to each person."""
    rows = [list(values.values()) for values in instance["valuations"].values()]
    people = range(len(rows))
    for owners in product(people, repeat=len(instance["pool"])):
        yield [
            [sum(v for v, o in zip(row, owners, strict=True) if o == b) for b in people]
            for row in rows
        ]


def has_a_proportional_allocation(instance):
    return any(
        all(len(row) * row[a] >= sum(row) for a, row in enumerate(table))
        for table in _worths(instance)
    )


def has_an_envy_free_optimum(instance):
    tables = list(_worths(instance))
    owns = [{a: row[a] for a, row in enumerate(table)} for table in tables]
    return any(
        all(row[a] == max(row) for a, row in enumerate(table))
        and not any(dominates(other, own) for other in owns)
        for table, own in zip(tables, owns, strict=True)
    )


def with_numbered_agents(allocator, instance):
    """For an algorithm that wants its agents to be called 0 and 1."""
    names = list(instance["valuations"])
    answer = allocator(instance | {"valuations": dict(enumerate(instance["valuations"].values()))})
    return answer | {"extension": {names[a]: bundle for a, bundle in answer["extension"].items()}}


def _with_limits(claims, assume):
    return {"claims": claims, "rules": "limits", "assume": assume}


_MATROIDS, _REPEATED = "dror_feldman_segalhalevi", "igarashi_lackner_nardi_novaro_repeated"
_MULTIPLICITY = "bredereck_figiel_kaczmarcyk_knop_niedermeier"
_IF_THERE_IS_ONE = {"claims": "EF,PO", "assume": has_an_envy_free_optimum, **FEW}

# module and function → the audit's options
AUDITS = {
    ("biswas_barman", "fair_division_under_cardinality_constraints"): _with_limits(
        "EF1", "equal-limits"
    ),
    (_MATROIDS, "per_category_round_robin"): _with_limits("EF1", "equal-limits"),
    (_MATROIDS, "capped_round_robin"): _with_limits("FEF1", "one-category"),
    (_MATROIDS, "two_categories_capped_round_robin"): _with_limits("FEF1", "two-categories"),
    (_MATROIDS, "per_category_capped_round_robin"): _with_limits("FEF1", "identical"),
    (_MATROIDS, "iterated_priority_matching"): _with_limits("FEF1", "binary"),
    ("shoshan_hazon_segalhalevi", "Nearly_Fair_Division"): _with_limits(
        "EF1,PO", "two-agents,equal-limits"
    ),
    (_REPEATED, "algorithm1_div"): {"claims": "EF1", "assume": "two-agents"},
    (_MULTIPLICITY, "high_multiplicity_fair_allocation"): _IF_THERE_IS_ONE,
    (f"{_MULTIPLICITY}_improved", "improved_high_multiplicity_fair_allocation"): _IF_THERE_IS_ONE,
    ("brams_kilgour_klamler_maximally_proportional", "maximally_proportional_allocation"): {
        "claims": "PROP",
        "assume": has_a_proportional_allocation,
        **FEW,
    },
    ("utilitarian_matching", "utilitarian_matching"): {"claims": "PO"},
    ("picking_sequence", "round_robin"): {"claims": "complete,EF1,PROP1"},
    ("picking_sequence", "bidirectional_round_robin"): {"claims": "complete,EF1,PROP1"},
    ("iterated_maximum_matching", "iterated_maximum_matching"): {"claims": "EF1"},
}


def main(names):
    logging.disable()
    for (module, name), options in AUDITS.items():
        if names and name not in names:
            continue
        algorithm = getattr(importlib.import_module(f"fairpyx.algorithms.{module}"), name)
        if module == _REPEATED:
            algorithm = partial(with_numbered_agents, fairpyx_allocator(algorithm))
        report = audit(algorithm, fuzz=FUZZ, **options)
        counts = ", ".join(f"{n} {outcome}" for outcome, n in report.counts.items() if n)
        print(f"{name}: of {len(report.findings)} cases, {counts}", flush=True)
        for fault in smallest_of_each_kind(report.faults):
            print(f"  {fault.detail}\n  {json.dumps(json.loads(fault.instance))}")
            print(f"  {' '.join(fault.output.decode().split())}")


if __name__ == "__main__":
    main(sys.argv[1:])
