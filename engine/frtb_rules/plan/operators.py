"""Each operator and function as a polars expression. Null means no value, and is never swallowed."""

import operator
from collections.abc import Callable
from functools import reduce
from itertools import pairwise

import polars as pl

from frtb_rules.frames import TEXT
from frtb_rules.inputs.table import LARGEST_AMOUNT, read_numbers

Build = Callable[..., pl.Expr]

# These use each argument once and cannot fail, so a run of them compiles to a single expression.
FUSED: dict[str, Build] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "negate": operator.neg,
    "not": operator.invert,
    "both": operator.and_,
    "either": operator.or_,
    "abs": pl.Expr.abs,
    "known": pl.Expr.is_not_null,
    "blank": lambda text: text == "",
    "days": lambda start, end: (end - start).dt.total_days().cast(pl.Float64),
}


def _extreme(pick: Build) -> Build:
    return lambda *args: pl.when(reduce(operator.and_, (arg.is_not_null() for arg in args))).then(pick(*args))


def _number(text: pl.Expr) -> pl.Expr:
    number = read_numbers(text.cast(pl.String))
    return pl.when(number.abs() < LARGEST_AMOUNT).then(number)


def _date(text: pl.Expr) -> pl.Expr:
    day = text.cast(pl.String).str.extract(r"^(\d{4}-\d\d-\d\d)(?:[T ]00:00(?::00(?:\.0+)?)?)?$")
    return day.str.to_date("%Y-%m-%d", strict=False)


def _before(label: pl.Expr, *labels: pl.Expr) -> pl.Expr:
    return pl.coalesce(pl.when(label == at).then(earlier) for earlier, at in pairwise(labels))


# These are given finished columns, and a result that is not finite becomes null.
STAGED: dict[str, Build] = {
    "/": operator.truediv,
    "**": operator.pow,
    "sqrt": pl.Expr.sqrt,
    "exp": pl.Expr.exp,
    "ln": pl.Expr.log,
    "max": _extreme(pl.max_horizontal),
    "min": _extreme(pl.min_horizontal),
    "in": lambda item, *labels: reduce(operator.or_, (item == label for label in labels)),
    "before": _before,
    "filled": lambda text: pl.when(text != "").then(text),
    "number": _number,
    "date": _date,
    "upper": lambda text: text.cast(pl.String).str.normalize("NFKC").str.to_uppercase().cast(TEXT),
    "join": lambda *texts: pl.concat_str(text.cast(pl.String) for text in texts).cast(TEXT),
    "extract": lambda text, pattern: text.cast(pl.String).str.extract(pattern.cast(pl.String)).cast(TEXT),
    "contains": lambda text, part: text.cast(pl.String).str.contains(part.cast(pl.String), literal=True),
}


def literal(values: pl.Series) -> pl.Expr:
    return pl.lit(values).first() if len(values) == 1 else pl.lit(values)
