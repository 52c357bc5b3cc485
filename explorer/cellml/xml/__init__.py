"""Text to an XML tree: parsing, repair, places in the text, and elements that do not belong."""
