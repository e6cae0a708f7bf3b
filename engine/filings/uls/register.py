"""The licenses and applications of a download: which of them are to be checked, and under what names."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from ...support.yaml_json import Mapping
from ...values.columns import Array
from ..batch import Reading
from .copies import Copies
from .joins import first_match
from .records import LINE

LEFT_OUT, UNLISTED = -1, -2  # in place of a filing's number


@dataclass
class Register:
    """Filings are numbered from 0, in the order of their HD records."""

    ids: pl.Series
    is_decided: Array  # by filing: an application that is no longer pending
    usis: Array  # every one that has an HD record, rising
    filings: Array  # for each USI
    lines: Array  # for each USI, that of its first HD record

    def places_of(self, usis: Array) -> tuple[Array, Array]:
        """Each record's filing, and the line of that filing's HD record."""
        at = np.minimum(np.searchsorted(self.usis, usis), len(self.usis) - 1)
        return np.where(self.usis[at] == usis, self.filings[at], UNLISTED), self.lines[at]


def _filing_ids(headers: pl.DataFrame) -> pl.Series:
    """A license goes by its call sign and an application by its file number. The USI tells namesakes apart."""
    sign, number, usi = pl.col("call_sign"), pl.col("file_number"), pl.format("USI {}", "usi")
    goes_by_number = (number != "") & (pl.col("is_application") | (sign == ""))
    own_name = pl.when(goes_by_number).then(number).when(sign != "").then(sign).otherwise(usi)
    name = pl.col("name")
    unique_name = pl.when(name.is_duplicated()).then(pl.format("{} ({})", name, usi)).otherwise(name)
    return headers.select("usi", name=own_name).select(unique_name).to_series()


def _statuses(headers: pl.DataFrame, details: pl.DataFrame | None, active: Mapping) -> tuple[Array, Array]:
    """Which filings are applications, and which are active."""
    is_active = headers["status"].is_in(active["licence"]).to_numpy()
    if details is None:
        return np.zeros(headers.height, np.bool_), is_active
    rows, count = first_match(headers["usi"].to_numpy(), details["usi"].to_numpy())
    is_pending = details["status"].is_in(active["application"]).to_numpy()[rows]
    return count > 0, np.where(count > 0, is_pending, is_active)


def register_of(
    headers: pl.DataFrame,
    details: pl.DataFrame | None,
    active: Mapping,
    name: str,
    reading: Reading,
    copies: Copies | None,
) -> Register:
    """`headers` and `details` are the keys of the HD and AD records."""
    is_application, is_active = _statuses(headers, details, active)
    usis, firsts = np.unique(headers["usi"].to_numpy(), return_index=True)
    kept = np.zeros(headers.height, np.bool_)
    kept[firsts] = ~np.isin(usis, copies.set_aside) if copies else True
    if reading.active_only and kept.any():
        inactive = np.count_nonzero(kept & ~is_active)
        reading.warn(f"{name}: left out {inactive:,} of {kept.sum():,} filings as not active")
        kept &= is_active
    filings = np.where(kept, np.cumsum(kept, dtype=np.int32) - 1, LEFT_OUT)
    ids = _filing_ids(headers.with_columns(is_application=is_application).filter(kept))
    is_decided = (is_application & ~is_active)[kept]
    return Register(ids, is_decided, usis, filings[firsts], headers[LINE].to_numpy()[firsts])
