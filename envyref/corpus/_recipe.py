"""The standard cases."""

from collections.abc import Callable, Iterator
from itertools import count
from typing import Any

from envyref.corpus._boundaries import Pair, by_budget, by_supply, by_value, is_solvable
from envyref.corpus._corrections import correction_plans
from envyref.corpus._plan import Plan, as_file, twins
from envyref.corpus._traps import trap_plans
from envyref.generate._families import generate

# Odd, so that no scaled value is a double by luck.
_SCALES = {
    "53-bits": 2**53 + 1,
    "64-bits": 2**64 + 13,
    "30-digits": 10**30 + 57,
    "400-digits": 10**400 + 69,
    "32-bits": 10**12 + 39,
}


def standard_plans() -> Iterator[Plan]:
    yield from correction_plans()
    yield from trap_plans()
    for group in (_cycles, _large_values, _boundaries, _reductions, _plain_draws):
        yield from group()


def _twins(
    name: str, family: str, seed: int, catches: str, core: bool, least: bool, **size: Any
) -> list[Plan]:
    yes, no = (generate(family, seed, solvable=solvable, **size) for solvable in (True, False))
    plan = Plan(
        name=f"{name}-s{seed}",
        instance=as_file(yes),
        family=family,
        seed=seed,
        catches=catches,
        core=core,
        minimize=least,
    )
    return twins(plan, no)


def _cycles() -> Iterator[Plan]:
    for agents, seeds, in_core, catches in (
        (2, 6, 2, "floor for ceiling; classes by equality, or over held items too"),
        (3, 6, 2, "pairs only; a cycle that only rounding makes negative"),
        (4, 4, 1, "cycles of at most three agents"),
        (5, 2, 0, "cycles of at most four agents"),
        (7, 2, 1, "short cycles only; too few rounds of Bellman-Ford"),
    ):
        for seed in range(1, seeds + 1):
            size = {
                "agents": agents,
                "classes": 1,
                "goods": 1 + seed % 2,
                "largest": 5,
                "spread": 4,
            }
            yield from _twins(
                f"cycle-{agents}", "planted", seed, catches, seed <= in_core, True, **size
            )
    for agents in (12, 20, 35, 60):
        size = {"agents": agents, "classes": 1, "goods": 3}
        catches = "a long cycle in shuffled order, missed or too slow"
        yield from _twins(f"cycle-{agents}", "planted", 1, catches, False, least=False, **size)
    for agents, classes in ((4, 2), (6, 2), (9, 3), (16, 4)):
        for seed in (1, 2):
            yield from _twins(
                f"classes-{classes}-of-{agents}",
                "planted",
                seed,
                "envy between classes mended in a way that upsets a tight class",
                core=(agents, seed) == (4, 1),
                least=agents == 4,
                agents=agents,
                classes=classes,
                goods=3,
                largest=6,
                spread=4,
            )


def _large_values() -> Iterator[Plan]:
    limits: dict[str, dict[str, Any]] = {
        "unlimited": {},
        "finite": {"supply": 30},
        "budget": {"budget": 30},
        "mixed": {"supply": 30, "unlimited": 1},
    }
    in_core = {
        ("32-bits", "finite"),
        ("53-bits", "unlimited"),
        ("53-bits", "mixed"),
        ("64-bits", "finite"),
        ("64-bits", "budget"),
    }
    for seed, (label, scale) in enumerate(_SCALES.items(), start=1):
        for regime, limit in limits.items():
            yield from _twins(
                f"beyond-{label}-{regime}",
                "planted",
                seed,
                "floating point, tolerances or machine integers",
                core=(label, regime) in in_core,
                least=True,
                agents=3,
                classes=1,
                goods=2,
                largest=3,
                spread=3,
                **{"scale": scale, **limit},
            )


def _boundaries() -> Iterator[Plan]:
    finders: dict[str, tuple[Callable[[Any], Pair | None], str]] = {
        "budget": (by_budget, "a budget off by one; a search that misses the least extension"),
        "supply": (by_supply, "a supply off by one or ignored; a search that gives up early"),
        "value": (by_value, "an inequality off by one; rounding the wrong way"),
    }
    rows = (
        ("budget", "unlimited", 10, 2),
        ("budget", "finite", 8, 1),
        ("supply", "finite", 14, 2),
        ("supply", "mixed", 14, 2),
        ("value", "unlimited", 6, 1),
        ("value", "finite", 8, 1),
        ("value", "mixed", 10, 1),
        ("value", "budget", 6, 0),
    )
    for block, (number, regime, pairs, in_core) in enumerate(rows, start=1):
        find, catches = finders[number]
        seeds = count(1000 * block)
        for i in range(pairs):
            pair = None
            while pair is None:
                seed = next(seeds)
                size = {"agents": 3 + i % 2, "goods": 2 + i // 2 % 2, "scale": 1}
                pair = find(generate("tricky", seed, regime=regime, **size))
            plan = Plan(
                name=f"{number}-edge-s{seed}",
                instance=as_file(pair[0]),
                family="tricky",
                seed=seed,
                catches=catches,
                core=i < in_core,
            )
            yield from twins(plan, pair[1])


def _reductions() -> Iterator[Plan]:
    sizes: dict[str, list[dict[str, int]]] = {
        "clique": [{"vertices": v, "edges": e} for v, e in ((5, 6), (6, 10), (8, 16), (10, 24))],
        "independent-set": [
            {"vertices": v, "edges": e} for v, e in ((5, 6), (8, 12), (12, 22), (16, 36))
        ],
        "bin-packing": [
            {"bins": b, "items": i, "capacity": c}
            for b, i, c in ((2, 5, 20), (3, 7, 30), (3, 9, 100), (4, 10, 200))
        ],
    }
    catches = "a relaxation or a heuristic taken for an exact answer"
    for family, listed in sizes.items():
        for rank, size in enumerate(listed):
            for seed in (2 * rank + 1, 2 * rank + 2):
                name = "-".join([family, *map(str, size.values())])
                # These pairs share their graph or most sizes, but differ in more than one number.
                for solvable in (True, False):
                    yield Plan(
                        name=f"{name}-s{seed}-{'yes' if solvable else 'no'}",
                        instance=as_file(generate(family, seed, solvable=solvable, **size)),
                        family=family,
                        seed=seed,
                        catches=catches,
                        core=seed == 1,
                        feasible=solvable,
                        minimize=rank == 0,
                    )


def _plain_draws() -> Iterator[Plan]:
    rows: dict[str, dict[str, Any]] = {
        "unlimited": {"agents": 4, "goods": 3, "largest": 12},
        "sparse": {"agents": 4, "goods": 2, "held": 2, "smallest": 0, "largest": 1},
        "finite": {"agents": 4, "goods": 4, "largest": 20, "supply": (1, 3)},
        "budget": {"agents": 4, "goods": 3, "largest": 20, "budget": 6},
        "mixed": {"agents": 3, "goods": 3, "largest": 12, "supply": (1, 2), "unlimited": 1},
        "huge": {"agents": 3, "goods": 3, "largest": 10**20, "supply": (1, 3)},
    }
    for label, size in rows.items():
        for seed in range(1, 7):
            draw = generate("uniform", seed, **size)
            yield Plan(
                name=f"uniform-{label}-s{seed}",
                instance=as_file(draw),
                family="uniform",
                seed=seed,
                catches="a fault on ordinary input",
                core=(label, seed) == ("unlimited", 1),
                feasible=is_solvable(draw),
            )
