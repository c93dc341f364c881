"""Which of the fleet's trucks drives each tour of a table, which need not say."""

import math
from collections.abc import Mapping, Sequence

from cosim.errors import InputError, quoted
from cosim.plan_files.tour_table import LegRow
from cosim.scenario.clock import format_clock
from cosim.scenario.crews import Crew


def crews_of_trucks(
    crews: Sequence[Crew], tours: Mapping[str, list[LegRow]], notes: list[str]
) -> dict[str, int]:
    """Those with the least choice go first, so that a vaguer tour does not take their truck."""
    choices = {truck: _choices(crews, truck, legs) for truck, legs in tours.items()}
    spare, taken = [crew.trucks for crew in crews], dict[str, int]()
    for truck in sorted(tours, key=lambda x: len(choices[x])):
        if (crew := next((x for x in choices[truck] if spare[x]), None)) is None:
            raise _none_left(truck, tours[truck][0])
        spare[crew] -= 1
        taken[truck] = crew
    if vague := [truck for truck in tours if len(choices[truck]) > 1]:
        notes.append(
            f"{tours[vague[0]][0].trip.file.name}: More than one type, depot or shift of the fleet "
            f"fits {quoted(vague)}, so each took the first that was free. To choose, fill in "
            "type, depot, shift_start_s and shift_end_s."
        )
    return taken


def _choices(crews: Sequence[Crew], truck: str, legs: list[LegRow]) -> list[int]:
    """The likeliest first."""
    first, types = legs[0], {leg.trip.truck_type for leg in legs} - {None}
    depots = {leg.depot for leg in legs} - {None}
    if len(types) > 1 or len(depots) > 1:
        problem = f"The truck '{truck}' has more than one type or depot."
        raise first.trip.error(problem, "Give each truck a name of its own.")
    fitting = [
        number
        for number, crew in enumerate(crews)
        if types <= {crew.truck_type} and depots <= {crew.depot}
        if first.shift_s[0] in (None, crew.start_s) and first.shift_s[1] in (None, crew.end_s)
    ]
    if not fitting:
        raise _none_left(truck, first)
    start_s = math.inf if first.not_before_s is None else first.not_before_s
    if not (begun := [x for x in fitting if crews[x].start_s <= start_s]):
        problem = f"The truck '{truck}' leaves at {format_clock(start_s)}, before its shift."
        raise first.trip.error(problem, "Let it leave later.")
    return sorted(begun, key=lambda x: (crews[x].end_s <= start_s, crews[x].depot != first.origin))


def _none_left(truck: str, first: LegRow) -> InputError:
    problem = f"The fleet has no truck left of the type, depot and shift of '{truck}'."
    return first.trip.error(problem, "Give its legs to other trucks, or change the fleet.")
