"""The form's work on the server, without a browser."""

import json
import re

import pytest
from markupsafe import Markup
from pages import rendered

import cfrcheck
from cfrcheck.rulebook.fields import FILING, PROBLEM
from cfrcheck.rulebook.load import load_pack
from cfrcheck.rulebook.pack_files import read_source
from cfrcheck.support.errors import CfrcheckError
from cfrcheck.web.settings import Settings
from cfrcheck.web.views import calculator_pages, column_choices, form
from cfrcheck.web.views.form_layout import Layout
from cfrcheck.web.views.rendering import Fragment, labeled
from cfrcheck.web.worker import Job
from helpers import REFERENCE, needs_reference

ODD = """\
ID: odd
Date Filed: 3/4/2024
radio_service: Coastal Group
purpose: NE
call_signs: [KAA123, KAA124]
applicant: {type: LLC, frn: 0001234566, fax: none}
payment_amount: $505
engineer: {name: A. N. Other, years: [1, 2]}
developmental_report: {hours_by_frequency: {451.8: 120}}
sites:
  - {latitude: 29-51-00 N, longitude: -84.66, antenna_height_ft: 300, ground_elevation: 12, county: [a, b]}
transmitters: {frequency_khz: 156800, emissions: "16K0F3E, 20K1G3E", output_w: 25}
"""


@pytest.fixture
def ask(tmp_path):
    job = Job(Settings(read_source(None)), print)

    def ask(step, filing):
        path = tmp_path / ("sent.yaml" if isinstance(filing, str) else "sent.json")
        path.write_text(filing if isinstance(filing, str) else json.dumps(filing))
        return json.loads(json.dumps(step(job, path)))

    return ask


def judged(path):
    findings = cfrcheck.check(path).filings[0].findings
    return sorted((each.check, each.subject, each.verdict, each.message.split(": ", 1)[-1]) for each in findings)


@pytest.mark.parametrize(
    "text", [ODD, *(path.read_text() for path in form.EXAMPLES.values())], ids=["odd", *form.EXAMPLES]
)
def test_opening_and_saving_changes_no_finding_and_a_second_round_changes_nothing(ask, tmp_path, text):
    saved = ask(form.saved, ask(form.opened, text)["filing"])["text"]
    (before := tmp_path / "a.yaml").write_text(text)
    (after := tmp_path / "b.yaml").write_text(saved)
    assert judged(after) == judged(before)
    assert ask(form.saved, ask(form.opened, saved)["filing"])["text"] == saved


def test_what_the_form_cannot_show_is_listed(ask):
    kept = ask(form.controls, ask(form.opened, ODD)["filing"])["html"].partition("</section>")[0]
    for name in ("Applicant: fax", "engineer", "Site 1: ground_elevation", "Site 1: county"):
        assert f"<b>{name}</b>" in kept
    assert kept.count("<li>") == 4


@pytest.mark.parametrize(
    "text", ["[{id: a}, {id: b}]", "just words", "id: a\nid: b", "{lat: 1, filed: 1, filed_on: 2, id: [}"]
)
def test_a_file_that_is_not_one_filing_is_refused(ask, text):
    with pytest.raises(CfrcheckError) as refused:
        ask(form.opened, text)
    assert refused.value.remedy


@pytest.mark.parametrize(
    ("example", "right", "wrong", "control"),
    [
        ("microwave", "35.3", "40", "paths.0.claimed_distance_km"),
        ("microwave", "68.8", "99", "transmitters.0.eirp_dbm"),
        ("microwave", "to: 2", "to: 9", "paths.0.to"),
        ("microwave", "38-39-00.0 N", "38-73-00.0 N", "sites.1.lat"),
        ("microwave", "structure_height_m: 56", "structure_height_m: 96", "sites.0.structure_height_m"),
        ("land-mobile", "466.5", "466.502", "transmitters.1.frequency_mhz"),
        ("land-mobile", "7K60FXE", "20K0F3E", "transmitters.1.emissions.1.designator"),
        ("coast", "2024-03-05", "2024-05-05", "payment.paid_on"),
        ("coast", "505.00", "five", "payment.amount"),
        ("coast", "type: business", "", "applicant.type"),
        ("coast", "Franklin", "Leon", "sites.0.county"),
    ],
)
def test_a_finding_points_at_the_field_that_was_spoiled(ask, example, right, wrong, control):
    filing = ask(form.opened, form.EXAMPLES[example].read_text().replace(right, wrong))["filing"]
    marks = ask(form.preview, filing)["marks"]
    assert f"f-{control}" in [mark["id"] for mark in marks]
    assert not any("_" in mark["text"] or ".yaml" in mark["text"] for mark in marks)


def previewed(ask, text):
    return ask(form.preview, ask(form.opened, text)["filing"])


@pytest.mark.parametrize(
    ("example", "left_out", "controls"),
    [
        ("land-mobile", "    site: 1\n    station_class: FB2\n", "f-transmitters.0"),
        ("microwave", "    to: 2\n", "f-paths.0.to"),
    ],
)
def test_a_broken_link_marks_nothing_outside_its_row(ask, example, left_out, controls):
    marked = {mark["id"] for mark in previewed(ask, form.EXAMPLES[example].read_text().replace(left_out, ""))["marks"]}
    assert controls in marked
    assert all(each.startswith(controls) for each in marked)


