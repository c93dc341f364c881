"""The Bureau of Public Roads curve: a link's delay by its flow."""

from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class BprCurves:
    """A curve for each row. Flows have a row for each curve, and a column for each period.

    A curve is flat beyond the share `most_load` of its capacity.
    """

    free_time_s: Floats
    capacity_pce_per_s: Floats
    alpha: Floats
    beta: Floats
    most_load: float = np.inf

    def delay_s(self, flow_pce_per_s: Floats) -> Floats:
        """Equation 24, less the free-flow time."""
        load = np.minimum(flow_pce_per_s / self.capacity_pce_per_s[:, None], self.most_load)
        return (self.free_time_s * self.alpha)[:, None] * load ** self.beta[:, None]

    def slope(self, flow_pce_per_s: Floats) -> Floats:
        """The derivative of equation 24 by the flow, in place of equation 25."""
        load = flow_pce_per_s / self.capacity_pce_per_s[:, None]
        at_capacity = self.free_time_s * self.alpha * self.beta / self.capacity_pce_per_s
        return at_capacity[:, None] * load ** (self.beta[:, None] - 1) * (load < self.most_load)

    def rows(self, chosen: Ints, share: Floats | float = 1.0) -> "BprCurves":
        """Some of the curves, with their delays multiplied by a share."""
        return BprCurves(
            self.free_time_s[chosen] * share,
            self.capacity_pce_per_s[chosen],
            self.alpha[chosen],
            self.beta[chosen],
            self.most_load,
        )
