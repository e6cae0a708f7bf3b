import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cfrcheck.values.dates import from_serial, iso, parse_date
from cfrcheck.values.scalar import BadValueError

FORMS = [
    "%Y-%m-%d",
    "%m/%d/%Y",
    "%B %d, %Y",
    "%d %b %Y",
    "%d-%b-%Y",
    "%Y%m%d",
    "%A, %B %d, %Y",
    "%Y-%m-%dT10:30:00Z",
    "%m/%d/%Y 1:05 PM",
]


@given(st.dates(datetime.date(1900, 1, 1), datetime.date(2199, 12, 31)), st.sampled_from(FORMS))
def test_each_form_gives_the_same_day(date, form):
    assert iso(parse_date(date.strftime(form))) == date.isoformat()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("15/03/2012", "day first"),
        ("04.03.2024", "ambiguous"),
        ("2023-02-29", "calendar"),
        ("45355", "not a date"),
        ("0001-01-01", "years"),
    ],
)
def test_a_doubtful_date_is_refused(text, cause):
    with pytest.raises(BadValueError, match=cause):
        parse_date(text)


def test_a_spreadsheets_number_for_a_date():
    assert [iso(from_serial(text)) for text in ("45355", "36526.75")] == ["2024-03-04", "2000-01-01"]
    assert [from_serial(text) for text in ("2024", "10324", "20240304")] == [None] * 3
