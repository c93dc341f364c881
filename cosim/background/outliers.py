"""Find the counts that their neighbours contradict.

Where ramps are not counted, any count can be met by trips that enter just before it and leave
just after. So each count is first compared with what the others predict for it, in a Gaussian
model of route flows around the prior (leave-one-out cross-validation, as in kriging). How far
routes stray and detectors err differs from one data set to the next, so the likeliest is taken.
"""

import math
from itertools import product

import numpy as np
from scipy.sparse import csr_array

from cosim.arrays import Floats
from cosim.errors import solving

ROUTE_SPREADS = (0.03, 0.1, 0.3, 1.0)  # a route flow's variance, over prior times mean count
DETECTOR_ERRORS = (0.01, 0.03, 0.1)
LEAST_NOISE_VPH = 10.0
WRONG_CHANCE = 0.01  # that a count has nothing to do with the traffic
LEAST_RATIO = 1.5  # between a contradicted count and its prediction
LEAST_EXPLAINED = 0.5  # share of a count's variance that the others must account for
MOST_SHARE = 0.25


def contradicted_counts(passes: csr_array, flow_vph: Floats, prior_vph: Floats) -> dict[int, float]:
    """The rows to leave out, each with the flow that the other rows predict."""
    shared = flow_vph.mean() * (passes.multiply(prior_vph) @ passes.T).toarray()
    noises_vph = [np.hypot(error * flow_vph, LEAST_NOISE_VPH) for error in DETECTOR_ERRORS]
    trials = (
        _screened(spread * shared + np.diag(noise**2), flow_vph, passes @ prior_vph)
        for spread, noise in product(ROUTE_SPREADS, noises_vph)
    )
    return min(trials, key=lambda trial: trial[0])[1]


def _screened(
    covariance: Floats, flow_vph: Floats, expected_vph: Floats
) -> tuple[float, dict[int, float]]:
    """Leave counts out while that makes the data likelier. Returns minus the log-likelihood too."""
    with solving("the search for faulty counts"):
        precision, surprise_vph = np.linalg.inv(covariance), flow_vph - expected_vph
    cost = (np.linalg.slogdet(covariance)[1] + surprise_vph @ precision @ surprise_vph) / 2
    trusted = np.ones(len(flow_vph), dtype=bool)
    found: dict[int, float] = {}
    while len(found) + 1 <= MOST_SHARE * len(flow_vph):
        variance = 1 / np.where(trusted, precision.diagonal(), 1)
        excess_vph = variance * (precision @ surprise_vph)
        predicted_vph = flow_vph - excess_vph
        low_vph, high_vph = np.sort([flow_vph, predicted_vph], axis=0)
        suspect = trusted & (predicted_vph > 0) & (high_vph > LEAST_RATIO * low_vph)
        suspect &= variance < (1 - LEAST_EXPLAINED) * covariance.diagonal()
        # A wrong count is anything up to twice the larger of the two.
        as_wrong = np.log(2 * np.maximum(high_vph, 1) / WRONG_CHANCE)
        as_right = (np.log(2 * math.pi * variance) + excess_vph**2 / variance) / 2
        gain = np.where(suspect, as_right - as_wrong, 0)
        worst = int(gain.argmax())
        if gain[worst] <= 0:
            break
        found[worst], trusted[worst] = float(predicted_vph[worst]), False
        precision -= np.outer(precision[worst], precision[worst]) / precision[worst, worst]
        cost -= gain[worst]
    return float(cost), found
