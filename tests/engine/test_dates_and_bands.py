"""Dated values, bands and keys kept apart. Expected values are worked out from the `crates` fixture."""

import pytest

import frtb_rules
from helpers import ORCHARD, figures

DATED = """
parameters:
  fruit.rate:
    changes:
      - {from: 2027-01-01, cite: Order 1, values: {pear: 30%}}
      - {from: 2028-01-01, cite: Order 2, values: {pear: 40%, plum: 0%}}
"""


@pytest.fixture
def dated(tmp_path):
    (tmp_path / "dated.yaml").write_text(DATED)
    return {"rules": ORCHARD, "overlay": tmp_path / "dated.yaml"}


@pytest.mark.parametrize(
    ("day", "total", "cite"),
    [("2026-12-31", 32, "Act 5"), ("2027-01-01", 38, "Order 1"), ("2030-01-01", 36, "Order 2")],
)
def test_a_parameter_changes_on_its_date(crates, dated, day, total, cite):
    assert frtb_rules.run("levy", crates, as_of=day, **dated).total == total
    assert (
        frtb_rules.explain("levy", crates, as_of=day, figure="fruit.rate[fruit=pear]", **dated).root.cite
        == cite
    )


def test_a_dated_parameter_is_never_used_on_the_wrong_date(crates, dated):
    with pytest.raises(
        frtb_rules.InputError, match=r"fruit.rate changes on 2027-01-01, 2028-01-01. Give --as-of."
    ):
        frtb_rules.run("levy", crates, **dated)
    with pytest.raises(frtb_rules.InputError, match="Load the rules for the date of the run"):
        frtb_rules.run(
            "levy", crates, rules=frtb_rules.load_rules(as_of="2026-01-01", **dated), as_of="2027-06-30"
        )


def test_a_set_cell_overrides_an_inherited_dated_change(crates, tmp_path):
    (tmp_path / "orchard.yaml").write_text(ORCHARD.read_text(encoding="utf-8"), encoding="utf-8")
    (tmp_path / "later.yaml").write_text("extends: orchard.yaml" + DATED)
    result = frtb_rules.run(
        "levy", crates, rules=tmp_path / "later.yaml", as_of="2030-01-01", set="fruit.rate[pear]=10%"
    )
    assert result.total == 18


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        (None, [("2027-01-01", "pear", 0.3), ("2028-01-01", "pear", 0.4), ("2028-01-01", "plum", 0)]),
        ("2027-06-30", [(None, "pear", 0.3), ("2028-01-01", "pear", 0.4), ("2028-01-01", "plum", 0)]),
        ("2028-01-01", [(None, "pear", 0.4), (None, "plum", 0)]),
    ],
)
def test_diff_lists_changes_that_are_still_to_come(dated, day, expected):
    changes = frtb_rules.diff(ORCHARD, dated["overlay"], as_of=day).to_dict()["changes"]
    assert [(change["from_date"], change["key"]["fruit"], change["to"]) for change in changes] == expected


def test_diff_shows_that_a_cell_given_afresh_ends_its_dates(tmp_path):
    (tmp_path / "orchard.yaml").write_text(ORCHARD.read_text(encoding="utf-8"), encoding="utf-8")
    (tmp_path / "later.yaml").write_text("extends: orchard.yaml" + DATED)
    later = frtb_rules.load_rules(tmp_path / "later.yaml")
    fixed = frtb_rules.load_rules(tmp_path / "later.yaml", set="fruit.rate[pear]=30%")
    changes = frtb_rules.diff(later, fixed).to_dict()["changes"]
    assert [(change["from_date"], change["to"]) for change in changes] == [(None, 0.3), ("2028-01-01", 0.3)]


@pytest.mark.parametrize(("kilos", "expected"), [(-5, 1), (8, 1), (8.001, 2), (29.999, 2), (30, 3), (1e9, 3)])
def test_a_band_holds_the_edges_that_it_names(amended, crates, kilos, expected):
    bands = {"per": ["size"], "values": {"to 8": 1, "over 8 below 30": 2, "from 30": 3}}
    rules = amended(
        {"test.it": f"test.band({kilos})"}, keys={"size": {"type": "band"}}, parameters={"test.band": bands}
    )
    assert frtb_rules.explain("levy", crates, rules=rules, figure="test.it").root.parts[0].value == expected


@pytest.mark.parametrize("values", [{"below 8": 1, "over 8": 2}, {"to 8": 1, "from 8": 2}])
def test_a_value_in_no_band_or_in_two_is_refused(amended, crates, values):
    parameters = {"test.band": {"per": ["size"], "values": values}}
    rules = amended(
        {"crop.charge": "test.band(crop.kilos)"}, keys={"size": {"type": "band"}}, parameters=parameters
    )
    with pytest.raises(frtb_rules.RuleError, match=r"(?s)has no single band in test.band.*size=8"):
        frtb_rules.run("levy", crates, rules=rules)


def test_a_key_kept_apart_passes_every_aggregate_until_one_names_it(amended, crates):
    rules = amended(
        {"levy.total": "sum(test.farm, over=farm)", "test.farm": "max(max(levy.season), 15)"},
        keys={"farm": {"apart": True}},
    )
    result = frtb_rules.run("levy", crates, rules=rules)
    assert figures(result, "levy.season")["Ash", "dry"] == 12
    assert result.total == 15 + 20


def test_cases_merge_by_label(tmp_path, crates):
    (tmp_path / "a.yaml").write_text("rules:\n  test.it: {cite: A, select: season, cases: {'wet, dry': 1}}")
    (tmp_path / "orchard.yaml").write_text(ORCHARD.read_text(encoding="utf-8"), encoding="utf-8")
    (tmp_path / "child.yaml").write_text("extends: orchard.yaml\ninclude: [a.yaml]")
    (tmp_path / "b.yaml").write_text("rules:\n  test.it: {cite: B, cases: {dry: 2}}")
    result = frtb_rules.run(
        "levy", crates, rules=tmp_path / "child.yaml", overlay=tmp_path / "b.yaml", show="test.it"
    )
    assert figures(result, "test.it") == {"wet": 1, "dry": 2}
