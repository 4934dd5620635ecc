"""A rule as its file words it, on one line."""

from frtb_rules.formula.tree import Choice, Node
from frtb_rules.rulebook.document import Place
from frtb_rules.rulebook.model import Rule
from frtb_rules.values import spelled


def formula_text(node: Node) -> str:
    if not isinstance(node, Choice) or node.style not in ("cases", "select"):
        return node.span.text
    return "; ".join(
        f"{case.when.span.text if case.when else 'otherwise'}: {case.then.span.text}" for case in node.cases
    )


def on_one_line(place: Place) -> str:
    return " ".join(spelled(place.data).split())


def keys_text(rule: Rule) -> str:
    pairs = (f"{key}: {on_one_line(place)}" for key, place in rule.key_formulas.items())
    return ", ".join(pairs if rule.key_formulas else rule.per or ())
