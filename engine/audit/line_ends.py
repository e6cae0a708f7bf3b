"""Git may change a text file's line ends, and so its digest. This prevents that, and recognizes it."""

import hashlib
from contextlib import suppress
from pathlib import Path

# Only the trail's own files are named, since its folder may hold others.
_ATTRIBUTES = b"""\
# An audit trail is checked byte for byte, so git must not change its line ends.
/log.jsonl -text -ident
/objects/* -text -ident
"""
CAUSE = "has had its line ends changed, as git does with core.autocrlf"
REMEDY = (
    "In the copy that cfrcheck wrote, add the line `* -text` to .gitattributes in the trail's folder. "
    "Run `git add --renormalize .` and `git add .` there, commit, and clone again."
)


def keep_line_ends(folder: Path) -> None:
    with suppress(FileExistsError), (folder / ".gitattributes").open("xb") as stream:
        stream.write(_ATTRIBUTES)


def only_line_ends_differ(path: Path, digest: str) -> bool:
    """Whether the file has this digest once its lines all end in LF, or all in CRLF."""
    with_lf, with_crlf = hashlib.sha256(), hashlib.sha256()
    with path.open("rb") as stream:
        # Reading on to the line's end keeps a CRLF in one chunk.
        while chunk := stream.read(1 << 20) + stream.readline(1 << 20):
            plain = chunk.replace(b"\r\n", b"\n")
            with_lf.update(plain)
            with_crlf.update(plain.replace(b"\n", b"\r\n"))
    return digest in (with_lf.hexdigest(), with_crlf.hexdigest())
