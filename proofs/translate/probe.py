"""Runs the translations of Probe.v, and compares their results with Coq's own."""

import re
import subprocess
from pathlib import Path
from typing import Any

from translate.extraction import Extraction
from translate.languages import JAVASCRIPT, PYTHON
from translate.lifting import lifted
from translate.module import translated
from translate.terms import calls

_ROOTS = ["computed"]
_PRINT = "for (let rest = Proved.computed; rest; rest = rest[1]) console.log(`${rest[0]}`);"


def faults(folder: Path) -> list[str]:
    extraction = Extraction.read(folder / "probe.json")
    expected = _numbers((folder / "probe.out").read_text())
    program = lifted(extraction, _ROOTS, PYTHON.primitives)
    tried = {call.name for function in program.values() for call in calls(function.body)}
    untried = {*PYTHON.primitives, *JAVASCRIPT.primitives} - tried - {"Bool.true", "Bool.false"}
    found = [f"Probe.v does not try {name}" for name in sorted(untried)]
    for language, run in {"Python": _in_python, "JavaScript": _in_javascript}.items():
        for index, (ours, coqs) in enumerate(zip(run(extraction), expected, strict=True)):
            if ours != coqs:
                found.append(f"{language}: result {index} of Probe.v is {ours}, not {coqs}")
    return found


def _numbers(text: str) -> list[int]:
    return [int(number) for number in re.findall("-?[0-9]+", text)]


def _in_python(extraction: Extraction) -> list[int]:
    names: dict[str, Any] = {}
    exec(translated(extraction, _ROOTS, PYTHON), names)
    numbers, rest = [], names["computed"]
    while rest is not None:
        first, rest = rest
        numbers.append(first)
    return numbers


def _in_javascript(extraction: Extraction) -> list[int]:
    script = translated(extraction, _ROOTS, JAVASCRIPT) + _PRINT
    return _numbers(subprocess.check_output(["node", "-"], input=script, text=True))
