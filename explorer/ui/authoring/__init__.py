"""A teacher's own lessons: the form, its preview, and the ways to hand a lesson out."""
