"""JSON and CSV."""

import json
from typing import Any

import polars as pl

from frtb_rules.running.result import Outcome


def as_json(data: Any) -> str:
    # Escaped to ASCII, so that no encoding and no terminal can change what a name says.
    return json.dumps(data, default=str, allow_nan=False)


def rules_used(outcome: Outcome) -> str:
    return " + ".join([outcome.rules, *outcome.overlays])


def as_csv(frame: pl.DataFrame, rules: str | None = None) -> str:
    """A spreadsheet would run text that starts like a formula, so such text gets a leading apostrophe."""
    if rules is not None:
        frame = frame.with_columns(
            pl.lit(rules).alias("rules" if "rules" not in frame.columns else "rules used")
        )
    start = r"^(\s*[=+\-@＝＋－＠]|[\t\r])"
    text = (
        pl.col(pl.String)
        .str.replace_all(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "\ufffd")
        .str.replace(start, "'$1")
    )
    headers = pl.DataFrame({"name": frame.columns}).select(text)["name"]
    return (
        frame.with_columns(text)
        .rename(dict(zip(frame.columns, headers, strict=True)))
        .write_csv()
        .rstrip("\n")
    )
