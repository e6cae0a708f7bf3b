"""Links from a citation to the eCFR."""

import re

_CITATION = re.compile(r"(\d+) CFR §* ?(\d+\.\d+)((?:\(\w+\))*)")
_PART = re.compile(r"(\d+) CFR Part (\d+)")
_SITE = "https://www.ecfr.gov"


def ecfr_url(citation: str) -> str:
    """It is "" for a source other than the CFR."""
    match = _CITATION.search(citation)
    if not match and (part := _PART.search(citation)):
        return f"{_SITE}/current/title-{part[1]}/part-{part[2]}"
    if not match:
        return _SITE if "CFR" in citation else ""
    title, section, paragraph = match.groups()
    return f"{_SITE}/current/title-{title}/section-{section}" + (f"#p-{section}{paragraph}" if paragraph else "")
