"""The seeded instances of the benchmark, by group."""

from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
SOLVERS = {"envyref": "envyref", "z3": "Z3", "cp-sat": "CP-SAT", "highs": "HiGHS"}

GROUPS = {
    "size-real": "Size of the default extension: course data",
    "size-synthetic": "Size of the default extension: uniform values and planted classes",
    "quick": "Deciding with unlimited supply: 10 goods",
    "finite": "Deciding with finite supply or a budget",
    "umass-730": "All 730 UMass students",
    "large": "1,000 agents, 1,000 held items, 20 goods: whole processes",
    "growth": "Growth from 300 to 3,000 agents: whole processes",
    "start-up": "Start-up: whole processes",
    "minimize": "Proving the least extension: Ariel course data",
}
DEFAULT_GROUPS = tuple(group for group in GROUPS if group != "minimize")

_ARIEL = {"path": str(SHARED / "data" / "ariel-course-points.csv")}
_UMASS = {"path": str(SHARED / "data" / "umass-course-ratings.csv")}
_TWINS = {"yes": True, "no": False}

_SOLVE = ["{bin}/envyref", "solve", "{instance}"]
_SOLVE_QUICKLY = [*_SOLVE, "--quick", "--no-z3"]
_LOAD = ["{python}", "-c", "import json, sys; json.load(open(sys.argv[1]))", "{instance}"]


@dataclass(frozen=True)
class Case:
    """`goal` is `decide`, `small` or `least`. With `commands`, whole processes are timed."""

    group: str
    name: str
    goal: str = "decide"
    family: str = ""
    seed: int = 1
    parameters: dict = field(default_factory=dict)
    file: Path | None = None
    solvers: tuple[str, ...] = tuple(SOLVERS)
    seconds: float = 15.0
    commands: dict[str, list[str]] = field(default_factory=dict)
    rounds: int = 1

    @property
    def available(self):
        source = self.file or self.parameters.get("path")
        return source is None or Path(source).is_file()


def all_cases():
    return [*_sizes(), *_quick(), *_finite(), *_stored(), *_processes()]


def _sizes():
    for name, parameters in {
        "Ariel 26×23": _ARIEL,
        "Ariel 26×10": {**_ARIEL, "goods": 10},
        "UMass 30×108": {**_UMASS, "agents": 30},
        "UMass 60×108": {**_UMASS, "agents": 60},
    }.items():
        yield Case("size-real", name, "small", "survey", 1, parameters)
    for name, family, parameters in [
        ("uniform 10×5", "uniform", {"agents": 10, "goods": 5}),
        ("uniform 20×10", "uniform", {"agents": 20, "goods": 10}),
        ("uniform 30×5", "uniform", {"agents": 30, "goods": 5}),
        ("uniform 15×5 to 10^18", "uniform", {"agents": 15, "goods": 5, "largest": 10**18}),
        ("planted 12×4 in 2 classes", "planted", {"agents": 12, "goods": 4, "classes": 2}),
        ("planted 30×5 in 3 classes", "planted", {"agents": 30, "goods": 5, "classes": 3}),
    ]:
        yield Case("size-synthetic", name, "small", family, 1, parameters)


def _quick():
    def case(name, family, **parameters):
        return Case("quick", name, "decide", family, 1, {"goods": 10, **parameters})

    for agents in (100, 200):
        yield case(f"uniform {agents}", "uniform", agents=agents)
        for twin, solvable in _TWINS.items():
            name = f"planted {agents} {twin}"
            yield case(name, "planted", agents=agents, classes=4, solvable=solvable)
    yield case("uniform 100 to 10^18", "uniform", agents=100, largest=10**18)
    yield case("UMass 200", "survey", agents=200, **_UMASS)


def _finite():
    def case(name, family, seed, **parameters):
        return Case("finite", f"{name} #{seed}", "decide", family, seed, parameters)

    for agents, goods, seed in [(8, 6, 1), (8, 8, 2), (8, 8, 3), (10, 8, 1)]:
        name = f"uniform {agents}×{goods} supplies 1-5"
        yield case(name, "uniform", seed, agents=agents, goods=goods, supply=(1, 5))
    for seed in (1, 2):
        yield case("Ariel 26×23 supplies 1-5", "survey", seed, supply=(1, 5), **_ARIEL)
    for goods, seed in [(108, 1), (30, 2)]:
        name = f"UMass 30×{goods} supplies 1-5"
        yield case(name, "survey", seed, agents=30, goods=goods, supply=(1, 5), **_UMASS)
    # Each pair of budgets is the least that CP-SAT finds, and one less.
    for name, family, least, parameters in [
        ("uniform 8×5", "uniform", 20, {"agents": 8, "goods": 5}),
        ("Ariel 20×23", "survey", 32, {"agents": 20, **_ARIEL}),
        ("UMass 20×108", "survey", 27, {"agents": 20, **_UMASS}),
    ]:
        for budget in (least, least - 1):
            yield case(f"{name} budget {budget}", family, 1, budget=budget, **parameters)
    for name, family, seeds, parameters in [
        ("clique 16", "clique", [1], {"vertices": 16}),
        ("independent set 30", "independent-set", [1], {"vertices": 30}),
        ("bin packing 4×16", "bin-packing", [1, 2], {"bins": 4, "items": 16}),
    ]:
        for seed in seeds:
            for twin, solvable in _TWINS.items():
                yield case(f"{name} {twin}", family, seed, solvable=solvable, **parameters)


def _stored():
    folder = SHARED / "cases"
    for name, goal in {"umass-730 quick": "decide", "umass-730 default": "small"}.items():
        file = folder / "umass-730.json"
        yield Case("umass-730", name, goal, file=file, solvers=("envyref",), seconds=60.0)
    for name in ("ariel-26", "ariel-26-ten-courses", "ariel-26-five-seats"):
        file = folder / f"{name}.json"
        yield Case(
            "minimize", name, "least", file=file, solvers=("envyref", "highs"), seconds=300.0
        )


def _processes():
    def planted(group, name, agents, solvable, commands, rounds):
        family = "planted" if solvable is not None else "uniform"
        parameters = {"agents": agents, "goods": 20}
        if solvable is not None:
            parameters |= {"classes": 1, "solvable": solvable}
        return Case(group, name, "decide", family, 1, parameters, commands=commands, rounds=rounds)

    for name, solvable in {"uniform yes": None, "planted yes": True, "planted no": False}.items():
        commands = {"json.load": _LOAD, "envyref": _SOLVE_QUICKLY}
        yield planted("large", f"1000 {name}", 1000, solvable, commands, 3)
    for name, solvable in {"uniform yes": None, "planted no": False}.items():
        for agents, rounds in {3: 5, 300: 5, 3000: 1}.items():
            commands = {"envyref": _SOLVE_QUICKLY}
            yield planted("growth", f"{agents} {name}", agents, solvable, commands, rounds)
    commands = {
        "bare interpreter": ["{python}", "-c", "pass"],
        "import z3, gmpy2": ["{python}", "-c", "import z3, gmpy2"],
        "envyref solve": [*_SOLVE, "-o", "{answer}"],
        "envycheck": ["{bin}/envycheck", "{instance}", "{answer}"],
    }
    for name, solvable in _TWINS.items():
        parameters = {"agents": 3, "goods": 2, "classes": 1, "solvable": solvable}
        name = f"three agents {name}"
        yield Case("start-up", name, "small", "planted", 1, parameters, commands=commands, rounds=7)