def test_a_mistyped_filing_date_is_marked_though_no_rule_has_a_working(ask):
    answer = previewed(ask, "{id: a, service: MC, purpose: new, filed_on: 2024-0.1-04, payment: {amount: 5}}")
    assert "f-filed_on" in [mark["id"] for mark in answer["marks"]]


def test_a_misspelled_key_is_matched_within_its_group(ask):
    answer = previewed(ask, "id: a\npayment: {ammount: 5}")
    assert "Did you mean Amount paid?" in Markup(answer["html"]).striptags()
    assert [mark["id"] for mark in answer["marks"]] == ["f-payment.amount"]
    assert labeled(Layout(load_pack()), "Did you mean `amount`?").striptags() == "Did you mean amount?"


def test_one_box_may_list_several_emissions(ask):
    filing = ask(form.opened, form.EXAMPLES["land-mobile"].read_text())["filing"]
    apart = ask(form.saved, filing)["text"]
    filing["transmitters"][0]["emissions"] = boxes = [{"designator": "11K2F3E, 7K60FXE"}]
    assert ask(form.saved, filing)["text"] == apart
    boxes += [{"designator": "11K2F1D; 20K0F3E"}, {"designator": "11K2F2D"}]
    marked = [mark["id"] for mark in ask(form.preview, filing)["marks"]]
    assert [each for each in marked if "emissions" in each] == ["f-transmitters.0.emissions.1.designator"]


def test_a_missing_field_is_asked_for_once_and_in_words(ask):
    html = previewed(ask, "{id: a, service: IG, purpose: new, filed_on: 2019-01-01, payment: {amount: 5}}")["html"]
    assert "Add Kind of applicant: business, government" in Markup(html).striptags()
    given = [("service", "IG"), ("purpose", "new"), ("on", "2019-01-01")]
    html = calculator_pages.page(Job(Settings(read_source(None)), print), "fee", given)
    assert "Add Fee band: below 470, above 470" in Markup(html).striptags()


def test_a_field_goes_by_its_label_and_the_users_own_words_stay():
    layout = Layout(load_pack())
    assert labeled(layout, "`lat` `state` is not a latitude").striptags() == "Latitude state is not a latitude"
    assert labeled(layout, "the column `amount` is not known").striptags() == "the column amount is not known"


def test_every_meaning_offered_for_a_column_makes_a_map_that_is_read_and_shown_again(tmp_path):
    job, offered = Job(Settings(read_source(None)), print), column_choices.meanings(load_pack())
    choices = [[f"Q{at}z", name, [*each.units, ""][0]] for at, (name, each) in enumerate(offered.items())]
    (chosen := tmp_path / "choices.json").write_text(json.dumps(choices))
    (held := tmp_path / "map.yaml").write_text(column_choices.column_map(job, chosen, None))
    for some in (choices[:150], choices[150:]):
        (table := tmp_path / "t.csv").write_text(",".join(title for title, _, _ in some) + "\n1\n")
        shown = re.findall(
            r'data-title="(.*?)" data-target="(.*?)" data-unit="(.*?)"', column_choices.panel(job, [table], held)
        )
        assert [*map(list, shown)] == some


def test_the_packs_form_names_only_what_exists_and_labels_every_field():
    pack = load_pack()
    layout, names = Layout(pack), set()
    for entity in (each for each in pack.catalog.values() if each.name != PROBLEM):
        own = {"id", *entity.fields, *(link.key for link in entity.links.values() if link.key)} - {entity.owner}
        prefix = "" if entity.name == FILING else entity.list_name.rpartition(".")[2] + "."
        names |= {prefix + name for name in own} | {entity.list_name}
        assert own <= layout.labels.keys()
    assert {name for entry in pack.forms[0]["usual"] for name in entry["show"]} <= names


def test_a_batch_that_lacks_terrain_is_not_told_to_use_an_option():
    site = {"lat": 47.6, "lon": -122.3, "antenna_height_m": 30, "claimed_haat_m": 50}
    page = rendered({"id": "a", "sites": [site]}, {"id": "b", "sites": [site]}, renderer=Fragment, only=["haat"])
    assert "No elevation data" in page
    assert "--terrain" not in page


@needs_reference
def test_a_ground_elevation_that_decides_the_power_is_what_is_marked(ask, monkeypatch):
    monkeypatch.setenv("CFRCHECK_TERRAIN", str(REFERENCE / "terrain/tiles"))
    site = "{lat: 40-27-30 N, lon: 88-23-00 W, ground_elevation_m: 741, antenna_height_m: 45}"
    transmitter = "{frequency_mhz: 464.325, erp_w: 200, service_radius_km: 32}"
    answer = previewed(ask, f"{{id: a, service: IG, sites: [{site}], transmitters: [{transmitter}]}}")
    (mark,) = answer["marks"]
    assert mark["id"] == "f-sites.0.ground_elevation_m"
    assert mark["text"].endswith("but 500 W on the terrain data's elevation")
