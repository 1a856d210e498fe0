"""The two JSON readers never crash, and agree on whether a file is good and on what it means."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import envycheck
from envycheck._instance import read_instance
from envyref import InputError
from envyref.formats._answer_json import parse_accepted_answer
from envyref.formats._instance_json import parse_instance
from envyref.instance import facts_of
from tests.strategies import seeded

NAMES = st.sampled_from(
    ['"a"', '"b"', '"\\u0061"', '"é"', '""', '"😀"', '"\\ud83d\\ude00"', '"kind"']
)
ENCODINGS = st.sampled_from(
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be"]
)
ODD = [
    *["null", "true", "false", "NaN", "Infinity", "-Infinity", "[]", "{}"],
    *["-1", "-0", "-0.0", "01", "1.", ".5", "+1", "1e", "0e9999", "1e5001"],
    *['" 1"', '"1\\n"', '"١"', '"1_0"', '"0x1"', '""', '"\\ud800"', '"Unlimited"', '"unlimited"'],
    *["9" * 4301, "9" * 5000, "9" * 5001, '"' + "9" * 5001 + '"', "1e-5000", "1e" + "0" * 99 + "1"],
    "[" * 20 + "]" * 20,
]
GRAMMAR = st.from_regex(
    r"(0|[1-9][0-9]{0,20})(\.[0-9]{1,4})?([eE][+-]?[0-9]{1,2})?", fullmatch=True
)
COUNTS = st.sampled_from(["0", "1", "3.0", '"7"', "2e1", "0.5e1", "10e-1", str(2**64)])


def objects(values, keys=NAMES, **sizes):
    pairs = st.lists(st.tuples(keys, values), unique_by=lambda pair: json.loads(pair[0]), **sizes)
    return pairs.map(lambda ps: "{" + ", ".join(f"{key}: {value}" for key, value in ps) + "}")


@st.composite
def good_texts(draw):
    values = objects(GRAMMAR | GRAMMAR.map(json.dumps), min_size=1)
    valuations = draw(objects(values, min_size=1, max_size=3))
    read = json.loads(valuations)
    agents = st.sampled_from([json.dumps(agent) for agent in read])
    items = st.sampled_from(sorted({json.dumps(item) for v in read.values() for item in v}))
    bundles = st.lists(items, max_size=3).map(lambda held: f"[{', '.join(held)}]")
    parts = [
        f'"valuations": {valuations}',
        f'"allocation": {draw(objects(bundles, agents))}',
        f'"pool": {draw(objects(COUNTS | st.just(json.dumps("unlimited")), items))}',
        *draw(st.lists(COUNTS.map('"budget": {}'.format), max_size=1)),
        *draw(st.lists(st.just('"format": "envyref-instance/1"'), max_size=1)),
    ]
    return "{" + ", ".join(draw(st.permutations(parts))) + "}"


def meaning(data):
    """What both readers make of the file, after asserting that they agree; None if it is bad."""
    try:
        ours = parse_instance(data)
    except InputError:
        with pytest.raises(envycheck.BadInput):
            read_instance(data)
        return None
    theirs = read_instance(data)
    bundles = {agent: list(bundle) for agent, bundle in facts_of(ours).allocation.items()}
    read = (
        facts_of(ours).values,
        facts_of(ours).decimals,
        bundles,
        facts_of(ours).pool,
        ours.budget,
    )
    assert read == (theirs.values, theirs.places, theirs.bundles, theirs.pool, theirs.budget)
    return read


@seeded(150)
@given(good_texts(), ENCODINGS)
def test_good_files_mean_the_same_in_every_encoding(text, encoding):
    assert meaning(text.encode(encoding)) == meaning(text.encode()) is not None


@seeded(300)
@given(good_texts(), st.data())
def test_one_token_replaced_or_repeated(text, data):
    tokens = text.replace("}", " }").replace("]", " ]").replace(",", " ,").split(" ")
    place = data.draw(st.integers(0, len(tokens) - 1))
    if data.draw(st.booleans()):
        tokens[place] = data.draw(st.sampled_from(ODD) | NAMES)
    else:
        tokens[place:place] = tokens[place : place + 3]
    meaning(" ".join(tokens).encode())


@seeded(300)
@given(good_texts(), ENCODINGS, st.data())
def test_damaged_bytes(text, encoding, data):
    file = bytearray(text.encode(encoding))
    place = data.draw(st.integers(0, len(file) - 1))
    file[place : place + data.draw(st.integers(0, 3))] = data.draw(st.binary(max_size=3))
    meaning(bytes(file))


@pytest.mark.parametrize("odd", ODD, ids=lambda odd: odd[:12])
@pytest.mark.parametrize("place", range(6))
def test_every_odd_value_in_every_place(odd, place):
    parts = ["1", '["r"]', '"r"', "2", "3", '"envyref-instance/1"']
    parts[place] = odd
    text = (
        '{{"valuations": {{"a": {{"r": {}}}, "b": {{}}}}, "allocation": {{"a": {}, "b": [{}]}}, '
        '"pool": {{"r": {}}}, "budget": {}, "format": {}}}'
    )
    meaning(text.format(*parts).encode())


@seeded(100)
@given(NAMES, COUNTS, ENCODINGS)
def test_an_accepted_answer_means_the_same(name, count, encoding):
    instance = (
        f'{{"valuations": {{{name}: {{{name}: 1}}}}, "allocation": {{}}, "pool": {{{name}: 1e30}}}}'
    )
    answer = f'{{"status": "feasible", "extension": {{{name}: {{{name}: {count}}}}}}}'.encode(
        encoding
    )
    size = parse_accepted_answer(answer).size
    envycheck.check(instance.encode(), answer, budget=size)
    if size:
        with pytest.raises(envycheck.Rejected):
            envycheck.check(instance.encode(), answer, budget=size - 1)
