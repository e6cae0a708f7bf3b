"""Elevation tiles, radials, the land mask and downloads."""
