import hashlib
import json
import random
import shutil

import pytest

from cfrcheck.audit.trail import BrokenTrailError, Trail, objects_named, sealed
from cfrcheck.audit.verify import verify
from cfrcheck.rulebook.validate import validator
from helpers import PATH_HEADER, PATH_ROW, cli, edit, fee_filing, filing, write, write_raster
from pack_parts import editable_part, part


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """Three runs, whose inputs and rules are then deleted. Gives the folder and each head."""
    folder = tmp_path_factory.mktemp("audit")
    work = folder / "work"
    edit(editable_part(work / "rules", "fee_amount"), "2023-03-02.yaml", "fee: 105", "fee: 106")
    write_raster(folder / "tiles/flat.tif", lambda *_: 200.0, -99, 39, 1 / 120, (120, 120))
    site = filing(id="C", filed_on=None, sites=[{"lat": 38.5, "lon": -98.5, "antenna_height_m": 30}])
    rules = "--rules", part("distance", "haat")
    runs = [
        [write(work / "a.csv", f"{PATH_HEADER}\n{PATH_ROW}"), "--as-of", "2012-03-15", "--only", "distance", *rules],
        [
            write(work / "b.json", json.dumps([fee_filing(id="B", payment={"amount": 505}), fee_filing()])),
            "--rules",
            work / "rules",
        ],
        [
            write(work / "c.json", json.dumps(site)),
            write(work / "bad.yaml", "a: ["),
            "--terrain",
            folder / "tiles",
            *rules,
        ],
    ]
    done = [cli("check", *run, "--audit", folder / "trail") for run in runs]
    assert [each.returncode for each in done] == [0, 1, 2]
    shutil.rmtree(work)
    return folder, [each.stderr.split("head ")[1][:64] for each in done]


@pytest.fixture
def trail(made, tmp_path):
    return Trail(shutil.copytree(made[0] / "trail", tmp_path / "trail"))


def rewrite(trail, change):
    lines = trail.log.read_bytes().splitlines(keepends=True)
    trail.log.write_bytes(b"".join(change(lines)))


def test_it_verifies_and_replays_without_the_originals(made, trail):
    assert cli("audit", "verify", trail.folder, "--head", made[1][-1]).returncode == 0
    done = cli("audit", "replay", trail.folder)
    assert (done.returncode, done.stdout.count("the same findings")) == (0, 3)
    records = verify(trail)
    assert all(validator("audit-record").is_valid(record) for record in records)
    assert (records[0]["dates"], records[2]["terrain"][0]["name"]) == (["2012-03-15"] * 2, "flat.tif")
    assert {"numpy", "sympy", "PROJ", "GDAL"} <= set(records[2]["libraries"])
    assert not (trail.objects / records[2]["terrain"][0]["sha256"]).exists()


def _some_objects(trail, chance):
    """Those that the records name, and some of the packs' files."""
    named = {digest for record in trail.records() for digest in objects_named(record)}
    return [trail.objects / name for name in sorted(named) + chance.sample(sorted(trail.object_names() - named), 20)]


def test_one_flipped_bit_in_any_file(trail):
    chance = random.Random(6)
    spots = [(path, chance.randrange(path.stat().st_size)) for path in _some_objects(trail, chance)]
    size = trail.log.stat().st_size
    for path, at in spots + [(trail.log, at) for at in (0, size - 1, *chance.sample(range(size), 60))]:
        data = path.read_bytes()
        path.write_bytes(data[:at] + bytes([data[at] ^ 1 << chance.randrange(8)]) + data[at + 1 :])
        with pytest.raises(BrokenTrailError, match="record" if path == trail.log else path.name):
            verify(trail)
        path.write_bytes(data)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (lambda lines: [lines[0], lines[2]], "record 2"),
        (lambda lines: [lines[1], lines[0], lines[2]], "record 1"),
        (lambda lines: [*lines, lines[2]], "record 4"),
        (lambda lines: [lines[0], sealed(json.loads(lines[1]) | {"exit_code": 0})[1], lines[2]], "record 3"),
        (lambda lines: lines[:2], "belongs to no record"),
    ],
)
def test_records_removed_moved_inserted_or_edited(trail, change, named):
    rewrite(trail, change)
    for command in ("verify", "replay"):
        done = cli("audit", command, trail.folder)
        assert (done.returncode, named in done.stdout) == (1, True)


