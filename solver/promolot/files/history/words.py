"""What a history's headers and entries are usually called."""

import re
from enum import StrEnum, auto

from promolot.time_axis.words import folded

NAMES = {
    "sales": (
        "sold, units, units sold, unit sales, sales units, sales volume, sales qty, volume, sales"
        " quantity, quantity, quantity sold, qty, qty sold, actual, actuals, actual sales, weekly"
        " sales, demand, shipments, cases, absatz, menge, ventes, ventas, 판매, 판매량, 판매수량, "
        "판매실적, 수량, 실적, 수요, 출고량"
    ),
    "promotion": (
        "promotions, promo, promoted, on promotion, on promo, is promo, promo flag, promotion "
        "flag, promo type, promotion type, promo level, promotion level, level, promo name, "
        "promotion name, campaign, mechanic, event, aktion, 판촉, 판촉수준, "
        "판촉유형, 판촉여부, 프로모션, 행사, 행사유형, 행사여부"
    ),
    "price": (
        "unit price, selling price, sale price, sales price, sell price, shelf price, net price, "
        "average price, avg price, actual price, preis, prix, precio, "
        "가격, 단가, 판매가, 판매가격, 판매단가"
    ),
    "regular_price": (
        "base price, list price, normal price, full price, original price, everyday price, "
        "normalpreis, 정상가, 정가"
    ),
    "discount": (
        "discount percent, discount pct, discount rate, discount depth, depth, percent off, "
        "price cut, rabatt, remise, descuento, 할인, 할인율"
    ),
}


class Role(StrEnum):
    """Of a column that marks periods."""

    PROMOTION = auto()
    HOLIDAY = auto()
    """Or anything else that moves sales and cannot be planned."""
    CLOSED = auto()
    OPEN = auto()
    STOCK_OUT = auto()
    IN_STOCK = auto()


_WORDS = {
    Role.PROMOTION: (
        r"promo|display|\bdisp\b|\bfeat(ure[ds]?)?\b|\bdeals?\b|flyer|leaflet|circular|coupon|"
        r"\btpr\b|end ?cap|gondola|\bads?\b|advert|\btv\b|campaign|\boffer|\bsale\b|bogo|discount|"
        r"markdown|aktion|prospekt|handzettel|판촉|행사|전단|진열|쿠폰|할인"
    ),
    Role.STOCK_OUT: (
        r"stock ?outs?|out ?of ?stock|\boos\b|sold ?out|shortage|unavailable|no ?stock|"
        r"ausverkauft|rupture|agotado|품절|결품"
    ),
    Role.IN_STOCK: r"in ?stock|\bavailab|on ?shelf",
    Role.CLOSED: r"closed|closure|shut|geschlossen|\bferme\b|cerrado|휴무|휴점|휴업",
    Role.OPEN: r"\b(is)?open\b|geoffnet|\bouvert\b|abierto|영업",
    Role.HOLIDAY: (
        r"holiday|christmas|xmas|easter\b|thanksgiving|new ?year|ramadan|\beid\b|diwali|"
        r"halloween|super ?bowl|festiv|vacation|weekend|(sun|satur|pay|work) ?day|\brain|snow|"
        r"storm|heat ?wave|weather|strike|covid|lockdown|feiertag|ferien|weihnacht|ostern|"
        r"\bferie|noel|navidad|휴일|명절|연휴|추석|설날|주말|방학"
    ),
}
_PATTERNS = {role: re.compile(folded(words)) for role, words in _WORDS.items()}
_OTHERS = re.compile(r"competitor|rival|경쟁")
_NO_PROMOTION = re.compile(
    r"((public|bank|school|national|store|shop) )?(holidays?|closed|closure|stock ?out|"
    r"out of stock|oos|sold out|feiertag|geschlossen|공?휴일|휴무일?|휴점|품절|결품)"
)


def is_no_promotion(entry: str) -> bool:
    """Among the names of promotions. "Easter" may well be one, but "Public holiday" is not."""
    return bool(_NO_PROMOTION.fullmatch(_words(entry)))


def role_of(text: str) -> Role | None:
    """By its words: IsHoliday, stock_out and "% of stores on display" each have one."""
    words = _words(text)
    if _OTHERS.search(words):
        return Role.HOLIDAY
    return next((role for role, pattern in _PATTERNS.items() if pattern.search(words)), None)


def _words(text: str) -> str:
    return folded(re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]+", " ", text[:200])).strip()
