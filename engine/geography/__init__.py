"""Geodesics, outlines, nearby things and terrain."""
