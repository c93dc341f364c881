"""A plan's routes for a GIS."""

from typing import Any

import numpy as np

from cosim.errors import InputError
from cosim.report.contents import require_result, roads_of
from cosim.results.result import Result

_DECIMALS = 6  # A tenth of a metre.


def routes_geojson(result: Result) -> dict[str, Any]:
    """A FeatureCollection (RFC 7946) with a LineString for each row of the plan.

    Its properties are the row's columns. A network with no projection raises `InputError`.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
    """
    require_result(result)
    roads = roads_of(result)
    if roads.projection is None:
        raise InputError(
            "The network has no projection, and GeoJSON needs longitude and latitude.",
            remedy="Build the network from geographic data, with netconvert's --proj.utm.",
        )
    lines = {}
    for route in result.plan["edges"].unique():
        points_xy = np.concatenate([roads.shapes_xy[edge] for edge in route.split()])
        lines[route] = roads.to_lon_lat(points_xy).round(_DECIMALS)
    plan = result.plan.astype(object).where(result.plan.notna(), None)  # JSON has no NaN.
    features = [
        {
            "type": "Feature",
            "geometry": {"type": "LineString", "coordinates": lines[row["edges"]].tolist()},
            "properties": row,
        }
        for row in plan.to_dict("records")
    ]
    return {"type": "FeatureCollection", "features": features}
