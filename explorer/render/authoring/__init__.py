"""Lessons and practice sets on paper."""
