"""Filings in the FCC's ULS public-access files."""
