"""What planners call the columns of a scenario."""

from promolot.files.scenario.versions import NEW_IN_VERSION_3
from promolot.files.tables.headers import ITEM, MEASURE, Vocabulary
from promolot.files.tables.usual_words import PRICE_NAMES, sounds_like_demand
from promolot.files.workbook.captions import is_cost_caption, key_in
from promolot.model.fields import Field, fields_of
from promolot.model.level import Level
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.text import tr

LEVEL_COST = "cost:"
"""With a level's name after it, the meaning of a column of that level's cost."""

ITEM_FIELDS = {
    name: fields_of(Plant)[name]
    for name in (
        *("opening_stock", "min_lot", "lot_multiple", "lead_time", "shelf_life"),
        *("setup_time", "capacity_usage"),
    )
}
"""Those of which an item has one value, not one for each period."""
FIELDS = fields_of(Periods) | ITEM_FIELDS

_USUAL_NAMES = {
    "baseline": "demand, forecast, fcst, base, base forecast, baseline demand, baseline forecast, "
    "demand forecast, forecast demand, sales forecast, forecast sales, expected demand, sales, "
    "base sales, baseline sales, unit sales, volume, base volume, quantity, qty, demand qty, "
    "forecast qty, demand units, forecast units, requirement, requirements, gross requirements, "
    "units sold, cases sold, sales qty, sales volume, order quantity, order qty, ordered qty, "
    "quantity ordered, qty ordered, bedarf, nachfrage, absatz, prognose, menge, auftragsmenge, "
    "demande, prévision, prévisions, quantité, demanda, previsión, pronóstico, cantidad, domanda, "
    "previsione, quantità, previsão, quantidade, vraag, aantal, 需要, 需求, 数量, 주문 수량, "
    "수요, 수요량, 기본 수요, 기준 수요, 기본 수요량, 예측, 수요 예측, 예측 수요, 예상 수요, "
    "예측량, 판매량, 판매 예측, 예상 판매량, 판매 계획, 소요량, 수량, спрос, прогноз, количество, "
    "poptávka, kereslet, talep, kysyntä, ennuste, efterfrågan",
    "price": f"{PRICE_NAMES}, list price, price per unit, 판가, 정가",
    "unit_cost": "production cost, unit production cost, variable cost, cost per unit, "
    "production cost per unit, manufacturing cost, standard cost, cogs, 생산비, 생산 비용, "
    "단위 생산비, 단위 생산 비용, 단위당 생산비, 생산 단가, 원가, 단위 원가, 제조 원가, "
    "생산 원가, 변동비, 단위 비용, stückkosten, herstellkosten, coût unitaire, coût de revient, "
    "coste unitario, costo unitario, custo unitário, kostprijs, koszt jednostkowy, 原価, 单位成本",
    "setup_cost": "setup, setup costs, changeover cost, ordering cost, order cost, fixed cost, "
    "준비비, 준비 비용, 생산 준비비, 생산 준비 비용, 가동 준비비, 셋업비, 셋업 비용, 고정비, "
    "주문 비용, rüstkosten, coût de lancement, coste de preparación, 段取り費",
    "holding_cost": "holding, holding costs, carrying cost, inventory cost, storage cost, "
    "inventory holding cost, inventory carrying cost, unit holding cost, 재고비, 재고 비용, "
    "재고 유지비, 재고 유지 비용, 유지비, 보관비, 보관 비용, lagerkosten, coût de stockage, "
    "coste de almacenamiento, 保管費, 库存成本",
    "capacity": "cap, production capacity, line capacity, available capacity, regular capacity, "
    "max capacity, max production, available hours, capacity hours, 용량, 생산 용량, 생산 능력, "
    "능력, 캐파, capa, 가용 시간, kapazität, capacité, capacidad, capacidade, capacità, "
    "capaciteit, 生産能力, 产能",
    "overtime_capacity": "overtime limit, max overtime, ot capacity, 잔업 용량, 잔업 능력, "
    "잔업 한도, 초과 근무 용량",
    "overtime_cost": "overtime rate, ot cost, 잔업비, 잔업 비용, 초과 근무 비용",
    "safety_stock": "safety, min stock, minimum stock, buffer stock, 안전 재고, 안전 재고량, "
    "최소 재고, sicherheitsbestand, stock de sécurité, stock de seguridad, estoque de segurança, "
    "scorta di sicurezza, veiligheidsvoorraad, zapas bezpieczeństwa, 安全在庫, 安全库存, "
    "안전 재고 일수",
    "storage_limit": "max stock, maximum stock, storage capacity, warehouse capacity, 최대 재고, "
    "보관 한도, 저장 한도, 창고 용량",
    "fixed_production": "firm production, committed production, frozen production, 확정 생산, "
    "확정 생산량, 고정 생산량",
    "closed": "blackout, no promotion, closed to promotions, 판촉 금지, 판촉 불가",
    "pinned": "pin, fixed promotion, 고정 판촉, 확정 판촉",
    "receipts": "scheduled receipt, in transit, 입고 예정",
    "opening_stock": "initial stock, starting stock, beginning stock, opening inventory, "
    "initial inventory, beginning inventory, starting inventory, stock on hand, on hand, "
    "on hand stock, on hand inventory, inventory on hand, soh, current stock, in stock, "
    "unrestricted stock, counted, anfangsbestand, lagerbestand, stock initial, stock inicial, "
    "기초 재고, 현재고, 현재 재고",
    "min_lot": "min lot, minimum lot size, min lot size, moq, minimum batch, mindestlosgröße, "
    "최소 로트",
    "lot_multiple": "rounding value, order multiple, batch multiple, rundungswert",
    "lead_time": "production lead time, 리드 타임",
    "shelf_life": "haltbarkeit, 유통 기한",
    "setup_time": "changeover time, rüstzeit, 준비 시간",
}


class _PeriodVocabulary(Vocabulary):
    def meaning(self, header: str) -> str | None:
        if is_cost_caption(header):
            return LEVEL_COST
        meaning, key = super().meaning(header), key_in(header)
        if meaning is None and key in NEW_IN_VERSION_3 and key in FIELDS:
            title = header.removesuffix(f"[{key}]")  # in "Plan [orders]" it is only the unit
            if title.startswith(FIELDS[key].title) or not (
                title.isascii() or sounds_like_demand(title)
            ):
                return key
        return meaning

    def names_figures(self, text: str) -> bool:
        return super().names_figures(text) or sounds_like_demand(text)


def period_vocabulary() -> Vocabulary:
    """The known headers, with the titles of the language in use, as the window copies them.

    Those of version 3 count only with their key, as exported: "Orders" alone may be the forecast.
    """
    return _PeriodVocabulary(
        {
            name: [
                tr(field.title),
                field.title,
                field.formerly or name,
                *_USUAL_NAMES.get(name, name).split(", "),
            ]
            for name, field in FIELDS.items()
            if name not in NEW_IN_VERSION_3
        }
    )


def meaning_title(meaning: str) -> str:
    if meaning.startswith(LEVEL_COST):
        return tr("Cost of {level}", level=meaning.removeprefix(LEVEL_COST))
    keys = {ITEM: tr("Item"), MEASURE: tr("Key figure")}
    return keys.get(meaning) or tr(FIELDS[meaning].title)


def field_for(meaning: str) -> Field:
    is_cost = meaning.startswith(LEVEL_COST)
    return fields_of(Level)["cost"] if is_cost else FIELDS[meaning]
