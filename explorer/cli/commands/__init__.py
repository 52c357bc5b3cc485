"""Each module here is a command. Its `add_to` declares it, and its `run` gives the exit status."""
