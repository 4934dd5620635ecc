"""`diff` and `compare` for the terminal."""

from collections.abc import Iterator
from itertools import groupby

from frtb_rules.comparison.diff import Diff
from frtb_rules.comparison.differences import Change
from frtb_rules.comparison.walk import Comparison, Move
from frtb_rules.report.summary import heading
from frtb_rules.report.text import Style, columns
from frtb_rules.rulebook.model import Origin
from frtb_rules.running.keys import key_text
from frtb_rules.values import spelled
from frtb_rules.wording import counted, printable

_ORDER_JA = "除外する行、値（ルールの記載順）、算式（入力に近いものから合計へ）の順"


def _value(value: object, origin: Origin | None, change: Change) -> str:
    """A value as its file words it, so that a percentage stays one."""
    written = origin.place.data if origin and change.what == "value" else None
    return "—" if value is None else written if isinstance(written, str) else spelled(value)


def _cites(change: Change) -> str:
    return " → ".join(
        dict.fromkeys(origin.cite for origin in (change.origin_before, change.origin_after) if origin)
    )


def render_diff(diff: Diff, style: Style) -> str:
    lines = [style.bold(printable(f"{diff.rules} → {diff.against}"))]
    for name, group in groupby(diff.changes, key=lambda change: change.name):
        changes = list(group)
        reading = style.say(" · a matter of reading", " · 解釈の違い") * any(c.is_reading for c in changes)
        lines += ["", style.bold(name) + reading, *("  " + line for line in _entry(changes, style))]
    if diff.rewordings:
        same = style.say("Written differently, but the same", "表記は異なるが同じ算式")
        lines += ["", f"{same}: {', '.join(change.name for change in diff.rewordings)}"]
    count = len({change.name for change in diff.changes})
    english = (
        f"{counted(len(diff.changes), 'difference')} in {count:,} {'entry' if count == 1 else 'entries'}."
    )
    return "\n".join(
        [*lines, "", style.say(english, f"{count:,} 項目に {len(diff.changes):,} 件の違いがあります。")]
    )


def _entry(changes: list[Change], style: Style) -> Iterator[str]:
    rows = []
    for change in changes:
        before = _value(change.before, change.origin_before, change)
        after = _value(change.after, change.origin_after, change)
        if change.what in ("formula", "key", "keys", "where"):
            yield style.faint(
                printable(f"{' '.join([change.what, *map(str, change.key.values())])} · {_cites(change)}")
            )
            yield from (
                printable(f"{sign} {text}")
                for sign, text in (("-", before), ("+", after))
                if text not in ("—", "")
            )
        else:
            label = (
                key_text(change.key)
                if change.what in ("value", "code", "column")
                else f"{change.what} {key_text(change.key)}"
            )
            if day := change.from_date:
                label = f"{label} {style.say(f'from {day}', f'{day} 以降')}".strip()
            rows.append([label, before, "→", after, _cites(change)])
    yield from columns(rows, [False, True, False, True, False], style) if rows else ()
    origins = (origin for change in changes for origin in (change.origin_before, change.origin_after))
    yield from (
        printable(f"? {query}")
        for query in dict.fromkeys(origin.query for origin in origins if origin and origin.query)
    )


def render_comparison(comparison: Comparison, style: Style) -> str:
    before, after = comparison.before, comparison.after
    decimals = 0 if max(abs(comparison.start), abs(comparison.end)) >= 100_000 else 2
    groups = [", ".join(label or "—" for label in key.values()) for key in comparison.groups if key]

    def cells(amounts: list[float], sign: str = "") -> list[str]:
        amounts = [*amounts, sum(amounts)] if before.by else amounts
        return [f"{amount:{sign if amount else ''}z,.{decimals}f}" for amount in amounts]

    moved = [move for move in comparison.steps if any(move.amounts)]
    net = [end - start for start, end in zip(comparison.starts, comparison.ends, strict=True)]
    top = (
        [*groups, style.say("Sum of groups", "グループの合計")]
        if before.by
        else [style.say("Amount", "金額")]
    )
    rows = [
        [style.say("Step", "要因"), *top, style.say("What differs", "違い")],
        None,
        [before.program.book.label, *cells(comparison.starts), ""],
        *([f"  {move.name}", *cells(move.amounts, "+"), _about(move, comparison, style)] for move in moved),
        [after.program.book.label, *cells(comparison.ends), ""],
        None,
        [
            style.say("Change", "増減"),
            *cells(net, "+"),
            f"{sum(net) / comparison.start:+.2%}" if comparison.start else "",
        ],
    ]
    lines = [
        heading(before, style),
        "",
        *columns(rows, [False, *[True] * len(top), False], style, [0, 2, len(rows) - 3]),
        "",
    ]
    if idle := [move.name for move in comparison.steps if not any(move.amounts)]:
        lines.append(
            f"{style.say('No effect on this book', 'このポートフォリオに影響しない違い')}: {', '.join(idle)}"
        )
    order = f"Order of the steps: {comparison.order}. Another order splits the same change differently."
    first = comparison.order.rpartition("; then rows left out")[0]
    lines.append(
        style.say(
            order,
            f"要因の順序: {first}{'、次いで' * bool(first)}{_ORDER_JA}。順序を変えると内訳は変わります。",
        )
    )
    return "\n".join(lines)


def _about(move: Move, comparison: Comparison, style: Style) -> str:
    change = next((c for c in move.difference.changes if c.name == move.name), move.difference.changes[0])
    entries = comparison.before.program.book.entries | comparison.after.program.book.entries
    title = entries[move.name].title.say(style.language) if move.name in entries else ""
    together = len(move.difference.names) - 1
    extras = [style.say("a matter of reading", "解釈の違い")] * change.is_reading
    extras += [style.say(f"with {together} more", f"ほか {together} 項目")] * bool(together)
    return " · ".join(filter(None, (title, _cites(change), *extras)))
