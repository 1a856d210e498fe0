"""All that the translator knows of Python and JavaScript: templates for `str.format`.

Every nat, positive, N and Z is a native big integer. Native.v names the primitives, and Probe.v
tests each of them against Coq's own definition.
"""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Language:
    preamble: str
    primitives: dict[str, str]
    # Expressions.
    number: str
    nothing: str
    is_nothing: str
    same: str
    tuple: str
    function: str
    choice: str
    # Statements.
    statement: str
    declare: str
    constant: str
    push: str
    is_empty: str
    export: str
    # Blocks, each closed by `end`.
    define: str
    when: str
    otherwise_when: str
    otherwise: str
    loop: str
    end: str


def _all_kinds(**spellings: str) -> dict[str, str]:
    return {f"{kind}.{n}": s for n, s in spellings.items() for kind in ("Nat", "Pos", "Z")}


_SHARED = {
    **_all_kinds(add="({0} + {1})", mul="({0} * {1})", leb="({0} <= {1})", ltb="({0} < {1})"),
    "Pos.to_nat": "{0}",
    "Z.of_nat": "{0}",
    "Maps.lookup": "lookup({0}, {1})",
    "Z.sub": "({0} - {1})",
    "Z.opp": "(-{0})",
    "Z.abs": "abs({0})",
    "Z.gcd": "gcd({0}, {1})",
}

PYTHON = Language(
    preamble='''"""{notice}"""

# Coq has checked the types, and nobody edits the layout.
# mypy: ignore-errors
# ruff: noqa
# fmt: off
from math import gcd
from typing import Any

class Cache(dict):
    def __init__(self, function):
        self.function = function

    def __missing__(self, key):
        self[key] = value = self.function(key)
        return value

def lookup(default, entries):
    table = {{}}
    while entries is not None:
        (key, value), entries = entries
        table.setdefault(key, value)
    return lambda key: table.get(key, default)
''',
    primitives={
        **_SHARED,
        **_all_kinds(
            eqb="({0} == {1})",
            eq_dec="({0} == {1})",
            compare='("Lt" if {0} < {1} else "Gt" if {0} > {1} else "Eq")',
            max="({0} if {0} > {1} else {1})",
            min="({0} if {0} < {1} else {1})",
        ),
        "Z.to_nat": "max({0}, 0)",
        "Maps.cached": "Cache({0}).__getitem__",
        "Bool.true": "True",
        "Bool.false": "False",
        "Bool.negb": "(not {0})",
        "Nat.sub": "max({0} - {1}, 0)",
        "Z.div": "({0} // {1} if {1} else 0)",
        "Z.modulo": "({0} % {1} if {1} else {0})",
        "Z.pow": "({0} ** {1} if {1} >= 0 else 0)",
        "Z.log2": "(({0}).bit_length() - 1 if {0} > 0 else 0)",
    },
    number="{0}",
    nothing="None",
    is_nothing="{0} is None",
    same="{0} == {1}",
    tuple="({0},)",
    function="(lambda {0}: {1})",
    choice="({1} if {0} else {2})",
    statement="{0}",
    declare="",
    constant="{0} = {1}",
    push="{0}.append({1})",
    is_empty="not {0}",
    export="{0}: Any = {1}",
    define="def {0}({1}):",
    when="if {0}:",
    otherwise_when="elif {0}:",
    otherwise="else:",
    loop="while True:",
    end="",
)

JAVASCRIPT = Language(
    preamble="""// {notice}
"use strict";

const Proved = {{}};

function cached(compute) {{
  const known = new Map();
  return (key) => {{
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  }};
}}

function lookup(fallback, entries) {{
  const table = new Map();
  for (; entries !== null; entries = entries[1]) {{
    if (!table.has(entries[0][0])) table.set(...entries[0]);
  }}
  return (key) => {{
    const value = table.get(key);
    return value === undefined ? fallback : value;
  }};
}}

// JavaScript rounds a quotient towards zero, and Coq rounds it down.
function div(a, b) {{
  if (b === 0n) return 0n;
  const q = a / b;
  return (a < 0n) !== (b < 0n) && q * b !== a ? q - 1n : q;
}}

const abs = (a) => (a < 0n ? -a : a);
const LONG = 1n << 1024n, HALF_AS_LONG = 1n << 512n;

// Euclid's. Long numbers take many steps at once, worked out on their first bits (after Lehmer).
// The matrix has determinant ±1, so it keeps the gcd whatever those steps are.
function gcd(a, b) {{
  [a, b] = [abs(a), abs(b)];
  while (b !== 0n) {{
    [a, b] = [b, a % b];
    if (b < LONG) continue;
    const shift = log2(a) - 1024n;
    let [x, y, p, q, r, s] = [a >> shift, b >> shift, 1n, 0n, 0n, 1n];
    while (y > HALF_AS_LONG) {{
      const k = x / y;
      [x, y, p, q, r, s] = [y, x - k * y, r, s, p - k * r, q - k * s];
    }}
    [a, b] = [abs(p * a + q * b), abs(r * a + s * b)];
  }}
  return a;
}}

function log2(a) {{
  if (a <= 0n) return 0n;
  if (a < 0x100000000n) return BigInt(31 - Math.clz32(Number(a)));
  const hex = a.toString(16);
  return BigInt(4 * (hex.length - 1) + 31 - Math.clz32(parseInt(hex[0], 16)));
}}
""",
    primitives={
        **_SHARED,
        **_all_kinds(
            eqb="({0} === {1})",
            eq_dec="({0} === {1})",
            compare='({0} < {1} ? "Lt" : {0} > {1} ? "Gt" : "Eq")',
            max="({0} > {1} ? {0} : {1})",
            min="({0} < {1} ? {0} : {1})",
        ),
        "Z.to_nat": "({0} > 0n ? {0} : 0n)",
        "Maps.cached": "cached({0})",
        "Bool.true": "true",
        "Bool.false": "false",
        "Bool.negb": "(!{0})",
        "Nat.sub": "({0} > {1} ? {0} - {1} : 0n)",
        "Z.div": "div({0}, {1})",
        "Z.modulo": "({0} - {1} * div({0}, {1}))",
        "Z.pow": "({1} >= 0n ? {0} ** {1} : 0n)",
        "Z.log2": "log2({0})",
    },
    number="{0}n",
    nothing="null",
    is_nothing="{0} === null",
    same="{0} === {1}",
    tuple="[{0}]",
    function="(({0}) => {1})",
    choice="({0} ? {1} : {2})",
    statement="{0};",
    declare="    let {0};",
    constant="const {0} = {1};",
    push="{0}.push({1})",
    is_empty="{0}.length === 0",
    export="Proved.{0} = {1};",
    define="function {0}({1}) {{",
    when="if ({0}) {{",
    otherwise_when="else if ({0}) {{",
    otherwise="else {",
    loop="for (;;) {",
    end="}",
)
