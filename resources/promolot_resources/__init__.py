"""Files that ship with the program."""

from pathlib import Path

FOLDER = Path(__file__).parent
"""A real folder in a checkout, an installed wheel and the frozen build alike."""

ICON = FOLDER / "promolot.svg"

MANUAL = FOLDER / "manual" if (FOLDER / "manual").is_dir() else FOLDER.parents[1] / "docs"
"""A build copies docs/ into this package. A checkout is read in place."""
