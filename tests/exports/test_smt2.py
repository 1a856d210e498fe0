import json

import pytest
import z3

from envyref import InputError, build_instance
from envyref.exports._smt2 import write_smt2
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
