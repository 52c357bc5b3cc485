"""One module for each family of mistakes. A check carries its explanation and examples."""
