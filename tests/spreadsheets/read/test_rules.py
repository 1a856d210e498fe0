"""Money and the other rules of format 2 in tables."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from envyref import InputError, build_instance, load_instance
from envyref.formats._reading import Reading, Source
from envyref.instance import facts_of
from envyref.spreadsheets._tables import read_answer_table, read_instance_table
from envyref.spreadsheets.write._instance import write_instance_csv
from envyref.spreadsheets.write._plan import write_plan_csv
from tests.shared import SHARED, needs_shared
from tests.spreadsheets.reading import BESIDE, ESTATE, PLAIN, SURVEY, read, refusal

RULED = """item,held by,supply,Cost (€),max per person,must be handed out,Ann,Bo
house,Ann,,,,,50,40
voucher,,unlimited,2.5,4,no,2,3
bike,,3,80,1,yes,7,12.5
entitlement,,,,,,2,
most items,,,,,,5,6
most of house; bike,,,,,,,2
spend,,,300,,,,
fairness,,efx,,,,,
tolerance,,0.5,,,,,
"""
RULES = {
    "format": "envyref-instance/2",
    "limits": [
        {"items": ["voucher"], "each_at_most": 4},
        {"items": ["bike"], "each_at_most": 1},
        {"agents": ["Ann"], "at_most": 5},
        {"agents": ["Bo"], "at_most": 6},
        {"agents": ["Bo"], "items": ["house", "bike"], "at_most": 2},
    ],
    "hand_out": ["bike"],
    "costs": {"voucher": "2.5", "bike": 80},
    "spend": 300,
    "entitlements": {"Ann": 2},
    "fairness": "EFX",
    "tolerance": "0.5",
}
POOL = """item,supply,cost,most each,hand out
voucher,inf,2.5,4,
bike,3,80,1,x
spend,300,,,
fairness,EFX,,,
tolerance,0.5,,,
"""


def test_every_rule_in_the_plain_layout():
    assert read(RULED) == (ESTATE | RULES, "")
    assert read(RULED.replace(",", ";").replace(".", ",").replace("house; b", "house + b")) == (
        ESTATE | RULES,
        "",
    )


def test_every_rule_beside_a_survey(convert):
    shares = "who,entitlement,most items,most of house; bike\nAnn,2,5,\nBo,,6,2\n"
    options = "--allocation held --pool pool --entitlements shares"
    found = convert(SURVEY, options, held="Ann,house\n", pool=POOL, shares=shares)
    assert found == (ESTATE | RULES, "")


def test_entitlements_in_the_survey_or_in_the_allocation(convert):
    survey = "person,Entitlement,house,voucher,bike\nAnn,2,50,2,7\nBo,1,40,3,12.5\n"
    held = "person,item,entitlement\nAnn,house,2\nAnn,bike,2\nBo,,1\n"
    for found in (
        read(survey, **BESIDE)[0],
        convert(SURVEY, "--allocation held --pool 1", held=held).document,
        json.loads(load_instance("t", entitlements={"ann": 2, "Bo": 1}, **BESIDE).to_json()),
    ):
        assert (found["valuations"], found["entitlements"]) == (
            ESTATE["valuations"],
            {"Ann": 2, "Bo": 1},
        )


@pytest.mark.parametrize(
    ("cells", "shares"),
    [("2/3,1/3", (2, 1)), ("¾,25 %", (3, 1)), ("60%,40%", ("0.6", "0.4"))],
)
def test_entitlements_as_parts(cells, shares):
    document, notes = read(f"{PLAIN}Share,,,{cells}\n")
    assert (tuple(document["entitlements"].values()), notes) == (shares, "")


def test_a_word_for_a_rule_is_an_item_where_it_is_used_as_one():
    assert read(PLAIN + "share,Bo,,3,4\nspend,,1,2,2\n")[0]["format"] == ESTATE["format"]
    assert 'call the row "entitlement"' in read(PLAIN + "share,,,2,1\n")[1]
    survey = "person,share,limit\nAnn,1,2\nBo,3,4\n"
    assert read(survey, {}, 1)[0]["pool"] == {"share": 1, "limit": 1}


def test_rules_that_say_nothing_leave_format_1():
    assert read(PLAIN + "fairness,,EF,,\ntolerance,,0,,\nmost items,,,,\n") == (ESTATE, "")


@pytest.mark.parametrize(
    ("row", "supply", "sign"),
    [
        ('savings,,"€900,000.50"', 90000050, "€"),
        ('savings,,"$1,000"', 100000, "$"),
        ("savings,,20 chf", 2000, "CHF"),
        ("savings (£),,20", 2000, "£"),
        ("Cash,,20", 2000, ""),
        ("savings,,unlimited €", "unlimited", "€"),
        ("savings,,$∞", "unlimited", "$"),
        ("cash,,unlimited", "unlimited", ""),
    ],
)
def test_money(row, supply, sign):
    document, notes = read(f"{PLAIN}{row},,\n", unit="1")
    name = row.partition(",")[0]
    assert (document["pool"][name], notes) == (supply, "")
    assert document["money"] == {name: {"unit": 0.01, "sign": sign}}
    assert [values[name] for values in document["valuations"].values()] == ["0.01", "0.01"]
    assert document["costs"] == {"voucher": 0, "bike": 0, name: 0.01}


def test_money_beside_a_survey_and_under_limits(convert):
    pool = "item;supply;cost\nbike;3;5\nfund;1.200,50 €;\n"
    found = convert(SURVEY, "--allocation held --pool pool --one-each", held="Ann,house", pool=pool)
    assert found.document["pool"] == {"bike": 3, "fund": 120050}
    assert found.document["costs"] == {"bike": 5, "fund": 0.01}
    assert found.document["limits"] == [{"items": ["house", "voucher", "bike"], "each_at_most": 1}]
    limits = read(PLAIN + "cash,,€5,,\nmost items,,,2,2\n")[0]["limits"]
    assert limits == [{"items": ["house", "voucher", "bike"], "at_most": 2}]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PLAIN + "cash,,€5,1,1\n", "leave them blank"),
        (PLAIN + "cash,Ann,€5,,\n", "cannot be held as well"),
        (PLAIN + "cash,,€0.005,,\n", 'not a multiple of "€0.01"'),
        (PLAIN.replace("50", "$50") + "cash,,€5,,\n", "in one currency"),
        (PLAIN + "budget,,€5,,\n", 'call the row "spend"'),
        (PLAIN + "entitlement,,,1/2,\n", 'cell E5: "Bo" has no entitlement'),
        (PLAIN + "entitlement,,,0.5,\n", '"Bo" has no entitlement'),
        (PLAIN + "entitlement,,,0,1\n", "cell D5: an entitlement must be more than 0"),
        (PLAIN + "fairness,,fair,,\n", "cell C5: expected one of EF, EF1"),
        (PLAIN + "most of byke,,,1,1\n", 'cell A5: there is no item "byke"'),
        (RULED.replace(",no,", ",yes,"), "give it a finite supply"),
        (RULED.replace(",no,", ",maybe,"), 'cell F3: expected "yes" or "no"'),
        (RULED.replace("2.5,4", "$2.5,4").replace("80", "€80"), "in one currency"),
    ],
)
def test_bad_rules(text, message):
    assert message in refusal(text)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (RULED.replace("80", ""), 'no cost is given for "bike"'),
        (PLAIN + "entitlement,,,50%,30%\n", "do not add up"),
        (PLAIN + "savings,,500,,\n", 'nobody gives a value to "savings"'),
    ],
)
def test_doubtful_rules(text, note):
    assert note in read(text)[1]


def with_money(unit="0.01", sign="€"):
    money = {"cash": {"unit": unit, "sign": sign}}
    return build_instance({"Bo": {"cash": 1, "pen": 1}}, {}, {"cash": 10**30}, money=money)


def proposal(text, instance, **options):
    data = text.encode() if isinstance(text, str) else text
    return json.loads(read_answer_table(Source("t", data), Reading(**options), instance))


@pytest.mark.parametrize("cell", ['"€251,500.00"', "251500", '"251,500"', '"251.500,00 EUR"'])
def test_a_proposal_gives_money_as_an_amount(cell):
    for text in (f"person,item,amount\nBo,cash,{cell}\n", f"person,pen,cash\nBo,,{cell}\n"):
        assert proposal(text, with_money())["extension"] == {"Bo": {"cash": 25150000}}


@pytest.mark.parametrize("row", ["Bo,cash,$5", "Bo,cash,0.001", "Bo,cash,", "Bo,pen,€5"])
def test_a_bad_amount_in_a_proposal(row):
    with pytest.raises(InputError, match="cell C2"):
        proposal(f"person,item,count\n{row}\n", with_money())


@pytest.mark.parametrize("sign", ["€", "", "CHF", "kr.", "=cmd", "Taler"])
@pytest.mark.parametrize("unit", ["0.01", "0.001", 1, 50])
def test_a_plan_with_money_reads_back(unit, sign):
    instance = with_money(unit, sign)
    for copies in (1, 1500, 25150000, 10**20):
        data = write_plan_csv({"Bo": {"cash": copies}}, facts_of(instance))
        assert b"=" not in data
        for decimal in (None, "comma"):
            assert (
                int(proposal(data, instance, decimal=decimal)["extension"]["Bo"]["cash"]) == copies
            )


def test_a_plan_shows_money_as_money():
    data = write_plan_csv({"Bo": {"cash": 25150000}}, facts_of(with_money()))
    assert data.decode("utf-8-sig") == 'person,item,count\nBo,cash,"€251,500.00"\n'


def again(instance):
    return read_instance_table(Source("t", write_instance_csv(instance)), Reading())


def test_a_table_with_rules_and_money_is_written_as_it_was_read():
    for text in (RULED, PLAIN + 'cash,,"€900,000.00",,\n', RULED + "fund,,unlimited $,,9,,,\n"):
        first = read_instance_table(Source("t", text.encode()), Reading())
        assert again(first).goods == first.goods
        assert rooms(again(first)) == rooms(first)
        assert facts_of(again(first)).rules.money == facts_of(first).rules.money


def rooms(instance):
    facts, least = facts_of(instance), {}
    for limit in facts.rules.limits:
        for tally in facts.tallies(limit):
            key = (tally.agents, frozenset(tally.goods))
            least[key] = min(tally.to_add, least.get(key, tally.to_add))
    return {key: room for key, room in least.items() if key[1]}


PEOPLE, ITEMS = ["Ann", "Bo", "cost"], ["pen", "a; b", "share", "most of pen"]
AMOUNTS = st.sampled_from([1, 2, "0.5", "1.125"])


def subsets(names):
    return st.lists(st.sampled_from(names), unique=True)


LIMITS = st.builds(
    lambda bound, most, scope: {bound: most, **scope},
    st.sampled_from(["at_most", "each_at_most"]),
    st.integers(0, 3),
    st.fixed_dictionaries({}, optional={"agents": subsets(PEOPLE), "items": subsets(ITEMS)}),
)
OPTIONAL = {
    "limits": st.lists(LIMITS, max_size=3),
    "hand_out": subsets(ITEMS[:2]),
    "costs": st.dictionaries(st.sampled_from(ITEMS), AMOUNTS | st.just(0)),
    "spend": AMOUNTS,
    "entitlements": st.dictionaries(st.sampled_from(PEOPLE), AMOUNTS),
    "fairness": st.sampled_from(["EF", "EF1", "EFX0"]),
    "tolerance": AMOUNTS,
}


@settings(max_examples=100, deadline=None, derandomize=True, database=None)
@given(st.fixed_dictionaries({}, optional=OPTIONAL))
def test_any_mix_of_rules_reads_back(rules):
    values = {person: dict.fromkeys(ITEMS, 2) for person in PEOPLE}
    instance = build_instance(values, {"Bo": ["pen"]}, dict.fromkeys(ITEMS[:2], 3), **rules)
    second = again(instance)
    assert rooms(second) == rooms(instance)
    before, after = facts_of(instance), facts_of(second)
    assert (after.prices, after.shares, after.most_cost) == (
        before.prices,
        before.shares,
        before.most_cost,
    )
    assert set(after.rules.hand_out) == set(before.rules.hand_out)
    assert after.rules.fairness == before.rules.fairness
    assert after.rules.tolerance == before.rules.tolerance


def test_what_a_table_cannot_say_is_refused_by_name():
    with pytest.raises(InputError, match=r"its money .* would change; write \.json"):
        write_instance_csv(with_money(unit=5))


@needs_shared
def test_shared_decisions_read_back():
    for name in ("will-three", "food-12-costs", "ariel-real-rules", "spouse-half"):
        instance = load_instance(SHARED / "decisions" / f"{name}.json")
        assert rooms(again(instance)) == rooms(instance)


def test_a_long_table_has_rules_for_each_person():
    text = "person,item,bid,entitlement\nAnn,a,1,2\nAnn,b,5,2\nBo,a,3,1\nBo,b,2,1\n"
    assert read(text, {}, 1)[0]["entitlements"] == {"Ann": 2, "Bo": 1}
    assert "differs from cell D2" in refusal(text.replace("5,2", "5,3"), allocation={}, pool=1)
