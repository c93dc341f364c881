"""A [truck_types.NAME] table: the settings in which a type differs from the one that it is like."""

from collections.abc import Iterable
from typing import Any, Literal

from pydantic import BaseModel, Field, create_model, field_validator

from cosim.scenario.section import Section
from cosim.scenario.trucks import PRESETS, TruckParameters

Exhaust = Literal["diesel", "none", "unknown"]

INHERITED = {
    "fleet": tuple(TruckParameters.model_fields),
    "costs": ("diesel_usd_per_l", "electricity_usd_per_kwh", "fixed_usd_per_truck"),
    "charging": ("battery_kwh", "full_charge_h", "initial_soc", "reserve_soc", "taper"),
    "emissions": ("grid_co2_g_per_kwh",),
}
"""By section, the settings that a type may give again for itself."""


class TypeSettings(Section):
    like: Literal["diesel", "electric"] | None = Field(
        None, description="The built-in type that it starts from. A new type needs one."
    )
    trucks: str | None = Field(None, description="A preset, in place of that of `[fleet]`.")
    power_model: str | None = Field(
        None, description='A function for its [rate of energy](energy.md#truck-types): "mine:name".'
    )
    exhaust: Exhaust | None = Field(
        None, description="What its fuel emits. A new type with a `power_model` has `unknown`."
    )
    co2_g_per_l: float | None = Field(
        None, ge=0, le=100_000, description="CO2 of its fuel, in place of what `exhaust` implies."
    )
    truck_pce: float | None = Field(
        None, ge=0.1, le=100, description="Else `optimizer.truck_pce`, scaled by its length."
    )

    @field_validator("trucks")
    @classmethod
    def _is_a_preset(cls, name: str | None) -> str | None:
        if name is not None and name not in PRESETS:
            raise ValueError(f"should be one of {', '.join(PRESETS)}")
        return name


def with_inherited(**sections: type[BaseModel]) -> type[TypeSettings]:
    """The whole table. Each inherited setting keeps its bounds, and is None unless it is given."""
    fields: dict[str, Any] = {}
    for section, keys in INHERITED.items():
        fields |= _optional(sections[section], keys)
    # Pickle looks for the class where it is assigned.
    home = "cosim.scenario.settings"
    return create_model("TypeTable", __base__=TypeSettings, __module__=home, **fields)


def _optional(model: type[BaseModel], keys: Iterable[str]) -> dict[str, Any]:
    fields = {key: model.model_fields[key] for key in keys}
    return {key: (field.rebuild_annotation() | None, None) for key, field in fields.items()}
