"""Asks every checker every case. Fails if they differ, or if the cases leave a rule untried."""

import argparse
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from translate.hooks import ask_page, ask_python

import envycheck
from compare.cases import Case, attack_cases, corpus_cases, edge_cases, reading_cases, seeded_cases
from compare.tally import Tally

PROOFS = Path(__file__).resolve().parents[1]
KEPT = PROOFS / "_build" / "failures"
MOST_KEPT = 10
BATCH = 500
OPENINGS = {0: "accepted: ", 1: "rejected: ", 2: "error: "}

Verdict = tuple[int, str]


def ask_envycheck(case: Case) -> Verdict:
    try:
        envycheck.check(
            case.instance,
            case.answer,
            budget=case.budget,
            require_minimal=case.require_minimal,
            require_best=case.require_best,
        )
    except envycheck.Rejected as error:
        return 1, f"rejected: {error}"
    except envycheck.BadInput as error:
        return 2, f"error: {error}"
    return 0, "accepted: every claim"


def save(case: Case, folder: Path) -> list[str]:
    """Write the case's files, and give the command that runs the extracted checker on them."""
    folder.mkdir(parents=True, exist_ok=True)
    instance, answer = folder / "instance.json", folder / "answer.json"
    instance.write_bytes(case.instance)
    answer.write_bytes(case.answer)
    options = [] if case.budget is None else ["--budget", str(case.budget)]
    if case.require_minimal:
        options.append("--require-minimal")
    if case.require_best:
        options.append("--require-best")
    return [str(PROOFS / "check"), str(instance), str(answer), *options]


def ask_extracted(case: Case, folder: Path) -> Verdict:
    command = save(case, folder)
    if len(case.instance) + len(case.answer) < 10_000:
        # Small cases need no larger stack, and the shell script would double their cost.
        command[0] = str(PROOFS / "_build" / "checker")
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    return done.returncode, (done.stdout + done.stderr).strip()


def verdicts(cases: Iterator[Case], folder: Path) -> Iterator[tuple[Case, dict[str, Verdict]]]:
    while batch := list(islice(cases, BATCH)):
        for case, python, page in zip(batch, ask_python(batch), ask_page(batch), strict=True):
            others = {"envycheck": ask_envycheck(case), "Python": python, "JavaScript": page}
            yield case, {"OCaml": ask_extracted(case, folder), **others}


def fault(case: Case, said: dict[str, Verdict]) -> str | None:
    for checker, (code, words) in said.items():
        # An uncaught OCaml exception also exits with 2, and must not pass for a verdict.
        if code not in OPENINGS or not words.startswith(OPENINGS[code]) or "no verdict" in words:
            return f"{checker} crashed ({code}): {words}"
    codes = {code for code, _ in said.values()}
    if len(codes) > 1:
        return ", ".join(f"{checker} {code} ({words})" for checker, (code, words) in said.items())
    if case.due is not None and codes != {case.due}:
        return f"exit {case.due} is due, but all agree on: {said['OCaml'][1]}"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m compare", description=__doc__)
    parser.add_argument("--answers", type=int, default=4_000, help="how many seeded answers")
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--corpus", type=Path, default=PROOFS.parent / "corpus")
    options = parser.parse_args()

    cases = chain(
        corpus_cases(options.corpus),
        islice(seeded_cases(options.seed), options.answers),
        attack_cases(options.seed),
        reading_cases(options.seed),
        edge_cases(options.seed),
    )
    tally, failures = Tally(), 0
    exits: dict[str, Counter[int]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        for case, said in verdicts(cases, Path(scratch)):
            code, words = said["OCaml"]
            exits.setdefault(case.source, Counter())[code] += 1
            if trouble := fault(case, said):
                failures += 1
                if failures <= MOST_KEPT:
                    print(f"FAILED {case.source}, {case.name}: {trouble}")
                    print("  ", *save(case, KEPT / str(failures)))
            elif code == 0:
                tally.accepted(case.instance, case.answer)
            elif code == 1:
                tally.rejected(words)

    print(" " * 28 + "".join(f"{f'exit {code}':>11}" for code in OPENINGS))
    for source, codes in exits.items():
        print(f"{source:<28}" + "".join(f"{codes[code]:>11}" for code in OPENINGS))
    print(f"\n{tally}\n")
    for entry in tally.missing():
        print(f"FAILED never seen: {entry}")
    print(f"{sum(codes.total() for codes in exits.values())} answers, {failures} disagreements")
    return 1 if failures or tally.missing() else 0


if __name__ == "__main__":
    sys.exit(main())
