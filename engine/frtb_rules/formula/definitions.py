"""A rule's written fields (formula, cases, where, per) as one tree."""

from dataclasses import dataclass

from frtb_rules.formula.parse import parse
from frtb_rules.formula.tree import Aggregate, Case, Choice, Constant, Node, Op, Span, conjunction
from frtb_rules.rulebook.document import Place
from frtb_rules.rulebook.model import Check, Rule, Rulebook
from frtb_rules.rulebook.parameters import labels
from frtb_rules.values import code_label
from frtb_rules.wording import quoted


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
        root = _select(book, rule, rule.select, rule.cases) if rule.select else _cases(book, rule, rule.cases)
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


def _select(book: Rulebook, rule: Rule, select: Place, at: Place) -> Choice:
    subject = parse(book, rule.name, select)
    cases, seen = [], set()
    for heading, place in sorted(at.items(), key=lambda item: item[0] == "otherwise"):
        then = parse(book, rule.name, place)
        if heading == "otherwise":
            cases.append(Case(None, then))
            continue
        found = [code_label(label) for label in labels(heading)]
        for label in found:
            if label in seen:
                raise place.key_fault(f"{quoted(label)} has two cases")
            seen.add(label)
        span = _whole(rule, place, f"{subject.span.text} is {heading}")
        cases.append(Case(Op(span, "in", [subject, *(Constant(span, label) for label in found)]), then))
    return Choice(_whole(rule, at), "select", cases)
