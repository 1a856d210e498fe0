"""The two JSON readers never crash, and agree on whether a file is good and on what it means."""

import json
import random
from collections import Counter
from itertools import accumulate

import pytest
from hypothesis import given
from hypothesis import strategies as st

import envycheck
from envycheck._instance import read_instance
from envyref import InputError
from envyref.formats._answer_json import parse_accepted_answer
from envyref.formats._instance_json import parse_instance
from envyref.formats._versions import FORMAT_2_KEYS
from envyref.instance import facts_of
from tests import oracles
from tests.strategies import seeded

NAMES = ['"a"', '"b"', '"\\u0061"', '"é"', '""', '"😀"', '"\\ud83d\\ude00"', '"kind"']
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be"]
ODD = [
    *["null", "true", "false", "NaN", "Infinity", "-Infinity", "[]", "{}"],
    *["-1", "-0", "-0.0", "01", "1.", ".5", "+1", "1e", "0e9999", "1e5001"],
    *['" 1"', '"1\\n"', '"١"', '"1_0"', '"0x1"', '""', '"\\ud800"', '"Unlimited"', '"unlimited"'],
    *["9" * 4301, "9" * 5000, "9" * 5001, '"' + "9" * 5001 + '"', "1e-5000", "1e" + "0" * 99 + "1"],
    "[" * 20 + "]" * 20,
]
COUNTS = ["0", "1", "3.0", '"7"', "2e1", "0.5e1", "10e-1", str(2**64)]
POSITIVE = ["1", "2.50", '"0.3"', "1e2", '"7e-3"']


class Texts(random.Random):
    """Good files, spelt in every way. Their tokens are apart by spaces."""

    def number(self):
        def digits(most):
            return "".join(self.choices("0001234567890", k=self.randint(1, most)))

        text = digits(self.choice([2, 21])).lstrip("0") or "0"
        text += self.choice(["", f".{digits(4)}"])
        text += self.choice(["", "", self.choice(["e", "E", "e+", "E-", "e-"]) + digits(2)])
        return self.choice([text, text, f'"{text}"'])

    def some(self, names, least=0):
        """Distinct ones, however they are spelt."""
        drawn = self.choices(names, k=self.randint(least, 4)) if names else []
        return list({json.loads(name): name for name in drawn}.values())

    def table(self, names, value, least=0):
        return _object((name, value()) for name in self.some(names, least))

    def record(self, required, optional):
        keys = required | {key: text for key, text in optional.items() if self.random() < 0.5}
        return _object((f'"{key}"', keys[key]) for key in self.sample(list(keys), len(keys)))

    def instance(self):
        valuations = self.table(NAMES, lambda: self.table(NAMES, self.number, 1), 1)
        read = json.loads(valuations)
        agents = [json.dumps(agent) for agent in read]
        items = sorted({json.dumps(item) for values in read.values() for item in values})
        pool = self.table(items, lambda: self.choice([*COUNTS, '"unlimited"', '"unlimited"']))
        held = self.table(agents, lambda: _list(self.choices(items, k=self.randint(0, 3))))
        version = self.choice([1, 2, 2])
        optional = {"budget": self.choice(COUNTS), "format": f'"envyref-instance/{version}"'}
        if version == 2:
            optional |= self.rules(agents, items, json.loads(pool))
        return self.record({"valuations": valuations, "allocation": held, "pool": pool}, optional)

    def rules(self, agents, items, pool):
        def limit():
            scope = {"agents": _list(self.some(agents)), "items": _list(self.some(items))}
            return self.record(
                {self.choice(["at_most", "each_at_most"]): self.choice(COUNTS)}, scope
            )

        def money():
            return self.record({"unit": self.choice(POSITIVE)}, {"sign": self.choice(NAMES)})

        finite = [json.dumps(good) for good, supply in pool.items() if supply != "unlimited"]
        return {
            "limits": _list(limit() for _ in range(self.randint(0, 2))),
            "hand_out": _list(self.some(finite)),
            "costs": self.table(items, self.number),
            "spend": self.number(),
            "entitlements": self.table(agents, lambda: self.choice(POSITIVE)),
            "fairness": self.choice(['"EF"', '"EF1"', '"EFX"', '"EFX0"']),
            "tolerance": self.number(),
            "money": self.table([json.dumps(good) for good in pool], money),
        }


def _object(pairs):
    return "{ " + " , ".join(f"{key} : {value}" for key, value in pairs) + " }"


def _list(texts):
    return f"[ {' , '.join(texts)} ]"


def meaning(data):
    """What both readers make of the file, after asserting that they agree; None if it is bad."""
    try:
        ours = parse_instance(data)
    except InputError:
        with pytest.raises(envycheck.BadInput):
            read_instance(data)
        return None
    theirs = read_instance(data)
    bundles = {agent: Counter(bundle) for agent, bundle in facts_of(ours).allocation.items()}
    read = (
        facts_of(ours).values,
        facts_of(ours).decimals,
        bundles,
        facts_of(ours).pool,
        ours.budget,
    )
    assert read == (theirs.values, theirs.places, theirs.held, theirs.pool, theirs.budget)
    assert_same_rules(facts_of(ours), theirs)
    return read


