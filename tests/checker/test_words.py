"""Claims and reasons name money as money, and a payment by who pays it."""

import pytest

from tests.checker.support import BUDGET, claims, close, instance, proof, rejection, supply, yes

VALUES = {"house": 25100, "piano": 0, "cash": 0.01, "payment": -0.01}
EUROS = {"cash": {"unit": 0.01, "sign": "€"}}
ESTATE = instance(
    {"Margaret": VALUES, "Owen": VALUES},
    {"Margaret": ["house"]},
    {"piano": 2, "cash": 3_000_000},
    money=EUROS,
)
BUY_OUT = ESTATE | {
    "pool": {"piano": 2, "cash": 0, "payment": 2_000_000},
    "funds": {"payment": "cash"},
}
GIFT = {"Owen": {"cash": 2_510_000}}
PAID = {"Margaret": {"payment": 1_255_000}, "Owen": {"cash": 1_255_000}}
OWEN_ENVIES = {"rule": "envy", "agents": ["Owen", "Margaret"]}


def adds(question, plan):
    [claim] = claims(question, yes(plan))
    return claim.partition(": ")[2].removesuffix(", and nobody envies anybody.")


def test_a_payment():
    assert claims(BUY_OUT, yes(PAID)) == [
        "The extension is valid under EF with payments between the parties: it adds nothing from "
        "the pool, Margaret pays €12,550.00, and nobody envies anybody."
    ]


def test_goods_and_money_are_counted_apart():
    assert adds(ESTATE, GIFT) == "it adds €25,100.00"
    assert adds(ESTATE, GIFT | {"Margaret": {"piano": 2}}) == "it adds 2 goods and €25,100.00"
    mixed = BUY_OUT | {"pool": BUY_OUT["pool"] | {"cash": 10_000}}
    plan = {"Margaret": {"payment": 1_250_000}, "Owen": {"cash": 1_260_000, "payment": 0}}
    assert adds(mixed, plan) == "it adds €100.00, Margaret pays €12,500.00"


@pytest.mark.parametrize(
    ("money", "shown"),
    [
        ({"unit": 1, "sign": "¥"}, "¥2,510,000"),
        ({"unit": 0.5, "sign": "CHF"}, "CHF 1,255,000.00"),
        ({"unit": 0.001, "sign": "kr."}, "kr. 2,510.000"),
        ({"unit": 1e-7, "sign": "R$"}, "R$0.2510000"),
        ({"unit": 1, "sign": "$U"}, "$U 2,510,000"),
        ({"unit": 1, "sign": "NZ$"}, "NZ$2,510,000"),
        ({"unit": 1, "sign": "R"}, "R 2,510,000"),
        ({"unit": 1, "sign": "kr,"}, "kr, 2,510,000"),
        ({"unit": 0.01}, "25,100.00 in 'cash'"),
        ({"unit": 0.01, "sign": "\x1b[2J"}, r"'\x1b[2J' 25,100.00"),
        ({"unit": 0.01, "sign": "\u202e€"}, r"'\u202e€' 25,100.00"),
        ({"unit": 0.01, "sign": "€9"}, "'€9' 25,100.00"),
        ({"unit": 0.01, "sign": "-"}, "'-' 25,100.00"),
    ],
)
def test_units_and_signs(money, shown):
    assert adds(ESTATE | {"money": {"cash": money}}, GIFT) == f"it adds {shown}"


def test_two_kinds_of_money_are_named():
    question = ESTATE | {"money": EUROS | {"piano": {"unit": 50, "sign": "€"}}}
    assert adds(question, GIFT | {"Margaret": {"piano": 1}}) == (
        "it adds €25,100.00 in 'cash' and €50 in 'piano'"
    )


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("Zoë Smith-Li", "Zoë Smith-Li"),
        ("", "''"),
        ("A-", "'A-'"),
        ("A\nAccepted: B", r"'A\nAccepted: B'"),
        ("\x1b[1mA", r"'\x1b[1mA'"),
        ("A pays 1, and B", "'A pays 1, and B'"),
    ],
)
def test_a_payer_is_quoted_unless_its_name_is_only_words(name, shown):
    question = BUY_OUT | {"valuations": {name: VALUES}, "allocation": {}}
    plan = {name: {"payment": 5, "cash": 5}}
    assert (
        adds(question, plan) == f"it adds nothing from the pool, {shown} pays €0.05 and gets €0.05"
    )


