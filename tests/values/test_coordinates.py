import pytest
from hypothesis import given
from hypothesis import strategies as st

from cfrcheck.values.coordinates import format_coordinate, parse_coordinate
from cfrcheck.values.scalar import BadValueError


@pytest.mark.parametrize(
    "text",
    [
        "-122.33",
        "122.33 W",
        "W122.33",
        "122-19-48 W",
        "122 19 48 w",
        "-122:19:48",
        "122°19'48\"W",
        "W 122° 19′ 48″",
        "122°19’48”W",
        "122º19'48''W\n    ",
        "122 19.8 W",
        "122°19.8' West",
        "122d19m48s W",
        "1221948W",
        "−122.33",
        "-122,33",
        "122-19-48,0 W",
        "-122-19-48",
        "122-19-48-W\n    ",
        "122 deg 19 min 48 sec W",
        "-122.33 W",
        "\xa0122.33°W",
    ],
)
def test_every_spelling_of_one_longitude(text):
    assert parse_coordinate(text, "longitude") == (pytest.approx(-122.33, abs=1e-12), "")


def test_a_sign_covers_the_minutes_of_zero_degrees():
    assert parse_coordinate("-0 30 0", "latitude")[0] == -0.5


@pytest.mark.parametrize("text", ["47-73-00 N", "47-60-00 N", "47-00-60.1 N", "90-00-01 N", "-91", "30 4 _ N"])
def test_legible_but_impossible(text):
    with pytest.raises(BadValueError) as caught:
        parse_coordinate(text, "latitude")
    assert caught.value.impossible


@pytest.mark.parametrize(
    "text", ["47.5-", "north", "47 W", "-47 N", "N 47 S", "47.5 30", "1 2 3 4", "nan", "1e1", '47°36"', "47.6, -122.3"]
)
def test_unreadable(text):
    with pytest.raises(BadValueError) as caught:
        parse_coordinate(text, "latitude")
    assert not caught.value.impossible


def test_sixty_seconds_carry_with_a_remark():
    value, remark = parse_coordinate("47-35-60.0 N", "latitude")
    assert value == pytest.approx(47.6)
    assert "60 seconds" in remark


@given(st.integers(-180 * 36000, 180 * 36000))
def test_what_is_written_reads_back(tenths):
    text = format_coordinate(tenths / 36000, "longitude")
    assert parse_coordinate(text, "longitude")[0] == pytest.approx(tenths / 36000, abs=1e-10)
