"""Plain text, MathML, HTML and DOT. Users' text is escaped on the way."""
