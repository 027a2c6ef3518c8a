"""Words that forecasts and histories share: for yes and no, for a price, and for a quantity."""

import re

from promolot.time_axis.words import folded

_YES = (
    "1 yes y true x ✓ ✔ ja wahr oui vrai sí si sì sim verdadero verdadeiro vero waar tak prawda "
    "예 네 참 유 있음 はい 有 あり 有り 是"
)
_NO = (
    "0 no n false nein falsch non faux não nao falso nee onwaar nie fałsz "
    "아니오 아니요 거짓 무 없음 いいえ 無 なし 無し 否 无"
)
YES, NO = frozenset(_YES.split()), frozenset(["", *_NO.split()])
PRICE_NAMES = (
    "unit price, selling price, sales price, sale price, net price, preis, verkaufspreis, prix, "
    "precio, prezzo, preço, prijs, cena, 価格, 售价, 价格, 가격, 판매 가격, 판매가, 판매 단가, "
    "stückpreis, prix unitaire, prix de vente, precio unitario, precio de venta, prezzo unitario, "
    "preço unitário, verkoopprijs, цена"
)

_QUANTITY = re.compile(
    r"forecast|fcst|demand|\bqt[ye]\b|quanti[td]|cantidad|menge|\bsold\b|progno[sz]|previs|prevue|"
    r"bedarf|absatz|voorspel|afzet|aantal|vendid[ao]s|vendues|vendut[ei]|verkauft|ilosc|popyt|sprzedaz|"
    r"^(?:sum of )?(?:units|cases|pieces|pcs|cartons|boxes|unidades|vent[ae]s|vendas|vendite)$|"
    r"수요|수량|예측|需要|予測|数量|販売数|需求|预测|销量"
)
_OTHER_FIGURE = re.compile(
    r"error|accura|bias|mape|\blag|delta|diff|varia|uplift|price|cost|date|stock|\bmin|\bmax|"
    r"produc(?:ed|tion)|cancel|return|%|fehl|오차|정확|재고|생산|在庫|库存|生産|生产"
)
_OF_THE_PAST = re.compile(
    r"\b(?:ly|py|vj|n-1)\b|last year|prior|previous|vorjahr|anterior|precedente|vorig|전년|작년|"
    r"前年|去年|上年"
)


def sounds_like_demand(header: str) -> bool:
    """Whether a header is like "Consensus Demand Plan". Usual headers come first."""
    text = folded(header).replace("_", " ")
    return bool(_QUANTITY.search(text)) and not names_other_figure(text)


def names_other_figure(header: str) -> bool:
    """Whether a header names a stock, an error, last year's sales or the like."""
    return bool(_OTHER_FIGURE.search(folded(header))) or is_of_the_past(header)


def is_of_the_past(header: str) -> bool:
    return bool(_OF_THE_PAST.search(folded(header)))
