"""Where text comes from: bytes, archives, folders, and the files that a model imports."""
