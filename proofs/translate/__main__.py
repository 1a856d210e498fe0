"""Tests the translator on Probe.v, then writes the generated checkers."""

import argparse
import sys
from pathlib import Path

from translate.extraction import Extraction
from translate.languages import JAVASCRIPT, PYTHON
from translate.module import translated
from translate.probe import faults

ROOT = Path(__file__).resolve().parents[2]
ROOTS = ["verify", "integer_of"]
TARGETS = {
    "envyref/confirm/proved/_generated.py": PYTHON,
    "envyref/check_page/worker/generated.js": JAVASCRIPT,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m translate", description=__doc__)
    parser.add_argument("folder", type=Path, help="where Coq has written its extractions")
    parser.add_argument("--check", action="store_true", help="write nothing; fail on a difference")
    options = parser.parse_args()
    # Coq nests a long function deeply.
    sys.setrecursionlimit(20_000)

    found = faults(options.folder)
    extraction = Extraction.read(options.folder / "checker.json")
    for path, language in TARGETS.items():
        text = translated(extraction, ROOTS, language).encode()
        if options.check and (ROOT / path).read_bytes() != text:
            found.append(f"{path} is not what Coq gives; run `make -C proofs generate`")
        elif not options.check and not found:
            (ROOT / path).write_bytes(text)
    for fault in found:
        print(f"FAILED {fault}", file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
