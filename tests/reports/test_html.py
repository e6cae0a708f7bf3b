"""The HTML report, parsed and in headless Chromium."""

import json
import os
import re
import shutil
import subprocess
from itertools import pairwise

import pytest
from pages import by_id, having, page_of, parsed, rendered, text_of

from cfrcheck.reports import html_listing
from cfrcheck.reports.html_report import Fragment
from cfrcheck.reports.html_text import with_code
from helpers import PATH_HEADER, PATH_ROW, cli, fee_filing, filing, path_filing, write, write_raster

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run "
    "--disable-background-networking --disable-component-update --disable-sync"
)
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
MARKUP = '<img src=x onerror="document.title=1"><script>document.title=1</script>'
# Drives the page from a frame around it, since the page's own policy admits no other script.
DRIVER = """<iframe src="report.html" onload="
  const page = this.contentDocument, shown = () => page.querySelectorAll('.filing:not([hidden])').length;
  const seen = {all: shown(), title: page.title, images: page.images.length};
  page.querySelector('input[value=pass]').click();
  seen.problems = shown();
  page.getElementById('search').value = 'P1';
  page.getElementById('search').dispatchEvent(new Event('input', {bubbles: true}));
  seen.found = shown();
  this.contentWindow.dispatchEvent(new Event('beforeprint'));
  seen.closed = page.querySelectorAll('.filing:not([open]), .members:not([open])').length;
  this.contentWindow.dispatchEvent(new Event('afterprint'));
  seen.styled = this.contentWindow.getComputedStyle(page.querySelector('.line')).display;
  page.querySelectorAll('.members a')[5].click();
  setTimeout(() => {
    seen.opened = [...page.querySelectorAll('.filing[open]:not([hidden]) h3')].map(each => each.textContent);
    document.body.textContent = JSON.stringify(seen);
  }, 50);
"></iframe>"""


def chromium(folder, *arguments):
    unsandboxed = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [CHROMIUM, *QUIET.split(), *unsandboxed, f"--user-data-dir={folder / 'profile'}", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=120, check=True).stdout


@pytest.fixture
def coastal(tmp_path):
    write_raster(tmp_path / "tiles/flat.tif", lambda *_: 50.0, -156.7, 21, 1 / 240, (120, 120))
    site = filing(id=MARKUP, sites=[{"lat": 20.73, "lon": -156.45, "antenna_height_m": 30}])
    file = write(tmp_path / "a.json", json.dumps([site, path_filing()]))
    cli("check", file, "--terrain", tmp_path / "tiles", "--output", tmp_path / "report.html")
    return tmp_path / "report.html"


def test_the_page_stands_alone_with_its_figure_working_and_digests(coastal):
    page = coastal.read_text("utf-8")
    assert set(re.findall(r'(?:href|src)="(\w+://[^/]+)', page)) == {"https://www.ecfr.gov"}
    assert MARKUP not in page
    assert (page.count('aria-label="Profile at'), '<polyline class="excluded"' in page) == (8, True)
    assert "111.13209 − 0.56605 × cos(2 × 47.461333°)" in page
    assert len(re.findall(r"<code>[0-9a-f]{64}</code>", page)) == 3
    assert page.index("Summary") < page.index('class="filing"')


@pytest.mark.browser
@needs_chromium
def test_it_prints(coastal, tmp_path):
    chromium(tmp_path, f"--print-to-pdf={tmp_path / 'a.pdf'}", coastal.as_uri())
    assert 2 <= len(re.findall(rb"/Type /Page\b", (tmp_path / "a.pdf").read_bytes())) <= 5


@pytest.mark.browser
@needs_chromium
def test_filters_and_links_work_on_thousands_of_filings(tmp_path):
    rows = [
        PATH_ROW.replace("A,", f"P{number},").replace("85.25", "70" if number < 12 else "85.25")
        for number in range(2000)
    ]
    table = write(tmp_path / "a.csv", "\n".join([PATH_HEADER, *rows, PATH_ROW.replace("A,", f"{MARKUP},")]))
    cli("check", table, "--output", tmp_path / "report.html")
    driver = write(tmp_path / "driver.html", DRIVER).as_uri()
    dom = chromium(tmp_path, "--allow-file-access-from-files", "--virtual-time-budget=2000", "--dump-dom", driver)
    seen = json.loads(re.search(r"<body>(.*)</body>", dom, re.DOTALL)[1])
    assert seen.pop("title").startswith("47 CFR check")
    assert seen == {
        "all": 2001,
        "images": 0,
        "problems": 12,
        "found": 3,
        "closed": 0,
        "styled": "flex",
        "opened": ["P5"],
    }


def short_fee(**fields):
    return fee_filing(payment={"amount": 105, "paid_on": "2024-03-05"}, **fields)


def headings(element):
    return [(int(each.tag[1]), text_of(each)) for each in element.iter() if re.fullmatch(r"h\d", each.tag)]


