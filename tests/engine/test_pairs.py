"""pair_sum against the double sum itself, in exact fractions."""

from fractions import Fraction

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import frtb_rules
from frtb_rules.plan.exact import sum_by
from helpers import figures

LIKENESS = {
    frozenset(("apple", "pear")): 0.5,
    frozenset(("apple", "plum")): 0.1,
    frozenset(("pear", "plum")): 0.2,
}
FACTOR = {"wet": 1, "dry": 2}


def same(k, m, index):
    return k[index] == m[index]


# Each formula beside the same thing in Python. A member is (fruit, farm, plot, kilos).
CORRELATIONS = {
    "0.3": lambda k, m, season: 0.3,
    "(1 if same(farm) else 0.35) * (1 if same(plot) else 0.65) * (1 if same(fruit) else 0.999)": (
        lambda k, m, season: (
            (1 if same(k, m, 1) else 0.35) * (1 if same(k, m, 2) else 0.65) * (1 if same(k, m, 0) else 0.999)
        )
    ),
    "min(1, season.factor * (0.7 if same(farm) or same(plot) else -0.2)) ** 2": (
        lambda k, m, season: min(1, FACTOR[season] * (0.7 if same(k, m, 1) or same(k, m, 2) else -0.2)) ** 2
    ),
    "(1 if same(fruit) else fruit.likeness(first(fruit), second(fruit))) * (1 if same(farm) else 0.5)": (
        lambda k, m, season: LIKENESS.get(frozenset((k[0], m[0])), 1) * (1 if same(k, m, 1) else 0.5)
    ),
    "0 if both(crop.kilos < 0) else 1 if same(farm) else 0.4": (
        lambda k, m, season: 0 if k[3] < 0 and m[3] < 0 else 1 if same(k, m, 1) else 0.4
    ),
    "first(number(plot)) / second(number(plot)) if either(fruit == 'plum') else 0.1": (
        lambda k, m, season: float(k[2]) / float(m[2]) if "plum" in (k[0], m[0]) else 0.1
    ),
    "(1 if same(farm) else 0) if season == 'wet' else (1 if same(number(plot) > 1) else 0.25)": (
        lambda k, m, season: (
            same(k, m, 1) if season == "wet" else 1 if (k[2] == "1") == (m[2] == "1") else 0.25
        )
    ),
}
MEMBERS = st.dictionaries(
    st.tuples(st.sampled_from(["apple", "pear", "plum"]), st.sampled_from("ABCD"), st.sampled_from("123")),
    st.floats(-1e9, 1e9).filter(lambda kilos: kilos == 0 or abs(kilos) > 1e-9),
    max_size=14,
)


def run(rules, members):
    schema = {"Fruit": pl.String, "Farm": pl.String, "Plot": pl.String, "Kilos": pl.Float64}
    result = frtb_rules.run("levy", pl.DataFrame(members, schema, orient="row"), rules=rules, show="test.it")
    return figures(result, "test.it")


def dense(members, correlation, season):
    terms = (
        Fraction(correlation(k, m, season)) * Fraction(k[3]) * Fraction(m[3])
        for k in members
        for m in members
    )
    return float(sum(terms))


@pytest.mark.parametrize("formula", CORRELATIONS)
def test_any_correlation_formula_gives_the_double_sum(amended, formula):
    rules = amended({"test.it": {"per": ["season"], "formula": f"pair_sum(crop.kilos, {formula})"}})

    @given(MEMBERS)
    def check(book):
        members = [(*key, kilos) for key, kilos in book.items()]
        gross = sum(abs(member[3]) for member in members)
        expected = {season: dense(members, CORRELATIONS[formula], season) for season in FACTOR}
        assert run(rules, members) == pytest.approx(expected, rel=1e-12, abs=1e-14 * gross**2)

    check()


def test_a_perfect_hedge_leaves_no_trace(amended):
    formula = "pair_sum(crop.kilos, (1 if same(farm) else 0.3) * (1 if same(plot) else 1))"
    members = [("apple", "A", "1", 1e15), ("apple", "A", "2", -1e15), ("apple", "B", "1", 3.0)]
    assert run(amended({"test.it": formula}), members) == {(): 9}


def test_many_names_need_no_pairs(amended):
    """A hundred thousand members would make 1e10 pairs. For n equal ones the sum is n + ρ·n·(n − 1)."""
    count = 100_000
    members = [("apple", f"farm {number}", "1", 1.0) for number in range(count)]
    rules = amended({"test.it": "pair_sum(crop.kilos, 1 if same(farm) else 0.25)"})
    assert run(rules, members) == {(): count + 0.25 * count * (count - 1)}


def test_an_attribute_with_many_values_is_refused(amended):
    members = [("apple", f"farm {number}", "1", 1.0) for number in range(5000)]
    rules = amended({"test.it": "pair_sum(crop.kilos, 1 if first(farm) < second(farm) else 0)"})
    with pytest.raises(frtb_rules.RuleError, match="would compare 25,000,000 pairs"):
        run(rules, members)


@pytest.mark.parametrize("padding", [0, 400])
@given(
    values=st.lists(
        st.floats(-1e18, 1e18).filter(lambda x: x == 0 or abs(x) > 1e-12), min_size=1, max_size=30
    )
)
def test_a_sum_is_the_exact_sum_in_any_order(padding, values):
    """Zeros make the list long enough for the integer method."""

    def total(terms):
        terms = [*terms, *[0.0] * padding]
        return sum_by(pl.Series(terms), pl.Series([0] * len(terms), dtype=pl.UInt32), 1).item()

    assert total(values) == total(sorted(values))
    assert total(values) == pytest.approx(float(sum(map(Fraction, values))), rel=1e-15, abs=0)
    assert total([1e15, *values, -1e15]) == pytest.approx(total(values), rel=1e-15, abs=0)
