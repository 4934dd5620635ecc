"""The commands that take input tables."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from frtb_rules.api.loading import Changes, Day, File, Files, Names, names, other_side, program
from frtb_rules.errors import InputError
from frtb_rules.formula.program import Program
from frtb_rules.running.calculation import Calculation
from frtb_rules.running.reading import Inputs, read_as_of, read_inputs
from frtb_rules.running.result import Result

if TYPE_CHECKING:
    from frtb_rules.audit.explanation import Explanation
    from frtb_rules.comparison.walk import Comparison


def run(
    target: str,
    data: Any = None,
    *,
    rules: File | Program,
    tables: Mapping[str, Any] | None = None,
    as_of: Day = None,
    currency: str | None = None,
    overlay: Files = (),
    set: Changes = (),
    by: Names = (),
    show: Names = (),
) -> Result:
    """Compute a target. `data` is its main table and `tables` any others: paths, or polars or pandas frames.

    Raises `Refusal`, whose message lists every fault, rather than give a doubtful figure.
    """
    chosen, shown = program(rules, as_of, overlay, set), names(show)
    inputs = _inputs([chosen], target, data, tables, as_of, currency, by, shown)
    return Result(Calculation(chosen, target, inputs, shown), shown)


def explain(
    target: str,
    data: Any = None,
    *,
    rules: File | Program,
    tables: Mapping[str, Any] | None = None,
    as_of: Day = None,
    currency: str | None = None,
    overlay: Files = (),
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
    chosen = program(rules, as_of, overlay, set)
    name, key = parse_figure(figure or chosen.target(target).total.data)
    inputs = _inputs([chosen], target, data, tables, as_of, currency, by, [name])
    return Explanation(Calculation(chosen, target, inputs, [name]), name, key, depth, top)


def compare(
    target: str,
    data: Any = None,
    *,
    rules: File | Program,
    against: File | Program,
    tables: Mapping[str, Any] | None = None,
    as_of: Day = None,
    currency: str | None = None,
    overlay: Files = (),
    set: Changes = (),
    against_overlay: Files = (),
    against_set: Changes = (),
    by: Names = (),
    first: Names = (),
) -> "Comparison":
    """Walk from the total under `rules` to the total under `against`, a step for each difference.

    `overlay` and `set` change the start, and their `against_` twins the end. `first` names steps to lead.
    """
    from frtb_rules.comparison.walk import Comparison

    start = program(rules, as_of, overlay, set)
    end = other_side(against, rules, as_of, against_overlay, against_set)
    inputs = _inputs([start, end], target, data, tables, as_of, currency, by, [])
    return Comparison(start, end, target, inputs, names(first))


def _inputs(
    programs: Sequence[Program],
    target: str,
    data: Any,
    tables: Mapping[str, Any] | None,
    as_of: Day,
    currency: str | None,
    by: Names,
    shown: list[str],
) -> Inputs:
    given, main = dict(tables or {}), programs[0].target(target).main_table.data
    if data is not None:
        if main in given:
            raise InputError(f"The table {main} is given twice.")
        given[main] = data
    flags = {"as-of": read_as_of(as_of), "currency": currency}
    return read_inputs(programs, target, given, flags, names(by), shown)
