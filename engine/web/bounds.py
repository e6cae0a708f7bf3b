"""The server's limits, which docs/api.md states."""

from ..support.limits import MIB

UPLOAD_BYTES = 256 * MIB
UPLOAD_PARTS = 1_000
FIELD_BYTES = 64 * 1024
SILENT_SECONDS = 30  # that an upload may send nothing

LARGE_BYTES = 256 * 1024  # past this, unzipped, an upload may not take the last worker
WORKERS = 3
REQUESTS = 64  # running or waiting for a worker
LARGE_REQUESTS = 8
RETRY_SECONDS = 5
