"""What can be wrong with one value or tag: its explanation, examples, message and fix."""
