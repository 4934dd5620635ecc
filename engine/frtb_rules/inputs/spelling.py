"""Matching headers and coded values as people type them."""

import re
import unicodedata
from fractions import Fraction

from frtb_rules.rulebook.model import CodeList
from frtb_rules.values import code_label

_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-"))
_YEARS = re.compile(r"([0-9]{1,9}(?:\.[0-9]{0,9})?|\.[0-9]{1,9})(y|yrs?|years?|年|(m|months?|[かヶカケ]月))?")


def plain(text: str) -> str:
    """Text without its case, width, spaces and underscores."""
    return re.sub(r"[\s_]+", "", unicodedata.normalize("NFKC", text).translate(_DASHES)).lower()


def _form(text: str, codes: CodeList) -> str | Fraction:
    word = plain(text)
    # A gap inside a number is no spelling of it: '1 0' is not 10.
    if re.search(r"\d[\s_]+\d", text):
        return " ".join(text.lower().split())
    if codes.match == "years" and (found := _YEARS.fullmatch(word)):
        return Fraction(found[1]) / (12 if found[3] else 1)
    return code_label(word)


def read_codes(texts: list[str | None], codes: CodeList) -> list[str | None]:
    """The label that each text spells, or None."""
    known = {_form(spelling, codes): label for label, code in codes.codes.items() for spelling in code.also}
    known |= {_form(label, codes): label for label in codes.codes}
    return [None if text is None else known.get(_form(text, codes)) for text in texts]
