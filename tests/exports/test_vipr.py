import shutil
import subprocess
from fractions import Fraction

import pytest

from envyref import InputError, build_instance, solve, verify
from envyref.basics._text import digits
from envyref.exports._vipr import write_vipr
from envyref.generate._families import generate
from tests import oracles
from tests.confirm import cases, enumerated
from tests.confirm.cases import alike, close, envy, no, split, yes
from tests.exports import programs
from tests.exports.vipr import check_vipr

HUGE = 10**4400
STEPS = cases.rounding_steps()


def proved_answers():
    indifferent = no("indifferent-agent", agents=["B", "A"], gap=1)
    yield alike({"p": 1}, {"A": ["p"]}, {}), indifferent
    yield alike({"p": 1, "r": 0}, {"A": ["p"]}, {"r": "unlimited"}), indifferent
    yield cases.parity(), cases.gcd_range()
    yield cases.parity(HUGE + 1, HUGE), cases.gcd_range(HUGE + 1, HUGE)
    yield cases.ring(7)
    yield cases.ring(3, HUGE)
    yield cases.short_of_copies(), no("branch-proof", steps=STEPS)

    # An empty sum, an empty form, a row cited twice and a row of zeros.
    odd_steps = [
        {"rule": "derive", "rows": []},
        envy("B", "A"),
        envy("A", "B"),
        {"rule": "derive", "rows": [[1, 1], [2, 2], [1, 1], [0, 0]]},
        split({}, -1),
        close((4, 1)),
        split({"B": {"r": 3}, "A": {"r": -3}}, 8),
        {"rule": "derive", "rows": [[6, 5]]},
        close((1, 1), (7, 2), (3, 1), (5, 1), (0, 1)),
        close((2, 3), (8, 2)),
    ]
    yield cases.parity(), no("branch-proof", steps=odd_steps)

    nothing = {"size": 0, "steps": [{"rule": "budget"}, close((0, 1))]}
    for agents in ("A", "AB"):
        for pool in ({}, {"p": 1}, {"p": "unlimited"}):
            yield alike({"p": 1}, {}, pool, agents=agents), yes({}, minimality=nothing)
    larger = {"A": {"r": 1}, "B": {"r": 3}}
    two = {"size": 2, "steps": [envy("B", "A"), close((0, 1))]}
    yield cases.parity(4), yes(larger, lower_bound=two)
    yield cases.parity(4), yes(larger, lower_bound=nothing)
    yield cases.parity(4).with_budget(9), yes({"B": {"r": 2}}, minimality=two)
    yield cases.parity(HUGE, 1), yes({"B": {"r": HUGE}}, minimality={**two, "size": HUGE})
    shares = {name: {programs.HOSTILE[1]: 2} for name in programs.HOSTILE if name}
    yield programs.hostile(), yes(shares, lower_bound=nothing)
    for document in map(cases.random_finite, range(30)):
        yield build_instance(**document), cases.best_answer(document)


PROVED = list(proved_answers())


@pytest.mark.parametrize(("instance", "answer"), PROVED)
def test_the_certificate_proves_the_answers_claim(instance, answer):
    assert verify(instance, answer, z3=False).accepted
    data = write_vipr(instance, answer)
    assert programs.is_plain_text(data)
    relation = check_vipr(data).split()
    if answer.status == "infeasible":
        assert relation == ["infeas"]
    else:
        bound = (answer.minimality or answer.lower_bound)["size"]
        assert relation == ["range", digits(bound), digits(answer.size)]


def test_the_constraints_are_the_instances_own():
    data = write_vipr(cases.short_of_copies().with_budget(7), no("branch-proof", steps=STEPS))
    assert data.decode().partition("CON ")[2].partition("RTP")[0].splitlines() == [
        "8 4",
        *(f"lower_{j} G 0 1 {j} 1" for j in range(4)),
        "envy_0_1 G -2 4 0 5 1 1 2 -5 3 -1",
        "envy_1_0 G 2 4 2 5 3 1 0 -5 1 -1",
        "supply_1 G -1 2 1 -1 3 -1",
        "budget G -7 4 0 -1 1 -1 2 -1 3 -1",
    ]


