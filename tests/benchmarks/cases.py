"""The seeded instances of the benchmark, by group."""

from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOLVERS = {"envyref": "envyref", "z3": "Z3", "cp-sat": "CP-SAT", "highs": "HiGHS", "exact": "Exact"}
LIFELIKE = ("will", "food-bank", "courses")

GROUPS = {
    "decide": "Deciding",
    "default": "Size or cost of the default plan; the peers minimise for 10 s",
    "least": "Proving the least, where a peer closes it",
    "two-heirs": "Two heirs who agree on the values of 14 lots",
    "shapeless": "Deciding draws with no shape",
    "places": "Deciding one place each, with every place filled",
    "estates": "Proving the least payment in estates with debts",
    "best": "Proving the best plan; the peers have 10 s",
    "handed-out": "The default plan for wills in which everything is handed out",
    "students": "The best plan for 200 students under EF1, in 30 s",
    "pareto": "Settling Pareto optimality for 6 people and 18 goods",
    "size-real": "Size of the default extension: course data",
    "size-synthetic": "Size of the default extension: uniform values and planted classes",
    "quick": "Deciding with unlimited supply: 10 goods",
    "finite": "Deciding with finite supply or a budget",
    "umass-730": "All 730 UMass students",
    "minimize": "Proving the least extension: Ariel course data",
    "large": "1,000 agents, 1,000 held items, 20 goods",
    "crowd": "20,000 agents and three goods, in 3 GB of address space",
    "growth": "Growth from 300 to 3,000 agents",
    "scale": "Ten times the students, households or lots",
    "start-up": "Start-up",
    "files": "The given files",
}
# Each suite has its own part of docs/performance.md.
SUITES = {
    "lifelike": ("decide", "default", "least", "two-heirs"),
    "shapes": ("shapeless", "places"),
    "plans": ("estates", "best", "handed-out", "students", "pareto"),
    "tuned": ("size-real", "size-synthetic", "quick", "finite", "umass-730", "minimize"),
    "processes": ("large", "crowd", "growth", "scale", "start-up"),
}

_WITH_Z3 = ("envyref", "z3", "cp-sat", "highs")
_WITH_EXACT = ("envyref", "cp-sat", "highs", "exact")
_WITH_TWO = ("envyref", "cp-sat", "highs")
_SHAPELESS_DRAWS_A_SEED = 20
# These are in the data folder.
_ARIEL = {"path": "ariel-course-points.csv"}
_UMASS = {"path": "umass-course-ratings.csv"}
_TWINS = {"yes": True, "no": False}

_SOLVE = ["{bin}/envyref", "solve", "{instance}"]
_SOLVE_QUICKLY = [*_SOLVE, "--quick", "--no-z3"]
_CHECK = ["{bin}/envycheck", "{instance}", "{answer}"]
_LOAD = ["{python}", "-c", "import json, sys; json.load(open(sys.argv[1]))", "{instance}"]


@dataclass(frozen=True)
class Case:
    """`goal` is `decide`, `small`, `least`, `best` or `pareto`.

    With `commands`, whole processes are timed.
    A case that comes `after` another runs only if that one has an extension or, for the goal
    `least`, if a peer closed its least.
    """

    group: str
    name: str
    goal: str = "decide"
    family: str = ""
    seed: int = 1
    parameters: dict = field(default_factory=dict)
    file: Path | None = None
    solvers: tuple[str, ...] = _WITH_Z3
    seconds: float = 15.0
    peer_seconds: float | None = None
    after: str | None = None
    commands: dict[str, list[str]] = field(default_factory=dict)
    rounds: int = 1
    gigabytes: int | None = None


def all_cases(seeds, data=None, files=(), goal="decide"):
    """Without a `data` folder the courses are made up, and the other real cases are left out."""
    given = [Case("files", file.stem, goal, file=file, solvers=_WITH_TWO) for file in files]
    drawn = [*_lifelike(seeds, data), *_shapes(seeds), *_plans(seeds, data), *_scale(seeds[0])]
    drawn += [*_sizes(), *_quick(), *_finite(), *_real(), *_processes()]
    for case in drawn + given:
        if "path" not in case.parameters:
            yield case
        elif data is not None:
            path = str(data.resolve() / case.parameters["path"])
            yield replace(case, parameters=case.parameters | {"path": path})


def _lifelike(seeds, data):
    for family, rules, seed in product(LIFELIKE, ("none", "some"), seeds):
        parameters = {"rules": rules} | (_UMASS if family == "courses" and data else {})
        name = f"{family} with rules #{seed}" if rules == "some" else f"{family} #{seed}"
        deciding = Case("decide", name, "decide", family, seed, parameters, solvers=_WITH_EXACT)
        then = partial(replace, deciding, seconds=30.0, peer_seconds=10.0)
        small = then(group="default", name=f"{name}, default", goal="small", after=name)
        least = then(group="least", name=f"{name}, least", goal="least", after=small.name)
        yield from (deciding, small, replace(least, solvers=("envyref",)))
    agreed = {"heirs": 2, "lots": 14, "straying": 0, "cash": "none", "rules": "none"}
    for seed in seeds:
        yield Case(
            "two-heirs", f"two heirs #{seed}", "decide", "will", seed, agreed, None, ("envyref",)
        )


