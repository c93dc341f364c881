"""The settings that matter to one powertrain alone, by the built-in type that has it."""

from cosim.scenario.settings import ChargingSettings
from cosim.scenario.trucks import DIESEL, ELECTRIC, POWERTRAIN_PARAMETERS
from cosim.scenario.type_settings import INHERITED

IN_SECTIONS = {
    DIESEL: ("costs.diesel_usd_per_l", "emissions.rates"),
    ELECTRIC: (
        *("costs.electricity_usd_per_kwh", "costs.tariff", "emissions.grid_co2_g_per_kwh"),
        *(f"charging.{key}" for key in ChargingSettings.model_fields),
    ),
}
IN_TYPE_TABLES = {
    DIESEL: (*POWERTRAIN_PARAMETERS[DIESEL], "diesel_usd_per_l", "exhaust", "co2_g_per_l"),
    ELECTRIC: (
        *POWERTRAIN_PARAMETERS[ELECTRIC],
        *("electricity_usd_per_kwh", "grid_co2_g_per_kwh", *INHERITED["charging"]),
    ),
}
