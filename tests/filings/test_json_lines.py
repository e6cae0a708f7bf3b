import json
from unittest import mock

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import cfrcheck
from cfrcheck.filings.documents import text_files
from cfrcheck.filings.sources import find_sources
from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options
from cfrcheck.rulebook.pack_files import read_source
from cfrcheck.support import limits
from helpers import path_filing, write

GOOD = json.dumps(path_filing())
ODD = st.sampled_from(["null", "true", "[]", "{}", '"n/a"', '"far"', "[1, 2]", '" "', "1e400"])


def one_of(*texts):
    return st.sampled_from(texts)


def objects(**values):
    """JSON text, in which a key may be missing, repeated or hold the wrong thing."""
    usual = st.fixed_dictionaries({}, optional=values).map(dict.items)
    slips = st.lists(st.tuples(st.sampled_from([*values, "crew"]), ODD), max_size=1)
    return st.builds(
        lambda *parts: "{" + ", ".join(f'"{k}": {v}' for part in parts for k, v in part) + "}", usual, slips
    )


def lists(items):
    return st.lists(items, max_size=3).map(lambda each: f"[{', '.join(each)}]")


IDS, EMISSIONS = one_of("1", "2", '"b"', '"B"'), one_of('"10M0D7W"', '"11K2F3E, 7K60FXE"', '[{"designator": "X"}]')
SITES = objects(
    id=IDS,
    lat=one_of("47.61", '"47-18-45.6 N"', '"47-59-60 N"', "97"),
    lon=one_of("-122.33", '"123-22-19.5 W"'),
    structure_height_ft=one_of("200", "200.1", "-1"),
    structure_height_m=one_of("60.96"),
)
PATHS = objects(to=IDS, claimed_distance_km=one_of("85", "85.0", "85.25"), emissions=EMISSIONS, **{"from": IDS})
FILINGS = objects(
    id=one_of('"A"', '"B"', "7"),
    filed_on=one_of('"2024-03-04"', '"3/15/2012"'),
    service=one_of('"MG"', '"MC"', '"IG"'),
    purpose=one_of('"new"'),
    applicant=objects(type=one_of('"business"'), frn=one_of("1234566", '"1234566"')),
    payment=objects(amount=one_of("505.00", "505.001", "355.10", '"$1,505.00"')),
    sites=lists(SITES),
    paths=lists(PATHS),
    transmitters=lists(objects(site=IDS, path=IDS, frequency_mhz=one_of("156.8", "6004.5"), emissions=EMISSIONS)),
    emissions=EMISSIONS,
)


def in_blocks(filings):
    return mock.patch.object(text_files, "BLOCK_FILINGS", filings)


def results(file):
    filings = [each.to_dict() for each in cfrcheck.check(file, as_of="2024-03-04").filings]
    return json.dumps(filings).replace("a.jsonl", "a.json")


@settings(max_examples=8, phases=[Phase.generate])  # to shrink a failure takes minutes
@given(st.lists(FILINGS, min_size=6, max_size=12), st.integers(2, 5))
def test_lines_in_blocks_give_what_one_list_gives(tmp_path, filings, block):
    lines = [*filings, GOOD]
    with in_blocks(block):
        streamed = results(write(tmp_path / "a.jsonl", "\n".join(lines)))
    assert streamed == results(write(tmp_path / "a.json", "[" + ",\n".join(lines) + "]"))


def test_entries_with_no_holder_are_numbered_within_their_filing():
    stray = path_filing(emissions="X")
    first, second = ([each.subject for each in one.findings] for one in cfrcheck.check([stray, stray]).filings)
    assert "emission 1" in first
    assert second == first


def test_bad_lines_keep_their_numbers_in_later_blocks(tmp_path):
    lines = [GOOD, "", GOOD, '{"id": "B"', "[" * 40, "7", '{"service": "MG", "service": "MG"}', GOOD]
    with in_blocks(2):
        report = cfrcheck.check(write(tmp_path / "a.jsonl", "\r\n".join(lines), "utf-16"))
    assert [each.id for each in report.filings] == ["A", "A", "a.jsonl#3", "a.jsonl#4", "a.jsonl#5", "a.jsonl#6", "A"]
    said = [each.findings[0].message for each in report.filings[2:6]]
    assert said[0].startswith("a.jsonl, line 4: this is not valid JSON")
    assert said[1].startswith("a.jsonl, line 5: nesting is deeper")
    assert said[2].endswith("`entry 5` must be a mapping of fields")
    assert said[3] == "a.jsonl, line 7: `service` is given twice"


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([GOOD, GOOD, '{"format": 2}'], "a.jsonl:3: the filing is in format `2`"),
        ([GOOD, GOOD, '{"\\u0066ormat": 10}'], "format `10`"),
        (["{", "}", "{"], "a.jsonl:1: this is not valid JSON"),
        (["1", "{", "2"], "only plain values"),
        (["{}", "", "[]", "{}"], "empty"),
        (['{"id": 1, "id": 2}', ""], "is repeated"),
    ],
)
def test_a_file_is_refused_before_any_block_is_checked(tmp_path, lines, words):
    with in_blocks(1), pytest.raises(cfrcheck.CfrcheckError, match=words):
        cfrcheck.check(write(tmp_path / "a.jsonl", "\n".join(lines)))


def test_a_block_ends_at_its_size_and_only_a_line_has_the_limit_of_a_document(tmp_path, monkeypatch):
    monkeypatch.setattr(text_files, "BLOCK_CHARACTERS", 2 * len(GOOD))
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", len(GOOD) + 1)
    file = write(tmp_path / "a.jsonl", f"{GOOD}\n" * 5)
    batches = Run(read_source(), Options.parse()).batches(find_sources([file], print))
    assert [len(batch.ids) for batch in batches] == [2, 2, 1]
    with pytest.raises(cfrcheck.CfrcheckError, match=r"a\.jsonl:2: the line is over the limit"):
        cfrcheck.check(write(file, f"{GOOD}\n{GOOD}  \n"))
