"""The unit that a header gives its figures: money, thousands, days of cover, a yearly rate."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from promolot.time_axis.words import Unit, folded

_Name = TypeVar("_Name")

_SIGNS = "$€£₩¥₹₽₺฿₫₱₴₪₦"
_CODES = (
    "chf sek nok dkk czk huf ron bgn rub uah cad aud nzd mxn ars clp cop inr zar try aed sar ils "
    "egp ngn thb vnd idr myr php sgd hkd twd kr kč rs"
)
_CURRENCIES = {
    "$": "$ usd dollar dollars kusd musd",
    "€": "€ eur euro euros teur keur meur",
    "£": "£ gbp",
    "₩": "₩ krw won 원",
    "¥": "¥ jpy cny rmb yen 円 元",
    "pln": "pln zł",
    "brl": "brl",
} | {code: code for code in (*_CODES.split(), *_SIGNS[5:])}
_MONEY = (
    "value revenue turnover money umsatz wert valeur montant valor importe valore omzet wartość "
    "금액 매출액 金額 金额"
)
_SCALES = {
    0.01: "cent cents pence",
    1e2: "hundreds x100",
    1e3: "000 000s 1000 1000s x1000 k ku thousand thousands tsd tstk teur keur kusd tausend "
    "kpcs kunits milliers miles mil milhares migliaia duizend tys тыс 천 千",
    1e4: "만 万",
    1e5: "lakh lakhs",
    1e7: "crore crores",
    1e6: "1000000 млн "
    "million millions mio mn mln meur musd millones milhões milioni miljoen 백만 百万",
}
_TIMES = {
    Unit.DAY: "day days daily doc dos doh dio tag tage tagen jour jours dia dias giorni dagen "
    "dni 일 일수 일분 日 日数 日分 天 天数",
    Unit.WEEK: "week weeks wk wks weekly wos woc woh woche wochen semaine semaines semana semanas "
    "settimana settimane weken tydzień tygodnie tygodni 주 주간 주분 週 週間 周",
    Unit.MONTH: "month months mo mos mth mths monthly monat monate mois mes meses mese mesi "
    "maand maanden miesiąc miesięcznie 월 월간 개월 月",
    Unit.QUARTER: "quarter quarters quarterly qtr quartal trimestre 분기",
    Unit.YEAR: "year years yr yearly annual annum pa jahr jährlich an annuel año anual anno annuo "
    "jaar rok rocznie 년 연 연간 年 年間",
}
_INITIALS = {"d": "day", "j": "day", "w": "week", "a": "year", "y": "year", "m": "million"}
"""A letter is a unit only as in (d), €/a and (M units)."""
_COUNTS = {
    "cases": "case cases cs ctn carton cartons box boxes karton kartons colis cajas "
    "박스 상자 ケース 箱",
    "pieces": "pc pcs piece pieces ea each st stk stück pièces szt 개 個 个 件",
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
_HARMLESS = frozenset(
    ("min", "target", "absolute", "einheiten", "menge", "unites", "unidades", "수량")
)
_INITIAL = re.compile(
    r"(?<=[(\[])[djw](?=[)\]])|(?<=/)[dwya]\b|(?<=[(\[])m(?= ?(?:units|pcs|[$€£]))"
    r"|(?<=[(\[])mm\b"
)
_SCALED = re.compile(r"(?<![^\W\d_])(백만|百万|[천만千万])(?=[개원박상톤個个件円元箱ケ])")
_CUMULATIVE = re.compile(r"\b(?:a?cum|kum)(?:\b|ul)|\bytd\b|누[적계]|累[計计]")
_WORD = re.compile(rf"x10+|[^\W\d_]+|\d+s?|[{_SIGNS}%]")
_POWER = re.compile(r"10(?:\^[36]|[³⁶])")
_BRACKETED = re.compile(r"\(([^()]*)\)|\[([^\[\]_]*)\]")
_COVER = re.compile(r"cover|supply|reichweite|couverture|cobertura|copertura")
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
    is_cumulative: bool = False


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
        is_cumulative=bool(_CUMULATIVE.search(text)),
    )


def without_units(header: str) -> str:
    """What is measured: "holding cost" of "Annual holding cost per case"."""
    words = _WORD.findall(_FOR_MANY.sub("", _plain(header)))
    return " ".join(word for word in words if word not in _UNIT_WORDS)


def unknown_units(header: str) -> set[str]:
    """The words in its brackets that name no known unit, and "cover" where it has no time."""
    text = _plain(header)
    asides = " ".join(map("".join, _BRACKETED.findall(text)))
    covers = () if measure_of(header).time else _COVER.findall(text)
    return {*without_units(asides).split(), *covers} - _HARMLESS


def _plain(header: str) -> str:
    text = _POWER.sub(lambda found: "1000" if found[0][-1] in "3³" else "1000000", header[:200])
    text = re.sub(r"per ?cent\b", "%", folded(unicodedata.normalize("NFKC", text)))
    text = _SCALED.sub(r"\1 ", _INITIAL.sub(lambda found: _INITIALS[found[0][0]], text))
    return re.sub(r"\bp\. ?a\b", "pa", re.sub(r"(?<=1)[,. ](?=000)", "", text))
