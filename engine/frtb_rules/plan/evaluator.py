"""The quantities of one run. Each is computed when first wanted, and kept."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import polars as pl

from frtb_rules.formula.program import Program
from frtb_rules.formula.shapes import GROUP, Shape
from frtb_rules.formula.tree import Aggregate, Node
from frtb_rules.frames import DTYPES, INDEX, expanded, filled, positions, series, unique
from frtb_rules.inputs.table import InputTable
from frtb_rules.plan.aggregates import ZERO_WHEN_EMPTY, reduce_groups
from frtb_rules.plan.grouping import Grouping, group
from frtb_rules.plan.pairs import pair_sum
from frtb_rules.plan.scope import Scope
from frtb_rules.rulebook.model import CellKey, Check, Parameter
from frtb_rules.values import Value

_NO_GROUP = pl.lit(0, INDEX).alias(GROUP)


@dataclass(frozen=True)
class Cells:
    keys: pl.DataFrame
    values: pl.Series
    # The parameter's own key for each row. A mirrored row has the key of the cell that it mirrors.
    names: list[CellKey]


class Evaluator:
    """Every frame of points has a group column, which is 0 where --by splits nothing."""

    def __init__(
        self,
        program: Program,
        tables: Mapping[str, InputTable],
        settings: Mapping[str, Value],
        group_count: int,
        checks: Sequence[Check],
    ) -> None:
        self.program, self.tables, self.settings = program, tables, settings
        self.groups = positions(group_count).to_frame(GROUP)
        self.unit = Scope(self, pl.select(_NO_GROUP))
        self.labels = {name: Scope(self, table.labels) for name, table in tables.items()}
        # Conditions and keys that had no value somewhere. The run must not give figures while any is here.
        self.unsound: list[tuple[Node, Scope]] = []
        # The rules, and the cells of parameters and lists, that some point really used.
        self.used: set[tuple[str, CellKey]] = set()
        self.watched: dict[str, list[pl.DataFrame]] = {}
        self._leave_outs = [check.name for check in checks if check.action == "leave_out"]
        self._deciding = program.closure(self._leave_outs)
        self._holds: dict[str, pl.Series] = {}
        self._cells: dict[str, Cells] = {}
        self._points: dict[str, pl.DataFrame] = {}
        self._values: dict[str, pl.Series] = {}
        self._groupings: dict[Aggregate, Grouping] = {}
        # Keyed by the identity of frames that this object keeps alive. Quantities with the same points
        # then share one frame, and looking one up from another needs no join.
        self._domains: dict[tuple[frozenset[tuple[int, frozenset[str]]], frozenset[str]], pl.DataFrame] = {}
        self._projections: dict[tuple[int, frozenset[str]], tuple[pl.Series, pl.DataFrame]] = {}

    def required(self, node: Node, scope: Scope) -> pl.Series:
        """A value whose absence would otherwise drop a point unseen."""
        values = scope.column(node)
        if values.has_nulls():
            self.unsound.append((node, scope))
        return values

    def rows(self, table: str) -> Scope:
        return Scope(self, self.tables[table].rows)

    def holds(self, check: str) -> pl.Series:
        """The rows where a check on input rows holds, or one value for them all."""
        if check not in self._holds:
            rows, root = (
                self.rows(self.program.shape_of(check).table or ""),
                self.program.definitions[check].root,
            )
            values = rows.value(root)
            if values.has_nulls():
                self.unsound.append((root, rows))
            self._holds[check] = values.fill_null(False) if values.dtype == pl.Boolean else values[:0]
        return self._holds[check]

    def left_out(self, table: str) -> pl.Series:
        masks = [self.holds(name) for name in self._leave_outs if self.program.shape_of(name).table == table]
        height = self.tables[table].rows.height
        return expanded(
            reduce(pl.Series.__or__, [mask for mask in masks if mask.any()], series([False], "boolean")),
            height,
        )

    def rows_for(self, node: Aggregate, table: str) -> Scope:
        # A rule that helps decide which rows are left out has to see them all.
        rows = self.rows(table)
        return rows if node.span.rule in self._deciding else rows.where(~self.left_out(table))

    def cells(self, parameter: Parameter) -> Cells:
        if parameter.name not in self._cells:
            names = {key[::-1]: key for key in parameter.cells if parameter.symmetric}
            names |= {key: key for key in parameter.cells}
            keys = {
                name: series((key[number] for key in names), self.program.book.keys[name].value_type)
                for number, name in enumerate(parameter.per)
            }
            values = series((parameter.cells[key].value for key in names.values()), parameter.type)
            self._cells[parameter.name] = Cells(pl.DataFrame(keys), values, list(names.values()))
        return self._cells[parameter.name]

    def note_call(self, name: str, scope: Scope, values: pl.Series) -> None:
        self.used.add((name, ()))
        if name in self.watched:
            frame = scope.frame(self.program.shape_of(name).keys)
            self.watched[name].append(frame.with_columns(expanded(values, scope.height).alias("@value")))

    def points(self, name: str) -> pl.DataFrame:
        """The keys at which a rule has a figure."""
        if name not in self._points:
            definition, shape = self.program.definitions[name], self.program.shape_of(name)
            parts = [self.program.shapes[node] for node in (definition.root, definition.where) if node]
            points = self.domain(Shape(shape.type, shape.keys, sum((part.sources for part in parts), ())))
            if definition.where:
                points = points.filter(self.required(definition.where, Scope(self, points)))
            self._points[name] = points
        return self._points[name]

    def values(self, name: str) -> pl.Series:
        if name not in self._values:
            scope, root = Scope(self, self.points(name)), self.program.definitions[name].root
            if scope.height:
                self.used.add((name, ()))
            if along := self.program.carried.get(name):
                self._values[name] = filled(None, scope.height, DTYPES["number"])
                for label in self.program.book.keys[along].values:
                    at = (scope.key(along) == label).arg_true()
                    step = scope.take(at).column(root)
                    self._values[name] = self._values[name].clone().scatter(at, step)
            else:
                self._values[name] = scope.column(root)
        return self._values[name]

    def grouping(self, node: Aggregate) -> Grouping:
        if node not in self._groupings:
            self._groupings[node] = group(self, node)
        return self._groupings[node]

    def aggregate(self, scope: Scope, node: Aggregate) -> pl.Series:
        grouping = self.grouping(node)
        found = scope.locate(grouping.groups, grouping.keys)
        if node.correlation:
            return pair_sum(scope, node, grouping, found)
        values = reduce_groups(node, grouping.only(found))[found]
        if node.name in ZERO_WHEN_EMPTY and found.has_nulls():
            return values.scatter(found.is_null().arg_true(), 0.0)
        return values

    def projection(self, frame: pl.DataFrame, keys: frozenset[str]) -> tuple[pl.Series, pl.DataFrame]:
        """Each row's number among the distinct values of some keys, and those values."""
        if (id(frame), keys) not in self._projections:
            columns = sorted(keys | {GROUP})
            points, numbers = unique(frame.select(columns))
            self._projections[id(frame), keys] = numbers, points
        return self._projections[id(frame), keys]

    def domain(self, shape: Shape) -> pl.DataFrame:
        """The points of a formula: those that its widest sources have, with every label of a complete key."""
        complete = self.program.complete
        sources = [(source, keys - complete) for source, keys in shape.sources if keys - complete - {GROUP}]
        widest = [(s, keys) for s, keys in sources if not any(keys < other for _, other in sources)]
        frames = [
            (self.points(source) if isinstance(source, str) else self.grouping(source).groups, keys)
            for source, keys in widest
        ]
        if GROUP in shape.keys and not any(GROUP in keys for _, keys in frames):
            frames.append((self.groups, frozenset({GROUP})))
        identity = frozenset((id(frame), keys) for frame, keys in frames)
        if (identity, shape.keys) not in self._domains:
            is_full = not shape.keys & complete or any(isinstance(source, str) for source, _ in widest)
            if len(identity) == 1 and set(frames[0][0].columns) == shape.keys | {GROUP} and is_full:
                return frames[0][0]
            self._domains[identity, shape.keys] = self._combined(frames, shape.keys & complete)
        return self._domains[identity, shape.keys]

    def _combined(
        self, frames: list[tuple[pl.DataFrame, frozenset[str]]], complete: frozenset[str]
    ) -> pl.DataFrame:
        alike: dict[frozenset[str], list[pl.DataFrame]] = {}
        for frame, keys in frames:
            alike.setdefault(keys, []).append(frame.select(sorted(keys)))
        parts = [unique(pl.concat(same))[0] for same in alike.values()]
        parts += [
            series(self.program.book.keys[key].values, "text").to_frame(key) for key in sorted(complete)
        ]
        points = reduce(_joined, parts) if parts else self.unit.base
        return points if GROUP in points.columns else points.with_columns(_NO_GROUP)


def _joined(left: pl.DataFrame, right: pl.DataFrame) -> pl.DataFrame:
    shared = [name for name in left.columns if name in right.columns]
    return left.join(right, on=shared) if shared else left.join(right, how="cross")
