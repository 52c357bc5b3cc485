"""A teacher's own lessons: as they are written, and as a file or a link."""
