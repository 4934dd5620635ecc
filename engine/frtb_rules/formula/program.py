"""A rulebook with every formula parsed and checked."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from frtb_rules.errors import Faults, InputError
from frtb_rules.formula.check import Checker
from frtb_rules.formula.definitions import Definition, define
from frtb_rules.formula.shapes import Shape
from frtb_rules.formula.tree import Aggregate, Match, Node, Ref
from frtb_rules.rulebook.document import Place
from frtb_rules.rulebook.model import Check, Parameter, Rule, Rulebook, Table, Target
from frtb_rules.wording import choose_from, listed, near_match, quoted


@dataclass(frozen=True)
class SummaryItem:
    figure: str
    parts: tuple[str, ...] = ()
    across: str | None = None
    total: str | None = None


class Program:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.definitions: dict[str, Definition] = {}
        faults = Faults()
        for rule in book.entries.values():
            if isinstance(rule, Rule):
                with faults.gather():
                    self.definitions[rule.name] = define(book, rule)
        checker = Checker(book, self.definitions)
        for name in self.definitions:
            with faults.gather():
                checker.quantity(name)
        faults.raise_any()
        self.shapes: dict[Node, Shape] = checker.shapes
        self.shape_of, self.members = checker.quantity, checker.members
        self.tabulated, self.carried, self.complete = checker.tabulated, checker.carried, checker.complete
        self.uses = {name: set(_names(definition)) for name, definition in self.definitions.items()}
        for entry in [*book.entries.values(), *book.targets.values()]:
            with faults.gather():
                if isinstance(entry, Check):
                    self._check_check(entry)
                elif isinstance(entry, Target):
                    self._check_target(entry)
                elif isinstance(entry, Parameter):
                    self._check_not_misspelt(entry)
        faults.raise_any()

    def target(self, name: str) -> Target:
        if name not in self.book.targets:
            known = choose_from(name, self.book.targets)
            raise InputError(f"{self.book.version.name} has no target {quoted(name)}. {known}")
        return self.book.targets[name]

    def summary(self, target: Target) -> list[SummaryItem]:
        return [SummaryItem(**at.data | {"parts": tuple(at.get("parts", ()))}) for at in target.summary]

    def summary_names(self, target: Target) -> list[str]:
        names = [name for item in self.summary(target) for name in (item.figure, *item.parts, item.total)]
        return [name for name in dict.fromkeys([*names, target.total.data]) if name]

    def closure(self, names: Iterable[str]) -> set[str]:
        """These names and everything they rest on, tables included."""
        found, waiting = set[str](), list(names)
        while waiting:
            name = waiting.pop()
            if name not in found:
                found.add(name)
                column = self.book.column(name)
                waiting += [column[0].name] if column else self.uses.get(name, ())
        return found

    def row_aggregates(self, names: Iterable[str]) -> list[Aggregate]:
        """The aggregates of these rules that take input rows."""
        nodes = (
            node
            for name in sorted(names)
            if name in self.definitions
            for node in self.definitions[name].nodes()
        )
        return [node for node in nodes if isinstance(node, Aggregate) and self.members(node).table]

    def checks(self, names: set[str]) -> list[Check]:
        return [e for e in self.book.entries.values() if isinstance(e, Check) and e.guards.data in names]

    def has_points(self, name: str) -> bool:
        """Whether a quantity has figures of its own, rather than wherever other rules use it."""
        return name in self.tabulated or self.shape_of(name).keys <= self.complete

    def _named(self, at: Place) -> str:
        name: str = at.data
        if name not in self.book.entries:
            raise at.fault(f"unknown name {quoted(name)}", near_match(name, self.book.entries))
        return name

    def _check_check(self, check: Check) -> None:
        self._named(check.guards)
        shape, root = self.shape_of(check.name), self.definitions[check.name].root
        if check.action == "leave_out" and not shape.table:
            raise root.span.fault("only input rows can be left out")
        if shape.named_keys if shape.table else not self.has_points(check.name):
            raise root.span.fault(f"nothing says which {listed(sorted(shape.named_keys))} to check")
        columns = getattr(self.book.entries.get(shape.table or ""), "columns", {})
        for at in check.columns:
            if at.data not in columns:
                raise at.fault(f"unknown column {quoted(at.data)}", choose_from(at.data, columns))

    def _check_target(self, target: Target) -> None:
        if not isinstance(self.book.entries[self._named(target.main_table)], Table):
            raise target.main_table.fault(f"{target.main_table.data} is not a table")
        places = [target.total]
        for at in target.summary:
            places += [at[field] for field in ("figure", "total") if field in at]
            places += at.each("parts")
        for at in places:
            if self._named(at) not in self.definitions:
                raise at.fault(f"{at.data} is not a rule")
            if not self.has_points(at.data):
                hint = f"The target {target.name} shows it, so it must aggregate, or give each key a value."
                raise self.definitions[at.data].root.span.fault(f"{at.data} has no figures of its own", hint)
        for at in target.summary:
            for name in (at.get("figure"), at.get("total")) if "across" in at else ():
                if name and at.get("across") not in self.shape_of(name).keys:
                    raise at["across"].fault(f"{name} has no key {quoted(at.get('across'))}")

    def _check_not_misspelt(self, parameter: Parameter) -> None:
        # A misspelt name in an overlay would otherwise add a parameter and change nothing.
        if parameter.origin.layer not in self.book.overlays or parameter.origin.basis:
            return
        if not any(parameter.name in used for used in self.uses.values()):
            hint = near_match(parameter.name, set(self.book.entries) - {parameter.name})
            raise parameter.origin.place.key_fault(f"{parameter.name} is new, and no rule uses it", hint)


def _names(definition: Definition) -> Iterator[str]:
    return (node.name for node in definition.nodes() if isinstance(node, Ref | Match))
