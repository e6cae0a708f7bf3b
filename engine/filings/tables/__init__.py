"""Filings in delimited text and workbooks."""
