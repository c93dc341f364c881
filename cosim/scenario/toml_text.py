"""TOML as people type it, on Windows too."""

import re
import tomllib
from pathlib import Path
from typing import Any

from cosim.errors import InputError

MOST_TOML_CHARACTERS = 2_000_000

_LONGEST_PATH = 4096
_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)  # Copied with an example.
# A string that ends as a file's name does, and has a backslash that spells no Unicode character.
_WINDOWS_PATH = re.compile(r"""(["'])(?:(?!\1).)*\\(?!u[0-9a-fA-F]{4})(?:(?!\1).)*\.\w{2,7}\1""")
_STRING_OR_PASTED = re.compile(r"""'[^'\n]*'|"(?:[^"\\\n]|\\.)*"|[\xa0\u201c\u201d]""")
_PASTED = {"\xa0": " ", "\u201c": '"', "\u201d": '"'}  # From a web page or a word processor.


def parse_toml(text: str, path: Path) -> dict[str, Any]:
    r"""To TOML, "data\nodes.csv" holds a newline. Here a path's backslashes part its folders."""
    if len(text) > MOST_TOML_CHARACTERS:
        problem = f"The file holds more than the limit of {MOST_TOML_CHARACTERS:,} characters."
        raise InputError(problem, file=path, remedy="Check that it is the right file.")
    try:
        return tomllib.loads(_STRING_OR_PASTED.sub(_mended, _FENCE.sub("", text)))
    except (tomllib.TOMLDecodeError, RecursionError, ValueError) as error:
        place = re.search(r"at line (\d+)", str(error))
        raise InputError(
            f"This is not valid TOML: {error}.",
            file=path,
            line=int(place[1]) if place else None,
            remedy='Put text and times in quotes ("07:00"). Write 0.5, not 0,5; true, not True.',
        ) from None


def _mended(string: re.Match[str]) -> str:
    if len(string[0]) > _LONGEST_PATH or not _WINDOWS_PATH.fullmatch(string[0]):
        return _PASTED.get(string[0], string[0])
    is_escaped = string[0].startswith('"') and "\\" not in string[0].replace("\\\\", "")
    return string[0].replace("\\\\" if is_escaped else "\\", "/")
