"""What a simulation's trucks emitted from their exhausts."""

import functools

import numpy as np

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome
from cosim.energy.by_speed import amount_by_speed
from cosim.energy.emissions import emitted_g
from cosim.energy.rate_table import Rates, preset_rates, read_rates
from cosim.scenario.settings import Settings
from cosim.scenario.truck_types import TruckType

POLLUTANTS = {"HC": "hc_g", "CO": "co_g", "NOx": "nox_g", "PM2.5": "pm25_g"}
"""Each one's column in trips.csv."""


def emission_rates(settings: Settings) -> Rates:
    own = settings.emissions.rates
    return read_rates(own) if own else preset_rates(settings.fleet.trucks)


def emissions_by_trip(outcome: Outcome, rates: Rates) -> dict[str, Floats]:
    """Grams by column. What is not known is NaN, not zero: a whole exhaust, or one pollutant."""
    samples, profiles = outcome.samples, outcome.problem.profiles.trucks
    state = (samples.speed_mps, samples.accel_mps2, samples.grade, samples.duration_s)
    rates_of = functools.cache(lambda preset: preset_rates(preset) if preset else rates)

    @functools.cache
    def in_meso(row: int) -> dict[str, Floats]:
        truck = profiles[row]
        each_second = functools.partial(
            emitted_g, rates_of(truck.trucks), truck, grade=0.0, step_s=1.0
        )
        return amount_by_speed(each_second, truck, samples.runs)

    def is_known(truck: TruckType, name: str) -> bool:
        return (
            name in rates_of(truck.trucks).g_per_h
            if truck.has_exhaust_rates
            else truck.exhaust == "none"
        )

    grams = {name: np.zeros(samples.truck.size) for name in POLLUTANTS}
    for loaded, own in samples.by_loaded_truck():
        truck = loaded.truck
        if not (truck.has_exhaust_rates and own.size):
            continue
        if outcome.observation.fidelity == "meso":
            for row, weight in loaded.parts:
                for name, amounts in in_meso(row).items():
                    grams[name][own] += weight * amounts[own]
        else:
            driven = (column[own] for column in state)
            for name, amounts in emitted_g(rates_of(truck.trucks), truck, *driven).items():
                grams[name][own] = amounts
    totals_g = {name: samples.by_truck(grams[name]) for name in POLLUTANTS}
    for number, (loaded, visit) in enumerate(
        zip(samples.loaded, samples.gates.by_truck, strict=True)
    ):
        if visit.idle_s and (truck := loaded.truck).has_exhaust_rates:
            for name, idled_g in emitted_g(
                rates_of(truck.trucks), truck, [0], [0], 0, visit.idle_s
            ).items():
                totals_g[name][number] += idled_g[0]
    return {
        column: np.where([is_known(x.truck, name) for x in samples.loaded], totals_g[name], np.nan)
        for name, column in POLLUTANTS.items()
    }
