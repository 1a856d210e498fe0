"""Writes an instance in a format chosen by name."""

from envyref.basics._wire import dump_json
from envyref.formats._instance_json import parse_instance
from envyref.formats._plain import instance_to_dict
from envyref.instance import Instance, facts_of

FORMATS = ("json", "csv", "smt2", "lp")


def write_instance(instance: Instance, form: str) -> bytes:
    """With the budget in force."""
    if form == "csv":
        from envyref.spreadsheets.write._instance import write_instance_csv

        return write_instance_csv(instance)
    if form == "smt2":
        from envyref.exports._smt2 import write_smt2

        return write_smt2(instance)
    if form == "lp":
        from envyref.exports._lp import write_lp

        return write_lp(instance)
    source = instance.to_json()
    if (
        instance.budget == facts_of(instance).file_budget
        and source.startswith(b"{")
        and b"\0" not in source
    ):
        return source  # plain UTF-8 already, and its digest stays the same
    # Written out in full, a number with a large exponent may be beyond the format's limit.
    return parse_instance(dump_json(instance_to_dict(instance))).to_json()
