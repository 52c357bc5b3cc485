"""Plain text, MathML, HTML and DOT. Every user text is escaped here."""