def test_a_payment_is_named_by_what_it_funds():
    for money, shown in [
        ({}, "1255000 of 'cash'"),
        ({"cash": {"unit": 0.01}}, "12,550.00"),
        ({"payment": {"unit": 0.01, "sign": "$"}}, "$12,550.00"),
    ]:
        assert adds(BUY_OUT | {"money": money}, PAID).endswith(f"Margaret pays {shown}")


def test_a_funded_entry_is_not_counted_among_the_goods():
    question = BUY_OUT | {"money": {}, "pool": BUY_OUT["pool"] | {"cash": 10_000}}
    plan = {"Margaret": {"payment": 1_250_000}, "Owen": {"cash": 1_260_000, "piano": 1}}
    assert adds(question, plan).startswith("it adds 1 good and 10000 of 'cash', Margaret pays")


def test_many_payers():
    payers = {f"P{k}": {"payment": 1, "cash": 1} for k in range(11)}
    question = BUY_OUT | {"valuations": dict.fromkeys(payers, VALUES), "allocation": {}}
    assert adds(question, payers).endswith(
        "P9 pays €0.01 and gets €0.01, there are 11 payments in all"
    )
    del payers["P10"]
    assert adds(question, payers).endswith("P9 pays €0.01 and gets €0.01")


@pytest.mark.parametrize(
    ("costs", "cost", "least"),
    [
        ({"cash": 0.01, "piano": 0}, "", "€25,100.00"),
        ({"cash": 0.01, "piano": 2}, " at a cost of €25,100.00", "€25,100.00"),
        ({"cash": 0.01}, " at a cost of 25100", "25100"),
        ({"cash": 0.02, "piano": 0}, " at a cost of 50200", "50200"),
    ],
)
def test_a_cost_is_money_if_money_costs_its_amount_and_all_else_has_a_price(costs, cost, least):
    bound = {"cost": least.strip("€").replace(",", ""), "steps": [OWEN_ENVIES, close([0, 1])]}
    assert claims(ESTATE | {"costs": costs}, yes(GIFT, minimality=bound)) == [
        f"The extension is valid under EF: it adds €25,100.00{cost}, and nobody envies anybody.",
        f"It is minimal: no valid extension costs less than {least}.",
    ]


def test_a_least_size_says_how_money_counts():
    least = yes(GIFT, minimality={"size": 2_510_000, "steps": [OWEN_ENVIES, close([0, 1])]})
    only_cash = ESTATE | {"pool": {"cash": "unlimited"}}
    assert claims(only_cash, least)[1].endswith("no valid extension adds less than €25,100.00.")
    assert claims(ESTATE, least)[1].endswith(
        "has a size below 2510000, where each good and each €0.01 that is given counts as 1."
    )
    steps = [OWEN_ENVIES, BUDGET, close([0, 1], [1, 1])]
    assert claims(BUY_OUT, yes(PAID, minimality={"size": 2_510_000, "steps": steps}))[1].endswith(
        "where each good and each €0.01 that is given or paid counts as 1."
    )


def test_the_rules_in_force_and_the_best_total():
    rules = {
        "hand_out": ["cash", "piano"],
        "costs": {"cash": 0, "piano": 0, "payment": 0.01},
        "spend": 20000,
        "needs": {"Owen": 1},
        "total_value": -0.005,
        "tolerance": 2,
        "fairness": "none",
    }
    steps = [{"rule": "total-value"}, supply("cash"), close([0, 1], [1, 1])]
    plan = PAID | {"Owen": {"cash": 1_255_000, "piano": 2}}
    assert claims(
        BUY_OUT | rules, yes(plan, maximality={"total_value": 25100, "steps": steps})
    ) == [
        "The extension is valid under no notion of fairness with a tolerance of €2.00, payments "
        "between the parties, 1 good plus money to hand out in full, a spend of at most "
        "€20,000.00, the needs of 1 agent and a total value of at least -€0.005: it adds 2 goods, "
        "and Margaret pays €12,550.00.",
        "It is the best: no valid extension has a total value above €25,100.00.",
    ]


