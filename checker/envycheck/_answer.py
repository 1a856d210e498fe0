"""The claims of an answer, each handed to the check that decides it."""

from envycheck._certificates import check_certificate
from envycheck._document import mapping, parse, record, string, version_of
from envycheck._errors import BadInput, Broken, Rejected, within
from envycheck._extension import check_extension
from envycheck._instance import Instance, read_instance
from envycheck._numbers import amount, natural, written
from envycheck._proof import check_proof
from envycheck._rules import counted

_BOUNDS = ("minimality", "lower_bound")


def check(
    instance: bytes, answer: bytes, *, budget: int | None = None, require_minimal: bool = False
) -> list[str]:
    """Return the answer's claims as sentences if they all hold, or raise `Rejected` or `BadInput`.

    `budget` tightens the instance's own budget and never lifts it. With `require_minimal`, an
    extension must come with a proof that none is smaller, cheaper or closer.

    >>> instance = b'''{"valuations": {"Ann": {"house": 5}, "Bo": {"house": 5, "voucher": 2}},
    ...                 "allocation": {"Ann": ["house"]}, "pool": {"voucher": "unlimited"}}'''
    >>> check(instance, b'{"status": "feasible", "extension": {"Bo": {"voucher": 3}}}')
    ['The extension is valid: it adds 3 goods, and nobody envies anybody.']
    """
    if budget is not None and (type(budget) is not int or budget < 0):
        raise BadInput("budget: expected a non-negative integer")
    try:
        question = read_instance(instance)
        if budget is not None and (question.budget is None or budget < question.budget):
            question.budget = budget
        return _claims(question, parse(answer, "answer"), require_minimal)
    except Broken as error:
        raise Rejected(str(error)) from None
    except MemoryError:
        raise BadInput("there is not enough memory to check these files") from None


def _claims(instance: Instance, document: object, require_minimal: bool) -> list[str]:
    answer = mapping(document, "answer")
    version = version_of(answer, "answer")
    if "status" not in answer:
        raise Broken("answer: the key 'status' is missing")
    status = string(answer["status"], "status")
    if status == "feasible":
        record(answer, "answer", ("status", "extension"), ("format", *_BOUNDS))
        return _feasible(instance, answer, version, require_minimal)
    if status == "infeasible":
        optional = ("format",) if version == 1 else ("format", "closest")
        record(answer, "answer", ("status", "certificate"), optional)
        claims = [check_certificate(instance, answer["certificate"], version)]
        if "closest" in answer:
            claims += _closest(instance, answer["closest"], version, require_minimal)
        return claims
    if status == "unknown":
        raise Broken("status: 'unknown' claims nothing")
    raise Broken(f"status: {status!r} is none of 'feasible', 'infeasible' and 'unknown'")


def _feasible(
    instance: Instance, answer: dict[str, object], version: int, require_minimal: bool
) -> list[str]:
    key = _bound_key(answer, "answer")
    size, cost = check_extension(instance, answer["extension"])
    claims = [f"The extension is valid{_description(instance, size, cost)}."]
    if require_minimal and key != "minimality":
        raise Broken("the extension is valid, but has no proof of minimality, which is required")
    if key is None:
        return claims
    if instance.rules.has_costs:
        none = _least_cost(instance, answer[key], key, cost, version)
    else:
        none = _least_size(instance, answer[key], key, size, version)
    start = "It is minimal: no" if key == "minimality" else "No"
    return [*claims, f"{start} valid extension {none}."]


def _least_size(instance: Instance, node: object, key: str, size: int, version: int) -> str:
    bound = record(node, key, ("size", "steps"))
    least = natural(bound["size"], f"{key}: size")
    with within(key):
        _compare(key, least, size, f"size {written(least)}", "the size of the extension")
        check_proof(instance.replacing("budget", least - 1), bound["steps"], version)
    return f"has fewer than {counted(least, 'good')}"


def _least_cost(instance: Instance, node: object, key: str, cost: int, version: int) -> str:
    if version == 1 or "size" in mapping(node, key):
        raise Broken(f"{key}: the instance has costs, so it takes a 'cost', in format 2")
    bound = record(node, key, ("cost", "steps"))
    with within(key):
        least = _in_steps(bound["cost"], "cost", instance.rules.cost_places)
        stated = instance.in_cost_units(least)
        _compare(key, least, cost, f"cost {stated}", "the cost of the extension")
        check_proof(instance.replacing("spend", least - 1), bound["steps"], version)
    return f"costs less than {stated}"


def _closest(instance: Instance, node: object, version: int, require_minimal: bool) -> list[str]:
    closest = record(node, "closest", ("tolerance", "extension"), _BOUNDS)
    key = _bound_key(closest, "closest")
    places = max(instance.places.values())  # D
    with within("closest"):
        t = _envy_steps(closest["tolerance"], places)
        eased = instance.replacing("tolerance", (t, places))
        size, cost = check_extension(eased, closest["extension"])
        claims = [f"The plan in 'closest' is valid{_description(eased, size, cost)}."]
        if require_minimal and key != "minimality":
            raise Broken("the plan is valid, but has no proof of minimality, which is required")
        if key is None:
            return claims
        bound = record(closest[key], key, ("tolerance", "certificate"))
        with within(key):
            s = _envy_steps(bound["tolerance"], places)
            _compare(key, s, t, f"tolerance {written(s, places)}", "the tolerance of the plan")
            stricter = instance.replacing("tolerance", (s - 1, places))
            check_certificate(stricter, bound["certificate"], version)
    start = "It is the closest: no" if key == "minimality" else "No"
    below = f"multiple of {written(1, places)} below {written(s, places)}"
    return [*claims, f"{start} {below} is tolerance enough for a valid extension."]


def _description(instance: Instance, size: int, cost: int) -> str:
    rules = instance.rules
    text = f"{instance.under()}: it adds {counted(size, 'good')}"
    if instance.budget is not None:
        text += f" within the budget of {written(instance.budget)}"
    if rules.has_costs or instance.spend is not None:
        text += f" at a cost of {instance.in_cost_units(cost)}"
    strict = rules.fairness == "EF" and not instance.tolerance[0] and not rules.weighted
    return f"{text}, and nobody envies anybody{'' if strict else ' beyond what these rules allow'}"


def _bound_key(members: dict[str, object], where: str) -> str | None:
    keys = [key for key in _BOUNDS if key in members]
    if len(keys) == 2:
        raise Broken(f"{where}: 'minimality' and 'lower_bound' exclude each other")
    return keys[0] if keys else None


def _compare(key: str, bound: int, reached: int, subject: str, other: str) -> None:
    if key == "minimality" and bound != reached:
        raise Broken(f"{subject} is not equal to {other}")
    if key == "lower_bound" and bound >= reached:
        raise Broken(f"{subject} is not less than {other}")


def _in_steps(node: object, where: str, places: int) -> int:
    """A non-negative multiple of 10^-places, as a count of those."""
    n, own_places = amount(node, where)
    if own_places > places:
        step = written(1, places)
        raise Broken(f"{where}: {written(n, own_places)} is not a multiple of {step}")
    return int(n * 10 ** (places - own_places))


def _envy_steps(node: object, places: int) -> int:
    steps = _in_steps(node, "tolerance", places)
    if steps == 0:
        raise Broken("tolerance: 0 is not positive")
    return steps
