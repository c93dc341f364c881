"""Draw each direction of a street on its own side, with barbs that point its way."""

from typing import Any

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.path import Path
from matplotlib.patheffects import AbstractPathEffect
from matplotlib.transforms import IdentityTransform, Transform

from cosim.arrays import Floats

_MEDIAN_PT = 0.7  # Between the two directions.
_BARB_LENGTH_PT, _BARB_WIDTH_PT = 5.0, 2.2
_BARB_SPACING_PT = 40.0
_SHORTEST_BARBED_PT = 7.0


class OnItsSide(AbstractPathEffect):
    """For a line with NaN between its roads.

    The shift is in points, so it must wait for the drawing: only then is the map's scale known.
    """

    def __init__(self, keeps_left: bool) -> None:
        super().__init__()
        self._side = -1 if keeps_left else 1

    def draw_path(
        self,
        renderer: RendererBase,
        gc: GraphicsContextBase,
        tpath: Path,
        affine: Transform,
        rgbFace: Any = None,
    ) -> None:
        pt = float(np.asarray(renderer.points_to_pixels(1.0)))
        points = affine.transform(tpath.vertices)
        if np.isnan(points).all():
            return
        half = gc.get_linewidth() * pt / 2
        outwards = self._side * _right_of(_unit(np.diff(points, axis=0)))
        at_points = _unit(np.pad(outwards, ((1, 0), (0, 0))) + np.pad(outwards, ((0, 1), (0, 0))))
        points = points + at_points * (half + _MEDIAN_PT * pt / 2)
        renderer.draw_path(gc, Path(points), IdentityTransform())
        if barbs := self._barbs(points, half, pt):
            fill = renderer.new_gc()
            fill.copy_properties(gc)
            fill.set_linewidth(0)
            path = Path.make_compound_path(*barbs)
            renderer.draw_path(fill, path, IdentityTransform(), gc.get_rgb())
            fill.restore()

    def _barbs(self, points: Floats, half: float, pt: float) -> list[Path]:
        """Half arrowheads on the outer side, where they cover nothing of the other direction."""
        spans, middles = np.diff(points, axis=0), (points[1:] + points[:-1]) / 2
        lengths = np.nan_to_num(np.hypot(*spans.T))
        longest = np.argsort(-lengths, kind="stable")[: (lengths > _SHORTEST_BARBED_PT * pt).sum()]
        middles, aheads, barbs = middles[longest], _unit(spans[longest]), []
        while len(middles):
            middle, ahead = middles[0], aheads[0]
            along, out = ahead * _BARB_LENGTH_PT * pt / 2, self._side * _right_of(ahead)
            tail, tip = middle - along, middle + along
            corners = [tail, tip, tip + out * half, tail + out * (half + _BARB_WIDTH_PT * pt), tail]
            barbs.append(Path(corners, closed=True))
            # It keeps others of its heading away, or a chain of short roads would be a saw.
            is_clear = np.hypot(*(middles - middle).T) > _BARB_SPACING_PT * pt
            is_clear |= aheads @ ahead < 0.5
            middles, aheads = middles[is_clear], aheads[is_clear]
        return barbs


def _unit(vectors: Floats) -> Floats:
    """Zero for a gap, and for a vector of no length."""
    return np.nan_to_num(vectors / np.maximum(np.hypot(*vectors.T), 1e-9)[:, None])


def _right_of(vectors: Floats) -> Floats:
    return vectors[..., ::-1] * (1, -1)
