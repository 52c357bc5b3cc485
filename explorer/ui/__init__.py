"""Streamlit widgets that pages share: the only part of the package that imports Streamlit."""
