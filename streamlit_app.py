"""The entry point: `streamlit run streamlit_app.py`."""

from explorer.ui.shell import run_app

run_app()
