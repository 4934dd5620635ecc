"""What is known of a formula before it runs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from frtb_rules.formula.tree import Aggregate, Node, Pair
from frtb_rules.values import Type

# Keys that no rule names: the --by group, an input row, and a distinct combination of a row's labels.
GROUP, ROW, LABEL = "@group", "@row", "@label"
HIDDEN = frozenset({GROUP, ROW, LABEL})

# Something whose points come from the input, and those of its keys that are left free.
Source = tuple[str | Aggregate, frozenset[str]]


@dataclass(frozen=True)
class Shape:
    type: Type
    keys: frozenset[str] = frozenset()
    sources: tuple[Source, ...] = ()
    table: str | None = None
    columns: tuple[str, ...] = ()
    pairs: Mapping[str, Pair] = field(default_factory=dict)
    labels: frozenset[str] | None = None

    @property
    def named_keys(self) -> frozenset[str]:
        return self.keys - HIDDEN - set(self.pairs)


def merged(node: Node, kind: Type, parts: Iterable[Shape], labels: frozenset[str] | None = None) -> Shape:
    """The shape of something that depends on all the parts."""
    parts = list(parts)
    tables = sorted({part.table for part in parts if part.table})
    if len(tables) > 1:
        hint = "Aggregate one of them by a key, and look it up by that key."
        raise node.span.fault(f"this mixes rows of {' and '.join(tables)}", hint)
    return Shape(
        kind,
        frozenset().union(*(part.keys for part in parts)),
        tuple(dict.fromkeys(source for part in parts for source in part.sources)),
        tables[0] if tables else None,
        tuple(dict.fromkeys(column for part in parts for column in part.columns)),
        {key: pair for part in parts for key, pair in part.pairs.items()},
        labels,
    )
