"""A live class: rooms in the server’s memory, safe across threads, with no Streamlit in them."""
