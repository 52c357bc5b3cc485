"""The least that a Streamlit page can do. Its click is the floor for every other timing."""

import streamlit as st

st.session_state["clicks"] = st.session_state.get("clicks", 0) + st.button("Click")
st.text(f"clicks: {st.session_state['clicks']};")
