"""Filings that try a report: text that would harm a careless one, and accepted findings."""

import json

from helpers import fee_filing, path_filing, write

HOSTILE = "=cmd|' /C calc'!A0 <script>alert(1)</script> \x1b[31m\x00\u202e]]> [x](y) \ud800"


def write_hostile(folder):
    """One passes, one fails, and two are undetermined."""
    listed = [
        path_filing(id="ok"),
        path_filing(70, id=HOSTILE),
        fee_filing(id="due"),
        path_filing(id="odd", service=HOSTILE) | {HOSTILE: 1},
    ]
    return write(folder / "my filings.json", json.dumps(listed, indent=1))


def write_accepted(folder):
    """Arguments for three failures: A's is accepted, B's entry has expired and C's has lapsed. D's is unused."""
    entry = {"check": "distance", "by": "Survey", "reason": "Measured"}
    more = {"A": {}, "B": {"until": "2020-01-01"}, "C": {"fingerprint": "0123456789abcdef"}, "D": {}}
    entries = [entry | {"filing": name} | extra for name, extra in more.items()]
    accepted = write(folder / "accepted.yaml", json.dumps({"format": 1, "accepted": entries}, indent=1))
    filings = write(folder / "paths.json", json.dumps([path_filing(70, id=name) for name in "ABC"]))
    return filings, "--accept", accepted
