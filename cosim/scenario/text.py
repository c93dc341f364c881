"""Text files, however the user's editor or spreadsheet encoded them."""

import codecs
import re
from pathlib import Path

from cosim.errors import InputError, did_you_mean

_MARKS = (  # UTF-32 first: its little-endian mark starts with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNDECODED_BYTE = re.compile("[\udc80-\udcff]")


def read_text(path: Path) -> str:
    """The file's text, with no byte-order mark and with plain newlines."""
    return decode(read_bytes(path), path)


def read_bytes(path: Path) -> bytes:
    """The file's content, or an error that says why it cannot be had."""
    try:
        if path.is_dir():
            raise InputError("This is a folder, not a file.", file=path, remedy="Name a file.")
        return path.read_bytes()
    except FileNotFoundError:
        nearest = did_you_mean(path.name, (other.name for other in path.parent.glob("*")))
        remedy = nearest or "Check its name and its folder."
        raise InputError("The file does not exist.", file=path, remedy=remedy) from None
    except (OSError, UnicodeError) as error:
        raise InputError(
            f"The file cannot be read: {getattr(error, 'strerror', error)}.",
            file=path,
            remedy="Check its path and permissions, and close any program that has it open.",
        ) from None


def decode(content: bytes, path: Path) -> str:
    """UTF-8, UTF-16 or UTF-32. A byte that is not valid UTF-8 is taken as Windows-1252."""
    not_text = InputError(
        "The file is not text, or is damaged.", file=path, remedy="Save it as UTF-8 text."
    )
    try:
        text = content.decode(_encoding(content), errors="surrogateescape")
    except UnicodeDecodeError:
        raise not_text from None
    if "\0" in text:
        raise not_text
    text = _UNDECODED_BYTE.sub(_as_windows_1252, text)
    return re.sub("\r\n?", "\n", text).lstrip("\ufeff")


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows in the zero half of each Latin character.
    head = content[:200]
    for zeros, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2:
            return encoding
    return "utf-8"


def _as_windows_1252(match: re.Match[str]) -> str:
    byte = match[0].encode("utf-8", "surrogateescape")
    return byte.decode("cp1252", "ignore") or byte.decode("latin-1")
