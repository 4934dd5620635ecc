"""The aggregates other than `pair_sum`."""

import polars as pl

from frtb_rules.formula.shapes import GROUP
from frtb_rules.formula.tree import Aggregate
from frtb_rules.frames import DTYPES, filled
from frtb_rules.plan.exact import sum_by
from frtb_rules.plan.grouping import Grouping

# The others have no value where they have no member.
ZERO_WHEN_EMPTY = ("sum", "count", "count_distinct", "pair_sum")
_VALUE = pl.col("value")
_REDUCE = {
    "max": _VALUE.max(),
    "min": _VALUE.min(),
    "count": pl.len().cast(pl.Float64),
    "count_distinct": _VALUE.n_unique().cast(pl.Float64),
    "only": pl.when(_VALUE.n_unique() == 1).then(_VALUE.first()),
    "argmax": pl.col("label").filter(_VALUE.max() == _VALUE).first(),
}


def reduce_groups(node: Aggregate, grouping: Grouping) -> pl.Series:
    """The aggregate for every group."""
    members, count = grouping.members, grouping.groups.height
    values = members.column(node.operand)
    if node.name == "sum":
        return sum_by(values, grouping.numbers, count)
    program = members.run.program
    frame = pl.DataFrame({"group": grouping.numbers, "value": values})
    if node.name == "argmax":
        # Of equal values, the first label in the key's own order wins.
        (removed,) = program.members(node).keys - grouping.keys - {GROUP}
        order = program.book.keys[removed].values
        frame = frame.with_columns(label=members.key(removed))
        frame = frame.sort(pl.col("label").cast(pl.String).cast(pl.Enum(list(order)) if order else pl.String))
    reduced = frame.group_by("group").agg(
        pl.when(_VALUE.null_count() == 0).then(_REDUCE[node.name]).alias("value")
    )
    empty = filled(0.0 if node.name in ZERO_WHEN_EMPTY else None, count, DTYPES[program.shapes[node].type])
    reduced = reduced.sort("group")
    return empty.scatter(reduced["group"], reduced["value"])
