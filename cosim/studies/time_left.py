"""Guess how long a study has to go, from the points that are most like those that are left."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from statistics import fmean

from cosim.studies.dispatcher import Flight
from cosim.studies.points import Point

_SHARE_TO_JUDGE_BY = 0.05


def time_left_s(
    took_s: Iterable[tuple[Point, float]],
    flights: Mapping[str, Flight],
    waiting: Sequence[Point],
    jobs: int,
) -> float | None:
    samples = [*took_s] or [
        (flight.point, flight.beat["wall_s"] / flight.beat["share"])
        for flight in flights.values()
        if flight.beat.get("share", 0) > _SHARE_TO_JUDGE_BY
    ]
    if not samples or not (flights or waiting):
        return None
    by_kind = defaultdict(list)
    for point, seconds in samples:
        for kind in _kinds(point):
            by_kind[kind].append(seconds)
    means_s = {kind: fmean(seconds) for kind, seconds in by_kind.items()}

    def whole_s(point: Point) -> float:
        return next(means_s[kind] for kind in _kinds(point) if kind in means_s)

    left_s = [whole_s(x.point) * (1 - x.beat.get("share", 0)) for x in flights.values()]
    left_s += map(whole_s, waiting)
    return max(sum(left_s) / jobs, *left_s)


def _kinds(point: Point) -> tuple[tuple[object, ...], ...]:
    return (point.scenario, point.method), (point.method,), ()
