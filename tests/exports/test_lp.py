import json
import subprocess
import sys

import pytest

from envyref import InputError, build_instance
from envyref.exports._lp import write_lp
from tests import oracles
from tests.confirm import cases
from tests.exports import programs

# In a process of its own, as highspy and OR-Tools clash and other tests load the latter.
LEAST_SIZES = """
import highspy, json, sys
sizes = []
for path in sys.argv[1:]:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    assert highs.readModel(path) == highspy.HighsStatus.kOk, path
    highs.run()
    status = highs.modelStatusToString(highs.getModelStatus())
    assert status in ("Optimal", "Infeasible"), path
    sizes.append(round(highs.getObjectiveValue(), 4) if status == "Optimal" else None)
print(json.dumps(sizes))
"""


def test_highs_finds_the_least_size_or_cost(tmp_path):
    ruled = [
        (build_instance(**document), oracles.least_cost_by_enumeration(document))
        for document in programs.with_rules(300, linear=True)
    ]
    instances, sizes = zip(*programs.with_least_sizes(), *ruled, strict=True)
    paths = [tmp_path / f"{number}.lp" for number in range(len(instances))]
    for path, instance in zip(paths, instances, strict=True):
        path.write_bytes(write_lp(instance))
    found = subprocess.check_output([sys.executable, "-c", LEAST_SIZES, *paths])
    assert json.loads(found) == list(sizes)


@pytest.mark.parametrize("notion", ["EFX", "EFX0"])
def test_what_is_not_linear_is_refused(notion):
    with pytest.raises(InputError, match=f"fairness: {notion} cannot be written .* LP .*smt2"):
        write_lp(build_instance({"A": {"r": 1}}, {}, {"r": 1}, fairness=notion))


def test_digits_are_exact():
    text = write_lp(cases.parity(10**4400 + 1, 2**64 + 1)).decode()
    assert ">= 1" + "0" * 4399 + "1" in text
    assert "+ 18446744073709551617 x_1_0" in text


def test_names_stay_in_short_comments():
    text = write_lp(programs.hostile())
    assert programs.is_plain_text(text)
    assert max(map(len, text.splitlines())) < 255
    assert all(line.startswith(b"\\ ") for line in text.splitlines() if b"long" in line)
