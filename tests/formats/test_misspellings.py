"""Warnings about items that look misspelt."""

import pytest

from envyref import build_instance, load_instance
from envyref.formats._misspellings import misspellings
from tests.shared import SHARED, needs_shared


def notes(pooled, idle, both=False):
    valuations = {"Ann": {pooled: 1}, "Bo": {idle: 1, pooled: int(both)}}
    return misspellings(build_instance(valuations, {}, {pooled: 1}))


@pytest.mark.parametrize(
    ("pooled", "idle"),
    [
        ("voucher", "vouchr"),
        ("voucher", "vouchers"),
        ("voucher", "vuocher"),
        ("voucher", "Voucher "),
        ("gift card", "gift_card"),
        ("café", "cafe"),
        ("bike", "bkie"),
        ("course12", "corse12"),
        ("course12", "Course 12"),
        ("r", "R"),
    ],
)
def test_slips(pooled, idle):
    (note,) = notes(pooled, idle)
    assert f'"{idle}"' in note
    assert f'misspelling of "{pooled}"' in note


@pytest.mark.parametrize(
    ("pooled", "idle"),
    [
        ("course1", "course12"),
        ("course12", "course21"),
        ("course", "course2"),
        ("1.5 kg", "15 kg"),
        ("parcel A", "parcel B"),
        ("parcel_a", "parcel_b"),
        ("parcelA", "parcelB"),
        ("Volume II", "Volume III"),
        ("p", "q"),
        ("p1", "q1"),
        ("house", "voucher"),
        ("🚲", "🚗"),
    ],
)
def test_different_items(pooled, idle):
    assert notes(pooled, idle) == []


def test_short_words_that_someone_tells_apart():
    assert notes("card", "cart", both=True) == []
    assert notes("voucher", "vouchr", both=True)


def test_an_item_in_use_is_no_slip():
    instance = build_instance({"Ann": {"house": 1, "horse": 1}}, {"Ann": ["horse"]}, {"house": 0})
    assert misspellings(instance) == []


@needs_shared
@pytest.mark.filterwarnings("error")
def test_no_alarm_on_shared_cases():
    assert [load_instance(path) for path in (SHARED / "cases").glob("*.json")]
