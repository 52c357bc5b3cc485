"""Exact scales, products of powers, prefixes and tables of units: the only arithmetic."""
