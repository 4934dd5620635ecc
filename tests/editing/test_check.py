"""`frtb check` on deliberately faulty rules."""

import shutil

import pytest

import frtb_rules
from helpers import ROOT, frtb, pinned


def own(findings):
    """Basel's own matrices draw notices in every check."""
    return [f for f in findings.findings if not ("rules/sbm/matrices" in f.message and f.level == "notice")]


@pytest.mark.parametrize(("name", "text", "message"), pinned(ROOT / "tests/editing/check_faults.txt"))
def test_each_finding_has_its_message(tmp_path, monkeypatch, name, text, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.yaml").write_text(text, encoding="utf-8")
    found = frtb_rules.check("mine.yaml")
    assert (
        "\n".join(f"{finding.level}: {finding.message}" for finding in own(found)) or "nothing"
    ) == message
    assert found.passed == ("fault:" not in message)


def test_basels_own_matrices_are_notices():
    found = frtb_rules.check("bcbs@2019")
    assert found.passed
    assert any(
        "girr.tenor_matrix is not positive semi-definite" in finding.message for finding in found.findings
    )


def test_a_copy_of_the_library_is_checked_as_it_stands(tmp_path):
    for folder in ("jurisdictions/bcbs", "rules", "parameters"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    file = tmp_path / "parameters/bcbs/2019/equity.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace("6: 35%", "6: 36%"), encoding="utf-8")
    done = frtb("check", tmp_path)
    assert done.returncode == 1
    assert "the example sbm.three_equities gives" in done.stdout
    assert "no version here includes this file" in done.stdout


def test_nothing_to_check_is_a_refusal_not_a_fault(tmp_path):
    assert [frtb("check", subject).returncode for subject in (tmp_path, "nowhere", "nowhere.yaml")] == [
        2,
        2,
        2,
    ]
