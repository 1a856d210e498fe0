"""How values of Coq's inductive types are laid out.

| type                                           | layout                                      |
| ---------------------------------------------- | ------------------------------------------- |
| bool, sumbool; nat, positive, N, Z             | native booleans; native integers            |
| one constructor, with fields                   | a tuple of the fields                       |
| one with fields and one without: list, option  | a tuple of the fields; None or null         |
| no constructor has fields                      | the constructor's name                      |
| any other                                      | a tuple of the name and the fields          |
"""

from dataclasses import dataclass

from translate.extraction import NUMERALS
from translate.languages import Language

_BOOLEANS = {"Bool.true": True, "Bool.left": True, "Bool.false": False, "Bool.right": False}


@dataclass(frozen=True)
class Layout:
    language: Language
    families: dict[str, dict[str, int]]

    def number(self, value: int) -> str:
        # Python refuses long decimal literals.
        text = self.language.number.format(value if abs(value) < 2**64 else hex(value))
        return f"({text})" if value < 0 else text

    def construct(self, name: str, fields: list[str]) -> str:
        if name in _BOOLEANS:
            return self._primitive("Bool.true" if _BOOLEANS[name] else "Bool.false")
        if self._is_enumeration(name):
            return f'"{name}"'
        if self._is_tagged(name):
            fields = [f'"{name}"', *fields]
        return self.language.tuple.format(", ".join(fields)) if fields else self.language.nothing

    def test(self, name: str, value: str) -> str:
        """Whether the value was made by this constructor."""
        if name in _BOOLEANS:
            return value if _BOOLEANS[name] else self._primitive("Bool.negb", value)
        if name in NUMERALS:
            return self._test_numeral(name, value)
        if self._is_enumeration(name):
            return self.language.same.format(value, f'"{name}"')
        if self._is_tagged(name):
            return self.language.same.format(f"{value}[0]", f'"{name}"')
        is_nothing = self.language.is_nothing.format(value)
        has_fields = self.families[name][name] > 0
        return self._primitive("Bool.negb", f"({is_nothing})") if has_fields else is_nothing

    def field(self, name: str, value: str, index: int) -> str:
        if name not in NUMERALS:
            return f"{value}[{index + self._is_tagged(name)}]"
        times, plus = NUMERALS[name]
        if times == 2:
            return f"({value} >> {self.number(1)})"
        if times == -1:
            return self._primitive("Z.opp", value)
        return self._primitive("Z.sub", value, self.number(plus)) if plus else value

    def _test_numeral(self, name: str, value: str) -> str:
        times, plus = NUMERALS[name]
        zero, one = self.number(0), self.number(1)
        if times == 0:
            return self._primitive("Z.eqb", value, self.number(plus))
        if times == 2:
            parity = self._primitive("Z.eqb", f"({value} & {one})", self.number(plus))
            above_one = self._primitive("Z.ltb", one, value)
            return self.language.choice.format(above_one, parity, self._primitive("Bool.false"))
        return self._primitive("Z.ltb", *((zero, value) if times > 0 else (value, zero)))

    def _primitive(self, name: str, *args: str) -> str:
        return self.language.primitives[name].format(*args)

    def _is_enumeration(self, name: str) -> bool:
        return not any(self.families[name].values())

    def _is_tagged(self, name: str) -> bool:
        sizes = self.families[name].values()
        return len(sizes) > 2 or (len(sizes) == 2 and all(sizes))
