"""Lessons and practice, and how far a student has got with them."""
