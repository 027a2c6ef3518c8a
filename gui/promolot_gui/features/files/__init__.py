"""The File menu: opening, saving and recovering scenarios."""
