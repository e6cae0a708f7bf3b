"""Filings in .xlsx, .ods and .xls workbooks."""
