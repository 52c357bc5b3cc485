"""The live class on a projector and on phones. Its logic is in `teaching.live`."""
