"""The units of every part of every equation."""