def assert_same_rules(facts, theirs):
    ours, rules = facts.rules, theirs.rules
    everybody, everything = facts.values, set().union(*facts.values.values())
    assert [
        (
            limit.key,
            limit.bound,
            limit.together,
            set(everybody if limit.agents is None else limit.agents),
            set(everything if limit.items is None else limit.items),
        )
        for limit in ours.limits
    ] == [(x.kind, x.bound, x.together, set(x.agents), set(x.items)) for x in rules.limits]
    assert (ours.funds, ours.needs) == (rules.funds, rules.needs)
    assert (bool(ours.keys), ours.costs is not None) == (rules.stated, rules.has_costs)
    assert (ours.hand_out, ours.fairness) == (tuple(rules.hand_out), rules.fairness)
    assert facts.prices == {good: rules.costs[good] for good in facts.pool}
    assert (facts.cost_decimals, facts.most_cost) == (rules.cost_places, theirs.spend)
    assert (facts.shares, ours.tolerance) == (rules.entitlements, theirs.tolerance)


def test_good_files_mean_the_same_in_every_encoding():
    for dice in map(Texts, range(500)):
        text = dice.instance()
        assert meaning(text.encode(dice.choice(ENCODINGS))) == meaning(text.encode()) is not None


def test_one_token_replaced_or_repeated():
    for dice in map(Texts, range(1500)):
        tokens = dice.instance().split()
        place = dice.choice([k for k, token in enumerate(tokens) if token not in ":,"])
        if dice.random() < 0.7:
            tokens[place] = dice.choice(dice.choice([ODD, NAMES]))
        else:
            tokens[place:place] = tokens[place : place + dice.choice([2, 4])]
        meaning(" ".join(tokens).encode())


def test_damaged_bytes():
    for dice in map(Texts, range(1000)):
        file = bytearray(dice.instance().encode(dice.choice(ENCODINGS)))
        place = dice.randrange(len(file))
        file[place : place + dice.randint(0, 3)] = dice.randbytes(dice.randint(0, 3))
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


EVERY_RULE = (
    '{"format": <"envyref-instance/3">, "valuations": {"a": {"r": 1, "s": 2, "p": 0}, "b": {}}, '
    '"allocation": {}, "pool": {"r": 2, "s": "unlimited", "p": 0}, '
    '"funds": <{<"r">: <"p">}>, "needs": <{<"a">: <-1.5>}>, "total_value": <2>, '
    '"limits": <[<{"agents": <[<"a">]>, "items": <[<"p">]>, <"at_most">: <1>}>, '
    '{"each_at_least": <2>, "together": <true>}]>, '
    '"hand_out": <[<"r">]>, "costs": <{<"p">: <0.5>}>, "spend": <3>, '
    '"entitlements": <{<"b">: <2>}>, "fairness": <"EF1">, "tolerance": <0.25>, '
    '"money": <{<"s">: <{<"unit">: <0.01>, "sign": <"€">}>}>}'
)


@pytest.mark.parametrize("start", [k for k, c in enumerate(EVERY_RULE) if c == "<"])
def test_every_odd_value_in_every_place_of_a_rule(start):
    depths = accumulate((c == "<") - (c == ">") for c in EVERY_RULE[start:])
    end = start + list(depths).index(0) + 1
    good = EVERY_RULE[start:end]
    names = [
        '"a"',
        '"r"',
        '"s"',
        '"p"',
        '"x"',
        '"ef1"',
        '"each_at_most"',
        '"sign"',
        '"none"',
        '"envyref-instance/2"',
    ]
    for odd in [good, *ODD, *names, "0", "0.5", f"{good}, {good}", f"[{good}]"]:
        text = EVERY_RULE[:start] + odd + EVERY_RULE[end:]
        read = meaning(text.replace("<", "").replace(">", "").encode())
        assert read is not None or odd != good


def test_format_1_has_no_rules():
    for document in map(oracles.random_document, range(40)):
        read = meaning(json.dumps({"format": "envyref-instance/1", **document}).encode())
        assert (read is None) == bool(document.keys() & FORMAT_2_KEYS)


@pytest.mark.parametrize("neighbour", ["1", "0.50", '"20"', '"2.5"', "1e-2"])
def test_an_odd_value_among_usual_ones(neighbour):
    """A valuation is read all at once."""
    quoted = ["1,2", ",", "1.2.3", "1..2", "1.", ".5", "01", "00.5", "1e", "e1", "1E+02", "b'1'"]
    for odd in [*ODD, *map(json.dumps, quoted), "0.00", "1e99", "1e-100", "9" * 61 + ".5"]:
        for values in ([odd, neighbour], [neighbour, odd], [odd, '""', '"1,2"']):
            row = ", ".join(f'"i{k}": {value}' for k, value in enumerate(values))
            meaning(
                f'{{"valuations": {{"a": {{{row}}}}}, "allocation": {{}}, "pool": {{}}}}'.encode()
            )


@seeded(100)
@given(*map(st.sampled_from, (NAMES, COUNTS, ENCODINGS)))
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
