"""A DataFrame as the table that a plan.csv would hold."""

from typing import Any

import numpy as np
import pandas as pd

from cosim.tables.grids import Grid, Row


def grid_of(frame: pd.DataFrame) -> Grid:
    """The header is on line 0, so a row's line is one more than its position."""
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    frame = frame.reset_index(named) if named else frame
    rows = [frame.columns, *frame.itertuples(index=False, name=None)]
    return Grid((Row(line, tuple(map(_text, row))) for line, row in enumerate(rows)), ",")


def _text(cell: Any) -> str:
    if isinstance(cell, list | tuple | np.ndarray):
        return " ".join(map(_text, cell))
    if pd.isna(cell) is True:
        return ""
    if isinstance(cell, float | np.floating):
        # Never three decimals, which could be read as a mark between thousands.
        return str(int(cell)) if float(cell).is_integer() else f"{cell:.6f}"
    return str(cell).strip()
