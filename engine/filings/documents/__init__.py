"""Filings written as YAML or JSON."""
