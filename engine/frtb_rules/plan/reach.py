"""The input rows at which a run really uses a rule or a column."""

from collections.abc import Iterable, Iterator
from functools import cache

import polars as pl

from frtb_rules.formula.shapes import ROW
from frtb_rules.formula.tree import Choice, Node, Ref
from frtb_rules.plan.evaluator import Evaluator
from frtb_rules.plan.scope import Scope


def rows_using(run: Evaluator, name: str, rules: Iterable[str]) -> Scope:
    """A row's formula may give a value for any row, but only means something where `rules` take it."""
    program = run.program
    table = program.shape_of(name).table or ""

    @cache
    def leads_there(other: str) -> bool:
        return name in program.closure([other])

    def visit(node: Node, scope: Scope) -> Iterator[pl.Series]:
        if isinstance(node, Choice):
            for case in node.cases:
                yield from visit(case.when, scope) if case.when else ()
            for branch in scope.branches(node):
                yield from visit(branch.case.then, branch.scope)
            return
        if isinstance(node, Ref) and node.name == name:
            yield scope.key(ROW)
        elif isinstance(node, Ref) and node.name in program.definitions and leads_there(node.name):
            is_per_row = program.shape_of(node.name).table
            yield from visit(program.definitions[node.name].root, scope.inside(node)) if is_per_row else ()
        for child in node.children():
            yield from visit(child, scope)

    found = []
    for node in program.row_aggregates(rules):
        if program.members(node).table == table:
            for part in node.member_nodes():
                scope = run.rows_for(node, table) if part is node.where else run.grouping(node).members
                found += list(visit(part, scope))
    rows = run.rows(table)
    is_used = any(leads_there(node.span.rule) for node in program.row_aggregates(rules))
    return (
        rows.take(run.tables[table].places[pl.concat([rows.key(ROW).clear(), *found]).unique()])
        if is_used
        else rows
    )
