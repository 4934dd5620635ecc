"""Bands of a number, as tables print them: 'to 0.5', 'over 0.5 to 2', 'from 2 below 5', 'from 5'."""

import math
import re
from dataclasses import dataclass

from frtb_rules.values import read_number

FORMS = "'to 0.5', 'over 0.5 to 2', 'from 2 below 5' or 'from 5'"


@dataclass(frozen=True, order=True)
class Band:
    low: float
    low_is_out: bool
    high: float
    high_is_in: bool


def read_band(text: str) -> Band | None:
    found = re.fullmatch(r"(?:(from|over) (\S+))? ?(?:(to|below) (\S+))?", " ".join(text.split()))
    if not found or not (found[1] or found[3]):
        return None
    low = read_number(found[2]) if found[1] else -math.inf
    high = read_number(found[4]) if found[3] else math.inf
    if low is None or high is None or low > high:
        return None
    return Band(low, found[1] == "over", high, found[3] == "to")
