"""Copies of the user's SUMO files that are safe to run: sorted, and with no outputs."""

import gzip
import io
import math
import re
import xml.etree.ElementTree as ET
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from sumolib.miscutils import parseTime

from cosim.errors import InputError
from cosim.scenario.limits import check_sumo_file_size
from cosim.scenario.sumocfg import SumoConfig
from cosim.simulation.sumo_xml import xml_bytes

SINGLES = {"vehicle", "trip", "person", "container"}
FLOWS = {"flow", "personFlow", "containerFlow", "interval"}
_DETECTORS = (
    "e1Detector inductionLoop instantInductionLoop e2Detector laneAreaDetector e3Detector "
    "entryExitDetector edgeData laneData routeProbe vTypeProbe"
)
_OUTPUTS = dict.fromkeys(_DETECTORS.split(), "file") | {
    "calibrator": "output",
    "timedEvent": "dest",
}
_OUTPUT_PARAMS = {"file", "device.ssm.file", "device.toc.file"}
INPUTS = dict.fromkeys(("rerouter", "variableSpeedSign", "calibrator"), "file") | {
    "include": "href",
    "edgeData": "edgesFile",
    "laneData": "edgesFile",
}
_DAY_S = 86_400.0


@dataclass
class TrafficFiles:
    """The copies by name, the SUMO options that name them, and what they showed."""

    contents: dict[str, bytes] = field(default_factory=dict)
    options: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    first_departure_s: float = math.inf
    last_departure_s: float = -math.inf
    has_calibrators: bool = False
    _id_prefixes: set[str] = field(default_factory=set)
    _names: dict[Path, str] = field(default_factory=dict)

    @property
    def has_traffic(self) -> bool:
        return math.isfinite(self.last_departure_s)

    @property
    def id_prefix(self) -> str:
        """A start for the fleet's ids that none of the user's has."""
        prefix = "cosim"
        while prefix in self._id_prefixes:
            prefix += "_"
        return f"{prefix}."

    def add(self, path: Path) -> str:
        """Copy a file as it is, and return the copy's name."""
        if path in self._names:
            return self._names[path]
        check_sumo_file_size(path)
        name = re.sub(r"[^A-Za-z0-9._-]", "_", path.name)
        while name.casefold() in {taken.casefold() for taken in (*self._names.values(), *_OURS)}:
            name = f"_{name}"
        self._names[path] = name
        self.contents[name] = path.read_bytes()
        return name

    def add_xml(self, path: Path, *, is_routes: bool) -> str:
        """Copy a file safely, with any that it refers to, and return the copy's name."""
        if path in self._names:
            return self._names[path]
        name = self.add(path)
        content = self.contents[name]
        is_sorted, names_files = self._scan(path, content)
        must_sort = is_routes and not is_sorted
        if must_sort or names_files:
            root = ET.parse(unpacked(content)).getroot()
            for element in root.iter():
                self._redirect(element, path, is_routes)
            if must_sort:
                root[:] = sorted(root, key=_sort_key)
                self.notes.append(
                    f"{path.name} is not sorted by departure, so SUMO would skip vehicles; "
                    "a sorted copy is used."
                )
            plain = xml_bytes(root)
            self.contents[name] = gzip.compress(plain, mtime=0) if name.endswith(".gz") else plain
        return name

    def _scan(self, path: Path, content: bytes) -> tuple[bool, bool]:
        is_sorted, names_files, latest_s = True, False, -math.inf
        for element, is_top in _elements(path, content):
            names_files |= _output_of(element) is not None
            names_files |= INPUTS.get(element.tag) in element.attrib
            self.has_calibrators |= element.tag == "calibrator"
            if element.get("id", "").startswith("cosim"):
                self._id_prefixes.add(element.attrib["id"].partition(".")[0])
            if not is_top or (departs_s := _departs_s(element)) is None:
                continue
            is_sorted &= departs_s >= latest_s
            latest_s = max(latest_s, departs_s)
            if element.tag in {"vehicle", "trip", "flow", "interval"}:
                self.first_departure_s = min(self.first_departure_s, departs_s)
                self.last_departure_s = max(self.last_departure_s, _ends_s(element, departs_s))
        return is_sorted, names_files

    def _redirect(self, element: ET.Element, path: Path, is_routes: bool) -> None:
        if output := _output_of(element):
            element.set(output, "NUL")
        attribute = INPUTS.get(element.tag, "")
        if attribute in element.attrib:
            other = (path.parent / element.attrib[attribute].replace("\\", "/")).resolve()
            if not other.is_file():
                raise InputError(
                    f"Its <{element.tag}> names {other}, and there is no such file.",
                    file=path,
                    remedy="Correct the path, which is relative to this file.",
                )
            is_xml = attribute != "edgesFile"
            name = self.add_xml(other, is_routes=is_routes) if is_xml else self.add(other)
            element.set(attribute, name)


