"""A hash-chained record of runs that can be verified and replayed. docs/audit.md gives the format."""
