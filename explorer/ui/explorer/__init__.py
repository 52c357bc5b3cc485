"""The controls and layout of the explorer page."""