TRUCK_ROUTES, REPLAY_CONFIG, BACKGROUND_CONFIG = _OURS = (
    "trucks.rou.xml",
    "replay.sumocfg",
    "background.sumocfg",
)


def copy_traffic_files(config: SumoConfig) -> TrafficFiles:
    copies = TrafficFiles()
    for option, paths in config.files.items():
        if option in {"route-files", "additional-files"}:
            names = [copies.add_xml(path, is_routes=option == "route-files") for path in paths]
        else:
            names = [copies.add(path) for path in paths]
        copies.options[option] = ",".join(names)
    return copies


def unpacked(content: bytes) -> BinaryIO | gzip.GzipFile:
    packed = io.BytesIO(content)
    return gzip.GzipFile(fileobj=packed) if content.startswith(b"\x1f\x8b") else packed


def _elements(path: Path, content: bytes) -> Iterator[tuple[ET.Element, bool]]:
    """Each element, and whether it is a child of the root, without keeping the tree."""
    parents: list[ET.Element] = []
    try:
        for event, element in ET.iterparse(unpacked(content), events=("start", "end")):
            if event == "start":
                yield element, len(parents) == 1
                parents.append(element)
            else:
                parents.pop().clear()
    except (ET.ParseError, EOFError, OSError, zlib.error, LookupError, ValueError) as error:
        raise InputError(
            f"This is not valid XML: {error}.",
            file=path,
            line=error.position[0] if isinstance(error, ET.ParseError) else None,
            remedy="Correct it, so that plain sumo reads it.",
        ) from None


def _output_of(element: ET.Element) -> str | None:
    if element.tag == "param":
        return "value" if element.get("key") in _OUTPUT_PARAMS else None
    attribute = _OUTPUTS.get(element.tag)
    return attribute if attribute in element.attrib else None


def _seconds(text: str | None) -> float | None:
    """None for a word such as "triggered"; SUMO reports the ones that it does not know."""
    try:
        return None if text is None else parseTime(text)
    except ValueError:
        return None


def _departs_s(element: ET.Element) -> float | None:
    if element.tag in SINGLES:
        return _seconds(element.get("depart"))
    return _seconds(element.get("begin", "0")) if element.tag in FLOWS else None


def _ends_s(element: ET.Element, departs_s: float) -> float:
    if element.tag in SINGLES:
        return departs_s
    number, period_s = _seconds(element.get("number")), _seconds(element.get("period"))
    if hourly := _seconds(element.get("vehsPerHour", element.get("perHour"))):
        period_s = 3600 / hourly
    lasts_s = number * period_s if number and period_s else _DAY_S
    return _seconds(element.get("end")) or departs_s + lasts_s


def _sort_key(element: ET.Element) -> float:
    """Types and routes come first, since vehicles refer to them."""
    departs_s = _departs_s(element)
    return -math.inf if departs_s is None else departs_s
