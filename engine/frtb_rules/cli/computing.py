"""The commands that take input tables: arguments in, one API call, one rendering out."""

from typing import Annotated

from typer import Option

import frtb_rules
from frtb_rules.cli.arguments import (
    AsOf,
    By,
    Changes,
    Currency,
    Files,
    Format,
    FormatOption,
    Language,
    LanguageOption,
    Overlays,
    Rules,
    TargetName,
    emit,
    split_files,
    style,
)


def run(
    target: TargetName,
    files: Files = None,
    *,
    rules: Rules,
    as_of: AsOf = None,
    currency: Currency = None,
    overlays: Overlays = None,
    changes: Changes = None,
    by: By = None,
    show: Annotated[
        list[str] | None, Option(metavar="RULE", help="Print this rule in place of the summary.")
    ] = None,
    form: FormatOption = Format.table,
    language: LanguageOption = Language.en,
) -> None:
    """Compute a target, such as the standardised approach, from input tables."""
    from frtb_rules.report import formats, summary

    data, tables = split_files(files)
    result = frtb_rules.run(
        target,
        data,
        tables=tables,
        rules=rules,
        as_of=as_of,
        currency=currency,
        overlay=overlays or (),
        set=changes or (),
        by=by or (),
        show=show or (),
    )
    label = result.program.book.label
    text = (
        summary.render(result, style(language)) if form is Format.table else formats.data(result, form, label)
    )
    emit(text, form, result.notices)


def explain(
    target: TargetName,
    files: Files = None,
    *,
    rules: Rules,
    as_of: AsOf = None,
    currency: Currency = None,
    overlays: Overlays = None,
    changes: Changes = None,
    by: By = None,
    figure: Annotated[
        str | None, Option(metavar="RULE[key=value,...]", help="Start here, not at the total.")
    ] = None,
    depth: Annotated[int | None, Option(metavar="N", help="Open every figure, N levels down.")] = None,
    top: Annotated[int, Option(metavar="N", help="List the N largest members of each sum; 0 lists all.")] = 5,
    form: FormatOption = Format.table,
    language: LanguageOption = Language.en,
) -> None:
    """Follow a figure down to its formulas, paragraphs, parameter cells and input rows."""
    from frtb_rules.report import formats, tree

    data, tables = split_files(files)
    explanation = frtb_rules.explain(
        target,
        data,
        tables=tables,
        rules=rules,
        as_of=as_of,
        currency=currency,
        overlay=overlays or (),
        set=changes or (),
        by=by or (),
        figure=figure,
        depth=depth,
        top=top,
    )
    label = explanation.program.book.label
    text = (
        tree.render(explanation, style(language))
        if form is Format.table
        else formats.data(explanation, form, label)
    )
    emit(text, form, explanation.notices)


def compare(
    target: TargetName,
    files: Files = None,
    *,
    rules: Rules,
    against: Annotated[
        str, Option(metavar="RULES", help="Where to end: rules, an overlay or an edited workbook.")
    ],
    as_of: AsOf = None,
    currency: Currency = None,
    overlays: Overlays = None,
    changes: Changes = None,
    against_overlay: Annotated[
        list[str] | None, Option(metavar="FILE", help="--overlay, for the end.")
    ] = None,
    against_set: Annotated[
        list[str] | None, Option(metavar="NAME[CELL]=VALUE", help="--set, for the end.")
    ] = None,
    by: By = None,
    first: Annotated[list[str] | None, Option(metavar="NAME", help="Take this step first.")] = None,
    form: FormatOption = Format.table,
    language: LanguageOption = Language.en,
) -> None:
    """Walk from one rulebook's total to another's, a step for each difference."""
    from frtb_rules.report import comparison, formats

    data, tables = split_files(files)
    found = frtb_rules.compare(
        target,
        data,
        tables=tables,
        rules=rules,
        against=against,
        as_of=as_of,
        currency=currency,
        overlay=overlays or (),
        set=changes or (),
        against_overlay=against_overlay or (),
        against_set=against_set or (),
        by=by or (),
        first=first or (),
    )
    text = (
        comparison.render_comparison(found, style(language))
        if form is Format.table
        else formats.data(found, form)
    )
    emit(text, form, found.notices)
