"""A rule as its file words it, on one line."""

from frtb_rules.formula.definitions import Definition
from frtb_rules.formula.tree import Choice, Node


def formula_text(node: Node) -> str:
    if not isinstance(node, Choice) or node.style not in ("cases", "select"):
        return node.span.text
    return "; ".join(
        f"{case.when.span.text if case.when else 'otherwise'}: {case.then.span.text}" for case in node.cases
    )


def keys_text(definition: Definition) -> str:
    rule = definition.rule
    pairs = (f"{key}: {' '.join(str(place.data).split())}" for key, place in rule.key_formulas.items())
    return ", ".join(pairs if rule.key_formulas else rule.per or ())
