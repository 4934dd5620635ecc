"""Operations on polars frames that everything else is built from."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import polars as pl

from frtb_rules.values import Type, Value

# Text is dictionary-encoded, so that grouping and matching work on integers.
TEXT = pl.Categorical()
DTYPES: dict[Type, pl.DataType] = {
    "number": pl.Float64(),
    "text": TEXT,
    "boolean": pl.Boolean(),
    "date": pl.Date(),
}
INDEX = pl.UInt32()
# A call into polars costs about as much as a Python loop over this many rows.
_FEW = 300


def series(values: Iterable[Value | None], kind: Type) -> pl.Series:
    return pl.Series(list(values), dtype=DTYPES[kind])


def positions(height: int) -> pl.Series:
    return pl.int_range(height, dtype=INDEX, eager=True)


def filled(value: object, height: int, dtype: pl.DataType) -> pl.Series:
    return pl.Series([value], dtype=dtype).new_from_index(0, height)


def expanded(values: pl.Series, height: int) -> pl.Series:
    """A series of one value stands for that value at every point."""
    return values if len(values) == height else values.new_from_index(0, height)


def true_at(mask: pl.Series) -> pl.Series:
    return positions(len(mask)).filter(mask)


def finite(values: pl.Series) -> pl.Series:
    """NaN and infinity become null, which no later step can mistake for a number."""
    if values.dtype != pl.Float64 or math.isfinite(values.sum()):
        return values
    return pl.select(pl.when(values.is_finite()).then(values)).to_series()


def distinct_values(values: pl.Series) -> set[Any]:
    return set((values if len(values) <= _FEW else values.unique()).to_list()) - {None}


def distinct(columns: Iterable[pl.Series], height: int) -> tuple[pl.Series, pl.Series]:
    """One row for each distinct combination, and for every row the number of its combination."""
    columns = list(columns)
    if columns and height <= _FEW:
        seen: dict[tuple[Any, ...], int] = {}
        numbers = [
            seen.setdefault(row, len(seen)) for row in zip(*map(pl.Series.to_list, columns), strict=True)
        ]
        rows = dict(zip(numbers, range(height), strict=True))
        return pl.Series(list(rows.values()), dtype=INDEX), pl.Series(numbers, dtype=INDEX)
    # Each combination is packed into one integer, a digit for each column.
    digits: list[tuple[pl.Series, int]] = []
    for codes, count in map(_codes, columns):
        if math.prod(base for _, base in digits) * count >= 2**63:
            first, packed = _dense(*_packed(digits))
            digits = [(packed, len(first))]
        digits += [(codes, count)] * (count > 1)
    return _dense(*_packed(digits)) if digits else (positions(min(height, 1)), filled(0, height, INDEX))


def _codes(column: pl.Series) -> tuple[pl.Series, int]:
    """Small integers that are equal where the values are, and a bound that leaves room for null."""
    codes = column.to_physical() if isinstance(column.dtype, pl.Categorical) else column
    if codes.dtype == pl.Boolean:
        codes = codes.cast(INDEX)
    elif not codes.dtype.is_unsigned_integer():
        codes = codes.rank("dense")
    low, high = codes.min(), codes.max()
    if not isinstance(low, int) or not isinstance(high, int) or (low == high and not codes.has_nulls()):
        return codes, 1
    if low > high - low:
        codes, high = codes - low, high - low
    return codes, high + 1 + codes.has_nulls()


def _packed(digits: list[tuple[pl.Series, int]]) -> tuple[pl.Series, int]:
    if len(digits) == 1 and not digits[0][0].has_nulls():
        return digits[0]
    packed = pl.lit(0, pl.UInt64)
    for number, (_, count) in enumerate(digits):
        packed = packed * count + pl.col(str(number)).fill_null(count - 1).cast(pl.UInt64)
    frame = pl.LazyFrame({str(number): codes for number, (codes, _) in enumerate(digits)})
    return collect(frame.select(packed), len(digits[0][0])).to_series(), math.prod(
        count for _, count in digits
    )


def _dense(codes: pl.Series, size: int) -> tuple[pl.Series, pl.Series]:
    if size > 8 * len(codes):
        rows = codes.arg_unique()
        return rows, locate({"code": codes}, len(codes), codes[rows].to_frame("code"))
    # Few enough codes to index an array by them, which is several times faster than hashing.
    codes = codes.cast(INDEX).rechunk()
    rows = filled(None, size, INDEX).scatter(codes, positions(len(codes)))
    if not rows.has_nulls():
        return rows, codes
    present = rows.is_not_null()
    return rows.filter(present), (present.cum_sum() - 1)[codes]


def collect(query: pl.LazyFrame, height: int) -> pl.DataFrame:
    """Streaming is faster and leaner on a large frame, but takes longer to start."""
    return query.collect(engine="streaming" if height > 200_000 else "in-memory")


def unique(frame: pl.DataFrame) -> tuple[pl.DataFrame, pl.Series]:
    """The distinct rows, and where each row of `frame` is among them."""
    rows, numbers = distinct(frame.get_columns(), frame.height)
    return frame[rows], numbers


def locate(wanted: Mapping[str, pl.Series], height: int, within: pl.DataFrame) -> pl.Series:
    """The row of `within` that has each wanted combination of keys, or null."""
    if not wanted:
        return filled(0 if within.height else None, height, INDEX)
    if height + within.height <= _FEW:
        known = {
            key: row
            for row, key in enumerate(zip(*(within[name].to_list() for name in wanted), strict=True))
            if None not in key
        }
        keys = zip(*map(pl.Series.to_list, wanted.values()), strict=True)
        return pl.Series([known.get(key) for key in keys], dtype=INDEX)
    rows = pl.DataFrame([within[name] for name in wanted]).with_row_index("@found")
    return pl.DataFrame(wanted).join(rows, on=list(wanted), how="left", maintain_order="left")["@found"]
