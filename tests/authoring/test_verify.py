import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from typer.testing import CliRunner

from cfrcheck.commands.rules import app
from helpers import REFERENCE, cli, edit, needs_reference, write
from pack_parts import editable_part, part

PART_80 = REFERENCE / "ecfr" / "full_title-47_part-80_2024-11-14.xml"


def table(head, *rows):
    body = "".join(f"<TR>{''.join(f'<TD>{cell}</TD>' for cell in row)}</TR>" for row in rows)
    return f"<TABLE><THEAD><TR>{''.join(f'<TH>{cell}</TH>' for cell in head)}</TR></THEAD><TBODY>{body}</TBODY></TABLE>"


SECTION = f"""<DIV8 N="9.1"><HEAD>§ 9.1 Stations of 70 watts.</HEAD>
<P>(a) <I>Stations of 80 W at 150-174 MHz.</I> At most 1.5 kW <SU>3</SU>, for ten years, at 30 meters. See § 90.5.</P>
<FTNT><P><SU>3</SU> At night, 9 watts.</P></FTNT>
<P>(b) At most 60 watts.</P>
<P>(c) Limits:</P>{table(["Band (kHz)", "Power (W)"], ["2000-4000", "800"], ["4000-9000", "400"])}
<P>(d) As follows:</P><img src="d.gif"/>
<P>(e) Radii:</P>{table(["Radius (km)", "3", "8"], ["ERP (W)", "1", "28"], ["Height (m)", "15", "45"])}
</DIV8>"""
RULE = """\
id: t
title: T
citation: 47 CFR § 9.1
for_each: transmitter
{figures}
versions:
  - from: 2000-01-01
    source: a test
    steps:
      sound: {{cite: (b), unit: W, formula: 60}}
      r: {{{step}}}
  - from: 2030-01-01
    source: a later text
    steps:
      sound: {{formula: 61}}
"""
TABLE = """\
id: limits
title: Limits
citation: 47 CFR § 9.1(c)
keys: {frequency: {unit: MHz}}
columns: {most: {unit: W}}
rows_from: limits.csv
"""


def run(*options):
    done = CliRunner().invoke(app, ["verify", "--format", "json", *map(str, options)], catch_exceptions=False)
    return done.exit_code, json.loads(done.stdout)


def having(report, status):
    return [each for each in report["figures"] if each["status"] == status]


@pytest.fixture
def text(tmp_path):
    return write(tmp_path / "section_2024-11-14.xml", SECTION)


def pack_with(tmp_path, step, figures=""):
    return write(tmp_path / "pack" / "t.yaml", RULE.format(step=step, figures=figures)).parent


@pytest.mark.parametrize(
    ("step", "status", "code"),
    [
        ("cite: (a), unit: W, formula: 1500", "verified", 0),
        ("cite: (a), unit: month, formula: 120", "verified", 0),
        ("cite: (a), unit: yes/no, formula: frequency_mhz < 174", "verified", 0),
        ("cite: (a), unit: yes/no, formula: output_w > 30", "missing", 1),  # 30 is a height
        ("cite: (a), unit: W, formula: 1.5", "missing", 1),
        ("cite: (a), unit: W, formula: 60", "missing", 1),  # it is in (b)
        ("cite: § 9.1, unit: W, formula: 70", "image", 3),  # headings
        ("cite: (a), unit: W, formula: 80", "missing", 1),
        ("cite: (a), unit: count, formula: 3", "missing", 1),  # a footnote mark
        ("cite: (a), unit: count, formula: 90.5", "missing", 1),  # a cross-reference
        ("cite: (a) note 3, unit: W, formula: 9", "verified", 0),
        ("cite: (a) note 3, unit: W, formula: 1500", "missing", 1),
        ("cite: (a) note 4, unit: W, formula: 9", "missing", 1),
        ("cite: (a) and (b), unit: W, formula: 60", "verified", 0),
        ("cite: (d), unit: W, formula: 5", "image", 3),
        ("cite: (a), unit: W, formula: 5, policy: true", "policy", 0),
    ],
)
def test_a_constant_must_be_in_its_paragraph(tmp_path, text, step, status, code):
    exit_code, report = run("--text", text, "--rules", pack_with(tmp_path, step))
    assert [(each["status"], each["line"]) for each in report["figures"]] == [("verified", 10), (status, 11)]
    assert exit_code == code


