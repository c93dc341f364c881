"""The corridor table: places, the roads through them, and named parts of the whole."""

import tomllib
from pathlib import Path
from typing import Literal, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    PositiveFloat,
    PositiveInt,
    ValidationError,
    model_validator,
)

from cosim.errors import InputError, did_you_mean

LonLat = tuple[float, float]


class _Row(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Place(_Row):
    at: LonLat
    kind: Literal["plain", "signal", "ramps", "diamond", "cloverleaf", "system"] = "plain"
    over: str | None = None  # the road that passes a diamond's signal by
    reach_m: PositiveFloat | None = None  # from the centre to where ramps leave and join
    movements: tuple[str, ...] | None = None  # "i710.n > i405.s"; all of them if not given
    two_lanes: tuple[str, ...] = ()
    three_lanes: tuple[str, ...] = ()
    ramp_lanes: PositiveInt = 2  # the most that a system's exits and entrances have
    through_lanes: dict[str, PositiveInt] = {}


class Road(_Row):
    name: str
    kind: Literal["freeway", "arterial", "gate"]
    route: int | None = None  # the state route number, by which Caltrans files its counts
    directions: tuple[str, str]
    course: tuple[str | LonLat, ...]
    lanes: dict[str, PositiveInt | tuple[PositiveInt, PositiveInt]]  # from that place on
    speed_mph: dict[str, PositiveFloat]

    @property
    def places(self) -> list[str]:
        return [point for point in self.course if isinstance(point, str)]


class Part(_Row):
    roads: tuple[str, ...] = ()  # all of them if not given
    between: dict[str, tuple[str, str]] = {}  # first and last place, for roads that are cut


class CorridorTable(_Row):
    places: dict[str, Place]
    roads: dict[str, Road]
    parts: dict[str, Part]

    def roads_at(self, place: str) -> list[str]:
        return [name for name, road in self.roads.items() if place in road.places]

    @model_validator(mode="after")
    def _check_roads(self) -> Self:
        for name, road in self.roads.items():
            _require(road.places, list(self.places), f"road '{name}'")
            _require([*road.lanes, *road.speed_mph], road.places, f"road '{name}'")
            if len(road.places) < 2 or not {road.course[0], road.course[-1]} <= set(road.places):
                raise ValueError(f"road '{name}' must begin and end at a place.")
            if road.places[0] not in road.lanes or road.places[0] not in road.speed_mph:
                raise ValueError(f"road '{name}' needs lanes and speed_mph at its first place.")
        return self

    @model_validator(mode="after")
    def _check_places(self) -> Self:
        for name, place in self.places.items():
            roads = self.roads_at(name)
            ways = [f"{road}.{way}" for road in roads for way in self.roads[road].directions]
            movements = [f"{source} > {target}" for source in ways for target in ways]
            named = [*(place.movements or ()), *place.two_lanes, *place.three_lanes]
            _require(named, movements, f"place '{name}'")
            _require(list(place.through_lanes), ways, f"place '{name}'")
            if place.kind == "diamond" and place.over not in roads:
                raise ValueError(f"diamond '{name}' needs 'over', one of {', '.join(roads)}.")
        return self

    @model_validator(mode="after")
    def _check_parts(self) -> Self:
        for name, part in self.parts.items():
            _require(list(part.roads), list(self.roads), f"part '{name}'")
            _require(list(part.between), list(part.roads or self.roads), f"part '{name}'")
            for road, ends in part.between.items():
                _require(list(ends), self.roads[road].places, f"part '{name}'")
        return self


def _require(names: list[str], known: list[str], owner: str) -> None:
    for name in names:
        if name not in known:
            raise ValueError(f"{owner} names an unknown '{name}'. {did_you_mean(name, known)}")


def read_table(path: Path) -> CorridorTable:
    try:
        return CorridorTable.model_validate(tomllib.loads(path.read_text(encoding="utf-8")))
    except (OSError, tomllib.TOMLDecodeError) as error:
        raise InputError(str(error), file=path) from None
    except ValidationError as error:
        first = error.errors()[0]
        key = ".".join(map(str, first["loc"]))
        problem = first["msg"].removeprefix("Value error, ")
        raise InputError(f"{key}: {problem}" if key else problem, file=path) from None