def test_objects_inserted_removed_or_linked(trail, tmp_path):
    extra = write(trail.objects / ("0" * 64), "x")
    with pytest.raises(BrokenTrailError, match="inserted"):
        verify(trail)
    extra.unlink()
    moved = min(trail.objects.iterdir())
    moved.rename(tmp_path / "elsewhere")
    with pytest.raises(BrokenTrailError, match="missing"):
        verify(trail)
    moved.symlink_to(tmp_path / "elsewhere")
    with pytest.raises(BrokenTrailError, match="not a plain file"):
        verify(trail)


def resealed(trail, **changes):
    rewrite(trail, lambda lines: [*lines[:2], sealed(json.loads(lines[2]) | changes)[1]])


def test_only_the_head_catches_a_resealed_log_but_replay_sees_its_lie(made, trail):
    resealed(trail, summary={"pass": 9, "fail": 0, "review": 0, "undetermined": 0, "info": 2})
    assert len(verify(trail, made[1][1])) == 3
    assert cli("audit", "verify", trail.folder, "--head", made[1][2]).returncode == 1
    done = cli("audit", "replay", trail.folder, "3")
    assert (done.returncode, "summary, pass: recorded `9`" in done.stdout) == (1, True)


@pytest.mark.parametrize(
    ("old", "new", "code", "says"),
    [
        (b'"message": "computed', b'"message": "worked out', 0, "Worded differently now"),
        (b'"value": 30.0', b'"value": 31.0', 1, "haat, value: recorded `31.0`"),
        (b'"verdict": "info"', b'"verdict": "pass"', 1, "verdict: recorded `pass`"),
    ],
)
def test_only_verdicts_and_values_break_a_replay(trail, old, new, code, says):
    stored = trail.objects / verify(trail)[2]["findings"]
    assert old in stored.read_bytes()
    changed = stored.read_bytes().replace(old, new)
    stored.unlink()
    digest = hashlib.sha256(changed).hexdigest()
    (trail.objects / digest).write_bytes(changed)
    resealed(trail, findings=digest)
    done = cli("audit", "replay", trail.folder, "3")
    assert (done.returncode, says in " ".join(done.stdout.split())) == (code, True)


def test_a_stored_name_cannot_lead_out_of_the_replay(trail, tmp_path):
    inputs = verify(trail)[2]["inputs"]
    inputs[0]["files"][0]["name"] = str(tmp_path / "escaped.json")
    resealed(trail, inputs=inputs)
    assert cli("audit", "replay", trail.folder, "3").returncode == 1
    assert not (tmp_path / "escaped.json").is_symlink()


def test_moved_terrain_is_found_by_its_checksum(made, trail, tmp_path):
    resealed(trail, terrain=[verify(trail)[2]["terrain"][0] | {"path": str(tmp_path / "gone.tif")}])
    assert cli("audit", "replay", trail.folder).returncode == 2
    renamed = shutil.copy(made[0] / "tiles/flat.tif", tmp_path / "renamed.tif")
    assert cli("audit", "replay", trail.folder, "--terrain", renamed).returncode == 0


def test_show(trail):
    assert "3 records" in cli("audit", "show", trail.folder).stdout
    shown = cli("audit", "show", trail.folder, "2", "--id", "B").stdout
    assert ("but $506.00 is due" in " ".join(shown.split()), "INFO" in shown) == (True, False)
    assert cli("audit", "show", trail.folder, "9").returncode == 2
