from xml.etree import ElementTree

from hostile_filings import write_hostile

from helpers import cli


def test_junit_is_valid_and_green_only_for_a_pass(tmp_path):
    filings = write_hostile(tmp_path)
    root = ElementTree.fromstring(cli("check", filings, "--format", "junit").stdout)
    assert (root.get("failures"), root.get("tests")) == ("1", str(len(root.findall("*/testcase"))))
    assert [suite.get("name") for suite in root if suite.get("failures") == suite.get("errors") == "0"] == ["ok"]
