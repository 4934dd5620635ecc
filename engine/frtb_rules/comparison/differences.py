"""Two rulebooks side by side, cell by cell and formula by formula."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from frtb_rules.formula.program import Program
from frtb_rules.formula.tree import Node
from frtb_rules.formula.written import formula_text, keys_text
from frtb_rules.rulebook.model import (
    CellKey,
    Check,
    CodeList,
    Entry,
    Key,
    Origin,
    Parameter,
    Rule,
    Setting,
    Table,
    Target,
    origins,
)
from frtb_rules.running.keys import PublicKey, as_number
from frtb_rules.values import Value

SameFormula = Callable[[Node, Node], bool]


@dataclass(frozen=True)
class Change:
    """`before` is None for something added, and `after` for something removed. `what` names the part."""

    name: str
    what: str
    key: PublicKey
    before: Value | None
    after: Value | None
    origin_before: Origin | None
    origin_after: Origin | None
    is_reading: bool = False
    is_rewording: bool = False

    @property
    def part_of(self) -> str:
        return next(
            (o.part_of for o in (self.origin_after, self.origin_before) if o and o.part_of), self.name
        )


def differences(one: Program, other: Program, same: SameFormula | None = None) -> list[Change]:
    """Without `same`, formulas differ if their text does. With it, rewordings are marked as such."""
    changes = []
    for before, after in zip(one.book.holders(), other.book.holders(), strict=True):
        for name in {**before, **after}:
            sides = (one, before.get(name)), (other, after.get(name))
            changes += list(_entry_changes(name, *sides, same))
    return changes


Side = tuple[Program, Entry | None]


def _entry_changes(name: str, one: Side, other: Side, same: SameFormula | None) -> Iterator[Change]:
    (_, before), (_, after) = one, other
    parts_before, parts_after = _parts(*one), _parts(*other)
    for part in {**parts_before, **parts_after}:
        what, key = part
        old, new = parts_before.get(part), parts_after.get(part)
        if old == new or (what not in ("value", "code", "formula", "entry") and not (before and after)):
            continue
        if what == "code" and before and after:
            old, new = bool(old), bool(new)
        entry, program = (after, other[0]) if part in parts_after else (before, one[0])
        cell = key if what in ("value", "code") else None
        change = Change(
            name,
            what,
            _public(program, entry, what, key),
            old,
            new,
            _origin(before, cell),
            _origin(after, cell),
        )
        if isinstance(entry, Parameter) and what == "value":
            change = replace(change, is_reading=entry.reading)
        if same and what == "formula" and old and new:
            change = replace(
                change, is_rewording=same(one[0].definitions[name].root, other[0].definitions[name].root)
            )
        yield change


def _parts(program: Program, entry: Entry | None) -> dict[tuple[str, CellKey], Any]:
    """Everything about an entry that can affect a run."""
    parts: dict[str, Any] = {}
    if isinstance(entry, Parameter):
        cells = {("value", _unordered(entry, key)): cell.value for key, cell in entry.cells.items()}
        return cells | {("keys", ()): ", ".join(entry.per), ("option", ()): entry.option}
    if isinstance(entry, CodeList):
        spellings = {
            ("spellings", (label,)): ", ".join(code.also) for label, code in entry.codes.items() if code.also
        }
        return {("code", (label,)): True for label in entry.codes} | spellings | {("match", ()): entry.match}
    if isinstance(entry, Table):
        columns = {("column", (name,)): column.type for name, column in entry.columns.items()}
        return columns | {("entry", ()): "table", ("shared", ()): entry.shared}
    if isinstance(entry, Rule):
        definition = program.definitions[entry.name]
        where = " ".join(str(entry.where.data).split()) if entry.where else None
        parts = {"formula": formula_text(definition.root), "keys": keys_text(definition), "where": where}
        if isinstance(entry, Check):
            parts |= {"action": entry.action, "guards": entry.guards.data}
    elif isinstance(entry, Key):
        parts = {"entry": f"{entry.type} key", "labels": ", ".join(entry.values)}
        parts |= {"complete": entry.complete, "apart": entry.apart}
    elif isinstance(entry, Target):
        parts = {"entry": "target", "total": entry.total.data}
    elif isinstance(entry, Setting):
        parts = {"entry": "setting", "flag": entry.flag}
    return {(what, ()): value for what, value in parts.items()}


def _unordered(parameter: Parameter, key: CellKey) -> CellKey:
    return tuple(sorted(key, key=lambda label: (len(str(label)), str(label)))) if parameter.symmetric else key


def _origin(entry: Entry | None, cell: CellKey | None) -> Origin | None:
    if entry is None or cell is None:
        return entry.origin if entry else None
    found = origins(entry)
    return found.get(cell) or found.get(cell[::-1]) or entry.origin


def _public(program: Program, entry: Entry | None, what: str, key: CellKey) -> PublicKey:
    if not isinstance(entry, Parameter):
        return {"column" if what == "column" else "code": as_number(str(label)) for label in key}
    labels = zip(entry.per, key, strict=False)
    return {
        name: as_number(str(label)) if program.book.keys[name].type == "code" else label
        for name, label in labels
    }
