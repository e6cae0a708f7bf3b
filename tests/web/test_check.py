from helpers import path_filing


def test_a_filing_as_json_gets_the_report(server):
    answer = server.post(json=path_filing(claimed=90))
    assert (answer.status_code, answer.headers["X-Exit-Code"]) == (200, "1")
    assert answer.json()["filings"][0]["verdict"] == "fail"
    answer = server.post(files={"f": ("a.yaml", "id: A\n")})
    assert answer.status_code == 200
