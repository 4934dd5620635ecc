"""Bank capital for market risk, with the regulation as versioned, cited YAML."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from frtb_rules.errors import InputError, Refusal, RuleError

if TYPE_CHECKING:
    from frtb_rules.api.computing import compare, explain, run
    from frtb_rules.api.editing import check, diff, export_parameters, import_parameters, new, rules
    from frtb_rules.api.loading import load_rules
    from frtb_rules.audit.explanation import Explanation
    from frtb_rules.checking.findings import Findings
    from frtb_rules.comparison.diff import Diff
    from frtb_rules.comparison.walk import Comparison
    from frtb_rules.running.result import Result

__all__ = [
    "Comparison",
    "Diff",
    "Explanation",
    "Findings",
    "InputError",
    "Refusal",
    "Result",
    "RuleError",
    "check",
    "compare",
    "diff",
    "explain",
    "export_parameters",
    "import_parameters",
    "load_rules",
    "new",
    "rules",
    "run",
]
_HOMES = {
    "api.computing": ("compare", "explain", "run"),
    "api.editing": ("check", "diff", "export_parameters", "import_parameters", "new", "rules"),
    "api.loading": ("load_rules",),
    "audit.explanation": ("Explanation",),
    "checking.findings": ("Findings",),
    "comparison.diff": ("Diff",),
    "comparison.walk": ("Comparison",),
    "running.result": ("Result",),
}


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `frtb --help` does not wait for polars.
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"frtb_rules.{module}"), name)
    raise AttributeError(f"module 'frtb_rules' has no attribute {name!r}")
