"""The format of docs/input.md. A spelling must give the plain form's figure, or one worked out."""

import shlex

import polars as pl
import pytest

import frtb_rules
from helpers import ROOT, pinned, row, sa

SPREAD = row("CSR_NS_DELTA", "A", 3, 0.5, "BOND", 100)
DEFAULT = row("DRC_NS", "A", "Municipal", "", "COVERED", 100, CreditQuality="BBB")
VEGA = row("FX_VEGA", "CNYUSD", "", 5, amount=100)


@pytest.mark.parametrize(("name", "text", "message"), pinned(ROOT / "tests/basel/crif_faults.txt"))
def test_each_fault_and_notice_has_its_message(tmp_path, monkeypatch, name, text, message):
    monkeypatch.chdir(tmp_path)
    book, _, rates = text.partition("\nrates:\n")
    (tmp_path / "crif.csv").write_text(book, encoding="utf-8")
    (tmp_path / "rates.csv").write_text(rates, encoding="utf-8")
    try:
        result = sa(
            "crif.csv",
            *shlex.split(name.partition(" | ")[2]),
            tables={"fx_rates": "rates.csv"} if rates else {},
        )
        said = "\n".join(map(str, result.notices))
    except frtb_rules.Refusal as refusal:
        said = f"Refused.\n{refusal}"
    assert said == message


@pytest.mark.parametrize(
    ("plain", "spelling"),
    [
        (SPREAD, {"RiskType": " csr ns delta ", "Bucket": "3.0", "Label2": "bond", "AmountCurrency": "usd"}),
        *[(SPREAD, {"Label1": tenor}) for tenor in ("0.50", ".5", "6M", "6m", "0.5y", "0.5年", "６か月")],
        (
            row("EQ_CURV", "A", 3, 1, amount=100),
            {"RiskType": "EQ_CURVATURE", "Label1": "+35%", "Variant": "variant 1A"},
        ),
        *[(VEGA, {"Qualifier": pair}) for pair in ("USDCNY", "usd/cny", "USD/CNH")],
        (VEGA, {"Variant": "Variant 2", "Amount": 400.0, "Label3": "25%"}),
        (row("FX_DELTA", "CNY", amount=100), {"Qualifier": "cnh", "Bucket": "2"}),
        *[(DEFAULT, {"Bucket": bucket}) for bucket in ("LocalGov_PSE", "municipals", "Municipalities")],
        *[(DEFAULT, {"CreditQuality": rating}) for rating in ("bbb-", "Baa2", "8-4")],
        (DEFAULT, {"Label2": "Covered Bond"}),
        (DEFAULT, {"Label2": "", "CoveredBondInd": "Y", "LongShortInd": "l", "EndDate": "2030-01-01"}),
    ],
)
def test_a_spelling_nets_exactly_against_the_plain_form(plain, spelling):
    assert (
        sa(
            [
                plain,
                plain
                | {"Amount": -100.0}
                | spelling
                | {"Amount": -spelling.get("Amount", 100.0), "LongShortInd": ""},
            ]
        ).total
        == 0
    )
    assert sa([plain | spelling]).total == sa([plain]).total > 0


def test_other_currencies_are_converted():
    notional = row("RRAO_1_PERCENT", amount=1000, AmountCurrency="EUR")
    rates = {"fx_rates": pl.DataFrame({"Currency": ["eur", "EUR"], "Rate": [2.0, 2.0]})}
    assert sa([notional | {"AmountUSD": 1100.0}]).total == 11
    assert sa([notional | {"AmountUSD": 1100.0}, notional], tables=rates).total == 31
    assert (
        sa([notional | {"AmountUSD": 1100.0, "Desk": "A"}], tables=rates, currency="JPY", by="Desk").total
        == 20
    )


def test_a_notional_is_converted_with_its_market_value():
    """MAR22.11 at 1.1 dollars to the euro: (75% × 100 − 10) × 1.1."""
    given = {
        "Variant": "Variant 1",
        "Label3": 100.0,
        "LongShortInd": "L",
        "AmountCurrency": "EUR",
        "AmountUSD": 99.0,
    }
    one = row("DRC_NS", "A", "Corporate", "", "SENIOR", 90, CreditQuality="DEFAULTED", **given)
    assert sa([one]).total == pytest.approx(71.5)


@pytest.mark.parametrize(("variant", "expected"), [("Variant 1", 107), ("Variant 2", 257)])
def test_a_setting_picks_one_of_two_variants(variant, expected):
    twice = [
        VEGA | {"SensitivityID": "S1"},
        VEGA | {"SensitivityID": "S1", "Variant": "Variant 2", "Label3": 2.5},
    ]
    result = sa([*twice, VEGA | {"SensitivityID": "S2", "Amount": 7.0}], f"crif.variant_to_keep={variant}")
    assert (result.total, result.rows[0].used, result.rows[0].left_out) == (expected, 2, 1)


def test_unsigned_amounts_take_their_side_from_the_indicator():
    rows = [DEFAULT | {"LongShortInd": "L"}, DEFAULT | {"LongShortInd": "S", "Amount": 50.0}]
    assert sa(rows, "crif.unsigned_amounts=true").total == 3


def test_a_run_asks_only_for_the_settings_it_uses():
    data = pl.DataFrame([SPREAD | {"AmountCurrency": "USD"}])
    assert frtb_rules.run("sa", data, rules="bcbs@2019", currency="USD").total == 5
    with pytest.raises(frtb_rules.InputError) as refusal:
        frtb_rules.run("sa", data, rules="bcbs@2019")
    assert str(refusal.value) == "This run needs --currency: Reporting currency (MAR21.15)."
    with pytest.raises(frtb_rules.InputError) as refusal:
        frtb_rules.run("sa", data, rules="bcbs@2019", currency="yen!")
    assert (
        str(refusal.value)
        == "--currency 'YEN!' is not allowed. Allowed: a three-letter currency code, such as USD."
    )
