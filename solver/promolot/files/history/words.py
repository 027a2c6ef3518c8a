"""What a history's headers and entries are usually called."""

import re
from enum import StrEnum, auto

from promolot.files.tables.usual_words import PRICE_NAMES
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
        "promotion name, campaign, mechanic, event, aktion, promoción, promoção, "
        "promozione, promotie, actie, promocja, 販促, 特売, 促销, 판촉, 판촉수준, "
        "판촉유형, 판촉여부, 프로모션, 행사, 행사유형, 행사여부"
    ),
    "price": (
        f"{PRICE_NAMES}, sell price, shelf price, average price, avg price, actual price, 단가"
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
    """What a column that marks periods stands for."""

    PROMOTION = auto()
    HOLIDAY = auto()
    """Or anything else that moves sales and cannot be planned."""
    CLOSED = auto()
    OPEN = auto()
    STOCK_OUT = auto()
    IN_STOCK = auto()


_PROMOTED = (
    r"promo|display|\bdisp\b|\bfeat(ure[ds]?)?\b|\bdeals?\b|flyer|leaflet|circular|coupon|"
    r"\btpr\b|end ?cap|gondola|\bads?\b|advert|\btv\b|campaign|\boffer|\bsale\b|bogo|discount|"
    r"markdown|aktion|prospekt|handzettel|oferta|follet|volantino|gazetka|"
    r"판촉|행사|전단|진열|쿠폰|할인|販促|特売|チラシ|促销"
)
_OUT = (
    r"stock ?outs?|out ?of ?stock|\boos\b|sold ?out|shortage|unavailable|\b(no|sin|sem) ?stock|"
    r"ausverkauft|fehlmenge|nicht (lieferbar|verfügbar)|ruptur[ae]( de stock)?|agotado|esgotado|"
    r"esaurito|uitverkocht|brak towaru|품절|결품|欠品|品切れ?|缺货|断货"
)
_CLOSED = (
    r"closed|closure|shut|geschlossen|ruhetag|\bferme(ture)?\b|cerrado|fechado|chiuso|gesloten|"
    r"zamknięt[eya]|휴무일?|휴점|휴업|休業日?|定休日|休店|闭店|停业"
)
_DAY_OFF = (
    r"holidays?|feiertag|(jour )?\bférié|festivo|festività|feriado|feestdag|święto|"
    r"공?휴일|祝日|休日|节?假日"
)
_EVENTS = (
    r"christmas|xmas|easter\b|thanksgiving|new ?year|ramadan|\beid\b|diwali|halloween|"
    r"super ?bowl|festiv|vacation|weekend|(sun|satur|pay|work) ?day|\brain|snow|storm|heat ?wave|"
    r"weather|strike|covid|lockdown|ferien|weihnacht|ostern|noel|navidad|"
    r"명절|연휴|추석|설날|주말|방학|春节"
)
_PATTERNS = {
    role: re.compile(folded(words))
    for role, words in (
        (Role.PROMOTION, _PROMOTED),
        (Role.STOCK_OUT, _OUT),
        (Role.IN_STOCK, r"\b(is)?in ?stock|\bavailab|on ?shelf"),
        (Role.CLOSED, _CLOSED),
        (Role.OPEN, r"\b(is)?open\b|geöffnet|\bouvert\b|abierto|aberto|aperto|영업|営業|营业"),
        (Role.HOLIDAY, f"{_DAY_OFF}|{_EVENTS}"),
    )
}
_OTHERS = re.compile(r"competitor|rival|wettbewerb|concurren|경쟁|競合|竞品")
_NO_PROMOTION = re.compile(
    folded(rf"((public|bank|school|national|store|shop) )?({_DAY_OFF}|{_CLOSED}|{_OUT})")
)


def is_no_promotion(entry: str) -> bool:
    """Whether an entry names none. "Easter" may well be one, but "Public holiday" is not."""
    return bool(_NO_PROMOTION.fullmatch(_words(entry)))


def role_of(text: str) -> Role | None:
    """The role that a header's words give it, as in IsHoliday, stock_out or "% on display"."""
    words = _words(text)
    if _OTHERS.search(words):
        return Role.HOLIDAY
    return next((role for role, pattern in _PATTERNS.items() if pattern.search(words)), None)


def _words(text: str) -> str:
    return folded(re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]+", " ", text[:200])).strip()
