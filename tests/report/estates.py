"""A divorce with a debt and a payment, for the tests of the pages."""

from tests.report.samples import document

POUNDS = {"unit": 0.01, "sign": "£"}
MONEY = {"cash": 0.01, "payment": -0.01}
DIVORCE = document(
    {
        "Tom": {"house": 228_000, "Tom's pension": 168_000, "loan": -20_000} | MONEY,
        "Priya": {"house": 268_000, "Tom's pension": 120_000, "loan": -20_000} | MONEY,
    },
    {"Tom": ["Tom's pension"]},
    {"house": 1, "loan": 1, "cash": 0, "payment": 10**7},
    funds={"payment": "cash"},
    money={"cash": POUNDS, "payment": POUNDS},
)
BUY_OUT = {"Priya": {"house": 1, "loan": 1, "payment": 3_150_000}, "Tom": {"cash": 3_150_000}}
