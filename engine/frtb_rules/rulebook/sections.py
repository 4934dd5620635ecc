"""Reading each section of a rule file onto the rulebook beneath it."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, get_args

from frtb_rules.errors import Faults
from frtb_rules.rulebook.document import Place
from frtb_rules.rulebook.layer import Layer, fields, title_of
from frtb_rules.rulebook.model import (
    Action,
    Check,
    CodeList,
    Column,
    Entry,
    Key,
    Origin,
    Parameter,
    Rule,
    Setting,
    Table,
    Target,
)
from frtb_rules.rulebook.parameters import read_list, read_parameter
from frtb_rules.wording import choose_from, near_match, quoted


def lay(layer: Layer, files: Sequence[Place]) -> None:
    """Merge the files of one version or overlay into the rulebook."""
    book, faults = layer.book, Faults()
    for file in files:
        for place in file.each("remove"):
            with faults.gather():
                del _holder(layer, place.data, place)[place.data]
    for section, read in _READERS.items():
        holder: dict[str, Any] = book.entries
        if section in ("keys", "targets"):
            holder = getattr(book, section)
        for file in files:
            for name, at in file.items(section):
                with faults.gather():
                    holder[name] = read(layer, at, holder.get(name))
        if section == "keys":
            faults.raise_any()
    for file in files:
        for name, at in file.items("cites"):
            with faults.gather():
                holder = _holder(layer, name, at)
                holder[name] = _recited(layer, holder[name], at)
    faults.raise_any()


def _holder(layer: Layer, name: str, at: Place) -> dict[str, Any]:
    holders: list[dict[str, Any]] = [layer.book.entries, layer.book.keys, layer.book.targets]
    for holder in holders:
        if name in holder:
            return holder
    raise at.key_fault(f"unknown name {quoted(name)}", near_match(name, (n for h in holders for n in h)))


def _recited(layer: Layer, entry: Entry, at: Place) -> Entry:
    """The same entry under this jurisdiction's own article, with the parent's paragraph beside it."""
    written = at.data if isinstance(at.data, dict) else {"cite": at.data}

    def again(origin: Origin) -> Origin:
        if origin.layer == layer.name:
            return origin
        marks = {mark: written[mark] for mark in ("query", "unchecked") if mark in written}
        return replace(origin, cite=written["cite"], basis=origin.basis or origin.cite, **marks)

    entry = replace(entry, origin=again(entry.origin), **fields(at, "note"))
    if isinstance(entry, Parameter):
        cells = {key: replace(cell, origin=again(cell.origin)) for key, cell in entry.cells.items()}
        return replace(entry, cells=cells)
    if isinstance(entry, CodeList):
        codes = {label: replace(code, origin=again(code.origin)) for label, code in entry.codes.items()}
        return replace(entry, codes=codes)
    return entry


def _read_key(layer: Layer, at: Place, old: Entry | None) -> Key:
    given = fields(at, "type", "complete")
    if values := at.get("values"):
        titles = values if isinstance(values, dict) else dict.fromkeys(values)
        given["values"] = {label: title_of(title) for label, title in titles.items()}
    key = layer.entry(Key, at, old, bool(given), **given)
    if key.complete and not key.values:
        raise at.key_fault(f"{key.name} is complete, so it needs 'values'")
    if key.values and key.value_type != "text":
        raise at["values" if "values" in at else "type"].key_fault("only a text or code key lists its values")
    return key


def _read_setting(layer: Layer, at: Place, old: Entry | None) -> Setting:
    given = fields(at, "type", "flag", "pattern", "allowed")
    try:
        re.compile(given.get("pattern", ""))
    except re.error as error:
        raise at["pattern"].fault(f"not a valid pattern: {error.msg}") from None
    return layer.entry(Setting, at, old, bool(given), **given)


def _read_table(layer: Layer, at: Place, old: Entry | None) -> Table:
    columns = dict(old.columns) if isinstance(old, Table) else {}
    for name, place in at.items("columns"):
        given = fields(place, "type", "also", "percent")
        if "title" in place:
            given["title"] = title_of(place.get("title"))
        columns[name] = replace(columns.get(name, Column(name, place)), **given)
    for field in ("required", "identify"):
        for place in at.each(field):
            if place.data not in columns:
                raise place.fault(f"unknown column {quoted(place.data)}", choose_from(place.data, columns))
    given = fields(at, "required", "identify", "optional", "shared")
    return layer.entry(Table, at, old, False, columns=columns, **given)


def _formula_fields(layer: Layer, at: Place, old: Entry | None) -> dict[str, Any]:
    given: dict[str, Any] = {}
    if "where" in at:
        given["where"] = None if at.get("where") is None else at["where"]
    if "per" in at:
        given |= {"per": layer.key_names(at["per"]), "key_formulas": {}}
    if isinstance(at.get("per"), dict):
        # Keys merge, so that a jurisdiction can add one without restating the rest.
        inherited = old.key_formulas if isinstance(old, Rule) else {}
        merged = {**inherited, **dict(at.items("per"))}
        formulas = {key: place for key, place in merged.items() if place.data is not None}
        given |= {"per": tuple(formulas), "key_formulas": formulas}
    return given


def _read_rule(layer: Layer, at: Place, old: Entry | None) -> Rule:
    given = _formula_fields(layer, at, old)
    if "formula" in at and "cases" in at:
        raise at["cases"].key_fault("a rule has 'formula' or 'cases', not both")
    if ("select" in at) != isinstance(at.get("cases"), dict):
        raise at.key_fault("'select' goes with a mapping of cases; without it, cases are a list")
    if "formula" in at or "cases" in at:
        given |= {name: dict(at.items()).get(name) for name in ("formula", "select", "cases")}
    elif old is None:
        raise at.key_fault(f"{at.path[-1]} has no formula", near_match(str(at.path[-1]), layer.book.entries))
    _check_clash(layer, at, old, given)
    return layer.entry(Rule, at, old, bool(given), **given, **fields(at, "allowed"))


def _check_clash(layer: Layer, at: Place, old: Entry | None, given: Mapping[str, Any]) -> None:
    def written(field: Any) -> Any:
        if isinstance(field, Mapping):
            return {key: place.data for key, place in field.items()}
        return field.data if isinstance(field, Place) else field

    if old and any(written(new) != written(getattr(old, name, None)) for name, new in given.items()):
        layer.clash(at, old.name, old.origin)


def _read_check(layer: Layer, at: Place, old: Entry | None) -> Check:
    given = _formula_fields(layer, at, old)
    if "when" in at:
        given["formula"] = at["when"]
    given |= {name: at[name] for name in ("needs", "guards") if name in at}
    if "columns" in at:
        given["columns"] = tuple(at["columns"])
    actions = [action for action in get_args(Action) if action in at]
    if len(actions) + ("needs" in at) > 1 or (old is None and not actions and "needs" not in at):
        raise at.key_fault("a check has one of 'refuse', 'notice', 'leave_out' and 'needs'")
    if actions:
        given |= {"action": actions[0], "message": at.get(actions[0]), "needs": None}
    for field in ("guards", "when")[: 1 + len(actions)]:
        if old is None and field not in at:
            raise at.key_fault(f"'{field}' is missing")
    _check_clash(layer, at, old, given)
    return layer.entry(Check, at, old, bool(given), **given)


def _read_target(layer: Layer, at: Place, old: Entry | None) -> Target:
    names = ("total", "main_table", "summary")
    for name in names:
        if old is None and name not in at:
            raise at.key_fault(f"'{name}' is missing")
    return layer.entry(Target, at, old, "total" in at, **{name: at[name] for name in names if name in at})


_READERS: dict[str, Callable[[Layer, Place, Entry | None], Entry]] = {
    "keys": _read_key,
    "settings": _read_setting,
    "tables": _read_table,
    "lists": read_list,
    "parameters": read_parameter,
    "rules": _read_rule,
    "checks": _read_check,
    "targets": _read_target,
}
