"""What a simulation's diesel trucks emitted."""

import numpy as np

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome
from cosim.energy.by_speed import amount_by_speed
from cosim.energy.emissions import emitted_g
from cosim.energy.rate_table import Rates, preset_rates, read_rates
from cosim.scenario.settings import Settings

POLLUTANTS = {"HC": "hc_g", "CO": "co_g", "NOx": "nox_g", "PM2.5": "pm25_g"}
"""Each one's column in trips.csv."""


def emission_rates(settings: Settings) -> Rates:
    own = settings.emissions.rates
    return read_rates(own) if own else preset_rates(settings.fleet.trucks)


def emissions_by_trip(outcome: Outcome, rates: Rates) -> dict[str, Floats]:
    """Grams by column. A pollutant that the rates lack is NaN for a diesel truck, not zero."""
    samples, fleet = outcome.samples, outcome.problem.settings.fleet
    is_diesel = (outcome.trips["type"] == "diesel").to_numpy()
    chosen = is_diesel[samples.truck]
    if outcome.observation.fidelity == "meso":
        grams = amount_by_speed(
            lambda speed_mps, accel_mps2: emitted_g(rates, fleet, speed_mps, accel_mps2, 0.0, 1.0),
            fleet,
            samples.runs,
        )
        grams = {name: amounts[chosen] for name, amounts in grams.items()}
    else:
        state = (samples.speed_mps, samples.accel_mps2, samples.grade, samples.duration_s)
        grams = emitted_g(rates, fleet, *(column[chosen] for column in state))
    return {
        column: np.bincount(samples.truck[chosen], grams[name], is_diesel.size).astype(float)
        if name in grams
        else np.where(is_diesel, np.nan, 0.0)
        for name, column in POLLUTANTS.items()
    }
