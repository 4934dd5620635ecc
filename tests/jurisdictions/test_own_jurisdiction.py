"""A new jurisdiction with another bucket, a correlation on a new column and another total, in YAML alone."""

import json
from math import sqrt

import pytest

from helpers import frtb

CHANGES = """
keys:
  group: {cite: Art. 5, title: Corporate group}
tables:
  crif:
    columns: {Group: {}}
lists:
  equity.buckets: {cite: Art. 4, codes: {14: Start-ups}}
parameters:
  equity.spot_weight: {cite: Art. 4, values: {14: 90%}}
  equity.repo_weight: {cite: Art. 4, values: {14: 0.9%}}
  equity.name_correlation: {cite: Art. 4, values: {14: 10%}}
  equity.vega_horizon: {cite: Art. 4, values: {14: 60}}
  equity.printed_vega_weight: {cite: Art. 4, values: {14: 100%}}
  equity.group_correlation: {cite: Art. 5, value: 60%}
rules:
  equity.delta_correlation:
    cite: Art. 5
    formula: >-
      (1 if same(name) else equity.group_correlation if same(group) else equity.name_correlation)
      * (1 if same(curve) else equity.repo_correlation)
  sbm.sensitivity:
    cite: Art. 5
    per: {group: "crif.name if blank(crif.Group) else crif.Group"}
  sa.capital:
    cite: Art. 6
    formula: sqrt(sbm.capital ** 2 + drc.capital ** 2) + rrao.capital
"""
EXAMPLES = """
examples:
  isle.start_up:
    source: "Art. 4: 90% × 100"
    target: sa
    currency: USD
    tables: {crif: "RiskType,Qualifier,Bucket,Label2,Amount\\nEQ_DELTA,S,14,SPOT,100"}
    expect: {sa.capital: 90}
"""
BOOK = """RiskType,Qualifier,Bucket,Label2,Amount,AmountCurrency,CreditQuality,Group
EQ_DELTA,A,5,SPOT,100,USD,,G
EQ_DELTA,B,5,SPOT,100,USD,,G
DRC_NS,A,Corporate,EQUITY,100,USD,B,
"""
# Both weigh 30 and the high scenario binds, so K² = 2 × 30² × (1 + 1.25ρ). Default risk is 30% × 100.
BASEL, GROUPED = (30 * sqrt(2 * (1 + 1.25 * rho)) for rho in (0.25, 0.6))
SETTINGS = ["--as-of", "2026-03-31", "--currency", "USD"]


@pytest.fixture(scope="module")
def command(tmp_path_factory):
    folder = tmp_path_factory.mktemp("analyst")
    assert frtb("new", "isle", "--extends", "bcbs@2019", cwd=folder).returncode == 0
    assert frtb("check", "isle", cwd=folder).returncode == 0
    (folder / "isle/changes.yaml").write_text(CHANGES, encoding="utf-8")
    (folder / "isle/examples.yaml").write_text(EXAMPLES, encoding="utf-8")
    (folder / "book.csv").write_text(BOOK)
    (folder / "more.csv").write_text(BOOK + "EQ_DELTA,S,14,SPOT,100,USD,,\n")

    def run(*args):
        done = frtb(*args, "--format", "json", cwd=folder)
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout)

    return run


def test_run(command):
    (figure,) = command(
        "run", "sa", "more.csv", "--rules", "isle/isle.yaml", *SETTINGS, "--show", "sa.capital"
    )["figures"]
    assert figure["value"] == pytest.approx(sqrt(GROUPED**2 + 90**2 + 2 * 1.25 * 0.15 * 60 * 90 + 30**2))


def test_explain(command):
    def nodes(node):
        return [node, *(each for part in node["from"] for each in nodes(part))]

    found = nodes(command("explain", "sa", "more.csv", "--rules", "isle/isle.yaml", *SETTINGS))
    assert (found[0]["cite"], found[0]["basis"]) == ("Art. 6", "MAR20.4")
    cells = {
        (n["rule"], n["key"].get("bucket"), n["cite"], n["file"]) for n in found if n["kind"] == "parameter"
    }
    assert ("equity.spot_weight", 14, "Art. 4", "isle/changes.yaml") in cells
    assert ("equity.spot_weight", 5, "MAR21.77", "parameters/bcbs/2019/equity.yaml") in cells
    assert ("equity.group_correlation", None, "Art. 5", "isle/changes.yaml") in cells


def test_diff(command):
    changes = {
        (c["name"], c["what"]): (c["key"], c["from"], c["to"])
        for c in command("diff", "bcbs@2019", "isle/isle.yaml")["changes"]
    }
    assert changes["equity.spot_weight", "value"] == ({"bucket": 14}, None, 0.9)
    assert changes["equity.buckets", "code"] == ({"code": 14}, False, True)
    assert changes["sa.capital", "formula"][1] == "sbm.capital + drc.capital + rrao.capital"
    assert ("equity.delta_correlation", "formula") in changes


def test_compare(command):
    found = command(
        "compare", "sa", "book.csv", "--rules", "bcbs@2019", "--against", "isle/isle.yaml", *SETTINGS
    )
    moves = {step["name"]: step["amount"] for step in found["steps"] if step["amount"]}
    total = sqrt(GROUPED**2 + 30**2)
    assert (found["from"], found["to"]) == pytest.approx((BASEL + 30, total))
    assert moves == pytest.approx(
        {"equity.delta_correlation": GROUPED - BASEL, "sa.capital": total - GROUPED - 30}
    )


def test_check(command):
    found = command("check", "isle")
    assert (found["passed"], found["examples"]) == (True, {"isle@1": 1})