@pytest.mark.parametrize(
    ("declared", "status", "code"),
    [
        ("values: 55, erratum: printed as 60", "erratum", 0),
        ("values: 56, derived: from something", "missing", 1),
        ("cite: (b), derived: 5 W under the limit, offset: 5", "derived", 0),
        ("cite: (b), derived: 4 W under the limit, offset: 4", "missing", 1),
        ("derived: from the last edition, confirm: true", "missing", 1),
    ],
)
def test_declared_figures(tmp_path, text, declared, status, code):
    pack = pack_with(tmp_path, "cite: (a), unit: W, formula: 55", f"figures: [{{of: r, {declared}}}]")
    exit_code, report = run("--text", text, "--rules", pack)
    assert (exit_code, report["figures"][1]["status"]) == (code, status)


@pytest.mark.parametrize(
    ("cite", "watts", "status"), [("(a)", 9, "verified"), ("(a)", 7, "missing"), ("§ 9.1 note 3", 9, "verified")]
)
def test_footnotes_may_be_numbered_afresh_in_each_paragraph(tmp_path, cite, watts, status):
    second = "60 watts.<SU>3</SU></P><FTNT><P><SU>3</SU> At dusk, 7 watts.</P></FTNT>"
    text = write(tmp_path / "2024-11-14.xml", SECTION.replace("60 watts.</P>", second))
    _, report = run("--text", text, "--rules", pack_with(tmp_path, f"cite: {cite}, unit: W, formula: {watts}"))
    assert report["figures"][1]["status"] == status


def test_a_ditto_reaches_over_a_blank_row(tmp_path):
    rows = table(["Band (kHz)", "Power (W)"], ["2000-4000", "800"], ["", ""], ["4000-9000", "Do."])
    text = write(tmp_path / "2024-11-14.xml", f'<DIV8 N="9.1"><P>(c) Limits:</P>{rows}</DIV8>')
    write(tmp_path / "pack" / "limits.yaml", TABLE)
    write(tmp_path / "pack" / "limits.csv", "frequency,most\n4 to 9,800\n")
    assert run("--text", text, "--rules", tmp_path / "pack")[0] == 0


def test_a_cited_paragraph_must_exist(tmp_path, text):
    code, report = run("--text", text, "--rules", pack_with(tmp_path, "cite: (b)(2), unit: text, text: x"))
    assert (code, [each["message"] for each in report["faults"]]) == (1, ["there is no 47 CFR § 9.1(b)(2)"])


def test_the_version_of_the_texts_date_is_judged(tmp_path, text):
    pack = pack_with(tmp_path, "cite: § 9.2, unit: W, formula: 5")
    code, report = run("--text", text, "--rules", pack, "--as-of", "2030-01-01")
    assert (code, having(report, "missing")[0]["figure"], report["summary"]["not_judged"]) == (1, "61", 1)


def test_a_rows_figures_must_stand_in_one_row(tmp_path, text):
    write(tmp_path / "pack" / "limits.yaml", TABLE)
    write(tmp_path / "pack" / "limits.csv", "frequency,most\n2 to under 4,800\n4 to 9,800\n")
    _, report = run("--text", text, "--rules", tmp_path / "pack")
    [missing] = having(report, "missing")
    assert (missing["file"][-10:], missing["line"], missing["nearest"]) == ("limits.csv", 3, "400 W")


