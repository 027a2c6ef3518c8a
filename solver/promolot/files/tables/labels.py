"""Telling the name of a period from a total, a note or a field's name."""

# ruff: noqa: RUF001

import re
from datetime import datetime
from functools import lru_cache

from promolot.files.sheets.cells import Cell
from promolot.files.tables.numbers import looks_numeric
from promolot.time_axis.roles import Convention
from promolot.time_axis.stamps import read_stamp
from promolot.time_axis.tokens import split
from promolot.time_axis.words import Unit

_REMEMBERED = 8192  # a table of many items repeats each label for every one
_KINDS = {Unit.DAY: "date", Unit.WEEK: "week", Unit.MONTH: "month", Unit.COUNT: "period"}
_CONVENTIONS = (Convention("dmy"), Convention("mdy"), Convention("dmy", Unit.DAY))
_AVERAGE = r"\b(?:average|avg|mean|ytd|mittelwert|durchschnitt|moyenne|promedio)\b|평\s*균|누\s*계"
_TOTAL = re.compile(
    r"\b(?:(?:sub|grand|sous|eind|sotto)?-?total(?:s|e|es|t|en)?|(?:sub|eind)?totaal|sum|suma"
    r"|(?:zwischen|gesamt|end|del|total)?summ[ea]|(?:gesamt|teil)?ergebnis|(?:ins)?gesamt"
    r"|(?:overall )?result|résultat|somme|soma|razem|łącznie|ogółem|celkem|součet|spolu"
    r"|skupaj|ukupno|ttl"
    r"|(?:vég)?összeg|összesen|toplam|yhteensä|i alt|jumlah|tổng|итого?|всего|разом|σύνολο)\b"
    rf"|합\s*계|소\s*계|총\s*계|요약$|[合小総总總集][計计]|汇总|^(?:총합|計|tot\.?|ensemble)$"
    rf"|(?:^|\s)계$|^[σ∑]$|{_AVERAGE}"
)
_OF_ALL = re.compile(
    r"\b(?:grand|general|général|generale|geral|complessivo|genel|общий|końcowa|celkový|sub|all"
    r"|for|of|de|für)\b|[:()*\-]"
)
_YEAR = re.compile(r"(?:(?:fy|cy|gj) ?)?((?:19|20|21)\d\d) ?[년年]?|fy ?(\d\d)", re.IGNORECASE)


def period_kind(cell: Cell) -> str | None:
    """Which usual way of naming a period the cell follows, if any."""
    if isinstance(cell.content, str):
        return _kind_of_text(cell.text)
    if isinstance(cell.content, datetime):
        return "date"
    return _kind_of_text(cell.text) if isinstance(cell.content, float) else None


def shape(cell: Cell) -> str:
    """Equal for labels of one series, such as "Sprint 9" and "Sprint 10"."""
    return period_kind(cell) or re.sub(r"\d+", "0", cell.text.upper())  # never a kind's name


def year_in(text: str) -> int | None:
    """The year, if the text names one and no more."""
    found = _YEAR.fullmatch(text)
    return found and int(found[1] or f"20{found[2]}")


@lru_cache(_REMEMBERED)
def is_total(text: str) -> bool:
    return not text.startswith("'") and bool(_TOTAL.search(text.lower()))


def is_average(text: str) -> bool:
    return bool(re.search(_AVERAGE, text.lower()))


def totalled(text: str) -> str:
    """What a total is the total of, in lower case: "tea" for "Tea Total", "" for "Grand total"."""
    rest = _TOTAL.sub("", text.lower()).strip(" :-()*")
    return rest if _OF_ALL.sub("", rest).strip() else ""


@lru_cache(_REMEMBERED)
def _kind_of_text(text: str) -> str | None:
    if text.isdecimal():
        return "count"
    if len(text) > 40 or (parts := split(text)).other_words:
        return None
    if looks_numeric(Cell(0, 0, text)) and not re.fullmatch(r"\d+\.\d+", text):
        return None
    stamp = next(filter(None, (read_stamp(text, each) for each in _CONVENTIONS)), None)
    if stamp is None:  # the week of a month is a period, though it has no place in time
        if Unit.WEEK in parts.units and parts.numbers:
            return "week"
        return (
            "month"
            if len(parts.months) > 1 or (Unit.MONTH in parts.units and parts.numbers)
            else None
        )
    if stamp.unit is Unit.COUNT and not parts.units:
        return "date" if stamp.year else None
    return _KINDS.get(stamp.unit, "summary")
