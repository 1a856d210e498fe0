"""What the report and the letters share as web pages: the template engine, and a seal."""

import base64
import hashlib
import html
import re
from collections.abc import Mapping
from functools import cache
from typing import Any

import jinja2
from markupsafe import Markup

from envyref.basics._text import printable
from envyref.report.words._phrases import counted, shortened

_SEAL = re.compile('(?<=<meta name="envyref-text" content=")[0-9a-f]*(?=">)')


def rendered(template: str, context: Mapping[str, Any]) -> bytes:
    """The page with its seal: a digest of its text, by which a later edit shows."""
    page = _environment().get_template(template).render(context)
    return _SEAL.sub(_text_digest(page), page, count=1).encode()


def is_unedited(page: bytes) -> bool:
    """Whether envyref wrote this page, and its text is still the same."""
    source = page.decode(errors="replace")
    seal = _SEAL.search(source)
    return seal is not None and seal[0] == _text_digest(source)


def _text_digest(page: str) -> str:
    """Tags and spacing are left out, since a browser or a mail program may rewrite them.

    The check page computes the same digest, in worker/edits.js.
    """
    text = html.unescape(re.sub("<[^>]*>", "", page))
    return hashlib.sha256(re.sub("[ \t\r\n]", "", text).encode()).hexdigest()


@cache
def _environment() -> jinja2.Environment:
    folders = [jinja2.PackageLoader(f"envyref.report.{room}") for room in ("page", "letters")]
    environment = jinja2.Environment(
        loader=jinja2.ChoiceLoader(folders),
        autoescape=True,
        auto_reload=False,
        keep_trailing_newline=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        base64=lambda data: base64.b64encode(data).decode(),
        counted=counted,
        unbroken=lambda text: text.replace(" × ", "\u00a0×\u00a0"),
        unhyphenated=_unhyphenated,
        message=lambda text: shortened(printable(text)),
    )
    return environment


def _unhyphenated(text: str) -> Markup:
    """Keeps a browser from breaking a name such as 205-01 at its hyphen."""
    whole = Markup('<span class="word">{}</span>')
    return Markup(" ").join(whole.format(w) if "-" in w else w for w in text.split(" "))
