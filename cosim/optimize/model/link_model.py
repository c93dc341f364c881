"""The fleet's cost as a function of its flows by movement and bin, with the exact derivative."""

import dataclasses
import functools
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from cosim.arrays import Floats, Ints
from cosim.costing.bpr import BprCurves
from cosim.optimize.model.gate_waits import GateWaits
from cosim.optimize.model.queues import Queues, run_queues

# Half of the trucks stop at this mean delay: about what braking and pulling away take in a town.
_STOPPING_DELAY_S = 15.0


def stopped_share(delay_s: Floats) -> Floats:
    """The share of trucks that come to a stop, by their mean delay."""
    squared = np.maximum(delay_s, 0) ** 2
    return squared / (squared + _STOPPING_DELAY_S**2)


def _stopped_share_slope(delay_s: Floats) -> Floats:
    delay_s = np.maximum(delay_s, 0)
    return 2 * delay_s * _STOPPING_DELAY_S**2 / (delay_s**2 + _STOPPING_DELAY_S**2) ** 2


@dataclass(frozen=True, eq=False)
class Congestion:
    """How delay rises with flow: a BPR curve on the way, and a queue at the end.

    Rows are movements. `background_work` is what queues with a row's trucks, and
    `background_on_link` what drives beside them. Those two, the capacity and the share of lanes
    that are open are by bin too.
    """

    bin_s: float
    truck_pce: float
    bpr: BprCurves
    lane_share: Floats
    same_link: sparse.csr_matrix
    sharing: sparse.csr_matrix
    truck_work: Floats
    capacity_per_s: Floats
    randomness: Floats
    background_work: Floats
    background_on_link: Floats
    gates: Mapping[int, GateWaits]  # By row.

    def flow_pce_per_s(self, load: Floats) -> Floats:
        """The load is trucks by their bulk on a road, and their seconds of service at a stop."""
        pce = self.background_on_link + self.truck_pce * (self.same_link @ load)
        return pce / (self.bin_s * self.lane_share)

    def work(self, load: Floats) -> Floats:
        return self.background_work + self.truck_work[:, None] * (self.sharing @ load)

    def queues(self, load: Floats) -> Queues:
        work = self.work(load)
        return run_queues(work, self.capacity_per_s, self.randomness, self.bin_s, self.gates)

    def rows(self, chosen: Ints) -> "Congestion":
        return Congestion(
            self.bin_s,
            self.truck_pce,
            self.bpr.rows(chosen),
            self.lane_share[chosen],
            self.same_link[chosen][:, chosen],
            self.sharing[chosen][:, chosen],
            self.truck_work[chosen],
            self.capacity_per_s[chosen],
            self.randomness[chosen],
            self.background_work[chosen],
            self.background_on_link[chosen],
            {new: self.gates[x] for new, x in enumerate(chosen.tolist()) if x in self.gates},
        )


@dataclass(frozen=True, eq=False)
class LinkModel:
    """Rows are movements. Costs have the profile first.

    A truck pays `base_usd`, `delay_usd_per_s` for its delay, and `stop_usd` if that stops it.
    `offset_s` is the delay that congestion does not explain: it anchors the model.
    """

    congestion: Congestion
    free_time_s: Floats
    offset_s: Floats
    least_delay_s: Floats
    base_usd: Floats
    stop_usd: Floats
    delay_usd_per_s: Floats
    background_usd_per_s: Floats

    def rows(self, chosen: Ints) -> "LinkModel":
        return dataclasses.replace(
            self,
            congestion=self.congestion.rows(chosen),
            free_time_s=self.free_time_s[chosen],
            offset_s=self.offset_s[chosen],
            least_delay_s=self.least_delay_s[chosen],
            base_usd=self.base_usd[:, chosen],
            stop_usd=self.stop_usd[:, chosen],
            background_usd_per_s=self.background_usd_per_s[chosen],
        )

    def evened(self) -> "LinkModel":
        """With a merging vehicle no worse than one in line, so that no road gains by leading."""
        sharing = self.congestion.sharing.minimum(1)
        return dataclasses.replace(
            self, congestion=dataclasses.replace(self.congestion, sharing=sharing)
        )

    def busier(self, span_s: float) -> "LinkModel":
        """With more background traffic, by the standard deviation of a Poisson count this long."""
        work, bins = self.congestion.background_work, span_s / self.congestion.bin_s
        congestion = dataclasses.replace(
            self.congestion, background_work=work + np.sqrt(work / bins)
        )
        return dataclasses.replace(self, congestion=congestion)

    def respond(self, trucks: Floats, load: Floats) -> "Response":
        """`trucks` is by profile, row and bin."""
        flow, queues = self.congestion.flow_pce_per_s(load), self.congestion.queues(load)
        delay_s = self.offset_s + self.congestion.bpr.delay_s(flow) + queues.wait_s
        return Response(
            self, trucks, flow, queues, np.maximum(delay_s, self.least_delay_s[:, None])
        )

    def empty(self) -> "Response":
        """With background traffic alone."""
        nothing = np.zeros((len(self.base_usd), *self.offset_s.shape))
        return self.respond(nothing, nothing[0])


@dataclass(frozen=True, eq=False)
class Response:
    model: LinkModel
    trucks: Floats
    flow_pce_per_s: Floats
    queues: Queues
    delay_s: Floats

    @property
    def time_s(self) -> Floats:
        return self.model.free_time_s[:, None] + self.delay_s

    @functools.cached_property
    def own_usd(self) -> Floats:
        """What one truck of each profile pays."""
        model = self.model
        return (
            model.base_usd[:, :, None]
            + model.delay_usd_per_s[:, None, None] * self.delay_s
            + model.stop_usd[:, :, None] * stopped_share(self.delay_s)
        )

    @property
    def cost_usd(self) -> float:
        others_usd = (self.model.background_usd_per_s * self.delay_s).sum()
        return float((self.trucks * self.own_usd).sum() + others_usd)

    @functools.cached_property
    def load_usd(self) -> Floats:
        """What one more unit of load costs everybody else: the last term of equation 31."""
        model, congestion = self.model, self.model.congestion
        stop_usd_per_s = model.stop_usd[:, :, None] * _stopped_share_slope(self.delay_s)
        each_usd_per_s = model.delay_usd_per_s[:, None, None] + stop_usd_per_s
        usd_per_s = (self.trucks * each_usd_per_s).sum(axis=0) + model.background_usd_per_s
        usd_per_s *= self.delay_s > model.least_delay_s[:, None]
        on_the_way = usd_per_s * congestion.bpr.slope(self.flow_pce_per_s) / congestion.lane_share
        in_queues = congestion.truck_work[:, None] * self.queues.cost_of_work(usd_per_s)
        return (
            congestion.truck_pce / congestion.bin_s * (congestion.same_link.T @ on_the_way)
            + congestion.sharing.T @ in_queues
        )
