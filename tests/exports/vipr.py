"""Checks the part of VIPR 1.0 that envyref writes, for machines without viprchk."""

from dataclasses import dataclass

from gmpy2 import mpq

SIGNS = {"G": 1, "L": -1}


@dataclass(frozen=True)
class Constraint:
    """terms ≥ least, after `sign` has turned a ≤ round."""

    terms: dict
    least: mpq
    sign: int = 1
    assumptions: frozenset = frozenset()

    def dominates(self, other):
        absurd = not self.terms and self.least > 0
        return absurd or (self.terms == other.terms and self.least >= other.least)


def check_vipr(data):
    """Returns the words of the relation that is proved."""
    lines = [line for line in data.decode().splitlines() if not line.startswith("% ")]
    reader = _Reader(" ".join(lines).split())
    reader.expect("VER", "1.0", "VAR")
    size = len(reader.take(reader.count()))
    reader.expect("INT", str(size), *map(str, range(size)), "OBJ", "min")
    reader.objective = reader.terms()
    reader.expect("CON")
    count, _ = reader.count(), reader.count()
    known = [reader.constraint() for _ in range(count)]
    reader.expect("RTP")
    relation = reader.take(1)
    goal = Constraint({}, mpq(1))
    if relation == ["infeas"]:
        reader.expect("SOL", "0")
    else:
        relation += reader.take(2)
        reader.expect("SOL", "1", "extension")
        point = reader.terms()
        assert all(sum(c * point.get(j, 0) for j, c in k.terms.items()) >= k.least for k in known)
        assert sum(c * point.get(j, 0) for j, c in reader.objective.items()) == mpq(relation[2])
        goal = Constraint(reader.objective, mpq(relation[1]))
    reader.expect("DER")
    for _ in range(reader.count()):
        new = reader.constraint()
        reader.expect("{")
        assumptions = frozenset(_assumptions(reader, known, new))
        known.append(Constraint(new.terms, new.least, new.sign, assumptions))
        reader.expect("}", "-1")
    assert not list(reader.words)
    assert known[-1].dominates(goal) and not known[-1].assumptions
    return " ".join(relation)


def _assumptions(reader, known, new):
    (reason,) = reader.take(1)
    if reason == "asm":
        return {len(known)}
    if reason == "uns":
        one, first, other, second = (reader.count() for _ in range(4))
        assert known[one].dominates(new) and known[other].dominates(new)
        assert known[first].terms == {j: -c for j, c in known[second].terms.items()}
        assert known[first].least + known[second].least == 1
        assert (known[first].sign, known[second].sign) == (-1, 1)
        assert all(c.denominator == 1 for c in (known[first].least, *known[first].terms.values()))
        return (known[one].assumptions - {first}) | (known[other].assumptions - {second})
    terms, least, assumptions = {}, mpq(0), set()
    for index, multiplier in reader.terms().items():
        cited, times = known[index], multiplier * known[index].sign
        assert times > 0
        terms.update({j: terms.get(j, 0) + times * c for j, c in cited.terms.items()})
        least += times * cited.least
        assumptions |= cited.assumptions
    if reason != "lin":
        assert reason == "rnd" and all(c.denominator == 1 for c in terms.values())
        least = -(-least // 1)
    assert new.sign == 1 and Constraint({j: c for j, c in terms.items() if c}, least).dominates(new)
    return assumptions


class _Reader:
    def __init__(self, words):
        self.words = iter(words)
        self.objective = None

    def take(self, count):
        return [next(self.words) for _ in range(count)]

    def expect(self, *words):
        assert self.take(len(words)) == list(words)

    def count(self):
        return int(next(self.words))

    def terms(self):
        (head,) = self.take(1)
        if head == "OBJ":
            return self.objective
        terms = {self.count(): mpq(next(self.words)) for _ in range(int(head))}
        assert len(terms) == int(head)
        return terms

    def constraint(self):
        _, sense, side = self.take(3)
        sign = SIGNS[sense]
        return Constraint({j: sign * c for j, c in self.terms().items()}, sign * mpq(side), sign)
