"""What `check` returns."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

import polars as pl

from frtb_rules.errors import RuleError


@dataclass(frozen=True)
class Finding:
    level: Literal["fault", "notice"]
    rules: str
    message: str


@dataclass
class Findings:
    """`passed` is false if there is any fault. A notice is worth knowing, but is no fault."""

    findings: list[Finding] = field(default_factory=list)
    # For each rulebook checked, how many worked examples it ran.
    examples: dict[str, int] = field(default_factory=dict)

    @property
    def passed(self) -> bool:
        return all(finding.level != "fault" for finding in self.findings)

    def to_dict(self) -> dict[str, Any]:
        """The same as `--format json`."""
        return {
            "passed": self.passed,
            "examples": self.examples,
            "findings": list(map(asdict, self.findings)),
        }

    def to_frame(self) -> pl.DataFrame:
        schema = dict.fromkeys(("level", "rules", "message"), pl.String)
        return pl.DataFrame(list(map(asdict, self.findings)), schema=schema)


@dataclass(frozen=True)
class Remark:
    """A message with its place, that is only a notice."""

    error: RuleError


Found = RuleError | Remark
