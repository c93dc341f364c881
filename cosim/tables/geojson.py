"""GeoJSON points as the rows of a table: their properties, and then lon and lat."""

import json
import re
from pathlib import Path
from typing import Any

from cosim.errors import InputError

_START = re.compile(r'\s*(\[\s*)?\{\s*"')
_FEATURE = re.compile(r'"type"\s*:\s*"Feature"')
_POSITIONS = ("lon", "longitude", "lng", "long", "lat", "latitude")
_LONGEST_NAME = 200
_REMEDY = "Save the layer again, as GeoJSON."


def is_json(text: str) -> bool:
    return bool(_START.match(text))


def point_rows(text: str, path: Path) -> list[tuple[int, list[str]]]:
    """The header and then each feature, with the line on which it stands."""
    try:
        whole = json.loads(text)
    except (ValueError, RecursionError) as error:
        problem = f"This is not valid JSON: {getattr(error, 'msg', error)}."
        line = getattr(error, "lineno", None)
        raise InputError(problem, file=path, line=line, remedy=_REMEDY) from None
    features = whole if isinstance(whole, list) else whole.get("features", [whole])
    if not isinstance(features, list) or not all(map(_is_feature, features)):
        raise InputError("It is JSON, but holds no GeoJSON features.", file=path, remedy=_REMEDY)
    lines = _lines(text, len(features))
    points = [_point(x, path, line) for x, line in zip(features, lines, strict=True)]
    points = _in_degrees(points, whole.get("crs") if isinstance(whole, dict) else None, path)
    records = [
        # The geometry is what a GIS shows, so it beats a position among the properties.
        {key: x for key, x in _properties(feature).items() if _bare(key) not in _POSITIONS}
        | (dict(zip(("lon", "lat"), point, strict=True)) if point else {})
        for feature, point in zip(features, points, strict=True)
    ]
    names = [*dict.fromkeys(x for record in records for x in record if x not in ("lon", "lat"))]
    if not {"id", "name", "node", "nodeid"} & set(map(_bare, names)):
        names.insert(0, "id")
        records = [x | {"id": y.get("id")} for x, y in zip(records, features, strict=True)]
    names += ["lon", "lat"]
    rows = ([_text(record.get(name)) for name in names] for record in records)
    return [(1, names), *zip(lines, rows, strict=True)]


def _is_feature(value: Any) -> bool:
    return (
        isinstance(value, dict)
        and value.get("type") == "Feature"
        and all(isinstance(value.get(key), dict | None) for key in ("properties", "geometry"))
    )


def _lines(text: str, count: int) -> list[int]:
    lines, line, at = [], 1, 0
    for found in _FEATURE.finditer(text):
        line, at = line + text.count("\n", at, found.start()), found.start()
        lines.append(line)
    return lines if len(lines) == count else [1] * count


def _properties(feature: dict[str, Any]) -> dict[str, Any]:
    """QGIS gives a new layer an `id` that stays null, beside the name that the user typed."""
    return {key: x for key, x in (feature.get("properties") or {}).items() if x is not None}


def _point(feature: dict[str, Any], path: Path, line: int) -> tuple[float, float] | None:
    if not (geometry := feature.get("geometry")):
        return None
    kind, position = geometry.get("type"), geometry.get("coordinates")
    if kind == "MultiPoint" and isinstance(position, list) and len(position) == 1:
        kind, position = "Point", position[0]
    if kind != "Point":
        remedy = "Give each place one point, at its entrance."
        raise InputError(f"A feature is a {kind}.", file=path, line=line, remedy=remedy)
    try:
        east, north, *_ = map(float, position if isinstance(position, list) else ())
    except (TypeError, ValueError, OverflowError):
        remedy = "Give it [longitude, latitude]."
        raise InputError("A point has no position.", file=path, line=line, remedy=remedy) from None
    return east, north


def _in_degrees(
    points: list[tuple[float, float] | None], crs: Any, path: Path
) -> list[tuple[float, float] | None]:
    """The standard allows only degrees, but a GIS saves a layer in the layer's own system."""
    if not crs:
        return points
    import pyproj  # slow to import, and rarely needed

    try:
        to_degrees = pyproj.Transformer.from_crs(crs["properties"]["name"], 4326, always_xy=True)
    except (KeyError, TypeError, pyproj.exceptions.ProjError):
        remedy = "Save it in WGS 84 (EPSG:4326)."
        raise InputError("Its coordinate system is unknown.", file=path, remedy=remedy) from None
    return [point and to_degrees.transform(*point) for point in points]


def _text(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, float) and re.search(r"\.\d{3}$", repr(value)):
        return f"{value!r}0"  # In JSON, 1.234 is never over a thousand.
    # JSON's escapes can spell what no text file holds.
    return "" if value is None else re.sub("[\0\ud800-\udfff]", "", str(value))


def _bare(name: str) -> str:
    """As `header_key` matches it. That lies above the grids, which are made from these rows."""
    return re.sub(r"\(.*\)|\[.*\]|[\W_]", "", name[:_LONGEST_NAME]).casefold()
