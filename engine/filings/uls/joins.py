"""Joins ULS records into filings, by the unique system identifier and never by call sign or row order."""

from collections.abc import Iterator

import numpy as np

from ...rulebook.fields import FILING
from ...rulebook.uls_mapping import MADE_FROM
from ...support.yaml_json import Mapping
from ...values.columns import BLANK, UNDEFINED, Array, Column, column, map_distinct, unknown
from ..batch import NO_LINK, BatchBuilder, Rows
from .records import Records

_KEY_BITS = 20


def key(filings: Array, *numbers: Array) -> Array:
    """One integer for a license and up to two of its numbers. A number out of range joins nothing."""
    packed = filings.astype(np.int64)
    for number in numbers:
        packed = np.where((number >= 0) & (number < 1 << _KEY_BITS) & (packed >= 0), packed << _KEY_BITS | number, -1)
    return packed


def _antenna_keys(records: Records) -> Array:
    return key(records.keys[FILING], records.keys["location"], records.keys["antenna"])


def matches(wanted: Array, offered: Array) -> tuple[Array, Array, Array]:
    """An order of `offered`, and where each wanted key's matches start in it, and how many there are."""
    order = np.argsort(offered, kind="stable")
    ordered = offered[order]
    start = np.searchsorted(ordered, wanted)
    return order, start, np.where(wanted >= 0, np.searchsorted(ordered, wanted, "right") - start, 0)


def first_match(wanted: Array, offered: Array) -> tuple[Array, Array]:
    """For each wanted key, the first row that offers it (or 0), and how many do."""
    order, start, count = matches(wanted, offered)
    return np.append(order, 0)[np.where(count > 0, start, len(order))], count


def _pulled(values: Column, rows: Array, present: Array) -> Column:
    if values.why is not None and (values.why == BLANK).all():
        return Column(np.zeros((), values.data.dtype), np.asarray(BLANK, np.int32))
    picked = values.take(rows)
    return column(np.broadcast_to(picked.data, rows.shape), np.where(present, picked.reasons, BLANK))


def overlaid(base: Column | None, top: Column) -> Column:
    """`top` wherever it is not blank."""
    if base is None:
        return top
    stated = top.reasons != BLANK
    return column(np.where(stated, top.data, base.data), np.where(stated, top.reasons, base.reasons))


def greatest(groups: Array, count: int, values: Column) -> tuple[Array, Array]:
    """For each group, the row with its greatest value (or with a faulty one), and whether it has any row."""
    rank = np.where(values.known, values.data, np.where(values.reasons == BLANK, -np.inf, np.inf))
    best = np.full(count + 1, -np.inf)
    np.maximum.at(best, groups, rank)
    winners = np.flatnonzero(rank == best[groups])
    rows = np.full(count + 1, -1)
    rows[groups[winners]] = winners
    return np.maximum(rows[:count], 0), rows[:count] >= 0


