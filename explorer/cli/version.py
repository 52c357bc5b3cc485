"""The project's version. The build reads it here, so a clone knows it without installing."""

VERSION = "0.2.0"
