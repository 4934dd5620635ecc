"""From the names and files that a user gives to a checked rulebook."""

from collections.abc import Iterable, Mapping
from datetime import date
from os import PathLike
from pathlib import Path

from frtb_rules import rulebook
from frtb_rules.errors import InputError
from frtb_rules.formula.program import Program
from frtb_rules.rulebook.document import Place
from frtb_rules.rulebook.files import kind_of_file, read_file, read_text
from frtb_rules.running.reading import read_as_of
from frtb_rules.values import spelled

File = str | PathLike[str]
Files = File | Iterable[File]
Names = str | Iterable[str]
Changes = Names | Mapping[str, object]
Day = date | str | None


def load_rules(rules: File, *, as_of: Day = None, overlay: Files = (), set: Changes = ()) -> Program:
    """A checked rulebook. Pass it as `rules` to save loading it for each of many runs."""
    day = read_as_of(as_of)
    changes = (
        [f"{name}={spelled(value)}" for name, value in set.items()]
        if isinstance(set, Mapping)
        else names(set)
    )
    overlays = [_overlay(Path(file), named(rules), day) for file in files(overlay)]
    return Program(rulebook.load(named(rules), day, overlays, changes))


def named(rules: File) -> str | Path:
    return rules if isinstance(rules, str) else Path(rules)


def names(given: Names) -> list[str]:
    return [given] if isinstance(given, str) else list(dict.fromkeys(given))


def files(given: Files) -> list[File]:
    return [given] if isinstance(given, str | PathLike) else list(given)


def _overlay(path: Path, rules: str | Path, as_of: date | None) -> Place:
    if path.suffix != ".xlsx":
        return read_file(path, "overlay")
    from frtb_rules.editing.edits import EditedWorkbook

    return read_text(str(path), EditedWorkbook(path).overlay(rulebook.load(rules, as_of)), "overlay")


def program(rules: File | Program, as_of: Day, overlay: Files = (), changes: Changes = ()) -> Program:
    if not isinstance(rules, Program):
        return load_rules(rules, as_of=as_of, overlay=overlay, set=changes)
    if overlay or changes:
        raise InputError("These rules are loaded already. Give overlay and set to load_rules.")
    return rules


def other_side(
    against: File | Program, rules: File | Program, as_of: Day, overlay: Files, changes: Changes
) -> Program:
    """The far side of a comparison. An overlay or a workbook there stands on the first side's version."""
    path = None if isinstance(against, Program) else Path(against)
    if path and path.is_file() and (path.suffix == ".xlsx" or kind_of_file(path) != "jurisdiction"):
        return program(rules, as_of, [path, *files(overlay)], changes)
    return program(against, as_of, overlay, changes)
