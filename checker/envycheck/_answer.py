"""The claims of an answer, each handed to the check that decides it."""

from envycheck import _constraints as constraints
from envycheck._certificates import check_certificate
from envycheck._document import mapping, parse, record, string, version_of
from envycheck._errors import BadInput, Broken, Rejected, within
from envycheck._extension import check_extension, total_value_of
from envycheck._instance import Instance, read_instance
from envycheck._numbers import Exact, amount, decimal, floor, natural, written
from envycheck._proof import check_proof
from envycheck._words import Words

_LEAST, _GREATEST = ("minimality", "lower_bound"), ("maximality", "upper_bound")


def check(
    instance: bytes,
    answer: bytes,
    *,
    budget: int | None = None,
    require_minimal: bool = False,
    require_best: bool = False,
) -> list[str]:
    """Return the answer's claims as sentences if they all hold, or raise `Rejected` or `BadInput`.

    `budget` tightens the instance's own budget and never lifts it. With `require_minimal`, an
    extension must come with a proof that none is smaller, cheaper or closer. With
    `require_best`, a yes must come with a proof that no extension has a greater total value.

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
        return _claims(question, parse(answer, "answer"), require_minimal, require_best)
    except Broken as error:
        raise Rejected(str(error)) from None
    except MemoryError:
        raise BadInput("there is not enough memory to check these files") from None


def _claims(
    instance: Instance, document: object, require_minimal: bool, require_best: bool
) -> list[str]:
    answer = mapping(document, "answer")
    version = version_of(answer, "answer")
    if "status" not in answer:
        raise Broken("answer: the key 'status' is missing")
    status = string(answer["status"], "status")
    if status == "feasible":
        bounds = (*_LEAST, *_GREATEST) if version >= 3 else _LEAST
        record(answer, "answer", ("status", "extension"), ("format", *bounds))
        return _feasible(instance, answer, version, require_minimal, require_best)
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
    instance: Instance,
    answer: dict[str, object],
    version: int,
    require_minimal: bool,
    require_best: bool,
) -> list[str]:
    least, greatest = _one_of(_LEAST, answer, "answer"), _one_of(_GREATEST, answer, "answer")
    added = check_extension(instance, answer["extension"])
    claims = [f"The extension is valid{Words(instance).plan(added)}."]
    if require_minimal and least != "minimality":
        raise Broken("the extension is valid, but has no proof of minimality, which is required")
    if require_best and greatest != "maximality":
        raise Broken("the extension is valid, but has no proof of maximality, which is required")
    if least is not None:
        if instance.rules.has_costs:
            cost = constraints.total(constraints.cost(instance), added)
            none = _least_cost(instance, answer[least], least, cost, version)
        else:
            size = constraints.total(constraints.size(instance), added)
            none = _least_size(instance, answer[least], least, size, version)
        start = "It is minimal: no" if least == "minimality" else "No"
        claims.append(f"{start} valid extension {none}.")
    if greatest is not None:
        value = total_value_of(instance, added)
        claims.append(_greatest_value(instance, answer[greatest], greatest, value, version))
    return claims


def _least_size(instance: Instance, node: object, key: str, size: int, version: int) -> str:
    bound = record(node, key, ("size", "steps"))
    least = natural(bound["size"], f"{key}: size")
    with within(key):
        _compare(key, least, size, f"size {written(least)}", "the size of the extension")
        check_proof(instance.replacing("budget", least - 1), bound["steps"], version)
    return Words(instance).fewer_than(least)


def _least_cost(instance: Instance, node: object, key: str, cost: int, version: int) -> str:
    if version == 1 or "size" in mapping(node, key):
        raise Broken(f"{key}: the instance has costs, so it takes a 'cost', in format 2")
    bound = record(node, key, ("cost", "steps"))
    with within(key):
        least = _in_steps(amount(bound["cost"], "cost"), "cost", instance.rules.cost_places)
        stated = Words(instance).cost(least)
        _compare(key, least, cost, f"cost {stated}", "the cost of the extension")
        check_proof(instance.replacing("spend", least - 1), bound["steps"], version)
    return f"costs less than {stated}"


def _greatest_value(instance: Instance, node: object, key: str, value: int, version: int) -> str:
    bound, words = record(node, key, ("total_value", "steps")), Words(instance)
    places = instance.envy_places
    with within(key):
        most = _in_steps(decimal(bound["total_value"], "total_value"), "total_value", places)
        stated = words.common_value((most, places))
        _compare(key, most, value, f"total value {stated}", "the total value of the extension")
        check_proof(instance.replacing("total_value", (most + 1, places)), bound["steps"], version)
    if key == "maximality":
        return f"It is the best: no valid extension has a total value above {stated}."
    reached = words.common_value((value, places))
    return f"Its total value is {reached}, and no valid extension has one above {stated}."


def _closest(instance: Instance, node: object, version: int, require_minimal: bool) -> list[str]:
    closest = record(node, "closest", ("tolerance", "extension"), _LEAST)
    key = _one_of(_LEAST, closest, "closest")
    places, words = instance.envy_places, Words(instance)
    with within("closest"):
        t = _envy_steps(closest["tolerance"], places)
        eased = instance.replacing("tolerance", (t, places))
        added = check_extension(eased, closest["extension"])
        claims = [f"The plan in 'closest' is valid{Words(eased).plan(added)}."]
        if require_minimal and key != "minimality":
            raise Broken("the plan is valid, but has no proof of minimality, which is required")
        if key is None:
            return claims
        bound = record(closest[key], key, ("tolerance", "certificate"))
        with within(key):
            s = _envy_steps(bound["tolerance"], places)
            stated = words.common_value((s, places))
            _compare(key, s, t, f"tolerance {stated}", "the tolerance of the plan")
            stricter = instance.replacing("tolerance", (s - 1, places))
            check_certificate(stricter, bound["certificate"], version)
    start = "It is the closest: no" if key == "minimality" else "No"
    below = f"multiple of {words.common_value((1, places))} below {stated}"
    return [*claims, f"{start} {below} is tolerance enough for a valid extension."]


def _one_of(keys: tuple[str, str], members: dict[str, object], where: str) -> str | None:
    present = [key for key in keys if key in members]
    if len(present) == 2:
        raise Broken(f"{where}: {keys[0]!r} and {keys[1]!r} exclude each other")
    return present[0] if present else None


def _compare(key: str, bound: int, reached: int, subject: str, other: str) -> None:
    if key in ("minimality", "maximality") and bound != reached:
        raise Broken(f"{subject} is not equal to {other}")
    if key == "lower_bound" and bound >= reached:
        raise Broken(f"{subject} is not less than {other}")
    if key == "upper_bound" and bound <= reached:
        raise Broken(f"{subject} is not greater than {other}")


def _in_steps(number: Exact, where: str, places: int) -> int:
    """A multiple of 10^-places, as a count of those."""
    _, own_places = number
    if own_places > places:
        raise Broken(f"{where}: {written(*number)} is not a multiple of {written(1, places)}")
    return floor(number, places)


def _envy_steps(node: object, places: int) -> int:
    steps = _in_steps(amount(node, "tolerance"), "tolerance", places)
    if steps == 0:
        raise Broken("tolerance: 0 is not positive")
    return steps
