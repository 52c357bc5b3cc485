"""The simplifier for quantities: a parser, and one function for each rule."""
