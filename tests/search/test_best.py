"""The best plan, and the value in the default's."""

from fractions import Fraction

import pytest

import envyref
from envyref.basics._effort import Effort
from envyref.generate._families import generate
from tests import oracles
from tests.search.test_lifelike import solve
from tests.shared import SHARED, needs_shared

TEA = {
    "valuations": {"Ann": {"tea": 2, "pen": 1}, "Bo": {"tea": 3, "pen": 1}},
    "allocation": {"Ann": ["pen"]},
    "pool": {"pen": 1, "tea": "unlimited"},
}


def total(document, answer):
    return oracles.total_value_of(document, oracles.gifts_of(answer.extension))


@pytest.mark.parametrize("fairness", ["EF", "EF1", "EFX", "EFX0", "none"])
def test_a_total_with_no_bound_names_the_good(fairness):
    with pytest.raises(envyref.InputError, match='unlimited "tea"'):
        solve(TEA | {"fairness": fairness}, best=True)


def test_a_total_that_grows_only_by_a_mix_of_goods_has_no_bound():
    # Bo may have no tea and Ann no rum, so each must be matched in the other's drink.
    values = {"tea": 2, "rum": 3}
    limits = [
        {"agents": [a], "items": [g], "at_most": 0} for a, g in (("Bo", "tea"), ("Ann", "rum"))
    ]
    document = {
        "valuations": {"Ann": values, "Bo": values},
        "allocation": {},
        "pool": dict.fromkeys(values, "unlimited"),
        "limits": limits,
    }
    with pytest.raises(envyref.InputError, match="no best plan"):
        solve(document, best=True)


def test_a_total_that_fairness_bounds_is_bounded():
    # With both pens and two teas Ann has 6, so she would envy Bo a fourth tea.
    limited = TEA | {"limits": [{"agents": ["Ann"], "items": ["tea"], "at_most": 2}]}
    assert solve(limited, best=True).maximality["total_value"] == 6 + 3 * 3


def test_a_no_stays_a_no_though_the_total_would_have_no_bound():
    assert (
        solve(
            TEA | {"needs": {"Ann": 1}, "limits": [{"items": ["pen"], "at_least": 2}]}, best=True
        ).status
        == "infeasible"
    )


def test_unlimited_goods_give_a_proved_best_or_an_error():
    outcomes = set()
    for seed in range(80):
        document = oracles.random_wider_document(seed)
        try:
            answer = solve(document, best=True, _skip_proved=True)
        except envyref.InputError:
            # Then a budget is all that holds the total back.
            few, many = (solve(document | {"budget": n}, best=True) for n in (60, 120))
            assert total(document, few) < total(document, many), seed
            outcomes.add("unbounded")
        else:
            assert answer.status == "infeasible" or answer.maximality, seed
            outcomes.add(answer.status)
    assert outcomes == {"feasible", "infeasible", "unbounded"}


def test_a_stopped_search_gives_its_best_plan_and_a_proved_bound():
    document = generate("food-bank", 1, households=12, stock=15, rules="none")
    effort = Effort().part(work=150_000)
    answer = envyref.solve(document, best=True, z3=False, _effort=effort).answer
    assert answer.maximality is None
    assert total(document, answer) < answer.upper_bound["total_value"]
    assert (effort.measure, effort.bound) == ("value", answer.upper_bound["total_value"])


def test_where_everything_is_handed_out_the_default_is_the_best_plan():
    for seed in (1, 3, 4):
        document = generate(
            "will", seed, heirs=3, lots=8, straying=30, cash="none", rules="hand_out"
        )
        document["fairness"] = "EF1"
        best = solve(document, best=True).maximality["total_value"]
        assert total(document, solve(document)) == best


@needs_shared
@pytest.mark.filterwarnings("ignore:any payment")
@pytest.mark.parametrize(
    ("name", "options", "least", "best"),
    [
        ("widow-pays.json", {}, 12_550, 600_150),
        ("own-pocket.csv", {"can_pay": "any"}, 60_000, 90_000),
        ("mortgage.csv", {}, 20_000, None),
        ("divorce.csv", {"can_pay": "any"}, 31_500, 491_500),
        ("couple.json", {}, 6_122_393, 18_285_245),
        ("three-heirs-loan.json", {}, 3_626_749, 20_563_919),
        ("chores.json", {"fairness": "EF1"}, None, -12),
        ("chores.json", {"fairness": "EFX"}, None, -12),
        ("panel-10.json", {}, 20, 116),
        ("will-wasted.json", {}, None, 16_289_273),
        ("food-8.json", {}, 18, 655),
    ],
)
def test_listed_least_and_best(name, options, least, best):
    instance = envyref.load_instance(SHARED / "wider" / name, **options)
    if least is not None:
        proof = solve(instance, minimize=True).minimality
        assert Fraction(proof.get("cost", proof.get("size"))) == least
    if best is not None:
        assert solve(instance, best=True).maximality["total_value"] == best
