"""Two references that share nothing with the solver: enumeration, and Z3 from scratch."""

from fractions import Fraction
from math import ceil
from random import Random

import z3


def _worth(document, agent, items):
    values = document["valuations"][agent]
    return sum(Fraction(str(values.get(item, 0))) for item in items)


def _number(value):
    return Fraction(str(value))


def gifts_of(extension):
    """An answer's table as a list with an (agent, good) for each copy."""
    return [(a, g) for a, row in extension.items() for g, n in row.items() for _ in range(int(n))]


def cost_of(document, gifts):
    return sum(_number(document.get("costs", {}).get(good, 1)) for _, good in gifts)


def _bundles(document, gifts):
    bundles = {a: list(document["allocation"].get(a, [])) for a in document["valuations"]}
    for agent, good in gifts:
        bundles[agent].append(good)
    return bundles


def _limit_holds(document, limit, gifts):
    """A minimum holds for the final bundles. A maximum binds only where something is added."""
    agents = limit.get("agents", list(document["valuations"]))
    items = limit.get("items", set().union(*document["valuations"].values()))
    (kind,) = limit.keys() & {"at_most", "each_at_most", "at_least", "each_at_least"}
    bundles, bound = _bundles(document, gifts), _number(limit[kind])
    for group in [agents] if limit.get("together") else [[agent] for agent in agents]:
        for these in [[item] for item in items] if kind.startswith("each") else [items]:
            count = sum(item in these for agent in group for item in bundles[agent])
            if kind.endswith("at_least"):
                if count < bound:
                    return False
            elif count > bound and any(a in group and good in these for a, good in gifts):
                return False
    return True


def _is_minimum(limit):
    return "at_least" in limit or "each_at_least" in limit


def most_copies(document, good):
    """Its supply, and all that can be paid into it."""
    pool, funds = document["pool"], document.get("funds", {})
    if pool[good] == "unlimited":
        return float("inf")
    return int(pool[good]) + sum(int(pool[p]) for p in funds if funds[p] == good)


def _within_bounds(document, gifts):
    """The rules that adding more can only break."""
    given = [good for _, good in gifts]
    maximums = [limit for limit in document.get("limits", []) if not _is_minimum(limit)]
    return (
        len(gifts) <= _number(document.get("budget", len(gifts)))
        and all(given.count(good) <= most_copies(document, good) for good in document["pool"])
        and all(_limit_holds(document, limit, gifts) for limit in maximums)
        and ("spend" not in document or cost_of(document, gifts) <= _number(document["spend"]))
    )


def _supply_holds(document, good, gifts):
    given = sum(g == good for _, g in gifts)
    paid = sum(document.get("funds", {}).get(g) == good for _, g in gifts)
    supply = document["pool"][good]
    if good in document.get("hand_out", []):
        return given == int(supply) + paid
    return supply == "unlimited" or paid <= given <= int(supply) + paid


def own_values(document, gifts):
    """What each agent's final bundle is worth to it."""
    return {a: _worth(document, a, bundle) for a, bundle in _bundles(document, gifts).items()}


def total_value_of(document, gifts):
    return sum(own_values(document, gifts).values())


def keeps_rules(document, gifts):
    """Every rule but fairness."""
    return _within_bounds(document, gifts) and _keeps_other_rules(document, gifts)


def _keeps_other_rules(document, gifts):
    minimums = filter(_is_minimum, document.get("limits", []))
    needs, total = document.get("needs", {}), document.get("total_value")
    own = own_values(document, gifts) if needs or total is not None else {}
    return (
        all(_supply_holds(document, good, gifts) for good in document["pool"])
        and all(_limit_holds(document, limit, gifts) for limit in minimums)
        and all(own[agent] >= _number(need) for agent, need in needs.items())
        and (total is None or sum(own.values()) >= _number(total))
    )


def tolerance_needed(document, gifts):
    """The least t ≥ 0 with (own(a) + t) / e(a) ≥ seen(a, b) / e(b), as the notion asks for it."""
    notion, needed = document.get("fairness", "EF"), Fraction(0)
    if notion == "none":
        return needed
    bundles = _bundles(document, gifts)
    share = {a: _number(document.get("entitlements", {}).get(a, 1)) for a in bundles}
    for a, row in document["valuations"].items():
        worth = {item: _number(value) for item, value in row.items()}
        mine = [worth.get(item, 0) for item in bundles[a]]
        for b in bundles.keys() - {a}:
            theirs, ratio = [worth.get(item, 0) for item in bundles[b]], share[a] / share[b]
            needed = max(needed, _envy(notion, mine, theirs, ratio))
    return needed


