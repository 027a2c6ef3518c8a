"""Writes the table of month names that the time axis reads. Babel is too large to ship."""

from pathlib import Path

from babel import Locale
from babel.core import get_cldr_version

TABLE = Path(__file__).parents[1] / "solver" / "promolot" / "time_axis" / "month_names.py"
# Korean, Japanese, Chinese and Vietnamese number their months. Croatian is left out because
# its listopad is October, and that of Polish and Czech November.
LANGUAGES = "en de de_AT fr es it pt nl sv da nb fi pl cs sk sl hu ro tr el ru uk bg id ms"

_HEAD = '''\
"""Month names from the Unicode CLDR {version}, © Unicode, Inc., under the Unicode License v3.

Written by resources/generate_month_names.py.
"""

# ruff: noqa: E501, RUF001

MONTH_NAMES = (
'''


def generate() -> str:
    series = (
        " ".join(
            Locale.parse(language).months[context][width][month].rstrip(".").lower()
            for month in range(1, 13)
        )
        for language in LANGUAGES.split()
        for context in ("stand-alone", "format")
        for width in ("abbreviated", "wide")
    )
    lines = (f'    "{names}",\n' for names in dict.fromkeys(series))
    return _HEAD.format(version=get_cldr_version()) + "".join(lines) + ")\n"


if __name__ == "__main__":
    TABLE.write_text(generate(), encoding="utf-8")
