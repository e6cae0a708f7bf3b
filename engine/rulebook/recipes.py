"""Says which tables are large, and keeps what their rows can be built from later."""

import hashlib

from ..support.errors import CfrcheckError
from ..support.files import shipped
from .layers import Layered, layer_of, rows_file
from .model import Recipe, Table
from .pack_files import PackSource
from .rows import RowReader
from .stored import recall, remember
from .tables import build_table

_LARGE_BYTES = 8_000  # of CSV


def recipe_for(layered: Layered, heading: Table, source: PackSource) -> Recipe | None:
    """None for a small table, and for a code list, which other tables and every filing are read through."""
    documents = [layered.document, *layered.editions, *layered.amendments]
    if (
        "names" in layered.document
        or sum(len(source.files.get(rows_file(each), b"")) for each in documents) < _LARGE_BYTES
    ):
        return None
    names = [name for each in documents for name in (each.file, rows_file(each)) if name in source.files]
    files = PackSource((), {name: source.files[name] for name in names})
    # The heading has the codes that the keys may take, and a row says which pack it changes.
    content = repr((files.digest, heading, [layered.changed_by(each) for each in documents]))
    digest = hashlib.sha256(content.encode(errors="replace")).hexdigest()
    return Recipe(digest, layered.document, layered.editions, layered.amendments, layered.changes)


def is_as_shipped(layered: Layered, source: PackSource) -> bool:
    """Then its rows have passed lint, and can wait. Faults in any others must come before the first finding."""
    in_first_pack = not any(map(layer_of, [layered.document, *layered.editions]))
    return in_first_pack and source.folders[:1] == (shipped("rules"),) and not layered.amendments


def large_table(recipe: Recipe, reader: RowReader, code_lists: dict[str, Table]) -> Table:
    """From the cache if it is there, so that an edit elsewhere in the pack does not build it again."""
    table = recall("tables", recipe.digest, Table)
    if table is None:
        layered = Layered(recipe.document, None, recipe.editions, recipe.amendments, recipe.changes)
        table = build_table(layered, reader, code_lists)._replace(recipe=recipe)
        if not reader.faults:
            remember("tables", recipe.digest, table)
    return table


def table_from(recipe: Recipe, source: PackSource, code_lists: dict[str, Table]) -> Table:
    """A table that was left as a heading. Its first fault is raised."""
    reader = RowReader(source.files, [])
    try:
        table = large_table(recipe, reader, code_lists)
        if reader.faults:
            raise reader.faults[0]
    except CfrcheckError as fault:
        fault.file = source.shown(fault.file or "")
        raise
    return table
