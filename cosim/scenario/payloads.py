"""The payloads in a demand table or a plan."""

from cosim.scenario.trucks import MOST_MASS_KG
from cosim.tables.table import Table

_LIKELY_TONNES = 100  # No load that is worth a column weighs fewer kilograms.


def read_payloads(table: Table, notes: list[str]) -> list[float | None]:
    """Each row's payload, in whole kilograms. None is the truck's usual load."""
    column = _column(table)
    if column is None:
        return [None] * len(table.rows)
    filled = table.filled(column)
    by_row = dict(zip(filled.rows, filled.numbers(column, whole_usual=True), strict=True))
    for row, payload_kg in by_row.items():
        if not 0 <= payload_kg <= MOST_MASS_KG:
            remedy = f"Give kilograms from 0 to {MOST_MASS_KG:,}, or nothing for the usual load."
            raise table.error(row, f"The payload is {row[column]} kg.", remedy)
    if 0 < (most_kg := max(by_row.values(), default=0)) < _LIKELY_TONNES:
        notes.append(f"{table.path.name}: No payload is over {most_kg:g} kg. Are they tonnes?")
    return [float(round(by_row[row])) if row in by_row else None for row in table.rows]


def _column(table: Table) -> int | None:
    """A payload in another unit, or in none, is left to be named among the unused columns."""
    if (column := table.find(("payload_kg",))) is not None:
        return column
    has_unit = any("kg" in x and "payload" in x for x in map(str.casefold, table.header.cells))
    return table.find(("payload",)) if has_unit else None
