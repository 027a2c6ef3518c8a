"""Finding a history's table, and which of its columns hold what."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from promolot.files.history.promotions import looks_like_flag
from promolot.files.sheets.cells import Sheet
from promolot.files.tables.finding import find_table
from promolot.files.tables.headers import LABEL, Vocabulary
from promolot.files.tables.table import Column, Table
from promolot.model.errors import ScenarioError

_NAMES = {
    "sales": (
        "sold, units, units sold, unit sales, sales units, sales volume, sales qty, volume, sales"
        " quantity, quantity, quantity sold, qty, qty sold, actual, actuals, actual sales, weekly"
        " sales, demand, shipments, cases, 판매, 판매량, 판매수량, 판매실적, "
        "수량, 실적, 수요, 출고량"
    ),
    "promotion": (
        "promotions, promo, promoted, on promotion, on promo, is promo, promo flag, promotion "
        "flag, promo type, promotion type, promo level, promotion level, level, promo name, "
        "promotion name, campaign, mechanic, event, 판촉, 판촉수준, "
        "판촉유형, 판촉여부, 프로모션, 행사, 행사유형, 행사여부"
    ),
    "price": (
        "unit price, selling price, sale price, sales price, shelf price, net price, average "
        "price, avg price, actual price, 가격, 단가, 판매가, 판매가격, 판매단가"
    ),
}


class UnclearColumn(ScenarioError):
    """The user has to say which column holds something."""


@dataclass(frozen=True)
class Columns:
    period: Column | None
    sales: Column | None
    price: Column | None
    promotions: tuple[Column, ...]

    @property
    def used(self) -> list[Column]:
        return [each for each in (self.period, self.sales, self.price, *self.promotions) if each]


Headers = Mapping[str, Sequence[str]]
"""For LABEL, ITEM, "sales", "price" or "promotion", the headers or letters that the user gave."""


def find_history(sheet: Sheet, item: str | None = None, headers: Headers | None = None) -> Table:
    vocabulary = Vocabulary({meaning: names.split(",") for meaning, names in _NAMES.items()})
    for meaning, given in (headers or {}).items():
        for header in given:
            vocabulary.learn(header, meaning)
    return find_table(sheet, vocabulary, item)


def likeliest_sheet(sheets: Sequence[Sheet]) -> Sheet:
    """The first that is on show and has the most of a history's columns."""

    def promise(sheet: Sheet) -> tuple[bool, int]:
        try:
            columns = choose_columns(find_history(sheet), {})
        except ScenarioError:
            return not sheet.hidden, 0
        return not sheet.hidden, bool(columns.sales) + bool(columns.promotions)

    return sheets[0] if len(sheets) == 1 else max(sheets, key=promise)


def choose_columns(table: Table, headers: Headers) -> Columns:
    """What the user did not name is found by its header, unless two columns would fit."""

    def pick(meaning: str) -> list[Column]:
        if meaning in headers:
            return list(dict.fromkeys(table.named(name) for name in headers[meaning] if name))
        found = [column for column in table.columns if column.meaning == meaning]
        return found if len(found) == 1 else []

    period, sales, price = (next(iter(pick(each)), None) for each in (LABEL, "sales", "price"))
    promotions = pick("promotion")
    if "promotion" not in headers and all(each.meaning != "promotion" for each in table.columns):
        others = (each for each in table.columns if each not in (period, sales, price))
        promotions = [each for each in others if not each.meaning and looks_like_flag(each)]
    return Columns(period, sales, price, tuple(promotions))
