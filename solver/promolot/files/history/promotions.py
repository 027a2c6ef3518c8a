"""Which level ran in each row: from a column of names, a yes/no flag, or a flag for each level."""

import unicodedata
from collections import Counter
from collections.abc import Sequence

from promolot.files.tables.numbers import possible_values
from promolot.files.tables.table import Column
from promolot.model.ceilings import MAX_LEVELS
from promolot.model.checks import check_value
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of, quote
from promolot.model.level import Level
from promolot.model.text import tr

_YES = {
    *("1", "yes", "y", "true", "t", "x", "o", "✓", "✔", "○", "●"),
    *("ja", "wahr", "예", "유", "있음"),
}
_NO = {"", "0", "no", "n", "false", "f", "nein", "falsch", "아니오", "아니요", "무", "없음"}
_NOTHING = {
    *("-", "--", "–", "—", "na", "n/a", "nan", "null", "none", "(blank)"),
    *("no promo", "no promotion", "regular", "base", "baseline", "normal", "정상"),
}


def looks_like_flag(column: Column) -> bool:
    """A stray entry does not count against it, so that it is refused by name rather than lost."""
    words = _words(column)
    strays = sum(word not in _YES | _NO | _NOTHING for word in words)
    return sum(word in _YES for word in words) > 3 * strays and not {"2", "3"} & set(words)


def read_promotions(columns: Sequence[Column]) -> list[str | None]:
    """Levels that ran together make a level of their own, as only one can act at a time."""
    read = [_from_flag(each) if looks_like_flag(each) else _from_names(each) for each in columns]
    names = [" + ".join(filter(None, row)) or None for row in zip(*read, strict=True)]
    levels = set(filter(None, names))
    if len(levels) > MAX_LEVELS:
        cause = tr(
            "holds {count} different promotions, and the limit is {limit}. It should name the "
            "kind of promotion, not each event",
            count=len(levels),
            limit=MAX_LEVELS,
        )
        raise ScenarioError(cause, columns[0].name)
    for level in levels:
        check_value(fields_of(Level)["name"], level, columns[0].name)
    return names


def _from_flag(column: Column) -> list[str | None]:
    words = _words(column)
    yes = _YES - {"x"} if {"o", "○"} & set(words) else _YES  # beside O, X means no
    for cell, word in zip(column.cells, words, strict=True):
        cell.require_value()
        if word not in _YES | _NO | _NOTHING:
            raise cell.error(tr("must be yes or no, not {value}", value=quote(cell.text)))
    return [_header(column) if word in yes else None for word in words]


def _from_names(column: Column) -> list[str | None]:
    """Spellings that differ in case, spaces or a full stop are one level, under the commonest."""
    words, names = _words(column), [" ".join(text.split()) for text in column.texts()]
    spellings: dict[str, str] = {}
    for (word, name), _ in Counter(zip(words, names, strict=True)).most_common():
        is_code = word.isdecimal()
        spelling = tr("{name} {position}", name=_header(column), position=word) if is_code else name
        spellings.setdefault(word, spelling)
    nothing = _NOTHING | (_NO - {"f"})
    return [None if word in nothing else spellings[word] for word in words]


def _words(column: Column) -> list[str]:
    """In lower case, with 1.0 as 1."""
    return [
        f"{min(values):g}" if (values := possible_values(cell)) else _folded(cell.text)
        for cell in column.cells
    ]


def _folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split()).rstrip(".")


def _header(column: Column) -> str:
    return " ".join(column.header.text.split()) or tr("Promotion")
