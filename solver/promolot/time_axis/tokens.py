"""A label as numbers, words of time and other words."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from promolot.time_axis.words import FILLERS, HAN_MONTHS, ROMAN_MONTHS, UNITS, Unit, folded, months

REMEMBERED = 2**15  # a table of many items repeats each label for every one
_LONGEST_LABEL = 80
_TOKEN = re.compile(
    r"[ T]\d\d?:\d\d.*|[0-9]{1,9}|[年月日週周季第度]|[^\W\d_年月日週周季第度]+|.", re.DOTALL
)
_PACKED = re.compile(
    r"((?:19|20|21)\d\d)(0[1-9]|1[0-2])([0-3]\d)|((?:19|20|21)\d\d)(0?[0-5]\d)"
    r"|([0-3]\d)([0-3]\d)(20\d\d)|([0-5]\d)(20\d\d)"
)


@dataclass(frozen=True)
class Parts:
    tokens: tuple[str, ...]
    numbers: tuple[int, ...]
    """Positions among the tokens, as are `months`."""
    months: tuple[int, ...]
    units: frozenset[Unit]
    other_words: tuple[str, ...]

    @property
    def month(self) -> int | None:
        return self.months[0] if self.months else None

    def between(self, first: int, second: int) -> str:
        return "".join(self.tokens[first + 1 : second]).strip()

    def unit_of(self, number: int) -> Unit | None:
        """That of the word before it or, where labels are written like 2027年2月, after it."""
        after = self.tokens[number + 1 : number + 2]
        if after and after[0] in ("年", "년", "月", "월", "週", "周", "주", "주차"):
            return UNITS[after[0]]
        before = [token for token in self.tokens[:number] if token.isalnum()]
        return UNITS.get(folded(before[-1])) if before else None


@lru_cache(REMEMBERED)
def split(label: str) -> Parts:
    tokens: list[str] = []
    for token in _TOKEN.findall(unicodedata.normalize("NFKC", label[:_LONGEST_LABEL]).strip()):
        packed = _PACKED.fullmatch(token)
        tokens += filter(None, packed.groups()) if packed else [token]
    words = {at: folded(token) for at, token in enumerate(tokens) if token.isalpha()}
    named = tuple(at for at, word in words.items() if _is_month(word, tokens, at))
    rest = {at: w for at, w in words.items() if at not in named and not _is_mark(words, at, tokens)}
    return Parts(
        tuple(tokens),
        tuple(at for at, token in enumerate(tokens) if token.isascii() and token.isdigit()),
        named,
        frozenset(UNITS[word] for word in rest.values() if word in UNITS),
        tuple(tokens[at] for at, word in rest.items() if word not in UNITS and word not in FILLERS),
    )


def _is_mark(words: dict[int, str], at: int, tokens: list[str]) -> bool:
    """The e of "2e semaine" and of "W/E", or the A for actual and F for forecast of "Jan-27 A"."""
    word = words[at]
    is_ordinal = word in ("a", "e", "o", "er", "re", "ere", "eme") and words.get(at + 2) in UNITS
    is_last = word in ("a", "b", "e", "f") and at == len(tokens) - 1 and len(words) > 1
    return is_ordinal or is_last or (word == "e" and words.get(at - 2) == "w")


def _is_month(word: str, tokens: list[str], at: int) -> bool:
    """A numeral is one only as in 十一月 and XI.2027."""
    if word in HAN_MONTHS:
        return tokens[at + 1 : at + 2] == ["月"]
    if word in ROMAN_MONTHS:
        return len(tokens) == 3 and len(tokens[2 - at]) == 4 and tokens[2 - at].isdecimal()
    return word in months()
