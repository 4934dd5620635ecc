"""A rule's written fields (formula, cases, where, per) as one tree."""

from dataclasses import dataclass

from frtb_rules.formula.parse import parse
from frtb_rules.formula.tree import Aggregate, Case, Choice, Constant, Node, Op, Span, conjunction
from frtb_rules.rulebook.document import Place
from frtb_rules.rulebook.model import Check, Rule, Rulebook


@dataclass(frozen=True)
class Definition:
    rule: Rule
    root: Node
    where: Node | None

    def nodes(self) -> list[Node]:
        return [*self.root.walk(), *(self.where.walk() if self.where else ())]


def define(book: Rulebook, rule: Rule) -> Definition:
    formula = rule.needs if isinstance(rule, Check) and rule.needs else rule.formula
    if formula:
        root = parse(book, rule.name, formula)
    else:
        assert rule.cases
        root = _select(book, rule, rule.select) if rule.select else _cases(book, rule, rule.cases)
    where = parse(book, rule.name, rule.where) if rule.where else None
    if not rule.key_formulas:
        return Definition(rule, root, where)
    # With keys given by formulas, `per` and `where` speak of the members of each aggregate.
    aggregates = [node for node in root.walk() if isinstance(node, Aggregate)]
    if not aggregates:
        raise root.span.fault(
            "a rule whose 'per' gives formulas must aggregate", "Wrap it in sum() or only()."
        )
    keys = {key: parse(book, rule.name, place) for key, place in rule.key_formulas.items()}
    for node in aggregates:
        node.keys = keys
        if where:
            node.where = conjunction(node.where.span, where, node.where) if node.where else where
    return Definition(rule, root, None)


def _whole(rule: Rule, at: Place, text: str = "") -> Span:
    return Span(rule.name, at, text, 0, len(text))


def _cases(book: Rulebook, rule: Rule, at: Place) -> Choice:
    cases: list[Case] = []
    for place in at:
        written = set(place.data) - {"cite"}
        if written == {"when", "then"}:
            when, then = parse(book, rule.name, place["when"]), parse(book, rule.name, place["then"])
        elif written == {"otherwise"} and place.path[-1] == len(at.data) - 1:
            when, then = None, parse(book, rule.name, place["otherwise"])
        else:
            raise place.fault("a case has 'when' and 'then'; only the last may be 'otherwise'")
        cases.append(Case(when, then, place.get("cite", "")))
    return Choice(_whole(rule, at), "cases", cases)


def _select(book: Rulebook, rule: Rule, select: Place) -> Choice:
    subject = parse(book, rule.name, select)
    by_place: dict[Place, list[str]] = {}
    for label, place in sorted(rule.selected.items(), key=lambda item: item[0] == "otherwise"):
        # A null says that the label never comes here. If it does, the run is refused.
        if place.data is not None:
            by_place.setdefault(place, []).append(label)
    cases = []
    for place, labels in by_place.items():
        span = _whole(rule, place, f"{subject.span.text} is {', '.join(labels)}")
        test = Op(span, "in", [subject, *(Constant(span, label) for label in labels)])
        cases.append(Case(None if "otherwise" in labels else test, parse(book, rule.name, place)))
    assert rule.cases
    never = [label for label, place in rule.selected.items() if place.data is None]
    if not cases or cases[0].when is None or (never and cases[-1].when is None):
        raise rule.cases.key_fault("cases need a label with a formula, and cannot mix null with 'otherwise'")
    return Choice(_whole(rule, rule.cases), "select", cases)
