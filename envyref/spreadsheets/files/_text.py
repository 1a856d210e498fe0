"""When two spellings are one text, and which texts are currencies."""

import re
import unicodedata

_INVISIBLE = dict.fromkeys([0, 0x1A, 0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF])
_INVISIBLE |= dict.fromkeys([*range(0x202A, 0x202F), *range(0x2066, 0x206A)])
_TYPOGRAPHY = str.maketrans("‘’ʼ“”‐‑–—−", "'''\"\"-----")

_COMMON_CODES = (
    "usd|eur|gbp|chf|jpy|cny|rmb|inr|cad|aud|nzd|sek|nok|dkk|pln|czk|huf|ils|nis|brl|mxn|zar|rub"
    "|krw|kr|fr|rs|zł|kč|ft|руб|円|元|원"
)
# These are words and prefixes too, so their letter case counts.
RARE_CODES = (
    "AED|ARS|BDT|BGN|CLP|COP|DZD|EGP|GHS|HKD|HRK|IDR|ISK|KES|KWD|KZT|LKR|MAD|MDL|MYR|NGN|PHP|PKR"
    "|QAR|RON|RSD|SAR|SGD|THB|TND|TRY|TWD|TZS|UAH|UGX|VND|XAF|XOF|TL|RM|Rp|KSh|Ksh|lei|Lei|kn|din"
    "|лв|грн|дин"
)
CURRENCY = rf"(?:{_COMMON_CODES}|(?-i:{RARE_CODES}))\.?|[a-z]{{0,2}}\$|[£¥¢￥￡₠-⃀฿৳֏﷼]"
_SAME = {"usd": "$", "us$": "$", "eur": "€", "gbp": "£", "￥": "¥", "jpy": "¥", "円": "¥"}


def trimmed(text: str) -> str:
    """A cell without what cannot be seen: outer and repeated spaces, and marks of no width."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def folded(text: str) -> str:
    """Equal for two spellings of one name.

    >>> folded(" O’Neil ") == folded("o'neil")
    True
    """
    text = trimmed(text)
    if text.isascii():
        return text.lower()
    return unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY).casefold()


def currency(text: str) -> str:
    """The currency that the text is the sign or code of, in one spelling; otherwise nothing.

    >>> currency("eur"), currency("Chf"), currency("lei"), currency("%"), currency("kg")
    ('€', 'CHF', 'lei', '', '')
    """
    if not re.fullmatch(CURRENCY, text, re.IGNORECASE):
        return ""
    if re.fullmatch(RARE_CODES, text.rstrip(".")):
        return text.rstrip(".").replace("Lei", "lei")
    unit = text.lower().rstrip(".")
    is_code = unit.isascii() and (len(unit) == 3 or unit.endswith("$"))
    return _SAME.get(unit, unit.upper() if is_code else unit)


def currency_around(number: str) -> str:
    """The first currency that stands beside the digits of a number or of its format."""
    return next(filter(None, map(currency, re.split(r"[\s\d#?,.()+-]+", number))), "")
