"""Find the counts that their neighbours contradict.

Where ramps are not counted, any count can be met by trips that enter just before it and leave
just after. So each count is first compared with what the others predict for it, in a Gaussian
model of route flows around the prior (leave-one-out cross-validation, as in kriging).
"""

import numpy as np
from scipy.sparse import csr_array

from cosim.arrays import Floats

ROUTE_SPREAD = 0.05  # a route flow's variance, over its prior times the mean count
DETECTOR_ERROR = 0.01
LEAST_RATIO = 1.5  # between a contradicted count and its prediction
LEAST_DEVIATIONS = 6.0
LEAST_EXPLAINED = 0.5  # share of a count's variance that the others must account for
LEAST_SCATTER = 0.4
MOST_SHARE = 0.25


def contradicted_counts(passes: csr_array, flow_vph: Floats, prior_vph: Floats) -> dict[int, float]:
    """The rows to leave out, each with the flow that the other rows predict."""
    expected_vph = passes @ prior_vph
    covariance = (passes.multiply(ROUTE_SPREAD * flow_vph.mean() * prior_vph) @ passes.T).toarray()
    covariance += np.diag((DETECTOR_ERROR * flow_vph) ** 2 + np.maximum(flow_vph, 1))
    precision = np.linalg.inv(covariance)
    surprise_vph = flow_vph - expected_vph
    trusted = np.ones(len(flow_vph), dtype=bool)
    found: dict[int, float] = {}
    while len(found) + 1 <= MOST_SHARE * len(flow_vph):
        excess_vph, variance = _left_out(precision, surprise_vph, trusted)
        predicted_vph = flow_vph - excess_vph
        suspect = trusted & (variance < (1 - LEAST_EXPLAINED) * covariance.diagonal())
        suspect &= np.maximum(flow_vph, predicted_vph) > LEAST_RATIO * np.minimum(
            flow_vph, predicted_vph
        )
        if not suspect.any():
            break
        deviations = suspect * np.abs(excess_vph) / np.sqrt(variance)
        worst = int(deviations.argmax())
        trusted[worst] = False
        precision -= np.outer(precision[worst], precision[worst]) / precision[worst, worst]
        # Judge it by how well the rest agree without it: real stations scatter, made ones do not.
        excess_vph, variance = _left_out(precision, surprise_vph, trusted)
        scatter = 1.48 * np.median((np.abs(excess_vph) / np.sqrt(variance))[trusted])
        if deviations[worst] < LEAST_DEVIATIONS * max(scatter, LEAST_SCATTER):
            break
        found[worst] = max(float(predicted_vph[worst]), 0.0)
    return found


def _left_out(
    precision: Floats, surprise_vph: Floats, trusted: np.ndarray
) -> tuple[Floats, Floats]:
    """Each count less its prediction from the other trusted counts, and that one's variance."""
    variance = 1 / np.where(trusted, precision.diagonal(), 1)
    return variance * (precision @ surprise_vph), variance
