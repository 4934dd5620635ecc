"""Options and special cases of MAR21. Each expected value is the cited paragraph, worked out."""

from math import sqrt

import pytest

from helpers import figures, row, rules, sa

approx = pytest.approx


def medium(rows, *changes, **more):
    return figures(sa(rows, *changes, **more), "sbm.scenario_total")["medium"]


def test_basels_first_example():
    """Explanatory note on the minimum capital requirements for market risk (January 2019), example 1."""
    shares = [("A", 6, 200, "BBB"), ("B", 6, -100, "B"), ("C", 9, 100, "B")]
    rows = [row("EQ_DELTA", name, bucket, "", "SPOT", amount) for name, bucket, amount, _ in shares]
    rows += [
        row("DRC_NS", name, "Corporate", "", "EQUITY", n, CreditQuality=rating)
        for name, _, n, rating in shares
    ]
    result = sa(rows)
    assert figures(result, "sbm.scenario_total") == approx(
        {"low": 103.2, "medium": 102.6, "high": 102.0}, abs=0.05
    )
    assert figures(result, "sbm.binding_scenario") == {(): "low"}
    assert result.total == approx(122.7, abs=0.05)
    assert figures(result, "sa.rwa")[()] == 12.5 * result.total


def test_basels_second_example():
    """The same note, example 2."""
    rows = [row("EQ_VEGA", "D", 6, 1, amount=-0.63), row("EQ_VEGA", "D", 6, 3, amount=-0.60)]
    rows += [row("EQ_CURV", "D", 6, 0.35, amount=1.75), row("EQ_CURV", "D", 6, -0.35, amount=0.9)]
    found = figures(sa(rows), "sbm.risk_class")
    assert (found["EQ", "vega", "medium"], found["EQ", "curvature", "medium"]) == approx(
        (0.95, 1.75), abs=0.005
    )


@pytest.mark.parametrize(
    ("one", "change", "expected"),
    [
        (row("GIRR_DELTA", "EUR", "", 1), "girr.sqrt2_relief=true", 16 / sqrt(2)),  # MAR21.44
        (row("GIRR_DELTA", "EUR", "", "XCCY"), "girr.sqrt2_relief=false", 16),
        (row("FX_DELTA", "JPY"), "fx.sqrt2_relief=true", 150 / sqrt(2)),  # MAR21.88
        (row("FX_DELTA", "JPY"), "fx.sqrt2_relief=false", 150),
        (row("FX_DELTA", "JPY"), "fx.base_currency=THB", 150),  # MAR21.14(1)(b)
        (row("FX_DELTA", "JPY"), "fx.base_currency=jpy", 0),
        (row("FX_DELTA", "USD"), "fx.base_currency=JPY", 150 / sqrt(2)),
        (row("FX_DELTA", "USD"), "fx.base_currency=reporting", 0),
        (
            row("CSR_NS_DELTA", "A", 8, 5, "BOND", CreditQuality="Aa3"),
            "csr_ns.covered_bond_relief=true",
            15,
        ),  # fn 17
        (row("CSR_NS_DELTA", "A", 8, 5, "BOND", CreditQuality="A+"), "csr_ns.covered_bond_relief=true", 25),
        (row("CSR_NS_DELTA", "A", 8, 5, "BOND"), "csr_ns.covered_bond_relief=true", 25),
        (row("CSR_SC_DELTA", "A", 8, 5, "BOND", CreditQuality="AAA"), "csr_ns.covered_bond_relief=true", 60),
        (row("CSR_NS_DELTA", "A", 8, 5, "BOND", CreditQuality="AAA"), "csr_ns.covered_bond_relief=false", 25),
        (row("FX_CURV", "JPY", "", 1, CrossCurrencyOption="Y"), "fx.divide_curvature=none", 1000),  # MAR21.98
        (row("FX_CURV", "JPY", "", 1, CrossCurrencyOption="Y"), "fx.divide_curvature=flagged", 1000 / 1.5),
        (row("FX_CURV", "JPY", "", 1), "fx.divide_curvature=flagged", 1000),
        (row("FX_CURV", "USD", "", 1), "fx.divide_curvature=flagged", 0),
        (row("FX_CURV", "USD", "", 1), "fx.divide_curvature=all", 1000 / 1.5),
        (row("GIRR_CURV", "JPY", "", 1), "fx.divide_curvature=all", 1000),
        (row("EQ_VEGA", "A", 1, 1), "sbm.printed_values=false", 550 * sqrt(2)),  # MAR21.92
        (row("EQ_VEGA", "A", 1, 1), "sbm.printed_values=true", 777.8),
        (row("FX_VEGA", "EURUSD", "", 1), "sbm.printed_values=true", 1000),
    ],
)
def test_options(one, change, expected):
    assert medium([one | {"Amount": 1000.0}], change) == approx(expected, rel=1e-14)


def test_table_2_is_its_footnotes_formula_rounded():
    tenors = rules().book.entries["girr.tenor_weight"].cells
    rows = [row("GIRR_DELTA", "EUR", "", tenor, amount=1) for (tenor,) in tenors]
    computed, printed = (
        figures(
            sa(rows, f"sbm.printed_values={choice}", show="girr.tenor_correlation"), "girr.tenor_correlation"
        )
        for choice in ("false", "true")
    )
    assert len(printed) == 90
    assert printed == approx(computed, abs=0.0005)
    assert printed["1", "5"] == 0.887


def test_onshore_and_offshore_basis_can_be_summed():
    """MAR21.45 and 21.49. The basis over EUR stays apart either way."""
    curves = [("INR/USD onshore", 3000), ("INR/USD offshore", -3000), ("INR/EUR", 4000)]
    rows = [row("GIRR_DELTA", "INR", "", "XCCY", curve, amount) for curve, amount in curves]
    assert medium(rows) == approx(0.016 * sqrt(2 * 3000**2 + 4000**2))
    assert medium(rows, "girr.sum_onshore_offshore_basis=true") == approx(0.016 * 4000)
    named = [one | {"BasisOver": "usd"} for one in rows]
    assert medium(named, "girr.sum_onshore_offshore_basis=true") == approx(0.016 * 4000)


def test_the_alternative_sum_applies_only_under_a_negative_root():
    """MAR21.4(5)(b). A bucket has n names with WS = ±0.7, so K² = 0.49·n·(1 + ρ·(n − 1)) and S = ±0.7·n."""

    def book(n):
        longs = [row("EQ_DELTA", f"L{i}", 9, "", "SPOT", 1) for i in range(n)]
        return longs + [row("EQ_DELTA", f"S{i}", 10, "", "SPOT", -1.4) for i in range(n)]

    def squares(n):
        return [0.49 * n * (1 + rho * (n - 1)) for rho in (0.075, 0.125)]

    assert medium(book(5)) == approx(sqrt(sum(squares(5)) - 2 * 0.15 * 3.5**2))
    b, c = squares(60)
    assert b + c < 2 * 0.15 * 42**2
    assert medium(book(60)) == approx(sqrt(b + c - 2 * 0.15 * sqrt(b * c)))


@pytest.mark.parametrize(
    ("up", "down", "selected"), [(-5, -9, "up"), (-9, -5, "down"), (-5, -5, "down"), (1, -9, "up")]
)
def test_a_curvature_tie_goes_to_the_larger_sum(up, down, selected):
    """MAR21.5(3)(a)(iii)."""
    rows = [row("GIRR_CURV", "EUR", "", 1, amount=up), row("GIRR_CURV", "EUR", "", -1, amount=down)]
    assert set(figures(sa(rows, show="curvature.selected"), "curvature.selected").values()) == {selected}
