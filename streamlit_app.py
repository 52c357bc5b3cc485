"""The entry point: `streamlit run streamlit_app.py`.

Streamlit imports this file once for `app`, the server, and then runs it as a script for each page.
"""

import gc
import sys

import streamlit as st

from explorer.ui.live.sockets import ROUTES
from explorer.ui.shell import run_app

if __name__ == "__main__":
    run_app()
else:
    # What is imported stays for good. Going through it would stop every session for 50 ms.
    gc.freeze()
    # Each message sent waits this long for a page that is running. The default is 5 ms.
    sys.setswitchinterval(0.001)
    app = st.App(__file__, routes=ROUTES)
