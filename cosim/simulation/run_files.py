"""The user's route and additional files as one scenario runs them.

A file that must change gets a second copy, so that a run folder keeps the first as it was.
"""

import gzip
import xml.etree.ElementTree as ET
from collections.abc import Iterator

from cosim.network.timetable import Closure
from cosim.scenario.scenario import Scenario
from cosim.simulation.empty_roads import remove_traffic
from cosim.simulation.flows import (
    FLOWS,
    FlowFitter,
    Hours,
    sort_by_departure,
    timing_of,
    with_its_end,
)
from cosim.simulation.route_choice import with_routes_drawn_apart
from cosim.simulation.sumo_xml import elements_of, unpacked, xml_bytes
from cosim.simulation.traffic_files import TrafficFiles
from cosim.simulation.triggers import TRIGGERS, closures_to, spare_the_fleet


def _is_include(element: ET.Element) -> bool:
    return element.tag == "include" and "href" in element.attrib


class RunFiles:
    """`options` names the files to run, and `contents` holds those that are new."""

    def __init__(
        self, scenario: Scenario, traffic: TrafficFiles, scale: float, *, draw_routes_apart: bool
    ) -> None:
        self._traffic, self._draws_apart = traffic, draw_routes_apart
        self._vehicle_class = scenario.settings.fleet.vehicle_class
        self._fitter = FlowFitter(
            own_begin_s=scenario.sumo.begin_s,
            begin_s=scenario.begin_s,
            has_state="load-state" in traffic.options,
            scale=scale,
            type_scales=traffic.type_scales,
        )
        self.contents: dict[str, bytes] = {}
        self.closures: list[Closure] = []
        self.options = {} if scale else {"route-files": "", "load-state": ""}
        for option in ("route-files", "additional-files"):
            names = filter(None, (traffic.options | self.options).get(option, "").split(","))
            self.options[option] = ",".join(self._fit(x, option == "route-files") for x in names)

    def _fit(self, name: str, is_routes: bool) -> str:
        traffic = self._traffic
        if self._fitter.scale and not self._must_change(name, ()):
            return name
        root = self._whole_tree(name, ())
        self.closures += closures_to(self._vehicle_class, root)
        spare_the_fleet(root, traffic.vehicle_types, self._vehicle_class, traffic.id_prefix)
        if self._fitter.scale:
            root[:] = list(self._with_flows_fitted(root, traffic.hours))
        else:
            remove_traffic(root)
        if is_routes:
            sort_by_departure(root, traffic.hours)
        # The user's copied files have no "+" in their names, so this cannot clash with them.
        copy = f"{name}+{'drawn' if self._draws_apart else 'run'}.xml"
        content = xml_bytes(root)
        if name.endswith(".gz"):
            copy, content = f"{copy}.gz", gzip.compress(content, compresslevel=1, mtime=0)
        self.contents[copy] = content
        return copy

    def _must_change(self, name: str, around: tuple[str, ...]) -> bool:
        """Found without the whole tree, which a city's vehicles would make too large."""
        tags = self._traffic.tags[name]
        if tags & TRIGGERS or (tags & FLOWS and self._draws_apart):
            return True
        if name in around or not tags & {*FLOWS, "include"}:
            return False
        return any(
            self._must_change(element.attrib["href"], (*around, name))
            if _is_include(element)
            else element.tag in FLOWS and self._fitter.changes(element, self._traffic.hours)
            for element, _ in elements_of(self._traffic.contents[name])
        )

    def _whole_tree(self, name: str, around: tuple[str, ...]) -> ET.Element:
        """A file with all that it includes in place."""
        root = ET.parse(unpacked(self._traffic.contents[name])).getroot()

        def inside(other: str, parent: ET.Element) -> list[ET.Element]:
            if other in (*around, name):  # A file may include itself.
                return []
            tree = self._whole_tree(other, (*around, name))
            is_wrapper = tree.tag == parent.tag or not {"id", "begin", "time"} & tree.attrib.keys()
            return list(tree) if is_wrapper else [tree]

        for parent in list(root.iter()):
            if parent.tag == "calibrator" and "file" in parent.attrib:
                ET.SubElement(parent, "include", href=parent.attrib.pop("file"))
            if any(map(_is_include, parent)):
                parent[:] = [
                    part
                    for x in parent
                    for part in (inside(x.attrib["href"], parent) if _is_include(x) else [x])
                ]
        return root

    def _with_flows_fitted(self, parent: ET.Element, hours: Hours) -> Iterator[ET.Element]:
        for element in parent:
            if element.tag == "interval" and any(x.tag in FLOWS for x in element):
                yield from self._with_flows_fitted(element, hours.within(element))
            elif element.tag not in FLOWS or timing_of(element, hours) is None:
                yield element
            elif fitted := self._fitter.fitted(element, hours):
                flow, timing = fitted
                parts, scale = [flow], self._fitter.scale_of(flow)
                if self._draws_apart and flow.tag == "flow":
                    named, begin_s = self._traffic.route_choices, self._fitter.begin_s
                    parts = with_routes_drawn_apart(flow, timing, scale, named, begin_s)
                yield from (with_its_end(x, timing) if x.tag in FLOWS else x for x in parts)
