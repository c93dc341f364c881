"""A truck type with every setting filled in: its body, its power model and its price."""

from collections.abc import Mapping
from typing import Any, Self

from pydantic import InstanceOf

from cosim.plugins.user_function import UserFunction
from cosim.scenario.settings import FleetSettings, Settings, TypeTable
from cosim.scenario.taper import Taper
from cosim.scenario.tariff import Tariff
from cosim.scenario.trucks import BUILT_IN_TYPES, DIESEL, ELECTRIC, PRESETS, TruckParameters
from cosim.scenario.type_settings import INHERITED, Exhaust

STANDING_GAP_M = 2.5  # SUMO's, for a truck.

_CO2_G_PER_L_OF = {"diesel": 2697.0, "none": 0.0, "unknown": None}


class TruckType(TruckParameters):
    """Its energy is counted in litres of fuel or, if it has a battery, in kWh at the cells."""

    name: str
    like: str
    trucks: str | None  # A preset of its own.
    power_model: InstanceOf[UserFunction] | None
    truck_pce: float
    diesel_usd_per_l: float
    electricity_usd_per_kwh: float
    fixed_usd_per_truck: float
    charger_efficiency: float
    battery_kwh: float
    full_charge_h: float
    initial_soc: float
    reserve_soc: float
    taper: Taper
    pays_tariff: bool  # Then its price is the least of the day.
    exhaust: Exhaust
    co2_g_per_l: float | None
    grid_co2_g_per_kwh: float

    @property
    def has_battery(self) -> bool:
        return self.like == ELECTRIC

    @property
    def has_exhaust_rates(self) -> bool:
        """The tables of pollutants describe diesel engines alone."""
        return self.exhaust == "diesel"

    @property
    def price_usd(self) -> float:
        """What it costs to buy a litre, or to put a kWh into the battery."""
        if self.has_battery:
            return self.electricity_usd_per_kwh / self.charger_efficiency
        return self.diesel_usd_per_l

    @property
    def co2_g_per_unit(self) -> float | None:
        """For that litre or kWh. None is unknown."""
        if self.has_battery:
            return self.grid_co2_g_per_kwh / self.charger_efficiency
        return self.co2_g_per_l

    @property
    def initial_kwh(self) -> float:
        return self.initial_soc * self.battery_kwh

    @property
    def seconds_per_kwh(self) -> float:
        """Of charging under `per-segment`."""
        return 3600 * self.full_charge_h / self.battery_kwh

    def mass_with_kg(self, payload_kg: float | None) -> float:
        """None is the usual load."""
        if payload_kg is None or payload_kg == self.usual_payload_kg:
            return self.mass_kg
        return self.mass_kg - self.usual_payload_kg + payload_kg

    def carrying(self, payload_kg: float | None) -> Self:
        if payload_kg is None:
            return self
        loaded = {"mass_kg": self.mass_with_kg(payload_kg), "usual_payload_kg": payload_kg}
        return self.model_copy(update=loaded)


def type_names(settings: Settings) -> list[str]:
    return list(dict.fromkeys((*BUILT_IN_TYPES, *settings.truck_types)))


def resolve_types(
    settings: Settings, code: Mapping[str, UserFunction], tariff: Tariff | None = None
) -> dict[str, TruckType]:
    """By name, the built-in types first. `code` holds the power models, by setting."""
    return {name: _resolved(name, settings, code, tariff) for name in type_names(settings)}


def built_in_types(**parameters: Any) -> dict[str, TruckType]:
    """With no scenario: from these settings of [fleet] alone."""
    sections: dict[str, Any] = {"fleet": FleetSettings(**parameters)}
    return resolve_types(Settings.model_construct(**sections), {})


def given_for(name: str, settings: Settings) -> dict[str, Any]:
    """What the sections say, then the table of the type that it is like, and then its own."""
    values = {
        key: getattr(getattr(settings, section), key)
        for section, keys in INHERITED.items()
        for key in keys
    }
    like = settings.truck_types.get(name, TypeTable()).like or name
    for owner in (x for x in dict.fromkeys((like, name)) if x in settings.truck_types):
        table = settings.truck_types[owner]
        if table.trucks:
            preset = TruckParameters(**PRESETS[table.trucks])
            values |= {key: getattr(preset, key) for each in PRESETS.values() for key in each}
        if table.power_model and owner not in BUILT_IN_TYPES:  # It may burn anything.
            values |= {"exhaust": "unknown", "co2_g_per_l": None}
        if table.exhaust:
            values["co2_g_per_l"] = None
        values |= table.model_dump(exclude_none=True)
    return values | {"like": like}


def _resolved(
    name: str, settings: Settings, code: Mapping[str, UserFunction], tariff: Tariff | None
) -> TruckType:
    given = given_for(name, settings)
    exhaust = given.get("exhaust", "diesel") if given["like"] == DIESEL else "none"
    room = (given["length_m"] + STANDING_GAP_M) / (settings.fleet.length_m + STANDING_GAP_M)
    implied = {
        "trucks": None,
        "pays_tariff": False,
        "truck_pce": settings.optimizer.truck_pce * room,
    }
    co2_g_per_l = given.get("co2_g_per_l")
    models = (f"truck_types.{owner}.power_model" for owner in (name, given["like"]))
    tables = (settings.truck_types.get(owner) for owner in (name, given["like"]))
    has_own_price = any(x and x.model_dump()["electricity_usd_per_kwh"] is not None for x in tables)
    if tariff and given["like"] == ELECTRIC and not has_own_price:
        given |= {"electricity_usd_per_kwh": tariff.least_usd_per_kwh, "pays_tariff": True}
    settled = {
        "name": name,
        "power_model": next((code[x] for x in models if x in code), None),
        "charger_efficiency": settings.charging.charger_efficiency,
        "exhaust": exhaust,
        "co2_g_per_l": _CO2_G_PER_L_OF[exhaust] if co2_g_per_l is None else co2_g_per_l,
    }
    return TruckType(**implied | given | settled)
