"""Sentences as a type; numbers, units and expressions as plain text."""
