"""Whole searches on tables for which a fair plan can be absurd."""

import json

import pytest

from tests.cli.test_solve import run


@pytest.fixture
def plan_for(tmp_path):
    def solve(table, *options):
        path = tmp_path / "table.csv"
        path.write_text("\n".join(line.strip() for line in table.strip().splitlines()), "utf-8")
        result = run(str(path), "--json", "--no-z3", *options)
        assert result.exit_code == 0, result.output
        answer = json.loads(result.stdout)
        return answer.get("closest", answer)["extension"]

    return solve


def test_the_best_plan_fills_the_seats_that_the_default_leaves(plan_for):
    table = """
        item,held by,supply,Uma,Vik
        chess,Uma,1,5,5
        choir,,2,3,3
    """
    assert plan_for(table, "--one-each") == {"Vik": {"chess": 1}}
    assert plan_for(table, "--one-each", "--best") == {
        "Uma": {"choir": 1},
        "Vik": {"chess": 1, "choir": 1},
    }


@pytest.mark.parametrize("goal", [[], ["--minimize"], ["--best"]])
def test_no_seat_goes_to_somebody_who_rates_it_zero(plan_for, goal):
    table = """
        item,held by,supply,hand out,Uma,Vik,Wen
        chess,,1,yes,0,0,9
        choir,,1,yes,0,0,4
        drama,,1,yes,3,0,0
        rowing,,1,yes,0,0,2
    """
    assert plan_for(table, "--one-each", "--fairness", "EF1", *goal) == {
        "Uma": {"drama": 1},
        "Wen": {"chess": 1, "choir": 1, "rowing": 1},
    }


@pytest.mark.parametrize("goal", [[], ["--minimize"], ["--best"]])
def test_with_one_place_each_all_get_the_place_that_they_want(plan_for, goal):
    table = """
        item,held by,supply,hand out,Uma,Vik,Wen
        clinic,,1,yes,0,0,4
        farm,,1,yes,4,0,0
        school,,1,yes,0,4,0
    """
    plan = plan_for(table, "--max-items", "1", "--fairness", "EF1", *goal)
    assert plan == {"Uma": {"farm": 1}, "Vik": {"school": 1}, "Wen": {"clinic": 1}}


def test_lots_go_where_they_are_valued_and_money_to_the_worst_off(plan_for):
    table = """
        item,held by,supply,hand out,Uma,Vik,Wen
        cottage,Uma,,,€90000,€90000,€90000
        van,,1,yes,€2000,€7000,€3000
        cello,,1,yes,€1000,€500,€4000
        cash,,€21000,yes,,,
    """
    assert plan_for(table, "--fairness", "EF1") == {
        "Vik": {"van": 1, "cash": 900_000},
        "Wen": {"cello": 1, "cash": 1_200_000},
    }


def test_the_closest_plan_gives_out_what_does_not_widen_the_envy(plan_for):
    table = """
        item,held by,supply,hand out,Uma,Vik,Wen
        cottage,Uma,,,90,90,0
        van,,1,yes,10,10,0
        kite,,1,yes,0,0,2
    """
    assert plan_for(table, "--closest") == {"Vik": {"van": 1}, "Wen": {"kite": 1}}
