"""List the mutants that a mutmut run in the current folder did not kill."""

import json
import sys
from collections import Counter
from pathlib import Path


def outcomes():
    from mutmut.stats import status_by_exit_code

    for path in sorted(Path("mutants").rglob("*.py.meta")):
        for name, code in json.loads(path.read_bytes())["exit_code_by_key"].items():
            yield name, status_by_exit_code[code]


def change(name):
    """The mutant's function and new text, which outlast its number when the source is edited."""
    from mutmut.mutation.diff_apply import get_diff_for_mutant

    lines = get_diff_for_mutant(name).splitlines()[2:]
    added = [line[1:].strip() for line in lines if line.startswith("+")]
    removed = [line[1:].strip() for line in lines if line.startswith("-")]
    function = name.removeprefix("envycheck.").rpartition("__mutmut_")[0]
    function = function.replace(".x_", ".", 1).replace(".xǁ", ".").replace("ǁ", ".")
    return f"{function}: {' '.join(added) or 'without ' + ' '.join(removed)}"


def main():
    explained = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
    counts, unexplained = Counter(), 0
    for name, status in outcomes():
        counts[status] += 1
        if status not in ("killed", "not checked"):
            text = change(name)
            is_new = status != "timeout" and text not in explained
            unexplained += is_new
            print(f"{status}{', UNEXPLAINED' if is_new else ''}\t{text}")
    summary = ", ".join(f"{count} {status}" for status, count in counts.most_common())
    print(f"{counts.total()} mutants: {summary}; {unexplained} unexplained")
    return 1 if unexplained or not counts["killed"] else 0


if __name__ == "__main__":
    sys.exit(main())
