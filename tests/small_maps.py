"""A made-up town in OpenStreetMap's format."""

from xml.sax.saxutils import quoteattr

STEP_DEG = 0.004


def lon_lat(column, row):
    return round(10 + STEP_DEG * column, 6), round(50 + STEP_DEG * row, 6)


def osm_text(ways, more=""):
    """`ways` has each one's points, as (column, row), and its tags. Their ids count from 1."""
    ids = {x: n for n, x in enumerate(dict.fromkeys(x for way, _ in ways for x in way), 1)}
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6">']
    lines += ['<node id="{}" lon="{}" lat="{}"/>'.format(n, *lon_lat(*x)) for x, n in ids.items()]
    for number, (points, tags) in enumerate(ways, 1):
        lines += [f'<way id="{number}">', *(f'<nd ref="{ids[x]}"/>' for x in points)]
        lines += [*(f'<tag k="{k}" v={quoteattr(v)}/>' for k, v in tags.items()), "</way>"]
    return "\n".join([*lines, more, "</osm>\n"])


def town():
    """A terminal's private road leads to a block whose short side, way 2, bans trucks."""
    return [
        ([(-1, 0), (0, 0)], {"highway": "service", "access": "private"}),
        ([(0, 0), (2, 0)], {"highway": "primary", "hgv": "no", "name": "Rue d'Été"}),
        ([(0, 0), (0, 1), (2, 1), (2, 0)], {"highway": "secondary", "maxspeed": "30 mph"}),
        ([(2, 0), (3, 0)], {"highway": "primary", "lanes": "2"}),
        ([(0, 0), (0, -1)], {"highway": "residential"}),
        ([(2, 0), (2, -1)], {"highway": "footway"}),
        ([(5, 5), (6, 5)], {"highway": "primary"}),  # An island.
    ]
