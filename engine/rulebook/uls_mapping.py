"""The pack's account of ULS records: which there are, what rows they make, and how they join."""

from collections.abc import Iterator
from functools import reduce

from ..support.errors import quoted, suggest
from ..support.yaml_json import Mapping
from .fields import FILING, Catalog, Field
from .model import Notice

# The records that the reader joins by itself, and the kind of row that each one's fields belong to.
CORE_RECORDS = {
    **dict.fromkeys(("HD", "AD", "EN"), FILING),
    "LO": "site",
    **dict.fromkeys(("AN", "FR"), "transmitter"),
    **dict.fromkeys(("PA", "SG"), "path"),
}
MADE_FROM = {FILING: "HD", "site": "LO", "transmitter": "FR", "path": "PA"}
TEXT_KEYS = ("file_number", "call_sign", "status", "row_status", "action", "role")
_PREFIXES = {"application": FILING, "transmitter": "transmitter", "end": "site"}
_MERGED_LEVELS = 3  # down to a record's single keys and fields
_OWN_KEYS = {FILING: (), "site": ("location",), "transmitter": ("location", "antenna"), "path": ("path",)}


def _merged(base: Mapping, changes: Mapping, levels: int = _MERGED_LEVELS) -> Mapping:
    merged = base.overlaid(changes)
    for key in base.keys() & changes.keys() if levels else ():
        if isinstance(base[key], Mapping) and isinstance(changes[key], Mapping):
            merged[key] = _merged(base[key], changes[key], levels - 1)
    return merged


def merged_mapping(documents: list[Mapping]) -> Mapping | None:
    """A later document adds records to those before it, and keys and fields to their records."""
    return reduce(_merged, documents) if documents else None


def entity_of(catalog: Catalog, kind: str, record: Mapping) -> str | None:
    """The kind of row that a record's fields go in, or None when the mapping does not say."""
    if "list" in record:
        return next((each.name for each in catalog.values() if each.owner and each.list_name == record["list"]), None)
    return CORE_RECORDS.get(kind) or record.get("adds_to")


def owner_of(catalog: Catalog, record: Mapping) -> str:
    """For a further record, the kind of row that it joins."""
    entity = entity_of(catalog, "", record) or ""
    return catalog[entity].owner if "list" in record else entity


def field_of(catalog: Catalog, kind: str, record: Mapping, name: str) -> Field | None:
    """In a core record, a field's name may start with that of another kind of row."""
    prefix, _, rest = name.partition(".")
    if kind in CORE_RECORDS and prefix in _PREFIXES:
        return catalog[_PREFIXES[prefix]].fields.get(rest)
    return catalog[entity_of(catalog, kind, record) or FILING].fields.get(name)


def join_keys(record: Mapping) -> list[str]:
    """Besides its license: the numbers that a further record must share with the one that it joins."""
    return [
        key for key in record["keys"] if key != "usi" and key not in TEXT_KEYS and key not in record.get("only", ())
    ]


def _join_faults(catalog: Catalog, records: Mapping, kind: str) -> Iterator[tuple[str, str]]:
    record = records[kind]
    if entity_of(catalog, kind, record) is None:
        lists = [each.list_name for each in catalog.values() if each.owner]
        yield f"the pack declares no list {quoted(record['list'])}", suggest(record["list"], lists)
        return
    owner = owner_of(catalog, record)
    joined = MADE_FROM.get(owner, "")
    if joined not in records:
        yield f"{kind} records cannot join a {owner}", f"They join a {' or '.join(MADE_FROM)} whose records are mapped."
        return
    for key in join_keys(record):
        if key not in records[joined].get("keys", ()):
            yield f"{kind} records join {joined} by `{key}`, which {joined} lacks", f"Add it to the keys of {joined}."
    for key in _OWN_KEYS[owner]:
        if key not in record["keys"]:
            yield f"{kind} records need the key `{key}` to find their {owner}", "Add its position under `keys`."


def _is_date(catalog: Catalog, kind: str, record: Mapping, name: str) -> bool:
    field = field_of(catalog, kind, record, name)
    return name in record.get("fields", ()) and field is not None and field.kind == "date"


def _lacking(record: Mapping) -> str:
    """The first thing that every record needs and this one does not have."""
    for key in ("widths", "sound_to", "keys"):
        if key not in record:
            return key
    return "" if "usi" in record["keys"] else "usi"


def _record_faults(catalog: Catalog, records: Mapping, kind: str) -> Iterator[tuple[str, str]]:
    record = records[kind]
    if lacking := _lacking(record):
        yield f"the mapping of {kind} lacks `{lacking}`", "Add it."
    elif kind in CORE_RECORDS and record.keys() & {"list", "adds_to"}:
        yield f"{kind} records make rows of their own", "Remove `list` and `adds_to`."
    elif kind not in CORE_RECORDS and (faults := list(_join_faults(catalog, records, kind))):
        yield from faults
    else:
        for name in (name for name in record.get("fields", ()) if not field_of(catalog, kind, record, name)):
            known = catalog[entity_of(catalog, kind, record) or FILING].fields
            yield f"the ULS mapping names the unknown field {quoted(name)}", suggest(name, known)
        if "latest" in record and ("adds_to" not in record or not _is_date(catalog, kind, record, record["latest"])):
            yield f"`latest` must name a date that {kind} adds to a row", "Name one of its `fields`, or remove it."
        for key in record.get("only", {}).keys() - record["keys"].keys():
            yield f"`only` names {quoted(key)}, which is no key of {kind}", "Add its position under `keys`."


def is_joined(kind: str, record: Mapping) -> bool:
    return kind in CORE_RECORDS or bool(record.keys() & {"list", "adds_to"})


def joined_kinds(mapping: Mapping) -> list[str]:
    """The records to read, the core ones first."""
    records = mapping["records"]
    return [kind for kind in {**CORE_RECORDS, **records} if kind in records and is_joined(kind, records[kind])]


def unjoined_records(mapping: Mapping) -> Iterator[Notice]:
    for kind, record in mapping["records"].items():
        if not is_joined(kind, record):
            remedy = "Give it `list`, to make each an entry of a list, or `adds_to`, to fill in fields of a row."
            cause = f"{kind} records are mapped but not read, since the mapping does not say what they belong to"
            yield Notice(cause, remedy, *mapping["records"].place_of(kind))


def mapping_faults(catalog: Catalog, mapping: Mapping) -> Iterator[Notice]:
    """What stops a download from being read."""
    records = mapping["records"]
    if "active" not in mapping:
        remedy = "Add it, or lay this pack over one that has it."
        yield Notice("the ULS mapping lacks `active`", remedy, mapping.file, mapping.line)
    for kind in (kind for kind in records if is_joined(kind, records[kind])):
        yield from (Notice(*fault, *records.place_of(kind)) for fault in _record_faults(catalog, records, kind))
