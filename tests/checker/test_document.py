import gc
import json

import pytest

from envycheck._document import MAX_BYTES
from tests.checker.support import (
    PARITY,
    PARITY_RANGE,
    accepted,
    encoded,
    instance,
    rejection,
    verdict,
    yes,
)

ENCODINGS = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]
NAMED = instance({"Zoë 😀": {"茶": 1}, "B": {"茶": 1}}, {"B": ["茶"]}, {"茶": 1})


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("start", ["", "\ufeff", "\r\n "])
def test_encodings(encoding, start):
    def saved(document):
        return (start + json.dumps(document, ensure_ascii=False) + "\r\n").encode(encoding)

    answer = yes({"Zoë 😀": {"茶": 1}})
    assert accepted(saved(NAMED), answer)
    assert accepted(NAMED, saved(answer))


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"{",
        b"{} {}",
        b"{'status': 1}",
        b'{"status": 1,}',
        b'{"status": 01}',
        b'{"status": 1.}',
        b'{"status": NaN}',
        b'{"status": Infinity}',
        b'{"status": -Infinity}',
        b'{"status": "\n"}',
        b'{"a": 1, "a": 2} x',
        b'{"\xe9": 1}',
        b'{"\xed\xa0\x80": 1}',
        b"\xef\xbb\xbf\xef\xbb\xbf{}",
        "{}".encode("utf-16")[:-1],
        '{"\ud800": 1}'.encode("utf-16", "surrogatepass"),
        '{"status": ١}'.encode(),
    ],
)
def test_what_is_not_json(data):
    for what, pair in [("instance", (data, PARITY_RANGE)), ("answer", (PARITY, data))]:
        status, reason = verdict(*pair)
        assert status == 2
        assert reason.startswith(f"{what}: not JSON: ")


def test_a_syntax_error_has_a_place_or_a_name():
    assert "line 2 column 12" in verdict(PARITY, '{\n "status": feasible}')[1]
    assert verdict(PARITY, '{"status": NaN}')[1] == "answer: not JSON: NaN is not a number"


@pytest.mark.parametrize("text", ["null", "true", "1", '"feasible"', "[]", '{"a": 1, "a": 1}'])
def test_other_json_is_rejected(text):
    assert rejection(PARITY, text).startswith("answer: ")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    ("opening", "closing"),
    [
        ("[", "]"),
        ('{"":', "}"),
        ('{"]}":', "}"),
        ('["[{",', "]"),
        (r'["\"]",', "]"),
        (r'["\\",', "]"),
        (r'["\\\"[","",', "]"),
        (r'["\\\\","]","]",', "]"),
        (r'["\n]",', "]"),
        ('["≛孛",', "]"),  # in UTF-16, these hold the bytes of a quote and of brackets
    ],
)
def test_nesting(encoding, opening, closing):
    def nested(depth):
        return (opening * depth + "0" + closing * depth).encode(encoding)

    assert verdict(PARITY, nested(16))[0] == 1
    too_deep = "answer: arrays and objects are nested more than 16 deep"
    assert verdict(PARITY, nested(17)) == (2, too_deep)


@pytest.mark.parametrize(("depth", "status"), [(16, 1), (17, 2)])
def test_neighbours_neither_add_to_the_depth_nor_hide_it(depth, status):
    assert verdict(PARITY, "[" + "[], {}, " * 20 + "[" * (depth - 1) + "]" * depth)[0] == status


@pytest.mark.parametrize("name", ["[" * 40, '"' + "{" * 40, "\\", '\\"' + "[" * 40])
def test_brackets_in_names_do_not_nest(name):
    assert accepted(instance({name: {name: 1}}, {name: [name]}, {name: 1}), yes({name: {name: 1}}))


def test_file_size(monkeypatch):
    assert MAX_BYTES == 536_870_912  # too much to read in a test, so the limit is lowered
    size = len(encoded(PARITY))
    monkeypatch.setattr("envycheck._document.MAX_BYTES", size)
    assert accepted(PARITY, encoded(PARITY_RANGE).ljust(size))
    outcome = verdict(PARITY, encoded(PARITY_RANGE).ljust(size + 1))
    assert outcome == (2, "answer: the file is larger than 512 MiB")


@pytest.mark.parametrize("name", ["\x1b[2J", "a\nAccepted", "\r", "\x9b", "\u202e", "\u2028"])
def test_control_characters_in_names_take_no_effect(name):
    question = instance({name: {"p": 1}, "B": {}}, {"B": ["p"]}, {})
    certificate = {"kind": "indifferent-agent", "agents": [name, "B"], "gap": 1}
    for answer in [
        yes({}),
        yes({name: {name: 1}}),
        {"status": name},
        yes({}, **{name: 1}),
        {"status": "infeasible", "certificate": certificate},
    ]:
        text = verdict(question, answer)[1]
        assert text.isprintable()
        assert repr(name) in text


@pytest.mark.parametrize("collecting", [False, True])
def test_the_garbage_collector_is_left_as_it_was(collecting):
    (gc.enable if collecting else gc.disable)()
    try:
        assert verdict("{", "{")[0] == 2
        assert gc.isenabled() == collecting
    finally:
        gc.enable()
