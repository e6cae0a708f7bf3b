"""Prints each dependency pinned to the lowest version that pyproject.toml allows, as a requirements file."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).resolve().parent.parent / "pyproject.toml").read_text("utf-8"))["project"]
for requirement in project["dependencies"]:
    pinned, floors = re.subn(">=", "==", requirement, count=1)
    if not floors:
        sys.exit(f"{requirement} has no floor in pyproject.toml. Give it one with >=.")
    print(pinned)
