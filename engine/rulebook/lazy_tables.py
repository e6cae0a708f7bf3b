"""A pack's tables, of which a large one is read only when a run first needs its rows."""

from collections.abc import Callable, Iterator, Mapping

from .model import Recipe, Table


class LazyTables(Mapping[str, Table]):
    """`held` has some tables as headings alone, and `read` builds such a one whole."""

    def __init__(self, held: Mapping[str, Table], read: Callable[[Recipe], Table]) -> None:
        self.held = held
        self._read = read
        self._whole: dict[str, Table] = {}

    def __getitem__(self, name: str) -> Table:
        table = self.held[name]
        if not table.recipe or table.editions:
            return table
        return self._whole.get(name) or self._whole.setdefault(name, self._read(table.recipe))

    def __contains__(self, name: object) -> bool:
        return name in self.held

    def __iter__(self) -> Iterator[str]:
        return iter(self.held)

    def __len__(self) -> int:
        return len(self.held)


def heading(table: Table) -> Table:
    """A large table without its rows."""
    return table._replace(editions=(), edges={}, places=table.places and table.places._replace(shapes=()))


def code_lists_in(tables: Mapping[str, Table]) -> dict[str, Table]:
    return {name: table for name, table in tables.items() if table.spellings}
