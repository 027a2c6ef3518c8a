"""Files that ship with the program."""

from pathlib import Path

FOLDER = Path(__file__).parent
"""A real folder in a checkout, an installed wheel and the frozen build alike."""
