"""Filings whose text would harm a careless report."""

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
