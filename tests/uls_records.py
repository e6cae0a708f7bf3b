"""ULS records built from the FCC's layouts."""

from helpers import write

WIDTHS = {
    "HD": (50, 59),
    "AD": (30, 31),
    "EN": (27, 30),
    "LO": (51, 51),
    "AN": (36, 38),
    "FR": (29, 30),
    "PA": (22, 24),
    "SG": (15, 15),
    "EM": (16, 16),
    "FC": (9, 9),
    "CF": (16, 16),
    "BL": (9, 10),
}


def record(kind, fields, usi=7, layout=1):
    cells = {1: kind, 2: usi, 5: "KAA1"} | fields
    return "|".join(str(cells.get(position, "")) for position in range(1, WIDTHS[kind][layout] + 1))


def download(folder, lines, encoding="cp1252"):
    for kind in {line[:2] for line in lines}:
        write(folder / f"{kind.lower()}.dat", "".join(line + "\r\n" for line in lines if line[:2] == kind), encoding)
    return folder
