"""The page, used as a person would use it, in Chromium."""

import json
import shutil
from contextlib import contextmanager

import openpyxl
import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

import cfrcheck
from pack_parts import part
from serving import eventually, uploads

HOSTILE = '<img src=x onerror="document.title=1"><script>document.title=1</script>'
VIEWS = (
    "/",
    "/form",
    "/calculators/fee?service=MC&purpose=new&on=2024-03-04",
    "/calculators/distance",
    "/calculators/haat?lat=25.77&lon=-80.19&height=40&ground=2&assumed=yes",
    "/rules?section=1.1102",
    "/rules?id=distance",
    "/rules?id=services",
)
OFFLINE = [
    "--disable-background-networking",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
expect.set_options(timeout=60_000)
pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium")):
        pytest.skip("Chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=[*OFFLINE, "--disable-gpu"])


@pytest.fixture(scope="module")
def window(browser, server):
    """A blank tab holds it open, because a new window costs Chromium four times what a new tab does."""
    with browser.new_context(base_url=server.url) as context:
        yield context.new_page()


@contextmanager
def watched_page(context):
    """A test fails if the page logs an error, breaks its policy, or asks another host for anything."""
    faults = []
    context.set_default_timeout(60_000)
    with context.new_page() as page:
        page.on("console", lambda said: said.type == "error" and faults.append(said.text))
        page.on("pageerror", faults.append)
        page.on("request", lambda sent: "//127.0.0.1:" in sent.url or faults.append(sent.url))
        yield page
    assert not faults


@pytest.fixture
def page(window, server):
    """A new tab, which finds nothing that another test stored."""
    session = window.context.new_cdp_session(window)
    session.send("Storage.clearDataForOrigin", {"origin": server.url, "storageTypes": "all"})
    session.detach()
    with watched_page(window.context) as page:
        yield page


@pytest.fixture
def page_in_own_window(browser, server):
    """For a test that takes over the clock, which every tab of a window shares."""
    with browser.new_context(base_url=server.url) as context, watched_page(context) as page:
        yield page


def downloaded(page, button, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def field(page, label):
    return page.locator("#filing").get_by_label(label).locator("visible=true")


def settled(page):
    expect(page.locator("#live")).to_have_attribute("aria-busy", "false")


def open_form(page, url="/form"):
    page.goto(url)
    settled(page)


def load_example(page, name):
    page.get_by_role("button", name=name).click()
    expect(page.locator("#replaced")).to_contain_text("example")
    settled(page)


@contextmanager
def held_back(page, pattern):
    """Gives the requests that match. None reaches the server until the block ends."""
    routes, is_holding = [], True
    page.route(pattern, lambda route: routes.append(route) if is_holding else route.continue_())
    yield routes
    is_holding = False
    for route in routes:
        route.continue_()


def findings_of(report):
    return [filing["findings"] for filing in report["filings"]]


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Job", "Lat1", "Lon1", "Lat2", "Lon2", "Span", "Crew"])
    book.active.append(["A-1", 38.6, -99.65, 38.65, -99.25, 21.92, "North"])  # 35.27 km
    book.active.append(["A-2", 38.6, -99.65, 38.65, -99.25, 30, "South"])
    book.save(path := tmp_path / "links.xlsx")
    return path


def test_a_workbook_is_mapped_checked_and_downloaded_and_its_mapping_serves_again(page, workbook, tmp_path):
    page.goto("/")
    page.set_input_files("#files", workbook)
    expect(page.get_by_role("alert")).to_contain_text("no Reference column")
    expect(page.locator("#columns")).to_contain_text("North · South")
    page.get_by_label("Job", exact=True).select_option(label="Reference of the filing")
    page.get_by_label("Span", exact=True).select_option(label="Stated length")
    page.get_by_label("Unit of Span").select_option("mi")
    page.get_by_label("Crew", exact=True).select_option(label="Leave this column out")
    mapping = downloaded(page, "Save the mapping", tmp_path)
    page.get_by_role("button", name="Apply and check again").click()
    expect(page.locator(".filing[data-verdict=fail] > summary h3")).to_have_text("A-2")
    expect(page.locator(".filing[data-verdict=pass] > summary h3")).to_have_text("A-1")

    report = json.loads(downloaded(page, "Download JSON", tmp_path).read_text())
    assert findings_of(report) == findings_of(cfrcheck.check(workbook, columns=mapping).to_dict())
    assert openpyxl.load_workbook(downloaded(page, "Download Excel", tmp_path)).sheetnames
    page.set_viewport_size({"width": 360, "height": 700})
    assert fits(page)

    page.reload()
    page.set_input_files("#columns-file", mapping)
    page.set_input_files("#files", workbook)
    expect(page.locator(".filing[data-verdict=pass] > summary h3")).to_have_text("A-1")


def test_a_dropped_file_is_checked(page):
    page.goto("/")
    dropped = page.evaluate_handle(
        "() => { const data = new DataTransfer(); data.items.add(new File(['id: B-7'], 'b.yaml')); return data; }"
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": dropped})
    expect(page.locator("#report .title h2")).to_have_text("B-7")


def test_a_long_check_shows_progress_and_is_canceled(page, server, tmp_path):
    rows = "".join(f"P{number},38.6,-99.65,38.65,-99.25,30\n" for number in range(600_000))
    (table := tmp_path / "long.csv").write_text("id,lat1,lon1,lat2,lon2,claimed_distance_km\n" + rows)
    page.goto("/")
    page.set_input_files("#files", table)
    page.wait_for_selector("progress[value]")
    page.get_by_role("button", name="Cancel").click()
    expect(page.get_by_role("alert")).to_have_text("Canceled.")
    expect(page.locator("#said")).to_be_empty()
    expect(page.locator("#result")).to_be_hidden()
    eventually(lambda: not uploads(server))
    page.get_by_role("button", name="Remove long.csv").click()
    page.get_by_role("button", name="Coast").click()
    expect(page.locator("#report .title h2")).to_have_text("example-coast")


def test_a_failing_fee_is_pointed_at_fixed_reloaded_and_downloaded(page, tmp_path):
    open_form(page)
    field(page, "Radio service").select_option("MC")
    field(page, "Purpose").select_option(label="New license")
    field(page, "Filing date").fill("March 4, 2024")
    field(page, "Kind of applicant").select_option(label="Business")
    amount = field(page, "Amount paid")
    amount.fill("$105")
    expect(page.locator("#findings")).to_contain_text("Paid $105.00, but $505.00 is due")
    expect(amount).to_have_attribute("aria-invalid", "true")
    assert "$505.00" in page.locator(f"[id='{amount.get_attribute('aria-describedby').split()[0]}']").inner_text()
    page.get_by_role("link", name="Go to Amount paid").press("Enter")
    expect(amount).to_be_focused()

    amount.fill("505")
    page.reload()
    expect(page.locator("#verdict")).to_have_text("pass")
    expect(amount).to_have_value("505")
    expect(amount).not_to_have_attribute("aria-invalid", "true")
    page.get_by_role("button", name="Check and get the report").click()
    expect(page.locator("#report .title .badge")).to_have_text("pass")
    assert "$505.00" in downloaded(page, "Download HTML", tmp_path).read_text()
    amount.fill("5")
    expect(page.locator("#result")).to_be_hidden()


def test_one_preview_is_in_flight_and_the_last_edit_is_the_one_answered(page_in_own_window):
    page = page_in_own_window
    open_form(page)
    load_example(page, "Coast")
    page.clock.install()
    amount = field(page, "Amount paid")
    with held_back(page, "**/preview") as previews:
        with page.expect_request("**/preview"):
            amount.fill("1")
        for key in "23":
            amount.press_sequentially(key)
            page.clock.run_for(1_000)
        page.evaluate("fetch('/static/icon.svg')")
        assert len(previews) == 1
    settled(page)
    assert "Paid $123.00" in page.locator("#findings").inner_text()


def test_a_changed_option_or_column_withdraws_the_report(page, tmp_path):
    (table := tmp_path / "t.csv").write_text("id,lat1,lon1,lat2,lon2,Span\nA,38.6,-99.65,38.65,-99.25,35.27\n")
    page.goto("/")
    page.set_input_files("#files", table)
    page.get_by_text("Options", exact=True).click()
    page.get_by_label("Span", exact=True).select_option(label="Stated length")
    page.get_by_label("Unit of Span").select_option("km")
    for change in (
        lambda: page.get_by_label("Judge by the law of").fill("2024-03-04"),
        lambda: page.get_by_label("List every finding").check(),
        lambda: page.locator("#columns-title").click() or page.get_by_label("Unit of Span").select_option("mi"),
    ):
        page.locator("#again").click()
        expect(page.locator("#report .title .badge")).to_have_text("pass")
        expect(page.locator("#result-title")).to_be_focused()
        change()
        expect(page.locator("#withdrawn")).to_be_visible()
        expect(page.get_by_role("button", name="Download JSON")).to_be_hidden()
    page.locator("#again").click()
    expect(page.locator("#report .title .badge")).to_have_text("fail")
    expect(page.locator("#withdrawn")).to_be_hidden()


def test_an_edit_just_after_submitting_withdraws_the_check(page):
    open_form(page)
    load_example(page, "Coast")
    with held_back(page, "**/save"):
        page.get_by_role("button", name="Check and get the report").click()
        field(page, "Amount paid").fill("5")
    expect(page.locator("#findings")).to_contain_text("Paid $5.00")
    expect(page.locator("#withdrawn")).to_be_visible()
    expect(page.locator("#result")).to_be_hidden()


def test_a_changed_input_withdraws_a_calculators_answer(page):
    page.goto("/calculators/fee?service=MC&purpose=new&on=2024-03-04")
    expect(page.locator("#answer")).to_contain_text("$505.00")
    page.get_by_label("Radio service", exact=True).select_option("MG")
    expect(page.locator("#answer")).to_be_hidden()
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#answer")).to_contain_text("$355.00")


def test_rows_come_and_go_and_take_typing_with_no_answer_from_the_server(page, tmp_path):
    open_form(page)
    load_example(page, "Land mobile")
    with held_back(page, "**/page/form/*"):
        page.get_by_role("button", name="Add emission").first.press("Enter")
        page.keyboard.type("20K0F3E")
        page.get_by_role("button", name="Add transmitter").press("Enter")
        page.keyboard.type("spare")
        page.get_by_role("button", name="Remove transmitter trucks").click()
        page.get_by_role("group", name="Transmitter spare").get_by_role("button", name="Add emission").press("Enter")
        page.keyboard.type("16K0F3E")
    settled(page)
    expect(field(page, "Emission designator").nth(2)).to_have_attribute("aria-invalid", "true")
    saved = yaml.safe_load(downloaded(page, "Save as YAML", tmp_path).read_text())["transmitters"]
    assert {each["id"]: [emission["designator"] for emission in each["emissions"]] for each in saved} == {
        "repeater": ["11K2F3E", "7K60FXE", "20K0F3E"],
        "spare": ["16K0F3E"],
    }


def test_typing_survives_the_layout_that_follows_removing_what_was_kept(page, tmp_path):
    (path := tmp_path / "a.yaml").write_text("id: a\nengineer: b\n")
    open_form(page)
    page.set_input_files("#open", path)
    expect(page.locator(".kept")).to_be_visible()
    with held_back(page, "**/controls"):
        page.get_by_role("button", name="Remove engineer").click()
        field(page, "Signed by").press_sequentially("Ae")
        page.keyboard.press("ArrowLeft")
    expect(page.locator(".kept")).to_be_hidden()
    page.keyboard.type("b")
    expect(field(page, "Signed by")).to_have_value("Abe")


def test_a_site_goes_by_its_reference_and_links_follow_a_new_one(page, tmp_path):
    open_form(page)
    load_example(page, "Microwave")
    page.get_by_role("button", name="Add site").click()
    page.get_by_role("button", name="Add site").click()
    page.get_by_role("button", name="Remove site 3").click()
    page.get_by_role("link", name="Go to Latitude, site 4").click()
    expect(page.get_by_role("group", name="Site 4").get_by_label("Latitude")).to_be_focused()
    page.get_by_role("group", name="Site 1").get_by_label("Reference").fill("")
    page.keyboard.type("2b")  # on the way, it is the other end's reference
    expect(page.get_by_role("group", name="Site 2b")).to_be_visible()
    (path,) = yaml.safe_load(downloaded(page, "Save as YAML", tmp_path).read_text())["paths"]
    assert (path["from"], path["to"]) == ("2b", "2")


def test_a_reports_notes_call_a_field_by_its_label(page, tmp_path):
    (path := tmp_path / "a.yaml").write_text(
        "{id: a, service: CD, purpose: new, filed_on: 2024-03-04, applicant: {type: business}}"
    )
    page.goto("/")
    page.set_input_files("#files", path)
    expect(page.locator("#report")).to_contain_text("State Fee category")


def test_service_and_purpose_choose_the_fields_and_the_rest_are_a_click_away(page):
    open_form(page)
    field(page, "Radio service").select_option("MG")
    field(page, "Purpose").select_option("renewal")
    expect(field(page, "Expiration date")).to_be_visible()
    expect(page.get_by_role("button", name="Add path")).to_be_hidden()
    field(page, "Purpose").select_option("new")
    expect(page.get_by_role("button", name="Add path")).to_be_visible()
    expect(field(page, "Expiration date")).to_be_hidden()
    page.get_by_role("button", name="License", exact=True).click()
    expect(field(page, "Expiration date")).to_be_visible()


def test_rows_are_added_and_removed_and_a_saved_filing_opens_again(page, tmp_path):
    open_form(page)
    load_example(page, "Microwave")
    page.get_by_role("button", name="Add site").click()
    site = page.get_by_role("group", name="Site 3")
    expect(site.get_by_label("Reference")).to_be_focused()
    site.get_by_label("Latitude").fill("38° 73′ 00″ N")
    site.get_by_label("Longitude").fill("99 15 W")
    site.get_by_label("Antenna height").fill("100 ft")
    expect(site.get_by_label("Latitude")).to_have_attribute("aria-invalid", "true")
    page.get_by_role("button", name="Add emission").click()
    page.get_by_role("group", name="Emission 2").get_by_label("Emission designator").fill("10M0D7W")
    page.get_by_role("button", name="Remove emission 1").click()
    expect(field(page, "Emission designator")).to_have_count(1)
    saved = downloaded(page, "Save as YAML", tmp_path)
    text = saved.read_text()
    assert "10M0D7W" in text and "30M0D7W" not in text and "100 ft" in text

    page.get_by_role("button", name="Start over").click()
    expect(site).to_be_hidden()
    page.set_input_files("#open", saved)
    expect(site).to_be_visible()
    assert downloaded(page, "Save as YAML", tmp_path).read_text() == text


def test_hostile_text_stays_text_and_what_has_no_field_is_kept(page, tmp_path):
    filing = {"id": HOSTILE, HOSTILE: [HOSTILE], "service": HOSTILE, "sites": [{"id": HOSTILE, "lat": HOSTILE}]}
    (path := tmp_path / "<b>.json").write_text(json.dumps(filing | {"notes": "</textarea>" + HOSTILE}))
    (table := tmp_path / "t.csv").write_text("id,lat,lon,<img src=x>\n1,40,-100,<img src=x>\n")

    def stays_text():
        assert not page.locator("main :is(img, script)").count() and page.title().endswith("cfrcheck")

    open_form(page)
    page.set_input_files("#open", path)
    expect(page.locator(".kept")).to_contain_text(HOSTILE)
    page.get_by_role("button", name="Check and get the report").click()
    expect(page.locator("#report .title h2")).to_have_text(HOSTILE)
    settled(page)
    stays_text()
    page.goto("/")
    page.set_input_files("#files", [path, table])
    expect(page.locator("#report")).to_contain_text(HOSTILE)
    stays_text()
    for view in (f"/rules?section={HOSTILE}&on={HOSTILE}", f"/calculators/fee?service={HOSTILE}&purpose=new"):
        page.goto(view)
        expect(page.get_by_role("alert")).to_contain_text("<img")
        stays_text()


def test_an_overlays_field_appears_and_only_a_submitted_check_is_recorded(page, start_server, tmp_path):
    (house := tmp_path / "house").mkdir()
    (house / "fields.yaml").write_text("format: 1\nfields: {filing: {matter_number: {unit: text, description: Ours}}}")
    server = start_server("--rules", part("fee_amount"), "--rules", house, "--audit", tmp_path / "trail")
    open_form(page, server.url + "/form")
    load_example(page, "Coast")
    field(page, "Matter number").fill("M-12")
    settled(page)
    assert "matter_number: M-12" in downloaded(page, "Save as YAML", tmp_path).read_text()
    for number in (1, 2):
        page.get_by_role("button", name="Check and get the report").click()
        expect(page.locator("#record")).to_contain_text(f"record {number},")
        downloaded(page, "Download JSON", tmp_path)


def test_a_calculator_shows_its_working_and_a_rule_its_version_on_a_date(page):
    page.goto("/calculators/distance")
    points = {"Latitude of point 1": "38-36-00 N", "Longitude of point 1": "99-39-00 W"}
    for label, text in (points | {"Latitude of point 2": "38.65", "Longitude of point 2": "-99.25"}).items():
        page.get_by_label(label).fill(text)
    page.keyboard.press("Enter")
    expect(page.locator("#answer")).to_contain_text("35.27")
    page.get_by_text("Working", exact=True).click()
    link = page.locator(".working a.cite").first
    assert link.get_attribute("href").startswith("https://www.ecfr.gov/current/title-47/section-1.958")

    page.get_by_role("link", name="Rules").click()
    page.get_by_label("Section or words").fill("1.958")
    page.get_by_label("In force on").fill("1990-01-01")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Distance", exact=True).click()
    expect(page.locator("main")).to_contain_text("No version is held for that date")


def test_every_view_fits_a_phone_and_labels_its_controls(page):
    page.set_viewport_size({"width": 360, "height": 700})
    for view in VIEWS:
        page.goto(view)
        if view == "/form":
            settled(page)
            load_example(page, "Land mobile")
        assert fits(page), view
        controls = page.locator("input:not([type=hidden]), select, textarea")
        assert controls.evaluate_all("all => all.every((each) => each.labels.length || each.ariaLabel)"), view
