"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

Paths = Annotated[
    list[Path],
    Argument(metavar="PATH...", help="Filings, tables, ULS downloads, folders of them, or - for standard input."),
]
AsOf = Annotated[str | None, Option("--as-of", metavar="DATE", help="Judge by the law of this date, not filed_on.")]
On = Annotated[str | None, Option("--on", "--as-of", metavar="DATE", help="The filing date.  [default: today]")]
Rules = Annotated[
    list[Path] | None,
    Option(
        "--rules",
        metavar="DIR",
        help="A rule pack to use instead of the built-in one. Repeat it to lay later packs over earlier ones, "
        "as in --rules built-in --rules house.",
    ),
]
Terrain = Annotated[
    list[Path] | None,
    Option(
        "--terrain", metavar="PATH", help="Elevation files or a folder.  [default: $CFRCHECK_TERRAIN, or the cache]"
    ),
]
Only = Annotated[list[str] | None, Option("--only", metavar="CHECK", help="Run this check alone. May be repeated.")]
Status = Annotated[str | None, Option("--status", metavar="active", help="Leave out ULS licenses that are not active.")]
Ignore = Annotated[list[str] | None, Option("--ignore", metavar="FIELD", help="Pass over this field or column.")]
Output = Annotated[Path | None, Option("--output", "-o", metavar="FILE", help="Write to a file, whole or not at all.")]
Service = Annotated[str | None, Option("--service", metavar="CODE", help="The ULS radio service code, or its name.")]
TextOrJson = Annotated[str, Option("--format", metavar="text|json", help="How to print the result.")]
Explain = Annotated[bool, Option("--explain", help="Show what decided the result.")]
Complete = Annotated[bool, Option("--complete", help="Each filing is a whole application, so flag what it lacks.")]
Against = Annotated[
    list[Path] | None,
    Option("--against", metavar="ULS", help="Find co-channel stations in this license download. May be repeated."),
]
Columns = Annotated[
    Path | None,
    Option("--columns", metavar="FILE", help="What a table's own headers mean. `cfrcheck columns` drafts it."),
]
Accept = Annotated[
    Path | None, Option("--accept", metavar="FILE", help="Findings that no longer count. `cfrcheck accept` adds to it.")
]
Trail = Annotated[Path | None, Option("--audit", metavar="DIR", help="Record each check in this trail.")]
Sign = Annotated[Path | None, Option("--sign", metavar="KEY", help="Sign the record with this key.")]
