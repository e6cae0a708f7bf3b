"""Filings in delimited text, and what any table shares with it."""
