"""A download gives the same report however it is cut into partitions."""

import errno
import gc
import io
import tempfile
import weakref

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import cfrcheck
from cfrcheck.evaluation import verdicts
from cfrcheck.filings.sources import find_sources
from cfrcheck.filings.uls import dat_lines, partitions, sorting
from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options
from cfrcheck.rulebook.pack_files import read_source
from helpers import REFERENCE, cli, findings, needs_reference, write
from pack_parts import part
from uls_records import download, record

CHECKS = ["distance", "emission", "construction"]


def cut_finely(patch, records_at_once=1, cells_in_memory=0, bytes_in_a_partition=1):
    patch.setattr(sorting, "BYTES_IN_A_PARTITION", bytes_in_a_partition)
    patch.setattr(partitions, "RECORDS_AT_ONCE", records_at_once)
    patch.setattr(partitions, "CELLS_IN_MEMORY", cells_in_memory)


def records_of(usi):
    place = {7: "F", 20: 40, 21: 0, 22: 0, 23: "N", 24: 99, 26: 0, 27: "W"}
    rows = [
        ("HD", {5: f"KAA{usi % 3}", 6: "AC"[usi % 2], 7: "MG", 44: "03/04/2024"}),
        ("LO", place | {8: "T", 9: 1, 25: 0}),
        ("LO", place | {8: "R", 9: 2, 25: usi}),
        ("FR", {7: 1, 8: 1, 11: 6004.5, 27: 1}),
        ("EM", {6: 1, 7: 1, 10: f"{10 * usi}M0D7W", 13: 1}),
        ("PA", {7: 1, 8: 1, 9: 1, 10: 2}),
        ("SG", {7: 1, 8: 1, 10: 2, 12: 1, 13: 1.423}),
        ("BL", {6: "01/02/2020"}),
    ]
    return [record(kind, fields, usi) for kind, fields in rows]


LINES = [line for usi in range(1, 5) for line in records_of(usi)]


def batch_sizes(folder):
    return [len(batch.ids) for batch in Run(read_source(), Options.parse()).batches(find_sources([folder], print))]


def report(folder, **options):
    return cfrcheck.check(folder, **options).to_dict()


@settings(max_examples=8, phases=[Phase.generate])
@given(st.permutations(LINES), st.sets(st.sampled_from(LINES), max_size=5), st.sampled_from([None, "active"]))
def test_partitions_change_nothing_whatever_is_lost_repeated_or_damaged(tmp_path_factory, lines, lost, status):
    kept = [line for line in lines if line not in lost or line.startswith(("HD|2", "FR|2"))]
    folder = download(tmp_path_factory.mktemp("uls"), [*kept, LINES[0], LINES[2] + "|", "LOst"])
    whole = report(folder, only=CHECKS, status=status)
    with pytest.MonkeyPatch.context() as patch:
        cut_finely(patch, cells_in_memory=40)
        patch.setattr(dat_lines, "BLOCK_CHARACTERS", 150)
        assert report(folder, only=CHECKS, status=status) == whole


def test_a_license_whose_emissions_join_nothing_reads_the_same_in_a_batch_of_its_own(tmp_path, monkeypatch):
    rule = "{id: t, title: T, citation: H, for_each: transmitter, versions: [{from: 2000-01-01, source: s,\n"
    rule += " outcomes: [{when: count(emissions) > 0, verdict: pass, message: some}, {verdict: fail, message: none}]}]}"
    packs = [part(), write(tmp_path / "house/a.yaml", rule).parent]
    orphan = record("EM", {6: 1, 7: 1, 10: "10M0D7W", 13: 9}, 4)
    folder = download(tmp_path / "uls", [orphan if line.startswith("EM|4") else line for line in LINES])
    cut_finely(monkeypatch)
    assert [each.verdict for each in findings(folder, "t", rules=packs)] == ["pass", "pass", "pass", "fail"]