def _envy(notion, mine, theirs, ratio):
    as_it_is = ratio * sum(theirs) - sum(mine)
    if notion == "EF":
        return as_it_is
    relieved = [as_it_is - ratio * v for v in theirs if v > 0 or (v == 0 and notion == "EFX0")]
    relieved += [as_it_is + v for v in mine if v < 0]
    return min([as_it_is, *relieved]) if notion == "EF1" else max(relieved, default=as_it_is)


def is_valid(document, gifts):
    """`gifts` lists an (agent, good) for each copy."""
    allowed = _number(document.get("tolerance", 0))
    return keeps_rules(document, gifts) and tolerance_needed(document, gifts) <= allowed


def most_gifts(document):
    """A size that no extension exceeds, or None if supplies and budget give none."""
    bounds = [int(document["budget"])] if "budget" in document else []
    if "unlimited" not in document["pool"].values():
        bounds.append(sum(most_copies(document, good) for good in document["pool"]))
    return min(bounds, default=None)


def extensions(document, up_to=None):
    """Every extension that keeps the rules other than fairness, the smaller ones first.

    `up_to` bounds their size, and is needed where `most_gifts` is None.
    """
    cells = [(agent, good) for agent in document["valuations"] for good in document["pool"]]
    layer = [((), 0)]
    for _ in range(min(n for n in (up_to, most_gifts(document)) if n is not None) + 1):
        layer = [(gifts, first) for gifts, first in layer if _within_bounds(document, gifts)]
        yield from (gifts for gifts, _ in layer if _keeps_other_rules(document, gifts))
        layer = [
            ((*gifts, cells[i]), i) for gifts, first in layer for i in range(first, len(cells))
        ]


def least_by_enumeration(document, up_to=None):
    """The least size of a valid extension, or None if there is none of at most `up_to` goods."""
    return next((len(g) for g in extensions(document, up_to) if is_valid(document, g)), None)


def least_cost_by_enumeration(document, up_to=None):
    """Likewise the least cost, a Fraction. Without `costs` it is the least size."""
    valid = (gifts for gifts in extensions(document, up_to) if is_valid(document, gifts))
    return min((cost_of(document, gifts) for gifts in valid), default=None)


def best_total_by_enumeration(document, up_to=None):
    """Likewise the greatest total value."""
    valid = (gifts for gifts in extensions(document, up_to) if is_valid(document, gifts))
    return max((total_value_of(document, gifts) for gifts in valid), default=None)


def envy_step(document):
    """The finest decimal place among the values."""
    values = [_number(v) for row in document["valuations"].values() for v in row.values()]
    step = Fraction(1)
    while any(value % step for value in values):
        step /= 10
    return step


def least_tolerance_by_enumeration(document, up_to=None):
    """The least multiple of the envy step that is tolerance enough, whatever the file's own is.

    None if the other rules cannot be kept.
    """
    needed = min((tolerance_needed(document, g) for g in extensions(document, up_to)), default=None)
    step = envy_step(document)
    return None if needed is None else ceil(needed / step) * step


def random_document(seed, *, unlimited=True):
    """A tiny instance with a random mix of the rules of format 2, and sometimes none.

    With `unlimited=False`, `most_gifts` is never None, so that enumeration is complete.
    """
    draw = Random(seed)

    def some(names):
        return [name for name in names if draw.random() < 0.6]

    agents = ["A", "B", "C", "D"][: draw.choice((1, 2, 2, 2, 2, 3, 3, 3, 3, 4))]
    goods = ["r", "s", "t"][: draw.choice((0, 1, 1, 2, 2, 2, 2, 3, 3))]
    items = ["p", "q", *goods]
    numbers = (0, 0, 1, 1, 2, 3, 4, 5, 7, *draw.choice(((), (), (0.5, 2.5, 1.25))))
    common = {item: draw.choice(numbers) for item in items}
    valuations = {}
    for agent in agents:
        row = common if draw.random() < 0.3 else {item: draw.choice(numbers) for item in items}
        valuations[agent] = {i: v for i, v in row.items() if v or agent == "A"}
    pool = {good: draw.choice((0, 1, 1, 2, 2, 3, "unlimited", "unlimited")) for good in goods}
    document = {
        "valuations": valuations,
        "allocation": {a: draw.choices(items, k=draw.choice((0, 1, 1, 2, 3))) for a in agents},
        "pool": pool,
    }
    most = most_gifts(document)
    if draw.random() < 0.15 or (not unlimited if most is None else most > 6):
        document["budget"] = draw.randint(0, 5)

    def limit():
        scope = {"agents": some(agents), "items": some(items)}
        bound = {draw.choice(("at_most", "each_at_most")): draw.choice((0, 1, 1, 2, 2, 3, 4))}
        return {key: scope[key] for key in some(scope)} | bound

    rules = {
        "limits": [limit() for _ in range(draw.choice((0, 1, 1, 1, 2, 3)))],
        "hand_out": some(good for good in goods if pool[good] != "unlimited"),
        "costs": {item: draw.choice((0, 0, 1, 2, 3, 5, 0.5, 1.25)) for item in some(items)},
        "spend": draw.choice((0, 1, 2, 2.5, 3, 4.75, 6, 9)),
        "entitlements": {a: draw.choice((1, 2, 2, 3, 0.5, 1.5)) for a in some(agents)},
        "fairness": draw.choice(("EF", "EF1", "EF1", "EF1", "EFX", "EFX", "EFX0", "EFX0")),
        "tolerance": draw.choice((0, 1, 1, 2, 0.5, 0.3, 1.75)),
        "money": {good: {"unit": 0.01, "sign": "€"} for good in goods[:1]},
    }
    chance = draw.choice((0.15, 0.35, 0.6))
    odds = {"fairness": 0.5, "money": 0.1}
    return document | {k: rule for k, rule in rules.items() if draw.random() < odds.get(k, chance)}


