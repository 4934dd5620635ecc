"""What a resolved rulebook holds."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from frtb_rules.rulebook.document import Place
from frtb_rules.values import Type, Value

CellKey = tuple[Value, ...]
Action = Literal["refuse", "notice", "leave_out"]


@dataclass(frozen=True)
class Title:
    en: str = ""
    ja: str = ""

    def say(self, language: str) -> str:
        return self.ja if language == "ja" and self.ja else self.en


@dataclass(frozen=True)
class Origin:
    """Who says so: the paragraph, the place in a file, and the version or overlay that wrote it."""

    cite: str
    place: Place
    layer: str
    basis: str = ""
    query: str = ""
    unchecked: str = ""


@dataclass(frozen=True, kw_only=True)
class Entry:
    name: str
    origin: Origin
    title: Title = Title()
    note: str = ""
    symbol: str = ""


@dataclass(frozen=True, kw_only=True)
class Key(Entry):
    type: Literal["text", "code", "number", "date"] = "text"
    values: Mapping[str, Title] = field(default_factory=dict)
    complete: bool = False

    @property
    def value_type(self) -> Type:
        return "text" if self.type == "code" else self.type


@dataclass(frozen=True, kw_only=True)
class Setting(Entry):
    """A value that each run brings, such as its date."""

    type: Type = "text"
    flag: str = ""
    pattern: str = ""
    allowed: str = ""


@dataclass(frozen=True)
class Cell:
    value: Value
    origin: Origin


@dataclass(frozen=True, kw_only=True)
class Parameter(Entry):
    """A value, or a table of them. A single value is the cell with the empty key."""

    type: Type = "number"
    per: tuple[str, ...] = ()
    cells: Mapping[CellKey, Cell] = field(default_factory=dict)
    range: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()
    option: bool = False
    symmetric: bool = False


@dataclass(frozen=True)
class Code:
    origin: Origin
    title: Title = Title()
    also: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class CodeList(Entry):
    """The labels that something may take, each with its other spellings."""

    codes: Mapping[str, Code] = field(default_factory=dict)
    match: Literal["text", "years"] = "text"


@dataclass(frozen=True, kw_only=True)
class Rule(Entry):
    """Formulas stay as places here; the formula package parses them."""

    per: tuple[str, ...] | None = None
    key_formulas: Mapping[str, Place] = field(default_factory=dict)
    where: Place | None = None
    formula: Place | None = None
    select: Place | None = None
    cases: Place | None = None
    allowed: str = ""


@dataclass(frozen=True, kw_only=True)
class Check(Rule):
    """A condition on the input, and what follows where it holds. `formula` is the condition."""

    guards: Place
    action: Action = "refuse"
    message: str = ""
    needs: Place | None = None
    columns: tuple[Place, ...] = ()


@dataclass(frozen=True)
class Column:
    name: str
    place: Place
    type: Literal["label", "id", "number"] = "label"
    title: Title = Title()
    also: tuple[str, ...] = ()
    percent: bool = False


@dataclass(frozen=True, kw_only=True)
class Table(Entry):
    columns: Mapping[str, Column] = field(default_factory=dict)
    required: tuple[str, ...] = ()
    identify: tuple[str, ...] = ()
    optional: bool = False
    shared: bool = False


@dataclass(frozen=True, kw_only=True)
class Target(Entry):
    total: Place
    main_table: Place
    summary: Place


@dataclass(frozen=True)
class Version:
    """One jurisdiction file."""

    name: str
    place: Place
    title: Title
    status: str
    starts: date | None
    ends: date | None


@dataclass
class Rulebook:
    """A version with its parents and overlays merged. Entries that formulas can name share one namespace."""

    versions: list[Version] = field(default_factory=list)
    overlays: list[str] = field(default_factory=list)
    keys: dict[str, Key] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)
    targets: dict[str, Target] = field(default_factory=dict)

    @property
    def version(self) -> Version:
        return self.versions[-1]

    def column(self, name: str) -> tuple[Table, Column] | None:
        prefix, _, column = name.partition(".")
        table = self.entries.get(prefix)
        if isinstance(table, Table) and column in table.columns:
            return table, table.columns[column]
        return None

    def names(self) -> Iterator[str]:
        """Everything that a formula can name."""
        for name, entry in self.entries.items():
            if isinstance(entry, Table):
                yield from (f"{name}.{column}" for column in entry.columns)
            else:
                yield name
