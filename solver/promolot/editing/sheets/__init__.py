"""A scenario as tables of cells. Each is a view that gives the next scenario for changed cells."""
