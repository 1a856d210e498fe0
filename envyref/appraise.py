"""Judges a plan by other standards than the instance's own, and puts the findings in words."""

from collections.abc import Mapping
from functools import partial
from math import inf
from typing import Any

from envyref.answer import Answer, Result
from envyref.basics._effort import Effort
from envyref.formats._arguments import as_bytes, as_instance, check_seconds
from envyref.formats._json import parse_json
from envyref.instance import Instance, facts_of
from envyref.properties._findings import Evidence, Extension, Finding
from envyref.properties._names import Names, wanted_properties
from envyref.report.properties._property import Property
from envyref.solve import solve, verify

__all__ = ["Evidence", "Property", "properties"]

SECONDS = 60.0


def properties(
    instance: Instance | Mapping[str, Any],
    answer: Answer | Result | Mapping[str, Any] | bytes | None = None,
    *,
    names: Names = "all",
    time_limit: float | None = SECONDS,
    z3: bool = True,
    proved: bool = False,
    _skip_proved: bool = False,
) -> dict[str, Property]:
    """Which properties the final bundles have, such as EF1, MMS or PO. See docs/properties.md.

    Without an answer, nothing is added. The answer's plan need not be valid. `time_limit` is for
    each property, and None is no limit. `z3` and `proved` are as in `solve`.

    >>> values = {"Ann": {"ring": 1, "car": 5}, "Bo": {"ring": 4, "car": 2}}
    >>> found = properties({"valuations": values, "allocation": {"Ann": ["ring"], "Bo": ["car"]},
    ...                     "pool": {}}, names="EF1,PO")
    >>> found["EF1"].holds, found["PO"].holds
    (True, False)
    >>> found["PO"].explanation
    "Ann and Bo would both gain by swapping Ann's ring for Bo's car."
    """
    from envyref.properties._inquiry import Tools
    from envyref.properties._judge import judge
    from envyref.report.properties._words import described

    wanted = wanted_properties(names, "names")
    check_seconds(time_limit)
    question = as_instance(instance)
    extension = {} if answer is None else _plan_in(question, as_bytes(answer))
    if extension is None:
        reason = "the answer has no plan for this instance"
        findings = [Finding(each, None, reason=reason, applies=False) for each in wanted]
    else:
        tools = Tools(
            partial(solve, z3=z3, proved=proved, _skip_proved=_skip_proved),
            partial(verify, z3=False, proved=proved, _skip_proved=_skip_proved),
        )
        effort, seconds = Effort(), inf if time_limit is None else time_limit
        with effort.catching_signals():
            findings = list(judge(question, extension, wanted, tools, effort, seconds))
    return {f.wanted.name: described(facts_of(question), f) for f in findings}


def _plan_in(instance: Instance, answer: bytes) -> Extension | None:
    from envyref.report.plan._proposal import proposed_extension

    parse_json(answer)  # as in `verify`, what is not JSON is bad input
    return proposed_extension(instance, answer)
