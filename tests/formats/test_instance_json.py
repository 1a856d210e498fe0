import json
import os

import pytest

import envyref
from envyref.formats._files import write_file
from envyref.formats._instance_json import parse_instance
from envyref.formats._plain import instance_from_dict, instance_to_dict
from envyref.instance import facts_of

GOOD = '{"valuations": {"Ann": {"r": 1.5, "s": 2}}, "allocation": {"Ann": ["r"]}, "pool": {"s": 2}}'


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            '{"valuations": {"Ann": {"r": 1.5',
            '{"format": "envyref-instance/2", "valuations": {"Ann": {"r": -1.5',
            'valuations["Ann"]["r"]: a negative value needs the format "envyref-instance/3"',
        ),
        ("1.5", "NaN", 'valuations["Ann"]["r"]: expected a number, found NaN'),
        ("1.5", "true", 'valuations["Ann"]["r"]: expected a number, found true'),
        ("1.5", "1e999999999", 'valuations["Ann"]["r"]: the exponent is beyond the limit'),
        ("1.5", "7" * 10**6, 'valuations["Ann"]["r"]: the number is longer than the limit'),
        ("1.5", "[" * 10**5, "nesting"),
        ("1.5", '1, "r": 2', 'valuations["Ann"]: duplicate key "r"'),
        ("1.5", "1,5", "line 1, column 32: not valid JSON"),
        ('"Ann": ["r"]', '"\\u001bBo": []', 'allocation["\\x1bBo"]: unknown agent'),
        ('["r"]', '["t"]', 'allocation["Ann"]: no valuation mentions the item "t"'),
        ('"pool": {"s": 2}', '"pool": {"s": 2.5}', 'pool["s"]: expected a whole number'),
        ('"pool": {"s": 2}', '"pool": {"s": "many"}', 'expected a number or "unlimited"'),
        ('"pool"', '"pools"', 'unknown key "pools"'),
        (GOOD, " ", "the file is empty"),
    ],
    ids=lambda text: text[:16],
)
def test_errors_name_the_place_and_the_cause(old, new, message):
    with pytest.raises(envyref.InputError) as error:
        parse_instance(GOOD.replace(old, new).encode())
    assert message in str(error.value)


def test_too_many_agents_are_refused():
    agents = {f"a{i}": {} for i in range(20_001)}
    with pytest.raises(envyref.InputError, match="20,000"):
        envyref.build_instance(agents, {}, {})


def test_an_instance_survives_being_written():
    instance = parse_instance(GOOD.replace("2}}, ", f"{2**70}}}}}, ").encode()).with_budget(4)
    document = json.loads(json.dumps(instance_to_dict(instance)))
    assert document["valuations"] == {"Ann": {"r": "1.5", "s": str(2**70)}}
    again = instance_from_dict(document)
    assert (facts_of(again).values, again.budget) == (facts_of(instance).values, 4)


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def disk_full(*_):
        raise OSError(28, "No space left on device")

    target = tmp_path / "answer.json"
    target.write_bytes(b"old")
    monkeypatch.setattr(os, "replace", disk_full)
    with pytest.raises(envyref.InputError, match="No space"):
        write_file(target, b"new")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]
