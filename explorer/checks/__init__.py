"""Passes over a finished model. Each carries its explanation and examples."""
