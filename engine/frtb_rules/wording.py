"""Small helpers for the text of messages."""

import re
import unicodedata
from collections.abc import Iterable

# Control characters and direction overrides can repaint or reorder a terminal.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """Users' text, made harmless for one line of a terminal."""
    return _UNSAFE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def quoted(text: str, limit: int = 60) -> str:
    return f"'{printable(text if len(text) <= limit else text[:limit] + '…')}'"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listed(items: Iterable[object], limit: int = 50) -> str:
    words = [printable(str(item)) for item in items]
    more = f" and {len(words) - limit:,} more" if len(words) > limit else ""
    return ", ".join(words[:limit]) + more


def near_match(word: str, known: Iterable[str], cutoff: float = 0.7) -> str:
    """A sentence naming the closest known word, or nothing."""
    from difflib import get_close_matches

    by_lower = {candidate.lower(): candidate for candidate in known}
    close = get_close_matches(word.lower(), by_lower, n=1, cutoff=cutoff)
    return f"Did you mean {printable(by_lower[close[0]])}?" if close else ""


def choose_from(word: str, known: Iterable[str]) -> str:
    """The near match if there is one, then everything there is."""
    choices = list(known)
    return f"{near_match(word, choices)} Choose from: {listed(choices) or 'nothing'}.".strip()


def width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)
