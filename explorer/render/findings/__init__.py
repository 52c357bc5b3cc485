"""Findings, their causes and their fixes, as HTML."""
