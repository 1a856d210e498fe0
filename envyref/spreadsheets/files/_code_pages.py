"""Which legacy code page a file is likeliest to be in.

Detectors go by the statistics of running text, and a table has only a few names. So each page is
tried, and judged by whether its words are spelt as words of its script can be. The user is always
told the choice.
"""

import re
from collections.abc import Callable, Collection

_SIGNS = "€£¥¢°§×–—‘’“”„«»…\xa0\u3000，、；（）"
_WORD = re.compile(rf"[^\x00-\x40\x5b-\x60\x7b-\x7f{_SIGNS}]+")


def _cased(word: str) -> bool:
    return word.islower() or word.isupper() or word.istitle()


def _latin(letters: str) -> Callable[[str], bool]:
    spelling = re.compile(f"(?!.*[^a-z]{{4}})(?=.*[a-z]|.$)[a-z{letters}]+", re.IGNORECASE)
    return lambda word: bool(spelling.fullmatch(word)) and _cased(word)


def _alphabet(pattern: str) -> Callable[[str], bool]:
    spelling = re.compile(pattern)
    return lambda word: bool(spelling.fullmatch(word))


def _common(page: str, first: bytes, last: bytes) -> Callable[[str], bool]:
    """An East Asian page keeps its everyday characters in one block."""

    def spelt(word: str) -> bool:
        codes = [c.encode(page, "replace") for c in word if not c.isascii()]
        inside = all(len(code) == 2 and first <= code <= last for code in codes)
        return inside and (len(codes) > 1 or len(word) == 1)

    return spelt


_WESTERN = _latin("ßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿðþœšž")
_CYRILLIC = "(?=.*[аеёиоуыэюяіїєъАЕИОУЭЮЯІ])(?!.*[бвгджзклмнпрстфхцчшщй]{5})[А-ЯЁІЇЄҐ]?[а-яёіїєґў]+"
# On a tie the first wins, so the stricter spellings come first.
_PAGES = {
    "cp1252": _WESTERN,
    "cp1250": _latin("ßáâăäąćčçďđéęěëíîĺľłńňóôőöŕřśšşťţúůűüýźžż"),
    "cp1254": _latin("âçğıîİöşûü"),
    "cp1253": _alphabet("(?=[^άέήίόύώΆ-Ώ]*[άέήίόύώΆ-Ώ][^άέήίόύώ]*$)[Ά-Ω]?[ά-ρσ-ώ]*[ά-ςτ-ώ]"),
    "cp1251": _alphabet(_CYRILLIC),
    "cp1255": _alphabet("[א-יכלמנסעפצ-ת]+[א-ךלםןסעףפץק-ת]"),
    "euc_kr": _common("euc_kr", b"\xb0\xa1", b"\xc8\xfe"),
    "gb2312": _common("gb2312", b"\xb0\xa1", b"\xd7\xf9"),
    "cp932": _common("cp932", b"\x81\x58", b"\x98\x72"),
    "cp950": _common("cp950", b"\xa4\x40", b"\xc6\x7e"),
    "cp1256": _alphabet("[ء-ي]{2,}"),
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
}
# Windows extends these two, and the extensions are what files are saved in.
_SUPERSETS = {"euc_kr": "cp949", "gb2312": "gbk"}


def likeliest_page(data: bytes, names: Collection[str]) -> str:
    """`names` are known from another file, and count for more than spelling.

    >>> [likeliest_page(word.encode(page), ()) for word, page in
    ...  [("Zoë", "cp1252"), ("Paweł", "cp1250"), ("Иван", "cp1251"), ("自行车", "gbk")]]
    ['cp1252', 'cp1250', 'cp1251', 'gbk']
    """
    sample = b"\n".join([line for line in data.splitlines() if not line.isascii()][:200])
    foreign = [name for name in names if not name.isascii()][:200]

    def merit(page: str) -> tuple[int, float]:
        try:
            data.decode(_SUPERSETS.get(page, page))
        except UnicodeDecodeError:
            return -1, 0
        text = sample.decode(_SUPERSETS.get(page, page), "replace")
        words = [word for word in _WORD.findall(text) if not word.isascii()][:2000]
        share = sum(map(_PAGES[page], words)) / len(words) if words else 1
        # The commonest page keeps its place despite the odd word such as "m²".
        return sum(name in text for name in foreign), share + (0.25 if page == "cp1252" else 0)

    best = max(_PAGES, key=merit)
    return _SUPERSETS.get(best, best)
