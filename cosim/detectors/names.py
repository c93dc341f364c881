"""What a header, a title or a file's name says of the values. Only whole words count.

Names hold places too: Cooper Highway has no 'per h', Orange County no 'count', Memphis no 'mph'.
"""

import re

_BETWEEN_CASES = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_LETTER = r"[^\W\d]"
# What is written onto a telling word with nothing between, as in avgspeed and flowdata.
_BEFORE = "(?:total|agg|avg|average|mean|hourly|daily|traffic|truck|car|veh|vehicle|lane)*"
_AFTER = "(?:s|data|table|rates?|total|avg|average|mean)*"
_FLOW = rf"{_BEFORE}(?:flow|volume|count(?:ed)?){_AFTER}"
_HOUR = r"(?:hour(?:ly|s)?|hrs?|h(?!\d| (?:st|street|ave|avenue)\b))"  # H1 and H Street are roads
_SPEED_UNIT = rf"mph|kph|km ?(?:/|p|per)? ?{_HOUR}"
_COUNTED = rf"(?:{_FLOW}|{_BEFORE}vol)?(?:{_BEFORE}|vehicles|vehs)"
_RATE = (
    rf"{_COUNTED}(?:vph(?:pl)?|veh(?:icle)?s? ?{_HOUR}"
    rf"|per ?(?:{_HOUR}|(?P<minutes>\d*) ?min(?:ute)?s?))"
)


def says_speed(name: str) -> bool:
    return has_word(rf"{_LETTER}*speed{_AFTER}(?:{_SPEED_UNIT}|mps|ms)?|{_SPEED_UNIT}", name)


def says_flow(name: str) -> bool:
    return has_word(rf"{_FLOW}|{_COUNTED}vph", name)


def says_occupancy(name: str) -> bool:
    return has_word(rf"(?<!high ){_BEFORE}occupanc(?:y|ies){_AFTER}", name)


def rate_period_s(name: str) -> int | None:
    """The time that a flow is for, if the name says that it is a rate."""
    # A slash reads as 'per', unless it is in a date or in a unit of speed.
    name = re.sub(r"(?<!\d)/|/(?!\d)", " per ", name)
    name = re.sub(r"\b(?:km|mi|miles?|kilomet(?:er|re)s?) per\b", " ", words(name))
    rate = _find(_RATE, name)
    if rate is None:
        return None
    return 3600 if rate["minutes"] is None else 60 * (int(rate["minutes"] or 1) or 60)


def has_word(pattern: str, name: str) -> bool:
    return bool(_find(pattern, name))


def words(name: str) -> str:
    """'FlowPerHour_I-710.csv' as 'flow per hour i 710 csv'."""
    return " ".join(re.findall(r"[^\W_]+|/", _BETWEEN_CASES.sub(" ", name).casefold()))


def _find(pattern: str, name: str) -> re.Match[str] | None:
    """A digit may touch a word, as in speed2024."""
    return re.search(rf"(?<!{_LETTER})(?:{pattern})(?!{_LETTER})", words(name))
