"""Telling what a header means."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

LABEL = "label"
"""The meaning of the column that names the periods."""
ITEM = "item"
"""The meaning of the column that tells several products in one table apart."""

_COMMON_NAMES = {
    LABEL: "label, period, periods, week, weeks, wk, month, months, day, date, quarter, t, "
    "time, bucket, period label, period name, period start, week start, "
    "week starting, week beginning, week commencing, week ending, week of, week no, "
    "week number, period no, calendar week, iso week, cw, year week, year month, "
    "start date, 기간, 기, 주, 주차, 주간, 월, 월별, 일, 일자, 날짜, 분기, 연월, 년월, 시점",
    ITEM: "item, items, sku, product, products, article, material, part, item code, "
    "item name, item no, item number, item id, sku code, sku id, sku name, "
    "product code, product name, product id, part no, part number, 품목, 품목명, 품목코드, "
    "품명, 품번, 제품, 제품명, 제품코드, 상품, 상품명, 상품코드, 자재, 자재코드",
}
_KEY = re.compile(r"\[([a-z_]+)\]$")
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_UNIT = re.compile(
    r"(?:,|/| in | per )\s*(?:[$€£₩¥]|usd|eur|gbp|krw|원|개|units?|pcs|cases?|hours?|hrs?|h"
    r"|weeks?|wk|month|period|day)\s*$"
)


class Vocabulary:
    """The usual names of each meaning. Those of LABEL and ITEM are always included."""

    def __init__(self, names: Mapping[str, Iterable[str]]) -> None:
        common = {meaning: spellings.split(", ") for meaning, spellings in _COMMON_NAMES.items()}
        self._meanings = {
            simplified(name): meaning
            for group in (common, names)
            for meaning, spellings in group.items()
            for name in (meaning, *spellings)
        }

    def learn(self, header: str, meaning: str) -> None:
        if simplified(header):
            self._meanings[simplified(header)] = meaning

    def meaning(self, header: str) -> str | None:
        """Whatever its case, spacing and punctuation, and with or without a unit after it."""
        text = unicodedata.normalize("NFKC", header[:200]).casefold().strip()
        key = _KEY.search(text)
        if key and key[1] in self._meanings.values():  # "기준 수요 [baseline]", in any language
            return key[1]
        bare = _ASIDE.sub("", text)
        for form in (text, bare, _UNIT.sub("", bare)):
            if meaning := self._meanings.get(simplified(form)):
                return meaning
        return None


def simplified(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())
