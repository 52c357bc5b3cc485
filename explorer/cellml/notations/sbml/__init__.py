"""The unit definitions of SBML, read into the same model as CellML's."""
