"""One version or overlay being laid over a rulebook: what every kind of entry has in common."""

from dataclasses import dataclass, replace
from typing import Any, TypeVar

from frtb_rules.errors import RuleError
from frtb_rules.rulebook.document import Place
from frtb_rules.rulebook.model import Entry, Origin, Rulebook, Title, kind_of
from frtb_rules.wording import choose_from, printable, quoted

E = TypeVar("E", bound=Entry)


def title_of(written: Any) -> Title:
    if isinstance(written, dict):
        return Title(written.get("en", ""), written.get("ja", ""))
    return Title(written or "")


def fields(at: Place, *names: str) -> dict[str, Any]:
    """Those of the named fields that are written here."""
    found = {name: at.get(name) for name in names if name in at}
    return {name: tuple(value) if isinstance(value, list) else value for name, value in found.items()}


@dataclass(frozen=True)
class Layer:
    book: Rulebook
    name: str

    def origin(self, at: Place, old: Origin | None, cited_at: Place | None = None) -> Origin:
        """The origin of something written at `at`. Whatever sets a value must cite it."""
        entry = cited_at or at
        if not str(entry.get("cite") or "").strip():
            hint = "Add 'cite:' with the paragraph, article or paper that it comes from."
            raise entry.key_fault(f"{quoted(str(entry.path[-1]))} has no citation", hint)
        cite, marks = entry.get("cite"), fields(entry, "query", "unchecked", "part_of")
        basis = entry.get("basis") or ("" if old is None else old.basis or old.cite)
        return Origin(cite, at, self.name, self.name, "" if basis == cite else basis, **marks)

    def entry(self, kind: type[E], at: Place, old: Entry | None, changed: bool, **given: Any) -> E:
        """A new entry, or `old` with the fields written here. `changed` says that its substance differs."""
        name = str(at.path[-1])
        if old is not None and type(old) is not kind:
            raise at.key_fault(f"{name} is already a {kind_of(old)}", f"See {_where(old.origin.place)}.")
        if old is not None and old.origin.layer == self.name:
            raise at.key_fault(f"{name} is defined twice", f"See {_where(old.origin.place)}.")
        given |= fields(at, "note", "symbol")
        if "title" in at:
            given["title"] = title_of(at.get("title"))
        if not isinstance(old, kind):
            return kind(name=name, origin=self.origin(at, None), **given)
        if changed:
            return replace(old, origin=self.origin(at, old.origin), **given)
        return replace(old, **given)

    def claim(self, at: Place, name: str, part: object, value: object, shown: str = "") -> None:
        """Overlays stack, but two may not give one thing different values. No part means the whole entry."""
        if self.name not in self.book.overlays:
            return
        claims = self.book.claims.setdefault(name, {})
        for other, (overlay, place, claimed) in claims.items():
            if overlay != self.name and (None in (part, other) or (other == part and claimed != value)):
                raise at.key_fault(
                    f"{shown or name} is also changed by {printable(overlay)}",
                    f"See {_where(place)}. Keep one of the two changes.",
                )
        claims[part] = self.name, at, value

    def unknown_key(self, at: Place, name: str) -> RuleError:
        fault = at.key_fault if at.path[-1] == name else at.fault
        return fault(f"unknown key {quoted(name)}", choose_from(name, self.book.keys))

    def key_names(self, at: Place) -> tuple[str, ...]:
        places = dict(at.items()) if isinstance(at.data, dict) else {item.data: item for item in at}
        for name, place in places.items():
            if name not in self.book.keys:
                raise self.unknown_key(place, name)
        return tuple(places)


def _where(place: Place) -> str:
    return f"{printable(place.file)}:{place.line}"
