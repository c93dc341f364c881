"""One day's tariff from a record of OpenEI's Utility Rate Database."""

import json
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from cosim.errors import InputError
from cosim.scenario.tariff import DemandCharge, Tariff

MOST_PRICE_USD = 1_000

_REMEDY = "Save one rate from the database's API as JSON, with detail=full."

_Index = Annotated[int, Field(ge=0)]
_Day = Annotated[list[_Index], Field(min_length=24, max_length=24)]
_Year = Annotated[list[_Day], Field(min_length=12, max_length=12)]


class _Tier(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)

    rate: float = 0.0
    adj: float = 0.0


_Structure = list[Annotated[list[_Tier], Field(min_length=1)]]


class _Record(BaseModel):
    energyratestructure: _Structure
    energyweekdayschedule: _Year
    energyweekendschedule: _Year | None = None
    demandratestructure: _Structure = []
    demandweekdayschedule: _Year | None = None
    demandweekendschedule: _Year | None = None
    flatdemandstructure: _Structure = []
    flatdemandmonths: Annotated[list[_Index], Field(min_length=12, max_length=12)] = [0] * 12


def read_utility_rate(
    text: str, path: Path, month: int, is_weekend: bool, notes: list[str]
) -> Tariff:
    record = _parsed(text, path)

    def periods(kind: str) -> list[int]:
        name = f"{kind}{'weekend' if is_weekend else 'weekday'}schedule"
        if not (year := getattr(record, name)):
            raise InputError(f"The record has no {name}.", file=path, remedy=_REMEDY)
        return year[month - 1]

    def price_usd(name: str, period: int) -> float:
        if period >= len(structure := getattr(record, name)):
            problem = f"The tariff has a gap: its {name} has no period {period}."
            raise InputError(problem, file=path, remedy=_REMEDY)
        first, *others = structure[period]
        if others and (note := f"{path.name}: Only the first tier of {name} is used.") not in notes:
            notes.append(note)
        if not 0 <= (usd := round(first.rate + first.adj, 9)) <= MOST_PRICE_USD:
            problem = f"Period {period} of {name} costs ${usd:g}."
            raise InputError(problem, file=path, remedy=f"Prices go from 0 to {MOST_PRICE_USD:,}.")
        return usd

    charges = []
    if record.flatdemandstructure:
        flat = record.flatdemandmonths[month - 1]
        charges.append(DemandCharge(price_usd("flatdemandstructure", flat)))
    by_hour = periods("demand") if record.demandratestructure else []
    for period in sorted(set(by_hour)):
        hours = frozenset(hour for hour, own in enumerate(by_hour) if own == period)
        charges.append(DemandCharge(price_usd("demandratestructure", period), hours))
    return Tariff(
        bounds_s=tuple(3600.0 * hour for hour in range(25)),
        usd_per_kwh=tuple(price_usd("energyratestructure", x) for x in periods("energy")),
        demand_charges=tuple(charge for charge in charges if charge.usd_per_kw_month),
        has_seasons=True,
    )


def _parsed(text: str, path: Path) -> _Record:
    try:
        found: Any = json.loads(text)
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        problem = f"This is not valid JSON: {error}."
        raise InputError(problem, file=path, line=line, remedy=_REMEDY) from None
    records = found.get("items", found) if isinstance(found, dict) else found
    records = records if isinstance(records, list) else [records]
    if len(records) != 1:
        raise InputError(f"It holds {len(records):,} rates, not one.", file=path, remedy=_REMEDY)
    try:
        return _Record.model_validate(records[0])
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(map(str, fault["loc"])) or "top"
        problem = f"It is no record of the Utility Rate Database. At its {place}: {fault['msg']}."
        raise InputError(problem, file=path, remedy=_REMEDY) from None
