"""From bytes to reductions: decoding, repair, reading, scopes, imports and steps."""
