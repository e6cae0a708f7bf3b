"""Tools for those who write rules: lint, examples, diff, impact and export."""
