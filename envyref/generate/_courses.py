"""Course seats that were given by round robin, and the seats that are left."""

from collections.abc import Mapping
from decimal import Decimal

from envyref.generate._choices import chosen_rules, pinned, relaxed_notion, with_rules
from envyref.generate._dice import Dice
from envyref.generate._parts import Document, at_least, check_size, document, numbered, require
from envyref.generate._survey import read_ratings

_RULES = ("limits", "costs", "entitlements", "fairness", "tolerance")
_LOADS = (1, 2, 2, 3, 3, 4, 4, 4, 4, 5, 5, 6)  # how many courses a student asks for
_DEPARTMENT = 8  # courses
_RATED_IN_DEPARTMENT = 80  # percent
_TOP_RATING = 7


def courses(
    dice: Dice,
    *,
    path: str | None = None,
    students: int | None = None,
    courses: int | None = None,
    spare: int | None = None,
    rules: str | None = None,
    fairness: str | None = None,
) -> Document:
    """Students after a round robin; the pool is the seats left, plus a few.

    The ratings are a sample of the spreadsheet at --path, which has a row for each student and a
    column for each course. Without one they are made up, from 0 to 7. What is not given is drawn:
    20 to 150 students, 20 to 60 made-up courses, 1 to 6 spare seats in each, and the rules.
    """
    drawn_students, drawn_courses = dice.between(20, 150), dice.between(20, 60)
    spare = pinned(spare, dice.between(1, 6))
    chosen = chosen_rules(dice, rules, _RULES)
    ratings: Mapping[str, Mapping[str, int | str]]
    if path is None:
        students, courses = pinned(students, drawn_students), pinned(courses, drawn_courses)
        at_least(1, students=students, courses=courses)
        check_size(students, courses)
        goods = numbered("course", courses)
        ratings = _made_up(dice, numbered("student", students), goods)
    else:
        items, rows = read_ratings(path)
        students, courses = (
            pinned(students, min(drawn_students, len(rows))),
            pinned(courses, len(items)),
        )
        require(1 <= students <= len(rows), f"students: must be from 1 to the file's {len(rows)}")
        require(1 <= courses <= len(items), f"courses: must be from 1 to the file's {len(items)}")
        goods = dice.sample(items, courses)
        ratings = {name: {g: rows[name][g] for g in goods} for name in dice.sample(rows, students)}

    loads = {name: dice.choice(_LOADS) for name in ratings}
    mean = sum(loads.values()) * dice.between(120, 250) // (100 * courses)
    seats = dict(zip(goods, dice.many(courses, 1 + mean // 3, 1 + 5 * mean // 3), strict=True))
    allocation = _round_robin(dice, ratings, loads, seats)
    clashes: list[object] = [
        {"items": dice.sample(goods, 2), "at_most": 1} for _ in range(courses // 5)
    ]
    further: list[object] = dice.choice(([], [], clashes, [*clashes, {"at_most": max(_LOADS) + 1}]))
    offers = {
        "limits": [{"each_at_most": 1}, *further],
        "costs": dict(zip(goods, dice.many(courses, 1, 5), strict=True)),
        "entitlements": {name: 2 for name, load in loads.items() if load >= 4},
        "fairness": relaxed_notion(dice, fairness),
        "tolerance": dice.between(1, 7),
    }
    pool = {good: left + spare for good, left in seats.items()}
    return with_rules(document(ratings, allocation, pool), offers, chosen, fairness)


def _made_up(dice: Dice, names: list[str], goods: list[str]) -> dict[str, dict[str, int]]:
    """Students rate the courses of their own department, and some of the popular ones elsewhere."""
    appeal = dice.many(len(goods), 1, 6)
    ratings = {}
    for name in names:
        department = dice.between(0, len(goods) - 1) // _DEPARTMENT
        curiosity = dice.between(0, 10)
        chances, moods = dice.many(len(goods), 1, 100), dice.many(len(goods), -2, 3)
        ratings[name] = dict.fromkeys(goods, 0)
        for i, good in enumerate(goods):
            is_near = i // _DEPARTMENT == department
            percent_rated = _RATED_IN_DEPARTMENT if is_near else curiosity * appeal[i]
            if chances[i] <= percent_rated:
                ratings[name][good] = min(_TOP_RATING, max(1, appeal[i] + moods[i]))
    return ratings


def _round_robin(
    dice: Dice,
    ratings: Mapping[str, Mapping[str, int | str]],
    loads: Mapping[str, int],
    seats: dict[str, int],
) -> dict[str, list[str]]:
    """In turns, each takes the best open course that it lacks. This uses up `seats`."""
    taken: dict[str, list[str]] = {name: [] for name in ratings}
    order = dice.shuffled(ratings)
    for turn in range(max(loads.values())):
        for name in (name for name in order if loads[name] > turn):
            wanted = {
                good: Decimal(rating)
                for good, rating in ratings[name].items()
                if rating and seats[good] and good not in taken[name]
            }
            if wanted:
                best = max(wanted, key=wanted.__getitem__)
                taken[name].append(best)
                seats[best] -= 1
    return taken
