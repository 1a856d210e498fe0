"""Whatever is accepted is true, as judged by enumeration."""

import math
import random
from collections import Counter
from itertools import permutations, product

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.checker.reference import Model, Writer
from tests.checker.support import (
    accepted,
    close,
    encoded,
    instance,
    no,
    places,
    proof,
    replaced,
    verdict,
    yes,
)

seeded = settings(
    max_examples=120,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
randoms = st.randoms(use_true_random=True)
MOST = 3  # no bounded instance allows more copies


def draw_instance(rng, bounded):
    """Small, and rich in shared classes, zeros and indifferent agents."""
    agents, goods = rng.choice([("AB", "r"), ("AB", "rs"), ("ABC", "r"), ("ABC", "rs")])
    shared = {r: rng.randint(0, 3) for r in goods}
    valuations = {}
    for a in agents:
        factor = rng.choice([0, 1, 1, 2, 2, 3])
        own = {r: rng.randint(0, 4) for r in goods}
        valuations[a] = {r: factor * shared[r] for r in goods} if rng.random() < 0.7 else own
        valuations[a] |= {item: rng.randint(0, 5) for item in "pq"}
    allocation = {a: rng.choices("pq" + goods, k=rng.randint(0, 2)) for a in agents}
    pool = {r: rng.choice([0, 1, 2, MOST, "unlimited", "unlimited"]) for r in goods}
    question = instance(valuations, allocation, pool)
    if rng.random() < 0.3 or (bounded and "unlimited" in pool.values()):
        question["budget"] = rng.randint(0, MOST)
    return question


def short_certificates(model):
    """Every candidate, with its numbers stated truly, whether or not it proves anything."""
    for a, b in permutations(model.agents, 2):
        yield no("indifferent-agent", agents=[a, b], gap=model.gap(a, b))
        high = -model.gap(b, a) * model.gcd(a) // (model.gcd(b) or 1)
        yield no("gcd-range", agents=[a, b], gcd=model.gcd(a), low=model.gap(a, b), high=high)
    for cycle in [*permutations(model.agents, 2), *permutations(model.agents, 3)]:
        pairs = zip(cycle, cycle[1:] + cycle[:1], strict=True)
        weights = [-model.gap(a, b) // (model.gcd(a) or 1) for a, b in pairs]
        yield no("negative-cycle", agents=list(cycle), weights=weights)


def draw_citations(rng, writer):
    numbers = rng.choices(list(writer.live), k=rng.randint(0, 3)) if writer.live else []
    return [[number, rng.randint(0, 3)] for number in numbers]


def take_a_random_step(rng, writer):
    count = len(writer.lower)
    if rng.random() < 0.5:
        lower = [rng.choice([0, 0, 1, 2]) for _ in range(count)]
        upper = [rng.choice([0, 0, 1, 2]) if bound < math.inf else 0 for bound in writer.upper]
        writer.derive(draw_citations(rng, writer), lower, upper)
    else:
        form = [0] * count
        for x in rng.sample(range(count), min(count, rng.choice([0, 1, 1, 1, 2]))):
            form[x] = rng.choice([-2, -1, -1, 1, 1, 2])
        writer.split(form, rng.randint(-3, 3))


def attempt_a_proof(rng, question):
    """Split until a row fails. Where none does, close the case all the same."""
    writer = Writer(Model(question))
    for step, row in writer.model.rows():
        writer.establish(step, row)
    detours = 6
    while not writer.complete:
        failing = [[[number, 1]] for number in writer.live if writer.closes([[number, 1]])]
        free = [x for x, lower in enumerate(writer.lower) if lower < writer.upper[x]]
        if detours and rng.random() < 0.4:
            detours -= 1
            take_a_random_step(rng, writer)
        elif failing:
            writer.close(rng.choice(failing))
        elif free:
            x = rng.choice(free)
            writer.split([int(y == x) for y in range(len(writer.lower))], writer.lower[x])
        else:
            writer.close(draw_citations(rng, writer))
    return writer.steps


def tampered(rng, steps):
    path, node = rng.choice([place for place in places(steps) if type(place[1]) in (int, list)])
    if isinstance(node, int):
        return replaced(steps, path, node + rng.choice([-1, 1]))
    dropped = rng.randint(0, len(node))
    return replaced(steps, path, node[:dropped] + node[dropped + 1 :])


@seeded
@given(randoms)
def test_an_extension_is_accepted_exactly_if_it_is_valid(rng):
    question = draw_instance(rng, bounded=False)
    model = Model(question)
    valid = model.valid_points(2)
    box = list(product(range(3), repeat=len(model.variables)))
    for point in valid[:10] + rng.choices(box, k=10):
        assert accepted(question, yes(model.table(point))) == (point in valid)


@seeded
@given(randoms)
def test_a_short_certificate_is_accepted_only_without_a_valid_extension(rng):
    question = draw_instance(rng, bounded=False)
    if any(accepted(question, answer) for answer in short_certificates(Model(question))):
        pool = {r: "unlimited" if copies else 0 for r, copies in question["pool"].items()}
        widest = Model(instance(question["valuations"], question["allocation"], pool))
        assert not widest.valid_points(MOST if len(widest.variables) > 4 else 7)


@seeded
@given(randoms)
def test_a_proof_is_accepted_exactly_without_a_valid_extension(rng):
    question = draw_instance(rng, bounded=True)
    solvable = bool(Model(question).valid_points(MOST))
    steps = attempt_a_proof(rng, question)
    assert accepted(question, proof(*steps)) == (not solvable)
    for _ in range(5):
        assert not (accepted(question, proof(*tampered(rng, steps))) and solvable)


@seeded
@given(randoms)
def test_a_bound_is_accepted_exactly_if_nothing_is_smaller(rng):
    question = draw_instance(rng, bounded=True)
    model = Model(question)
    if valid := model.valid_points(MOST):
        point = rng.choice(valid)
        size = rng.randint(0, sum(point))
        bound = {"size": size, "steps": attempt_a_proof(rng, {**question, "budget": size - 1})}
        key = "minimality" if size == sum(point) else "lower_bound"
        answer = yes(model.table(point), **{key: bound})
        assert accepted(question, answer) == (size <= min(map(sum, valid)))


def test_the_generator_reaches_every_outcome():
    rng, seen = random.Random(0), Counter()
    for _ in range(120):
        question = draw_instance(rng, bounded=True)
        for answer in [
            *short_certificates(Model(question)),
            proof(*attempt_a_proof(rng, question)),
        ]:
            seen[answer["certificate"]["kind"], accepted(question, answer)] += 1
    assert len(seen) == 8
    assert min(seen.values()) >= 10


@pytest.mark.parametrize("seed", range(40))
def test_rows_and_bounds_match_the_reference_after_every_step(seed):
    """A close that fails shows the two numbers that it compared."""
    rng = random.Random(seed)
    question = draw_instance(rng, bounded=False)
    writer = Writer(Model(question))
    given_rows = list(writer.model.rows())
    while len(writer.steps) < 25 and not writer.complete:
        if rng.random() < 0.3:
            writer.establish(*rng.choice(given_rows))
        else:
            take_a_random_step(rng, writer)
        cited = draw_citations(rng, writer)
        needed, most = writer.reach(cited)
        status, text = verdict(question, proof(*writer.steps, close(*cited)))
        if most < needed:
            writer.close(cited)
            assert status == 0 if writer.complete else "the steps end before" in text
        else:
            ending = f"must reach {needed}, and the bounds allow {most}"
            assert text.startswith(f"certificate: step {len(writer.steps)}: ")
            assert text.endswith("has no upper bound" if most == math.inf else ending)


@seeded
@given(randoms, st.binary(max_size=3))
def test_damaged_files_end_in_a_verdict(rng, noise):
    question = draw_instance(rng, bounded=True)
    files = [encoded(question), encoded(proof(*attempt_a_proof(rng, question)))]
    for _ in range(10):
        damaged = files.copy()
        which = rng.randrange(2)
        at = rng.randrange(len(files[which]))
        patch = rng.choice([noise, b"", b"-", b"e9", b".5", b'"', b"\\", b"[", b"}"])
        damaged[which] = files[which][:at] + patch + files[which][at + rng.randrange(3) :]
        assert verdict(*damaged)[1].isprintable()
