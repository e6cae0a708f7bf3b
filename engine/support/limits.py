"""Limits on what is read. Input beyond them is refused before it costs time or memory."""

from .errors import CfrcheckError

MIB = 1 << 20
GIB = 1 << 30

DOCUMENT_BYTES = 64 * MIB
RULE_FILE_BYTES = 4 * MIB
RULE_FILES = 2_000
RULE_FOLDER_ENTRIES = 50_000
REGULATION_BYTES = 64 * MIB
REGULATION_ELEMENTS = 1_000_000
REGULATION_SPAN_GROWTH = 20
TABLE_BYTES = 8 * GIB
TABLE_COLUMNS = 1_000
LINE_BYTES = 1 * MIB
WORKBOOK_BYTES = 256 * MIB
WORKBOOK_UNZIPPED_BYTES = 1 * GIB
WORKBOOK_CELLS = 50_000_000
WORKBOOK_SPAN_PER_CELL = 20
WORKBOOK_SPARE_CELLS = 2_000_000
WORKBOOK_TAG_BYTES = 4 * MIB
ARCHIVE_BYTES = 4 * GIB
ARCHIVE_UNZIPPED_BYTES = 16 * GIB
ARCHIVE_MEMBERS = 1_000
COMPRESSION_RATIO = 250
NESTING = 32
ALIAS_NODES = 100_000
VALUE_CHARACTERS = 200
FORMULA_CHARACTERS = 2_000
FORMULA_DEPTH = 50
PATTERN_CHARACTERS = 500
PATTERN_BYTES = 1 * MIB
RUN_VALUES = 5_000
RULE_TABLE_VALUES = 500_000
STEP_CHAIN_DEPTH = 160
ECFR_REPLY_BYTES = 32 * MIB
ECFR_PAGES = 50
CENTS = 10**14


def check_size(size: int, limit: int, what: str, file: str) -> None:
    if size > limit:
        raise CfrcheckError(
            f"{what} is {size / MIB:,.0f} MiB, over the limit of {limit // MIB:,} MiB",
            "Split it into smaller files.",
            file=file,
        )
