"""How colours and numbers appear, and how typed numbers are read."""
