"""What every layer leans on: errors, limits, files, the cache, YAML with line numbers, threads."""
