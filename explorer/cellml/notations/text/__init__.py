"""CellML Text, OpenCOR's short notation, translated into the elements of CellML 1.1."""
