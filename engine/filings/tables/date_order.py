"""Settles whether a table's dates put the day or the month first."""

from collections.abc import Callable

from ...support.errors import CfrcheckError, quoted
from ...values.dates import DAY_FIRST, date_orders
from .header import Header


def with_date_order(header: Header, cells: dict[int, set[str]], file: str, warn: Callable[[str], None]) -> Header:
    """A column is day-first when it can be read no other way. One that could be either follows the table's others."""
    orders = {at: date_orders(each) for at, each in cells.items()}
    day_first = min((text for each in orders.values() for text in each.day_first), default="")
    has_month_first = any(each.month_first for each in orders.values())
    roles = list(header.roles)
    for at, own in orders.items():
        role = roles[at]
        is_mostly_month_first = own.month_first and len(own.month_first) >= len(own.day_first)
        if not day_first or role is None or role.written_in or is_mostly_month_first:
            continue
        if own.month_first or (own.either and has_month_first and not own.day_first):
            month_first = min(text for each in orders.values() for text in each.month_first)
            raise CfrcheckError(
                f"some dates put the day first, as {quoted(day_first)}, and some the month, as {quoted(month_first)}",
                f"Write those in the column {quoted(header.shown(at))} as YYYY-MM-DD.",
                file=file,
            )
        if own.day_first or own.either:
            roles[at] = role._replace(written_in=DAY_FIRST)
            example = min(own.day_first, default=day_first)
            warn(
                f"{file}: the dates under {quoted(header.shown(at))} were read day first, as {quoted(example)} must be"
            )
    return header._replace(roles=roles)
