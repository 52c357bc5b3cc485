"""An XML tree to a `Model`."""
