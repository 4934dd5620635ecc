"""Each command: arguments in, one API call, one rendering out."""

from typing import Annotated

from typer import Exit, Option, Typer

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

app = Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"frtb-rules {version('frtb-rules')}")
        raise Exit


@app.callback()
def frtb(
    version: Annotated[
        bool, Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Bank capital for market risk, with the regulation as versioned, cited YAML."""


@app.command()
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
    if form is Format.table:
        text = summary.render(result, style(language))
    elif form is Format.json:
        text = formats.as_json(result.to_dict())
    else:
        text = formats.as_csv(result.figures, formats.rules_used(result))
    emit(text, form, result.notices)


@app.command()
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
    if form is Format.table:
        text = tree.render(explanation, style(language))
    elif form is Format.json:
        text = formats.as_json(explanation.to_dict())
    else:
        text = formats.as_csv(explanation.to_frame(), formats.rules_used(explanation))
    emit(text, form, explanation.notices)
