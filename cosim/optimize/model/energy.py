"""A movement's energy: steady driving, slowing for its turn, idling, and the chance of a stop."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls

from cosim.arrays import Floats, Ints
from cosim.energy.consumption import idle_per_s
from cosim.errors import solving
from cosim.optimize.model.evidence import Evidence
from cosim.optimize.model.link_model import stopped_share
from cosim.optimize.model.servers import Servers

# The shares of those four that are lost, until trucks are seen. They fit a battery too: drivers
# brake harder than its motor can, and traffic that never stops still slows down and speeds up.
_EXPECTED_SHARES = 1.0, 0.8, 1.0, 0.8
_SHARES_AT_BEST = 1.0, 0.2, 1.0, 0.2  # Gentle braking wins most of the speed back.
_SHARES_PRIOR_TRUCKS = 20.0  # Passages: one trip's worth, to steady four causes that go together.
_MOVEMENT_PRIOR_TRUCKS = 1.0  # One truck's luck moves a movement's energy only halfway.


@dataclass(frozen=True, eq=False)
class MovementEnergy:
    """Litres or kWh, for one profile."""

    base: Floats
    per_stop: Floats
    per_s: float

    def at(self, delay_s: Floats) -> Floats:
        return self.base + self.per_stop * stopped_share(delay_s) + self.per_s * delay_s


def prior_energy(servers: Servers, *, at_best: bool = False) -> list[MovementEnergy]:
    return fit_energy(servers, np.zeros(0, int), [], np.zeros(0), at_best=at_best)


def fit_energy(
    servers: Servers,
    rows: Ints,
    evidence: Sequence[Evidence],
    weights: Floats,
    *,
    at_best: bool = False,
) -> list[MovementEnergy]:
    """By profile. The shares are fitted over all movements; each then gets its remainder."""
    problem, fitted = servers.problem, []
    trucks, delay_s, stops = np.zeros((3, rows.size))
    extra = np.zeros((len(problem.profiles), rows.size))
    for seen, weight in zip(evidence, weights, strict=True):
        trucks += weight * seen.trucks.sum(axis=1)
        delay_s += weight * seen.delay_s.sum(axis=1)
        stops += weight * (seen.trucks * stopped_share(seen.mean_delay_s)).sum(axis=1)
        extra += weight * seen.extra_energy
    for index, truck in enumerate(problem.profiles.trucks):
        prior = _SHARES_AT_BEST if at_best and truck.has_battery else _EXPECTED_SHARES
        idle = idle_per_s(truck)
        steady, slowing = problem.steady_energy[index], servers.slowing_energy[index]
        stop = servers.stop_energy[index]
        causes = np.array(
            [steady[rows], slowing[rows], idle * delay_s / trucks, stop[rows] * stops / trucks]
        )
        means = steady[rows] + extra[index] / trucks
        shares = _regress(causes, means, trucks * ~problem.movements.is_stop[rows], np.array(prior))
        base = shares[0] * steady + shares[1] * slowing
        base[rows] += (means - shares @ causes) * trucks / (trucks + _MOVEMENT_PRIOR_TRUCKS)
        fitted.append(MovementEnergy(base, shares[3] * stop, shares[2] * idle))
    return fitted


def _regress(causes: Floats, means: Floats, trucks: Floats, prior: Floats) -> Floats:
    """Coefficients of 0 or more, which stay near the prior where the trucks say little."""
    if not trucks.sum():
        return prior
    scale = np.sqrt(_SHARES_PRIOR_TRUCKS * (causes**2 @ trucks) / trucks.sum()) + 1e-9
    weight = np.sqrt(trucks)
    rows = np.vstack([(causes * weight).T / scale, np.eye(prior.size)])
    with solving("the fit of energy to the traces"):
        return nnls(rows, np.concatenate([means * weight, prior * scale]))[0] / scale
