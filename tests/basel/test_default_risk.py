"""MAR22 and MAR23. Each expected value is the cited paragraph, worked out."""

from itertools import permutations

import pytest

from helpers import figures, row, sa

approx = pytest.approx


def bond(amount, seniority="SENIOR", name="A", rating="BBB", bucket="Corporate", **more):
    return row("DRC_NS", name, bucket, "", seniority, amount, CreditQuality=rating, **more)


def held(value, notional, side, seniority="SENIOR"):
    return bond(
        value, seniority, rating="DEFAULTED", Variant="Variant 1", Label3=float(notional), LongShortInd=side
    )


def tranche(amount, weight, name="T", bucket=1, **more):
    return row("DRC_SNC", name, bucket, amount=amount, CreditQuality=weight, **more)


def total(rows, *changes):
    return sa(rows, *changes).total


@pytest.mark.parametrize(
    ("one", "jtd"),
    [
        (held(90, 100, "L"), 65),  # MAR22.11: 75% × 100 + (90 − 100)
        (held(90, 100, "L", "COVERED"), 15),
        (held(90, 100, "L", "NON-SENIOR"), 90),
        (held(10, 100, "L"), 0),
        (held(-90, -100, "S"), -65),
        (held(-10, -100, "S"), 0),
        (held(7, 0, "L"), 7),  # MAR22.14(1)(c): a bought call
    ],
)
def test_gross_jump_to_default(one, jtd):
    assert figures(sa([one], show="drc.gross_jtd"), "drc.gross_jtd") == {1: jtd}


def test_the_floor_on_jump_to_default_is_for_each_exposure():
    """MAR22.9. Netted first, the two would give 75% × 200 − 100 = 50."""
    assert total([held(90, 100, "L"), held(10, 100, "L")]) == 65


@pytest.mark.parametrize(
    ("end", "share"),
    [
        ("", 1),
        ("2027-04-01", 1),
        ("2027-03-31", 1),
        ("2027-03-30", 364 / 365),
        ("2026-07-01", 92 / 365),
        ("2026-06-30", 0.25),
        ("2026-01-01", 0.25),
    ],
)
def test_maturity(end, share):
    """MAR22.15 and 22.18."""
    assert total([bond(100, EndDate=end)]) == approx(6 * share, rel=1e-15)


def test_cash_equity_at_three_months_hedges_a_short_future():
    """The example in the FAQ to MAR22.15: 1/4 × 10 − 1/4 × 10 = 0."""
    rows = [bond(10, "EQUITY"), bond(-10, "EQUITY", EndDate="2026-04-30")]
    assert total(rows, "drc.cash_equity_maturity=three months") == 0
    assert total(rows) == approx(0.06 * 7.5)


@pytest.mark.parametrize(("long", "short"), list(permutations(range(4), 2)))
def test_only_a_short_of_the_same_or_lower_seniority_offsets(long, short):
    """MAR22.19(1). Not offset, the hedge benefit ratio is 1/2."""
    order = ["COVERED", "SENIOR", "NON-SENIOR", "EQUITY"]
    assert total([bond(100, order[long]), bond(-100, order[short])]) == (0 if short > long else 3)


def test_a_long_is_carried_down_through_every_seniority():
    rows = [bond(-20, "COVERED"), bond(100, "SENIOR"), bond(-30, "NON-SENIOR"), bond(-30, "EQUITY")]
    result = sa(rows, show=["non_sec.net_long", "non_sec.net_short"])
    assert result.figures["value"].to_list() == [40, -20]


def test_hedge_benefit_stays_within_a_bucket():
    """MAR22.23 to 22.26: 6% × 300 − 3/4 × 15% × 100, and 0 for the sovereign short."""
    rows = [bond(300), bond(-100, name="B", rating="BB"), bond(-500, name="C", bucket="Sovereign")]
    assert total(rows) == approx(6.75)


def test_a_guaranteed_bond_is_an_exposure_to_its_guarantor():
    """MAR22.19(2)."""
    guaranteed = bond(100, Guarantor="G", GuarantorBucket="Sovereign", GuarantorCreditQuality="AA")
    assert total([guaranteed]) == 2
    assert total([guaranteed, bond(-100, name="G", rating="AA", bucket="Sovereign")]) == 0


def test_zero_weight():
    """MAR22.7."""
    rows = [bond(100, bucket="Sovereign"), bond(100, name="B", rating="ZERO_RW", bucket="Municipal")]
    assert (total(rows), total(rows, "drc.zero_weight=sovereigns")) == (6, 0)


def test_tranches_offset_only_themselves():
    """MAR22.29 and 22.33: 20% × 60 − 60/100 × 10% × 40."""
    assert total([tranche(100, "20%"), tranche(-40, "0.2"), tranche(-40, "10%", name="U")]) == approx(9.6)


def test_fair_value_caps_each_cash_position():
    """MAR22.34(3): min(80, 50) + 80 for the row without a fair value."""
    rows = [tranche(100, "80%", FairValue=50.0), tranche(100, "80%")]
    assert (total(rows), total(rows, "sec.fair_value_cap=false")) == (130, 160)
    assert total([*rows, tranche(-150, "80%")]) == 40


def test_banking_book_weights_are_divided():
    assert total([tranche(100, "1250%")], "crif.banking_book_weights=true") == 100


def test_correlation_trading_portfolio():
    """MAR22.44 and 22.45. The ratio is 1/2 over both indices, so the buckets are ±100, as in 22.45."""

    def position(index, amount, weight):
        return row("DRC_SC", "40", index, "0-3", amount=amount, CreditQuality=weight)

    assert total([position("CDX", 200, "50%"), position("Sovereign", -200, "100%")]) == 50
    assert total([position("CDX", 200, "AAA"), position("Sovereign", -200, "100%")]) == 0
    assert total([position("CDX", 200, "50%"), position("CDX", -200, "50%")]) == 0


@pytest.mark.parametrize(
    ("marks", "exotic", "other"),
    [
        ({}, 20, 2),
        ({"Listed": "Y"}, 20, 0),
        ({"Cleared": "true"}, 20, 0),
        ({"BackToBack": "yes"}, 0, 0),
        ({"Listed": "N"}, 20, 2),
    ],
)
def test_residual_risk_is_gross_and_has_exclusions(marks, exotic, other):
    """MAR23.7 and 23.8."""
    for kind, expected in (("RRAO_1_PERCENT", exotic), ("RRAO_01_PERCENT", other)):
        result = sa([row(kind, amount=1000, **marks), row(kind, amount=-1000, **marks)])
        assert (result.total, result.rows[0].left_out) == (expected, 0 if expected else 2)
