"""What SUMO runs in each half of a hybrid simulation."""

import xml.etree.ElementTree as ET
from collections.abc import Iterator
from dataclasses import dataclass, replace

from cosim.simulation.hybrid.cutting import CUT_MARK
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.sumo_outputs import journeys_file
from cosim.simulation.sumo_xml import children_of

# The user's copied files have no "+" in their names, so this cannot clash with them.
_CUT_ROUTES = "traffic+cut.rou.xml.gz"
# The region starts full, so it needs only a few signal cycles to form its own queues.
_SETTLING_MIN = 5.0
_JOURNEY_DETAILS = (
    "exit-times",
    "last-route",
    "speedfactor",
    "write-unfinished",
    "intended-depart",
)


@dataclass(frozen=True, eq=False)
class WholeInputs(SumoInputs):
    """The scenario as it is, with every vehicle's journey written down."""

    def options(self, seed: int, fidelity: str) -> dict[str, str]:
        details = {f"vehroute-output.{name}": "true" for name in _JOURNEY_DETAILS}
        return super().options(seed, fidelity) | details | {"vehroute-output": journeys_file(seed)}

    def lists_traffic(self, fidelity: str) -> bool:
        return False

    def vehicle_types(self) -> Iterator[bytes]:
        """Those of the route files, which the region runs without. Its list is scaled already."""
        names = [x for x in self.traffic.options.get("route-files", "").split(",") if x]
        for name in names:
            if not self.traffic.tags[name] & {"vType", "include"}:
                continue
            for element in children_of(self.traffic.contents[name]):
                if element.tag == "include" and element.attrib["href"] not in names:
                    names.append(element.attrib["href"])
                for vehicle_type in element.iter("vType"):
                    vehicle_type.attrib.pop("scale", None)
                    vehicle_type[:] = [
                        x for x in vehicle_type if "rerouting" not in x.get("key", "")
                    ]
                    yield ET.tostring(vehicle_type).strip()


@dataclass(frozen=True, eq=False)
class CutInputs(SumoInputs):
    """The empty roads, and one seed's traffic inside the region."""

    route_file: bytes = b""

    entry_mark = CUT_MARK

    @property
    def files(self) -> dict[str, bytes]:
        return super().files | {_CUT_ROUTES: self.route_file}

    def options(self, seed: int, fidelity: str) -> dict[str, str]:
        """The vehicles have done their rerouting, and more would take them out of the region."""
        options = super().options(seed, fidelity)
        options["extrapolate-departpos"] = "true"  # Else a lane takes one vehicle in two seconds.
        options["route-files"] = f"{_CUT_ROUTES},{options['route-files']}"
        return {name: x for name, x in options.items() if not name.startswith("device.rerouting")}


def cut_inputs(inputs: SumoInputs, route_file: bytes) -> CutInputs:
    settings = inputs.scenario.settings
    warmup_min = min(settings.time.warmup_min, _SETTLING_MIN)
    changes = {
        "background": settings.background.model_copy(update={"scale": 0.0}),
        "time": settings.time.model_copy(update={"warmup_min": warmup_min}),
    }
    scenario = replace(inputs.scenario, settings=settings.model_copy(update=changes))
    return CutInputs(scenario, inputs.service, inputs.traffic, route_file)