def test_a_batch_leads_with_the_text_reports_causes_and_each_opens_onto_its_filings(tmp_path):
    claims = [path_filing(70 + number, id=f"P{number}") for number in range(6)]
    batch = [path_filing(85.35, id="near"), *claims, short_fee(id="fee"), filing(id="empty"), path_filing(id="fine")]
    page, text = page_of(*batch), cli("check", write(tmp_path / "a.json", json.dumps(batch))).stdout
    causes = having(page, "cause")
    in_text = re.findall(r"^[A-Z]+  (.+? filings?)", text, re.MULTILINE)
    assert [text_of(each.find(".//h3")) for each in causes] == in_text
    assert (in_text[0], len(in_text)) == ("Distance, 6 filings", 4)
    for number, item in enumerate(causes[0].iter("li")):
        assert text_of(item).startswith(f"P{number} path 1: claimed {70 + number} km")
    links = [link for cause in causes for link in cause.findall(".//li/a")]
    assert len(links) == 9
    assert all(by_id(page, link.get("href")[1:]).find(".//h3").text == link.text for link in links)


def test_a_cause_says_how_many_of_its_filings_are_left_out(monkeypatch):
    monkeypatch.setattr(html_listing, "_WORKED", 1)
    monkeypatch.setattr(html_listing, "_LISTED", 2)
    (cause,) = having(page_of(*(path_filing(70, id=f"P{each}") for each in range(7)), only=["distance"]), "cause")
    assert (len(cause.findall(".//li")), "5 more filings are left out" in text_of(cause)) == (2, True)


def test_one_filing_leads_with_what_to_fix_then_its_values_then_what_was_not_checked():
    page = page_of(short_fee())
    assert [text for _, text in headings(page)][:5] == ["47 CFR check", "A", "To fix", "Computed", "Not checked:"]
    assert "Pay the remaining $400.00" in text_of(having(page, "problem")[0])
    assert ["total due", "$505.00", "47 CFR § 1.1102"] in [[*map(text_of, row)] for row in page.iter("tr")]


def test_a_caveat_is_given_once_and_each_finding_points_to_it():
    page = page_of(short_fee(id="A"), short_fee(id="B"), path_filing(id="C"), path_filing(id="D"))
    notes, text = by_id(page, "notes").findall(".//li"), text_of(page)
    for caveat in ("a site-based service is inferred", "Held in one edition", "Not covered", *map(text_of, notes)):
        assert text.count(caveat) == 1
    (inferred,) = (each.get("id") for each in notes if "is inferred" in text_of(each))
    assert all(each.findall(f".//a[@href='#{inferred}']") for each in having(page, "filing")[:2])


def test_titles_stand_for_ids_and_code_for_backticks():
    page = rendered(short_fee(), short_fee(id="B", applicant={"tpye": "x"}), only=["fee_amount,fee_deadline"])
    assert not re.search("`|fee_amount|fee_deadline", page)
    assert "Only these checks were run: Fee, Payment date." in text_of(parsed(page))
    assert "cmrs" in [each.text for each in parsed(page).iter("code")]


@pytest.mark.parametrize(
    ("text", "own", "expected"),
    [
        ("Give `lat` (`lon`).", (), "Give <code>lat</code> (<code>lon</code>)."),
        ("`<i>` is odd", (), "<code>&lt;i&gt;</code> is odd"),
        ("O`Brien and D`Arcy lack `lat`", (), "O`Brien and D`Arcy lack <code>lat</code>"),
        ("`lat` `47`36` is odd", (), "<code>lat</code> <code>47`36</code> is odd"),
        ("`lat` ``x`` is odd", (), "<code>lat</code> <code>`x`</code> is odd"),
        ("no county `x`; set `county`", ["`x`"], "no county `x`; set <code>county</code>"),
    ],
)
def test_only_a_messages_own_backticks_become_code(text, own, expected):
    assert with_code(text, own) == expected


@pytest.mark.parametrize("others", [[], [path_filing(id="B")]])
def test_hostile_text_stays_text_and_an_accepted_finding_stays_visible(tmp_path, others):
    name = f"`x` </svg></title>{MARKUP} {{{{ 1 }}}}"
    site = {"name": name, "lat": 47.61, "lon": -122.33, "county": "`Nowhere`", "state": "WA"}
    entry = {"filing": name, "check": "county", "by": name, "reason": name, "until": "2199-01-31"}
    accept = write(tmp_path / "accept.yaml", json.dumps({"format": 1, "accepted": [entry]}))
    page = page_of(filing(id=name, sites=[site]), *others, accept=accept, only=["county"])
    assert (len(page.findall(".//script")), page.findall(".//img")) == (1, [])
    (own,) = (each for each in having(page, "filing") if name in text_of(each))
    assert own.get("data-verdict") == "pass"
    assert {name, "Accepted"} <= {text for _, text in headings(own)}
    for text in (f"Accepted by {name} until 2199-01-31: {name}", f"site 1 ({name})", "called `Nowhere`, WA"):
        assert text in text_of(own)


def test_the_body_is_a_fragment_fit_for_a_strict_policy_and_a_screen_reader():
    body = parsed(rendered(path_filing(70), short_fee(id="B"), renderer=Fragment))
    elements = list(body.iter())
    assert not {each.tag for each in elements} & {"html", "head", "main", "h1", "style", "script"}
    assert not [name for each in elements for name in each.attrib if name == "style" or name.startswith("on")]
    levels = [1, *(level for level, _ in headings(body))]
    assert all(level <= above + 1 for above, level in pairwise(levels))
    assert len(body.findall(".//label/input")) == len(body.findall(".//input")) > 0
    assert [bool(each.get("aria-label")) for each in body.iter("svg")] == [True]
    ids = [each.get("id") for each in elements if each.get("id")]
    assert len(ids) == len(set(ids))
    assert {each.get("href")[1:] for each in body.iter("a") if each.get("href")[0] == "#"} <= set(ids)
