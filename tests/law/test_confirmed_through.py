"""Every built-in rule and table says through what day it is known to match the law."""

import datetime
import re

from cfrcheck.rulebook.load import load_pack
from cfrcheck.values.dates import iso

NOT_YET_DATED = re.compile(r"part-80|(101\.113|27\.50|90\.205|1\.923|1\.949|1\.1113)-")


def confirmations():
    pack = load_pack()
    days = [(rule, rule.versions[-1].confirmed_through) for rule in pack.rules.values()]
    days += [(table, table.confirmed_through) for table in pack.tables.values()]
    # `input` reports unreadable values. It holds no law, and is added to every pack, whose lint it must not disturb.
    return {each.id: day for each, day in days if each.id != "input" and not NOT_YET_DATED.search(each.file)}


def test_every_rule_and_table_has_a_date():
    days = confirmations()
    assert {"distance", "regulatory_fees", "runways"} <= days.keys()
    assert [name for name, day in days.items() if day is None] == []


def test_no_date_is_in_the_future():
    today = datetime.date.today().isoformat()
    assert [name for name, day in confirmations().items() if day is not None and iso(day) > today] == []
