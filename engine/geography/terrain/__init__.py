"""Elevation tiles, radials and downloads."""