def test_the_closest_plan():
    no = proof(OWEN_ENVIES, close([0, 1]))
    bound = {"tolerance": 25000, "certificate": no["certificate"]}
    closest = {"extension": {"Owen": {"cash": 10_000}}, "tolerance": 25000, "minimality": bound}
    question = ESTATE | {"pool": {"cash": 10_000}, "hand_out": ["cash"]}
    assert claims(question, no | {"closest": closest})[1:] == [
        "The plan in 'closest' is valid under EF with a tolerance of €25,000.00 and money to hand "
        "out in full: it adds €100.00, and nobody envies anybody beyond what these rules allow.",
        "It is the closest: no multiple of €0.01 below €25,000.00 is tolerance enough for a valid "
        "extension.",
    ]


def test_a_plan_with_no_payment_and_no_word_on_envy():
    assert claims(BUY_OUT | {"fairness": "none"}, yes({})) == [
        "The extension is valid under no notion of fairness with payments between the parties: "
        "it adds nothing from the pool."
    ]


def test_values_that_leave_out_the_money_are_not_money():
    question = ESTATE | {"valuations": {"Margaret": VALUES, "Owen": {"house": 0.01}}}
    assert rejection(question, yes({})) == "extension: 'Owen' still envies 'Margaret' by 0.01"


def test_points_are_not_money():
    question = ESTATE | {"valuations": {"Margaret": VALUES, "Owen": {"house": 70, "cash": 0.5}}}
    assert rejection(question | {"tolerance": 1}, yes({})) == (
        "extension: 'Owen' still envies 'Margaret' by 70, which is beyond the tolerance of 1"
    )


def limited(**keys):
    return {"limits": [keys]}


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        (
            {"pool": {"cash": 0, "payment": 5}},
            "the payments come to €12,550.00, but at most €0.05 may be paid",
        ),
        ({"funds": {}}, "it adds €12,550.00, but the supply is €0.00"),
        (
            {"hand_out": ["payment"]},
            "the payments come to €12,550.00, but all €20,000.00 must be paid",
        ),
        (
            {"hand_out": ["cash"], "pool": {"cash": 1, "payment": 2_000_000}},
            "it adds €12,550.00, but all €12,550.01 must be handed out",
        ),
        (
            limited(items=["payment"], at_most=100),
            "Margaret pays €12,550.00, but limits[0] leaves room for €1.00",
        ),
        (
            limited(items=["payment"], each_at_least=2_000_000, together=True),
            "the agents of limits[0] together pay €12,550.00, "
            "but limits[0] asks for at least €20,000.00",
        ),
        (
            limited(items=["cash", "house"], at_most=100),
            "it gives 'Owen' €12,550.00, but limits[0] leaves room for €1.00",
        ),
        (
            limited(items=["piano", "house"], at_least=2),
            "it gives 'Margaret' 0 of the limit's items, but limits[0] asks for at least 1",
        ),
        (
            limited(items=["house"], each_at_least=1),
            "it gives 'Owen' 0 of 'house', but limits[0] asks for at least 1",
        ),
        (
            {"costs": {"piano": 0, "cash": 0, "payment": 0.01}, "spend": 99},
            "it costs €12,550.00, but at most €99.00 may be spent",
        ),
        (
            {"needs": {"Margaret": 20000}},
            "'Margaret' ends with a value of €12,550.00, but needs €20,000.00",
        ),
        ({"total_value": 25100.5}, "its total value is €25,100.00, but must be €25,100.50 or more"),
        ({"allocation": {}}, "'Margaret' still envies 'Owen' by €25,100.00"),
    ],
)
def test_the_broken_rule_is_named(keys, reason):
    assert rejection(BUY_OUT | keys, yes(PAID)) == f"extension: {reason}"


@pytest.mark.parametrize(
    ("cents", "reason"),
    [
        (4, "€0.05 is paid in, but only €0.04 goes to anybody"),
        (6, "it adds €0.06, but the supply is €0.00 and €0.05 is paid in"),
    ],
)
def test_what_is_paid_in_is_what_goes_out(cents, reason):
    plan = {"Margaret": {"payment": 5}, "Owen": {"cash": cents}}
    assert rejection(BUY_OUT, yes(plan)) == f"extension: {reason}"
