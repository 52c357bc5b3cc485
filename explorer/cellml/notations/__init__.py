"""CellML XML, CellML Text and SBML: telling them apart, and reading and writing each."""
