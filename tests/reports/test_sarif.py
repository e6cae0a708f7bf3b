import json

from hostile_filings import write_hostile

from helpers import cli


def test_sarif_places_each_problem(tmp_path):
    filings = write_hostile(tmp_path)
    (run,) = json.loads(cli("check", filings, "--format", "sarif").stdout)["runs"]
    (failure,) = [each for each in run["results"] if each["level"] == "error"]
    place = failure["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"] == filings.as_uri()
    assert '"claimed_distance_km": 70' in filings.read_text().split("\n")[place["region"]["startLine"] + 2]
    assert {each["ruleId"] for each in run["results"]} <= {rule["id"] for rule in run["tool"]["driver"]["rules"]}
