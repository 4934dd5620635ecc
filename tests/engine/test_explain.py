"""Explanations on the invented rulebook. Expected values are worked out from the `crates` fixture."""

import polars as pl
import pytest

import frtb_rules
from helpers import ORCHARD


def nodes(node):
    yield node
    for part in node["from"]:
        yield from nodes(part)


def explain(data, rules=ORCHARD, **more):
    return frtb_rules.explain("levy", data, rules=rules, **more).to_dict()


def test_a_node_has_its_formula_values_citation_and_place(crates):
    root = explain(crates)
    assert (root["rule"], root["value"], root["cite"]) == ("levy.total", 32, "Act 12")
    assert root["formula"] == "max(max(levy.season), levy.minimum)"
    assert root["filled"] == "max(32, 5)"
    assert root["applied"] == ["floor of levy.minimum: not reached"]
    assert ORCHARD.read_text(encoding="utf-8").split("\n")[root["line"] - 1] == "  levy.total:"


def test_a_floor_that_binds_is_named(crates):
    assert explain(crates.slice(1, 1))["applied"] == ["floor of levy.minimum: applied"]


def test_leaves_are_cells_and_rows_with_their_lines(crates, tmp_path):
    file = tmp_path / "crates.csv"
    # A blank line, and a cell over two lines, put rows and lines out of step.
    file.write_text('Farm,Fruit,Kilos,Memo\n\nAsh,apple,100,"two\nlines"\nElm,pear,30,\n')
    leaves = [node for node in nodes(explain(file)) if not node["from"]]
    assert {leaf["kind"] for leaf in leaves} == {"parameter", "input"}
    rows = {
        (leaf["file"], leaf["line"], leaf["value"], leaf["row"]["Farm"]) for leaf in leaves if "row" in leaf
    }
    assert rows == {(str(file), 3, 100, "Ash"), (str(file), 5, 30, "Elm")}
    cells = {
        (leaf["key"]["fruit"], leaf["value"], leaf["cite"]) for leaf in leaves if leaf["rule"] == "fruit.rate"
    }
    assert cells == {("apple", 0.1, "Act 5"), ("pear", 0.2, "Act 5")}


def test_a_large_sum_lists_its_largest_members_and_sums_the_rest():
    data = pl.DataFrame(
        {"Farm": "Ash", "Fruit": "apple", "Kilos": [float(n * (-1) ** n) for n in range(1, 101)]}
    )
    root = explain(data, figure="crop.kilos[farm=Ash]", top=3)
    assert [part["value"] for part in root["from"]] == [100, -99, 98, -49]
    assert (root["value"], root["from"][-1]["count"]) == (50, 97)
    assert len(explain(data, figure="crop.kilos[farm=Ash]", top=0)["from"]) == 100


def test_classes_of_pairs_add_up_to_the_pair_sum(amended, crates):
    rules = amended({"test.it": "pair_sum(crop.charge, 1 if same(farm) else 0.5)"})
    root = explain(crates, rules, figure="test.it")
    pairs = {part["key"]["same(farm)"]: part["filled"] for part in root["from"] if part["rule"] == "pairs"}
    # Within a farm: 6² + 10². Between farms: 2 × 6 × 10.
    assert pairs == {True: "1 * 136", False: "0.5 * 120"}
    assert root["value"] == 196


def test_the_branch_taken_is_named_and_the_other_is_not_opened(amended, crates):
    cases = [
        {"when": "levy.minimum > 9", "then": "levy.total"},
        {"otherwise": "1 if true else 0", "cite": "Act 99"},
    ]
    root = explain(crates, amended({"test.it": {"cases": cases}}), figure="test.it")
    assert root["applied"] == [
        "case: otherwise, since levy.minimum > 9 is false (Act 99)",
        "branch: true is true",
    ]
    assert [part["rule"] for part in root["from"]] == ["levy.minimum"]


def test_a_negative_value_is_bracketed(amended, crates):
    rules = amended({"test.a": "-3", "test.it": "test.a ** 2 - test.a"})
    assert explain(crates, rules, figure="test.it")["filled"] == "(-3) ** 2 - (-3)"


def test_depth_cuts_the_tree_and_says_so(crates):
    root = explain(crates, depth=1)
    assert [(part.get("closed"), part["from"]) for part in root["from"]] == [("folded", []), (None, [])]


def test_a_figure_is_picked_by_group_and_key(crates):
    assert explain(crates, by="Valley", figure="levy.season[valley=North, season=wet]")["value"] == 20
    assert [part["value"] for part in explain(crates, by="Valley")["from"]] == [40, 5, 5]


@pytest.mark.parametrize(
    ("figure", "message"),
    [
        ("levy.seasn", "orchard@1.10 has no rule 'levy.seasn'. Did you mean levy.season?"),
        ("levy.season[dry]", "--figure 'levy.season[dry]': write RULE or RULE[key=value,key=value]."),
        (
            "levy.season[seson=dry]",
            "levy.season has no key 'seson'. Did you mean season? Choose from: season.",
        ),
        ("levy.season[season=cold]", "levy.season has no figure with season='cold'. Choose from: wet, dry."),
        (
            "fruit.kinds",
            "fruit.kinds is a list, so there is nothing to explain. See it with run --show fruit.kinds.",
        ),
    ],
)
def test_an_unknown_figure_is_refused(crates, figure, message):
    with pytest.raises(frtb_rules.InputError) as refusal:
        explain(crates, figure=figure)
    assert str(refusal.value) == message
