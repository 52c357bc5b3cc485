"""Feedback, progress and the playground, as HTML."""
