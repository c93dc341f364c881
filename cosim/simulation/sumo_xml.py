"""Read and write SUMO's XML files."""

import gzip
import io
import math
import xml.etree.ElementTree as ET
from collections.abc import Iterator, Mapping
from typing import BinaryIO

from sumolib.miscutils import parseTime

from cosim.tables.text import GZIP_START


def xml_bytes(root: ET.Element) -> bytes:
    ET.indent(root, "    ")
    return ET.tostring(root, encoding="UTF-8", xml_declaration=True) + b"\n"


def sumocfg_bytes(options: Mapping[str, str]) -> bytes:
    root = ET.Element("configuration")
    for name, value in options.items():
        if value:
            ET.SubElement(root, name, value=value)
    return xml_bytes(root)


def unpacked(content: bytes) -> BinaryIO | gzip.GzipFile:
    packed = io.BytesIO(content)
    return gzip.GzipFile(fileobj=packed) if content.startswith(GZIP_START) else packed


def elements_of(content: bytes) -> Iterator[tuple[ET.Element, list[ET.Element]]]:
    """Each element as it opens, with those around it, without keeping the tree."""
    parents: list[ET.Element] = []
    for event, element in ET.iterparse(unpacked(content), events=("start", "end")):
        if event == "start":
            yield element, parents
            parents.append(element)
        else:
            parents.pop().clear()


def children_of(content: bytes) -> Iterator[ET.Element]:
    """Each child of the root, whole, without keeping the tree."""
    parents: list[ET.Element] = []
    for event, element in ET.iterparse(unpacked(content), events=("start", "end")):
        if event == "start":
            parents.append(element)
        elif parents.pop() is not None and len(parents) == 1:
            yield element
            parents[0].remove(element)


def number_in(text: str | None) -> float | None:
    """A number or a time. None for a word such as "triggered"; SUMO reports the unknown ones."""
    try:
        number = None if text is None else parseTime(text)
    except ValueError:
        return None
    return number if number is not None and math.isfinite(number) else None


def is_true(text: str | None) -> bool:
    return (text or "").casefold() in {"true", "1", "yes", "on", "x", "t"}
