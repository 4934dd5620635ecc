import polars as pl
import pytest
import yaml

import frtb_rules
from helpers import ORCHARD

CRATES = pl.DataFrame(
    {
        "Farm": ["Ash", "Ash", "Elm", "Elm", "NO"],
        "Fruit": ["apple", "Pomme", "pear", "plum", "plum"],
        "Plot": ["1", "1", "2", "10", "1"],
        "Grade": ["fine", "poor", "fair", "", "poor"],
        "Picked": ["2026-01-01", "2026-01-31", "2026-03-01", "2026-03-31", ""],
        "Valley": ["North", "South", "North", "North", "West"],
        "Kilos": [100.0, -40.0, 30.0, 8.0, 1000.0],
    }
)


@pytest.fixture
def crates():
    """Net charges: 6 for Ash's apples, 6 for Elm's pears, 4 for Elm's plums. The farm NO is exempt."""
    return CRATES


@pytest.fixture
def amended(tmp_path):
    """The orchard rulebook with more entries, each given a citation."""

    def load(rules=(), **sections):
        sections["rules"] = {n: {"formula": r} if isinstance(r, str) else r for n, r in dict(rules).items()}
        cited = {s: {n: {"cite": "Test", **e} for n, e in entries.items()} for s, entries in sections.items()}
        (tmp_path / "amendment.yaml").write_text(yaml.safe_dump(cited, sort_keys=False))
        return frtb_rules.load_rules(ORCHARD, overlay=tmp_path / "amendment.yaml")

    return load
