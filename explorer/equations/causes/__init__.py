"""Finds the few declarations whose change would remove the clashes in a model."""
