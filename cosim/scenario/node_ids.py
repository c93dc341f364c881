"""Finding the node that a table's cell names."""

from collections import Counter
from collections.abc import Collection


class NodeIds:
    """The known ids. Letter case is forgiven unless it tells two of them apart."""

    def __init__(self, ids: Collection[str]) -> None:
        self.ids = frozenset(ids)
        uses = Counter(name.casefold() for name in self.ids)
        self._by_folded = {name.casefold(): name for name in ids if uses[name.casefold()] == 1}

    def find(self, text: str) -> str | None:
        """The id as the nodes file spells it."""
        return text if text in self.ids else self._by_folded.get(text.casefold())

    def __contains__(self, text: object) -> bool:
        return isinstance(text, str) and self.find(text) is not None