def _shapes(seeds):
    for seed in range(seeds[0], seeds[0] + _SHAPELESS_DRAWS_A_SEED * len(seeds)):
        drawn = Case("shapeless", f"shapeless #{seed}", "decide", "shapeless", seed)
        yield replace(drawn, solvers=_WITH_TWO, peer_seconds=5.0)
    # Two draws of each size, and of the largest one, as the peers' program takes gigabytes.
    sizes = (20, 20, 30, 30, 60, 60, 100, 100, 200, 200, 600)
    for seed, people in enumerate(sizes, start=seeds[0]):
        name = f"places {people} #{seed}"
        yield Case("places", name, "decide", "places", seed, {"people": people}, solvers=_WITH_TWO)


def _plans(seeds, data):
    for seed in range(seeds[0], seeds[0] + 4 * len(seeds)):
        yield Case("estates", f"estate #{seed}", "least", "estate", seed, solvers=_WITH_TWO)
    best = partial(Case, "best", goal="best", solvers=_WITH_TWO, seconds=30.0, peer_seconds=10.0)
    for seed, cash in product(seeds, ("none", "finite")):
        name, options = f"will, cash {cash} #{seed}", {"rules": "hand_out", "cash": cash}
        will = best(name=f"{name}, best", family="will", seed=seed, parameters=options)
        default = replace(will, group="handed-out", name=f"{name}, default", goal="small")
        yield from (will, replace(default, solvers=("envyref",), after=will.name))
    ratings = _UMASS if data else {}
    for seed in seeds:
        for family, options in {
            "estate": {},
            "food-bank": {"households": 10, "rules": "none"},
            "courses": {"students": 30, "rules": "limits", "fairness": "EF1", **ratings},
        }.items():
            yield best(name=f"{family} #{seed}, best", family=family, seed=seed, parameters=options)
    crowd = {"students": 200, "rules": "limits", "fairness": "EF1", **ratings}
    for seed in seeds[:2]:
        students = Case("students", f"200 students #{seed}", "best", "courses", seed, crowd)
        yield replace(students, solvers=("envyref", "highs"), seconds=30.0)
    for seed, rule in product(seeds, ("round robin", "Nash")):
        size = {"people": 6, "goods": 18, "rule": rule}
        allocated = Case("pareto", f"{rule} #{seed}", "pareto", "allocated", seed, size)
        yield replace(allocated, solvers=("envyref", "cp-sat"))


def _scale(seed):
    def case(name, family, command, **parameters):
        drawn = Case("scale", name, "decide", family, seed, {"rules": "none", **parameters})
        return replace(drawn, commands={"envyref": command})

    one_each = [*_SOLVE, "--quick", "--one-each", "--fairness", "EF1"]
    for students in (700, 7000):
        size = {"students": students, "courses": 108, "spare": students // 100}
        yield case(f"{students} students", "courses", one_each, **size)
    for households in (60, 600):
        yield case(
            f"{households} households",
            "food-bank",
            [*_SOLVE, "--quick", "--time-limit", "100"],
            households=households,
        )
    for lots in (30, 300):
        yield case(f"{lots} lots", "will", _SOLVE, heirs=4, lots=lots, straying=30, cash="finite")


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


def _real():
    for name, goal in {"umass-730 quick": "decide", "umass-730 default": "small"}.items():
        yield Case("umass-730", name, goal, "survey", 1, _UMASS, None, ("envyref",), 60.0)
    for name, size in {
        "26×23": {},
        "26×10": {"goods": 10},
        "26×23 supply 5": {"supply": 5},
    }.items():
        solvers = ("envyref", "highs")
        name = f"Ariel {name}, least"
        yield Case("minimize", name, "least", "survey", 1, _ARIEL | size, None, solvers, 300.0)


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
    for name, family, values in [
        ("decimals", "tenths", {}),
        ("quoted", "uniform", {"largest": 10**18}),
    ]:
        parameters = {"agents": 1000, "goods": 20, **values}
        yield Case(
            "large", f"1000 {name}", "decide", family, 1, parameters, commands=commands, rounds=3
        )
    commands = {
        "envyref": [*_SOLVE_QUICKLY, "-o", "{answer}"],
        "envycheck": _CHECK,
        "envycheck, equal bundles": ["{bin}/envycheck", "{instance}", "{plan}"],
    }
    yield Case(
        "crowd", "20000", "decide", "crowd", 1, {"agents": 20_000}, commands=commands, gigabytes=3
    )
    for name, solvable in {"uniform yes": None, "planted no": False}.items():
        for agents, rounds in {3: 5, 300: 5, 3000: 1}.items():
            commands = {"envyref": _SOLVE_QUICKLY}
            yield planted("growth", f"{agents} {name}", agents, solvable, commands, rounds)
    commands = {
        "bare interpreter": ["{python}", "-c", "pass"],
        "import z3, gmpy2": ["{python}", "-c", "import z3, gmpy2"],
        "envyref solve": [*_SOLVE, "-o", "{answer}"],
        "envycheck": _CHECK,
    }
    for name, solvable in _TWINS.items():
        parameters = {"agents": 3, "goods": 2, "classes": 1, "solvable": solvable}
        name = f"three agents {name}"
        yield Case("start-up", name, "small", "planted", 1, parameters, commands=commands, rounds=7)
