import re
from pathlib import Path

from promolot_resources.examples import FIRST_START
from resources import translate

TUTORIAL = Path(__file__).parents[2] / "docs" / "tutorial.md"


def test_everything_in_bold_is_a_label_of_the_window():
    texts = translate.read_catalogue(translate.CATALOGUE)
    labels = {re.split("[,…]", text.replace("&", ""))[0] for text in texts}
    labels |= {level.name for level in FIRST_START.load().products[0].levels}
    bold = re.findall(r"\*\*(.+?)\*\*", TUTORIAL.read_text(encoding="utf-8"))
    assert {label for path in bold for label in path.split(" ▸ ")} - labels == set()
