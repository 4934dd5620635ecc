"""A parameter's cells as columns, and finding the cell for each point."""

from collections.abc import Mapping

import polars as pl

from frtb_rules.frames import INDEX, filled, locate, series
from frtb_rules.rulebook.bands import read_band
from frtb_rules.rulebook.model import Parameter, Rulebook


class Cells:
    def __init__(self, book: Rulebook, parameter: Parameter) -> None:
        names = {key[::-1]: key for key in parameter.cells if parameter.symmetric}
        names |= {key: key for key in parameter.cells}
        self.banded = [name for name in parameter.per if book.keys[name].type == "band"]
        self.keys = pl.DataFrame(
            {
                name: series(
                    (key[at] for key in names), "text" if name in self.banded else book.keys[name].value_type
                )
                for at, name in enumerate(parameter.per)
            }
        )
        self.values = series((parameter.cells[key].value for key in names.values()), parameter.type)
        # The parameter's own key for each row. A mirrored row has the key of the cell that it mirrors.
        self.names = list(names.values())

    def find(self, wanted: Mapping[str, pl.Series], height: int) -> pl.Series:
        """The row for each point. It is null where no cell applies, or where two bands do."""
        if not self.banded:
            return locate(wanted, height, self.keys) if wanted else filled(0, 1, INDEX)
        found, hits = filled(0, height, INDEX), filled(0, height, INDEX)
        for row, cell in enumerate(self.keys.iter_rows(named=True)):
            applies = filled(True, height, pl.Boolean())
            for name, label in cell.items():
                value, band = wanted[name], read_band(label) if name in self.banded else None
                if band:
                    applies &= value > band.low if band.low_is_out else value >= band.low
                    applies &= value <= band.high if band.high_is_in else value < band.high
                else:
                    applies &= value == label
            found, hits = found + applies.cast(INDEX) * row, hits + applies.cast(INDEX)
        return found.zip_with(hits == 1, filled(None, height, INDEX))
