"""Solving, and the plan as a headline, plots and a table."""
