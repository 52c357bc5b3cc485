"""Measurements of speed. docs/speed.md has the method and the current figures."""