@pytest.fixture(scope="module")
def certificates_under_rules():
    """Each with the relation that it should prove."""
    certificates = []
    for document in programs.with_rules(250, linear=True):
        instance, answer = build_instance(**document), enumerated.best_answer(document)
        if answer.status == "feasible":
            least = Fraction(answer.minimality["cost" if "costs" in document else "size"])
            certificates.append((write_vipr(instance, answer), f"range {least} {least}"))
        else:
            certificates.append((write_vipr(instance, answer), "infeas"))
        if best := enumerated.most_valuable_answer(document):
            loss = oracles.total_value_of(document, []) - Fraction(best.maximality["total_value"])
            certificates.append((write_vipr(instance, best), f"range {loss} {loss}"))
        if answer.closest:
            least = Fraction(answer.closest["tolerance"])
            certificates.append((write_vipr(instance, answer, True), f"range {least} {least}"))
    return certificates


def test_proofs_under_rules_are_exported(certificates_under_rules):
    for data, relation in certificates_under_rules:
        assert check_vipr(data) == relation
    derived = b"".join(data.partition(b"\nDER ")[2] for data, _ in certificates_under_rules)
    for name in (b"_cap_", b"\nspend_of_", b"\nobjective ", b"\nupper_"):
        assert name in derived


@pytest.mark.parametrize("notion", ["EF", "EF1"])
@pytest.mark.parametrize("cap", range(10))
def test_any_cap_follows_from_the_programs_own(notion, cap):
    values = {"p": 2, "r": 3, "s": 7}
    rules = {"fairness": notion, "entitlements": {"B": 1.5}, "tolerance": 0.5}
    instance = build_instance(
        dict.fromkeys("AB", values), {"A": ["p"] * 30}, {"r": 1, "s": 1}, **rules
    )
    steps = [envy("B", "A") | {"cap": cap}, envy("B", "A") | {"cap": 2}, close((0, 1), (1, 5))]
    assert check_vipr(write_vipr(instance, no("branch-proof", steps=steps))) == "infeas"


def test_efx_is_refused():
    instance = build_instance({"A": {}, "B": {"p": 1}}, {"A": ["p", "p"]}, {}, fairness="EFX")
    with pytest.raises(InputError, match=r"EFX cannot be written .* VIPR"):
        write_vipr(instance, no("indifferent-agent", agents=["B", "A"], gap=1))


def false_certificate():
    return write_vipr(cases.short_of_copies(2), no("branch-proof", steps=STEPS))


def test_a_false_proof_does_not_become_a_valid_certificate():
    with pytest.raises(AssertionError):
        check_vipr(false_certificate())


def test_an_extension_alone_has_no_proof():
    with pytest.raises(InputError, match="no proof to export"):
        write_vipr(cases.parity(4), yes({"B": {"r": 2}}))


@pytest.fixture(scope="module")
def solvers_certificates():
    """With cuts and learnt bounds, in every regime."""
    certificates = []
    for limits in ({}, {"supply": (1, 5)}, {"supply": (1, 3), "unlimited": 1}, {"budget": 2}):
        for seed in (1, 2):
            document = generate("uniform", seed, agents=4, goods=3, **limits)
            del document["format"]
            instance = build_instance(**document)
            certificates.append(write_vipr(instance, solve(instance, minimize=True).answer))
    return certificates


def test_the_solvers_proofs_are_exported(solvers_certificates):
    assert {check_vipr(data).split()[0] for data in solvers_certificates} == {"infeas", "range"}


@pytest.mark.skipif(shutil.which("viprchk") is None, reason="viprchk is not on the PATH")
def test_viprchk_agrees(tmp_path, solvers_certificates, certificates_under_rules):
    def accepted(data):
        (tmp_path / "proof.vipr").write_bytes(data)
        done = subprocess.run(["viprchk", tmp_path / "proof.vipr"], capture_output=True)
        return done.returncode == 0 and b"Successfully verified" in done.stdout

    assert [n for n, pair in enumerate(PROVED) if not accepted(write_vipr(*pair))] == []
    assert all(map(accepted, solvers_certificates))
    assert all(accepted(data) for data, _ in certificates_under_rules)
    assert not accepted(false_certificate())
