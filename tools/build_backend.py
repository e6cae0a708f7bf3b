"""Builds as setuptools does, and puts the checked built-in pack into a wheel, so that its first run is quick."""

import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

from setuptools import build_meta
from setuptools.build_meta import *  # noqa: F403
from setuptools.command.build_py import build_py

# Those of the dependencies that checking and compiling a pack imports.
_CHECKS_A_PACK = ("google-re2", "jsonschema-rs", "numpy", "pyyaml", "sympy")


def get_requires_for_build_wheel(config_settings=None):
    """An sdist and an editable install are built without them."""
    dependencies = tomllib.loads(Path("pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    needed = [each for each in dependencies if each.partition(">=")[0] in _CHECKS_A_PACK]
    return [*build_meta.get_requires_for_build_wheel(config_settings), *needed]


class BuildWithPack(build_py):
    def run(self):
        super().run()
        if not self.editable_mode:
            self.prebuild(Path(self.build_lib).resolve())

    def prebuild(self, built: Path) -> None:
        """Runs the copy that is to be shipped, since an entry's name depends on the code that made it."""
        folder = built / "cfrcheck" / "prebuilt"
        shutil.rmtree(folder, ignore_errors=True)
        search_path = os.pathsep.join(filter(None, [str(built), os.environ.get("PYTHONPATH")]))
        environment = os.environ | {"CFRCHECK_CACHE": str(folder), "PYTHONPATH": search_path}
        command = [sys.executable, "-B", "-m", "cfrcheck.rulebook.prebuild"]
        if subprocess.run(command, cwd=built, env=environment).returncode:
            self.warn("the built-in pack could not be prebuilt, so a first run will check it")
