"""The truck: one body, with a diesel or an electric powertrain. Sources are in docs/energy.md."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

DIESEL, ELECTRIC = BUILT_IN_TYPES = ("diesel", "electric")
LEAST_MASS_KG, MOST_MASS_KG = 1_000, 200_000


def _number(default: float, least: float, most: float, description: str) -> Any:
    return Field(default, ge=least, le=most, description=description)


class TruckParameters(BaseModel):
    """Every constant of the truck and its power models. The defaults are the `paper` preset."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    # How it drives
    mass_kg: float = _number(
        36_287.39, LEAST_MASS_KG, MOST_MASS_KG, "Mass with its usual load (80,000 lb)."
    )
    usual_payload_kg: float = _number(
        21_000, 0, MOST_MASS_KG, "The part of `mass_kg` that a demand row's `payload_kg` replaces."
    )
    length_m: float = _number(18.0, 3, 60, "Length of a tractor with a 40 ft container chassis.")
    max_speed_mps: float = _number(24.5872, 1, 45, "Top speed (55 mph, California's truck limit).")
    max_accel_mps2: float = _number(1.0, 0.1, 4, "Greatest acceleration, where power allows it.")
    decel_mps2: float = _number(2.5, 0.5, 9, "Deceleration in service braking.")

    # Road load, the same for both powertrains
    frontal_area_m2: float = _number(10.0, 1, 25, "Frontal area.")
    drag_coefficient: float = _number(0.78, 0.1, 2, "Aerodynamic drag coefficient.")
    air_density_kg_per_m3: float = _number(1.2256, 0.5, 2, "Density of air at sea level.")
    altitude_m: float = _number(86.868, -500, 5_000, "Height above sea level (285 ft).")
    rolling_coefficient: float = _number(1.25, 0.1, 10, "Rolling resistance of the surface, Cr.")
    rolling_c1_h_per_km: float = _number(0.0328, 0, 1, "Tyre resistance for each km/h, c1.")
    rolling_c2: float = _number(4.575, 0.1, 50, "Tyre resistance at rest, c2.")

    # Diesel powertrain
    engine_kw: float = _number(246.0, 30, 2_000, "Rated power of the diesel engine.")
    diesel_mass_factor: float = _number(1.1, 1, 2, "Diesel inertia with rotating parts, over mass.")
    driveline_efficiency: float = _number(0.94, 0.3, 1, "Efficiency from diesel engine to wheels.")
    idle_fuel_l_per_s: float = _number(1.56e-3, 0, 0.02, "Fuel burned under no load, alpha 0.")
    fuel_l_per_kj: float = _number(8.1e-5, 1e-5, 1e-3, "Fuel for each kJ of work, alpha 1.")
    fuel_l_per_s_per_kw2: float = _number(1e-8, 0, 1e-5, "Fuel rate by power squared, alpha 2.")

    # Electric powertrain
    motor_kw: float = _number(350.0, 30, 2_000, "Rated power of the electric motor.")
    motor: Literal["permanent-magnet", "induction"] = Field(
        "permanent-magnet", description="Kind of motor, which sets its efficiency curves."
    )
    motor_size_factor: float = _number(1.0, 0.5, 1, "Scales motor efficiency; 1 above 160 kW.")
    electric_mass_factor: float = _number(
        1.05, 1, 2, "Electric inertia with rotating parts, over mass."
    )
    gear_efficiency: float = _number(0.97, 0.3, 1, "Efficiency from electric motor to wheels.")
    battery_efficiency: float = _number(0.95, 0.3, 1, "Round-trip efficiency of the battery.")
    accessories_kw: float = _number(5.0, 0, 100, "Electric load besides traction.")
    regen_start_mps: float = _number(1.39, 0, 45, "Speed up to which braking recovers nothing.")
    regen_ramp_mps: float = _number(
        3.33, 0.01, 45, "Further speed over which recovery rises to its full amount."
    )


PRESETS: dict[str, dict[str, Any]] = {
    "paper": {},
    # NREL's Class 8 high-roof tractor of 2020, at the same 80,000 lb: the first row of T3CO's
    # Demo_FY22_vehicle_model_assumptions.csv. The alphas are a least-squares fit to its engine's
    # map from no load to full load, with 3.5 kW of accessories and 35.81 MJ in a litre.
    "modern": {
        "frontal_area_m2": 10.4,
        "drag_coefficient": 0.546,
        "rolling_coefficient": 1.0,
        "rolling_c1_h_per_km": 0.0,
        "rolling_c2": 6.1275,
        "engine_kw": 331.0,
        "driveline_efficiency": 0.97,
        "idle_fuel_l_per_s": 1.218e-3,
        "fuel_l_per_kj": 5.376e-5,
        "fuel_l_per_s_per_kw2": 1.667e-8,
        "battery_efficiency": 0.97,
        "accessories_kw": 3.5,
    },
}
"""Overrides of the defaults, by the preset's name."""

POWERTRAIN_PARAMETERS = {
    "diesel": (
        *("engine_kw", "diesel_mass_factor", "driveline_efficiency"),
        *("idle_fuel_l_per_s", "fuel_l_per_kj", "fuel_l_per_s_per_kw2"),
    ),
    "electric": (
        *("motor_kw", "motor", "motor_size_factor", "electric_mass_factor", "gear_efficiency"),
        *("battery_efficiency", "accessories_kw", "regen_start_mps", "regen_ramp_mps"),
    ),
}
"""The parameters that only one powertrain has."""
