"""Two units compared, and a value converted between them."""
