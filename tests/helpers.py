"""What several test files share."""

import os
import subprocess
import sys
from functools import cache
from pathlib import Path

import polars as pl
import pytest

import frtb_rules

ROOT = Path(__file__).parents[1]
ORCHARD = ROOT / "tests/engine/orchard/orchard.yaml"
EXAMPLE = ROOT / "examples/book.csv"
COMMON = ["--rules", "bcbs@2019", "--as-of", "2026-03-31", "--currency", "USD"]


@cache
def rules(name="bcbs@2019", *changes):
    return frtb_rules.load_rules(name, set=changes)


def row(risk_type, qualifier="", bucket="", label1="", label2="", amount=0.0, **others):
    labels = {"Qualifier": qualifier, "Bucket": str(bucket), "Label1": str(label1), "Label2": str(label2)}
    return {"RiskType": risk_type, **labels, "Amount": float(amount), **others}


def crif(rows, currency="USD"):
    rows = [{"AmountCurrency": currency, **one} for one in rows]
    if not rows:
        return pl.DataFrame(schema={"RiskType": pl.String, "Amount": pl.Float64})
    return pl.DataFrame(rows, infer_schema_length=None)


def sa(rows, *changes, version="bcbs@2019", currency="USD", **more):
    data = crif(rows, currency) if isinstance(rows, list) else rows
    return frtb_rules.run(
        "sa", data, rules=rules(version, *changes), as_of="2026-03-31", currency=currency, **more
    )


def figures(result, rule):
    """{labels: value}, with a lone label unwrapped."""
    rows = result[rule].rows()
    return {(one[0] if len(one) == 2 else one[:-1]): one[-1] for one in rows}


def frtb(*args, cwd=ROOT, **environment):
    command = [sys.executable, "-m", "frtb_rules", *map(str, args)]
    environment = {**os.environ, "FRTB_RULES_DEBUG": "", "PYTHONIOENCODING": "utf-8", **environment}
    return subprocess.run(
        command, capture_output=True, encoding="utf-8", cwd=cwd, env=environment, check=False
    )


def pinned(path):
    """Blocks of '=== name', the input, '---', and the message that it must give."""
    blocks = path.read_text(encoding="utf-8").split("=== ")[1:]
    parts = [
        (*block.partition("\n---\n")[0].partition("\n")[::2], block.partition("\n---\n")[2])
        for block in blocks
    ]
    return [pytest.param(head, given + "\n", message.strip(), id=head) for head, given, message in parts]
