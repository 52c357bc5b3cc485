"""The explorer page's answer, tables and downloads."""
