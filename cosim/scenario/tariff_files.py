"""Read a tariff: a table of from,to,usd_per_kwh, or a record of the Utility Rate Database."""

from pathlib import Path

from cosim.errors import InputError
from cosim.scenario.clock import DAY_S, format_clock
from cosim.scenario.settings import CostSettings
from cosim.scenario.tariff import Tariff
from cosim.scenario.utility_rates import MOST_PRICE_USD, read_utility_rate
from cosim.tables.grids import split_grids
from cosim.tables.headers import named
from cosim.tables.spans import FROM, TO, read_spans
from cosim.tables.table import find_table
from cosim.tables.text import decode, read_bytes

MOST_TARIFF_ROWS = 1_440

_PRICE = ("usd_per_kwh", "price_usd_per_kwh", "electricity_usd_per_kwh")
_Period = tuple[float, float, float, int]  # From, to, the price and the line.


def read_tariff(costs: CostSettings, notes: list[str]) -> Tariff | None:
    if not (path := costs.tariff):
        return None
    content = read_bytes(path)
    if content[:200].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith((b"{", b"[")):
        day = costs.tariff_month, costs.tariff_weekend
        return read_utility_rate(decode(content, path), path, *day, notes)
    periods = sorted(_periods(content, path, notes))
    _check_cover(periods, path)
    return Tariff((0.0, *(x[1] for x in periods)), tuple(x[2] for x in periods))


def _periods(content: bytes, path: Path, notes: list[str]) -> list[_Period]:
    """A row that passes midnight is cut in two."""
    expected = "from,to,usd_per_kwh"
    table = find_table(path, split_grids(content, path), named(FROM, TO, _PRICE), expected)
    if not 0 < len(table.rows) <= MOST_TARIFF_ROWS:
        problem = f"It has {len(table.rows):,} rows, and may have 1 to {MOST_TARIFF_ROWS:,}."
        raise table.error(table.header, problem, "Give the prices of one day.")
    table.refuse_other_unit(_PRICE, "kWh")
    price, periods = table.require(_PRICE), []
    bare = table.edited([price], lambda text: text.replace("$", "").strip())
    for row, span, usd in zip(table.rows, read_spans(table), bare.numbers(price), strict=True):
        if not 0 <= usd <= MOST_PRICE_USD:
            remedy = f"Give dollars from 0 to {MOST_PRICE_USD:,}."
            raise table.error(row, f"The price {row[price]} is out of range.", remedy)
        if span[1] - span[0] > DAY_S:
            problem = "The row lasts over 24 hours, so it overlaps itself."
            raise table.error(row, problem, "Give the prices of one day. They repeat.")
        begin_s, end_s = span[0] % DAY_S, span[1] % DAY_S
        parts = [(begin_s, end_s)] if begin_s < end_s else [(begin_s, DAY_S), (0.0, end_s)]
        periods += [(*part, usd, row.line) for part in parts if part[0] < part[1]]
    notes += table.unused_notes()
    return periods


def _check_cover(periods: list[_Period], path: Path) -> None:
    remedy = "Give each time from 00:00 to 24:00 one price. End a row where the next begins."
    reached_s, last_line = 0.0, periods[0][3]
    for begin_s, end_s, _, line in [*periods, (DAY_S, DAY_S, 0.0, periods[-1][3])]:
        span = " to ".join(map(format_clock, (reached_s, begin_s)))
        if begin_s > reached_s:
            problem = f"The tariff has a gap: there is no price from {span}."
            raise InputError(problem, file=path, line=line, remedy=remedy)
        if begin_s < reached_s:
            problem = (
                f"The rows on lines {last_line} and {line} overlap at {format_clock(begin_s)}."
            )
            raise InputError(problem, file=path, line=line, remedy=remedy)
        reached_s, last_line = end_s, line
