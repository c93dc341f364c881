"""Finding the node that a table's cell names."""

import unicodedata
from collections import Counter
from collections.abc import Collection
from pathlib import Path

from cosim.errors import InputError, did_you_mean
from cosim.tables.grids import Row
from cosim.tables.table import Table
from cosim.tables.text import refuse_unreadable


class NodeIds:
    """The known ids. Letter case is forgiven unless it tells two of them apart."""

    def __init__(self, ids: Collection[str]) -> None:
        self.ids = frozenset(ids)
        uses = Counter(_fold(name) for name in self.ids)
        self._by_folded = {_fold(name): name for name in ids if uses[_fold(name)] == 1}

    def find(self, text: str) -> str | None:
        """The id as the nodes file spells it."""
        return text if text in self.ids else self._by_folded.get(_fold(text))

    def require(self, text: str, path: Path, line: int) -> str:
        """Like `find`, for text in a file that must name a node."""
        if node := self.find(text):
            return node
        refuse_unreadable(text, path, line)
        remedy = f"{did_you_mean(text, sorted(self.ids))} Use an id from the nodes file."
        raise InputError(f"There is no node '{text}'.", file=path, line=line, remedy=remedy.strip())

    def in_cell(self, table: Table, row: Row, column: int) -> str:
        if not row[column]:
            raise table.error(row, f"Column {column + 1} names no node.", "Fill in the node's id.")
        return self.require(row[column], table.path, row.line)

    def __contains__(self, text: object) -> bool:
        return isinstance(text, str) and self.find(text) is not None


def _fold(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()
