"""Lessons and practice on the page."""
