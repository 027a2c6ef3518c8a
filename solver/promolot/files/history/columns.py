"""Finding a history's table, and which of its columns hold what."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from promolot.files.history.marks import looks_like_flag, looks_like_share
from promolot.files.history.words import NAMES, Role, role_of
from promolot.files.sheets.cells import Sheet
from promolot.files.tables.finding import find_table
from promolot.files.tables.headers import ITEM, LABEL, Vocabulary
from promolot.files.tables.measures import measure_of
from promolot.files.tables.numbers import possible_values
from promolot.files.tables.table import ABSENT, Column, Table, distinct
from promolot.files.tables.usual_words import sounds_like_demand
from promolot.model.errors import ScenarioError
from promolot.model.import_choices import Selection

FIGURES = ("sales", "price", "regular_price", "discount")
FIELDS = {"period": LABEL, "item": ITEM} | {each: each for each in (*FIGURES, *map(str, Role))}
"""The meaning of each column that a user can name."""

Headers = Mapping[str, Sequence[str]]
"""For one of those meanings, the headers or letters that the user gave."""

_REFERENCE = re.compile(r"[A-Za-z]|\d+")
_AMOUNTS = re.compile(
    r"price|cost|spend|fee|sales|units|qty|volume|lift|days|weeks|mm\b|(?:\b|_)(?:id|no|code)\b|"
    r"discount|preis|kosten|가격|비용|수량",
    re.IGNORECASE,
)


class UnclearColumn(ScenarioError):
    """The user has to say which column holds something."""


@dataclass(frozen=True)
class Columns:
    period: Column | None
    sales: Column | None
    price: Column | None = None
    regular_price: Column | None = None
    discount: Column | None = None
    marks: Mapping[Column, Role] = field(default_factory=dict)

    @property
    def figures(self) -> list[Column]:
        """The sales first."""
        amounts = (self.sales, self.price, self.regular_price, self.discount)
        return [*filter(None, amounts), *self.marks]

    @property
    def promotions(self) -> list[Column]:
        return [column for column, role in self.marks.items() if role is Role.PROMOTION]

    def blank_at(self, positions: Collection[int]) -> "Columns":
        def blanked(column: Column) -> Column:
            cells = enumerate(column.cells)
            return replace(column, cells=tuple(ABSENT if at in positions else c for at, c in cells))

        figures = [(each := getattr(self, name)) and blanked(each) for name in FIGURES]
        marks = {blanked(column): role for column, role in self.marks.items()}
        return replace(self, marks=marks, **dict(zip(FIGURES, figures, strict=True)))


def find_history(
    sheet: Sheet, selection: Selection | None = None, headers: Headers | None = None
) -> Table:
    vocabulary = Vocabulary({meaning: names.split(",") for meaning, names in NAMES.items()})
    for meaning, given in (headers or {}).items():
        for header in (each for each in given if meaning == ITEM or not _REFERENCE.fullmatch(each)):
            vocabulary.learn(header, meaning)
    return find_table(sheet, vocabulary, selection)


def likeliest_sheet(sheets: Sequence[Sheet]) -> Sheet:
    """The first that is on show and has the most of a history's columns."""

    def promise(sheet: Sheet) -> tuple[bool, bool, bool]:
        try:
            columns = choose_columns(find_history(sheet), {})
        except ScenarioError:
            return not sheet.hidden, False, False
        return not sheet.hidden, bool(columns.sales), bool(columns.promotions or columns.price)

    return sheets[0] if len(sheets) == 1 else max(sheets, key=promise)


def choose_columns(table: Table, headers: Headers) -> Columns:
    """What the user did not name is found by its header, unless two columns would fit."""
    named = {
        meaning: [table.named(name) for name in names if name] for meaning, names in headers.items()
    }
    taken = {column for columns in named.values() for column in columns}
    free = [column for column in table.columns if column not in taken]

    def pick(meaning: str) -> Column | None:
        found = [column for column in free if column.meaning == meaning]
        if meaning == "discount":
            found = [each for each in found if _is_depth(each)]
        elif meaning == "sales" and not found:
            unknown = (each for each in free if each.meaning is None and each.is_numeric)
            found = [each for each in unknown if sounds_like_demand(each.header.text)]
        elif meaning == "sales" and len(found) > 1:
            found = [each for each in found if not measure_of(each.title).money]
        return next(iter(named.get(meaning, found if len(found) == 1 else [])), None)

    period, sales, price, regular_price, discount = single = list(map(pick, (LABEL, *FIGURES)))
    if not price and "price" not in named and "regular_price" not in named and not discount:
        price, regular_price = regular_price, None
    marks = _guess_marks([each for each in free if each not in single], named)
    marks |= {column: role for role in Role for column in named.get(role, ())}
    return Columns(period, sales, price, regular_price, discount, marks)


def _guess_marks(columns: Sequence[Column], named: Mapping[str, object]) -> dict[Column, Role]:
    """A flag of unknown name is a promotion only where no column is headed as that."""
    headed = [each for each in columns if each.meaning == "promotion"]
    names = [each for each in headed if not looks_like_flag(each) and not looks_like_share(each)]
    kinds = min(names, key=lambda each: len(set(each.words)), default=None)
    marks = dict.fromkeys([kinds] if kinds else headed, Role.PROMOTION)
    for column in (each for each in columns if each.meaning in (None, "discount")):
        role, is_flag = role_of(column.header.text), looks_like_flag(column)
        is_names = role is Role.HOLIDAY and not column.is_numeric
        if role and (is_flag or is_names or _is_share_of_stores(column)):
            marks[column] = role
        elif is_flag and not headed:
            marks[column] = Role.PROMOTION
    return {column: role for column, role in marks.items() if role not in named}


def _is_share_of_stores(column: Column) -> bool:
    """Not "Promo spend", "Display cost" or "Promo price"."""
    if column.meaning or measure_of(column.title).money or not looks_like_share(column):
        return False
    return _highest(column) <= 100 and not _AMOUNTS.search(column.title)


def _is_depth(column: Column) -> bool:
    """Not an amount of money, and not a yes or no."""
    return 0 < _highest(column) <= 100 and not (
        measure_of(column.title).money or looks_like_flag(column)
    )


def _highest(column: Column) -> float:
    return max(min(possible_values(cell), default=0) for cell in distinct(column.cells))
