import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import explained, filing, finding, linted, small_pack, values

BANDS = [(10, 20, 50), (20, 22, 5), (22, 30, 50), (40, 50, 7)]
TABLE = """
id: caps
title: Caps
citation: House rules § 5
shared_edges: true
keys: {frequency: {unit: MHz}}
columns: {cap: {unit: W}}
rows:
""" + "".join(f"  - {{frequency: {low} to {high}, cap: {cap}}}\n" for low, high, cap in BANDS)
STEPS = """
band: {cite: (a), unit: record, formula: 'caps(frequency=between(frequency_mhz, frequency_upper_mhz))'}
r: {cite: (a), unit: W, formula: lowest(band.cap)}
agreed: {cite: (a), unit: W, formula: band.cap}
whole: {cite: (a), unit: yes/no, formula: band.found}
"""


def radio(low, high):
    return filing(transmitters=[{"frequency_mhz": low, "frequency_upper_mhz": high}])


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return small_pack(tmp_path_factory.mktemp("spans"), STEPS, for_each="transmitter", more=TABLE)


@settings(max_examples=60)
@given(st.integers(5, 55), st.integers(1, 30))
def test_a_span_touches_the_rows_that_it_overlaps(pack, low, width):
    high = low + width
    overlaps = [(cap, min(high, top) - max(low, bottom)) for bottom, top, cap in BANDS if bottom < high and top > low]
    caps, is_whole = {cap for cap, _ in overlaps}, sum(length for _, length in overlaps) == width
    found = values(finding(radio(low, high), "t", rules=pack))
    assert found.get("r") == min(caps, default=None)
    if caps:
        assert found["whole"] == is_whole
        assert found.get("agreed") == (min(caps) if is_whole and len(caps) == 1 else None)


def test_equal_ends_are_a_point_and_a_missing_end_is_asked_for(pack):
    assert values(finding(radio(21, 21), "t", rules=pack))["agreed"] == 5
    found = finding(radio(21, None), "t", rules=pack)
    assert (found.verdict, "frequency_upper_mhz" in found.message) == ("undetermined", True)


@pytest.mark.parametrize("options", [(), ("--all",)])
def test_explain_names_the_span(pack, tmp_path, options):
    text = explained(radio(15, 25), tmp_path, "--rules", pack, *options)
    assert "3 rows that may apply for frequency 15 MHz to 25 MHz" in text


@pytest.mark.parametrize(
    "formula",
    [
        "between(1, 2)",
        "caps(frequency=between(1, 2) + 1).cap",
        "ground(lat=between(1, 2), lon=1, coarsest=1).elevation",
    ],
)
def test_a_span_is_only_a_key(tmp_path, formula):
    small_pack(tmp_path, f"r: {{cite: (a), unit: W, formula: '{formula}'}}", more=TABLE)
    assert any("as a table's key" in text for *_, text in linted(tmp_path))


@pytest.mark.parametrize("options", [(), ("--all",)])
def test_explain_says_why_a_span_has_no_answer(pack, tmp_path, options):
    assert "with frequency unknown" in explained(radio(15, None), tmp_path, "--rules", pack, *options)
    assert "No row of “Caps” matches frequency 31 MHz to 39" in explained(
        radio(31, 39), tmp_path, "--rules", pack, *options
    )


CHANNELS = """
id: channels
title: Channels
citation: House rules § 6
keys: {frequency: {unit: MHz}, pool: {unit: text}}
columns: {cap: {unit: W}}
rows:
  - {frequency: RUN, pool: A, cap: 2}
  - {frequency: 150.8225, pool: B, cap: 3}
  - {frequency: over 151 to under 152, pool: A, cap: 4}
  - {frequency: from 153, pool: A, cap: 5}
"""
NEIGHBORS = """
row: {cite: (a), unit: record, formula: 'channels(frequency=frequency_mhz, pool="A")'}
r: {cite: (a), unit: W, formula: row.cap if row.found else 0}
below: {cite: (a), unit: MHz, formula: row.frequency_below}
above: {cite: (a), unit: MHz, formula: row.frequency_above}
"""


def channel_pack(folder, run):
    return small_pack(folder, NEIGHBORS, for_each="transmitter", more=CHANNELS.replace("RUN", run))


@pytest.mark.parametrize(
    ("frequency", "expected"),
    [
        (150.8, (0, None, 150.815)),
        (150.815, (2, None, 150.83)),
        (150.8225, (0, 150.815, 150.83)),
        (150.935, (2, 150.92, 150.95)),
        (150.9365, (0, 150.935, 150.95)),
        (150.965, (2, 150.95, 151)),
        (152.5, (0, 152, 153)),
        (160, (5, 153, None)),
    ],
)
def test_a_run_lists_its_values_and_a_lookup_names_the_nearest(tmp_path, frequency, expected):
    rules = channel_pack(tmp_path, "150.815 to 150.965 by 0.015")
    found = values(finding(radio(frequency, None), "t", rules=rules))
    assert (found["r"], found.get("below"), found.get("above")) == expected


@pytest.mark.parametrize(
    ("run", "cause"),
    [
        ("1 to 2 by 0.3", "does not end on its last figure"),
        ("1 to 2 by 0", "does not end on its last figure"),
        ("from 1 by 1", "does not end on its last figure"),
        ("up to 9 by 1", "does not end on its last figure"),
        ("1 to 2 by 1e-9", "over the limit of 5,000 values"),
        ("1 to 2 by some", "some"),
    ],
)
def test_a_bad_run_is_refused(tmp_path, run, cause):
    assert cause in linted(channel_pack(tmp_path, run))[0][3]