def test_one_licenses_decimal_comma_does_not_change_how_another_is_read(tmp_path, monkeypatch):
    lengths = {"SG|1": "1,423", "SG|2": "1,5"}
    download(tmp_path, [line.replace("1.423", lengths.get(line[:4], "1.423")) for line in LINES])
    whole = report(tmp_path, only=CHECKS)
    cut_finely(monkeypatch)
    assert report(tmp_path, only=CHECKS) == whole


@needs_reference
def test_real_licenses_give_the_same_table_from_a_temporary_file(monkeypatch):
    folder = REFERENCE / "uls/samples/microwave_2015"
    whole = cli("check", folder, "--format", "csv", "--only", ",".join(CHECKS))
    cut_finely(monkeypatch, records_at_once=4_000, cells_in_memory=20_000, bytes_in_a_partition=50_000)
    assert len(batch_sizes(folder)) == 3
    in_parts = cli("check", folder, "--format", "csv", "--only", ",".join(CHECKS))
    assert (in_parts.stdout, in_parts.stderr) == (whole.stdout, whole.stderr)


def test_neighboring_partitions_share_a_batch_up_to_its_size(tmp_path, monkeypatch):
    assert batch_sizes(download(tmp_path, LINES)) == [4]
    cut_finely(monkeypatch, records_at_once=3 * len(records_of(1)))
    assert batch_sizes(tmp_path) == [3, 1]


class FullDisk(io.BytesIO):
    def write(self, _):
        raise OSError(errno.ENOSPC, "No space left on device")


def test_only_a_large_download_needs_the_disk_and_a_full_one_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "TemporaryFile", lambda **_: FullDisk())
    assert batch_sizes(download(tmp_path, LINES)) == [4]
    cut_finely(monkeypatch)
    with pytest.raises(cfrcheck.CfrcheckError, match=r"needs a temporary file.*the disk is full\n.*TMPDIR"):
        cfrcheck.check(tmp_path)


def test_an_interrupt_leaves_nothing_behind(tmp_path, monkeypatch):
    scratch, opened = tmp_path / "scratch", []
    scratch.mkdir()
    real = tempfile.TemporaryFile

    def watched(**options):
        opened.append(real(dir=scratch, **options))
        return opened[-1]

    monkeypatch.setattr(tempfile, "TemporaryFile", watched)
    cut_finely(monkeypatch)
    batches = Run(read_source(), Options.parse()).batches(find_sources([download(tmp_path / "uls", LINES)], print))
    next(batches)
    assert [file.closed for file in opened] == [False]
    with pytest.raises(KeyboardInterrupt):
        batches.throw(KeyboardInterrupt)
    assert ([file.closed for file in opened], list(scratch.iterdir())) == ([True], [])


def test_a_record_with_256_fields_too_many_is_damaged(tmp_path):
    download(tmp_path, [line + "|" * 256 * line.startswith("FR|2") for line in LINES])
    assert ["has 286 fields" in each.message for each in findings(tmp_path, "input", only=CHECKS)] == [True]


def test_a_batch_is_freed_though_the_collector_does_not_run_by_itself(tmp_path, monkeypatch):
    """The command collects rarely, and a search for airports leaves frames in a cycle."""
    near_ohare = {7: "F", 9: 1, 19: 200, 20: 41, 21: 59, 22: 0, 23: "N", 24: 87, 25: 52, 26: 0, 27: "W", 40: 30}
    kinds = (("HD", {6: "A", 7: "IG"}), ("LO", near_ohare))
    download(tmp_path, [record(kind, fields, usi) for usi in range(1, 5) for kind, fields in kinds])
    monkeypatch.setattr(verdicts, "FEW_ROWS", 0)
    cut_finely(monkeypatch)
    results = Run(read_source(), Options.parse(only=["faa_notice"])).results(find_sources([tmp_path], print))
    gc.disable()
    try:
        contexts = [weakref.ref(result.context) for result in results]
        assert [each() for each in contexts[:3]] == [None] * 3
    finally:
        gc.enable()
