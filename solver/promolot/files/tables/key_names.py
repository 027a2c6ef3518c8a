"""What planners' systems call the columns of periods and keys. "ID" or "name" may follow each."""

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
