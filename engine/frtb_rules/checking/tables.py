"""Faults in parameter tables: bands that do not meet, labels without a cell, asymmetric correlations."""

from collections.abc import Iterator
from itertools import pairwise

from frtb_rules.checking.findings import Found
from frtb_rules.formula.program import Program
from frtb_rules.formula.tree import Pair, Ref
from frtb_rules.rulebook.bands import Band, read_band
from frtb_rules.rulebook.model import CellKey, CodeList, Parameter
from frtb_rules.rulebook.parameters import cell_name
from frtb_rules.values import spelled
from frtb_rules.wording import listed


def table_faults(program: Program) -> Iterator[Found]:
    paired = _looked_up_by_pair(program)
    for parameter in program.book.entries.values():
        if isinstance(parameter, Parameter):
            yield from _uncovered(program, parameter)
            for at, name in enumerate(parameter.per):
                yield from _band_faults(parameter, at) if program.book.keys[name].type == "band" else ()
            if parameter.name in paired and len(parameter.per) == 2 and not parameter.symmetric:
                yield from _asymmetries(parameter)


def _uncovered(program: Program, parameter: Parameter) -> Iterator[Found]:
    for name, place in parameter.covers.items():
        codes = program.book.entries[place.data]
        assert isinstance(codes, CodeList)
        if name not in parameter.per:
            yield place.key_fault(f"{parameter.name} has no key {name}")
            continue
        present = {key[parameter.per.index(name)] for key in parameter.cells}
        for label in (label for label in codes.codes if label not in present):
            yield codes.codes[label].origin.place.key_fault(
                f"{codes.name} has {label}, but {parameter.name} has no cell for it"
            )


def _band_faults(parameter: Parameter, at: int) -> Iterator[Found]:
    rows: dict[CellKey, list[tuple[Band, CellKey]]] = {}
    for key in parameter.cells:
        if band := read_band(str(key[at])):
            rows.setdefault(key[:at] + key[at + 1 :], []).append((band, key))
    for row in rows.values():
        for (lower, below), (upper, key) in pairwise(sorted(row, key=lambda item: item[0])):
            if (lower.high, lower.high_is_in) != (upper.low, upper.low_is_out):
                problem = (
                    "leave a gap"
                    if (lower.high, lower.high_is_in) < (upper.low, upper.low_is_out)
                    else "overlap"
                )
                bands = f"'{below[at]}' and '{key[at]}'"
                yield parameter.cells[key].origin.place.key_fault(
                    f"the bands {bands} of {parameter.name} {problem}"
                )


def _looked_up_by_pair(program: Program) -> set[str]:
    nodes = (node for definition in program.definitions.values() for node in definition.nodes())
    return {
        node.name
        for node in nodes
        if isinstance(node, Ref)
        and {bound.side for bound in node.bindings.values() if isinstance(bound, Pair)} == {"first", "second"}
    }


def _asymmetries(parameter: Parameter) -> Iterator[Found]:
    for key, cell in parameter.cells.items():
        mirror = parameter.cells.get(key[::-1])
        if mirror is None or (mirror.value != cell.value and listed(key) > listed(key[::-1])):
            other = (
                f"{cell_name(parameter.name, key[::-1])} is {spelled(mirror.value) if mirror else 'missing'}"
            )
            yield cell.origin.place.fault(
                f"this correlation is not symmetric: {other}",
                "Add 'symmetric: true' and give each pair once.",
            )
