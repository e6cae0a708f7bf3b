import csv
import json

import pytest
from jsonschema import Draft202012Validator

import cfrcheck
from helpers import ROOT, cli, fee_filing, filing, write

ENTRY = "filing: A, check: fee_amount, by: Accounts, reason: Paid apart"
ADD = ["accept", "a.json", "--id", "A", "--check", "Fee", "--by", "Accounts", "--reason", "Paid: apart"]


def short(amount=105):
    return fee_filing(payment={"amount": amount})


def checked(tmp_path, source, *entries, **options):
    text = "format: 1\naccepted:\n" + "".join(f"  - {{{entry}}}\n" for entry in entries)
    return cfrcheck.check(source, accept=write(tmp_path / "accepted.yaml", text), **options)


def test_an_accepted_finding_keeps_its_verdict_and_no_longer_counts(tmp_path):
    report = checked(tmp_path, [short(), short() | {"id": "B"}], ENTRY)
    first, second = report.to_dict()["filings"]
    assert (first["verdict"], first["findings"][0]["verdict"], second["verdict"]) == ("pass", "fail", "fail")
    assert first["findings"][0]["accepted"] == {"by": "Accounts", "reason": "Paid apart", "until": None}
    assert "accepted" not in second["findings"][0]
    assert (report.exit_code, checked(tmp_path, short(), ENTRY).exit_code) == (1, 0)


@pytest.mark.parametrize(
    ("entry", "state"),
    [
        (f"{ENTRY}, until: 2020-01-01", "expired"),
        (f"{ENTRY}, subject: site 2", "unused"),
        (ENTRY.replace("fee_amount", "fee_amuont"), "unused"),
        (ENTRY.replace("A,", "B,"), "unused"),
        (f"{ENTRY}, fingerprint: 0123", "lapsed"),
    ],
)
def test_an_idle_entry_accepts_nothing_and_is_reported(tmp_path, entry, state):
    report = checked(tmp_path, short(), entry)
    assert (report.exit_code, [each["state"] for each in report.to_dict()["accepted"]["idle"]]) == (1, [state])
    assert "accepted.yaml:3" in report.warnings[0]
    assert state in report.warnings[0]
    Draft202012Validator(json.loads((ROOT / "schemas" / "report.json").read_text("utf-8"))).validate(report.to_dict())


def test_an_entry_for_a_check_that_was_not_run_is_not_idle(tmp_path):
    assert checked(tmp_path, short(), ENTRY, only="frn").warnings == []


def test_accepting_unread_input_is_no_pass(tmp_path):
    report = checked(tmp_path, filing(crew="Blue"), ENTRY.replace("fee_amount", "input"))
    assert (report.filings[0].verdict, report.filings[0].findings[0].accepted.by) == ("undetermined", "Accounts")


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("filing: A, check: frn", "lacks `by`"),
        (f"{ENTRY}, until: soon", "not a date"),
        (f"{ENTRY}, untill: x", "`until`"),
    ],
)
def test_a_bad_entry_is_refused_with_its_line(tmp_path, entry, cause):
    with pytest.raises(cfrcheck.CfrcheckError, match=f"(?s)accepted.yaml:3.*{cause}"):
        checked(tmp_path, short(), entry)


def test_an_added_entry_is_shown_recorded_and_lapses(tmp_path):
    write(tmp_path / "a.json", json.dumps(short()))
    before = "# Kept by Accounts\r\nformat: 1\r\naccepted:\r\n- {filing: Z, check: frn, by: B, reason: R}  # old\r\n"
    file = write(tmp_path / "accepted.yaml", before)
    assert cli(*ADD, "--accept", file.name, cwd=tmp_path).returncode == 0
    assert file.read_bytes().startswith(before.encode())
    done = cli("check", ".", "--accept", file.name, "--audit", "trail", cwd=tmp_path)
    assert (done.returncode, "ACCEPTED FAIL" in done.stdout, "Accounts: Paid: apart" in done.stdout) == (0, True, True)
    rows = csv.DictReader(
        cli("check", "a.json", "--accept", file.name, "--format", "csv", cwd=tmp_path).stdout.splitlines()
    )
    assert [(row["verdict"], row["accepted"]) for row in rows] == [("fail", "Accepted by Accounts: Paid: apart")]
    less = cfrcheck.check(short(104), accept=file)
    assert (less.exit_code, "lapsed" in less.warnings[1]) == (1, True)
    file.unlink()
    assert cli("audit", "replay", "trail", cwd=tmp_path).returncode == 0
    assert "ACCEPTED FAIL" in cli("audit", "show", "trail", "1", "--id", "A", cwd=tmp_path).stdout


@pytest.mark.parametrize(
    ("amount", "text", "cause"), [(505, "", "no problem"), (105, f"{{accepted: [{{{ENTRY}}}]}}", "as it is laid out")]
)
def test_an_entry_that_cannot_be_added_leaves_the_file_alone(tmp_path, amount, text, cause):
    write(tmp_path / "a.json", json.dumps(short(amount)))
    done = cli(*ADD, "--accept", (file := write(tmp_path / "accepted.yaml", text)).name, cwd=tmp_path)
    assert (done.returncode, cause in done.stderr, file.read_text("utf-8")) == (2, True, text)
