"""Each primitive on the invented rulebook. Expected values are worked out from the `crates` fixture."""

import math

import polars as pl
import pytest

import frtb_rules
from helpers import ORCHARD, figures


@pytest.fixture
def value_of(amended, crates):
    def evaluate(rule, by=(), **others):
        rules = amended({"test.it": rule, **{f"test.{name}": other for name, other in others.items()}})
        result = frtb_rules.run("levy", crates, rules=rules, as_of="2026-03-31", show="test.it", by=by)
        found = figures(result, "test.it")
        return found.get((), found)

    return evaluate


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("-2 ** 2", -4),
        ("12.5% * 1e3", 125),
        ("30 / 250 > 0.12", False),
        ("1.1% == 0.011", True),
        ("abs(-3) + sqrt(16) + ln(exp(2))", 9),
        ("max(1, 5, 3) - min(4, 2)", 3),
        ("1 < 2 <= 2", True),
        ("not true or 1 != 2 and 'a' < 'b'", True),
        ("1 if false else 2 if true else 3", 2),
        ("1 if true else 1 / 0", 1),
        ("false and 1 / 0 > 0", False),
        ("known(1 / 0) or known(sqrt(-1)) or known(max(1, 1 / 0)) or known(min(ln(0), 1))", False),
        ("2 in [1, 2] and 'c' not in ['a', 'b']", True),
        ("'NO' in farm.exempt", True),
        ("code(' POMME ', fruit.kinds)", "apple"),
        ("join(upper('aｂ'), '-', extract('x12y', '([0-9]+)'))", "AB-12"),
        ("contains('a.c', '.') and not contains('abc', '.') and blank('')", True),
        ("number('80%') + number('1e1')", 10.8),
        ("days(date('2026-01-01'), run.day)", 89),
        ("fruit.rate('pear') + fruit.rate(fruit='plum')", 0.7),
        ("fruit.likeness('plum', 'apple')", 0.1),
        ("sum(crop.charge)", 16),
        ("sum(crop.charge, where=farm == 'Elm')", 10),
        ("sum(crop.charge, where=plot == 10)", 4),
        ("sum(crop.charge, where=false)", 0),
        ("max(crop.kilos) - min(crop.kilos)", 52),
        ("count(crop.kilos) + count_distinct(farm, where=crop.kilos > 0)", 5),
        ("argmax(levy.season)", "dry"),
        ("sum(abs(crates.Kilos))", 178),
        ("sum(days(date(crates.Picked), run.day))", 89 + 59 + 30),
        ("count(where=blank(crates.Grade))", 1),
        ("sum(season.factor)", 3),
    ],
)
def test_formula(value_of, formula, expected):
    assert value_of(formula) == (
        pytest.approx(expected, abs=1e-12) if isinstance(expected, float) else expected
    )


def test_a_sum_is_zero_where_nothing_passes_its_condition(value_of):
    rule = {"per": ["farm"], "formula": "sum(crop.charge, where=fruit == 'plum')"}
    assert value_of(rule) == {"Ash": 0, "Elm": 4}


def test_quantities_join_on_the_keys_they_share(value_of):
    shares = value_of("crop.charge / test.farm", farm={"per": ["farm"], "formula": "sum(crop.charge)"})
    assert shares == {("apple", "Ash", "1"): 1, ("pear", "Elm", "2"): 0.6, ("plum", "Elm", "10"): 0.4}


def test_where_limits_a_rules_points(value_of):
    assert value_of({"where": "crop.kilos < 10", "formula": "crop.charge"}) == {("plum", "Elm", "10"): 4}


def test_keys_can_be_regrouped(value_of):
    rule = {"per": {"plot": "'big' if crop.kilos > 20 else 'small'"}, "formula": "sum(crop.charge)"}
    assert value_of(rule) == {"big": 12, "small": 4}


def test_cases_and_select(value_of):
    cases = [{"when": "season == 'wet'", "then": 1}, {"otherwise": 2}]
    assert value_of({"cases": cases}) == {"wet": 1, "dry": 2}
    assert value_of({"select": "grade", "cases": {"fine, poor": 1, "otherwise": 0}}) == {
        "fine": 1,
        "fair": 0,
        "poor": 1,
    }


def test_a_complete_key_has_every_label_and_can_carry(value_of):
    graded = {
        "per": {"grade": "code(crates.Grade, fruit.grades)"},
        "where": "crates.Farm == 'Ash'",
        "formula": "sum(crates.Kilos)",
    }
    running = {"per": ["grade"], "formula": "previous(test.it, grade) / 2 + test.graded"}
    assert value_of(running, graded=graded) == {"fine": 100, "fair": 50, "poor": -15}


def test_a_rule_is_a_function_of_its_keys(value_of):
    assert value_of(
        "test.root(9) + test.root(x=2)", root={"per": ["x"], "formula": "sqrt(x)"}
    ) == 3 + math.sqrt(2)


def test_by_gives_every_group_its_total(crates):
    result = frtb_rules.run("levy", crates, rules=ORCHARD, by="valley")
    # North: (10 + 6 + 4) * 2. South is negative and West exempt, so both pay the minimum.
    assert figures(result, "levy.total") == {"North": 40, "South": 5, "West": 5}
    assert figures(result, "levy.season")["West", "dry"] == 0


def test_by_takes_several_columns_and_a_keys_name(crates):
    result = frtb_rules.run("levy", crates, rules=ORCHARD, by=["farm", "Valley"], show="crop.kilos")
    assert result["crop.kilos"].columns == ["farm", "Valley", "fruit", "farm (key)", "plot", "value"]
    assert result["crop.kilos"]["value"].to_list() == [100, -40, 30, 8]


def test_rows_are_accounted_for(crates):
    result = frtb_rules.run("levy", crates, rules=ORCHARD)
    (rows,) = result.rows
    assert (result.total, rows.read, rows.used, rows.left_out) == (32, 5, 4, 1)
    assert [(notice.kind, notice.count, notice.lines) for notice in result.notices] == [("left_out", 1, (5,))]


def test_show_gives_functions_and_row_rules_where_they_were_used(amended, crates):
    rules = amended(
        {
            "test.rate": "fruit.rate * 2",
            "test.double": "crates.Kilos * 2",
            "crop.charge": "test.rate * crop.kilos if farm == 'Elm' else 0",
            "crop.kilos": "sum(test.double if crates.Kilos > 10 else 0)",
        }
    )
    result = frtb_rules.run("levy", crates, rules=rules, show=["test.rate", "test.double", "fruit.rate"])
    assert figures(result, "test.rate") == {"pear": 0.4, "plum": 1}
    assert figures(result, "test.double") == {1: 200, 3: 60}
    assert figures(result, "fruit.rate") == {"apple": 0.1, "pear": 0.2, "plum": 0.5}


@pytest.mark.parametrize("height", [0, 1, 301, 12_000, 250_000])
def test_every_size_of_table_nets_alike(height):
    """The sizes straddle the points where grouping changes method. Expected: plain integer arithmetic."""
    rows = [(f"farm {n % 5003}", ("apple", "pear")[n % 2], str(n % 7), float(n % 11)) for n in range(height)]
    schema = {"Farm": pl.String, "Fruit": pl.String, "Plot": pl.String, "Kilos": pl.Float64}
    expected = {}
    for farm, fruit, plot, kilos in rows:
        expected[fruit, farm, plot] = expected.get((fruit, farm, plot), 0) + kilos
    result = frtb_rules.run(
        "levy", pl.DataFrame(rows, schema, orient="row"), rules=ORCHARD, show="crop.kilos"
    )
    assert figures(result, "crop.kilos") == expected
