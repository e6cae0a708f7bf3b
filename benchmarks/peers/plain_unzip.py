"""Unzips a ULS download and splits its lines, and does nothing else."""

import io
import sys
import zipfile

with zipfile.ZipFile(sys.argv[1]) as archive:
    for name in archive.namelist():
        with io.TextIOWrapper(archive.open(name), "cp1252") as lines:
            print(name, sum(1 for line in lines if line.split("|")))
