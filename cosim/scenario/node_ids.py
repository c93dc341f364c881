"""Finding the node that a table's cell names."""

import unicodedata
from collections import Counter
from collections.abc import Collection


class NodeIds:
    """The known ids. Letter case is forgiven unless it tells two of them apart."""

    def __init__(self, ids: Collection[str]) -> None:
        self.ids = frozenset(ids)
        uses = Counter(_fold(name) for name in self.ids)
        self._by_folded = {_fold(name): name for name in ids if uses[_fold(name)] == 1}

    def find(self, text: str) -> str | None:
        """The id as the nodes file spells it."""
        return text if text in self.ids else self._by_folded.get(_fold(text))

    def __contains__(self, text: object) -> bool:
        return isinstance(text, str) and self.find(text) is not None


def _fold(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()
