"""How colours and numbers appear."""
