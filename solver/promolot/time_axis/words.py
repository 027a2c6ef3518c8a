"""The words with which planners name days, weeks, months and years."""

# ruff: noqa: RUF001

import re
import unicodedata
from collections.abc import Collection
from enum import Enum
from functools import cache

from promolot.time_axis.month_names import MONTH_NAMES


class Unit(Enum):
    """Its value is its usual number in a year."""

    DAY = 365
    WEEK = 52
    MONTH = 12
    QUARTER = 4
    HALF = 2
    YEAR = 1
    COUNT = 0
    """Numbered periods of unknown length."""


_UNIT_WORDS = {
    Unit.DAY: "d day days date tag datum jour día fecha giorno data dia dag dzień den gün tarih "
    "день дата päivä ngày 일 일차 일자 날짜 日",
    Unit.WEEK: "w wk wks week weeks cw tw fw ww kw woche kalenderwoche s sem semaine semana sett "
    "settimana v vecka uge uke vk vko viikko tydz tydzień týden týždeň hét săptămâna hafta нед "
    "неделя тиждень minggu tuần 주 주차 주간 週 周 周次",
    Unit.MONTH: "m mth month months monat mois mes mese maand månad måned miesiąc měsíc hónap ay "
    "месяц bulan kuukausi tháng thg 월 월별 月",
    Unit.QUARTER: "q qtr quarter quartal trim trimestre kwartaal kwartał kvartal кв квартал çeyrek "
    "quý 분기 季 四半期",
    Unit.HALF: "h hy half hj halbjahr 반기",
    Unit.YEAR: "y yr year fy cy jahr gj année an año anno ano jaar år rok év yıl г год tahun vuosi "
    "năm 년 년도 연도 年",
    Unit.COUNT: "p t per period periode période periodo 기",
}
_FILLERS = "of de del st nd rd th c wc we no nr iso du 제 第 度 份 目"
_WEEKDAYS = (
    "mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday "
    "sunday mo di mi do fr sa so lun mer jeu ven sam dim mie jue vie sab dom gio ma wo vr za zo"
)
_PARTS = (
    "early mid late end a b i ii iii anfang mitte ende debut fin "
    "상순 중순 하순 초 말 上旬 中旬 下旬"
)
ROMAN_MONTHS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
HAN_MONTHS = (*"一二三四五六七八九十", "十一", "十二")
_AS_EXCEL_WRITES = ("jan feb mrz apr mai jun jul aug sep okt nov dez",)
_FIRST_DAY = re.compile(
    r"start|begin|commenc|\bw/?c\b|week of|anfang|d[ée]but|semaine du|inici|시작|開始",
    re.IGNORECASE,
)
_LAST_DAY = re.compile(r"\bend(?:ing|ed)?\b|\bw/e\b|wochenende|\bfin\b|종료|終了", re.IGNORECASE)


def days_to_middle(*texts: str) -> int:
    """From the date that names a week, where its header or label says which day that is. Else 0."""
    text = re.sub(r"_|(?<=[a-z])(?=[A-Z\d])", " ", " ".join(texts))
    return 3 if _FIRST_DAY.search(text) else -3 if _LAST_DAY.search(text) else 0


def folded(word: str) -> str:
    """In lower case and without accents, which exports often lose."""
    parts = unicodedata.normalize("NFKD", word.casefold().replace("ı", "i"))
    return unicodedata.normalize("NFC", "".join(c for c in parts if not unicodedata.combining(c)))


UNITS = {folded(word): unit for unit, words in _UNIT_WORDS.items() for word in words.split()}
FILLERS = frozenset(f"{_FILLERS} {_WEEKDAYS}".split())
PARTS = frozenset(f"{_PARTS} {_WEEKDAYS}".split())
"""They name a part of a week or a month."""


@cache
def months() -> dict[str, int]:
    """The number of each folded name."""
    numbers = {"sept": 9, "maerz": 3}
    for names in _series():
        for number, name in enumerate(names, 1):
            numbers.setdefault(folded(name), number)
    return numbers


def names_like(words: Collection[str]) -> list[str]:
    """The twelve names in the language and the length that most of these folded words are in."""
    return max(_series(), key=lambda names: len(set(words).intersection(map(folded, names))))


@cache
def _series() -> list[list[str]]:
    """Spreadsheets also cut names to three letters, where those tell the months apart."""
    whole = [names.split() for names in (*MONTH_NAMES, *_AS_EXCEL_WRITES)]
    cut = [[name[:3] for name in names] for names in whole]
    whole += [names for names in cut if len(set(names)) == 12]
    return [*whole, list(ROMAN_MONTHS), list(HAN_MONTHS)]