def test_a_table_may_run_down_its_columns(tmp_path, text):
    rows = "rows: [{radius: 3, erp: 1, height: 15}, {radius: 8, erp: 28, height: 15}]"
    heading = "keys: {radius: {unit: km}}\ncolumns: {erp: {unit: W}, height: {unit: m}}"
    write(tmp_path / "pack" / "t.yaml", f"id: t\ntitle: T\ncitation: 47 CFR § 9.1(e)\n{heading}\n{rows}")
    _, report = run("--text", text, "--rules", tmp_path / "pack")
    assert [(each["name"], each["nearest"]) for each in having(report, "missing")] == [("height", "45 m")]


def test_judging_nothing_is_no_success(tmp_path):
    other = write(tmp_path / "other.xml", SECTION.replace("9.1", "9.2"))
    done = cli("rules", "verify", "--text", other, "--rules", pack_with(tmp_path, "cite: (b), unit: W, formula: 60"))
    assert done.returncode == 2
    assert "nothing was verified" in done.stderr


class Service(BaseHTTPRequestHandler):
    def do_GET(self):
        status, body = 404, '{"error":"No matching content found."}'
        if self.path.endswith("titles.json"):
            status, body = 200, '{"titles": [{"number": 47, "up_to_date_as_of": "2024-11-14"}]}'
        elif self.path.endswith("full/2024-11-14/title-47.xml?part=9&section=9.1"):
            status, body = 200, SECTION
        self.send_response(status)
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, *_):
        pass


def test_without_a_text_it_asks_the_service(tmp_path):
    pack = pack_with(tmp_path, "cite: § 9.2, unit: text, text: x")
    with HTTPServer(("127.0.0.1", 0), Service) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        code, report = run("--url", f"http://127.0.0.1:{server.server_port}", "--rules", pack)
        server.shutdown()
    assert (code, report["text_dates"], report["summary"]["verified"]) == (1, ["2024-11-14"], 1)
    assert "there is no 47 CFR § 9.2" in [each["message"] for each in report["faults"]]


def test_derived_fees_are_confirmed_or_named(tmp_path):
    """The amounts are made up: $110 and $40 are not what the pack derives."""
    fees = {"b": (110, 50, 150, 35, 425), "c": (35, 40), "d": (360, "3,730", 50, 225, 325, 375, 230, 35, 185, 425)}
    body = "".join(
        f"<P>({mark}) Up to 10.</P>{table(['Kind', 'Fee'], *(['Any', f'${fee}.00'] for fee in amounts))}"
        for mark, amounts in fees.items()
    )
    text = write(tmp_path / "fees_2026-01-05.xml", f'<DIV8 N="1.1102"><P>(a) All.</P>{body}</DIV8>')
    _, report = run("--text", text, "--rules", part("fee_amount"))
    missing = [(each["figure"], each["nearest"]) for each in having(report, "missing")]
    assert missing == [("105", "$110.00")]
    assert "3730" in [each["figure"] for each in having(report, "verified")]
    assert any("prints $40.00, which no row has" in each["message"] for each in report["faults"])


@needs_reference
def test_part_80_agrees_with_its_text():
    code, report = run("--text", PART_80)
    assert (code, having(report, "missing"), report["faults"]) == (0, [], [])
    assert report["summary"]["verified"] > 700
    assert not [each for each in report["sections_not_judged"] if "§ 80." in each]


@needs_reference
def test_a_mistyped_limit_is_named(tmp_path):
    edit(pack := editable_part(tmp_path / "pack", "coast_power"), "80.215-limits.yaml", "limit: 6600", "limit: 6800")
    done = cli("rules", "verify", "--text", PART_80, "--rules", pack)
    lines = (pack / "part-80" / "80.215-limits.yaml").read_text("utf-8").splitlines()
    line = next(number for number, text in enumerate(lines, 1) if "6800" in text)
    assert done.returncode == 1
    assert f"80.215-limits.yaml:{line}\n" in done.stdout
    assert "6800 W is not in 47 CFR § 80.215(b)(1)(i) The nearest is 6.6kW" in " ".join(done.stdout.split())
