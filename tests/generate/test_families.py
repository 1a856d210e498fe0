import json
from hashlib import sha256
from itertools import combinations, permutations, product
from math import gcd

import pytest

import envyref
from envyref import InputError
from envyref.formats._plain import instance_from_dict
from envyref.generate._dice import Dice
from envyref.generate._families import FAMILIES, generate
from envyref.generate._graphs import from_clique, from_independent_set
from tests.generate.sources import source_is_solvable

DRAWN = sorted(set(FAMILIES) - {"survey"})
FIRST = ["bin-packing", "clique", "independent-set", "planted", "tricky", "uniform"]


def solvable(document):
    return envyref.solve(document, quick=True, z3=False).status == "feasible"


def test_draws_never_change():
    """Stored seeds name instances, so this digest must hold on every platform and release."""
    documents = [generate(family, seed) for family in FIRST for seed in (-1, 0, 2**70)]
    assert sha256(json.dumps(documents).encode()).hexdigest()[:16] == "82253c4abe9199ae"


@pytest.mark.parametrize("family", DRAWN)
def test_seeds_give_different_valid_instances(family):
    files = {instance_from_dict(generate(family, seed)).to_json() for seed in range(5)}
    assert len(files) == 5


def test_dice_cover_their_range_evenly():
    draws = Dice("test", 1).many(6000, 1, 6)
    assert all(900 < draws.count(face) < 1100 for face in range(1, 7))
    assert len({tuple(Dice("test", seed).shuffled("abc")) for seed in range(60)}) == 6


def test_uniform_keeps_to_its_parameters():
    made = generate(
        "uniform", 3, agents=4, goods=6, held=2, largest=10**30, supply=(1, 5), unlimited=2
    )
    values = [value for row in made["valuations"].values() for value in row.values()]
    assert len(values) == 4 * (8 + 6) and 10**29 < max(values) <= 10**30
    assert len({item for bundle in made["allocation"].values() for item in bundle}) == 8
    supplies = list(made["pool"].values())
    assert supplies[:2] == ["unlimited"] * 2 and all(1 <= s <= 5 for s in supplies[2:])
    assert generate("uniform", 3, budget=0)["budget"] == 0


@pytest.mark.parametrize("regime", ["unlimited", "finite", "budget", "mixed"])
def test_tricky_keeps_its_regime_and_has_both_verdicts(regime):
    made = [instance_from_dict(generate("tricky", seed, regime=regime)) for seed in range(60)]
    assert {instance.regime for instance in made} == {regime}
    assert 10 <= sum(map(solvable, made)) <= 50


@pytest.mark.parametrize(("seed", "scale"), list(product(range(6), (1, 2**64 + 1))))
def test_planted_twins_differ_by_one_unit_and_one_cycle(seed, scale):
    size = {"agents": 6, "classes": 1, "goods": 3, "spread": 3, "scale": scale}
    yes, no = (generate("planted", seed, solvable=s, **size)["valuations"] for s in (True, False))
    assert [no[a][i] - yes[a][i] for a in yes for i in yes[a] if no[a][i] != yes[a][i]] == [1]
    assert min(value for row in yes.values() for value in row.values()) > 0

    def negative_cycles(values):
        def weight(a, b):
            row = values[a]
            return (row[f"p{a[1:]}"] - row[f"p{b[1:]}"]) // gcd(row["g1"], row["g2"], row["g3"])

        cycles = (c for n in range(2, 7) for c in permutations(values, n) if c[0] == min(c))
        return [len(c) for c in cycles if sum(map(weight, c, c[1:] + c[:1])) < 0]

    assert negative_cycles(yes) == []
    assert negative_cycles(no) == [6]


def test_planted_classes_are_as_many_as_asked():
    made = generate("planted", 1, agents=30, classes=7, goods=2)
    tastes = [(row["g1"], row["g2"]) for row in made["valuations"].values()]
    assert len({(x // gcd(x, y), y // gcd(x, y)) for x, y in tastes}) == 7
    assert solvable(made)
    assert not solvable(generate("planted", 1, agents=30, classes=7, goods=2, solvable=False))


@pytest.mark.parametrize(
    ("family", "size"),
    [
        ("clique", {"vertices": 7}),
        ("independent-set", {"vertices": 9, "edges": 12}),
        ("bin-packing", {"bins": 3, "items": 7, "capacity": 40}),
    ],
)
@pytest.mark.parametrize("wanted", [True, False])
def test_reductions_agree_with_their_source_problem(family, size, wanted):
    for seed in range(4):
        made = generate(family, seed, solvable=wanted, **size)
        assert source_is_solvable(family, made) == wanted == solvable(made)


def test_graph_reductions_on_every_graph_of_four_vertices():
    """This includes isolated vertices, and graphs with fewer edges than the clique needs."""
    pairs = list(combinations(range(4), 2))
    for edges in (chosen for count in range(1, 7) for chosen in combinations(pairs, count)):
        inside = [sum(p in edges for p in combinations(s, 2)) for s in combinations(range(4), 3)]
        assert solvable(from_clique(4, edges, 3)) == (3 in inside)
        assert solvable(from_independent_set(4, edges, 3)) == (0 in inside)


def test_an_unsolvable_packing_passes_the_easy_counts():
    sizes = dict(generate("bin-packing", 1, solvable=False)["valuations"]["b"])
    capacity = sizes.pop("prize")
    sums = {0}
    for size in sizes.values():
        sums |= {total + size for total in sums}
    assert sum(sizes.values()) == 4 * capacity and max(sizes.values()) < capacity
    assert {capacity, 2 * capacity} <= sums


@pytest.mark.parametrize(
    ("family", "parameters", "complaint"),
    [
        ("normal", {}, "unknown family"),
        ("uniform", {"bins": 3}, 'takes no "bins"'),
        ("uniform", {"agents": 0}, "agents: must be at least 1"),
        ("uniform", {"agents": 2.0}, "agents: must be a non-negative integer"),
        ("uniform", {"agents": 10**9}, "limit"),
        ("uniform", {"supply": (3, 1)}, "range is empty"),
        ("uniform", {"supply": 1, "unlimited": 9}, "unlimited"),
        ("planted", {"goods": 1}, "classes: too many"),
        ("planted", {"agents": 2, "solvable": False}, "negative cycle"),
        ("tricky", {"regime": "free"}, "regime"),
        ("clique", {"vertices": 4, "edges": 7}, "edges"),
        ("bin-packing", {"items": 40, "solvable": False}, "at most 24"),
        ("bin-packing", {"bins": 2, "items": 24, "capacity": 48, "solvable": False}, "capacity"),
        ("survey", {}, "path: missing"),
    ],
)
def test_bad_parameters_are_named(family, parameters, complaint):
    with pytest.raises(InputError, match=complaint):
        generate(family, 1, **parameters)
