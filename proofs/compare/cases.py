"""The questions that all the checkers are asked."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, count, product
from pathlib import Path
from random import Random

from compare.answers import from_prover, from_solver, plausible
from compare.attacks import LAPSES, attack
from compare.edges import edges
from compare.instances import random_instance, ruled_instance
from compare.problem import problem_of
from compare.readings import readings
from compare.spelling import damaged, spell, written
from compare.tamper import tampered

VERSIONS = [1, 2, 3, 3, 3]
FORGERIES_PER_ANSWER = 3
ATTACKS_OF_EACH_KIND = 6


@dataclass(frozen=True)
class Case:
    """`due` is the exit code, where it is known beforehand."""

    source: str
    name: str
    instance: bytes
    answer: bytes
    due: int | None = None
    budget: int | None = None
    require_minimal: bool = False
    require_best: bool = False


def corpus_cases(corpus: Path) -> list[Case]:
    instances, answers = (
        {path.stem: path for path in (corpus / folder).glob("*.json")}
        for folder in ("instances", "answers")
    )
    if not instances:
        raise SystemExit(f"There is no corpus in {corpus}.")
    if unpaired := instances.keys() ^ answers.keys():
        raise SystemExit(f"The corpus lacks an instance or an answer for {sorted(unpaired)}.")
    return [
        Case("corpus", name, instances[name].read_bytes(), answers[name].read_bytes(), due=0)
        for name in sorted(instances)
    ]


def cases_of_seed(seed: int) -> Iterator[Case]:
    rng, name = Random(seed), f"seed {seed}"
    version = VERSIONS[seed % len(VERSIONS)]
    instance = random_instance(rng) if version == 1 else ruled_instance(rng, version)
    problem = problem_of(instance)
    for answer in plausible(problem, rng):
        yield Case("plausible", name, written(instance, rng), written(answer, rng))
    truths = [("generator", answer) for answer in from_prover(problem, rng)]
    truths.append(("solver", from_solver(instance, problem, rng)))
    for source, answer in truths:
        due = 1 if answer["status"] == "unknown" else 0
        case = Case(source, name, written(instance, rng), written(answer, rng), due)
        yield case
        for _ in range(FORGERIES_PER_ANSWER):
            pair = tampered(instance, answer, rng)
            yield Case("tampered", name, written(pair[0], rng), written(pair[1], rng))
        move = rng.randrange(6)
        if move == 0:
            yield Case("damaged", name, case.instance, damaged(case.answer, rng))
        elif move == 1:
            yield Case("damaged", name, damaged(case.instance, rng), case.answer)
        elif move == 2:
            yield replace(case, source="options", due=None, require_minimal=True)
        elif move == 3:
            yield replace(case, source="options", due=None, require_best=True)
        else:
            yield replace(case, source="options", due=None, budget=rng.randint(0, 4))


def attack_cases(first_seed: int) -> Iterator[Case]:
    for lapse, seed in product(LAPSES, range(first_seed, first_seed + ATTACKS_OF_EACH_KIND)):
        rng = Random(seed)
        instance, answer = attack(lapse, rng)
        yield Case(lapse, f"seed {seed}", written(instance, rng), written(answer, rng), due=1)


def edge_cases(seed: int) -> Iterator[Case]:
    for name, instance, answer, due in edges(Random(seed)):
        yield Case("limits on a proof", name, instance, answer, due)


def reading_cases(seed: int) -> Iterator[Case]:
    rng = Random(seed)
    for number, (instance, answer, due) in enumerate(readings()):
        files = (spell(document, rng, varied=False).encode() for document in (instance, answer))
        yield Case("edges of format 3", f"number {number}", next(files), next(files), due)


def seeded_cases(first_seed: int) -> Iterator[Case]:
    return chain.from_iterable(map(cases_of_seed, count(first_seed)))
