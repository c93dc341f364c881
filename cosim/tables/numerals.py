"""Numbers as people write them: decimal points or commas, and thousands marks."""

import math
import re
import unicodedata
from collections.abc import Sequence

_NEGATIVE = re.compile(r"\((.+)\)|(.+)-")  # as accountants write it
_PATTERNS = {
    mark: re.compile(
        rf"[+-]?(\d*|[1-9]\d{{0,2}}([{other} '\u2019]\d{{3}})+)([{mark}]\d*)?([eE][+-]?\d+)?",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}


def readings(text: str) -> dict[str, float]:
    """What the text is worth with each decimal mark that fits it. Empty if it is no number."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("\u2212", "-").replace("\u2013", "-")
    if negative := _NEGATIVE.fullmatch(text):
        text = "-" + (negative[1] or negative[2])
    values = {}
    for mark, pattern in _PATTERNS.items():
        if pattern.fullmatch(text):
            try:
                value = float(re.sub(rf"[^\deE+{mark}-]", "", text).replace(mark, "."))
            except ValueError:  # a sign or a mark with no digits
                continue
            if math.isfinite(value):
                values[mark] = value
    return values


def parse_numbers(texts: Sequence[str], *, counts: bool, point_usual: bool) -> list[set[float]]:
    """The values that each text may have, in the light of the others: none, one or two.

    Only the likes of 1,234 and 1.234 can have two. `counts` says that whole numbers are wanted,
    and `point_usual` that the kind of file goes with decimal points.
    """
    by_text = {text: readings(text) for text in set(texts)}
    doubtful = [text for text, read in by_text.items() if len(set(read.values())) == 2]
    marks = {mark for read in by_text.values() if len(read) == 1 for mark in read}
    if doubtful and not marks:
        has_integers = any(text.isdigit() for text in by_text)
        marks = _likely_marks(doubtful, has_integers, counts, point_usual)
    values = {text: set(read.values()) for text, read in by_text.items()}
    if len(marks) == 1:
        (mark,) = marks
        values.update({text: {by_text[text][mark]} for text in doubtful})
    return [values[text] for text in texts]


def _likely_marks(
    doubtful: list[str], has_integers: bool, counts: bool, point_usual: bool
) -> set[str]:
    """The decimal marks still possible when no number settles the matter by itself."""
    seen = {"," if "," in text else "." for text in doubtful}
    if point_usual and (counts or has_integers):
        return {"."}
    if has_integers and len(seen) == 1 and any(text.endswith("0") for text in doubtful):
        return {".", ","} - seen  # whoever writes 35 would write 1.2, so 1.200 is a thousand
    return {".", ","} if counts else seen