class Joiner:
    """`records` are those of wanted licenses, each with a `filing` key."""

    def __init__(self, builder: BatchBuilder, records: dict[str, Records], mapping: Mapping) -> None:
        self.builder = builder
        self.mapping = mapping
        self.records = records
        self.transmitters = records.get("FR")
        places = records.get("LO")
        self.site_keys = key(places.keys[FILING], places.keys["location"]) if places else np.zeros(0, np.int64)

    def site_link(self, records: Records, number: str) -> Column:
        rows, count = first_match(key(records.keys[FILING], records.keys[number]), self.site_keys)
        reason = self.builder.glossary.reason
        none, several = (
            reason(UNDEFINED, f"its location has {how_many} LO record", "Check the download.")
            for how_many in ("no", "more than one")
        )
        return column(rows, np.where(count == 1, 0, np.where(count == 0, none, several)))

    def rows(self, records: Records, subjects: Array) -> Rows:
        own = {name: values for name, values in records.columns.items() if "." not in name}
        links = {FILING: Column(records.keys[FILING])}
        return Rows(records.count, records.file, records.lines, subjects, own, links, dict(records.remarks))

    def add_sites(self, places: Records) -> None:
        sites = self.builder.rows["site"] = self.rows(
            places, self.builder.subjects("location", places.keys["location"])
        )
        if antennas := self.records.get("AN"):
            link = self.site_link(antennas, "location")
            height = antennas.columns.get("antenna_height_m", unknown("number", BLANK)).spread(antennas.count)
            tallest, present = greatest(np.where(link.known, link.data, sites.count), sites.count, height)
            for name in antennas.columns.keys() & self.builder.catalog["site"].fields.keys():
                sites.columns[name] = _pulled(antennas.columns[name], tallest, present)
        if paths := self.records.get("PA"):
            rows, count = first_match(self.site_keys, key(paths.keys[FILING], paths.keys["far_location"]))
            for name, values in _prefixed(paths, "end"):
                # A damaged path says nothing about the site, which other paths may share.
                sites.columns[name] = _pulled(values, rows, (count > 0) & values.take(rows).known)

    def add_paths(self, paths: Records) -> None:
        """A path with passive repeaters gets a row from end to end, and one for each segment."""
        built = self.builder.rows["path"] = self.rows(paths, self.builder.subjects("path", paths.keys["path"]))
        built.links |= {"start": self.site_link(paths, "location"), "end": self.site_link(paths, "far_location")}
        segments = self.records.get("SG")
        if not segments:
            return
        path_keys, segment_keys = (key(each.keys[FILING], each.keys["path"]) for each in (paths, segments))
        first, count = first_match(path_keys, segment_keys)
        whole = count == 1
        for end in ("location", "far_location"):
            whole &= segments.keys[end][first] == paths.keys[end]
        built.columns |= {name: _pulled(values, first, whole) for name, values in segments.columns.items()}
        owner, owners = first_match(segment_keys, path_keys)
        chosen = (owners > 0) & ~whole[owner]
        if chosen.any():
            parts, word = segments.only(chosen), self.builder.glossary.word
            names = map_distinct(
                lambda path, part: word(f"path {path} segment {part}"),
                np.int32,
                parts.keys["path"],
                parts.keys["segment"],
            )
            extra = self.rows(parts, names)
            extra.lines = paths.lines[owner[chosen]]
            extra.columns = {name: values.take(owner[chosen]) for name, values in built.columns.items()} | extra.columns
            extra.links |= {"start": self.site_link(parts, "location"), "end": self.site_link(parts, "far_location")}
            self.builder.append("path", extra)

    def _on_paths(self, frequencies: Records) -> tuple[Array | None, Column]:
        """Each frequency once for each point-to-point path of its antenna, or once if it has none."""
        paths = self.records.get("PA")
        if not paths:
            return None, NO_LINK
        multipoint = paths.columns.get("multipoint", Column(np.asarray(False))).is_true
        offered = np.where(multipoint, -1, _antenna_keys(paths))
        order, start, count = matches(_antenna_keys(frequencies), offered)
        rows = None
        if count.max() > 1:
            copies = np.maximum(count, 1)
            rows = np.repeat(np.arange(frequencies.count, dtype=np.int32), copies)
            copy_numbers = np.arange(len(rows)) - (np.cumsum(copies) - copies)[rows]  # from 0 for each frequency
            start, count = start[rows] + copy_numbers, count[rows]
        return rows, column(order.take(start, mode="clip").astype(np.int32), np.where(count > 0, 0, BLANK))

    def _not_borrowed(self, name: str, own: Column, site: Column) -> Column:
        """Rules fill a transmitter's blank from its site, whose value here is another antenna's."""
        sites = self.builder.rows.get("site")
        if sites is None or name not in sites.columns or own.why is None:
            return own
        borrowed = (own.why == BLANK) & site.known & (sites.columns[name].take(site.data).reasons != BLANK)
        if not borrowed.any():
            return own
        reason = self.builder.glossary.reason(UNDEFINED, f"its antenna has no `{name}`", "Check its AN record.")
        return Column(own.data, np.where(borrowed, reason, own.why))

    def add_transmitters(self, frequencies: Records) -> None:
        rows, on_path = self._on_paths(frequencies)
        frequencies = self.transmitters = frequencies if rows is None else frequencies.at(rows)
        keys, word = frequencies.keys, self.builder.glossary.word
        subjects = map_distinct(
            lambda place, antenna: word(f"location {place} antenna {antenna}"),
            np.int32,
            keys["location"],
            keys["antenna"],
        )
        if "path" in self.builder.rows:
            subjects = np.where(on_path.known, self.builder.rows["path"].subjects[on_path.data], subjects)
        built = self.builder.rows["transmitter"] = self.rows(frequencies, subjects)
        built.links |= {"site": self.site_link(frequencies, "location"), "path": on_path}
        if antennas := self.records.get("AN"):
            own, count = first_match(_antenna_keys(frequencies), _antenna_keys(antennas))
            for name, values in antennas.columns.items():
                built.columns[name] = self._not_borrowed(name, _pulled(values, own, count > 0), built.links["site"])
        if places := self.records.get("LO"):
            self._add_area_fields(built, places)

    def _add_area_fields(self, transmitters: Rows, places: Records) -> None:
        """A transmitter takes the greatest value among its location and the areas that lie around it."""
        for name, values in _prefixed(places, "transmitter"):
            center = self.site_link(places, "around")
            groups = np.where(center.known & (places.keys["around"] > 0), center.data, np.arange(places.count))
            widest, present = greatest(groups, places.count, values)
            site = transmitters.links["site"]
            transmitters.columns[name] = _pulled(values, widest[site.data], present[site.data] & site.known)

    def _replaceable(self, name: str, stated: Column | None) -> Array:
        """Where an application's field in HD may override what AD states."""
        source = self.mapping["records"]["HD"]["fields"][f"application.{name}"]
        if stated is None or not isinstance(source, dict) or "replaces" not in source:
            return np.asarray(True)
        words = [self.builder.glossary.word(each) for each in source["replaces"]]
        return np.asarray((stated.reasons == BLANK) | (stated.known & np.isin(stated.data, words)))

    def add_filings(self, headers: Records) -> None:
        numbers = np.arange(headers.count)
        filings = Rows(headers.count, headers.file, headers.lines, np.asarray(self.builder.glossary.word(FILING)))
        filings.columns = {
            name: values for name, values in headers.columns.items() if not name.startswith("application.")
        }
        for kind in ("EN", "AD"):
            if records := self.records.get(kind):
                rows, count = first_match(numbers, records.keys[FILING])
                pulled = [(name, _pulled(values, rows, count > 0)) for name, values in records.columns.items()]
                if kind == "AD":
                    stated = dict(pulled)
                    for name, each in _prefixed(headers, "application"):
                        overrides = (count > 0) & self._replaceable(name, stated.get(name))
                        pulled.append((name, _pulled(each, numbers, overrides)))
                for name, values in pulled:
                    filings.columns[name] = overlaid(filings.columns.get(name), values).spread(headers.count)
                filings.remarks |= {
                    name: Column(np.where(count > 0, each.data[rows], 0)) for name, each in records.remarks.items()
                }
        self.builder.rows[FILING] = filings

    def join(self) -> dict[str, Records | None]:
        """Gives the record that each row was made from, by kind of row. Segments follow the paths, and have none."""
        self.add_filings(self.records["HD"])
        for kind, add in (("LO", self.add_sites), ("PA", self.add_paths), ("FR", self.add_transmitters)):
            if records := self.records.get(kind):
                add(records)
        made_from = {entity: self.records.get(kind) for entity, kind in MADE_FROM.items()}
        return made_from | {"transmitter": self.transmitters}


def _prefixed(records: Records, prefix: str) -> Iterator[tuple[str, Column]]:
    for name, values in records.columns.items():
        if name.startswith(f"{prefix}."):
            yield name.removeprefix(f"{prefix}."), values
