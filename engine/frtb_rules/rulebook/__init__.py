"""Step 1: load YAML, validate it and resolve a version."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path

from frtb_rules.rulebook import overlays as _overlays
from frtb_rules.rulebook import versions as _versions
from frtb_rules.rulebook.document import Place
from frtb_rules.rulebook.model import Rulebook


def load(
    rules: str | Path,
    as_of: date | None = None,
    overlays: Iterable[Place] = (),
    changes: Iterable[str] = (),
) -> Rulebook:
    book = _versions.resolve(_versions.find(rules, as_of), as_of)
    for overlay in overlays:
        _overlays.apply_file(book, overlay)
    for change in changes:
        _overlays.apply_set(book, change)
    return book
