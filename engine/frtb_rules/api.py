"""The Python API. Each function mirrors the command of the same name."""

from collections.abc import Iterable, Mapping
from datetime import date
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from frtb_rules import rulebook
from frtb_rules.errors import InputError
from frtb_rules.formula.program import Program
from frtb_rules.running.calculation import Calculation
from frtb_rules.running.reading import read_as_of
from frtb_rules.running.result import Result
from frtb_rules.values import spelled

if TYPE_CHECKING:
    from frtb_rules.audit.explanation import Explanation

File = str | PathLike[str]
Names = str | Iterable[str]
Changes = Names | Mapping[str, object]


def load_rules(
    rules: File,
    *,
    as_of: date | str | None = None,
    overlay: File | Iterable[File] = (),
    set: Changes = (),
) -> Program:
    """A checked rulebook. Pass it as `rules` to save loading it for each of many runs."""
    overlays = [overlay] if isinstance(overlay, str | PathLike) else overlay
    changes = (
        [f"{name}={spelled(value)}" for name, value in set.items()]
        if isinstance(set, Mapping)
        else _names(set)
    )
    named = rules if isinstance(rules, str) else Path(rules)
    return Program(rulebook.load(named, read_as_of(as_of), map(Path, overlays), changes))


def run(
    target: str,
    data: Any = None,
    *,
    rules: File | Program,
    tables: Mapping[str, Any] | None = None,
    as_of: date | str | None = None,
    currency: str | None = None,
    overlay: File | Iterable[File] = (),
    set: Changes = (),
    by: Names = (),
    show: Names = (),
) -> Result:
    """Compute a target. `data` is its main table and `tables` any others: paths, or polars or pandas frames.

    Raises `Refusal`, whose message lists every fault, rather than give a doubtful figure.
    """
    program, shown = _program(rules, as_of, overlay, set), _names(show)
    return Result(_calculation(program, target, data, tables, as_of, currency, by, shown), shown)


def explain(
    target: str,
    data: Any = None,
    *,
    rules: File | Program,
    tables: Mapping[str, Any] | None = None,
    as_of: date | str | None = None,
    currency: str | None = None,
    overlay: File | Iterable[File] = (),
    set: Changes = (),
    by: Names = (),
    figure: str | None = None,
    depth: int | None = None,
    top: int = 5,
) -> "Explanation":
    """Follow a figure, or the total, down to its sources. Each sum lists `top` members; 0 lists all."""
    from frtb_rules.audit.explanation import Explanation, parse_figure

    if top < 0 or (depth or 0) < 0:
        raise InputError("--depth and --top cannot be negative.")
    program = _program(rules, as_of, overlay, set)
    name, key = parse_figure(figure or program.target(target).total.data)
    calculation = _calculation(program, target, data, tables, as_of, currency, by, [name])
    return Explanation(calculation, name, key, depth, top)


def _names(given: Names) -> list[str]:
    return [given] if isinstance(given, str) else list(dict.fromkeys(given))


def _program(
    rules: File | Program, as_of: date | str | None, overlay: File | Iterable[File], changes: Changes
) -> Program:
    if not isinstance(rules, Program):
        return load_rules(rules, as_of=as_of, overlay=overlay, set=changes)
    if overlay or changes:
        raise InputError("These rules are loaded already. Give overlay and set to load_rules.")
    return rules


def _calculation(
    program: Program,
    target: str,
    data: Any,
    tables: Mapping[str, Any] | None,
    as_of: date | str | None,
    currency: str | None,
    by: Names,
    shown: list[str],
) -> Calculation:
    given, main = dict(tables or {}), program.target(target).main_table.data
    if data is not None:
        if main in given:
            raise InputError(f"The table {main} is given twice.")
        given[main] = data
    flags = {"as-of": read_as_of(as_of), "currency": currency}
    return Calculation(program, target, given, flags, _names(by), shown)
