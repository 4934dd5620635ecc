"""Loading, inheritance, overlays and the cache. Expected values are those written in the test's own YAML."""

import json

import pytest
import yaml
from jsonschema import Draft202012Validator
from referencing import Registry, Resource

import frtb_rules
from helpers import ORCHARD, ROOT, pinned


@pytest.fixture
def folder(tmp_path, monkeypatch):
    (tmp_path / "orchard.yaml").write_text(ORCHARD.read_text(encoding="utf-8"), encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(("name", "text", "message"), pinned(ROOT / "tests/engine/rule_faults.txt"))
def test_each_fault_in_a_rule_file_has_its_message(folder, crates, name, text, message):
    (folder / "mine.yaml").write_text(text, encoding="utf-8")
    chosen = (
        {"rules": "mine.yaml"} if "version" in name else {"rules": "orchard.yaml", "overlay": "mine.yaml"}
    )
    with pytest.raises(frtb_rules.Refusal) as refusal:
        frtb_rules.run("levy", crates, **chosen)
    assert str(refusal.value) == message


def test_scalars_stay_as_typed():
    book = frtb_rules.load_rules(ORCHARD).book
    assert book.version.name == "orchard@1.10"
    assert list(book.entries["farm.exempt"].codes) == ["NO"]


def test_a_changed_cell_has_its_own_citation_and_its_neighbours_keep_theirs(folder):
    (folder / "child.yaml").write_text(
        "extends: orchard.yaml\n"
        "cites: {levy.total: Order 3}\n"
        "parameters:\n"
        "  fruit.rate: {cite: Order 2, values: {pear: 25%, plum: null}}\n"
        "  fruit.likeness: {cite: Order 4, values: {pear: {apple: 60%}}}\n"
    )
    entries = frtb_rules.load_rules("child.yaml").book.entries
    cells = {
        key: (cell.value, cell.origin.cite, cell.origin.basis)
        for key, cell in entries["fruit.rate"].cells.items()
    }
    assert cells == {("apple",): (0.1, "Act 5", ""), ("pear",): (0.25, "Order 2", "Act 5")}
    assert entries["fruit.likeness"].cells["apple", "pear"].value == 0.6
    assert (entries["levy.total"].origin.cite, entries["levy.total"].origin.basis) == ("Order 3", "Act 12")


@pytest.mark.parametrize(
    ("change", "total"),
    [
        ("levy.minimum=100", 100),
        ("fruit.rate[pear]=40%", 44),
        ("fruit.rate[fruit=pear] = 0.4", 44),
        ("levy.total=min(levy.season)", 16),
        ("farm.exempt[Elm]=true", 12),
        ("farm.exempt[NO]=false", 1032),
    ],
)
def test_set_changes_a_value_a_cell_a_list_or_a_formula(crates, change, total):
    result = frtb_rules.run("levy", crates, rules=ORCHARD, set=change)
    assert (result.total, result.overlays) == (total, [f"--set {change}"])


@pytest.mark.parametrize(
    ("changes", "text"),
    [
        (["levy.minimum"], "write NAME=VALUE or NAME[CELL]=VALUE"),
        (["levy.minimun=1"], "unknown name levy.minimun. Did you mean levy.minimum?"),
        (["fruit.rate=1%"], "fruit.rate is a table by fruit"),
        (["fruit.rate[pear,1]=1%"], "fruit.rate has the keys fruit."),
        (["levy.minimum[1]=1"], "levy.minimum has no cells."),
        (["crates=1"], "crates cannot be set like this."),
        (["levy.minimum=1", "levy.minimum=2"], "levy.minimum is also changed by --set levy.minimum=1"),
        (["levy.total=1", "levy.total=2"], "levy.total is also changed by --set levy.total=1"),
    ],
)
def test_a_bad_set_is_refused(changes, text):
    with pytest.raises(frtb_rules.RuleError) as refusal:
        frtb_rules.load_rules(ORCHARD, set=changes)
    assert text in str(refusal.value)


def test_a_change_that_the_run_did_not_use_is_noticed(crates):
    result = frtb_rules.run(
        "levy", crates.head(2), rules=ORCHARD, set=["fruit.rate[pear]=1%", "fruit.rate[apple]=1%"]
    )
    assert [notice.message for notice in result.notices] == [
        "This run did not use the change to fruit.rate[pear]."
    ]


def test_a_query_shows_only_where_its_cell_is_used(amended, crates):
    rules = amended(parameters={"fruit.rate": {"values": {"pear": "30%"}, "query": "Smudged."}})

    def queries(rows):
        return [str(n) for n in frtb_rules.run("levy", rows, rules=rules).notices if n.kind == "query"]

    assert queries(crates) == ["Query: fruit.rate[pear]: Smudged. (Test)"]
    assert queries(crates.head(2)) == []


def test_the_cache_follows_the_file_and_survives_damage(folder, monkeypatch, crates):
    monkeypatch.setenv("FRTB_RULES_CACHE", str(folder / "cache"))
    file = folder / "orchard.yaml"
    assert frtb_rules.run("levy", crates, rules=file).total == 32
    file.write_text(file.read_text(encoding="utf-8").replace("dry: 2", "dry: 3"), encoding="utf-8")
    assert frtb_rules.run("levy", crates, rules=file).total == 48
    for entry in (folder / "cache").iterdir():
        entry.write_text("{cut off")
    assert frtb_rules.run("levy", crates, rules=file).total == 48
    monkeypatch.setenv("FRTB_RULES_CACHE", str(file / "no folder"))
    assert frtb_rules.run("levy", crates, rules=file).total == 48


def test_an_editor_accepts_every_shipped_file():
    """An editor reads 0.5 as a number where the loader reads text, and the schemas must allow both."""
    schemas = {path.name: json.loads(path.read_bytes()) for path in (ROOT / "schemas").iterdir()}
    registry = Registry().with_resources((name, Resource.from_contents(one)) for name, one in schemas.items())

    class Loader(yaml.BaseLoader):
        def construct_scalar(self, node):
            try:
                return node.value if node.style else json.loads(node.value or "null")
            except ValueError:
                return node.value

    for folder, kind in (("rules", "rules"), ("parameters", "rules"), ("jurisdictions", "jurisdiction")):
        Draft202012Validator.check_schema(schemas[f"{kind}.schema.json"])
        validator = Draft202012Validator(schemas[f"{kind}.schema.json"], registry=registry)
        for path in (ROOT / folder).rglob("*.yaml"):
            data = json.loads(json.dumps(yaml.load(path.read_bytes(), Loader)))
            assert [error.message for error in validator.iter_errors(data)] == [], path
