"""Nodes as GeoJSON points."""

import json

import pytest

from cosim.errors import InputError
from cosim.scenario.nodes import read_nodes


def feature(coordinates, kind="Point", **properties):
    geometry = {"type": kind, "coordinates": coordinates}
    return {"type": "Feature", "id": 7, "properties": properties, "geometry": geometry}


def layer(*features, **members):
    lines = ",\n".join(map(json.dumps, features))
    return f'{json.dumps({"type": "FeatureCollection", **members})[:-1]}, "features": [\n{lines}]}}'


def test_properties_are_columns_and_the_geometry_is_the_position(saved):
    pier = feature([-118.25, 33.125, 4], id=None, Name="Pier T", lat=0, charger_kw=62.125)
    yard = feature([[-118, 34]], "MultiPoint", id=None, Name="Yard", plugs=None)
    found = [(x.id, x.lon_lat, x.charger_kw) for x in read_nodes(saved(layer(pier, yard)))]
    assert found == [("Pier T", (-118.25, 33.125), 62.125), ("Yard", (-118, 34), 0)]


def test_a_projected_layer_is_turned_into_degrees(saved):
    # UTM's zone 11 has 117 degrees west at an easting of 500 km, and the equator at 0.
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32611"}}
    [node] = read_nodes(saved(layer(feature([500_000, 0]), crs=crs)))
    assert (node.id, node.lon_lat) == ("7", pytest.approx((-117, 0)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (layer(feature([0, 0], id="a"), feature([], "Polygon", id="b")), "line 3: .* a Polygon"),
        (layer(feature([33.7, -118.2], id="a")), "line 2: .*not swapped"),
        (layer(feature([1], id="a")), "no position"),
        (layer(feature([0, 0], id="a"))[:-9], "not valid JSON"),
        (layer(feature([0, 0]), crs={"properties": {"name": "mine"}}), "system is unknown"),
        (layer(), "no nodes"),
        ('{"nodes": []}', "no GeoJSON features"),
    ],
    ids=range(7),
)
def test_what_is_no_layer_of_points_is_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        read_nodes(saved(text))


def test_a_remark_in_brackets_is_no_part_of_a_propertys_name(saved):
    pier = feature([-118.25, 33.125], **{"ID (port)": "T", "Lat (deg)": 0})
    [node] = read_nodes(saved(layer(pier)))
    assert (node.id, node.lon_lat) == ("T", (-118.25, 33.125))
