"""Bank capital for market risk, with the regulation as versioned, cited YAML."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from frtb_rules.errors import InputError, Refusal, RuleError

if TYPE_CHECKING:
    from frtb_rules.api import explain, load_rules, run
    from frtb_rules.audit.explanation import Explanation
    from frtb_rules.running.result import Result

__all__ = ["Explanation", "InputError", "Refusal", "Result", "RuleError", "explain", "load_rules", "run"]
_HOMES = {"Explanation": "audit.explanation", "Result": "running.result"}


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `frtb --help` does not wait for polars.
    if name not in __all__:
        raise AttributeError(f"module 'frtb_rules' has no attribute {name!r}")
    return getattr(import_module(f"frtb_rules.{_HOMES.get(name, 'api')}"), name)
