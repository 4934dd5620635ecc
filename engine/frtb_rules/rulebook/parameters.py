"""Parameters and lists, merged cell by cell so that each cell keeps its own citation."""

import re
from collections.abc import Iterator
from dataclasses import replace

from frtb_rules.rulebook.document import Place
from frtb_rules.rulebook.layer import Layer, fields, title_of
from frtb_rules.rulebook.model import Cell, CellKey, Code, CodeList, Entry, Key, Parameter
from frtb_rules.values import EXAMPLES, Type, Value, code_label, read_value, spelled
from frtb_rules.wording import choose_from, listed, quoted

MAX_RANGE = 10_000


def labels(written: str) -> list[str]:
    """The labels that one heading stands for: '1 to 4, 9' is five."""
    found = []
    for part in written.split(", "):
        span = re.fullmatch(r"([0-9]{1,9}) to ([0-9]{1,9})", part.strip())
        if span and 0 <= int(span[2]) - int(span[1]) < MAX_RANGE:
            found += [str(number) for number in range(int(span[1]), int(span[2]) + 1)]
        else:
            found.append(part.strip())
    return found


def cell_name(name: str, key: CellKey) -> str:
    return f"{name}[{listed(map(spelled, key))}]" if key else name


def read_parameter(layer: Layer, at: Place, old: Entry | None) -> Parameter:
    given = fields(at, "type", "choices", "option", "symmetric")
    if "per" in at:
        given["per"] = layer.key_names(at["per"])
    if "range" in at:
        given["range"] = tuple(_typed(end, "number") for end in at["range"])
    if old is None and "type" not in at:
        given["type"] = (
            "text" if "choices" in at else "boolean" if type(at.get("value")) is bool else "number"
        )
    whole = "value" in at or at.get("replace", False)
    parameter = layer.entry(Parameter, at, old, whole, **given)
    if isinstance(old, Parameter) and (old.per, old.type) != (parameter.per, parameter.type) and not whole:
        raise at.key_fault(f"{old.name} changes its keys or type", "Add 'replace: true' and give every cell.")
    if parameter.symmetric and len(parameter.per) != 2:
        raise at.key_fault("a symmetric table has exactly two keys")
    parameter = with_cells(layer, parameter, at)
    if not parameter.cells:
        raise at.key_fault(f"{parameter.name} has no value", "Add 'value:', or 'per:' and 'values:'.")
    return parameter


def with_cells(layer: Layer, parameter: Parameter, at: Place) -> Parameter:
    """`parameter` with the cells written at `at`. A null takes a cell away."""
    cells = {} if at.get("replace") else dict(parameter.cells)
    written: set[CellKey] = set()
    for key, place in _written_cells(layer, parameter, at):
        if parameter.symmetric and key[::-1] in cells:
            key = key[::-1]
        name, old = cell_name(parameter.name, key), parameter.cells.get(key)
        if key in written:
            raise place.key_fault(f"{name} is given twice")
        written.add(key)
        origin = layer.origin(place, old.origin if old else None, at)
        value = None if place.data is None and key in cells and key else _typed(place, parameter.type)
        if old and old.value != value:
            layer.clash(place, name, old.origin)
        if value is None:
            del cells[key]
        else:
            cells[key] = Cell(value, origin)
    for key, cell in cells.items():
        _check_allowed(parameter, key, cell)
    return replace(parameter, cells=cells)


def _written_cells(layer: Layer, parameter: Parameter, at: Place) -> Iterator[tuple[CellKey, Place]]:
    if "value" in at and parameter.per:
        hint = f"Give its cells under 'values:', or on the command line as {parameter.name}[CELL]=VALUE."
        raise at["value"].key_fault(f"{parameter.name} is a table by {listed(parameter.per)}", hint)
    if "values" in at and not parameter.per:
        raise at["values"].key_fault(f"{parameter.name} is a single value", "Write 'value:', or add 'per:'.")
    if "value" in at:
        yield (), at["value"]
    if "values" in at:
        yield from _nested(at["values"], [layer.book.keys[name] for name in parameter.per], ())


def _nested(at: Place, keys: list[Key], above: CellKey) -> Iterator[tuple[CellKey, Place]]:
    if not keys:
        yield above, at
        return
    key = keys[0]
    if not isinstance(at.data, dict):
        raise at.fault(f"expected a value for each {key.name}")
    for heading, place in at.items():
        for label in labels(heading):
            value = read_value(code_label(label) if key.type == "code" else label, key.value_type)
            if value is None:
                raise place.key_fault(f"{quoted(label)} is not {EXAMPLES[key.value_type]}")
            if key.values and value not in key.values:
                raise place.key_fault(f"{quoted(label)} is no {key.name}", choose_from(label, key.values))
            yield from _nested(place, keys[1:], (*above, value))


def _typed(at: Place, kind: Type) -> Value:
    value = read_value(at.data, kind)
    if value is None:
        found = "nothing" if at.data is None else quoted(spelled(at.data))
        raise at.fault(f"expected {EXAMPLES[kind]}, found {found}")
    return value


def _check_allowed(parameter: Parameter, key: CellKey, cell: Cell) -> None:
    name, place, value = cell_name(parameter.name, key), cell.origin.place, cell.value
    if parameter.choices and value not in parameter.choices:
        raise place.fault(
            f"{name} cannot be {quoted(str(value))}", choose_from(str(value), parameter.choices)
        )
    if parameter.range and isinstance(value, float) and not parameter.range[0] <= value <= parameter.range[1]:
        low, high = map(spelled, parameter.range)
        hint = (
            f"Did you mean {place.data}%?" if parameter.range[0] <= value / 100 <= parameter.range[1] else ""
        )
        hint = "" if str(place.data).endswith("%") else hint
        raise place.fault(f"{name} is {spelled(value)}, outside its range of {low} to {high}", hint)


def read_list(layer: Layer, at: Place, old: Entry | None) -> CodeList:
    found = layer.entry(CodeList, at, old, at.get("replace", False), **fields(at, "match"))
    codes = {} if at.get("replace") else dict(found.codes)
    for place in at.each("without"):
        layer.origin(place, None, at)
        for label in map(code_label, labels(place.data)):
            if codes.pop(label, None) is None:
                raise place.fault(f"{found.name} has no {quoted(label)}", choose_from(label, found.codes))
    written = at.get("codes", {})
    places = [(item.data, item) for item in at["codes"]] if isinstance(written, list) else at.items("codes")
    for heading, place in places:
        title = title_of(place.data if isinstance(written, dict) else None)
        for label in map(code_label, labels(heading)):
            before = found.codes.get(label)
            origin = layer.origin(place, before.origin if before else None, at)
            codes[label] = Code(origin, title, tuple(place.get("also", ())))
    return replace(found, codes=codes)
