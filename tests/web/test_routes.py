"""The calculators, the rule list and the API's description."""

import json
import re

import jsonschema
import pytest
from typer.testing import CliRunner

from cfrcheck.commands import app
from helpers import path_filing
from serving import refusal

ENDS = {"lat1": "47-36-36N", "lon1": "122-19-48W", "lat2": "47-18-45.6N", "lon2": "123-22-19.5W"}
MIAMI = {"lat": 25.7743, "lon": -80.1937}


@pytest.mark.parametrize(
    ("name", "inputs", "arguments", "exit_code"),
    [
        ("fee", {"service": "MC", "purpose": "new", "paid": 105}, "--service MC --purpose new --paid 105", 1),
        ("fee", {"service": "MG", "purpose": "MD", "major": False}, "--service MG --purpose MD --minor", 0),
        ("distance", ENDS | {"claimed": 85.25}, " ".join(ENDS.values()) + " --claimed 85.25", 0),
        (
            "haat",
            MIAMI | {"height": 40, "ground": 2, "assumed": True},
            "25.7743 -80.1937 --height 40 --ground 2 --assumed",
            0,
        ),
    ],
)
def test_a_calculator_answers_as_its_command_does(server, name, inputs, arguments, exit_code):
    done = CliRunner().invoke(app, [name, *arguments.split(), "--on", "2024-03-04", "--format", "json"])
    inputs = inputs | {"on": "2024-03-04"}
    for answer in (server.get(f"/api/v1/{name}", params=inputs), server.post(f"/api/v1/{name}", json=inputs)):
        assert answer.json() == json.loads(done.stdout)
        assert int(answer.headers["X-Exit-Code"]) == done.exit_code == exit_code


def test_a_message_calls_an_input_by_its_name_in_the_api(server):
    answer = server.get("/api/v1/haat", params=MIAMI | {"height": "tall"})
    assert "`height`" in refusal(answer)


@pytest.mark.parametrize(
    ("path", "status", "words"),
    [
        ("fee?service=MC", 400, "`purpose` is missing"),
        ("fee?service=MC&purpose=renwal", 400, "renewal"),
        ("fee?service=MC&purpose=new&waiver=perhaps", 400, "true or false"),
        ("fee?service=MC&purpose=new&payed=5", 400, "Did you mean `paid`?"),
        ("haat?lat=1&lon=1&height=1&terrain=ground", 400, "cannot set `terrain`"),
        ("rules?as_of=soon", 400, "soon"),
        ("rules?section=fees", 400, "1.958"),
        ("rules?rules=house", 400, "cannot set `rules`"),
        ("rules/distanse", 404, "Did you mean `distance`?"),
        ("check", 405, "Use POST"),
        ("nothing", 404, "/openapi.json"),
    ],
)
def test_a_bad_request_gets_its_cause_and_remedy(server, path, status, words):
    assert words in refusal(server.get(f"/api/v1/{path}"), status)


@pytest.mark.parametrize("body", ["[1]", '{"service": ["MC"]}', "{", '{"service": "MC", "service": "MG"}'])
def test_a_calculator_takes_only_an_object_of_plain_values(server, body):
    refusal(server.post("/api/v1/fee", data=body))


def test_rules_are_listed_by_section_and_date(server):
    def versions(**options):
        listed = server.get("/api/v1/rules", params={"section": "§ 1.958"} | options).json()["rules"]
        assert "fee_amount" not in [rule["id"] for rule in listed]
        return next(rule["versions"] for rule in listed if rule["id"] == "distance")

    every, (then,), (now,) = versions(), versions(as_of="2010-01-01"), versions(as_of="2024-01-01")
    assert every.index(then) < every.index(now)
    assert then["from"] <= "2010-01-01" < now["from"]


def test_a_rule_is_shown_as_the_command_shows_it(server):
    rule = server.get("/api/v1/rules/distance").json()
    assert rule["url"] == "https://www.ecfr.gov/current/title-47/section-1.958"
    assert rule["text"] in CliRunner().invoke(app, ["rules", "show", "distance"]).stdout
    assert any("111.13209" in step.get("formula", "") for step in rule["versions"][-1]["steps"])


def test_answers_fit_the_description_which_needs_no_other_site(server):
    described = server.get("/openapi.json")
    document = described.json()
    for reference in re.findall(r'"\$ref":\s*"([^"]*)"', described.text):
        assert reference.removeprefix("#/components/schemas/") in document["components"]["schemas"]
    listing = server.get("/api/v1/rules")
    for path, method, answer in [
        ("check", "post", server.post(json=path_filing())),
        ("check", "post", server.post(json=[])),
        ("distance", "get", server.get("/api/v1/distance", params=ENDS)),
        ("rules", "get", listing),
        ("rules/{id}", "get", server.get("/api/v1/rules/fee_amount")),
        ("rules/{id}", "get", server.get("/api/v1/rules/" + listing.json()["tables"][0]["id"])),
    ]:
        promised = document["paths"][f"/api/v1/{path}"][method]["responses"][str(answer.status_code)]
        schema = promised["content"]["application/json"]["schema"] | {"components": document["components"]}
        jsonschema.Draft202012Validator(schema).validate(answer.json())
    assert [server.get(path).status_code for path in ("/docs", "/redoc")] == [404, 404]
