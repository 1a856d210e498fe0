from collections import Counter

import pytest

from envyref import InputError
from envyref.formats._plain import instance_from_dict
from envyref.formats._versions import FORMAT_2_KEYS
from envyref.generate._families import generate

LIFELIKE = {"will": {}, "food-bank": {"households": 10}, "courses": {"students": 12}}


@pytest.mark.parametrize("family", LIFELIKE)
def test_rules_come_on_top_of_the_same_people(family):
    drawn = set()
    for seed in range(25):
        plain, ruled = (
            generate(family, seed, rules=r, **LIFELIKE[family]) for r in ("none", "some")
        )
        assert (plain["format"], ruled["format"]) == ("envyref-instance/1", "envyref-instance/2")
        assert all(plain[key] == ruled[key] for key in ("valuations", "allocation"))
        assert generate(family, seed, **LIFELIKE[family]) in (plain, ruled)
        assert instance_from_dict(ruled).agents
        drawn |= ruled.keys()
    assert drawn >= {"limits", "costs", "entitlements", "fairness", "tolerance"}


def test_seeds_alone_draw_the_whole_range_of_wills():
    wills = [generate("will", seed) for seed in range(150)]
    assert {len(will["valuations"]) for will in wills} == {2, 3, 4, 5, 6}
    assert {len(will["pool"].keys() - {"cash"}) for will in wills} == set(range(5, 26))
    assert {type(will["pool"].get("cash")) for will in wills} == {int, str, type(None)}
    assert set().union(*wills) >= set(FORMAT_2_KEYS)


def test_options_pin_a_will():
    made = generate("will", 3, heirs=2, lots=14, straying=0, cash="none", rules="hand-out,spend")
    assert made["valuations"]["heir1"] == made["valuations"]["heir2"]
    assert made["allocation"] == {"heir1": ["bequest1"]} and len(made["hand_out"]) == 14
    assert made.keys() & set(FORMAT_2_KEYS) == {"hand_out", "costs", "spend"}
    assert generate("will", 3, rules="none", fairness="EFX")["fairness"] == "EFX"


def test_the_round_robin_gives_rated_courses_best_first(tmp_path):
    (tmp_path / "r.csv").write_text("student,art,law,maths\nAnn,1,0,2.5\nBo,,3,4\nCy,7,8,9\n")
    for seed in range(10):
        made = generate("courses", seed, path=tmp_path / "r.csv", spare=2, rules="none")
        assert made["valuations"]["Ann"] == {"art": 1, "law": 0, "maths": "2.5"}
        for name, held in made["allocation"].items():
            ratings = [float(made["valuations"][name][course]) for course in held]
            assert ratings == sorted(ratings, reverse=True) and all(ratings)
            assert max(Counter(held).values(), default=1) == 1
        assert min(made["pool"].values()) >= 2 and any(made["allocation"].values())


@pytest.mark.parametrize(
    ("family", "parameters", "complaint"),
    [
        ("will", {"heirs": 1}, "heirs: must be at least 2"),
        ("will", {"cash": "gold"}, "cash: must be one of"),
        ("will", {"straying": 101}, "straying"),
        ("will", {"fairness": "EF2"}, "fairness: must be one of"),
        ("food-bank", {"rules": 3}, "rules: must be text"),
        ("food-bank", {"products": 0}, "products"),
        ("courses", {"rules": "spend"}, '"spend" is not offered'),
    ],
)
def test_bad_parameters_are_named(family, parameters, complaint):
    with pytest.raises(InputError, match=complaint):
        generate(family, 1, **parameters)
