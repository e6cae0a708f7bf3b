"""Every built-in rule and table says through what day it is known to match the law."""

import datetime

from cfrcheck.rulebook.load import load_pack
from cfrcheck.values.dates import iso


def confirmations():
    pack = load_pack()
    days = [(rule, rule.versions[-1].confirmed_through) for rule in pack.rules.values()]
    days += [(table, table.confirmed_through) for table in pack.tables.values()]
    # `input` reports unreadable values. It holds no law, and is added to every pack, whose lint it must not disturb.
    return {each.id: day for each, day in days if each.id != "input"}


def test_every_rule_and_table_has_a_date():
    days = confirmations()
    assert {"distance", "regulatory_fees", "runways"} <= days.keys()
    assert [name for name, day in days.items() if day is None] == []


def test_no_date_is_in_the_future():
    today = datetime.date.today().isoformat()
    assert [name for name, day in confirmations().items() if day is not None and iso(day) > today] == []
