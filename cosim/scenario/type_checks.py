"""Refuse truck types whose settings make no truck, alone or with the demand's payloads."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from cosim.errors import InputError, did_you_mean
from cosim.scenario.demand import Pair
from cosim.scenario.settings import Settings
from cosim.scenario.truck_types import TruckType, given_for, type_names
from cosim.scenario.trucks import BUILT_IN_TYPES, LEAST_MASS_KG, MOST_MASS_KG
from cosim.scenario.type_names import name_fault

MOST_TYPES = 50


def type_fault(settings: Settings) -> tuple[str, str, str] | None:
    """The first setting at fault, the problem and its remedy."""
    names = type_names(settings)
    if len(names) > MOST_TYPES:
        problem = f"There are {len(names):,} truck types, and the limit is {MOST_TYPES}."
        remedy = "Merge types. Loads need none of their own: the demand has payload_kg."
        return f"truck_types.{names[MOST_TYPES]}", problem, remedy
    for name, table in settings.truck_types.items():
        setting = f"truck_types.{name}"
        if fault := name_fault(name, names):
            return setting, *fault
        if name in BUILT_IN_TYPES and table.like not in (None, name):
            problem = f"The built-in type {name} cannot be like {table.like}."
            return f"{setting}.like", problem, "Give the new type a name of its own."
        if name not in BUILT_IN_TYPES and not table.like:
            hint = did_you_mean(name, set(names) - {name})
            remedy = f'{hint} A new type needs like = "diesel" or like = "electric".'.strip()
            return setting, f"The truck type '{name}' does not say what it is like.", remedy
        given = given_for(name, settings)
        if given["reserve_soc"] >= given["initial_soc"]:
            problem = f"[{setting}] has a reserve_soc of {given['reserve_soc']:g}."
            return setting, problem, f"It must be below its initial_soc, {given['initial_soc']:g}."
    return None


def check_payloads(types: Mapping[str, TruckType], pairs: Sequence[Pair], demand: Path) -> None:
    """Every type is costed on every trip, so each must be able to take every payload."""
    by_payload = {x.payload_kg: x for x in reversed(pairs) if x.payload_kg is not None}
    if not by_payload:
        return
    for name, truck in types.items():
        if (empty_kg := truck.mass_with_kg(0)) < LEAST_MASS_KG:
            raise InputError(
                f"An empty {name} truck would weigh {empty_kg:,.0f} kg: its mass_kg of "
                f"{truck.mass_kg:,.0f}, less a usual_payload_kg of {truck.usual_payload_kg:,.0f}.",
                file=demand,
                line=by_payload[min(by_payload)].line or None,
                remedy="Set usual_payload_kg to the load that mass_kg includes: 0 if it has none.",
            )
        if (full_kg := truck.mass_with_kg(max(by_payload))) > MOST_MASS_KG:
            raise InputError(
                f"With this payload, a {name} truck would weigh {full_kg:,.0f} kg, and the limit "
                f"is {MOST_MASS_KG:,}.",
                file=demand,
                line=by_payload[max(by_payload)].line,
                remedy="Give the payload of one truck, in kilograms.",
            )
