"""Operations on polars frames that everything else is built from."""

from collections.abc import Iterable, Mapping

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
INDEX: pl.DataType = pl.Series(dtype=pl.get_index_type()).dtype
_SMALL = 4096


def series(values: Iterable[Value | None], kind: Type) -> pl.Series:
    return pl.Series(list(values), dtype=DTYPES[kind])


def positions(height: int) -> pl.Series:
    return pl.int_range(height, dtype=INDEX, eager=True)


def filled(value: object, height: int, dtype: pl.DataType) -> pl.Series:
    return pl.Series([value], dtype=dtype).new_from_index(0, height)


def expanded(values: pl.Series, height: int) -> pl.Series:
    """A series of one value stands for that value at every point."""
    return values if len(values) == height else values.new_from_index(0, height)


def finite(values: pl.Series) -> pl.Series:
    """NaN and infinity become null, which no later step can mistake for a number."""
    if values.dtype != pl.Float64 or (is_finite := values.is_finite()).all():
        return values
    return pl.select(pl.when(is_finite).then(values)).to_series()


def distinct(columns: Iterable[pl.Series], height: int) -> tuple[pl.Series, pl.Series]:
    """One row for each distinct combination, and for every row the number of its combination."""
    if height <= _SMALL:
        frame = pl.DataFrame({str(number): column for number, column in enumerate(columns)})
        if frame.width and height:
            first = frame.with_row_index("row").select(pl.col("row").first().over(frame.columns))
            return _dense(first.to_series(), height)
        return positions(min(height, 1)), filled(0, height, INDEX)
    packed, size = None, 1
    for column in columns:
        codes, count = _codes(column)
        if count == 1:
            continue
        if packed is not None and size * count >= 2**63:
            rows, packed = _dense(packed, size)
            size = len(rows)
        packed = codes if packed is None else packed.cast(pl.UInt64) * count + codes
        size *= count
    return (positions(1), filled(0, height, INDEX)) if packed is None else _dense(packed, size)


def _codes(column: pl.Series) -> tuple[pl.Series, int]:
    """Integers from 0 that are equal where the values are, and a bound on them."""
    codes = column.to_physical()
    if codes.dtype == pl.Boolean:
        codes = codes.cast(INDEX)
    if not codes.dtype.is_unsigned_integer():
        ranks = codes.rank("dense").fill_null(0)
        return ranks, _largest(ranks) + 1
    if codes.has_nulls():
        codes = (codes + 1).fill_null(0)
    low, high = codes.min(), _largest(codes)
    assert isinstance(low, int)
    return (codes - low if low else codes), high - low + 1


def _largest(codes: pl.Series) -> int:
    largest = codes.max()
    assert isinstance(largest, int)
    return largest


def _dense(codes: pl.Series, size: int) -> tuple[pl.Series, pl.Series]:
    if size > 8 * len(codes):
        frame = pl.LazyFrame({"code": codes})
        first = frame.with_row_index("row").group_by("code").agg(pl.col("row").min()).collect()
        numbered = first.lazy().select("code").with_row_index("number")
        numbers = frame.join(numbered, on="code", how="left", maintain_order="left").select("number")
        return first["row"].rechunk(), numbers.collect().to_series().rechunk()
    # Few enough codes to index an array by them, which is several times faster than hashing.
    codes = codes.cast(INDEX)
    rows = filled(None, size, INDEX).scatter(codes, positions(len(codes)))
    if not rows.has_nulls():
        return rows, codes
    return rows.drop_nulls(), (rows.is_not_null().cum_sum() - 1).gather(codes)


def unique(frame: pl.DataFrame) -> tuple[pl.DataFrame, pl.Series]:
    """The distinct rows, and where each row of `frame` is among them."""
    rows, numbers = distinct(frame.get_columns(), frame.height)
    return frame[rows], numbers


def locate(wanted: Mapping[str, pl.Series], height: int, within: pl.DataFrame) -> pl.Series:
    """The row of `within` that has each wanted combination of keys, or null."""
    if not wanted:
        return filled(0 if within.height else None, height, INDEX)
    rows = within.select(*wanted).with_row_index("@found")
    return pl.DataFrame(wanted).join(rows, on=list(wanted), how="left", maintain_order="left")["@found"]
