"""One place for each person, and every place is filled: projects, placements or assistants."""

from envyref.formats._versions import with_format
from envyref.generate._choices import pinned
from envyref.generate._dice import Dice
from envyref.generate._parts import Document, at_least, check_size, document, numbered

_FIRST_CHOICE, _ACCEPTABLE = 2, 1
_MOST_APPEAL = 5


def places(
    dice: Dice, *, people: int | None = None, sites: int | None = None, seats: int | None = None
) -> Document:
    """Nobody gets more than one place, and all places are handed out.

    People rate each site 0, 1 or 2, and some sites are more popular than others. What is not given
    is drawn: 20 to 200 people, 1 to 20 places at a site, and as many places in all as there are
    people or, one time in three, up to a fifth fewer.
    """
    people = pinned(people, dice.between(20, 200))
    at_least(1, people=people)
    fewer = dice.between(1, 1 + people // 5) if dice.one_in(3) else 0
    seats = pinned(seats, max(people - fewer, 1))
    # With single places the question is a matching; a crowd has larger sites.
    per_site = dice.choice((1, 2, 5) if people <= 60 else (5, 10, 20))
    sites = pinned(sites, max(seats // per_site, 1))
    at_least(1, sites=sites)
    at_least(sites, seats=seats)
    check_size(people, sites)

    goods = numbered("site", sites)
    appeal = dice.many(sites, 1, _MOST_APPEAL)
    # The percentage of sites that a person wants, at the mean appeal.
    keenness = dice.choice((10, 25, 40, 60))
    valuations = {
        name: dict(zip(goods, _ratings(dice, appeal, keenness), strict=True))
        for name in numbered("person", people)
    }
    each, more = divmod(seats, sites)
    pool = {good: each + 1 if i < more else each for i, good in enumerate(goods)}
    rules = {"limits": [{"at_most": 1}], "hand_out": goods}
    return with_format(document(valuations, {}, pool) | rules)


def _ratings(dice: Dice, appeal: list[int], keenness: int) -> list[int]:
    """Everybody has at least one first choice."""
    mean_appeal = (1 + _MOST_APPEAL) // 2
    chances = dice.many(len(appeal), 1, 100 * mean_appeal)
    levels = dice.many(len(appeal), _ACCEPTABLE, _FIRST_CHOICE)
    ratings = [
        level if chance <= keenness * liked else 0
        for chance, liked, level in zip(chances, appeal, levels, strict=True)
    ]
    ratings[dice.between(0, len(appeal) - 1)] = _FIRST_CHOICE
    return ratings
