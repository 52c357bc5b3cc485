"""Where the app's own files are: inside the package once installed, beside it in a clone."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
APP = PACKAGE / "app" if (PACKAGE / "app" / "streamlit_app.py").is_file() else PACKAGE.parent
