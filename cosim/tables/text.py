"""Text files, however the user's editor or spreadsheet encoded them."""

import codecs
import gzip
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedIOBase
from pathlib import Path

from cosim.errors import InputError, did_you_mean

MOST_BYTES = 50_000_000
"""The largest file, once unpacked, that is read whole."""
MOST_XML_ELEMENTS = 5_000_000

UNREADABLE = "\ufffd"

GZIP_START = b"\x1f\x8b"
_MARKS = (  # UTF-32 first: its little-endian mark starts with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNDECODED_BYTE = re.compile("[\udc80-\udcff]")
# Three stray letters running, or a byte that is common in Shift-JIS and all but unused in the West.
_NOT_WESTERN = re.compile("[\udca1-\udcff]{3}|[\udc81-\udc83\udc88\udc8d\udc8f\udc90\udc9d]")
_STRAY = {0xDC00 + byte: bytes([byte]) for byte in range(0x80, 0x100)}
_AS_WINDOWS_1252 = {
    code: byte.decode("cp1252", "ignore") or byte.decode("latin-1") for code, byte in _STRAY.items()
}


def read_text(path: Path) -> str:
    """The file's text, with no byte-order mark and with plain newlines."""
    return decode(read_bytes(path), path)


def read_bytes(path: Path) -> bytes:
    """The file's content, unpacked if it is gzipped."""
    with open_unpacked(path) as stream:
        content = stream.read(MOST_BYTES + 1)
    refuse_too_large(len(content), path)
    return content


def refuse_too_large(size: int, path: Path) -> None:
    if size > MOST_BYTES:
        problem = f"The file holds more than the limit of {MOST_BYTES // 10**6} MB, unpacked."
        remedy = "Check that it is the right file, and remove the rows and columns not needed."
        raise InputError(problem, file=path, remedy=remedy)


def count_elements(xml: bytes) -> int:
    """Roughly, and without the time and memory that parsing takes."""
    return xml.count(b"<") - xml.count(b"</")


def refuse_too_many_elements(count: int, path: Path) -> None:
    if count > MOST_XML_ELEMENTS:
        problem = f"The file holds more than the limit of {MOST_XML_ELEMENTS:,} XML elements."
        remedy = "Check that it is the right file, and remove what is not needed."
        raise InputError(problem, file=path, remedy=remedy)


@contextmanager
def open_unpacked(path: Path) -> Iterator[BufferedIOBase]:
    """The file's bytes, gzipped or not. A failure to open or read them says why."""
    try:
        if path.is_dir():
            raise InputError("This is a folder, not a file.", file=path, remedy="Name a file.")
        with path.open("rb") as stream:
            yield gzip.GzipFile(fileobj=stream) if stream.peek(2).startswith(GZIP_START) else stream
    except EOFError:
        problem = "The file is truncated: its download was cut short."
        raise InputError(problem, file=path, remedy="Download it again.") from None
    except (gzip.BadGzipFile, zlib.error):
        problem = "The gzip file is damaged."
        raise InputError(problem, file=path, remedy="Download or pack it again.") from None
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
        text = content.decode(encoding_of(content), errors="surrogateescape")
    except UnicodeDecodeError:
        raise not_text from None
    if "\0" in text:
        raise not_text
    return mend_bytes(text).replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff")


def mend_bytes(text: str) -> str:
    """Text decoded with `surrogateescape`, with each stray byte taken as Windows-1252.

    Bytes that are plainly of another code page become `UNREADABLE`: there is no telling which.
    """
    if text.isascii() or not _UNDECODED_BYTE.search(text):
        return text
    letters = dict.fromkeys(_STRAY, UNREADABLE) if _NOT_WESTERN.search(text) else _AS_WINDOWS_1252
    for code, letter in letters.items():  # far faster than a pass of `translate` or `re.sub`
        text = text.replace(chr(code), letter)
    return text


def refuse_unreadable(name: str, path: Path, line: int | None) -> None:
    """For ids, which must come through unchanged. Remarks in another code page do no harm."""
    if UNREADABLE in name:
        problem = f"'{name}' is in a code page that the file does not name."
        raise InputError(problem, file=path, line=line, remedy="Save the file as UTF-8.")


def encoding_of(content: bytes) -> str:
    """The Unicode encoding that the start of a file shows."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows in the zero half of each Latin character.
    head = content[:200]
    for zeros, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2:
            return encoding
    return "utf-8"
