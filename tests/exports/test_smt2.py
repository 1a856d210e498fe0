import json
from itertools import product

import pytest
import z3

from envyref import InputError, build_instance
from envyref.exports._smt2 import write_smt2
from tests import oracles
from tests.confirm import cases
from tests.exports import programs


def run(script):
    context = z3.Context()
    return z3.Z3_eval_smtlib2_string(context.ref(), script.decode()).strip()


@pytest.mark.parametrize(("instance", "least"), list(programs.with_least_sizes()))
def test_the_script_is_satisfiable_exactly_from_the_least_size(instance, least):
    if least is None:
        assert run(write_smt2(instance)) == "unsat"
    else:
        assert run(write_smt2(instance.with_budget(least))) == "sat"
        assert least == 0 or run(write_smt2(instance.with_budget(least - 1))) == "unsat"


def test_the_models_are_exactly_the_valid_extensions():
    solvable = []
    for document in programs.with_rules(150):
        goods = list(build_instance(**document).goods)
        cells = {
            f"x_{a}_{r}": (agent, good)
            for (a, agent), (r, good) in product(
                enumerate(document["valuations"]), enumerate(goods)
            )
        }
        valid = [
            "(and true " + " ".join(f"(= {x} {gifts.count(c)})" for x, c in cells.items()) + ")"
            for gifts in oracles.extensions(document)
            if oracles.is_valid(document, gifts)
        ]
        solver = z3.SolverFor("QF_LIA")
        listed = f"(assert (or false {' '.join(valid)}))"
        *script, enumeration = z3.parse_smt2_string(
            write_smt2(build_instance(**document)).decode() + listed
        )
        assert solver.check(z3.And(script) != enumeration) == z3.unsat, document
        solvable.append(bool(valid))
    assert 30 < sum(solvable) < 120


def test_a_model_can_be_asked_for():
    script = write_smt2(cases.parity(4).with_budget(2))
    # The standard allows the option only before the logic is set.
    assert b"(set-option :produce-models true)\n(set-logic" in script
    assert run(script + b"(get-value (x_1_0))").split() == ["sat", "((x_1_0", "2))"]


def test_digits_are_exact():
    huge = 10**4400
    assert run(write_smt2(cases.parity(3 * huge, huge))) == "sat"
    assert run(write_smt2(cases.parity(3 * huge + 1, huge))) == "unsat"


def test_names_stay_in_comments():
    script = write_smt2(programs.hostile())
    assert programs.is_plain_text(script)
    comments = "".join(line[2:] for line in script.decode().splitlines() if line.startswith("; "))
    for number, name in enumerate(programs.HOSTILE):
        assert json.JSONDecoder().raw_decode(comments.split(f"agent {number}: ")[1])[0] == name


def test_a_program_of_many_gigabytes_is_refused():
    instance = build_instance({f"a{i}": {"r": 1} for i in range(10_000)}, {}, {"r": 1})
    with pytest.raises(InputError, match="beyond the limit"):
        write_smt2(instance)
