"""What marks a row: a column of names, a yes/no flag, or a share of stores."""

import unicodedata
from collections import Counter
from collections.abc import Sequence

import numpy as np

from promolot.files.sheets.cells import Cell, Percent
from promolot.files.tables.measures import measure_of
from promolot.files.tables.numbers import possible_values
from promolot.files.tables.table import Column, Table, distinct
from promolot.files.tables.usual_words import NO, YES
from promolot.model.arrays import Floats
from promolot.model.ceilings import MAX_LEVELS
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import tr

Marks = dict[str, Floats]
"""For each name, how far it holds in each row or period, from 0 to 1."""

_YES, _NO = YES | {"t", "o", "○", "●"}, NO | {"f"}
_NOTHING = {
    *("-", "--", "–", "—", "na", "n/a", "nan", "null", "none", "(blank)"),
    *("no promo", "no promotion", "regular", "base", "baseline", "normal", "정상"),
    *("keine", "ohne", "aucune", "aucun", "ninguna", "nenhuma", "nessuna", "geen", "brak", "通常"),
}
_MOST_CODES = 6


def looks_like_flag(column: Column) -> bool:
    """A stray entry does not count against it, so that it is refused by name rather than lost."""
    words = _words(column)
    strays = sum(word not in _YES | _NO | _NOTHING for word in words)
    is_coded = bool({"2", "3"} & set(words))
    return sum(word in _YES for word in words) > 3 * strays and not is_coded


def looks_like_share(column: Column) -> bool:
    """Whole numbers may be the codes of levels, unless they are many or marked as percent."""
    cells = [cell for cell in distinct(column.cells) if _word(cell) not in _NO | _NOTHING]
    values = [min(found) for cell in cells if (found := possible_values(cell))]
    if not values or 2 * len(values) <= len(cells):
        return False
    is_measured = len(values) > _MOST_CODES and max(values) > 2 * len(values)
    return _is_percent(column) or any(value % 1 for value in values) or is_measured


def read_marks(table: Table, column: Column, decimal: str | None) -> Marks:
    if looks_like_share(column):
        return {header_of(column): np.nan_to_num(read_shares(table, column, decimal))}
    if looks_like_flag(column):
        return {header_of(column): _read_flag(column)}
    names = read_names(column)
    found = list(dict.fromkeys(filter(None, names)))
    if len(found) > 20 * MAX_LEVELS:
        raise too_many_levels(len(found), column.name)
    return {name: np.array([each == name for each in names], dtype=np.float64) for name in found}


def read_shares(table: Table, column: Column, decimal: str | None) -> Floats:
    """From 0 to 1, whether it has 0.4, 40 or 40%. NaN for a blank."""
    cells = [c._replace(content=None) if _word(c) in _NOTHING else c for c in column.cells]
    known = Column(column.header, tuple(cells), column.meaning)
    shares = np.array(table.numbers(known, decimal, percent=True), dtype=np.float64)
    is_signed = np.array([_has_percent_sign(cell) for cell in cells])
    is_hundreds = bool((shares[~is_signed] > 1).any())
    shares /= np.where(is_signed | is_hundreds, 100, 1)
    for position in np.flatnonzero((shares < 0) | (shares > 1 + 1e-9))[:1]:
        cause = tr(
            "must be a share from 0% to 100%, not {value}", value=quote(cells[position].text)
        )
        raise cells[position].error(cause)
    return np.minimum(shares, 1)


def read_names(column: Column) -> list[str | None]:
    """Spellings that differ in case, spaces or a full stop are one level, under the commonest."""
    words, names = _words(column), [" ".join(text.split()) for text in column.texts()]
    spellings: dict[str, str] = {}
    for (word, name), _ in Counter(zip(words, names, strict=True)).most_common():
        coded = tr("{name} {position}", name=header_of(column), position=word)
        spellings.setdefault(word, coded if word.isdecimal() else name)
    nothing = _NOTHING | NO
    return [None if word in nothing else spellings[word] for word in words]


def too_many_levels(count: int, place: str) -> ScenarioError:
    cause = tr(
        "holds {count} different promotions, and the limit is {limit}. It should name the "
        "kind of promotion, not each event",
        count=count,
        limit=MAX_LEVELS,
    )
    return ScenarioError(cause, place)


def header_of(column: Column) -> str:
    return " ".join(column.header.text.split()) or tr("Promotion")


def _read_flag(column: Column) -> Floats:
    words = _words(column)
    yes = _YES - {"x"} if {"o", "○"} & set(words) else _YES  # beside O, X means no
    for cell in distinct(column.cells):
        cell.require_value()
        if _word(cell) not in _YES | _NO | _NOTHING:
            raise cell.error(tr("must be yes or no, not {value}", value=quote(cell.text)))
    return np.array([word in yes for word in words], dtype=np.float64)


def _is_percent(column: Column) -> bool:
    is_signed = any(map(_has_percent_sign, distinct(column.cells)))
    return is_signed or measure_of(column.title).percent


def _has_percent_sign(cell: Cell) -> bool:
    return isinstance(cell.content, Percent) or unicodedata.normalize("NFKC", cell.text).endswith(
        "%"
    )


def _words(column: Column) -> Sequence[str]:
    words = {cell.content: _word(cell) for cell in distinct(column.cells)}
    return [words[cell.content] for cell in column.cells]


def _word(cell: Cell) -> str:
    """In lower case, with 1.0 as 1."""
    if values := possible_values(cell):
        return f"{min(values):g}"
    return " ".join(unicodedata.normalize("NFKC", cell.text).casefold().split()).rstrip(".")
