"""The example sales history. resources/generate_history.py generates it: it is not real data."""

from promolot_resources import FOLDER

EXAMPLE_HISTORY = FOLDER / "generated-history.csv"