def random_wider_document(seed, *, unlimited=True):
    """One of `random_document`, with a random mix of what format 3 adds."""
    document, draw = random_document(seed, unlimited=unlimited), Random(f"wider {seed}")
    valuations, pool = document["valuations"], document["pool"]
    agents, items = list(valuations), list(valuations["A"])

    def some(names):
        return [name for name in names if draw.random() < 0.6]

    def limit():
        scope = {"agents": some(agents), "items": some(items), "together": draw.random() < 0.7}
        kind = draw.choice(("at_least", "at_least", "each_at_least", "at_most", "each_at_most"))
        bounds = (0, 1, 1, 1, 2) if kind.endswith("least") else (1, 2, 2, 3, 4)
        if kind == "each_at_least" and draw.random() < 0.8:
            return scope | {"items": some(pool), kind: draw.choice(bounds)}
        return {key: scope[key] for key in some(scope)} | {kind: draw.choice(bounds)}

    if draw.random() < 0.6:
        chores = [item for item in items if draw.random() < 0.4]
        for row in valuations.values():
            row |= {i: -v for i, v in row.items() if v and (i in chores) != (draw.random() < 0.15)}
    finite = [good for good, supply in pool.items() if supply != "unlimited"]
    if len(finite) >= 2 and draw.random() < 0.6:
        funded, *payments = draw.sample(finite, draw.randint(2, len(finite)))
        document["funds"] = dict.fromkeys(payments, funded)
        pool[funded] = draw.choice((0, 0, 1))
        for row in valuations.values() if draw.random() < 0.7 else ():
            row |= {funded: 1} | dict.fromkeys(payments, -1)
        if (most_gifts(document) or 0) > 6:
            document["budget"] = draw.randint(3, 6)
    if draw.random() < 0.4:
        document["limits"] = [*document.get("limits", []), limit()]
    if draw.random() < 0.25:
        document["needs"] = {a: draw.choice((-2, -0.5, 0, 1, 2, 3.3, 5)) for a in some(agents)}
    if draw.random() < 0.2:
        document["total_value"] = draw.choice((-4, -0.25, 0, 2, 4.5, 7, 11))
    if draw.random() < 0.15:
        document["fairness"] = "none"
    return document


def solvable_by_z3(document, at_most=None):
    """For format 1: True, False, or None if Z3 gives up."""
    agents, pool = list(document["valuations"]), document["pool"]
    x = {(a, g): z3.Int(f"x{i}_{j}") for i, a in enumerate(agents) for j, g in enumerate(pool)}
    solver = z3.Solver()
    solver.set("rlimit", 300_000)
    solver.add(*(count >= 0 for count in x.values()))
    for good, supply in pool.items():
        if supply != "unlimited":
            solver.add(sum(x[a, good] for a in agents) <= supply)
    for limit in (document.get("budget"), at_most):
        if limit is not None:
            solver.add(sum(x.values(), z3.IntVal(0)) <= limit)
    for a in agents:
        worths = {
            b: sum(
                (int(1000 * _worth(document, a, [g])) * x[b, g] for g in pool),
                z3.IntVal(int(1000 * _worth(document, a, document["allocation"].get(b, [])))),
            )
            for b in agents
        }
        solver.add(*(worths[a] >= worth for worth in worths.values()))
    return {"sat": True, "unsat": False, "unknown": None}[str(solver.check())]
