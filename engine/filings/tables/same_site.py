"""Finds the rows of a table of sites that are one site with several transmitters."""

from typing import NamedTuple

import numpy as np

from ...rulebook.fields import COORDINATE_UNITS, Catalog
from ...values.columns import BLANK, Array, Column, column, distinct
from ..batch import BatchBuilder
from ..merging import agreed, first_alike
from .field_values import Values

_DECIMALS = 7  # one place, written in two ways, differs by less
_NAME = "name"  # no verdict rests on it, so rows need not agree on it


class SiteRows(NamedTuple):
    filings: Array
    lines: Array
    labels: Array  # the id of each one's site, or 0
    sends: Array  # whether it has a transmitter


class Sites(NamedTuple):
    first_rows: Array
    of_row: Array
    values: Values
    own: dict[str, Column]  # what each row's transmitter keeps, where a site's rows differ in it


def _keys(columns: list[Column]) -> list[Array]:
    """A blank is like no, or zero. An unreadable value is like neither."""
    values = [np.where(each.known, np.round(each.data.astype(np.float64), _DECIMALS), 0) for each in columns]
    return [*values, *(np.maximum(each.reasons, BLANK) for each in columns)]


def _first_rows(values: Values, by: tuple[str, ...], catalog: Catalog, filings: Array, labels: Array) -> Array:
    count, fields = len(filings), catalog["site"].fields
    places = [name for name in by if name in fields and fields[name].unit in COORDINATE_UNITS]
    if not places or not values.columns.keys() >= set(places):
        return np.arange(count)
    coordinates = [values.columns[name].spread(count) for name in places]
    is_placed = np.all([np.broadcast_to(each.known, count) for each in coordinates], axis=0)
    is_blank = np.all([np.broadcast_to(each.reasons == BLANK, count) for each in coordinates], axis=0)
    others = [filings, labels, *_keys([values.columns[name] for name in by if name in values.columns.keys() - places])]
    first = first_alike([*others, *_keys(coordinates), np.where(is_placed, -1, np.arange(count))])
    # A row that names its site need not repeat the coordinates.
    named = first_alike(others, last=~is_placed)
    return np.where(is_blank & (labels != 0) & is_placed[named], first[named], first)


def _differ(values: Column, sites: Array) -> Array:
    """For each row, whether the rows of its site state different values."""
    stating = np.flatnonzero(np.broadcast_to(values.reasons != BLANK, len(sites)))
    first = stating[first_alike([sites[stating]])]
    odd = (values.data[stating] != values.data[first]) | ~np.broadcast_to(values.known, len(sites))[stating]
    return np.isin(sites, sites[stating[odd]])


def merged_sites(builder: BatchBuilder, values: Values, by: tuple[str, ...], rows: SiteRows) -> Sites:
    filings, lines, labels, sends = rows
    first = _first_rows(values, by, builder.catalog, filings, labels)
    shared = [name for name in builder.catalog["site"].fields if name in builder.catalog["transmitter"].fields]
    shared = [name for name in shared if name in values.columns and name not in by]
    is_mixed = np.zeros(len(first), np.bool_)
    for name in shared:
        is_mixed |= _differ(values.columns[name], first)
    # With no transmitter to keep its own figures, a row stays a site.
    first_rows, of_row = distinct(first_alike([first, np.where(is_mixed & ~sends, np.arange(len(first)), -1)]))
    merged = values.take(first_rows)
    if len(first_rows) == len(first):
        return Sites(first_rows, of_row, merged, {})
    columns, own = dict(values.columns), {}
    if is_mixed.any():
        # As in ULS, a site with several antennas has the figures of the highest.
        height = columns[shared[0]]
        highest = first_alike([of_row], last=np.where(height.known, -height.data, np.inf))
        speaking_for_site = np.where(is_mixed, highest, np.arange(len(first)))
        for name in shared:
            own[name] = column(columns[name].data, np.where(is_mixed, columns[name].reasons, BLANK))
            columns[name] = columns[name].spread(len(first)).take(speaking_for_site)
    for name, each in columns.items():
        if name != _NAME:
            merged.columns[name] = agreed(builder, name, each, of_row, filings, lines, sharing="the same coordinates")
    return Sites(first_rows, of_row, merged, own)
