"""Lists, merged code by code."""

from dataclasses import replace

from frtb_rules.rulebook.document import Place
from frtb_rules.rulebook.layer import Layer, fields, title_of
from frtb_rules.rulebook.model import Code, CodeList, Entry
from frtb_rules.rulebook.parameters import cell_name, labels
from frtb_rules.values import code_label
from frtb_rules.wording import choose_from, quoted


def read_list(layer: Layer, at: Place, old: Entry | None) -> CodeList:
    found = layer.entry(CodeList, at, old, at.get("replace", False), **fields(at, "match"))
    codes, removed = {} if at.get("replace") else dict(found.codes), dict(found.removed)
    if at.get("replace"):
        layer.claim(at, found.name, None, None)
    for place in at.each("without"):
        for label in map(code_label, labels(place.data)):
            layer.claim(place, found.name, label, False, cell_name(found.name, (label,)))
            if label not in codes and label not in removed:
                raise place.fault(f"{found.name} has no {quoted(label)}", choose_from(label, found.codes))
            removed[label] = layer.origin(place, found.origin, at)
            codes.pop(label, None)
    written = at.get("codes", {})
    places = [(item.data, item) for item in at["codes"]] if isinstance(written, list) else at.items("codes")
    for heading, place in places:
        title = title_of(place.data if isinstance(written, dict) else None)
        for label in map(code_label, labels(heading)):
            layer.claim(place, found.name, label, True, cell_name(found.name, (label,)))
            before = found.codes.get(label)
            origin = layer.origin(place, old.origin if old else None, at)
            also = (*(before.also if before else ()), *place.get("also", ()))
            codes[label] = Code(origin, title if title.en or not before else before.title, also)
            removed.pop(label, None)
    return replace(found, codes=codes, removed=removed)
