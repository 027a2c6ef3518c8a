"""Telling what a header means."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

from promolot.files.sheets.cells import Cell, column_letters
from promolot.files.tables.measures import without_units
from promolot.time_axis.words import folded

LABEL = "label"
"""The meaning of the column that names the periods."""
CALENDAR = "calendar"
"""Of any other column of times: the year, the month of each week, the day of ordering."""
ITEM = "item"
"""Of a column that tells several products in one table apart."""
MEASURE = "key_figure"
"""Of the column that says what each row's figures are."""
DEPOT, CUSTOMER, ORDER, VERSION, STATUS, UNIT = (
    "depot",
    "customer",
    "order",
    "version",
    "status",
    "unit_of_measure",
)
KEYS = frozenset({CALENDAR, ITEM, MEASURE, DEPOT, CUSTOMER, ORDER, VERSION, STATUS, UNIT})
"""The meanings of columns that say what a record is about."""
_KEY = re.compile(r"\[([a-z_]+)\]$")
_REFERENCE = re.compile(r"[A-Za-z]{1,2}|[0-9]{1,3}")
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_PIVOT = re.compile(
    r"^(?:sum of|summe von|somme de|suma de|somma di|soma de|som van|summa av|suma z|합계 ?:) ?"
)
_CODE = re.compile(
    r"[\s_.\-]*(?:id|no|nr|number|nummer|code|name|desc|description|#|코드|번호|명|番号|コード|编号|编码|号)\.?$"
    r"|^(?:code|codigo|codice|cod|n°|no|numero)\.?(?: de)?[ _]"
)
KEY_NAMES = {
    "label": "period, periods, week, weeks, wk, month, months, day, date, quarter, t, time, "
    "bucket, period label, period start, week start, week starting, week beginning, "
    "week commencing, week ending, week end, week of, calendar week, cal week, "
    "iso week, fiscal week, cw, "
    "year week, year month, calendar month, calendar day, fiscal period, time period, "
    "start date, due, due date, delivery date, requested date, ship date, woche, kw, "
    "kalenderwoche, monat, datum, periode, liefertermin, lieferdatum, semaine, mois, "
    "date de livraison, semana, mes, fecha, periodo, settimana, mese, data, maand, vecka, "
    "tydzień, hafta, неделя, месяц, дата, 週, 周, 日付, 日期, 기간, 기, 주, 주차, 주간, 월, 월별, "
    "일, 일자, 날짜, 분기, 연월, 년월, 시점, 납기, 납기일, miesiąc, 年月, 月, 月份, "
    "周次, 期間, 納期",
    "calendar": "year, yr, fy, fiscal year, iso year, calendar year, jahr, année, año, anno, ano, "
    "jaar, år, rok, год, 年, 年度, 年份, geschäftsjahr, 년, 연도, 년도",
    "item": "items, sku, product, products, article, material, part, prd, matnr, artikel, "
    "produkt, produit, référence, producto, artículo, prodotto, articolo, produto, ürün, товар, "
    "артикул, 品目, 商品, 产品, 物料, 품목, 품명, 품번, 제품, 상품, 자재",
    "key_figure": "key figures, measure, measures, metric, kpi, data series, kennzahl, "
    "kennzahlen, indicateur, indicador, ratio, 지표",
    "depot": "location, loc, warehouse, dc, distribution centre, distribution center, site, "
    "store, branch, storage location, lager, lagerort, standort, lokation, filiale, entrepôt, "
    "magasin, almacén, tienda, magazzino, deposito, magazijn, склад, 창고, 물류센터, 센터, 매장, "
    "점포, 지점, armazém, loja, filiaal, magazyn, sklep, 倉庫, 店舗, 仓库, 门店",
    "customer": "cust, client, account, retailer, channel, region, market, country, ship to, "
    "sold to, ship to party, sold to party, customer group, kunde, auftraggeber, kanal, cliente, "
    "canal, klant, клиент, 고객, 고객사, 거래처, 채널, 지역, klient, 顧客, 得意先, 客户",
    "order": "sales order, so, po, purchase order, order line, doc, document, sales document, "
    "sales doc, invoice, auftrag, auftrags, kundenauftrag, beleg, verkaufsbeleg, bestellung, "
    "commande, facture, pedido, factura, ordine, заказ, 주문, 수주, 오더, 전표, bestel, "
    "zamówienie, nr zamówienia, 受注, 注文, 订单",
    "version": "scenario, snapshot, snapshot date, forecast version, planning version, cycle, "
    "szenario, versión, versione, 버전, 시나리오",
    "status": "state, order status, line status, statut, estado, stato, 상태",
    "unit_of_measure": "unit, uom, base unit, sales unit, einheit, me, mengeneinheit, unité, "
    "unidad, 단위",
}


class Vocabulary:
    """The usual names of each meaning. Those of LABEL and the KEYS are always included."""

    def __init__(self, names: Mapping[str, Iterable[str]]) -> None:
        common = {meaning: spellings.split(", ") for meaning, spellings in KEY_NAMES.items()}
        self._meanings = {
            simplified(name): meaning
            for group in (common, names)
            for meaning, spellings in group.items()
            for name in (meaning, *spellings)
        }
        self.given: dict[str, str] = {}
        """For a meaning, the header or letter that the user gave it."""

    def learn(self, header: str, meaning: str) -> None:
        """A column's letter or a row's number must not give its meaning to a depot B or week 3."""
        if simplified(header):
            self.given[meaning] = header.strip()
            if not _REFERENCE.fullmatch(header.strip()):
                self._meanings[simplified(header)] = meaning

    def meaning(self, header: str) -> str | None:
        """Whatever its case, accents and punctuation, and with or without a unit."""
        text = unicodedata.normalize("NFKC", header[:200]).casefold().strip()
        key = _KEY.search(text)
        if key and key[1] in self._meanings.values():  # "기준 수요 [baseline]", in any language
            return key[1]
        bare = _PIVOT.sub("", _ASIDE.sub("", text)).strip()
        if meaning := self._known(text) or self._known(bare):
            return meaning
        if (meaning := self._known(_CODE.sub("", folded(bare)))) in (LABEL, *KEYS):
            return meaning
        meaning = self._known(without_units(bare))
        return None if meaning in (LABEL, *KEYS) else meaning

    def names_figures(self, text: str) -> bool:
        return self.meaning(text) not in (None, LABEL, *KEYS)

    def of_column(self, header: Cell) -> str | None:
        """A column of keys may also have been given by its letter."""
        names = (column_letters(header.column), header.text.upper())
        given = (m for m, name in self.given.items() if m in KEYS and name.upper() in names)
        return next(given, None) or self.meaning(header.text)

    def _known(self, text: str) -> str | None:
        return self._meanings.get(simplified(text))


def simplified(text: str) -> str:
    return re.sub(r"[\W_]", "", folded(text))
