"""The search for a portfolio: prices on what products share, and plans that they negotiate."""
