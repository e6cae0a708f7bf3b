import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cfrcheck.filings.convert import Converter
from cfrcheck.rulebook.load import pack_from
from cfrcheck.rulebook.pack_files import read_source
from cfrcheck.values.columns import Glossary
from cfrcheck.values.dates import DAY_FIRST
from helpers import PATH_HEADER, PATH_ROW, finding, write

NUMBERS = st.from_regex(r"-?[0-9]{1,4}(\.[0-9]{1,4})?", fullmatch=True) | st.sampled_from(["0", "-0.0", "90", "1.505"])
DATES = st.from_regex(r"[0-3][0-9]/[0-3][0-9]/(18|20)[0-9]{2}|20[0-9]{2}-[01][0-9]-[0-3][0-9]", fullmatch=True)
COORDINATES = st.from_regex(r"[01]?[0-9]{1,2}-[0-6]?[0-9]-[0-6]?[0-9](\.[0-9]{1,3})? [NSEW]", fullmatch=True)


@pytest.fixture(scope="module")
def built_in():
    return pack_from(read_source())


@pytest.mark.parametrize(
    ("kind", "name", "written_in"),
    [
        ("site", "lat", ""),
        ("site", "lon", ""),
        ("site", "lon", "W"),
        ("site", "antenna_height_m", "ft"),
        ("site", "antenna_height_m", None),
        ("path", "frequency_mhz", ""),
        ("path", "eirp_dbm", "W"),
    ],
)
@settings(max_examples=25)
@given(texts=st.lists(NUMBERS | COORDINATES, min_size=4, max_size=12), mark=st.sampled_from([None, ".", ","]))
def test_the_quick_readers_agree_with_the_full_parser(built_in, kind, name, written_in, texts, mark):
    field, converter = built_in.catalog[kind].fields[name], Converter(built_in, Glossary(), mark)
    expected = [converter.entry(field, text, written_in) for text in texts]
    assert repr(list(map(converter.entry_reader(field, written_in), texts))) == repr(expected)
    if mark != ",":  # there, a point in a large table puts the mark in doubt
        values = converter.column(field, pl.Series(texts), written_in)[0].spread(len(texts))
        assert values.data.tolist() == pytest.approx([entry.data for entry in expected], rel=1e-15)
        assert (values.reasons == [entry.why for entry in expected]).all()


@pytest.mark.parametrize(
    ("kind", "name", "written_in"),
    [
        ("filing", "filed_on", ""),
        ("filing", "filed_on", DAY_FIRST),
        ("filing", "applicant.frn", ""),
        ("site", "asr_number", ""),
    ],
)
@settings(max_examples=15)
@given(texts=st.lists(DATES | st.from_regex(r"[0-9²]{5,11}", fullmatch=True), min_size=4, max_size=12))
def test_the_quick_readers_of_dates_and_identifiers_do_too(built_in, kind, name, written_in, texts):
    field, converter = built_in.catalog[kind].fields[name], Converter(built_in, Glossary())
    expected = [converter.entry(field, text, written_in, zeros_lost=True) for text in texts]
    assert list(map(converter.entry_reader(field, written_in, zeros_lost=True), texts)) == expected


def test_text_like_the_mark_of_a_failed_formula_is_only_text(tmp_path):
    file = write(tmp_path / "a.csv", f"{PATH_HEADER}\n{PATH_ROW.replace('85.25', '#NO-RESULT')}")
    assert finding(file, "input").message.endswith("`#NO-RESULT` is not a number")
