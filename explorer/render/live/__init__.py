"""A live class, as HTML and CSV."""
