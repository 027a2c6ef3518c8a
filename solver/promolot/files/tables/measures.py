"""The unit that a header gives its figures: money, thousands, days of cover, a yearly rate."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from promolot.time_axis.words import Unit, folded

_Name = TypeVar("_Name")

_CURRENCIES = {
    "$": "$ usd dollar dollars",
    "€": "€ eur euro euros teur keur",
    "£": "£ gbp",
    "₩": "₩ krw won 원 천원 만원 백만원",
    "¥": "¥ jpy cny rmb yen 円 元",
} | {
    code: code
    for code in [
        "chf",
        "sek",
        "nok",
        "dkk",
        "pln",
        "czk",
        "huf",
        "cad",
        "aud",
        "nzd",
        "brl",
        "mxn",
        "inr",
        "zar",
        "₹",
    ]
}
_MONEY = "value revenue turnover money umsatz wert valeur valor importe valore omzet 금액 매출액"
_SCALES = {
    1e3: "000 000s 1000 1000s k thousand thousands tsd teur keur tausend "
    "milliers miles 천 천개 천원",
    1e4: "만 만개 만원",
    1e6: "million millions mio mn mln 백만 백만원",
}
_TIMES = {
    Unit.DAY: "day days daily tag tage tagen jour jours dia dias giorni dagen 일 일수 일분",
    Unit.WEEK: "week weeks wk wks weekly woche wochen semaine semaines semana semanas 주 주간 주분",
    Unit.MONTH: "month months mth monthly monat monate mois mes meses 월 월간 개월",
    Unit.YEAR: "year years yr yearly annual annum pa jahr jährlich an annuel año anual 년 연 연간",
}
_COUNTS = {
    "cases": "case cases cs ctn carton cartons box boxes karton kartons colis cajas 박스 상자",
    "pieces": "pc pcs piece pieces ea each st stk stück pièces 개 천개 만개",
    "pallets": "pal pallet pallets palette paletten palettes 팔레트",
    "kg": "kg kgs kilo kilos",
    "tonnes": "ton tons tonne tonnes tonnen 톤",
    "litres": "ltr litre litres liter liters",
    "hl": "hl",
    "hours": "h hr hrs hour hours std stunden heures horas 시간",
    "minutes": "mins minutes minuten 분",
    "shifts": "shift shifts schichten",
}
_LINKS = "per in of a pro par por je en unit units qty quantity cover coverage supply %"
_WORD = re.compile(r"[^\W\d_]+|\d+s?|[$€£₩¥₹%]")
_FOR_MANY = re.compile(r"(?:per|pro|par|por|je|/) ?(10+)\b")


def _by_word(groups: dict[_Name, str]) -> dict[str, _Name]:
    return {folded(word): name for name, words in groups.items() for word in words.split()}


_CURRENCY, _SCALE = _by_word(_CURRENCIES), _by_word(_SCALES)
_TIME, _COUNT = _by_word(_TIMES), _by_word(_COUNTS)
_MONEY_WORDS = frozenset(map(folded, _MONEY.split()))
_UNIT_WORDS = {*_CURRENCY, *_SCALE, *_TIME, *_COUNT, *_MONEY_WORDS, *_LINKS.split()}


@dataclass(frozen=True)
class Measure:
    money: bool = False
    currency: str | None = None
    scale: float = 1.0
    """1000 for thousands, and 0.01 for a price per 100."""
    percent: bool = False
    time: Unit | None = None
    """Of a length, as in days of cover, or of a rate, as in a cost per year."""
    count: str | None = None
    """What is counted, in one spelling: cases, pallets, hours."""


@lru_cache(1024)
def measure_of(header: str) -> Measure:
    text = _plain(header)
    many = _FOR_MANY.search(text)
    words = _WORD.findall(_FOR_MANY.sub("", text))

    def first(known: dict[str, _Name]) -> _Name | None:
        return next((known[word] for word in words if word in known), None)

    currency = first(_CURRENCY)
    return Measure(
        money=bool(currency) or not _MONEY_WORDS.isdisjoint(words),
        currency=currency,
        scale=(first(_SCALE) or 1.0) / (int(many[1]) if many else 1),
        percent="%" in words,
        time=first(_TIME),
        count=first(_COUNT),
    )


def without_units(header: str) -> str:
    """What is measured: "holding cost" of "Annual holding cost per case"."""
    words = _WORD.findall(_FOR_MANY.sub("", _plain(header)))
    return " ".join(word for word in words if word not in _UNIT_WORDS)


def _plain(header: str) -> str:
    text = folded(unicodedata.normalize("NFKC", header[:200]))
    return re.sub(r"\bp\. ?a\b", "pa", re.sub(r"(?<=1)[,. ](?=000)", "", text))
