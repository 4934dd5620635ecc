"""Overlays, `diff` and `compare` on the invented rulebook. Expected values are worked out from `crates`."""

import pytest

import frtb_rules
from helpers import ORCHARD

SAME = [
    ("2 * (levy.minimum + x)", "x + levy.minimum + x + levy.minimum"),
    ("x / sqrt(2)", "sqrt(0.5) * x"),
    ("75% * x", "x - x / 4"),
    ("(x + 1) ** 2", "x * x + 2 * x + 1"),
    ("max(x, 0)", "-min(0, -x)"),
    ("sqrt(x ** 2)", "abs(x)"),
    ("1 if x < 5 else 2", "2 if 5 <= x else 1"),
    ("1 if x > 0 and fruit == 'pear' else 0", "0 if fruit != 'pear' or not x > 0 else 1"),
    (
        "1 if fruit == 'pear' else 2 if fruit == 'plum' else 3",
        "2 if fruit == 'plum' else 1 if fruit in ['pear'] else 3",
    ),
    ("(1 if x > 0 else 0.3) * 2", "2 if x > 0 else 60%"),
    ("sum(2 * crop.kilos * fruit.rate)", "sum(fruit.rate * crop.kilos * 2)"),
    ("sum(2 * crop.kilos)", "2 * sum(crop.kilos)"),
]
DIFFERENT = [
    ("x", "x * 1.000000000001"),
    ("sqrt(x ** 2)", "x"),
    ("1 if x < 5 else 2", "1 if x <= 5 else 2"),
    ("max(x, 0)", "abs(x)"),
    ("fruit.rate('pear')", "fruit.rate('plum')"),
    ("sum(crop.kilos) ** 2", "sum(crop.kilos ** 2)"),
    ("sum(crop.kilos)", "sum(crop.kilos, where=crop.kilos > 0)"),
    ("sum(1 if crop.kilos > 9 else 0) * sum(0 if crop.kilos > 9 else 1)", "0"),
    ("max(crop.kilos)", "min(crop.kilos)"),
]


@pytest.mark.parametrize(("one", "other"), SAME + DIFFERENT)
def test_diff_tells_a_rewording_from_a_change(amended, one, other):
    found = frtb_rules.diff(amended({"test.it": one}), amended({"test.it": other}))
    assert (len(found.changes), len(found.rewordings)) == ((0, 1) if (one, other) in SAME else (1, 0))


def compare(crates, **more):
    found = frtb_rules.compare("levy", crates, rules=ORCHARD, **more)
    return [(move.difference.names, move.amount) for move in found.steps]


def test_the_order_of_the_steps_matters_and_can_be_chosen(crates):
    changes = {"against": ORCHARD, "against_set": ["fruit.rate[pear]=40%", "season.factor[dry]=3"]}
    assert compare(crates, **changes) == [(("fruit.rate",), 12), (("season.factor",), 22)]
    assert compare(crates, **changes, first="season.factor") == [
        (("season.factor",), 16),
        (("fruit.rate",), 18),
    ]
    with pytest.raises(frtb_rules.InputError, match="is not a step"):
        compare(crates, **changes, first="levy.total")


def test_a_change_in_the_rows_left_out_is_a_step(crates):
    changes = ["farm.exempt[Elm]=true", "levy.total=sum(levy.season)"]
    assert compare(crates, against=ORCHARD, against_set=changes) == [
        (("farm.exempt",), -20),
        (("levy.total",), 6),
    ]


def test_changes_that_cannot_run_alone_share_a_step(amended, crates):
    """By farm, the seasons no longer fit the old total, and the new total needs the farms."""
    rules = {
        "levy.season": {"per": ["farm", "season"]},
        "test.farm": {"per": ["farm"], "formula": "max(levy.season)"},
        "levy.total": "sum(test.farm) + count(test.farm)",
    }
    assert compare(crates, against=amended(rules, parameters={"levy.minimum": {"value": 1}}))[1:] == [
        (("levy.season",), -12),
        (("levy.total",), 14),
    ]
    one = {
        "crop.charge": "crop.kilos > 9",
        "levy.season": "sum(1 if crop.charge else 0)",
        "levy.total": "sum(levy.season)",
    }
    assert compare(crates, against=amended(one)) == [
        (("crop.charge", "levy.season"), -27),
        (("levy.total",), -1),
    ]


@pytest.mark.parametrize(
    ("one", "other", "clashes"),
    [
        (
            "parameters: {fruit.rate: {cite: A, values: {pear: 1%}}}",
            "parameters: {fruit.rate: {cite: B, values: {plum: 2%}}}",
            False,
        ),
        (
            "parameters: {fruit.rate: {cite: A, values: {pear: 1%}}}",
            "parameters: {fruit.rate: {cite: B, values: {pear: 0.01}}}",
            False,
        ),
        (
            "parameters: {fruit.rate: {cite: A, values: {pear: null}}}",
            "parameters: {fruit.rate: {cite: B, values: {pear: 2%}}}",
            True,
        ),
        (
            "parameters: {fruit.rate: {cite: A, values: {pear: 1%}}}",
            "parameters: {fruit.rate: {cite: B, replace: true, values: {plum: 2%}}}",
            True,
        ),
        (
            "lists: {farm.exempt: {cite: A, codes: [Elm]}}",
            "lists: {farm.exempt: {cite: B, without: [Elm]}}",
            True,
        ),
        ("checks: {farm.left_out: {cite: A, when: crates.Farm == 'Elm'}}", "remove: [farm.left_out]", True),
    ],
)
def test_overlays_stack_unless_they_clash(tmp_path, one, other, clashes):
    files = [tmp_path / "one.yaml", tmp_path / "other.yaml"]
    for file, text in zip(files, (one, other), strict=True):
        file.write_text(text)
    if clashes:
        with pytest.raises(frtb_rules.RuleError, match="is also changed by one"):
            frtb_rules.load_rules(ORCHARD, overlay=files)
    else:
        assert frtb_rules.load_rules(ORCHARD, overlay=files).book.label == "orchard@1.10 + one + other"


def test_rows_that_a_change_leaves_unused_are_counted(amended, crates):
    result = frtb_rules.run("levy", crates, rules=amended({"crop.kilos": {"where": "crates.Farm == 'Ash'"}}))
    assert (result.total, result.rows[0].used, result.rows[0].left_out) == (12, 2, 3)
    assert (result.notices[-1].message, result.notices[-1].lines) == (
        "With these changes, no rule uses the row.",
        (3, 4),
    )
