"""What the kinds of question share: reading an answer, judging it, and saying what went wrong."""
