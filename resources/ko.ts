<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko_KR" sourcelanguage="en">
  <context>
    <name>Promolot</name>
    <message>
      <source>"units", or "percent" of the base demand.</source>
      <translation>"units"(수량) 또는 "percent"(기본 수요 대비 %)입니다.</translation>
    </message>
    <message>
      <source>% of its base demand</source>
      <translation>그 제품 기본 수요의 %</translation>
    </message>
    <message>
      <source>&amp;About Promolot</source>
      <translation>Promolot 정보(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add limit</source>
      <translation>한도 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add line</source>
      <translation>라인 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add periods at the end…</source>
      <translation>끝에 기간 추가(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Add periods…</source>
      <translation>기간 추가(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Add product</source>
      <translation>제품 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add promotion</source>
      <translation>판촉 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add the {count} later period</source>
      <translation>이후 {count}개 기간 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add the {count} later periods</source>
      <translation>이후 {count}개 기간 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add {count} limit</source>
      <translation>한도 {count}개 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add {count} limits</source>
      <translation>한도 {count}개 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add {count} line</source>
      <translation>라인 {count}개 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add {count} lines</source>
      <translation>라인 {count}개 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add {count} period</source>
      <translation>{count}개 기간 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add {count} periods</source>
      <translation>{count}개 기간 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add {count} product</source>
      <translation>제품 {count}개 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add {count} products</source>
      <translation>제품 {count}개 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add {count} promotion</source>
      <translation>판촉 {count}개 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add {count} promotions</source>
      <translation>판촉 {count}개 추가(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Apply</source>
      <translation>적용(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Approach</source>
      <translation>결정 방식(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Back</source>
      <translation>이전(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Choose a product…</source>
      <translation>제품 선택(&amp;C)…</translation>
    </message>
    <message>
      <source>&amp;Choose products…</source>
      <translation>제품 선택(&amp;C)…</translation>
    </message>
    <message>
      <source>&amp;Close the last {count} period to promotions</source>
      <translation>마지막 {count}개 기간은 판촉 금지(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Close the last {count} periods to promotions</source>
      <translation>마지막 {count}개 기간은 판촉 금지(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Columns</source>
      <translation>열(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>복사(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Cost by period</source>
      <translation>기간별 판촉비(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Decimal mark</source>
      <translation>소수점 기호(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Delete periods</source>
      <translation>기간 삭제(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Discard</source>
      <translation>버리기(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Don’t save</source>
      <translation>저장 안 함(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Duplicate</source>
      <translation>복제(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>편집(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;Export plan to Excel…</source>
      <translation>계획을 Excel로 내보내기(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>파일(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Fill down</source>
      <translation>아래로 채우기(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Group into</source>
      <translation>묶는 단위(&amp;G)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>도움말(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Import</source>
      <translation>가져오기(&amp;I)</translation>
    </message>
    <message>
      <source>&amp;Import a table…</source>
      <translation>표 가져오기(&amp;I)…</translation>
    </message>
    <message>
      <source>&amp;Insert periods before</source>
      <translation>앞에 기간 삽입(&amp;I)</translation>
    </message>
    <message>
      <source>&amp;Item</source>
      <translation>품목(&amp;I)</translation>
    </message>
    <message>
      <source>&amp;Keep this plan as a reference</source>
      <translation>이 계획을 비교 기준으로 보관(&amp;K)</translation>
    </message>
    <message>
      <source>&amp;Label by date…</source>
      <translation>날짜로 이름 붙이기(&amp;L)…</translation>
    </message>
    <message>
      <source>&amp;Label the periods…</source>
      <translation>기간 이름 붙이기(&amp;L)…</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>언어/Language(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>설명서(영문)(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;Method</source>
      <translation>해법(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;More: pallets, lead time, shelf life</source>
      <translation>더 보기: 팔레트, 리드 타임, 유통기한(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;Name and units…</source>
      <translation>이름과 단위(&amp;N)…</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>새로 만들기(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;Next</source>
      <translation>다음(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;Next product</source>
      <translation>다음 제품(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>열기(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Options of the paper's method…</source>
      <translation>논문 해법 옵션(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Overwrite</source>
      <translation>덮어쓰기(&amp;O)</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>붙여넣기(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Periods are</source>
      <translation>기간 단위(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Periods between the history and the scenario</source>
      <translation>실적과 시나리오 사이의 기간 수(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Periods run</source>
      <translation>기간 방향(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Plan</source>
      <translation>계획(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>끝내기(&amp;Q)</translation>
    </message>
    <message>
      <source>&amp;Recover</source>
      <translation>복구(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>다시 실행(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Redo: {edit}</source>
      <translation>다시 실행(&amp;R): {edit}</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>삭제(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Safety stock as cover…</source>
      <translation>재고 일수로 안전재고 채우기(&amp;S)…</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>저장(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Show this product alone</source>
      <translation>이 제품만 보기(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Solve</source>
      <translation>계산(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Start both in the first period</source>
      <translation>첫 기간끼리 맞추기(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Starting on</source>
      <translation>시작일(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Switch</source>
      <translation>바꾸기(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Switch between inputs and results</source>
      <translation>입력과 결과 사이 전환(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Taken from other products</source>
      <translation>다른 제품에서 가져오는 수요(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Theme</source>
      <translation>테마(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>실행 취소(&amp;U)</translation>
    </message>
    <message>
      <source>&amp;Undo: {edit}</source>
      <translation>실행 취소(&amp;U): {edit}</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>보기(&amp;V)</translation>
    </message>
    <message>
      <source>&amp;Watch the paper's method</source>
      <translation>논문 해법 실행해 보기(&amp;W)</translation>
    </message>
    <message>
      <source>&amp;Withdraw the agreement</source>
      <translation>합의 철회(&amp;W)</translation>
    </message>
    <message>
      <source>(blank)</source>
      <translation>(빈칸)</translation>
    </message>
    <message>
      <source>(no header)</source>
      <translation>(머리글 없음)</translation>
    </message>
    <message>
      <source>0 if none</source>
      <translation>없으면 0</translation>
    </message>
    <message>
      <source>1 if capacity is counted in units; the hours a unit takes if it is in hours.</source>
      <translation>생산용량을 수량으로 세면 1, 시간으로 세면 한 개에 걸리는 시간입니다.</translation>
    </message>
    <message>
      <source>1. Your sales history</source>
      <translation>1. 판매 실적</translation>
    </message>
    <message>
      <source>10 adds a tenth to each selected number, and -10 takes a tenth off.</source>
      <translation>10을 입력하면 선택한 숫자가 10% 늘고, -10을 입력하면 10% 줄어듭니다.</translation>
    </message>
    <message>
      <source>12 drinks on two lines, with quarterly budgets, slots and cannibalisation.</source>
      <translation>두 라인에서 만드는 음료 12종. 분기 예산, 행사 슬롯, 수요 잠식이 있습니다.</translation>
    </message>
    <message>
      <source>12 months of known demand, with no prices and no promotions.</source>
      <translation>가격과 판촉 없이 수요만 주어진 12개월 계획입니다.</translation>
    </message>
    <message>
      <source>2. What the history shows</source>
      <translation>2. 실적 분석 결과</translation>
    </message>
    <message>
      <source>26 weeks with a budget, pins, overtime, a minimum lot and safety stock.</source>
      <translation>예산, 고정 판촉, 잔업, 최소 로트, 안전재고가 있는 26주 계획입니다.</translation>
    </message>
    <message>
      <source>3. Put it into the scenario</source>
      <translation>3. 시나리오에 반영</translation>
    </message>
    <message>
      <source>52 periods, on which the paper's branch and bound works for some seconds.</source>
      <translation>52개 기간으로, 논문의 분기 한정법이 몇 초 동안 탐색합니다.</translation>
    </message>
    <message>
      <source>52 weeks of iced tea, with a summer peak and three kinds of promotion.</source>
      <translation>여름 성수기와 세 가지 판촉이 있는 아이스티 52주 계획입니다.</translation>
    </message>
    <message>
      <source>A &amp;blank figure is 0</source>
      <translation>빈칸은 0으로 읽기(&amp;B)</translation>
    </message>
    <message>
      <source>A CSV file holds only the period table. Left out: {parts}. A workbook holds everything.</source>
      <translation>CSV 파일에는 기간 표만 들어갑니다. 제외된 내용: {parts}. 통합 문서에는 모두 들어갑니다.</translation>
    </message>
    <message>
      <source>A limit is missed by no more than a rounding error. Loosen it slightly.</source>
      <translation>반올림 오차 정도의 차이로 한도를 벗어납니다. 한도를 조금 완화하세요.</translation>
    </message>
    <message>
      <source>A line of soft drinks</source>
      <translation>청량음료 제품군</translation>
    </message>
    <message>
      <source>A long search</source>
      <translation>오래 걸리는 탐색</translation>
    </message>
    <message>
      <source>A lot already committed: exactly this much is made. Blank leaves it open.</source>
      <translation>이미 확정된 로트로, 정확히 이만큼 생산합니다. 빈칸이면 계산으로 정합니다.</translation>
    </message>
    <message>
      <source>A lot is a whole number of these: a pallet, a tank, or 1 for whole units.</source>
      <translation>로트는 이 수량의 정수배입니다. 팔레트나 탱크의 수량을, 낱개 단위라면 1을 입력합니다.</translation>
    </message>
    <message>
      <source>A new product has no demand until you enter it.</source>
      <translation>새 제품은 입력하기 전까지 수요가 없습니다.</translation>
    </message>
    <message>
      <source>A node is a plan for some periods only.</source>
      <translation>노드는 일부 기간만 정한 계획입니다.</translation>
    </message>
    <message>
      <source>A peak that fades</source>
      <translation>정점에서 점차 감소</translation>
    </message>
    <message>
      <source>A plan can dodge this dip by starting the next promotion on top of it. To prevent that, set the product's gap between promotions to {count}.</source>
      <translation>다음 판촉을 겹쳐 시작하면 이 수요 감소를 피하는 계획이 나올 수 있습니다. 이를 막으려면 제품의 판촉 휴지기를 {count}기간으로 설정하세요.</translation>
    </message>
    <message>
      <source>A product can have at most {limit} levels</source>
      <translation>제품 하나의 판촉 수준은 최대 {limit}개입니다</translation>
    </message>
    <message>
      <source>A promotion has no cost and no discount yet, so the plan overrates it.</source>
      <translation>비용도 할인도 없는 판촉이 있어 계획이 그 판촉을 과대평가합니다.</translation>
    </message>
    <message>
      <source>A promotion that started before the first period. Its cost is already paid.</source>
      <translation>첫 기간 전에 시작한 판촉입니다. 판촉비는 이미 지출한 것으로 봅니다.</translation>
    </message>
    <message>
      <source>A rule gives way by {period}</source>
      <translation>{period}까지 규칙을 지킬 수 없음</translation>
    </message>
    <message>
      <source>A run ends early once its bound is within this fraction of its best cost.</source>
      <translation>한계값과 최소 비용의 차이가 이 비율 이내가 되면 실행을 일찍 끝냅니다.</translation>
    </message>
    <message>
      <source>A scenario can have at most {limit} periods</source>
      <translation>시나리오의 기간은 최대 {limit}개입니다</translation>
    </message>
    <message>
      <source>A scenario can have at most {limit} products</source>
      <translation>시나리오의 제품은 최대 {limit}개입니다</translation>
    </message>
    <message>
      <source>A scenario needs at least one period</source>
      <translation>시나리오에는 기간이 하나 이상 필요합니다</translation>
    </message>
    <message>
      <source>A scenario needs at least one product</source>
      <translation>시나리오에는 제품이 하나 이상 있어야 합니다</translation>
    </message>
    <message>
      <source>A search ended early, so what deciding together is worth is not proven.</source>
      <translation>탐색이 일찍 끝나 통합 결정의 가치는 증명되지 않았습니다.</translation>
    </message>
    <message>
      <source>A second table, with the start and the end of each promotion.</source>
      <translation>판촉마다 시작일과 종료일이 적힌 두 번째 표입니다.</translation>
    </message>
    <message>
      <source>A table with a row for each period: what was sold, and the price or the promotion that ran. Two years or more show the season best.</source>
      <translation>기간마다 한 행씩 판매량과 가격 또는 진행한 판촉을 적은 표입니다. 2년 이상이면 계절성이 가장 잘 드러납니다.</translation>
    </message>
    <message>
      <source>A value for each period</source>
      <translation>기간마다 값 입력</translation>
    </message>
    <message>
      <source>A&amp;gree this plan…</source>
      <translation>이 계획 합의(&amp;G)…</translation>
    </message>
    <message>
      <source>A&amp;ll products</source>
      <translation>모든 제품(&amp;L)</translation>
    </message>
    <message>
      <source>About Promolot</source>
      <translation>Promolot 정보</translation>
    </message>
    <message>
      <source>Across the columns</source>
      <translation>가로(열마다)</translation>
    </message>
    <message>
      <source>Adapting the earlier plan</source>
      <translation>이전 계획을 맞추는 중</translation>
    </message>
    <message>
      <source>Add a list of &amp;promotions…</source>
      <translation>판촉 목록 추가(&amp;P)…</translation>
    </message>
    <message>
      <source>Add a ne&amp;w product</source>
      <translation>새 제품 추가(&amp;W)</translation>
    </message>
    <message>
      <source>Add each kind of promotion that you could run, such as a display or a flyer, with its cost and the extra demand that it brings. If you have past sales, “Estimate lift from sales history” in the File menu works out that demand.</source>
      <translation>진열이나 전단처럼 실시할 수 있는 판촉을 종류별로 추가하고, 비용과 늘어나는 수요를 입력하세요. 과거 판매 실적이 있으면 파일 메뉴에서 판촉 효과를 추정할 수 있습니다.</translation>
    </message>
    <message>
      <source>Add limit</source>
      <translation>한도 추가</translation>
    </message>
    <message>
      <source>Add line</source>
      <translation>라인 추가</translation>
    </message>
    <message>
      <source>Add periods</source>
      <translation>기간 추가</translation>
    </message>
    <message>
      <source>Add product</source>
      <translation>제품 추가</translation>
    </message>
    <message>
      <source>Add products fro&amp;m files…</source>
      <translation>파일에서 제품 추가(&amp;M)…</translation>
    </message>
    <message>
      <source>Add products from files</source>
      <translation>파일에서 제품 추가</translation>
    </message>
    <message>
      <source>Add promotion</source>
      <translation>판촉 추가</translation>
    </message>
    <message>
      <source>Add this capacity</source>
      <translation>이 생산용량 추가</translation>
    </message>
    <message>
      <source>Add up</source>
      <translation>합산</translation>
    </message>
    <message>
      <source>Add {amount} in all, over the {count} periods that fall short from {period} on.</source>
      <translation>{period}부터 부족한 {count}개 기간에 모두 합해 {amount}만큼 추가합니다.</translation>
    </message>
    <message>
      <source>Add {amount} in every working period.</source>
      <translation>가동하는 모든 기간에 {amount}만큼 추가합니다.</translation>
    </message>
    <message>
      <source>Add {amount} in {period}.</source>
      <translation>{period}에 {amount}만큼 추가합니다.</translation>
    </message>
    <message>
      <source>Added</source>
      <translation>추가됨</translation>
    </message>
    <message>
      <source>Added at the end: {periods}. What the table lacks is copied from {last}, so check it.</source>
      <translation>끝에 추가하는 기간: {periods}. 표에 없는 값은 {last} 기간에서 복사하므로 확인하세요.</translation>
    </message>
    <message>
      <source>Added up</source>
      <translation>합산함</translation>
    </message>
    <message>
      <source>Adds</source>
      <translation>증가</translation>
    </message>
    <message>
      <source>After penalties, no plan earns more than</source>
      <translation>페널티 차감 후 이익의 상한</translation>
    </message>
    <message>
      <source>Against deciding together</source>
      <translation>통합 결정 대비</translation>
    </message>
    <message>
      <source>Against its profit of {profit}.</source>
      <translation>이 제품의 이익 {profit} 기준입니다.</translation>
    </message>
    <message>
      <source>Against the agreed plan: {changes}.</source>
      <translation>합의한 계획 대비: {changes}.</translation>
    </message>
    <message>
      <source>Against the best plan found: profit {profit}.</source>
      <translation>찾은 최선 계획(이익 {profit}) 기준입니다.</translation>
    </message>
    <message>
      <source>Against the best plan when deciding together: profit {profit}.</source>
      <translation>비교 대상은 통합 결정의 최선 계획(이익 {profit})입니다.</translation>
    </message>
    <message>
      <source>Against the plan that chooses promotions and lots together.</source>
      <translation>판촉과 로트를 함께 정하는 계획과 비교합니다.</translation>
    </message>
    <message>
      <source>Agree the plan of {product}</source>
      <translation>{product} 계획 합의</translation>
    </message>
    <message>
      <source>Agree this plan</source>
      <translation>이 계획 합의</translation>
    </message>
    <message>
      <source>Agreed</source>
      <translation>합의</translation>
    </message>
    <message>
      <source>Agreed lot</source>
      <translation>합의한 로트</translation>
    </message>
    <message>
      <source>Agreed periods</source>
      <translation>합의한 기간 수</translation>
    </message>
    <message>
      <source>Agreed promotion</source>
      <translation>합의한 판촉</translation>
    </message>
    <message>
      <source>Agrees this plan first, with the proposed cost of a change.</source>
      <translation>제안된 변경 비용으로 이 계획을 먼저 합의합니다.</translation>
    </message>
    <message>
      <source>All</source>
      <translation>모두</translation>
    </message>
    <message>
      <source>All files ({patterns})</source>
      <translation>모든 파일 ({patterns})</translation>
    </message>
    <message>
      <source>All p&amp;roducts</source>
      <translation>모든 제품(&amp;R)</translation>
    </message>
    <message>
      <source>All products</source>
      <translation>모든 제품</translation>
    </message>
    <message>
      <source>All products share one line</source>
      <translation>모든 제품이 한 라인을 함께 사용</translation>
    </message>
    <message>
      <source>All together</source>
      <translation>모두 보기</translation>
    </message>
    <message>
      <source>All {count} items</source>
      <translation>품목 {count}개 모두</translation>
    </message>
    <message>
      <source>Allow late delivery from {first}, caught up by {last}.</source>
      <translation>{first}부터 납품 지연을 허용하고 {last}까지 모두 납품합니다.</translation>
    </message>
    <message>
      <source>Allow late delivery of {products} from {first}, caught up by {last}.</source>
      <translation>{first}부터 {products}의 납품 지연을 허용하고 {last}까지 모두 납품합니다.</translation>
    </message>
    <message>
      <source>Allow lost sales of {products}, with no penalty beyond the lost revenue.</source>
      <translation>{products}의 결품을 허용합니다. 놓친 매출 외의 비용은 없습니다.</translation>
    </message>
    <message>
      <source>Allow lost sales, with no penalty beyond the lost revenue.</source>
      <translation>결품을 허용합니다. 놓친 매출 외의 비용은 없습니다.</translation>
    </message>
    <message>
      <source>Allow lots that are no whole multiple of {multiple}.</source>
      <translation>{multiple}의 배수가 아닌 로트도 허용합니다.</translation>
    </message>
    <message>
      <source>Allow shortages and waste</source>
      <translation>결품과 폐기 허용</translation>
    </message>
    <message>
      <source>Allow shortages and waste…</source>
      <translation>결품과 폐기 허용…</translation>
    </message>
    <message>
      <source>Allow write-offs of {products}, at no cost beyond the stock that is lost.</source>
      <translation>{products}의 폐기를 허용합니다. 버리는 재고 외의 비용은 없습니다.</translation>
    </message>
    <message>
      <source>Allow write-offs, at no cost beyond the stock that is lost.</source>
      <translation>폐기를 허용합니다. 버리는 재고 외의 비용은 없습니다.</translation>
    </message>
    <message>
      <source>Allow {count} promotion.</source>
      <translation>판촉을 {count}회까지 허용합니다.</translation>
    </message>
    <message>
      <source>Allow {count} promotions.</source>
      <translation>판촉을 {count}회까지 허용합니다.</translation>
    </message>
    <message>
      <source>Already running</source>
      <translation>진행 중인 판촉</translation>
    </message>
    <message>
      <source>Also freeze the lots of the frozen periods</source>
      <translation>동결 기간의 로트도 동결</translation>
    </message>
    <message>
      <source>Also use the &amp;forecast from this history as base demand</source>
      <translation>이 실적으로 만든 예측을 기본 수요로 사용(&amp;F)</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>금액</translation>
    </message>
    <message>
      <source>Amount used</source>
      <translation>사용량</translation>
    </message>
    <message>
      <source>Another setup would cost more than the delay.</source>
      <translation>한 번 더 가동준비하는 비용이 납품 지연 비용보다 큽니다.</translation>
    </message>
    <message>
      <source>Another setup would cost more than the penalty.</source>
      <translation>한 번 더 가동준비하는 비용이 페널티보다 큽니다.</translation>
    </message>
    <message>
      <source>Apart</source>
      <translation>분리 결정</translation>
    </message>
    <message>
      <source>Applies to</source>
      <translation>적용 대상</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>적용</translation>
    </message>
    <message>
      <source>Apply a remedy</source>
      <translation>해결책 적용</translation>
    </message>
    <message>
      <source>Apply changes the scenario in one step, which Undo takes back.</source>
      <translation>적용하면 시나리오가 한 번에 바뀌며, 실행 취소로 되돌릴 수 있습니다.</translation>
    </message>
    <message>
      <source>Apply: {remedy}</source>
      <translation>적용: {remedy}</translation>
    </message>
    <message>
      <source>Apr</source>
      <translation>4월</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <translation>입고량</translation>
    </message>
    <message>
      <source>Arrives</source>
      <translation>입고 기간</translation>
    </message>
    <message>
      <source>As a &amp;new scenario</source>
      <translation>새 시나리오로(&amp;N)</translation>
    </message>
    <message>
      <source>As a test, the last {count} periods were forecast from the earlier ones: off by {error}% with the lift, and by {plain}% without.</source>
      <translation>이전 실적으로 마지막 {count}개 기간을 예측해 본 오차는 판촉 효과를 넣으면 {error}%, 빼면 {plain}%입니다.</translation>
    </message>
    <message>
      <source>As agreed</source>
      <translation>합의한 일정</translation>
    </message>
    <message>
      <source>As expected</source>
      <translation>예상대로</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>시스템 설정</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>전제 조건</translation>
    </message>
    <message>
      <source>At most</source>
      <translation>최대</translation>
    </message>
    <message>
      <source>At proposed costs, so that a surprise shows in the plan. The Edit menu shows them.</source>
      <translation>제안된 비용으로 허용하여, 뜻밖의 일이 계획에 드러나게 합니다. 비용은 편집 메뉴에서 볼 수 있습니다.</translation>
    </message>
    <message>
      <source>At risk</source>
      <translation>위험 요인</translation>
    </message>
    <message>
      <source>At risk:</source>
      <translation>위험 요인:</translation>
    </message>
    <message>
      <source>At the end of {period} the stock needs a space of at least {needed}, and the limit {limit} allows {available}: {missing} short.</source>
      <translation>{period} 말 재고에는 최소 {needed}의 공간이 필요하지만 {limit} 한도는 {available}까지만 허용해 {missing}만큼 부족합니다.</translation>
    </message>
    <message>
      <source>Aug</source>
      <translation>8월</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>자동</translation>
    </message>
    <message>
      <source>Average stock</source>
      <translation>평균 재고</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>뒤로</translation>
    </message>
    <message>
      <source>Backlog</source>
      <translation>미납</translation>
    </message>
    <message>
      <source>Backlog {units}</source>
      <translation>미납 {units}</translation>
    </message>
    <message>
      <source>Base demand</source>
      <translation>기본 수요</translation>
    </message>
    <message>
      <source>Base demand changes by {percent}% a year.</source>
      <translation>기본 수요는 해마다 {percent}%씩 변합니다.</translation>
    </message>
    <message>
      <source>Base demand neither grows nor falls.</source>
      <translation>기본 수요는 늘지도 줄지도 않습니다.</translation>
    </message>
    <message>
      <source>Base demand of all</source>
      <translation>전체 기본 수요</translation>
    </message>
    <message>
      <source>Base demand takes {needed} a period before setups, {share} of the capacity.</source>
      <translation>가동준비를 빼고 기본 수요에 기간당 {needed} 필요합니다. 생산용량의 {share}입니다.</translation>
    </message>
    <message>
      <source>Base demand wanders, and its forecast stays where it was last.</source>
      <translation>기본 수요가 불규칙하게 오르내리므로 예측은 최근 수준을 유지합니다.</translation>
    </message>
    <message>
      <source>Base demand {units}</source>
      <translation>기본 수요 {units}</translation>
    </message>
    <message>
      <source>Before {penalties} of penalties</source>
      <translation>페널티 {penalties} 차감 전</translation>
    </message>
    <message>
      <source>Best cost</source>
      <translation>최소 비용</translation>
    </message>
    <message>
      <source>Best effort</source>
      <translation>최선안</translation>
    </message>
    <message>
      <source>Best effort, improving…</source>
      <translation>차선책, 개선 중…</translation>
    </message>
    <message>
      <source>Best effort: this plan does not keep every rule</source>
      <translation>차선책: 이 계획은 일부 규칙을 지키지 못합니다</translation>
    </message>
    <message>
      <source>Best found</source>
      <translation>찾은 최선 계획</translation>
    </message>
    <message>
      <source>Best plan</source>
      <translation>최선 계획</translation>
    </message>
    <message>
      <source>Best plan, after penalties</source>
      <translation>최선의 계획, 페널티 차감 후</translation>
    </message>
    <message>
      <source>Between the best plans found</source>
      <translation>찾은 최선 계획끼리 비교</translation>
    </message>
    <message>
      <source>Bottleneck: worth up to {rate} (estimate)</source>
      <translation>병목: 가치 최대 {rate} (추정)</translation>
    </message>
    <message>
      <source>Bound not good enough</source>
      <translation>한계값이 부족함</translation>
    </message>
    <message>
      <source>Bounding the profit</source>
      <translation>이익의 상한을 구하는 중</translation>
    </message>
    <message>
      <source>Bring in a forecast or other figures from Excel or a CSV file</source>
      <translation>Excel이나 CSV 파일에서 수요 예측 등의 수치를 가져옵니다</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>예산</translation>
    </message>
    <message>
      <source>Budget left: {amount}</source>
      <translation>남은 예산: {amount}</translation>
    </message>
    <message>
      <source>Budgets, %</source>
      <translation>예산, %</translation>
    </message>
    <message>
      <source>Busiest line</source>
      <translation>가장 바쁜 라인</translation>
    </message>
    <message>
      <source>By period</source>
      <translation>기간별</translation>
    </message>
    <message>
      <source>By product: {needs}.</source>
      <translation>제품별: {needs}.</translation>
    </message>
    <message>
      <source>By the end of {period}, {needed} are needed and at most {available} can be supplied: {missing} short.</source>
      <translation>{period} 말까지 {needed}만큼 필요하지만 최대 {available}만 공급할 수 있어 {missing}만큼 부족합니다.</translation>
    </message>
    <message>
      <source>By the end of {period}, {needed} must be sold and demand is {available}.</source>
      <translation>{period} 말까지 {needed}만큼 팔아야 하지만 수요는 {available}입니다.</translation>
    </message>
    <message>
      <source>By {period} the number of promotions is {needed}, and the most allowed is {available}.</source>
      <translation>{period}까지의 판촉은 {needed}회인데 최대 {available}회만 허용됩니다.</translation>
    </message>
    <message>
      <source>By {period} the number of promotions of {products} is {needed}.</source>
      <translation>{period}까지 {products}의 판촉 횟수는 {needed}회입니다.</translation>
    </message>
    <message>
      <source>By {period} the promotions cost {needed}, and the budget is {available}.</source>
      <translation>{period}까지의 판촉비는 {needed}인데 예산은 {available}입니다.</translation>
    </message>
    <message>
      <source>By {period} the promotions of {products} cost {needed}.</source>
      <translation>{period}까지 {products}의 판촉비는 {needed}입니다.</translation>
    </message>
    <message>
      <source>CSV</source>
      <translation>CSV</translation>
    </message>
    <message>
      <source>CSV, the period table only</source>
      <translation>CSV, 기간 표만</translation>
    </message>
    <message>
      <source>Calendars</source>
      <translation>판촉 일정</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>취소</translation>
    </message>
    <message>
      <source>Cannibalisation</source>
      <translation>수요 잠식</translation>
    </message>
    <message>
      <source>Cannibalised</source>
      <translation>잠식된 수요</translation>
    </message>
    <message>
      <source>Cannot import yet: {cause}.</source>
      <translation>아직 가져올 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>생산용량</translation>
    </message>
    <message>
      <source>Capacity in units</source>
      <translation>생산용량 (수량 환산)</translation>
    </message>
    <message>
      <source>Capacity is counted in</source>
      <translation>생산용량의 단위</translation>
    </message>
    <message>
      <source>Capacity lost to the changeover whenever a lot is made.</source>
      <translation>로트를 생산할 때마다 품목 교체에 드는 생산용량입니다.</translation>
    </message>
    <message>
      <source>Capacity of a period</source>
      <translation>기간당 생산용량</translation>
    </message>
    <message>
      <source>Capacity per unit</source>
      <translation>단위당 소요 용량</translation>
    </message>
    <message>
      <source>Capacity unit</source>
      <translation>생산용량 단위</translation>
    </message>
    <message>
      <source>Capacity {units}</source>
      <translation>생산용량 {units}</translation>
    </message>
    <message>
      <source>Capacity, %</source>
      <translation>생산용량, %</translation>
    </message>
    <message>
      <source>Cells that say “{text}” keep their own figures.</source>
      <translation>“{text}” 셀은 원래 값을 유지합니다.</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>변경</translation>
    </message>
    <message>
      <source>Change any input to see here what it does.</source>
      <translation>입력을 바꾸면 그 영향이 여기에 표시됩니다.</translation>
    </message>
    <message>
      <source>Change by a percenta&amp;ge…</source>
      <translation>비율로 증감(&amp;G)…</translation>
    </message>
    <message>
      <source>Change by a percentage</source>
      <translation>비율로 증감</translation>
    </message>
    <message>
      <source>Change in percent</source>
      <translation>증감률</translation>
    </message>
    <message>
      <source>Changed</source>
      <translation>변경됨</translation>
    </message>
    <message>
      <source>Changes to the inputs with which every rule is kept</source>
      <translation>모든 규칙을 지킬 수 있게 하는 입력 변경</translation>
    </message>
    <message>
      <source>Charts of the comparison</source>
      <translation>비교 차트</translation>
    </message>
    <message>
      <source>Check its opening stock.</source>
      <translation>기초 재고를 확인하세요.</translation>
    </message>
    <message>
      <source>Choose a &amp;file…</source>
      <translation>파일 선택(&amp;F)…</translation>
    </message>
    <message>
      <source>Choose a workbook or a CSV file with headers such as Week, Item, Sales, Price and Promotion. Prices alone will do. A promotion can be a name, a yes or no, or the share of stores that had it.</source>
      <translation>주차, 품목, 판매량, 가격, 판촉 같은 머리글이 있는 통합 문서나 CSV 파일을 고르세요. 가격만 있어도 됩니다. 판촉은 이름, 예/아니요, 또는 실시한 매장의 비율로 적을 수 있습니다.</translation>
    </message>
    <message>
      <source>Choose the new forecast</source>
      <translation>새 수요 예측 선택</translation>
    </message>
    <message>
      <source>Choose the order under Dates.</source>
      <translation>날짜에서 순서를 선택하세요.</translation>
    </message>
    <message>
      <source>Choose the stock count</source>
      <translation>실사 재고 선택</translation>
    </message>
    <message>
      <source>Choose under Rows.</source>
      <translation>행에서 선택하세요.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>선택…</translation>
    </message>
    <message>
      <source>Choosing marketing's calendar</source>
      <translation>영업 부문의 판촉 일정을 정하는 중</translation>
    </message>
    <message>
      <source>Chosen in the Plan menu. Click to go back to the usual way.</source>
      <translation>계획 메뉴에서 선택한 설정입니다. 클릭하면 기본 방식으로 돌아갑니다.</translation>
    </message>
    <message>
      <source>Cl&amp;ear</source>
      <translation>지우기(&amp;E)</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>지우기</translation>
    </message>
    <message>
      <source>Click a cell or a bar to see that plan beside the best one.</source>
      <translation>셀이나 막대를 클릭하면 그 계획을 최선 계획과 나란히 볼 수 있습니다.</translation>
    </message>
    <message>
      <source>Click a name to see that product</source>
      <translation>이름을 클릭하면 그 제품을 봅니다</translation>
    </message>
    <message>
      <source>Click to fix a lot</source>
      <translation>클릭하여 로트 확정</translation>
    </message>
    <message>
      <source>Click to pin, close or ask why</source>
      <translation>클릭하여 고정, 판촉 금지 또는 이유 보기</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>닫기</translation>
    </message>
    <message>
      <source>Close this comparison</source>
      <translation>이 비교 닫기</translation>
    </message>
    <message>
      <source>Close this period</source>
      <translation>이 기간 판촉 금지</translation>
    </message>
    <message>
      <source>Close to promotions</source>
      <translation>판촉 금지</translation>
    </message>
    <message>
      <source>Close {period} to promotions</source>
      <translation>{period} 판촉 금지</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>판촉 금지</translation>
    </message>
    <message>
      <source>Closed to promotions</source>
      <translation>판촉 금지</translation>
    </message>
    <message>
      <source>Closing stock</source>
      <translation>기말 재고</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>코드</translation>
    </message>
    <message>
      <source>Column or field</source>
      <translation>열 또는 항목</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>열</translation>
    </message>
    <message>
      <source>Columns not used: {names}.</source>
      <translation>사용하지 않은 열: {names}.</translation>
    </message>
    <message>
      <source>Columns of the promotions not used: {names}.</source>
      <translation>판촉 목록에서 쓰지 않은 열: {names}.</translation>
    </message>
    <message>
      <source>Comma: 1.234,5</source>
      <translation>쉼표: 1.234,5</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>비교</translation>
    </message>
    <message>
      <source>Compare again</source>
      <translation>다시 비교</translation>
    </message>
    <message>
      <source>Compared with</source>
      <translation>비교 대상</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>비교</translation>
    </message>
    <message>
      <source>Consecutive periods of {name}</source>
      <translation>{name} 판촉이 연속된 기간</translation>
    </message>
    <message>
      <source>Consecutive periods of {name} are taken as one promotion. {usual} of its {count} last {duration} periods, and the lift is for those.</source>
      <translation>{name} 판촉이 이어진 기간은 한 번의 판촉으로 봅니다. {count}회 중 {usual}회가 {duration}개 기간 동안 진행되었으며, 판촉 효과는 이를 기준으로 합니다.</translation>
    </message>
    <message>
      <source>Consecutive periods of {name} are taken as separate promotions.</source>
      <translation>{name} 판촉이 연속된 기간은 각각 별개의 판촉으로 봅니다.</translation>
    </message>
    <message>
      <source>Copies {levels}, with cost, discount and lift. One of the same name is replaced.</source>
      <translation>{levels} 판촉을 비용, 할인, 판촉 효과와 함께 복사합니다. 이름이 같은 판촉은 바뀝니다.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>복사</translation>
    </message>
    <message>
      <source>Copy &amp;to…</source>
      <translation>다른 제품에 복사(&amp;T)…</translation>
    </message>
    <message>
      <source>Copy promotions</source>
      <translation>판촉 복사</translation>
    </message>
    <message>
      <source>Copy the headings together with the names of the rows</source>
      <translation>머리글은 행 이름과 함께 복사하세요</translation>
    </message>
    <message>
      <source>Copy the whole table</source>
      <translation>표 전체 복사</translation>
    </message>
    <message>
      <source>Copy their figures from</source>
      <translation>값을 복사해 올 곳</translation>
    </message>
    <message>
      <source>Cost each time</source>
      <translation>1회 비용</translation>
    </message>
    <message>
      <source>Cost of a change</source>
      <translation>변경 비용</translation>
    </message>
    <message>
      <source>Cost of changes</source>
      <translation>변경 비용</translation>
    </message>
    <message>
      <source>Cost of each new promotion that is &amp;left blank</source>
      <translation>비용을 비워 둔 새 판촉의 비용(&amp;L)</translation>
    </message>
    <message>
      <source>Cost of holding a unit for a period</source>
      <translation>개당 한 기간의 재고유지비</translation>
    </message>
    <message>
      <source>Cost of making a unit</source>
      <translation>개당 생산비</translation>
    </message>
    <message>
      <source>Cost of the lots in hand</source>
      <translation>검토 중인 로트의 비용</translation>
    </message>
    <message>
      <source>Cost of {level}</source>
      <translation>{level} 판촉비</translation>
    </message>
    <message>
      <source>Cost of {name}</source>
      <translation>{name} 판촉비</translation>
    </message>
    <message>
      <source>Counted in</source>
      <translation>단위</translation>
    </message>
    <message>
      <source>Counted stock</source>
      <translation>실사 재고</translation>
    </message>
    <message>
      <source>Counts what the stock grows or shrinks by, at the lowest unit cost. Otherwise opening stock is free and closing stock is worth nothing.</source>
      <translation>재고의 증감을 가장 낮은 단위 원가로 평가해 반영합니다. 끄면 기초 재고는 공짜이고 기말 재고는 가치가 없습니다.</translation>
    </message>
    <message>
      <source>Cover</source>
      <translation>재고 보유 기간</translation>
    </message>
    <message>
      <source>Ctrl+0 shows all periods</source>
      <translation>Ctrl+0: 모든 기간 보기</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>잘라내기(&amp;T)</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>통화</translation>
    </message>
    <message>
      <source>Current</source>
      <translation>현재</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>잘라내기</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>어둡게</translation>
    </message>
    <message>
      <source>Date&amp;s</source>
      <translation>날짜(&amp;S)</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>일 먼저</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>일</translation>
    </message>
    <message>
      <source>Days of cover</source>
      <translation>재고 일수</translation>
    </message>
    <message>
      <source>Dearer than the best plan</source>
      <translation>최선 계획보다 비용이 큼</translation>
    </message>
    <message>
      <source>Dec</source>
      <translation>12월</translation>
    </message>
    <message>
      <source>Decay</source>
      <translation>감소율</translation>
    </message>
    <message>
      <source>Decide &amp;later</source>
      <translation>나중에 결정(&amp;L)</translation>
    </message>
    <message>
      <source>Decide promotions and production together.</source>
      <translation>판촉과 생산을 통합해 결정합니다.</translation>
    </message>
    <message>
      <source>Decide together</source>
      <translation>통합 결정</translation>
    </message>
    <message>
      <source>Deciding together earns about {gain} more than marketing first, on margin. The plans are not proven best.</source>
      <translation>통합 결정의 이익이 영업 우선(마진 기준)보다 약 {gain}만큼 많습니다. 두 계획의 최적성은 증명되지 않았습니다.</translation>
    </message>
    <message>
      <source>Deciding together earns about {gain} more than marketing first, on margin. The plans are not proven best: the true gain is from {least} to {most}.</source>
      <translation>통합 결정의 이익이 영업 우선(마진 기준)보다 약 {gain}만큼 많습니다. 두 계획의 최적성은 증명되지 않았으며, 실제 차이는 {least}에서 {most} 사이입니다.</translation>
    </message>
    <message>
      <source>Deciding together earns {gain} more than marketing first, on margin.</source>
      <translation>통합 결정의 이익이 영업 우선(마진 기준)보다 {gain}만큼 많습니다.</translation>
    </message>
    <message>
      <source>Deciding together gives a plan that works. If marketing picked its promotions alone, the plant could not supply them.</source>
      <translation>통합 결정으로는 실행 가능한 계획이 나옵니다. 영업 부문이 판촉을 단독으로 고르면 공장이 그 수요를 공급할 수 없습니다.</translation>
    </message>
    <message>
      <source>Deciding {period}: period {position} of {periods}</source>
      <translation>{period} 결정 중: {periods}개 기간 중 {position}번째</translation>
    </message>
    <message>
      <source>Delete periods</source>
      <translation>기간 삭제</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>수요</translation>
    </message>
    <message>
      <source>Demand from promotions</source>
      <translation>판촉으로 늘어난 수요</translation>
    </message>
    <message>
      <source>Demand is 0 in a period for which an item has no figure.</source>
      <translation>품목의 수치가 없는 기간의 수요는 0입니다.</translation>
    </message>
    <message>
      <source>Demand {units}</source>
      <translation>수요 {units}</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>설명</translation>
    </message>
    <message>
      <source>Details of the comparison</source>
      <translation>비교 상세</translation>
    </message>
    <message>
      <source>Difference in profit</source>
      <translation>이익 차이</translation>
    </message>
    <message>
      <source>Dip</source>
      <translation>수요 감소</translation>
    </message>
    <message>
      <source>Discount</source>
      <translation>할인율</translation>
    </message>
    <message>
      <source>Discount given</source>
      <translation>할인액</translation>
    </message>
    <message>
      <source>Discount of {name}</source>
      <translation>{name} 할인율</translation>
    </message>
    <message>
      <source>Discount, %</source>
      <translation>할인율(%)</translation>
    </message>
    <message>
      <source>Does not apply</source>
      <translation>해당 없음</translation>
    </message>
    <message>
      <source>Dominated by another node</source>
      <translation>다른 노드에 지배됨</translation>
    </message>
    <message>
      <source>Down the rows</source>
      <translation>세로(행마다)</translation>
    </message>
    <message>
      <source>Drop the pin of {level} in {period}.</source>
      <translation>{period}의 {level} 고정을 해제합니다.</translation>
    </message>
    <message>
      <source>Drop the {count} pins that break a rule, from {period} on.</source>
      <translation>{period}부터 규칙에 어긋나는 고정 판촉 {count}건을 해제합니다.</translation>
    </message>
    <message>
      <source>Dropped</source>
      <translation>취소됨</translation>
    </message>
    <message>
      <source>Duplicate {name}</source>
      <translation>{name} 복제</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>진행 기간</translation>
    </message>
    <message>
      <source>Each day is a period. The days can also be grouped into weeks or months.</source>
      <translation>하루가 한 기간입니다. 주나 월로 묶을 수도 있습니다.</translation>
    </message>
    <message>
      <source>Each figure goes into every period. Change single periods in the table.</source>
      <translation>입력한 값은 모든 기간에 들어갑니다. 개별 기간은 표에서 고치세요.</translation>
    </message>
    <message>
      <source>Each figure goes into every product and period. Change single ones in the tables.</source>
      <translation>각 값은 모든 제품과 기간에 들어갑니다. 개별 값은 표에서 바꾸세요.</translation>
    </message>
    <message>
      <source>Each period's safety stock becomes the base demand of the time that follows it. Fill it in again when the forecast changes.</source>
      <translation>각 기간의 안전재고를 그 뒤에 이어지는 기간의 기본 수요로 채웁니다. 예측이 바뀌면 다시 채우세요.</translation>
    </message>
    <message>
      <source>Each product has a capacity of its own. To share it, put them on a line.</source>
      <translation>제품마다 생산 능력이 따로 있습니다. 함께 쓰려면 한 라인에 배정하세요.</translation>
    </message>
    <message>
      <source>Edit cell</source>
      <translation>셀 편집</translation>
    </message>
    <message>
      <source>Ended before it was worked out</source>
      <translation>계산을 마치기 전에 끝남</translation>
    </message>
    <message>
      <source>Enter its cost</source>
      <translation>비용 입력</translation>
    </message>
    <message>
      <source>Enter price and costs…</source>
      <translation>가격과 비용 입력…</translation>
    </message>
    <message>
      <source>Enter the capacity…</source>
      <translation>생산용량 입력…</translation>
    </message>
    <message>
      <source>Enter the cost of {names}.</source>
      <translation>판촉비를 입력하세요: {names}.</translation>
    </message>
    <message>
      <source>Enter the discount of {names}.</source>
      <translation>할인율을 입력하세요: {names}.</translation>
    </message>
    <message>
      <source>Enter the lift of each new promotion afterwards.</source>
      <translation>추가한 뒤 새 판촉마다 판촉 효과를 입력하세요.</translation>
    </message>
    <message>
      <source>Errors are logged in:
{path}</source>
      <translation>오류 로그 위치:
{path}</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>추정</translation>
    </message>
    <message>
      <source>Estimate &amp;lift from sales history…</source>
      <translation>판매 실적으로 판촉 효과 추정(&amp;L)…</translation>
    </message>
    <message>
      <source>Estimate lift from history</source>
      <translation>실적으로 판촉 효과 추정</translation>
    </message>
    <message>
      <source>Estimate lift from sales history</source>
      <translation>판매 실적으로 판촉 효과 추정</translation>
    </message>
    <message>
      <source>Estimate {units}</source>
      <translation>추정 {units}</translation>
    </message>
    <message>
      <source>Estimated worth of more capacity</source>
      <translation>추가 생산용량의 추정 가치</translation>
    </message>
    <message>
      <source>Estimating {count} items…</source>
      <translation>항목 {count}개 추정 중…</translation>
    </message>
    <message>
      <source>Estimating {count} item…</source>
      <translation>항목 {count}개 추정 중…</translation>
    </message>
    <message>
      <source>Estimating…</source>
      <translation>추정 중…</translation>
    </message>
    <message>
      <source>Evaluate my &amp;calendar</source>
      <translation>내 일정 평가(&amp;C)</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>정확 해법</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Excel 통합 문서</translation>
    </message>
    <message>
      <source>Exception</source>
      <translation>예외</translation>
    </message>
    <message>
      <source>Exceptions</source>
      <translation>예외 사항</translation>
    </message>
    <message>
      <source>Exceptions, worst first</source>
      <translation>예외 사항, 심각한 순</translation>
    </message>
    <message>
      <source>Expected stock</source>
      <translation>예상 재고</translation>
    </message>
    <message>
      <source>Expires next</source>
      <translation>곧 만료</translation>
    </message>
    <message>
      <source>Expiring stock</source>
      <translation>기한 만료 재고</translation>
    </message>
    <message>
      <source>Export as image…</source>
      <translation>그림으로 내보내기…</translation>
    </message>
    <message>
      <source>Export lo&amp;ts to release…</source>
      <translation>생산 지시 로트 내보내기(&amp;T)…</translation>
    </message>
    <message>
      <source>Export lots to release</source>
      <translation>생산 지시 로트 내보내기</translation>
    </message>
    <message>
      <source>Export plan</source>
      <translation>계획 내보내기</translation>
    </message>
    <message>
      <source>Export plot</source>
      <translation>차트 내보내기</translation>
    </message>
    <message>
      <source>Export plot as i&amp;mage</source>
      <translation>차트를 그림으로 내보내기(&amp;M)</translation>
    </message>
    <message>
      <source>Export report</source>
      <translation>보고서 내보내기</translation>
    </message>
    <message>
      <source>Export report as &amp;PDF…</source>
      <translation>보고서를 PDF로 내보내기(&amp;P)…</translation>
    </message>
    <message>
      <source>Export s&amp;cenario to Excel…</source>
      <translation>시나리오를 Excel로 내보내기(&amp;C)…</translation>
    </message>
    <message>
      <source>Export scenario</source>
      <translation>시나리오 내보내기</translation>
    </message>
    <message>
      <source>Exported {path}</source>
      <translation>내보냈습니다: {path}</translation>
    </message>
    <message>
      <source>Extend the shelf life to {count} periods.</source>
      <translation>유통기한을 {count}개 기간으로 늘립니다.</translation>
    </message>
    <message>
      <source>Extra capacity</source>
      <translation>추가 생산용량</translation>
    </message>
    <message>
      <source>Extra capacity on offer at the overtime cost.</source>
      <translation>잔업비를 들여 더 쓸 수 있는 생산용량입니다.</translation>
    </message>
    <message>
      <source>Extra demand from {level}</source>
      <translation>{level} 판촉의 추가 수요</translation>
    </message>
    <message>
      <source>Extra demand in the starting period and each one after. Negative is a dip.</source>
      <translation>시작 기간과 그 뒤 각 기간의 추가 수요입니다. 음수는 수요 감소입니다.</translation>
    </message>
    <message>
      <source>Extra demand in the starting period.</source>
      <translation>시작 기간의 추가 수요입니다.</translation>
    </message>
    <message>
      <source>Extra margin</source>
      <translation>추가 마진</translation>
    </message>
    <message>
      <source>Extra units</source>
      <translation>추가 판매량</translation>
    </message>
    <message>
      <source>Fails in {period}</source>
      <translation>{period}에서 막힘</translation>
    </message>
    <message>
      <source>Family</source>
      <translation>제품군</translation>
    </message>
    <message>
      <source>Feb</source>
      <translation>2월</translation>
    </message>
    <message>
      <source>Fewer rows than usual were added up for {periods}.</source>
      <translation>평소보다 적은 행을 합산한 기간: {periods}.</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>수치</translation>
    </message>
    <message>
      <source>File format</source>
      <translation>파일 형식</translation>
    </message>
    <message>
      <source>Fill down</source>
      <translation>아래로 채우기</translation>
    </message>
    <message>
      <source>Fill rig&amp;ht</source>
      <translation>오른쪽으로 채우기(&amp;H)</translation>
    </message>
    <message>
      <source>Fill right</source>
      <translation>오른쪽으로 채우기</translation>
    </message>
    <message>
      <source>Fill the selection</source>
      <translation>선택 영역 채우기</translation>
    </message>
    <message>
      <source>Find remedies</source>
      <translation>해결책 찾기</translation>
    </message>
    <message>
      <source>Find the best plan again after each change</source>
      <translation>변경할 때마다 최적 계획을 다시 찾습니다</translation>
    </message>
    <message>
      <source>Find the best plan, and search for longer than after an edit (F5)</source>
      <translation>최적 계획을 찾습니다. 수정 후의 자동 계산보다 오래 탐색합니다 (F5)</translation>
    </message>
    <message>
      <source>Finding the best plan…</source>
      <translation>최선 계획을 찾는 중…</translation>
    </message>
    <message>
      <source>First add promotions, under Promotions.</source>
      <translation>먼저 판촉 탭에서 판촉을 추가하세요.</translation>
    </message>
    <message>
      <source>First select the numbers to change.</source>
      <translation>먼저 바꿀 숫자를 선택하세요.</translation>
    </message>
    <message>
      <source>Fitting the products' plans together</source>
      <translation>제품별 계획을 서로 맞추는 중</translation>
    </message>
    <message>
      <source>Fix the lot at another quantity…</source>
      <translation>로트를 다른 수량으로 확정…</translation>
    </message>
    <message>
      <source>Fix the lot at {units}</source>
      <translation>로트를 {units}개로 확정</translation>
    </message>
    <message>
      <source>Fix the lot in {period}</source>
      <translation>{period} 로트 확정</translation>
    </message>
    <message>
      <source>Fixed lot</source>
      <translation>확정 로트</translation>
    </message>
    <message>
      <source>Fixed lot not kept</source>
      <translation>확정 로트 미준수</translation>
    </message>
    <message>
      <source>Fixed lot {units}</source>
      <translation>확정 로트 {units}</translation>
    </message>
    <message>
      <source>For a product on a line, the most of the line that it may take. For any other, what it has to itself.</source>
      <translation>라인에 속한 제품은 그 라인에서 쓸 수 있는 최대 용량이고, 그 밖의 제품은 전용 용량입니다.</translation>
    </message>
    <message>
      <source>For a shutdown, type 0.</source>
      <translation>휴무라면 0을 입력하세요.</translation>
    </message>
    <message>
      <source>For every product on show whose dips could be dodged</source>
      <translation>표시된 제품 중 수요 감소를 피해 갈 수 있는 모든 제품에 적용합니다</translation>
    </message>
    <message>
      <source>For the other inputs, new periods take the figures of the last period.</source>
      <translation>새 기간의 다른 입력값은 마지막 기간의 값을 따릅니다.</translation>
    </message>
    <message>
      <source>For the p&amp;roduct</source>
      <translation>적용할 제품(&amp;R)</translation>
    </message>
    <message>
      <source>For which products? Once it is filled in, it can be copied to others.</source>
      <translation>어느 제품에 추가할까요? 값을 채운 뒤 다른 제품에 복사할 수 있습니다.</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>예측</translation>
    </message>
    <message>
      <source>Forward</source>
      <translation>앞으로</translation>
    </message>
    <message>
      <source>Free this period</source>
      <translation>이 기간의 고정·금지 해제</translation>
    </message>
    <message>
      <source>Free {period}</source>
      <translation>{period} 고정·금지 해제</translation>
    </message>
    <message>
      <source>From</source>
      <translation>시작</translation>
    </message>
    <message>
      <source>From a table…</source>
      <translation>표에서 읽기…</translation>
    </message>
    <message>
      <source>From now on a promotion changes only where that earns more than the cost of a change, and never in the frozen periods. The cost is proposed so that the noise of a forecast moves little.</source>
      <translation>이제부터 판촉은 변경 비용보다 더 벌 때에만 바뀌며, 동결 기간에는 바뀌지 않습니다. 제안된 비용은 예측의 작은 변동으로는 계획이 거의 바뀌지 않도록 정한 것입니다.</translation>
    </message>
    <message>
      <source>From {period} on, base demand is at a new level: {percent}%.</source>
      <translation>{period}부터 기본 수요의 수준이 달라졌습니다: {percent}%.</translation>
    </message>
    <message>
      <source>Frozen</source>
      <translation>동결</translation>
    </message>
    <message>
      <source>Frozen periods</source>
      <translation>동결 기간</translation>
    </message>
    <message>
      <source>Frozen promotion changed</source>
      <translation>동결된 판촉 변경</translation>
    </message>
    <message>
      <source>Frozen: its promotion is as agreed</source>
      <translation>동결: 판촉은 합의한 대로입니다</translation>
    </message>
    <message>
      <source>Full</source>
      <translation>완전 가동</translation>
    </message>
    <message>
      <source>Full in {count} period</source>
      <translation>{count}개 기간 완전 가동</translation>
    </message>
    <message>
      <source>Full in {count} periods</source>
      <translation>{count}개 기간 완전 가동</translation>
    </message>
    <message>
      <source>Full periods</source>
      <translation>완전 가동 기간</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>이익 증감</translation>
    </message>
    <message>
      <source>Gain over deciding apart</source>
      <translation>분리 결정 대비 추가 이익</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>격차</translation>
    </message>
    <message>
      <source>Gap between promotions</source>
      <translation>판촉 휴지기</translation>
    </message>
    <message>
      <source>Gap, until it closes</source>
      <translation>격차의 변화</translation>
    </message>
    <message>
      <source>Go to Promotions</source>
      <translation>판촉 탭으로 이동</translation>
    </message>
    <message>
      <source>Go to the period</source>
      <translation>해당 기간으로 이동</translation>
    </message>
    <message>
      <source>Halo</source>
      <translation>후광 효과</translation>
    </message>
    <message>
      <source>Handles every rule, and proves how much more a plan could earn at most.</source>
      <translation>모든 규칙을 다루며, 이익이 최대 얼마나 더 늘 수 있는지 증명합니다.</translation>
    </message>
    <message>
      <source>Heading {level}</source>
      <translation>머리글 {level}</translation>
    </message>
    <message>
      <source>Here it can pay to make early, because unit costs rise by more than the holding cost. The paper's method does not try every such plan, so the exact method may do better.</source>
      <translation>단위 생산비가 재고유지비보다 많이 올라 미리 생산하는 편이 유리할 수 있습니다. 논문 해법은 그런 계획을 모두 살피지는 않으므로 정확 해법이 더 나을 수 있습니다.</translation>
    </message>
    <message>
      <source>Here marketing can decide first, on margin, at no loss.</source>
      <translation>여기서는 영업 부문이 마진 기준으로 먼저 결정해도 손실이 없습니다.</translation>
    </message>
    <message>
      <source>Hide</source>
      <translation>숨기기</translation>
    </message>
    <message>
      <source>High end</source>
      <translation>범위 상단</translation>
    </message>
    <message>
      <source>Highest backlog</source>
      <translation>최대 미납</translation>
    </message>
    <message>
      <source>Highest stock</source>
      <translation>최대 재고</translation>
    </message>
    <message>
      <source>Hold next week's plan to this one</source>
      <translation>다음 주 계획을 이 계획에 맞춰 유지</translation>
    </message>
    <message>
      <source>Holding cost</source>
      <translation>재고유지비</translation>
    </message>
    <message>
      <source>Holding it would cost more than the penalty.</source>
      <translation>재고유지비가 페널티보다 큽니다.</translation>
    </message>
    <message>
      <source>Holiday or other event</source>
      <translation>휴일 또는 기타 요인</translation>
    </message>
    <message>
      <source>How fast the lift fades: 0 never, 0.7 halves it each period.</source>
      <translation>판촉 효과가 줄어드는 속도입니다. 0이면 줄지 않고, 0.7이면 기간마다 절반이 됩니다.</translation>
    </message>
    <message>
      <source>How it is decided</source>
      <translation>결정 방식</translation>
    </message>
    <message>
      <source>How it was decided</source>
      <translation>결정 방식</translation>
    </message>
    <message>
      <source>How long after it is made a lot joins the stock.</source>
      <translation>로트가 생산된 뒤 재고로 들어오기까지 걸리는 기간입니다.</translation>
    </message>
    <message>
      <source>How long the promotion runs. Its lift may last longer.</source>
      <translation>판촉을 진행하는 기간 수입니다. 효과는 더 오래갈 수 있습니다.</translation>
    </message>
    <message>
      <source>How many of the first periods the agreed plan covers. Blank if none was agreed.</source>
      <translation>합의한 계획이 다루는 앞쪽 기간의 수입니다. 합의한 계획이 없으면 비워 둡니다.</translation>
    </message>
    <message>
      <source>How many periods before the first it started.</source>
      <translation>첫 기간보다 몇 기간 앞서 시작했는지 나타냅니다.</translation>
    </message>
    <message>
      <source>How many products are on promotion in any one of its periods.</source>
      <translation>한 기간에 동시에 판촉 중인 제품의 수입니다.</translation>
    </message>
    <message>
      <source>How many promotions may start over the whole horizon.</source>
      <translation>전체 계획 기간에 시작할 수 있는 판촉의 수입니다.</translation>
    </message>
    <message>
      <source>How many promotions start in its periods.</source>
      <translation>해당 기간에 시작하는 판촉의 수입니다.</translation>
    </message>
    <message>
      <source>How much higher or lower than expected the lift of every promotion turns out.</source>
      <translation>모든 판촉의 효과가 예상보다 얼마나 높거나 낮게 나올지 정합니다.</translation>
    </message>
    <message>
      <source>How much more capacity is priced, in one period at a time.</source>
      <translation>한 번에 한 기간씩 가치를 따져 볼 추가 생산용량입니다.</translation>
    </message>
    <message>
      <source>How much of the base demand that follows is kept in stock at the end of each period.</source>
      <translation>각 기간 말에 이후의 기본 수요를 얼마 동안만큼 재고로 보유할지 정합니다.</translation>
    </message>
    <message>
      <source>How much the line makes in an hour, or whatever capacity is counted in. 1 if in units.</source>
      <translation>라인이 한 시간(생산용량 한 단위)에 만드는 수량입니다. 생산용량이 수량 기준이면 1입니다.</translation>
    </message>
    <message>
      <source>How the forecast was imported, so that next week's needs no choices.</source>
      <translation>예측을 가져온 방법입니다. 다음 주에는 다시 고르지 않아도 됩니다.</translation>
    </message>
    <message>
      <source>I&amp;tem</source>
      <translation>품목(&amp;T)</translation>
    </message>
    <message>
      <source>If a blank means 0, say so under Rows.</source>
      <translation>빈칸이 0을 뜻하면 행에서 그렇게 지정하세요.</translation>
    </message>
    <message>
      <source>If a promotion had to start there</source>
      <translation>그 기간에 판촉을 시작해야 한다면</translation>
    </message>
    <message>
      <source>If lifts come in at the low end of their ranges, about {quantity} go unsold, with a margin of {margin}.</source>
      <translation>판촉 효과가 예상 범위의 하한에 그치면 약 {quantity}만큼 덜 팔리며, 그 마진은 {margin}입니다.</translation>
    </message>
    <message>
      <source>Ignore</source>
      <translation>무시</translation>
    </message>
    <message>
      <source>Ignored: {names}.</source>
      <translation>무시한 열: {names}.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>가져오기</translation>
    </message>
    <message>
      <source>Import a table</source>
      <translation>표 가져오기</translation>
    </message>
    <message>
      <source>Import choice</source>
      <translation>가져오기 설정</translation>
    </message>
    <message>
      <source>Import {name}</source>
      <translation>{name} 가져오기</translation>
    </message>
    <message>
      <source>Imported {name}</source>
      <translation>가져왔습니다: {name}</translation>
    </message>
    <message>
      <source>Improving the plan</source>
      <translation>계획을 개선하는 중</translation>
    </message>
    <message>
      <source>In stock</source>
      <translation>재고 있음</translation>
    </message>
    <message>
      <source>In the file</source>
      <translation>파일의 열</translation>
    </message>
    <message>
      <source>In the plan</source>
      <translation>계획에 포함</translation>
    </message>
    <message>
      <source>In the scenario now</source>
      <translation>현재 시나리오</translation>
    </message>
    <message>
      <source>In the way: {inputs}.</source>
      <translation>걸림돌이 되는 입력: {inputs}.</translation>
    </message>
    <message>
      <source>In this many first periods, exactly the agreed promotions start.</source>
      <translation>처음 이 기간 수만큼은 합의한 판촉만 그대로 시작합니다.</translation>
    </message>
    <message>
      <source>In use, so it stays in view. Clear it to hide it.</source>
      <translation>사용 중인 열은 항상 표시됩니다. 숨기려면 값을 지우세요.</translation>
    </message>
    <message>
      <source>In what the other products' plans leave: {cause}</source>
      <translation>다른 제품의 계획이 남긴 여유 안에서: {cause}</translation>
    </message>
    <message>
      <source>In {periods}, line {line} needs at least {needed} and has {available}: {missing} short.</source>
      <translation>{periods}에 {line} 라인은 최소 {needed}만큼 필요하지만 {available}뿐이어서 {missing}만큼 부족합니다.</translation>
    </message>
    <message>
      <source>In {periods}, the lots need at least {needed} and there are {available}: {missing} short.</source>
      <translation>{periods}의 로트에는 최소 {needed}만큼 필요하지만 {available}뿐이어서 {missing}만큼 부족합니다.</translation>
    </message>
    <message>
      <source>In {periods}, the plan that comes closest needs {needed} of line {line}, which has {available}: {missing} short.</source>
      <translation>{periods}에 가장 근접한 계획도 라인 {line}에서 {needed}만큼 필요하지만 {available}뿐이어서 {missing}만큼 부족합니다.</translation>
    </message>
    <message>
      <source>In {period} the promotions of {products} run at once: {needed} in all.</source>
      <translation>{period}에 {products}의 판촉이 동시에 진행되어 모두 {needed}건입니다.</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>입력 항목</translation>
    </message>
    <message>
      <source>Input on show</source>
      <translation>표시할 입력 항목</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>입력</translation>
    </message>
    <message>
      <source>Inputs that differ</source>
      <translation>달라진 입력</translation>
    </message>
    <message>
      <source>Inputs that differ ({count})</source>
      <translation>달라진 입력 ({count})</translation>
    </message>
    <message>
      <source>Insert periods</source>
      <translation>기간 삽입</translation>
    </message>
    <message>
      <source>Into the &amp;open scenario</source>
      <translation>열려 있는 시나리오에 반영(&amp;O)</translation>
    </message>
    <message>
      <source>Is the speed of {products} right? With {product} at {speed}, base demand alone takes {times} times the capacity of {line}.</source>
      <translation>{products}의 생산 속도가 맞습니까? {product}의 속도가 {speed}이면 기본 수요만으로도 {line} 생산용량의 {times}배가 필요합니다.</translation>
    </message>
    <message>
      <source>Is the speed right? At a speed of {speed}, base demand alone takes {times} times the capacity.</source>
      <translation>생산 속도가 맞습니까? 속도가 {speed}이면 기본 수요만으로도 생산용량의 {times}배가 필요합니다.</translation>
    </message>
    <message>
      <source>It brings no extra demand yet. Type the lift of its first period beside Start.</source>
      <translation>아직 추가 수요가 없습니다. 시작 옆에 첫 기간의 판촉 효과를 입력하세요.</translation>
    </message>
    <message>
      <source>It does not fit within the limit {limit}.</source>
      <translation>{limit} 한도 안에 들어가지 않습니다.</translation>
    </message>
    <message>
      <source>It does not fit within the storage limit.</source>
      <translation>보관 한도 안에 들어가지 않습니다.</translation>
    </message>
    <message>
      <source>It follows the days of the week.</source>
      <translation>요일에 따라 달라집니다.</translation>
    </message>
    <message>
      <source>It has a yearly season.</source>
      <translation>연간 계절성이 있습니다.</translation>
    </message>
    <message>
      <source>It has {count} promotion, which costs {cost} and gives {discount} in discounts.</source>
      <translation>판촉은 {count}회이며, 비용은 {cost}, 할인액은 {discount}입니다.</translation>
    </message>
    <message>
      <source>It has {count} promotions, which cost {cost} and give {discount} in discounts.</source>
      <translation>판촉은 {count}회이며, 비용은 {cost}, 할인액은 {discount}입니다.</translation>
    </message>
    <message>
      <source>It holds a list of products, and not a single one</source>
      <translation>단일 제품이 아니라 제품 목록이 든 파일입니다</translation>
    </message>
    <message>
      <source>It is neither sold nor written off.</source>
      <translation>판매되지도 폐기되지도 않습니다.</translation>
    </message>
    <message>
      <source>It is not proven to be the best.</source>
      <translation>최적임은 증명되지 않았습니다.</translation>
    </message>
    <message>
      <source>It is proven that no plan does better.</source>
      <translation>이보다 나은 계획이 없음이 증명되었습니다.</translation>
    </message>
    <message>
      <source>It is proven that no plan does over {gap} better.</source>
      <translation>이보다 {gap} 넘게 나은 계획은 없음이 증명되었습니다.</translation>
    </message>
    <message>
      <source>It is proven that no plan earns more.</source>
      <translation>어떤 계획도 이보다 이익이 클 수 없음이 증명되었습니다.</translation>
    </message>
    <message>
      <source>It is proven that no plan gets through {period}, but the trouble may begin as early as {earliest}.</source>
      <translation>어떤 계획도 {period} 기간을 넘기지 못한다는 것은 증명되었지만, 문제는 이르면 {earliest}부터 시작될 수 있습니다.</translation>
    </message>
    <message>
      <source>It makes {made} in place of {fixed}.</source>
      <translation>{fixed} 대신 {made}만큼 생산합니다.</translation>
    </message>
    <message>
      <source>It reaches the end of its shelf life.</source>
      <translation>유통기한이 끝납니다.</translation>
    </message>
    <message>
      <source>It runs from {theirs}, and this scenario from {ours}.</source>
      <translation>파일의 기간은 {theirs}, 이 시나리오의 기간은 {ours}입니다.</translation>
    </message>
    <message>
      <source>It starts no promotion.</source>
      <translation>새로 시작하는 판촉은 없습니다.</translation>
    </message>
    <message>
      <source>It uses Qt and PySide6 under the GNU Lesser General Public License, version 3.</source>
      <translation>GNU 약소 일반 공중 사용 허가서(LGPL) 버전 3에 따라 Qt와 PySide6를 사용합니다.</translation>
    </message>
    <message>
      <source>It would be unsold at the end of its shelf life, in {period}.</source>
      <translation>유통기한이 끝나는 {period}까지 팔리지 않습니다.</translation>
    </message>
    <message>
      <source>It would earn nothing in any period.</source>
      <translation>어느 기간에 추가해도 이익이 늘지 않습니다.</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>품목</translation>
    </message>
    <message>
      <source>Items</source>
      <translation>품목</translation>
    </message>
    <message>
      <source>Its calendar cannot be supplied in {period}</source>
      <translation>이 판촉 일정은 {period}에 공급할 수 없음</translation>
    </message>
    <message>
      <source>Its first period, counted from 1.</source>
      <translation>첫 기간의 순번이며 1부터 셉니다.</translation>
    </message>
    <message>
      <source>Its first period.</source>
      <translation>한도가 적용되는 첫 기간입니다.</translation>
    </message>
    <message>
      <source>Its last period, counted from 1.</source>
      <translation>마지막 기간의 순번이며 1부터 셉니다.</translation>
    </message>
    <message>
      <source>Its last period.</source>
      <translation>한도가 적용되는 마지막 기간입니다.</translation>
    </message>
    <message>
      <source>Its line</source>
      <translation>전용 라인</translation>
    </message>
    <message>
      <source>Its lot is fixed in {first}.</source>
      <translation>{first}의 로트가 확정되어 있습니다.</translation>
    </message>
    <message>
      <source>Its lots are fixed from {first} to {last}.</source>
      <translation>{first}부터 {last}까지 로트가 확정되어 있습니다.</translation>
    </message>
    <message>
      <source>Its model comes from {paper}.</source>
      <translation>모형은 {paper} 논문에서 가져왔습니다.</translation>
    </message>
    <message>
      <source>Its own capacity</source>
      <translation>제품 자체 생산용량</translation>
    </message>
    <message>
      <source>Its plans are the same. Install a C compiler, then install Promolot again.</source>
      <translation>계획 결과는 같습니다. C 컴파일러를 설치한 뒤 Promolot을 다시 설치하세요.</translation>
    </message>
    <message>
      <source>Its promotions move only within a budget period.</source>
      <translation>이 제품의 판촉은 같은 예산 기간 안에서만 옮깁니다.</translation>
    </message>
    <message>
      <source>Jan</source>
      <translation>1월</translation>
    </message>
    <message>
      <source>Jul</source>
      <translation>7월</translation>
    </message>
    <message>
      <source>Jun</source>
      <translation>6월</translation>
    </message>
    <message>
      <source>Keep a &amp;quiet gap of {count} period after every promotion</source>
      <translation>판촉이 끝날 때마다 {count}개 기간의 판촉 휴지기 두기(&amp;Q)</translation>
    </message>
    <message>
      <source>Keep a &amp;quiet gap of {count} periods after every promotion</source>
      <translation>판촉이 끝날 때마다 {count}개 기간의 판촉 휴지기 두기(&amp;Q)</translation>
    </message>
    <message>
      <source>Keep it as it is</source>
      <translation>그대로 유지</translation>
    </message>
    <message>
      <source>Keeping the agreed calendar would cost about {cost} of profit, between the best plans found. The changes are charged {charge}.</source>
      <translation>찾은 최선의 계획끼리 비교하면, 합의한 일정을 지킬 때 이익이 약 {cost} 줄어듭니다. 변경 비용은 {charge}입니다.</translation>
    </message>
    <message>
      <source>Keeping the agreed calendar would cost {cost} of profit. The changes are charged {charge}.</source>
      <translation>합의한 일정을 지키면 이익이 {cost} 줄어듭니다. 변경 비용은 {charge}입니다.</translation>
    </message>
    <message>
      <source>Keeping the agreed calendar would earn as much.</source>
      <translation>합의한 일정을 지켜도 이익은 같습니다.</translation>
    </message>
    <message>
      <source>Kept, though equal to the sum of the other rows: {names}.</source>
      <translation>다른 행의 합과 같지만 그대로 두었습니다: {names}.</translation>
    </message>
    <message>
      <source>Key figure</source>
      <translation>지표</translation>
    </message>
    <message>
      <source>Key figures</source>
      <translation>주요 지표</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>종류</translation>
    </message>
    <message>
      <source>Kinds of promotion</source>
      <translation>판촉 종류</translation>
    </message>
    <message>
      <source>Label the periods</source>
      <translation>기간 이름 붙이기</translation>
    </message>
    <message>
      <source>Labels</source>
      <translation>기간 이름</translation>
    </message>
    <message>
      <source>Lagrangian bound</source>
      <translation>라그랑지 한계값</translation>
    </message>
    <message>
      <source>Largest lot that fits</source>
      <translation>가능한 최대 로트</translation>
    </message>
    <message>
      <source>Late delivery</source>
      <translation>납품 지연</translation>
    </message>
    <message>
      <source>Late delivery cost</source>
      <translation>납품 지연 비용</translation>
    </message>
    <message>
      <source>Latest promotion: {promotion}</source>
      <translation>최근 판촉: {promotion}</translation>
    </message>
    <message>
      <source>Lead time</source>
      <translation>리드 타임</translation>
    </message>
    <message>
      <source>Leave it out</source>
      <translation>제외</translation>
    </message>
    <message>
      <source>Left of {limit}: {amount}</source>
      <translation>{limit} 잔여: {amount}</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>제외됨</translation>
    </message>
    <message>
      <source>Left out, as no product has that name: {names}.</source>
      <translation>같은 이름의 제품이 없어 제외: {names}.</translation>
    </message>
    <message>
      <source>Left out, as out of stock: {periods}.</source>
      <translation>품절이어서 제외: {periods}.</translation>
    </message>
    <message>
      <source>Left out, as the sales are blank or negative: {periods}.</source>
      <translation>판매량이 비어 있거나 음수여서 제외: {periods}.</translation>
    </message>
    <message>
      <source>Left out, as the sales were unusually high or low: {periods}.</source>
      <translation>판매량이 유난히 많거나 적어 제외한 기간: {periods}.</translation>
    </message>
    <message>
      <source>Left out: {amount} in {cells} ({reason}).</source>
      <translation>제외함: {cells}의 {amount}({reason}).</translation>
    </message>
    <message>
      <source>Lets customers wait, at this cost for each unit owed at the end of the period. Blank means that nothing may be owed.</source>
      <translation>기간 말의 미납 수량마다 이 비용을 치르고 납품을 늦출 수 있습니다. 비워 두면 미납을 허용하지 않습니다.</translation>
    </message>
    <message>
      <source>Lets demand go unmet, at this cost on top of the lost revenue. Blank means that all demand must be met.</source>
      <translation>놓친 매출에 이 비용을 더 부담하고 결품을 허용합니다. 빈칸이면 모든 수요를 채워야 합니다.</translation>
    </message>
    <message>
      <source>Lets stock be written off, oldest first, at this cost on top of what it cost to make. Blank means that nothing is.</source>
      <translation>생산 원가에 이 비용을 더해 오래된 재고부터 폐기할 수 있습니다. 비워 두면 폐기하지 않습니다.</translation>
    </message>
    <message>
      <source>Lets stock fall under the safety stock, at this cost for each unit and period. Blank means that it never may.</source>
      <translation>단위당, 기간당 이 비용으로 안전재고 미달을 허용합니다. 비워 두면 허용하지 않습니다.</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>판촉 수준</translation>
    </message>
    <message>
      <source>Lift</source>
      <translation>판촉 효과</translation>
    </message>
    <message>
      <source>Lift against &amp;depth</source>
      <translation>할인율별 효과(&amp;D)</translation>
    </message>
    <message>
      <source>Lift at age</source>
      <translation>경과 기간별 효과</translation>
    </message>
    <message>
      <source>Lift curve</source>
      <translation>효과 곡선</translation>
    </message>
    <message>
      <source>Lift is off by</source>
      <translation>판촉 효과의 오차</translation>
    </message>
    <message>
      <source>Lift is the extra sales that a promotion brings, in percent of base demand.</source>
      <translation>판촉 효과는 판촉으로 늘어나는 판매량이며, 기본 수요에 대한 백분율로 나타냅니다.</translation>
    </message>
    <message>
      <source>Lift may be higher by</source>
      <translation>판촉 효과 상향 폭</translation>
    </message>
    <message>
      <source>Lift may be lower by</source>
      <translation>판촉 효과 하향 폭</translation>
    </message>
    <message>
      <source>Lift of each promotion, period by period</source>
      <translation>판촉별, 기간별 판촉 효과</translation>
    </message>
    <message>
      <source>Lift unit</source>
      <translation>판촉 효과 단위</translation>
    </message>
    <message>
      <source>Lift, %</source>
      <translation>판촉 효과, %</translation>
    </message>
    <message>
      <source>Lift, &amp;period by period</source>
      <translation>기간별 효과(&amp;P)</translation>
    </message>
    <message>
      <source>Lift, period by period</source>
      <translation>기간별 판촉 효과</translation>
    </message>
    <message>
      <source>Lift, units</source>
      <translation>판촉 효과, 개</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>밝게</translation>
    </message>
    <message>
      <source>Likely range</source>
      <translation>예상 범위</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>한도</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>한도</translation>
    </message>
    <message>
      <source>Limits used</source>
      <translation>한도 사용률</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>라인</translation>
    </message>
    <message>
      <source>Line load</source>
      <translation>라인 부하</translation>
    </message>
    <message>
      <source>Line {line} may be too tight: fitting the lots in by a simple rule overruns it by {hours}.</source>
      <translation>라인 {line}의 여유가 부족해 보입니다. 단순한 규칙으로 로트를 배치하면 {hours}만큼 초과합니다.</translation>
    </message>
    <message>
      <source>Line {line}: {text}</source>
      <translation>라인 {line}: {text}</translation>
    </message>
    <message>
      <source>Line {number}</source>
      <translation>라인 {number}</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>라인</translation>
    </message>
    <message>
      <source>Lines by period</source>
      <translation>기간별 라인</translation>
    </message>
    <message>
      <source>Lines up the season. 0 if the scenario follows at once, and negative if they overlap.</source>
      <translation>계절을 맞추는 데 씁니다. 시나리오가 바로 이어지면 0, 겹치면 음수입니다.</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>부하</translation>
    </message>
    <message>
      <source>Load of {line}</source>
      <translation>{line} 부하</translation>
    </message>
    <message>
      <source>Look for remedies at the present speed</source>
      <translation>현재 속도 그대로 해결책을 찾습니다</translation>
    </message>
    <message>
      <source>Looking for a plan…</source>
      <translation>계획을 찾는 중…</translation>
    </message>
    <message>
      <source>Looking for remedies…</source>
      <translation>해결책을 찾는 중…</translation>
    </message>
    <message>
      <source>Lost sale penalty</source>
      <translation>결품 비용</translation>
    </message>
    <message>
      <source>Lost sales</source>
      <translation>결품량</translation>
    </message>
    <message>
      <source>Lost {units}</source>
      <translation>결품 {units}</translation>
    </message>
    <message>
      <source>Lot</source>
      <translation>로트</translation>
    </message>
    <message>
      <source>Lot before</source>
      <translation>이전 로트</translation>
    </message>
    <message>
      <source>Lot changed</source>
      <translation>로트 변경</translation>
    </message>
    <message>
      <source>Lot multiple</source>
      <translation>로트 배수</translation>
    </message>
    <message>
      <source>Lot size not allowed</source>
      <translation>허용되지 않는 로트 크기</translation>
    </message>
    <message>
      <source>Lot sizing only</source>
      <translation>로트 크기만 결정</translation>
    </message>
    <message>
      <source>Lot {units}</source>
      <translation>로트 {units}</translation>
    </message>
    <message>
      <source>Lots</source>
      <translation>로트</translation>
    </message>
    <message>
      <source>Lots are multiples of {size}.</source>
      <translation>로트는 {size}의 배수여야 합니다.</translation>
    </message>
    <message>
      <source>Lots to release</source>
      <translation>생산 지시 로트</translation>
    </message>
    <message>
      <source>Low end</source>
      <translation>범위 하단</translation>
    </message>
    <message>
      <source>Lower bound</source>
      <translation>하한</translation>
    </message>
    <message>
      <source>Lower the minimum lot to {lot}.</source>
      <translation>최소 로트를 {lot}개로 낮춥니다.</translation>
    </message>
    <message>
      <source>Lower the safety stock to the storage limit in {count} periods, from {period} on.</source>
      <translation>{period}부터 {count}개 기간의 안전재고를 보관 한도까지 낮춥니다.</translation>
    </message>
    <message>
      <source>Lower the safety stock to the storage limit in {period}.</source>
      <translation>{period}의 안전재고를 보관 한도까지 낮춥니다.</translation>
    </message>
    <message>
      <source>Lower the safety stock to {stock} wherever it is higher.</source>
      <translation>안전재고가 {stock}개보다 많은 기간은 모두 그 값으로 낮춥니다.</translation>
    </message>
    <message>
      <source>Main toolbar</source>
      <translation>기본 도구 모음</translation>
    </message>
    <message>
      <source>Making it would cost more than it earns.</source>
      <translation>생산 비용이 수익보다 큽니다.</translation>
    </message>
    <message>
      <source>Mar</source>
      <translation>3월</translation>
    </message>
    <message>
      <source>Margin on sales</source>
      <translation>판매 마진</translation>
    </message>
    <message>
      <source>Margin on sales is revenue less the unit cost of what is sold, whenever that was made.</source>
      <translation>판매 마진은 생산 시점과 관계없이, 매출에서 판매한 수량의 단위 생산비를 뺀 값입니다.</translation>
    </message>
    <message>
      <source>Marketing chose its promotions first, so another plan may earn more.</source>
      <translation>영업 부문이 판촉을 먼저 정했으므로 이익이 더 큰 계획이 있을 수 있습니다.</translation>
    </message>
    <message>
      <source>Marketing first, on margin</source>
      <translation>영업 우선 (마진 기준)</translation>
    </message>
    <message>
      <source>Marketing first, on revenue</source>
      <translation>영업 우선 (매출 기준)</translation>
    </message>
    <message>
      <source>Marketing is choosing its calendar</source>
      <translation>영업 부문의 판촉 일정을 정하는 중</translation>
    </message>
    <message>
      <source>Marketing picks the promotions with the most revenue after their cost. The plant then supplies them as cheaply as it can.</source>
      <translation>영업 부문이 판촉비를 뺀 매출이 가장 큰 판촉을 고릅니다. 그다음 공장이 가장 적은 비용으로 공급합니다.</translation>
    </message>
    <message>
      <source>Marketing picks the promotions, counting each unit at its price less its unit cost. The plant then supplies them as cheaply as it can.</source>
      <translation>영업 부문이 가격에서 단위 생산비를 뺀 마진을 기준으로 판촉을 고릅니다. 그다음 공장이 가장 적은 비용으로 공급합니다.</translation>
    </message>
    <message>
      <source>Marketing's calendar fails in {period}</source>
      <translation>영업 부문의 판촉 일정이 {period}에서 막힙니다</translation>
    </message>
    <message>
      <source>Marketing's calendars are the best that were found, but not proven its best.</source>
      <translation>영업 부문의 판촉 일정은 찾은 것 중 최선이지만, 최적임이 증명되지는 않았습니다.</translation>
    </message>
    <message>
      <source>Maximum promotions</source>
      <translation>최대 판촉 횟수</translation>
    </message>
    <message>
      <source>May</source>
      <translation>5월</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>설명</translation>
    </message>
    <message>
      <source>Meaning of {name}</source>
      <translation>{name} 열의 의미</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>해법</translation>
    </message>
    <message>
      <source>Milliseconds</source>
      <translation>밀리초</translation>
    </message>
    <message>
      <source>Minimum lot</source>
      <translation>최소 로트</translation>
    </message>
    <message>
      <source>Missing period</source>
      <translation>누락된 기간</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>월 먼저</translation>
    </message>
    <message>
      <source>Months</source>
      <translation>월</translation>
    </message>
    <message>
      <source>Months of cover</source>
      <translation>재고 개월 수</translation>
    </message>
    <message>
      <source>More is worth up to</source>
      <translation>추가 용량의 최대 가치</translation>
    </message>
    <message>
      <source>More is worth up to {rate} (estimate)</source>
      <translation>추가 용량의 가치 최대 {rate} (추정)</translation>
    </message>
    <message>
      <source>More is worth {rate} (estimate)</source>
      <translation>추가 용량의 가치 {rate} (추정)</translation>
    </message>
    <message>
      <source>More lines can be added under Lines. Without one, each product has the capacity to itself.</source>
      <translation>라인 탭에서 라인을 더 추가할 수 있습니다. 라인이 없으면 제품마다 이 생산용량을 따로 갖습니다.</translation>
    </message>
    <message>
      <source>Move on</source>
      <translation>넘어가기</translation>
    </message>
    <message>
      <source>Moved</source>
      <translation>이동됨</translation>
    </message>
    <message>
      <source>My calendar</source>
      <translation>내 일정</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>이름</translation>
    </message>
    <message>
      <source>Name and units</source>
      <translation>이름과 단위</translation>
    </message>
    <message>
      <source>Ne&amp;xt week…</source>
      <translation>다음 주(&amp;X)…</translation>
    </message>
    <message>
      <source>Net gain</source>
      <translation>순증 이익</translation>
    </message>
    <message>
      <source>Net gain is the margin on the extra units, at the list price and after any dip, less the promotion's cost, its discount and the margin that it takes from other products. Return is that gain as a share of cost and discount. Setups, holding and overtime are not in it.</source>
      <translation>순증 이익은 판촉 후 감소분을 뺀 추가 판매량의 정가 기준 마진에서 판촉 비용, 할인액, 다른 제품에서 잠식한 마진을 뺀 값입니다. 수익률은 이를 판촉 비용과 할인액의 합으로 나눈 값입니다. 가동준비비, 재고유지비, 잔업비는 들어 있지 않습니다.</translation>
    </message>
    <message>
      <source>Net price</source>
      <translation>할인 후 가격</translation>
    </message>
    <message>
      <source>New</source>
      <translation>신규</translation>
    </message>
    <message>
      <source>New periods</source>
      <translation>새 기간 수</translation>
    </message>
    <message>
      <source>New products, whose costs need checking: {names}.</source>
      <translation>새 제품입니다. 비용을 확인하세요: {names}.</translation>
    </message>
    <message>
      <source>New, and unlimited until you give their capacity under Lines: {lines}.</source>
      <translation>새 라인이며, 라인 탭에서 생산용량을 입력하기 전까지 무제한입니다: {lines}.</translation>
    </message>
    <message>
      <source>Next week</source>
      <translation>다음 주</translation>
    </message>
    <message>
      <source>No better calendar than yours was found, but that is not proven.</source>
      <translation>내 일정보다 나은 일정을 찾지 못했지만, 증명된 것은 아닙니다.</translation>
    </message>
    <message>
      <source>No choice of lots gets through {period}.</source>
      <translation>로트를 어떻게 정해도 {period} 기간을 넘기지 못합니다.</translation>
    </message>
    <message>
      <source>No column holds the demand, so it is 0.</source>
      <translation>수요 열이 없어 수요를 0으로 봅니다.</translation>
    </message>
    <message>
      <source>No column in view is headed {title}</source>
      <translation>표시된 열 중에 {title} 열이 없습니다</translation>
    </message>
    <message>
      <source>No column names the periods, so they are numbered from 1.</source>
      <translation>기간 이름 열이 없어 1부터 번호를 매깁니다.</translation>
    </message>
    <message>
      <source>No demand is left for it.</source>
      <translation>남은 수요가 없습니다.</translation>
    </message>
    <message>
      <source>No exceptions</source>
      <translation>예외 없음</translation>
    </message>
    <message>
      <source>No files yet</source>
      <translation>아직 파일이 없습니다</translation>
    </message>
    <message>
      <source>No later lot is planned.</source>
      <translation>이후에 계획된 로트가 없습니다.</translation>
    </message>
    <message>
      <source>No limit</source>
      <translation>제한 없음</translation>
    </message>
    <message>
      <source>No limit follows {limit} in {periods}. Add one, or the plan is free there.</source>
      <translation>{periods}에는 {limit} 한도를 잇는 한도가 없습니다. 추가하지 않으면 그 기간은 제한 없이 계획됩니다.</translation>
    </message>
    <message>
      <source>No line has a capacity yet, so any quantity can be made at any time.</source>
      <translation>아직 생산용량이 입력된 라인이 없어 언제든 얼마든지 생산할 수 있습니다.</translation>
    </message>
    <message>
      <source>No log could be written, so please copy the details from here.</source>
      <translation>로그를 쓰지 못했습니다. 자세한 내용을 여기에서 복사해 두세요.</translation>
    </message>
    <message>
      <source>No lots for marketing's calendar earn over {gap} more</source>
      <translation>영업 부문의 판촉 일정에서는 어떤 로트 계획도 이익이 {gap} 넘게 높지 않습니다</translation>
    </message>
    <message>
      <source>No lots of {products} get through {period}.</source>
      <translation>{products}의 어떤 로트로도 {period} 기간을 넘길 수 없습니다.</translation>
    </message>
    <message>
      <source>No new promotion may run in this period.</source>
      <translation>이 기간에는 새 판촉을 진행할 수 없습니다.</translation>
    </message>
    <message>
      <source>No other level does better there.</source>
      <translation>이 기간에 이보다 나은 판촉 수준은 없습니다.</translation>
    </message>
    <message>
      <source>No page mentions that.</source>
      <translation>해당 내용이 있는 페이지가 없습니다.</translation>
    </message>
    <message>
      <source>No period has a capacity to scale.</source>
      <translation>생산용량이 정해진 기간이 없어 조정할 수 없습니다.</translation>
    </message>
    <message>
      <source>No plan</source>
      <translation>계획 없음</translation>
    </message>
    <message>
      <source>No plan and no bound to show</source>
      <translation>표시할 계획과 상한이 없습니다</translation>
    </message>
    <message>
      <source>No plan earns more than</source>
      <translation>이익의 상한</translation>
    </message>
    <message>
      <source>No plan earns over {gap} more</source>
      <translation>어떤 계획도 이익이 {gap} 넘게 높지 않습니다</translation>
    </message>
    <message>
      <source>No plan exists</source>
      <translation>가능한 계획 없음</translation>
    </message>
    <message>
      <source>No plan exists in which nothing starts in {period}.</source>
      <translation>{period}에 아무 판촉도 시작하지 않는 계획은 불가능합니다.</translation>
    </message>
    <message>
      <source>No plan exists.</source>
      <translation>가능한 계획이 없습니다.</translation>
    </message>
    <message>
      <source>No plan found</source>
      <translation>계획을 찾지 못함</translation>
    </message>
    <message>
      <source>No plan keeps every rule through {period}</source>
      <translation>{period}까지 모든 규칙을 지키는 계획이 없습니다</translation>
    </message>
    <message>
      <source>No plan keeps every rule, however the promotions are chosen.</source>
      <translation>판촉을 어떻게 정해도 모든 규칙을 지키는 계획이 없습니다.</translation>
    </message>
    <message>
      <source>No plan keeps every rule. This is the one found that breaks the least.</source>
      <translation>모든 규칙을 지키는 계획은 없습니다. 찾은 계획 가운데 규칙을 가장 적게 어기는 계획입니다.</translation>
    </message>
    <message>
      <source>No plan to show</source>
      <translation>표시할 계획이 없습니다</translation>
    </message>
    <message>
      <source>No plan was found for this scenario.</source>
      <translation>이 시나리오의 계획을 찾지 못했습니다.</translation>
    </message>
    <message>
      <source>No plan was found that keeps every rule. This one breaks the least.</source>
      <translation>모든 규칙을 지키는 계획을 찾지 못했습니다. 이 계획이 규칙을 가장 적게 어깁니다.</translation>
    </message>
    <message>
      <source>No plan was found that keeps the agreed calendar.</source>
      <translation>합의한 일정을 지키는 계획을 찾지 못했습니다.</translation>
    </message>
    <message>
      <source>No plan was found, but one may exist.</source>
      <translation>계획을 찾지 못했지만, 가능한 계획이 있을 수도 있습니다.</translation>
    </message>
    <message>
      <source>No plan was found.</source>
      <translation>계획을 찾지 못했습니다.</translation>
    </message>
    <message>
      <source>No plan would exist.</source>
      <translation>가능한 계획이 없어집니다.</translation>
    </message>
    <message>
      <source>No plot is on the screen</source>
      <translation>화면에 차트가 없습니다</translation>
    </message>
    <message>
      <source>No promotion</source>
      <translation>판촉 없음</translation>
    </message>
    <message>
      <source>No promotion or price cut was found.</source>
      <translation>판촉이나 가격 인하를 찾지 못했습니다.</translation>
    </message>
    <message>
      <source>No remedy was found. Change the inputs named above.</source>
      <translation>해결책을 찾지 못했습니다. 위에 나온 입력을 바꿔 보세요.</translation>
    </message>
    <message>
      <source>No row is named {name}</source>
      <translation>{name} 행이 없습니다</translation>
    </message>
    <message>
      <source>No sales are lost.</source>
      <translation>결품이 없습니다.</translation>
    </message>
    <message>
      <source>No start</source>
      <translation>시작 안 함</translation>
    </message>
    <message>
      <source>No stock</source>
      <translation>재고 없음</translation>
    </message>
    <message>
      <source>No stock is held</source>
      <translation>보유 재고가 없습니다</translation>
    </message>
    <message>
      <source>Nodes</source>
      <translation>노드</translation>
    </message>
    <message>
      <source>Nodes dropped, by reason</source>
      <translation>제외한 노드(이유별)</translation>
    </message>
    <message>
      <source>Nodes explored</source>
      <translation>탐색한 노드</translation>
    </message>
    <message>
      <source>None was dropped</source>
      <translation>제외한 노드 없음</translation>
    </message>
    <message>
      <source>Not chosen in {column}: {values}.</source>
      <translation>{column}에서 선택하지 않은 값: {values}.</translation>
    </message>
    <message>
      <source>Not in the scenario, and so left out: {names}.</source>
      <translation>시나리오에 없어 제외: {names}.</translation>
    </message>
    <message>
      <source>Not in the table, and so unchanged: {names}.</source>
      <translation>표에 없어 그대로 둠: {names}.</translation>
    </message>
    <message>
      <source>Not measured for a best effort</source>
      <translation>차선책에서는 계산하지 않음</translation>
    </message>
    <message>
      <source>Not proven</source>
      <translation>미증명</translation>
    </message>
    <message>
      <source>Not proven best</source>
      <translation>최적 미증명</translation>
    </message>
    <message>
      <source>Not proven best: a better plan may exist</source>
      <translation>최적 미증명: 더 나은 계획이 있을 수 있습니다</translation>
    </message>
    <message>
      <source>Not solved</source>
      <translation>계산 전</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>사용 안 함</translation>
    </message>
    <message>
      <source>Not yet proven</source>
      <translation>증명 전</translation>
    </message>
    <message>
      <source>Not yet proven.</source>
      <translation>아직 증명되지 않았습니다.</translation>
    </message>
    <message>
      <source>Not {name}</source>
      <translation>{name} 아님</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>참고</translation>
    </message>
    <message>
      <source>Notes on the history</source>
      <translation>실적 관련 참고 사항</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>없음</translation>
    </message>
    <message>
      <source>Nothing is made</source>
      <translation>생산이 없습니다</translation>
    </message>
    <message>
      <source>Nothing is made on {lines} yet. Choose each product's line under Products.</source>
      <translation>아직 {lines} 라인에서 생산하는 제품이 없습니다. 제품 탭에서 제품별 라인을 선택하세요.</translation>
    </message>
    <message>
      <source>Nothing is ticked, so there is nothing to apply.</source>
      <translation>선택한 항목이 없어 적용할 내용이 없습니다.</translation>
    </message>
    <message>
      <source>Nothing made can arrive before {period}.</source>
      <translation>생산한 물량은 {period} 전에는 입고될 수 없습니다.</translation>
    </message>
    <message>
      <source>Nothing made can arrive within the plan.</source>
      <translation>생산분이 계획 기간 안에 입고될 수 없습니다.</translation>
    </message>
    <message>
      <source>Nothing on disk has changed, and your work is still open. Try Save As.</source>
      <translation>디스크의 파일은 그대로이고 작업도 열려 있습니다. 다른 이름으로 저장해 보세요.</translation>
    </message>
    <message>
      <source>Nothing on disk has changed.</source>
      <translation>디스크의 파일은 그대로입니다.</translation>
    </message>
    <message>
      <source>Nothing to show</source>
      <translation>표시할 내용이 없습니다</translation>
    </message>
    <message>
      <source>Nov</source>
      <translation>11월</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>현재</translation>
    </message>
    <message>
      <source>Now on no line, which leaves them unlimited: {products}.</source>
      <translation>라인이 없어져 생산용량이 무제한이 된 제품: {products}.</translation>
    </message>
    <message>
      <source>Now planned</source>
      <translation>현재 계획</translation>
    </message>
    <message>
      <source>Now unlimited: {places}.</source>
      <translation>이제 무제한입니다: {places}.</translation>
    </message>
    <message>
      <source>Number of promotions</source>
      <translation>판촉 횟수</translation>
    </message>
    <message>
      <source>Oct</source>
      <translation>10월</translation>
    </message>
    <message>
      <source>Of the best</source>
      <translation>최적과의 차이</translation>
    </message>
    <message>
      <source>Off the price of every unit sold while the promotion runs.</source>
      <translation>판촉 진행 중에 판매하는 모든 제품의 가격에서 깎아 줍니다.</translation>
    </message>
    <message>
      <source>One figure cannot be the stock of several products</source>
      <translation>숫자 하나를 여러 제품의 재고로 쓸 수 없습니다</translation>
    </message>
    <message>
      <source>One more is worth up to</source>
      <translation>한 단위 추가의 최대 가치</translation>
    </message>
    <message>
      <source>One more is worth {money} (estimate)</source>
      <translation>한 단위 추가의 가치 {money} (추정)</translation>
    </message>
    <message>
      <source>One of that product's promotion levels.</source>
      <translation>그 제품의 판촉 수준 중 하나입니다.</translation>
    </message>
    <message>
      <source>Only agreed periods can be frozen.</source>
      <translation>합의한 기간만 동결할 수 있습니다.</translation>
    </message>
    <message>
      <source>Only cells that line up in rows and columns can be copied.</source>
      <translation>행과 열이 맞게 선택한 셀만 복사할 수 있습니다.</translation>
    </message>
    <message>
      <source>Only names</source>
      <translation>이름으로만</translation>
    </message>
    <message>
      <source>Only pinned and frozen ones</source>
      <translation>고정·동결된 판촉만</translation>
    </message>
    <message>
      <source>Only the first {count} columns are offered.</source>
      <translation>처음 {count}개 열만 표시합니다.</translation>
    </message>
    <message>
      <source>Only the pinned promotions</source>
      <translation>고정한 판촉만</translation>
    </message>
    <message>
      <source>Only this is replaced: {columns}. Undo takes it back.</source>
      <translation>바뀌는 열: {columns}. 실행 취소로 되돌릴 수 있습니다.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>열기</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>최근 파일 열기(&amp;R)</translation>
    </message>
    <message>
      <source>Open a list of promotions</source>
      <translation>판촉 목록 열기</translation>
    </message>
    <message>
      <source>Open a sales history</source>
      <translation>판매 실적 열기</translation>
    </message>
    <message>
      <source>Open a sce&amp;nario as a reference…</source>
      <translation>시나리오를 비교 기준으로 열기(&amp;N)…</translation>
    </message>
    <message>
      <source>Open a scenario as a reference</source>
      <translation>시나리오를 비교 기준으로 열기</translation>
    </message>
    <message>
      <source>Open e&amp;xample</source>
      <translation>예제 열기(&amp;X)</translation>
    </message>
    <message>
      <source>Open the model of {paper}.</source>
      <translation>{paper} 논문의 모형을 엽니다.</translation>
    </message>
    <message>
      <source>Open {count} closed periods to promotions, from {period} on.</source>
      <translation>{period}부터 {count}개 기간의 판촉 금지를 해제합니다.</translation>
    </message>
    <message>
      <source>Open {period} to promotions.</source>
      <translation>{period}의 판촉 금지를 해제합니다.</translation>
    </message>
    <message>
      <source>Opening stock</source>
      <translation>기초 재고</translation>
    </message>
    <message>
      <source>Optimal</source>
      <translation>최적</translation>
    </message>
    <message>
      <source>Optimal: no other lots serve marketing's calendar better</source>
      <translation>최적: 영업 부문의 판촉 일정에 더 나은 생산 계획은 없습니다</translation>
    </message>
    <message>
      <source>Optimal: no other plan earns more</source>
      <translation>최적: 이익이 더 큰 계획은 없습니다</translation>
    </message>
    <message>
      <source>Optimum</source>
      <translation>최적 계획</translation>
    </message>
    <message>
      <source>Options of the paper's method</source>
      <translation>논문 해법 옵션</translation>
    </message>
    <message>
      <source>Orders</source>
      <translation>수주 물량</translation>
    </message>
    <message>
      <source>Orders exceed base demand by {units}.</source>
      <translation>수주 물량이 기본 수요보다 {units} 많습니다.</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>기타</translation>
    </message>
    <message>
      <source>Other promotion</source>
      <translation>기타 판촉</translation>
    </message>
    <message>
      <source>Other ways to decide</source>
      <translation>다른 결정 방식</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>다시 계산 필요</translation>
    </message>
    <message>
      <source>Out of stock</source>
      <translation>품절</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>결과</translation>
    </message>
    <message>
      <source>Outdone by another node</source>
      <translation>더 나은 노드가 있음</translation>
    </message>
    <message>
      <source>Over budget</source>
      <translation>예산 초과</translation>
    </message>
    <message>
      <source>Over the stock space</source>
      <translation>재고 공간 초과</translation>
    </message>
    <message>
      <source>Over the storage limit</source>
      <translation>보관 한도 초과</translation>
    </message>
    <message>
      <source>Over {periods}, this plan costs {amount}.</source>
      <translation>{periods} 동안 이 계획의 비용은 {amount}입니다.</translation>
    </message>
    <message>
      <source>Over {periods}, this plan earns {amount} on revenue of {revenue}.</source>
      <translation>{periods} 동안 이 계획의 매출은 {revenue}, 이익은 {amount}입니다.</translation>
    </message>
    <message>
      <source>Over {periods}, this plan loses {amount} on revenue of {revenue}.</source>
      <translation>{periods} 동안 이 계획의 매출은 {revenue}, 손실은 {amount}입니다.</translation>
    </message>
    <message>
      <source>Overload</source>
      <translation>과부하</translation>
    </message>
    <message>
      <source>Overtime</source>
      <translation>잔업</translation>
    </message>
    <message>
      <source>Overtime capacity</source>
      <translation>잔업 용량</translation>
    </message>
    <message>
      <source>Overtime cost</source>
      <translation>잔업비</translation>
    </message>
    <message>
      <source>Overtime {units}</source>
      <translation>잔업 {units}</translation>
    </message>
    <message>
      <source>Own capacity</source>
      <translation>제품별 생산용량</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>PDF 문서</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>PNG 그림</translation>
    </message>
    <message>
      <source>Page of the manual</source>
      <translation>설명서 페이지</translation>
    </message>
    <message>
      <source>Page {page} of {pages}</source>
      <translation>{page} / {pages}쪽</translation>
    </message>
    <message>
      <source>Pages</source>
      <translation>목차</translation>
    </message>
    <message>
      <source>Paid for each capacity unit of overtime used.</source>
      <translation>잔업 용량 한 단위를 쓸 때마다 드는 비용입니다.</translation>
    </message>
    <message>
      <source>Paid for each later agreed period in which something else starts.</source>
      <translation>동결 이후의 합의 기간에 합의와 다르게 시작할 때마다 드는 비용입니다.</translation>
    </message>
    <message>
      <source>Paid for each unit in stock at the end of the period.</source>
      <translation>기말 재고 한 개마다 드는 비용입니다.</translation>
    </message>
    <message>
      <source>Paid once if anything is made in the period.</source>
      <translation>그 기간에 조금이라도 생산하면 한 번 드는 비용입니다.</translation>
    </message>
    <message>
      <source>Paid once, in the period in which the promotion starts.</source>
      <translation>판촉을 시작하는 기간에 한 번 드는 비용입니다.</translation>
    </message>
    <message>
      <source>Paid when the promotion starts. Blank if it is given period by period.</source>
      <translation>판촉을 시작할 때 냅니다. 기간별로 정했다면 비워 둡니다.</translation>
    </message>
    <message>
      <source>Part of the date</source>
      <translation>날짜의 일부</translation>
    </message>
    <message>
      <source>Past its shelf life</source>
      <translation>유통기한 경과</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>붙여넣기</translation>
    </message>
    <message>
      <source>Paste what &amp;fits</source>
      <translation>들어가는 만큼만 붙여넣기(&amp;F)</translation>
    </message>
    <message>
      <source>Peak lift</source>
      <translation>최대 효과</translation>
    </message>
    <message>
      <source>Penalties only steer the plan. Plans are compared on the profit after them, which is {profit}.</source>
      <translation>페널티는 계획을 유도할 뿐입니다. 계획은 페널티 차감 후 이익({profit})으로 비교합니다.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>기간</translation>
    </message>
    <message>
      <source>Period &amp;length</source>
      <translation>기간 단위(&amp;L)</translation>
    </message>
    <message>
      <source>Period by period</source>
      <translation>기간별 내역</translation>
    </message>
    <message>
      <source>Period totals</source>
      <translation>기간별 합계</translation>
    </message>
    <message>
      <source>Periods</source>
      <translation>기간</translation>
    </message>
    <message>
      <source>Periods after the start</source>
      <translation>시작 후 경과 기간</translation>
    </message>
    <message>
      <source>Periods at full capacity</source>
      <translation>완전 가동 기간 수</translation>
    </message>
    <message>
      <source>Periods between the history and the scenario</source>
      <translation>실적과 시나리오 사이의 기간 수</translation>
    </message>
    <message>
      <source>Periods gone by</source>
      <translation>지난 기간 수</translation>
    </message>
    <message>
      <source>Periods missing from the table: {gaps}.</source>
      <translation>표에서 빠진 기간: {gaps}.</translation>
    </message>
    <message>
      <source>Periods of cover</source>
      <translation>재고 보유 기간</translation>
    </message>
    <message>
      <source>Periods to add</source>
      <translation>추가할 기간 수</translation>
    </message>
    <message>
      <source>Periods with no price: {periods}.</source>
      <translation>가격이 없는 기간: {periods}.</translation>
    </message>
    <message>
      <source>Periods with no promotion between the end of one and the start of the next.</source>
      <translation>한 판촉이 끝나고 다음 판촉이 시작되기까지 판촉 없이 두는 기간 수입니다.</translation>
    </message>
    <message>
      <source>Periods with no row for this item: {periods}.</source>
      <translation>이 항목의 행이 없는 기간: {periods}.</translation>
    </message>
    <message>
      <source>Pin dropped</source>
      <translation>고정 판촉 제외</translation>
    </message>
    <message>
      <source>Pin this promotion</source>
      <translation>이 판촉 고정</translation>
    </message>
    <message>
      <source>Pin {level}</source>
      <translation>{level} 고정</translation>
    </message>
    <message>
      <source>Pin {level} in {period}</source>
      <translation>{period}에 {level} 고정</translation>
    </message>
    <message>
      <source>Pinned</source>
      <translation>고정</translation>
    </message>
    <message>
      <source>Pinned promotion</source>
      <translation>고정 판촉</translation>
    </message>
    <message>
      <source>Placed between their neighbours in time: {cells}.</source>
      <translation>앞뒤 기간 사이에 배치함: {cells}.</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>계획</translation>
    </message>
    <message>
      <source>Planned again by itself, it earns {gain} more than in the plan.</source>
      <translation>이 제품만 다시 계획하면 현재 계획보다 이익이 {gain}만큼 많습니다.</translation>
    </message>
    <message>
      <source>Planning production for marketing's calendar</source>
      <translation>영업 부문의 판촉 일정에 맞춰 생산을 계획하는 중</translation>
    </message>
    <message>
      <source>Plans promotions and production lots together, and proves how good the plan is.</source>
      <translation>판촉과 생산 로트를 함께 계획하고, 그 계획이 얼마나 좋은지 증명합니다.</translation>
    </message>
    <message>
      <source>Plant</source>
      <translation>공장</translation>
    </message>
    <message>
      <source>Plant and marketing rules</source>
      <translation>공장 및 영업 규칙</translation>
    </message>
    <message>
      <source>Plant and rules</source>
      <translation>공장 및 규칙</translation>
    </message>
    <message>
      <source>Point at a period, or use the arrow keys, to see its figures.</source>
      <translation>기간을 가리키거나 방향키를 누르면 수치가 표시됩니다.</translation>
    </message>
    <message>
      <source>Point: 1,234.5</source>
      <translation>마침표: 1,234.5</translation>
    </message>
    <message>
      <source>Pre&amp;vious product</source>
      <translation>이전 제품(&amp;V)</translation>
    </message>
    <message>
      <source>Preview of the table</source>
      <translation>표 미리 보기</translation>
    </message>
    <message>
      <source>Price</source>
      <translation>가격</translation>
    </message>
    <message>
      <source>Price and costs</source>
      <translation>가격과 비용</translation>
    </message>
    <message>
      <source>Price cut alone</source>
      <translation>가격 인하만</translation>
    </message>
    <message>
      <source>Price, c&amp;osts and capacity…</source>
      <translation>가격, 비용, 생산용량(&amp;O)…</translation>
    </message>
    <message>
      <source>Price, costs and capacity</source>
      <translation>가격, 비용, 생산용량</translation>
    </message>
    <message>
      <source>Pricing what the products share</source>
      <translation>공유 자원의 가치를 계산하는 중</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>제품</translation>
    </message>
    <message>
      <source>Product totals</source>
      <translation>제품별 합계</translation>
    </message>
    <message>
      <source>Production</source>
      <translation>생산량</translation>
    </message>
    <message>
      <source>Production cost</source>
      <translation>생산비</translation>
    </message>
    <message>
      <source>Production runs</source>
      <translation>생산 횟수</translation>
    </message>
    <message>
      <source>Products</source>
      <translation>제품</translation>
    </message>
    <message>
      <source>Products by period</source>
      <translation>기간별 제품</translation>
    </message>
    <message>
      <source>Products may share a promotion budget, a number of promotions, a retailer's slots or a warehouse. A limit can be for some of the products, and some of the periods.</source>
      <translation>제품들은 판촉 예산, 판촉 횟수, 유통업체의 행사 자리, 창고를 함께 쓸 수 있습니다. 한도는 일부 제품과 일부 기간에만 적용할 수도 있습니다.</translation>
    </message>
    <message>
      <source>Products that are made on one line share its capacity and overtime.</source>
      <translation>한 라인에서 생산하는 제품들은 그 라인의 생산용량과 잔업을 함께 씁니다.</translation>
    </message>
    <message>
      <source>Products under the limit</source>
      <translation>한도를 적용할 제품</translation>
    </message>
    <message>
      <source>Products: {names}.</source>
      <translation>제품: {names}.</translation>
    </message>
    <message>
      <source>Profit</source>
      <translation>이익</translation>
    </message>
    <message>
      <source>Profit added: {gain}</source>
      <translation>늘어난 이익: {gain}</translation>
    </message>
    <message>
      <source>Profit after penalties</source>
      <translation>페널티 차감 후 이익</translation>
    </message>
    <message>
      <source>Profit and costs of each approach</source>
      <translation>방식별 이익과 비용</translation>
    </message>
    <message>
      <source>Profit at least {profit}</source>
      <translation>이익 {profit} 이상</translation>
    </message>
    <message>
      <source>Profit before overtime</source>
      <translation>잔업비 차감 전 이익</translation>
    </message>
    <message>
      <source>Profit before overtime and penalties</source>
      <translation>잔업비와 페널티 차감 전 이익</translation>
    </message>
    <message>
      <source>Profit before penalties</source>
      <translation>페널티 차감 전 이익</translation>
    </message>
    <message>
      <source>Profit changes by about {amount}: that is not proven.</source>
      <translation>이익이 약 {amount}만큼 달라집니다. 증명된 값은 아닙니다.</translation>
    </message>
    <message>
      <source>Profit changes by {amount}.</source>
      <translation>이익이 {amount}만큼 달라집니다.</translation>
    </message>
    <message>
      <source>Profit during the search</source>
      <translation>탐색 중의 이익</translation>
    </message>
    <message>
      <source>Profit given up</source>
      <translation>줄어드는 이익</translation>
    </message>
    <message>
      <source>Profit stays the same.</source>
      <translation>이익은 그대로입니다.</translation>
    </message>
    <message>
      <source>Profit {profit}</source>
      <translation>이익 {profit}</translation>
    </message>
    <message>
      <source>Profit · {status}</source>
      <translation>이익 · {status}</translation>
    </message>
    <message>
      <source>Profit, {plan}</source>
      <translation>이익, {plan}</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>진행 상황</translation>
    </message>
    <message>
      <source>Promolot could not start.</source>
      <translation>Promolot을 시작하지 못했습니다.</translation>
    </message>
    <message>
      <source>Promolot ended before it was saved. The last edit was at {time}.</source>
      <translation>저장하기 전에 Promolot이 종료되었습니다. 마지막 수정: {time}.</translation>
    </message>
    <message>
      <source>Promolot manual</source>
      <translation>Promolot 설명서</translation>
    </message>
    <message>
      <source>Promolot ran into an unexpected error, and the last step may not have been done. Your scenario is still open: save it, then restart Promolot.</source>
      <translation>예기치 않은 오류가 발생해 마지막 작업이 처리되지 않았을 수 있습니다. 시나리오는 열려 있으니 저장한 뒤 Promolot을 다시 시작하세요.</translation>
    </message>
    <message>
      <source>Promolot scenarios ({patterns})</source>
      <translation>Promolot 시나리오 ({patterns})</translation>
    </message>
    <message>
      <source>Promoted</source>
      <translation>판촉함</translation>
    </message>
    <message>
      <source>Promoted periods in a row count as</source>
      <translation>판촉 기간이 이어질 때의 처리</translation>
    </message>
    <message>
      <source>Promotion</source>
      <translation>판촉</translation>
    </message>
    <message>
      <source>Promotion added</source>
      <translation>판촉 추가</translation>
    </message>
    <message>
      <source>Promotion and production plan</source>
      <translation>판촉 및 생산 계획</translation>
    </message>
    <message>
      <source>Promotion budget</source>
      <translation>판촉 예산</translation>
    </message>
    <message>
      <source>Promotion calendar</source>
      <translation>판촉 일정</translation>
    </message>
    <message>
      <source>Promotion cost</source>
      <translation>판촉비</translation>
    </message>
    <message>
      <source>Promotion dropped</source>
      <translation>판촉 취소</translation>
    </message>
    <message>
      <source>Promotion moved</source>
      <translation>판촉 이동</translation>
    </message>
    <message>
      <source>Promotion not allowed</source>
      <translation>허용되지 않는 판촉</translation>
    </message>
    <message>
      <source>Promotion or display</source>
      <translation>판촉 또는 진열</translation>
    </message>
    <message>
      <source>Promotion rules</source>
      <translation>판촉 규칙</translation>
    </message>
    <message>
      <source>Promotion spend</source>
      <translation>판촉비 지출</translation>
    </message>
    <message>
      <source>Promotion swapped</source>
      <translation>판촉 교체</translation>
    </message>
    <message>
      <source>Promotion uplift</source>
      <translation>판촉 증가분</translation>
    </message>
    <message>
      <source>Promotions</source>
      <translation>판촉</translation>
    </message>
    <message>
      <source>Promotions add</source>
      <translation>판촉으로 늘어난 이익</translation>
    </message>
    <message>
      <source>Promotions and lots are chosen at once, for the highest profit.</source>
      <translation>이익이 가장 크도록 판촉과 로트를 함께 정합니다.</translation>
    </message>
    <message>
      <source>Promotions at once</source>
      <translation>동시 판촉 수</translation>
    </message>
    <message>
      <source>Promotions left: {count}</source>
      <translation>남은 판촉 횟수: {count}</translation>
    </message>
    <message>
      <source>Promotions of each product</source>
      <translation>제품별 판촉</translation>
    </message>
    <message>
      <source>Promotions of items that have no sales are left out: {names}.</source>
      <translation>판매 이력이 없는 항목의 판촉은 제외했습니다: {names}.</translation>
    </message>
    <message>
      <source>Promotions starting</source>
      <translation>시작하는 판촉 수</translation>
    </message>
    <message>
      <source>Promotions that fill part of a period count where they fill most: {cells}.</source>
      <translation>기간의 일부만 차지하는 판촉은 가장 많이 차지하는 기간에 넣었습니다: {cells}.</translation>
    </message>
    <message>
      <source>Proven: {range}</source>
      <translation>증명된 범위: {range}</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>수량</translation>
    </message>
    <message>
      <source>Quantity unit</source>
      <translation>수량 단위</translation>
    </message>
    <message>
      <source>Raise the budget to {budget}.</source>
      <translation>예산을 {budget}까지 늘립니다.</translation>
    </message>
    <message>
      <source>Raise the limit {limit} to {most}.</source>
      <translation>{limit} 한도를 {most}까지 올립니다.</translation>
    </message>
    <message>
      <source>Raise the storage limit to {limit} wherever it is lower.</source>
      <translation>보관 한도가 {limit}개보다 낮은 기간은 모두 그 값으로 올립니다.</translation>
    </message>
    <message>
      <source>Read as a share of stores: {names}.</source>
      <translation>매장 비율로 읽은 열: {names}.</translation>
    </message>
    <message>
      <source>Read {file}</source>
      <translation>{file} 읽기</translation>
    </message>
    <message>
      <source>Read: {description}.</source>
      <translation>읽은 내용: {description}.</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>읽는 중…</translation>
    </message>
    <message>
      <source>Receipts</source>
      <translation>입고 예정</translation>
    </message>
    <message>
      <source>Reco&amp;ver unsaved work…</source>
      <translation>저장하지 않은 작업 복구(&amp;V)…</translation>
    </message>
    <message>
      <source>Recover the unsaved work on “{name}”?</source>
      <translation>“{name}”의 저장하지 않은 작업을 복구할까요?</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>다시 실행</translation>
    </message>
    <message>
      <source>Redone: {edit}</source>
      <translation>다시 실행함: {edit}</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>비교 기준</translation>
    </message>
    <message>
      <source>Regular price</source>
      <translation>정상 가격</translation>
    </message>
    <message>
      <source>Release the fixed lot in {period}.</source>
      <translation>{period}의 로트 확정을 해제합니다.</translation>
    </message>
    <message>
      <source>Release the lot</source>
      <translation>로트 확정 해제</translation>
    </message>
    <message>
      <source>Release the lot in {period}</source>
      <translation>{period} 로트 확정 해제</translation>
    </message>
    <message>
      <source>Release {count} fixed lots, from {period} on.</source>
      <translation>{period}부터 로트 {count}건의 확정을 해제합니다.</translation>
    </message>
    <message>
      <source>Remove promotion</source>
      <translation>판촉 삭제</translation>
    </message>
    <message>
      <source>Remove {names}</source>
      <translation>{names} 삭제</translation>
    </message>
    <message>
      <source>Required promotion</source>
      <translation>필수 판촉</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>결과</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>결과</translation>
    </message>
    <message>
      <source>Return</source>
      <translation>수익률</translation>
    </message>
    <message>
      <source>Revenue</source>
      <translation>매출</translation>
    </message>
    <message>
      <source>Revenue and costs</source>
      <translation>매출과 비용</translation>
    </message>
    <message>
      <source>Revenue and costs of the two plans</source>
      <translation>두 계획의 매출과 비용</translation>
    </message>
    <message>
      <source>Revenue and every cost are the same.</source>
      <translation>매출과 모든 비용이 같습니다.</translation>
    </message>
    <message>
      <source>Revenue: {amount}</source>
      <translation>매출: {amount}</translation>
    </message>
    <message>
      <source>Roll forward, read the forecast again, and see what changed</source>
      <translation>기간을 넘기고 수요 예측을 다시 읽어 바뀐 점을 봅니다</translation>
    </message>
    <message>
      <source>Room on {line}</source>
      <translation>{line} 여유 용량</translation>
    </message>
    <message>
      <source>Round. This is one step, not the whole plan.</source>
      <translation>반복 횟수. 전체 계획이 아닌 한 단계의 값입니다.</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>행</translation>
    </message>
    <message>
      <source>Rows are added up over {columns}.</source>
      <translation>{columns} 값이 다른 행을 합산했습니다.</translation>
    </message>
    <message>
      <source>Rows by {column}</source>
      <translation>{column}별 행</translation>
    </message>
    <message>
      <source>Rows left out: {rows}.</source>
      <translation>제외한 행: {rows}.</translation>
    </message>
    <message>
      <source>Run again</source>
      <translation>다시 실행</translation>
    </message>
    <message>
      <source>Run the subgradient method at each node, to find plans early and drop nodes.</source>
      <translation>노드마다 서브그래디언트법을 실행해 계획을 일찍 찾고 노드를 제외합니다.</translation>
    </message>
    <message>
      <source>S&amp;heet</source>
      <translation>시트(&amp;H)</translation>
    </message>
    <message>
      <source>S&amp;top</source>
      <translation>중지(&amp;T)</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>SVG 벡터 그림</translation>
    </message>
    <message>
      <source>Safety stock</source>
      <translation>안전재고</translation>
    </message>
    <message>
      <source>Safety stock as cover</source>
      <translation>재고 일수로 안전재고 채우기</translation>
    </message>
    <message>
      <source>Safety stock penalty</source>
      <translation>안전재고 미달 비용</translation>
    </message>
    <message>
      <source>Sales</source>
      <translation>판매량</translation>
    </message>
    <message>
      <source>Sales dip after {names}. A plan can dodge a dip, and so overstate its profit, by starting the next promotion on top of it or by promoting just before the end.</source>
      <translation>{names} 판촉 뒤에는 판매가 줄어듭니다. 계획이 그 시기에 다음 판촉을 시작하거나 마지막 기간 직전에 판촉을 하면 이 감소를 피하게 되어 이익이 부풀려집니다.</translation>
    </message>
    <message>
      <source>Sales dip after {names}. Your quiet gap lets the dip pass, but a plan can still dodge it, and so overstate its profit, by promoting just before the end.</source>
      <translation>{names} 판촉 뒤에는 판매가 줄어듭니다. 판촉 휴지기는 충분하지만, 계획이 마지막 기간 직전에 판촉을 하면 이 감소를 피하게 되어 이익이 부풀려집니다.</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>저장</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>다른 이름으로 저장(&amp;A)…</translation>
    </message>
    <message>
      <source>Save scenario</source>
      <translation>시나리오 저장</translation>
    </message>
    <message>
      <source>Save soon. No recovery copy could be kept: {cause}.</source>
      <translation>곧 저장하세요. 복구용 사본을 보관하지 못했습니다: {cause}.</translation>
    </message>
    <message>
      <source>Save the changes to “{name}”?</source>
      <translation>“{name}”의 변경 내용을 저장할까요?</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>저장했습니다: {path}</translation>
    </message>
    <message>
      <source>Scenario name</source>
      <translation>시나리오 이름</translation>
    </message>
    <message>
      <source>Scenarios and tables ({patterns})</source>
      <translation>시나리오 및 표 ({patterns})</translation>
    </message>
    <message>
      <source>Scheduled &amp;receipts</source>
      <translation>입고 예정(&amp;R)</translation>
    </message>
    <message>
      <source>Scheduled receipts</source>
      <translation>입고 예정</translation>
    </message>
    <message>
      <source>Scroll to zoom</source>
      <translation>스크롤하여 확대/축소</translation>
    </message>
    <message>
      <source>Search the manual</source>
      <translation>설명서 검색 (영문)</translation>
    </message>
    <message>
      <source>Searching calendars and lots</source>
      <translation>판촉 일정과 로트를 탐색하는 중</translation>
    </message>
    <message>
      <source>Searching the whole model</source>
      <translation>전체 모형을 탐색하는 중</translation>
    </message>
    <message>
      <source>Seasonal product</source>
      <translation>계절 상품</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>초</translation>
    </message>
    <message>
      <source>Selected &amp;period</source>
      <translation>선택한 기간(&amp;P)</translation>
    </message>
    <message>
      <source>Selling price</source>
      <translation>판매 가격</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>민감도</translation>
    </message>
    <message>
      <source>Sep</source>
      <translation>9월</translation>
    </message>
    <message>
      <source>Service level</source>
      <translation>서비스 수준</translation>
    </message>
    <message>
      <source>Set the &amp;gap</source>
      <translation>휴지기 설정(&amp;G)</translation>
    </message>
    <message>
      <source>Set the gap</source>
      <translation>휴지기 설정</translation>
    </message>
    <message>
      <source>Set the speed</source>
      <translation>생산 속도 설정</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>설정</translation>
    </message>
    <message>
      <source>Setup cost</source>
      <translation>가동준비비</translation>
    </message>
    <message>
      <source>Setup cost of a production run</source>
      <translation>생산 1회당 가동준비비</translation>
    </message>
    <message>
      <source>Setup time</source>
      <translation>가동준비 시간</translation>
    </message>
    <message>
      <source>Setup time of a production run</source>
      <translation>생산 1회의 가동준비 시간</translation>
    </message>
    <message>
      <source>Setups take {hours} of that.</source>
      <translation>그중 가동준비에 {hours}만큼 듭니다.</translation>
    </message>
    <message>
      <source>Several…</source>
      <translation>여러 개…</translation>
    </message>
    <message>
      <source>Shape of the lift</source>
      <translation>판촉 효과의 형태</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>비율</translation>
    </message>
    <message>
      <source>Shared limits</source>
      <translation>공동 한도</translation>
    </message>
    <message>
      <source>Sheets left out: {names}.</source>
      <translation>제외한 시트: {names}.</translation>
    </message>
    <message>
      <source>Shelf life</source>
      <translation>유통기한</translation>
    </message>
    <message>
      <source>Shops closed</source>
      <translation>매장 휴무</translation>
    </message>
    <message>
      <source>Shops open</source>
      <translation>매장 영업</translation>
    </message>
    <message>
      <source>Shortcuts</source>
      <translation>바로 가기</translation>
    </message>
    <message>
      <source>Shorten the gap between promotions to {gap}.</source>
      <translation>판촉 간격을 {gap}까지 줄입니다.</translation>
    </message>
    <message>
      <source>Shorten the lead time to {count} period.</source>
      <translation>리드타임을 {count}개 기간으로 줄입니다.</translation>
    </message>
    <message>
      <source>Shorten the lead time to {count} periods.</source>
      <translation>리드타임을 {count}개 기간으로 줄입니다.</translation>
    </message>
    <message>
      <source>Show &amp;all periods</source>
      <translation>모든 기간 보기(&amp;A)</translation>
    </message>
    <message>
      <source>Show all products, or the inputs and plan of one (Ctrl+L)</source>
      <translation>모든 제품을 보거나 한 제품의 입력과 계획을 봅니다 (Ctrl+L)</translation>
    </message>
    <message>
      <source>Show more inputs, such as pallets, lead time and shelf life</source>
      <translation>팔레트, 리드 타임, 유통기한 등 다른 입력 항목을 표시합니다</translation>
    </message>
    <message>
      <source>Show more inputs, such as safety stock and overtime</source>
      <translation>안전재고, 잔업 등 다른 입력 항목을 표시합니다</translation>
    </message>
    <message>
      <source>Show only {product}</source>
      <translation>{product} 제품만 보기</translation>
    </message>
    <message>
      <source>Show the exceptions</source>
      <translation>예외 사항 표시</translation>
    </message>
    <message>
      <source>Show the likely range of each lift, or a cost that varies by period</source>
      <translation>판촉 효과의 예상 범위나 기간별 비용을 표시합니다</translation>
    </message>
    <message>
      <source>Showing</source>
      <translation>표시</translation>
    </message>
    <message>
      <source>Showing:</source>
      <translation>표시:</translation>
    </message>
    <message>
      <source>Shown in the title bar and on reports.</source>
      <translation>제목 표시줄과 보고서에 표시됩니다.</translation>
    </message>
    <message>
      <source>Shown under the calendar</source>
      <translation>판촉 일정 아래에 표시할 내용</translation>
    </message>
    <message>
      <source>Side by side</source>
      <translation>나란히 보기</translation>
    </message>
    <message>
      <source>Since the search began.</source>
      <translation>탐색을 시작한 뒤 지난 시간입니다.</translation>
    </message>
    <message>
      <source>Sold</source>
      <translation>실제 판매</translation>
    </message>
    <message>
      <source>Sold {units}</source>
      <translation>실제 판매 {units}</translation>
    </message>
    <message>
      <source>Solve</source>
      <translation>계산</translation>
    </message>
    <message>
      <source>Solve as I &amp;edit</source>
      <translation>수정 시 자동 계산(&amp;E)</translation>
    </message>
    <message>
      <source>Solve as I edit</source>
      <translation>수정 시 자동 계산</translation>
    </message>
    <message>
      <source>Solve the scenario to compare its plan with the reference.</source>
      <translation>시나리오를 계산하면 그 계획을 비교 기준과 견주어 볼 수 있습니다.</translation>
    </message>
    <message>
      <source>Solve the scenario, then export.</source>
      <translation>시나리오를 계산한 뒤 내보내세요.</translation>
    </message>
    <message>
      <source>Solved</source>
      <translation>계산 완료</translation>
    </message>
    <message>
      <source>Solving…</source>
      <translation>계산 중…</translation>
    </message>
    <message>
      <source>Some periods have the same name. Each is a period of its own.</source>
      <translation>이름이 같은 기간이 있습니다. 각각 별개의 기간으로 봅니다.</translation>
    </message>
    <message>
      <source>Someone else, or another window, may have saved it. Overwriting loses their changes.</source>
      <translation>다른 사람이나 다른 창에서 저장했을 수 있습니다. 덮어쓰면 그 변경 내용이 사라집니다.</translation>
    </message>
    <message>
      <source>Space per unit</source>
      <translation>단위당 보관 공간</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>생산 속도</translation>
    </message>
    <message>
      <source>Speed of {products}</source>
      <translation>{products}의 생산 속도</translation>
    </message>
    <message>
      <source>Speed: is needed to turn {capacity} into {quantity}</source>
      <translation>생산 속도: {capacity} 단위를 {quantity} 단위로 환산하려면 필요합니다</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>시작</translation>
    </message>
    <message>
      <source>Start + {age}</source>
      <translation>시작 + {age}</translation>
    </message>
    <message>
      <source>Start with your forecast: import it, or type or paste it under Base demand. The File menu also has examples.</source>
      <translation>수요 예측부터 시작하세요. 파일에서 가져오거나 기본 수요 열에 입력하거나 붙여 넣으면 됩니다. 파일 메뉴에 예제도 있습니다.</translation>
    </message>
    <message>
      <source>Started</source>
      <translation>시작 시점</translation>
    </message>
    <message>
      <source>Starts</source>
      <translation>시작 기간</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>상태</translation>
    </message>
    <message>
      <source>Still owed</source>
      <translation>미납</translation>
    </message>
    <message>
      <source>Still owed, and now among the orders of {period}: {amounts}.</source>
      <translation>미납 수량을 {period} 수주 물량에 넣었습니다: {amounts}.</translation>
    </message>
    <message>
      <source>Stock</source>
      <translation>재고</translation>
    </message>
    <message>
      <source>Stock at the end of the period</source>
      <translation>기말 재고</translation>
    </message>
    <message>
      <source>Stock before the first period.</source>
      <translation>첫 기간이 시작되기 전의 재고입니다.</translation>
    </message>
    <message>
      <source>Stock does not run out, and stays within its limits.</source>
      <translation>재고가 바닥나지 않고 한도 안에 머뭅니다.</translation>
    </message>
    <message>
      <source>Stock left</source>
      <translation>남는 재고</translation>
    </message>
    <message>
      <source>Stock space</source>
      <translation>보관 공간</translation>
    </message>
    <message>
      <source>Stock that is left at the end would cost more than the penalty.</source>
      <translation>기말에 남는 재고의 비용이 페널티보다 큽니다.</translation>
    </message>
    <message>
      <source>Stock {units}</source>
      <translation>재고 {units}</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>중지</translation>
    </message>
    <message>
      <source>Stop, and keep the best plan so far (Shift+F5)</source>
      <translation>중지하고 지금까지의 최선 계획 유지 (Shift+F5)</translation>
    </message>
    <message>
      <source>Stopped with {done} of {total} answers proven.</source>
      <translation>답 {total}개 중 {done}개를 증명하고 중지했습니다.</translation>
    </message>
    <message>
      <source>Stopped with {done} of {total} points solved.</source>
      <translation>{total}개 지점 중 {done}개를 계산하고 중지했습니다.</translation>
    </message>
    <message>
      <source>Storage limit</source>
      <translation>보관 한도</translation>
    </message>
    <message>
      <source>Stray cells left out: {cells}.</source>
      <translation>표 밖에 있어 제외한 셀: {cells}.</translation>
    </message>
    <message>
      <source>Stress test</source>
      <translation>스트레스 테스트</translation>
    </message>
    <message>
      <source>Subgradient rounds</source>
      <translation>서브그래디언트 반복 횟수</translation>
    </message>
    <message>
      <source>Subgradient tolerance</source>
      <translation>서브그래디언트 허용 오차</translation>
    </message>
    <message>
      <source>Such as € or KRW.</source>
      <translation>예: 원, €</translation>
    </message>
    <message>
      <source>Sum {sum} · average {mean}</source>
      <translation>합계 {sum} · 평균 {mean}</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>요약</translation>
    </message>
    <message>
      <source>Swapped</source>
      <translation>교체됨</translation>
    </message>
    <message>
      <source>Switch the language now?</source>
      <translation>지금 언어를 바꿀까요?</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>표</translation>
    </message>
    <message>
      <source>Tables and workbooks ({patterns})</source>
      <translation>표 및 통합 문서 ({patterns})</translation>
    </message>
    <message>
      <source>Take it as &amp;written</source>
      <translation>적힌 그대로 읽기(&amp;W)</translation>
    </message>
    <message>
      <source>Taken as closed: {periods}.</source>
      <translation>휴무로 본 기간: {periods}.</translation>
    </message>
    <message>
      <source>Taken from others</source>
      <translation>다른 제품 잠식액</translation>
    </message>
    <message>
      <source>Taken to explain sales, and not as promotions: {names}.</source>
      <translation>판촉이 아니라 판매를 설명하는 요인으로 본 열: {names}.</translation>
    </message>
    <message>
      <source>Takes away</source>
      <translation>감소</translation>
    </message>
    <message>
      <source>Takes from</source>
      <translation>잠식 대상</translation>
    </message>
    <message>
      <source>Takes from {product}, %</source>
      <translation>{product} 잠식, %</translation>
    </message>
    <message>
      <source>Takes {hours}</source>
      <translation>소요 {hours}</translation>
    </message>
    <message>
      <source>Tells Promolot that this workbook is a whole scenario. Leave it as it is.</source>
      <translation>이 통합 문서가 시나리오 전체임을 Promolot에 알려 줍니다. 그대로 두세요.</translation>
    </message>
    <message>
      <source>Tells rows apart</source>
      <translation>행 구분</translation>
    </message>
    <message>
      <source>Ten years of weeks under a tight budget, so that the search can be watched.</source>
      <translation>빠듯한 예산의 10년치 주간 계획으로, 탐색 과정을 지켜볼 수 있습니다.</translation>
    </message>
    <message>
      <source>Test forecast</source>
      <translation>검증용 예측</translation>
    </message>
    <message>
      <source>Test forecast {units}</source>
      <translation>검증용 예측 {units}</translation>
    </message>
    <message>
      <source>Text &amp;encoding</source>
      <translation>문자 인코딩(&amp;E)</translation>
    </message>
    <message>
      <source>That is after penalties.</source>
      <translation>페널티 차감 후 기준입니다.</translation>
    </message>
    <message>
      <source>That is before {penalties} of penalties, which only steer the plan. Plans are compared after them.</source>
      <translation>계획을 유도할 뿐인 페널티 {penalties} 차감 전 금액입니다. 계획은 페널티 차감 후로 비교합니다.</translation>
    </message>
    <message>
      <source>The &amp;paper's product</source>
      <translation>논문의 제품(&amp;P)</translation>
    </message>
    <message>
      <source>The agreed calendar cannot be kept. {cause}</source>
      <translation>합의한 일정을 지킬 수 없습니다. {cause}</translation>
    </message>
    <message>
      <source>The agreement covers this many first periods. Later ones stay free.</source>
      <translation>합의는 처음 이 기간 수만큼에 적용됩니다. 그 뒤는 자유롭습니다.</translation>
    </message>
    <message>
      <source>The answer appears here once the best plan is found.</source>
      <translation>최선 계획을 찾으면 여기에 답이 표시됩니다.</translation>
    </message>
    <message>
      <source>The best calendars that were found for marketing cannot be supplied.</source>
      <translation>영업 부문의 최선 판촉 일정으로는 공급할 수 없습니다.</translation>
    </message>
    <message>
      <source>The best plan already does that.</source>
      <translation>최선 계획에 이미 반영되어 있습니다.</translation>
    </message>
    <message>
      <source>The best profit for each promotion budget, with the plan made afresh.</source>
      <translation>판촉 예산별로 계획을 새로 세웠을 때의 최대 이익입니다.</translation>
    </message>
    <message>
      <source>The best profit if every period had less or more capacity, with the plan made afresh.</source>
      <translation>모든 기간의 생산용량을 줄이거나 늘려 계획을 새로 세웠을 때의 최대 이익입니다.</translation>
    </message>
    <message>
      <source>The best profit if every promotion had less or more lift, with the plan made afresh.</source>
      <translation>모든 판촉의 효과를 줄이거나 늘려 계획을 새로 세웠을 때의 최대 이익입니다.</translation>
    </message>
    <message>
      <source>The capacity is now that of “{line}”, which the products share: see Lines.</source>
      <translation>생산용량은 이제 제품들이 함께 쓰는 “{line}” 라인의 것입니다. 라인 탭을 보세요.</translation>
    </message>
    <message>
      <source>The clipboard has {count} columns, and there is room for {room} from here</source>
      <translation>클립보드에 {count}개 열이 있지만 여기부터는 {room}개만 들어갑니다</translation>
    </message>
    <message>
      <source>The clipboard has {count} rows, and the limit is {limit}</source>
      <translation>클립보드에 {count}개 행이 있지만 한도는 {limit}개입니다</translation>
    </message>
    <message>
      <source>The clipboard has {count} rows, and there is room for {room} from here</source>
      <translation>클립보드에는 {count}행이 있지만 여기서부터는 {room}행만 들어갑니다</translation>
    </message>
    <message>
      <source>The clipboard holds no cells</source>
      <translation>클립보드에 셀이 없습니다</translation>
    </message>
    <message>
      <source>The clipboard holds too much</source>
      <translation>클립보드의 내용이 너무 많습니다</translation>
    </message>
    <message>
      <source>The clipboard names {name} twice</source>
      <translation>클립보드에 {name} 이름이 두 번 있습니다</translation>
    </message>
    <message>
      <source>The cost is what you pay each time, such as the fee and the materials. Leave the price cut out of it: that is the discount, which comes off every unit sold.</source>
      <translation>비용은 수수료나 판촉물처럼 판촉을 할 때마다 내는 금액입니다. 가격 인하분은 넣지 마세요. 그것은 할인율이며, 판매되는 모든 수량에 적용됩니다.</translation>
    </message>
    <message>
      <source>The costs of the promotions that start in its periods, added up.</source>
      <translation>해당 기간에 시작하는 판촉의 비용 합계입니다.</translation>
    </message>
    <message>
      <source>The current plan earns the same as the reference.</source>
      <translation>현재 계획의 이익이 비교 기준과 같습니다.</translation>
    </message>
    <message>
      <source>The current plan earns {amount} less than the reference.</source>
      <translation>현재 계획의 이익이 비교 기준보다 {amount}만큼 적습니다.</translation>
    </message>
    <message>
      <source>The current plan earns {amount} more than the reference.</source>
      <translation>현재 계획의 이익이 비교 기준보다 {amount}만큼 많습니다.</translation>
    </message>
    <message>
      <source>The current plan is from before the last edit.</source>
      <translation>현재 계획은 마지막 수정 전의 것입니다.</translation>
    </message>
    <message>
      <source>The current plan, with its promotions and lots kept. Unmet demand is lost.</source>
      <translation>현재 계획의 판촉과 로트를 그대로 둔 결과입니다. 채우지 못한 수요는 결품이 됩니다.</translation>
    </message>
    <message>
      <source>The current scenario has no plan to compare with the reference.</source>
      <translation>현재 시나리오에는 비교할 계획이 없습니다.</translation>
    </message>
    <message>
      <source>The details are in the log:
{path}</source>
      <translation>자세한 내용은 로그에 있습니다:
{path}</translation>
    </message>
    <message>
      <source>The discounts shown come from the prices in your history.</source>
      <translation>표시된 할인율은 판매 실적의 가격에서 구한 값입니다.</translation>
    </message>
    <message>
      <source>The estimate is applied. Undo takes it back.</source>
      <translation>추정 결과를 적용했습니다. 실행 취소로 되돌릴 수 있습니다.</translation>
    </message>
    <message>
      <source>The estimate is no better than ignoring promotions. As a test, the last {count} periods were forecast from the earlier ones: off by {error}% with the lift, and by {plain}% without.</source>
      <translation>이 추정은 판촉을 무시한 것보다 나을 것이 없습니다. 이전 실적으로 마지막 {count}개 기간을 예측해 본 오차는 판촉 효과를 넣으면 {error}%, 빼면 {plain}%입니다.</translation>
    </message>
    <message>
      <source>The estimate was not tested on periods that it had not seen.</source>
      <translation>추정에 쓰지 않은 기간으로 검증하지는 못했습니다.</translation>
    </message>
    <message>
      <source>The figures of the curve</source>
      <translation>곡선의 수치</translation>
    </message>
    <message>
      <source>The first periods (the season repeats)</source>
      <translation>처음 기간들 (계절 반복)</translation>
    </message>
    <message>
      <source>The forecast takes {first} to come {count} period after {last}, the end of the history.</source>
      <translation>예측에서는 첫 기간({first})이 실적의 끝({last})보다 {count}개 기간 뒤라고 봅니다.</translation>
    </message>
    <message>
      <source>The forecast takes {first} to come {count} periods after {last}, the end of the history.</source>
      <translation>예측에서는 첫 기간({first})이 실적의 끝({last})보다 {count}개 기간 뒤라고 봅니다.</translation>
    </message>
    <message>
      <source>The forecast takes {first} to lie within the history, which ends with {last}.</source>
      <translation>예측에서는 첫 기간({first})이 {last}에 끝나는 실적 안에 있다고 봅니다.</translation>
    </message>
    <message>
      <source>The high end of the lift's likely range, for the stress test. 100 is twice it.</source>
      <translation>스트레스 테스트에 쓰는 판촉 효과 예상 범위의 상한입니다. 100이면 두 배입니다.</translation>
    </message>
    <message>
      <source>The history as it was read</source>
      <translation>읽어 들인 실적</translation>
    </message>
    <message>
      <source>The history has {past} periods a year and the scenario {future}, so the lift and the forecast do not fit its periods.</source>
      <translation>1년이 판매 실적에서는 {past}개 기간, 시나리오에서는 {future}개 기간이어서 판촉 효과와 예측이 시나리오의 기간에 맞지 않습니다.</translation>
    </message>
    <message>
      <source>The history is too short or too irregular to show a yearly season.</source>
      <translation>실적이 너무 짧거나 불규칙해 연간 계절성을 알 수 없습니다.</translation>
    </message>
    <message>
      <source>The last period</source>
      <translation>마지막 기간</translation>
    </message>
    <message>
      <source>The lead time is so long that nothing made can arrive in these periods.</source>
      <translation>리드타임이 너무 길어 생산한 물량이 이 기간 안에 입고될 수 없습니다.</translation>
    </message>
    <message>
      <source>The least quantity, when anything is made.</source>
      <translation>생산할 때의 최소 수량입니다.</translation>
    </message>
    <message>
      <source>The least stock at the end of the period. In the last, the closing target.</source>
      <translation>기말에 남아 있어야 하는 최소 재고입니다. 마지막 기간에서는 기말 목표 재고입니다.</translation>
    </message>
    <message>
      <source>The least that could be added is {quantity}.</source>
      <translation>추가할 수 있는 최소량은 {quantity}입니다.</translation>
    </message>
    <message>
      <source>The level that was agreed to start in each of the first periods, if any.</source>
      <translation>처음 각 기간에 시작하기로 합의한 판촉 수준입니다.</translation>
    </message>
    <message>
      <source>The levels that are proposed</source>
      <translation>제안하는 판촉 수준</translation>
    </message>
    <message>
      <source>The lift of {name} is for {support} in {share} of stores, as was usual.</source>
      <translation>{name}의 효과는 평소처럼 매장의 {share}에서 {support} 행사를 실시할 때의 값입니다.</translation>
    </message>
    <message>
      <source>The limit {limit} allows {most}.</source>
      <translation>{limit} 한도는 {most}까지 허용합니다.</translation>
    </message>
    <message>
      <source>The line</source>
      <translation>생산 라인</translation>
    </message>
    <message>
      <source>The line that makes it. Blank gives it capacity and overtime of its own.</source>
      <translation>제품을 생산하는 라인입니다. 비워 두면 전용 생산용량과 잔업을 갖습니다.</translation>
    </message>
    <message>
      <source>The list price, before any discount.</source>
      <translation>할인 전의 정가입니다.</translation>
    </message>
    <message>
      <source>The lot that was planned then. It binds nothing: it shows what has changed.</source>
      <translation>합의 당시 계획한 로트입니다. 구속력은 없고 무엇이 바뀌었는지 보여 줍니다.</translation>
    </message>
    <message>
      <source>The lots of {period} take {needed}, and there are {available}.</source>
      <translation>{period}의 로트에 필요한 용량은 {needed}, 가용 용량은 {available}입니다.</translation>
    </message>
    <message>
      <source>The low end of the lift's likely range, for the stress test. 100 is no lift.</source>
      <translation>스트레스 테스트에 쓰는 판촉 효과 예상 범위의 하한입니다. 100이면 효과가 없습니다.</translation>
    </message>
    <message>
      <source>The method of {paper} settles one period at a time. For each, its branch and bound explores partial plans of the lots, called nodes. It gives no upper bound on the profit.</source>
      <translation>{paper} 논문의 해법은 한 기간씩 차례로 결정합니다. 기간마다 분지한계법으로 로트의 부분 계획인 노드를 탐색합니다. 이익의 상한은 제시하지 않습니다.</translation>
    </message>
    <message>
      <source>The method of {paper}. It takes one product and fewer rules, is slower, and may miss the best plan.</source>
      <translation>{paper} 논문의 해법입니다. 한 제품과 일부 규칙만 다루고, 더 느리며, 최적 계획을 놓칠 수 있습니다.</translation>
    </message>
    <message>
      <source>The minimum lot is {size}.</source>
      <translation>최소 로트는 {size}입니다.</translation>
    </message>
    <message>
      <source>The most allowed is {most}.</source>
      <translation>허용 한도는 {most}입니다.</translation>
    </message>
    <message>
      <source>The most rounds in one run of the subgradient method.</source>
      <translation>서브그래디언트법을 한 번 실행할 때의 최대 반복 횟수입니다.</translation>
    </message>
    <message>
      <source>The most stock at the end of the period. Blank is unlimited.</source>
      <translation>기말에 보관할 수 있는 최대 재고입니다. 빈칸은 무제한입니다.</translation>
    </message>
    <message>
      <source>The most that a better plan could still add.</source>
      <translation>더 나은 계획이 있다면 늘릴 수 있는 최대 이익입니다.</translation>
    </message>
    <message>
      <source>The most that promotion costs may add up to. Discounts do not count.</source>
      <translation>판촉비 합계의 상한입니다. 할인은 포함하지 않습니다.</translation>
    </message>
    <message>
      <source>The name of a period, or # and its position. Blank is {end}.</source>
      <translation>기간의 이름, 또는 #과 그 순번입니다. 비워 두면 {end}입니다.</translation>
    </message>
    <message>
      <source>The name of the week, month or day.</source>
      <translation>주, 월 또는 일의 이름입니다.</translation>
    </message>
    <message>
      <source>The need includes a safety stock of {units}.</source>
      <translation>필요량에는 안전재고 {units}개가 포함됩니다.</translation>
    </message>
    <message>
      <source>The next lot arrives in {period}.</source>
      <translation>다음 로트는 {period}에 입고됩니다.</translation>
    </message>
    <message>
      <source>The open scenario is closed, and this one takes its place.</source>
      <translation>열려 있는 시나리오를 닫고 이 시나리오를 엽니다.</translation>
    </message>
    <message>
      <source>The opening stock cannot be sold within its shelf life.</source>
      <translation>기초 재고를 유통기한 안에 팔 수 없습니다.</translation>
    </message>
    <message>
      <source>The other products' plans are held.</source>
      <translation>다른 제품의 계획은 그대로 둡니다.</translation>
    </message>
    <message>
      <source>The other products' plans leave too little capacity or room for it.</source>
      <translation>다른 제품의 계획이 남긴 생산용량이나 보관 공간이 부족합니다.</translation>
    </message>
    <message>
      <source>The paper's</source>
      <translation>논문 해법</translation>
    </message>
    <message>
      <source>The paper's demand function over 12 periods, with costs of our own.</source>
      <translation>논문의 수요함수에 임의로 정한 비용을 더한 12개 기간 계획입니다.</translation>
    </message>
    <message>
      <source>The paper's method</source>
      <translation>논문 해법</translation>
    </message>
    <message>
      <source>The paper's method cannot handle this scenario's use of: {features}. The exact method can.</source>
      <translation>논문 해법은 이 시나리오의 다음 항목을 다루지 못합니다: {features}. 정확 해법은 다룰 수 있습니다.</translation>
    </message>
    <message>
      <source>The paper's method plans one product alone. The exact method plans many.</source>
      <translation>논문 해법은 제품 하나만 계획합니다. 여러 제품은 정확 해법으로 계획할 수 있습니다.</translation>
    </message>
    <message>
      <source>The paper's model, long enough to watch</source>
      <translation>탐색을 지켜볼 만큼 긴 논문의 모형</translation>
    </message>
    <message>
      <source>The paper's product</source>
      <translation>논문의 제품</translation>
    </message>
    <message>
      <source>The part of the expected stock whose last period is the coming one.</source>
      <translation>예상 재고 가운데 다가오는 기간이 마지막인 수량입니다.</translation>
    </message>
    <message>
      <source>The pasted rows were matched by their names.</source>
      <translation>붙여 넣은 행을 이름으로 맞추었습니다.</translation>
    </message>
    <message>
      <source>The percentage then stands only for levels that have none.</source>
      <translation>그러면 이 비율은 범위가 없는 판촉 수준에만 적용됩니다.</translation>
    </message>
    <message>
      <source>The periods are matched by name.</source>
      <translation>기간을 이름으로 맞춥니다.</translation>
    </message>
    <message>
      <source>The periods are matched by time.</source>
      <translation>기간을 시점에 따라 맞췄습니다.</translation>
    </message>
    <message>
      <source>The periods are matched by time: {theirs} goes into {ours}.</source>
      <translation>기간을 시점에 따라 맞췄습니다: {theirs} → {ours}.</translation>
    </message>
    <message>
      <source>The periods are taken to be weeks.</source>
      <translation>기간을 주 단위로 봅니다.</translation>
    </message>
    <message>
      <source>The periods gone by are taken to have gone to plan.</source>
      <translation>지난 기간은 계획대로 진행된 것으로 봅니다.</translation>
    </message>
    <message>
      <source>The periods have no dates or numbers, so each row is taken to follow the last.</source>
      <translation>기간에 날짜나 번호가 없어 행 순서대로 이어지는 것으로 봅니다.</translation>
    </message>
    <message>
      <source>The periods of “{name}” have other labels.</source>
      <translation>“{name}” 파일의 기간 이름이 다릅니다.</translation>
    </message>
    <message>
      <source>The periods share no names with the scenario's, so they are matched in order.</source>
      <translation>시나리오와 이름이 같은 기간이 없어 순서대로 맞춥니다.</translation>
    </message>
    <message>
      <source>The periods were put in order of time.</source>
      <translation>기간을 시간순으로 정렬했습니다.</translation>
    </message>
    <message>
      <source>The pinned promotions alone break this rule.</source>
      <translation>고정한 판촉만으로도 이 규칙에 어긋납니다.</translation>
    </message>
    <message>
      <source>The pinned promotions and the frozen agreement alone break this rule.</source>
      <translation>고정된 판촉과 동결된 합의만으로도 이 규칙을 어깁니다.</translation>
    </message>
    <message>
      <source>The plan does not belong to this scenario</source>
      <translation>이 시나리오의 계획이 아닙니다</translation>
    </message>
    <message>
      <source>The plan from before the last edit, with its promotions and lots kept.</source>
      <translation>마지막 수정 전 계획의 판촉과 로트를 그대로 둔 결과입니다.</translation>
    </message>
    <message>
      <source>The plan in figures</source>
      <translation>수치로 본 계획</translation>
    </message>
    <message>
      <source>The plan of {product} breaks a rule, so alternatives cannot be set against it.</source>
      <translation>{product}의 계획이 규칙을 어기므로 대안과 비교할 수 없습니다.</translation>
    </message>
    <message>
      <source>The plan under each lift</source>
      <translation>판촉 효과별 계획의 결과</translation>
    </message>
    <message>
      <source>The plan will cover {periods}.</source>
      <translation>새 계획 기간: {periods}</translation>
    </message>
    <message>
      <source>The plant could not serve that calendar past {period}, so there is no profit to compare with.</source>
      <translation>공장이 그 판촉 일정을 {period}부터 공급할 수 없어 비교할 이익이 없습니다.</translation>
    </message>
    <message>
      <source>The product in words.</source>
      <translation>제품을 설명하는 글입니다.</translation>
    </message>
    <message>
      <source>The product that loses demand to it.</source>
      <translation>이 판촉에 수요를 빼앗기는 제품입니다.</translation>
    </message>
    <message>
      <source>The product's item number.</source>
      <translation>제품의 품목 번호입니다.</translation>
    </message>
    <message>
      <source>The products are put on the lines {names}.</source>
      <translation>제품을 다음 라인에 배정했습니다: {names}.</translation>
    </message>
    <message>
      <source>The products that it belongs with. Blank is a family of its own.</source>
      <translation>이 제품이 속한 묶음입니다. 비워 두면 그 자체로 하나의 제품군입니다.</translation>
    </message>
    <message>
      <source>The products that it covers, one to a cell. None is all.</source>
      <translation>적용할 제품을 셀마다 하나씩 적습니다. 비워 두면 모든 제품입니다.</translation>
    </message>
    <message>
      <source>The products that share it, with commas between them. Blank is all of them.</source>
      <translation>한도를 함께 쓰는 제품을 쉼표로 구분해 입력합니다. 비워 두면 모든 제품입니다.</translation>
    </message>
    <message>
      <source>The profit of the best valid plan so far.</source>
      <translation>지금까지 찾은 실행 가능한 최선 계획의 이익입니다.</translation>
    </message>
    <message>
      <source>The promotion level that must start in this period.</source>
      <translation>이 기간에 반드시 시작해야 하는 판촉 수준입니다.</translation>
    </message>
    <message>
      <source>The promotions and the first lots are as agreed.</source>
      <translation>판촉과 처음 로트가 합의한 대로입니다.</translation>
    </message>
    <message>
      <source>The promotions are as agreed, with {changes}.</source>
      <translation>판촉은 합의한 대로입니다({changes}).</translation>
    </message>
    <message>
      <source>The promotions of this calendar add {units} to the need.</source>
      <translation>이 일정의 판촉으로 필요량이 {units}개 늘어납니다.</translation>
    </message>
    <message>
      <source>The promotions of {period} are frozen as agreed.</source>
      <translation>{period}의 판촉은 합의대로 동결되어 있습니다.</translation>
    </message>
    <message>
      <source>The promotions that have to run add {units} to the need.</source>
      <translation>반드시 실시할 판촉으로 필요량이 {units}개 늘어납니다.</translation>
    </message>
    <message>
      <source>The reference has no plan. {reason}</source>
      <translation>비교 기준에는 계획이 없습니다. {reason}</translation>
    </message>
    <message>
      <source>The reference is “{name}”.</source>
      <translation>비교 기준은 “{name}”입니다.</translation>
    </message>
    <message>
      <source>The rows are added up by month. A week counts in that of its fourth day.</source>
      <translation>행을 월별로 합산했습니다. 한 주는 넷째 날이 속한 달에 넣습니다.</translation>
    </message>
    <message>
      <source>The rows are added up by week.</source>
      <translation>행을 주별로 합산했습니다.</translation>
    </message>
    <message>
      <source>The same as the previous plan</source>
      <translation>이전 계획과 같음</translation>
    </message>
    <message>
      <source>The same error happened again. Save your work and restart.</source>
      <translation>같은 오류가 다시 발생했습니다. 작업을 저장하고 다시 시작하세요.</translation>
    </message>
    <message>
      <source>The scenario as it stands has not been solved yet. Solve it, then export.</source>
      <translation>현재 시나리오는 아직 계산하지 않았습니다. 계산한 뒤 내보내세요.</translation>
    </message>
    <message>
      <source>The scenario has no base demand, so a lift in percent adds nothing. Use the forecast, or enter base demand.</source>
      <translation>시나리오에 기본 수요가 없어 백분율로 된 판촉 효과는 수요를 늘리지 못합니다. 예측을 사용하거나 기본 수요를 입력하세요.</translation>
    </message>
    <message>
      <source>The scenario has no promotion levels.</source>
      <translation>시나리오에 판촉 수준이 없습니다.</translation>
    </message>
    <message>
      <source>The scenario's numbers differ so much in size that rounding spoils the proof.</source>
      <translation>시나리오의 숫자 크기 차이가 너무 커서 반올림 오차 때문에 증명할 수 없습니다.</translation>
    </message>
    <message>
      <source>The search could not prove the best plan under the shelf life.</source>
      <translation>유통기한 조건에서 최적 계획임을 증명하지 못했습니다.</translation>
    </message>
    <message>
      <source>The search ended at the gap asked for. No plan earns over {gap} more.</source>
      <translation>요청한 격차에 도달하여 탐색을 마쳤습니다. 더 나은 계획이 있어도 이익 차이는 {gap} 이하입니다.</translation>
    </message>
    <message>
      <source>The search ended before it found the cause.</source>
      <translation>원인을 찾기 전에 탐색이 끝났습니다.</translation>
    </message>
    <message>
      <source>The search ended before its proof. With a time limit it goes on longer.</source>
      <translation>증명을 마치기 전에 탐색이 끝났습니다. 제한 시간을 주면 더 오래 탐색합니다.</translation>
    </message>
    <message>
      <source>The search ended when more work no longer paid.</source>
      <translation>더 계산해도 나아지지 않아 탐색을 끝냈습니다.</translation>
    </message>
    <message>
      <source>The search explores partial plans, called nodes, and lowers a bound that no plan's profit can pass. When the gap between the best plan and that bound closes, the plan is proven best.</source>
      <translation>부분 계획(노드)을 탐색하면서, 어떤 계획의 이익도 넘을 수 없는 상한을 낮춰 갑니다. 최선 계획과 상한의 격차가 없어지면 최적임이 증명됩니다.</translation>
    </message>
    <message>
      <source>The search for remedies was stopped.</source>
      <translation>해결책 탐색을 중지했습니다.</translation>
    </message>
    <message>
      <source>The search found no plan of its own, so this is the best plan of another approach.</source>
      <translation>탐색이 자체 계획을 찾지 못해 다른 방식의 최선 계획을 가져왔습니다.</translation>
    </message>
    <message>
      <source>The search has not found one yet. Export when it has.</source>
      <translation>아직 계획을 찾지 못했습니다. 찾은 뒤에 내보내세요.</translation>
    </message>
    <message>
      <source>The search puts prices on what the products share, which gives a bound that no plan's profit can pass. It then fits the products' plans together, until the gap between the best plan and that bound closes, or more work no longer pays.</source>
      <translation>제품들이 함께 쓰는 자원에 가격을 매겨, 어떤 계획의 이익도 넘을 수 없는 상한을 구합니다. 그런 다음 최선의 계획과 상한의 격차가 없어지거나 더 계산해도 나아지지 않을 때까지 제품별 계획을 서로 맞춥니다.</translation>
    </message>
    <message>
      <source>The search reached its memory ceiling before it finished.</source>
      <translation>탐색을 마치기 전에 메모리 한도에 도달했습니다.</translation>
    </message>
    <message>
      <source>The search reached its time limit before it finished.</source>
      <translation>탐색을 마치기 전에 제한 시간이 지났습니다.</translation>
    </message>
    <message>
      <source>The search was stopped before it finished.</source>
      <translation>탐색을 마치기 전에 중지했습니다.</translation>
    </message>
    <message>
      <source>The share of another product's base demand that is lost while the promotion runs. Negative is a halo.</source>
      <translation>판촉이 진행되는 동안 다른 제품이 잃는 기본 수요의 비율입니다. 음수는 후광 효과입니다.</translation>
    </message>
    <message>
      <source>The share of demand that is served on time.</source>
      <translation>제때 충족되는 수요의 비율입니다.</translation>
    </message>
    <message>
      <source>The sheet “{sheet}” has them all.</source>
      <translation>전체 목록은 “{sheet}” 시트에 있습니다.</translation>
    </message>
    <message>
      <source>The solver is compiled.</source>
      <translation>계산 엔진이 컴파일되어 있습니다.</translation>
    </message>
    <message>
      <source>The solver is not compiled, so it is much slower. Install a C compiler, then install Promolot again.</source>
      <translation>계산 엔진이 컴파일되지 않아 훨씬 느립니다. C 컴파일러를 설치한 뒤 Promolot을 다시 설치하세요.</translation>
    </message>
    <message>
      <source>The solver is not compiled, so it is slow</source>
      <translation>계산 엔진이 컴파일되지 않아 느립니다</translation>
    </message>
    <message>
      <source>The space that stock takes at the end of any one of its periods.</source>
      <translation>각 기간 말에 재고가 차지하는 공간입니다.</translation>
    </message>
    <message>
      <source>The speed is right</source>
      <translation>속도가 맞습니다</translation>
    </message>
    <message>
      <source>The stock at the end of {periods} cannot be sold within its shelf life.</source>
      <translation>{periods} 말 재고를 유통기한 안에 팔 수 없습니다.</translation>
    </message>
    <message>
      <source>The storage limit is below the safety stock.</source>
      <translation>보관 한도가 안전재고보다 작습니다.</translation>
    </message>
    <message>
      <source>The table also gave the stock of {names}.</source>
      <translation>표에서 {names}의 재고도 읽었습니다.</translation>
    </message>
    <message>
      <source>The table holds nothing new. Is it still last week's?</source>
      <translation>표에 새로운 내용이 없습니다. 지난주 파일이 아닌지 확인하세요.</translation>
    </message>
    <message>
      <source>The table holds only a part of {periods}.</source>
      <translation>표에는 {periods}의 일부만 있습니다.</translation>
    </message>
    <message>
      <source>The test says little about the lift, as the last {count} periods have no promotion. Forecast from the earlier ones, they were off by {error}%, and by {plain}% when promotions were ignored.</source>
      <translation>마지막 {count}개 기간에 판촉이 없어 판촉 효과는 거의 검증되지 않았습니다. 이전 실적으로 이 기간을 예측한 오차는 {error}%이고, 판촉을 무시하면 {plain}%입니다.</translation>
    </message>
    <message>
      <source>The text was read as {encoding}. If the names look wrong, save the file as CSV UTF-8.</source>
      <translation>{encoding} 인코딩으로 읽었습니다. 이름이 깨져 보이면 파일을 CSV UTF-8로 저장하세요.</translation>
    </message>
    <message>
      <source>The total in cell {address} is {total}, but the figures add up to {sum}.</source>
      <translation>{address} 셀의 합계는 {total}이지만 수치를 더하면 {sum}입니다.</translation>
    </message>
    <message>
      <source>The two do not cover the same periods.</source>
      <translation>두 계획의 기간이 서로 다릅니다.</translation>
    </message>
    <message>
      <source>The two plans by product</source>
      <translation>두 계획의 제품별 비교</translation>
    </message>
    <message>
      <source>The whole plan</source>
      <translation>계획 전체</translation>
    </message>
    <message>
      <source>The worst {count} of {total}. The plan's workbook has them all.</source>
      <translation>{total}건 중 가장 심각한 {count}건입니다. 전체 목록은 계획 통합 문서에 있습니다.</translation>
    </message>
    <message>
      <source>There are no production costs yet, so the profit below is too high.</source>
      <translation>아직 생산 비용이 없어 아래 이익은 실제보다 큽니다.</translation>
    </message>
    <message>
      <source>There are no promotions to choose from yet, so only production is planned.</source>
      <translation>아직 고를 판촉이 없어 생산만 계획합니다.</translation>
    </message>
    <message>
      <source>There are no promotions to decide</source>
      <translation>결정할 판촉이 없습니다</translation>
    </message>
    <message>
      <source>There are no promotions to decide.</source>
      <translation>결정할 판촉이 없습니다.</translation>
    </message>
    <message>
      <source>There is no current plan to export.</source>
      <translation>내보낼 최신 계획이 없습니다.</translation>
    </message>
    <message>
      <source>There is no plan to test.</source>
      <translation>테스트할 계획이 없습니다.</translation>
    </message>
    <message>
      <source>There is no plan yet.</source>
      <translation>아직 계획이 없습니다.</translation>
    </message>
    <message>
      <source>There is no price and no cost yet, so the profit below means nothing.</source>
      <translation>아직 가격과 비용이 없어 아래 이익은 의미가 없습니다.</translation>
    </message>
    <message>
      <source>There is no price yet, so no promotion can pay.</source>
      <translation>아직 가격이 없어 어떤 판촉도 이익을 낼 수 없습니다.</translation>
    </message>
    <message>
      <source>There is no unsaved work to recover.</source>
      <translation>복구할 작업이 없습니다.</translation>
    </message>
    <message>
      <source>These change how long the paper's method searches. The exact method ignores them.</source>
      <translation>논문 해법의 탐색 시간을 조절합니다. 정확 해법에는 영향이 없습니다.</translation>
    </message>
    <message>
      <source>These columns hold different inputs, so none fills another.</source>
      <translation>열마다 입력 항목이 달라 옆 열을 채울 수 없습니다.</translation>
    </message>
    <message>
      <source>These periods are longer than the others, but each is planned as one: {names}. Check their capacity and holding cost.</source>
      <translation>다음 기간은 다른 기간보다 길지만 각각 한 기간으로 계획합니다: {names}. 생산 능력과 재고 유지비를 확인하세요.</translation>
    </message>
    <message>
      <source>They also differ in {columns}</source>
      <translation>{columns} 값도 다릅니다</translation>
    </message>
    <message>
      <source>They are added at the end.</source>
      <translation>끝에 추가합니다.</translation>
    </message>
    <message>
      <source>They are dropped from the start, as if they had gone to plan.</source>
      <translation>계획대로 진행된 것으로 보고 앞에서 뺍니다.</translation>
    </message>
    <message>
      <source>They are lost if you do not.</source>
      <translation>저장하지 않으면 변경 내용이 사라집니다.</translation>
    </message>
    <message>
      <source>They become fixed lots, until the agreement is withdrawn or made anew.</source>
      <translation>합의를 철회하거나 다시 할 때까지 확정 로트가 됩니다.</translation>
    </message>
    <message>
      <source>They go at the end, with the figures of the last period.</source>
      <translation>마지막 기간의 값을 복사해 끝에 추가합니다.</translation>
    </message>
    <message>
      <source>This cannot be used yet: {cause}.</source>
      <translation>아직 사용할 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>This is with only the promotions that have to run.</source>
      <translation>반드시 진행해야 하는 판촉만 반영한 결과입니다.</translation>
    </message>
    <message>
      <source>This is with promotions that help plans to get this far.</source>
      <translation>여기까지 오는 데 도움이 되는 판촉을 쓴 경우입니다.</translation>
    </message>
    <message>
      <source>This is with the promotions that help most.</source>
      <translation>가장 유리한 판촉을 골랐을 때의 결과입니다.</translation>
    </message>
    <message>
      <source>This link leads outside the manual: {address}</source>
      <translation>설명서 밖으로 연결되는 링크입니다: {address}</translation>
    </message>
    <message>
      <source>This method reached {period} and could not supply it. It never goes back on a promotion, so a plan may still exist: the exact method will tell.</source>
      <translation>이 해법은 {period}에 이르러 수요를 채우지 못했습니다. 한번 정한 판촉은 되돌리지 않으므로 가능한 계획이 있을 수도 있습니다. 정확 해법으로 확인하세요.</translation>
    </message>
    <message>
      <source>This method settles one period at a time without looking ahead, so the exact method may find a better plan.</source>
      <translation>이 해법은 앞을 내다보지 않고 한 기간씩 정하므로, 정확 해법이 더 나은 계획을 찾을 수 있습니다.</translation>
    </message>
    <message>
      <source>This needs a plan from both of them.</source>
      <translation>양쪽 모두 계획이 있어야 합니다.</translation>
    </message>
    <message>
      <source>This plan is valid, and a better one earns at most {more} more.</source>
      <translation>실행 가능한 계획이며, 더 나은 계획이 있어도 이익 차이는 {more} 이하입니다.</translation>
    </message>
    <message>
      <source>This plan is valid, but it is not proven best.</source>
      <translation>실행 가능한 계획이지만 최적인지는 증명되지 않았습니다.</translation>
    </message>
    <message>
      <source>This plan works; one made apart would not</source>
      <translation>이 계획은 실행 가능하며, 분리 결정으로는 불가능</translation>
    </message>
    <message>
      <source>This plan's promotions are needed by {period}</source>
      <translation>이 계획의 판촉은 {period}까지 꼭 필요</translation>
    </message>
    <message>
      <source>This plot is out of date.</source>
      <translation>이 차트는 최신 상태가 아닙니다.</translation>
    </message>
    <message>
      <source>This result is from before your last change.</source>
      <translation>마지막 변경 전의 결과입니다.</translation>
    </message>
    <message>
      <source>This scenario has not been solved.</source>
      <translation>이 시나리오는 아직 계산하지 않았습니다.</translation>
    </message>
    <message>
      <source>Tick at least one product.</source>
      <translation>제품을 하나 이상 선택하세요.</translation>
    </message>
    <message>
      <source>Tightening the bound</source>
      <translation>한계값을 좁히는 중</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>시간</translation>
    </message>
    <message>
      <source>Time &amp;limit</source>
      <translation>제한 시간(&amp;L)</translation>
    </message>
    <message>
      <source>Times seen</source>
      <translation>관측 횟수</translation>
    </message>
    <message>
      <source>To</source>
      <translation>끝</translation>
    </message>
    <message>
      <source>To get through {period}, the plan that comes closest needs a space of {needed}, and the limit {limit} allows {available}: {missing} short.</source>
      <translation>{period} 기간을 넘기려면 가장 근접한 계획에 공간 {needed}만큼이 필요하지만 {limit} 한도는 {available}입니다. {missing}만큼 부족합니다.</translation>
    </message>
    <message>
      <source>To name the products by {name}, take that column as the item.</source>
      <translation>제품 이름을 {name} 열에서 가져오려면 그 열을 품목으로 지정하세요.</translation>
    </message>
    <message>
      <source>To search further, choose a longer time limit in the Plan menu.</source>
      <translation>더 탐색하려면 계획 메뉴에서 제한 시간을 늘리세요.</translation>
    </message>
    <message>
      <source>Together</source>
      <translation>통합 결정</translation>
    </message>
    <message>
      <source>Too little capacity</source>
      <translation>생산용량 부족</translation>
    </message>
    <message>
      <source>Too many at once</source>
      <translation>동시 판촉 수 초과</translation>
    </message>
    <message>
      <source>Too many promotions</source>
      <translation>판촉 횟수 초과</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>합계</translation>
    </message>
    <message>
      <source>Total load</source>
      <translation>총 부하</translation>
    </message>
    <message>
      <source>Total profit · {status}</source>
      <translation>전체 이익 · {status}</translation>
    </message>
    <message>
      <source>Try a generated &amp;example</source>
      <translation>가상 예제로 해 보기(&amp;E)</translation>
    </message>
    <message>
      <source>Type or paste it below</source>
      <translation>아래에 입력하거나 붙여 넣으세요</translation>
    </message>
    <message>
      <source>Type the demand</source>
      <translation>수요 입력</translation>
    </message>
    <message>
      <source>Under Rows, choose one item or all of them.</source>
      <translation>행에서 품목 하나 또는 모두를 선택하세요.</translation>
    </message>
    <message>
      <source>Under safety stock</source>
      <translation>안전재고 미달</translation>
    </message>
    <message>
      <source>Under {figure}</source>
      <translation>{figure} 미만</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>실행 취소</translation>
    </message>
    <message>
      <source>Undone: {edit}</source>
      <translation>실행 취소함: {edit}</translation>
    </message>
    <message>
      <source>Unfreeze the agreed promotions from {period} on.</source>
      <translation>{period}부터 합의된 판촉의 동결을 해제합니다.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>단위</translation>
    </message>
    <message>
      <source>Unit cost</source>
      <translation>단위 생산비</translation>
    </message>
    <message>
      <source>Unit of the lift</source>
      <translation>판촉 효과의 단위</translation>
    </message>
    <message>
      <source>Unit: {unit}</source>
      <translation>단위: {unit}</translation>
    </message>
    <message>
      <source>Units already made or bought that join the stock in the period, at no cost.</source>
      <translation>이미 생산했거나 구매하여 그 기간에 비용 없이 재고로 들어오는 수량입니다.</translation>
    </message>
    <message>
      <source>Units are shown beside the figures. Renaming one converts nothing.</source>
      <translation>단위는 숫자 옆에 표시됩니다. 이름을 바꾸어도 값은 환산되지 않습니다.</translation>
    </message>
    <message>
      <source>Units made</source>
      <translation>총 생산량</translation>
    </message>
    <message>
      <source>Units sold</source>
      <translation>총 판매량</translation>
    </message>
    <message>
      <source>Unpin {level} from {period}</source>
      <translation>{period}의 {level} 고정 해제</translation>
    </message>
    <message>
      <source>Unsaved work was found, but it could not be read.</source>
      <translation>저장하지 않은 작업을 찾았지만 읽을 수 없습니다.</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>제목 없음</translation>
    </message>
    <message>
      <source>Up to {amount}</source>
      <translation>최대 {amount}</translation>
    </message>
    <message>
      <source>Upper bound</source>
      <translation>상한</translation>
    </message>
    <message>
      <source>Upper bound: no plan earns more</source>
      <translation>상한: 이보다 이익이 큰 계획은 없음</translation>
    </message>
    <message>
      <source>Use each level's likely range</source>
      <translation>판촉 수준별 예상 범위 사용</translation>
    </message>
    <message>
      <source>Use the Lagrangian step</source>
      <translation>라그랑지 단계 사용</translation>
    </message>
    <message>
      <source>Use the exact method</source>
      <translation>정확 해법 사용</translation>
    </message>
    <message>
      <source>Use this speed</source>
      <translation>이 속도 적용</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>반영</translation>
    </message>
    <message>
      <source>Utilisation</source>
      <translation>가동률</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>값</translation>
    </message>
    <message>
      <source>Value of stock used</source>
      <translation>사용한 재고의 가치</translation>
    </message>
    <message>
      <source>Value the stock</source>
      <translation>재고 가치 반영</translation>
    </message>
    <message>
      <source>Varies by period: {range}</source>
      <translation>기간별로 다름: {range}</translation>
    </message>
    <message>
      <source>Waiting for a plan for all products…</source>
      <translation>모든 제품의 계획을 기다리는 중…</translation>
    </message>
    <message>
      <source>Weeks</source>
      <translation>주</translation>
    </message>
    <message>
      <source>Weeks of cover</source>
      <translation>재고 주수</translation>
    </message>
    <message>
      <source>Weeks, by first day</source>
      <translation>주 (시작일)</translation>
    </message>
    <message>
      <source>Weeks, by number</source>
      <translation>주 (주차)</translation>
    </message>
    <message>
      <source>Weighing the budget and the number of promotions</source>
      <translation>예산과 판촉 횟수를 따져 보는 중</translation>
    </message>
    <message>
      <source>What a unit in stock counts towards a warehouse that products share.</source>
      <translation>재고 한 단위가 공용 창고에서 차지하는 공간입니다.</translation>
    </message>
    <message>
      <source>What capacity is counted in, such as hours.</source>
      <translation>생산용량을 세는 단위입니다. 예: 시간</translation>
    </message>
    <message>
      <source>What changed</source>
      <translation>변경 사항</translation>
    </message>
    <message>
      <source>What customers are waiting for. It joins the orders of the coming period.</source>
      <translation>고객이 기다리고 있는 수량입니다. 다가오는 기간의 수주 물량에 더해집니다.</translation>
    </message>
    <message>
      <source>What customers have ordered. Demand is never less, whatever the forecast.</source>
      <translation>고객이 이미 주문한 수량입니다. 예측과 상관없이 수요는 이보다 적어지지 않습니다.</translation>
    </message>
    <message>
      <source>What deciding together gains</source>
      <translation>통합 결정으로 얻는 이익</translation>
    </message>
    <message>
      <source>What demand, lots and stock are counted in, such as cases.</source>
      <translation>수요, 로트, 재고를 세는 단위입니다. 예: 상자</translation>
    </message>
    <message>
      <source>What each promotion takes from other products</source>
      <translation>각 판촉이 다른 제품에서 가져오는 수요</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>가정 분석</translation>
    </message>
    <message>
      <source>What if nothing starts in {period}?</source>
      <translation>{period}에 아무 판촉도 시작하지 않는다면?</translation>
    </message>
    <message>
      <source>What if the capacity of {period} is higher by {step}?</source>
      <translation>{period}의 생산용량이 {step}만큼 더 많다면?</translation>
    </message>
    <message>
      <source>What if {level} starts in {period}?</source>
      <translation>{period}에 {level} 판촉을 시작한다면?</translation>
    </message>
    <message>
      <source>What is limited</source>
      <translation>제한 대상</translation>
    </message>
    <message>
      <source>What is limited.</source>
      <translation>제한하는 대상입니다.</translation>
    </message>
    <message>
      <source>What is made later arrives after {period}.</source>
      <translation>그 뒤에 생산한 물량은 {period} 이후에 입고됩니다.</translation>
    </message>
    <message>
      <source>What is really there. It takes the place of the expected stock.</source>
      <translation>실제로 있는 재고입니다. 예상 재고를 대신합니다.</translation>
    </message>
    <message>
      <source>What is still needed</source>
      <translation>더 입력할 내용</translation>
    </message>
    <message>
      <source>What it costs to make one unit.</source>
      <translation>한 개를 생산하는 데 드는 비용입니다.</translation>
    </message>
    <message>
      <source>What it limits: a budget, a count of promotions, a retailer's slots or a warehouse.</source>
      <translation>제한하는 대상입니다: 예산, 판촉 횟수, 유통업체의 행사 자리 또는 창고.</translation>
    </message>
    <message>
      <source>What it takes from them counts at their margin.</source>
      <translation>다른 제품에서 잠식한 물량은 그 제품의 마진으로 계산합니다.</translation>
    </message>
    <message>
      <source>What joins the stock is sold within this many more periods, oldest first.</source>
      <translation>입고된 재고는 이 기간 수 안에 오래된 것부터 판매됩니다.</translation>
    </message>
    <message>
      <source>What may not be passed.</source>
      <translation>넘을 수 없는 값입니다.</translation>
    </message>
    <message>
      <source>What promotions take from {names} was lowered, as together they could have taken more than all of the demand.</source>
      <translation>판촉들이 합쳐서 수요 전체보다 많이 가져갈 수 있어, {names}에서 가져오는 비율을 낮췄습니다.</translation>
    </message>
    <message>
      <source>What the history shows</source>
      <translation>판매 실적에서 알 수 있는 것</translation>
    </message>
    <message>
      <source>What the limit is called, such as Spring budget.</source>
      <translation>한도의 이름입니다. 예: 봄 예산</translation>
    </message>
    <message>
      <source>What the line is called.</source>
      <translation>라인의 이름입니다.</translation>
    </message>
    <message>
      <source>What the line offers without overtime. Blank is unlimited, 0 a shutdown.</source>
      <translation>잔업 없이 쓸 수 있는 용량입니다. 빈칸은 무제한, 0은 가동 중단입니다.</translation>
    </message>
    <message>
      <source>What the plan leaves, or what the forecast's table gives.</source>
      <translation>계획대로 남는 재고 또는 수요 예측 표에 적힌 재고입니다.</translation>
    </message>
    <message>
      <source>What the product is called.</source>
      <translation>제품의 이름입니다.</translation>
    </message>
    <message>
      <source>What the row holds.</source>
      <translation>이 행에 담긴 내용입니다.</translation>
    </message>
    <message>
      <source>What there is of it is in “{path}”.</source>
      <translation>남은 내용은 “{path}”에 있습니다.</translation>
    </message>
    <message>
      <source>What this kind of promotion is called.</source>
      <translation>이 판촉 종류의 이름입니다.</translation>
    </message>
    <message>
      <source>What this plan earns over one in which marketing picks its promotions alone, on margin, and the plant then serves them.</source>
      <translation>영업 부문이 마진 기준으로 판촉을 단독으로 고르고 공장이 이를 공급하는 계획보다 이 계획이 더 버는 이익입니다.</translation>
    </message>
    <message>
      <source>What this plan earns over the best plan with no promotions, after their costs and discounts and all that they change in the plant.</source>
      <translation>판촉비, 할인, 공장에 미치는 영향을 모두 반영했을 때, 판촉 없는 최선 계획보다 이 계획이 더 버는 이익입니다.</translation>
    </message>
    <message>
      <source>What was left out or assumed</source>
      <translation>제외하거나 가정한 내용</translation>
    </message>
    <message>
      <source>What will be imported</source>
      <translation>가져올 내용</translation>
    </message>
    <message>
      <source>What would sell with no promotion.</source>
      <translation>판촉이 없을 때의 판매량입니다.</translation>
    </message>
    <message>
      <source>What you copied runs past the end of the table.</source>
      <translation>복사한 내용이 표의 끝을 넘습니다.</translation>
    </message>
    <message>
      <source>What {column} holds</source>
      <translation>{column}의 내용</translation>
    </message>
    <message>
      <source>What-if needs a plan that keeps every rule. Apply a remedy, or give the rule that is broken a cost.</source>
      <translation>가정 분석에는 모든 규칙을 지키는 계획이 필요합니다. 해결책을 적용하거나, 지키지 못한 규칙에 비용을 지정하세요.</translation>
    </message>
    <message>
      <source>When</source>
      <translation>시점</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>대상</translation>
    </message>
    <message>
      <source>Where marketing goes first, it picks the promotions alone, for the most revenue or the most margin, and the plant supplies them as cheaply as it can.</source>
      <translation>영업 우선 방식에서는 영업 부문이 매출이나 마진이 가장 커지도록 판촉을 단독으로 정하고, 공장은 이를 최소 비용으로 공급합니다.</translation>
    </message>
    <message>
      <source>Where the difference comes from</source>
      <translation>차이의 원인</translation>
    </message>
    <message>
      <source>Which rows are read, and what each column holds</source>
      <translation>읽을 행과 각 열의 내용</translation>
    </message>
    <message>
      <source>While the promotion of a row runs, the product of a column loses this percentage of its base demand. A negative one is a halo.</source>
      <translation>행의 판촉이 진행되는 동안 열의 제품은 기본 수요를 이 비율만큼 잃습니다. 음수는 후광 효과입니다.</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>원인</translation>
    </message>
    <message>
      <source>Why here?</source>
      <translation>왜 이 기간인가요?</translation>
    </message>
    <message>
      <source>Why no plan keeps every rule</source>
      <translation>모든 규칙을 지키는 계획이 없는 이유</translation>
    </message>
    <message>
      <source>Why nodes were dropped</source>
      <translation>노드를 제외한 이유</translation>
    </message>
    <message>
      <source>Why not here?</source>
      <translation>왜 이 기간에는 판촉이 없나요?</translation>
    </message>
    <message>
      <source>With a shelf life, the part of the opening stock whose last period this is.</source>
      <translation>유통기한이 있을 때, 기초 재고 중 이 기간이 마지막 판매 기간인 수량입니다.</translation>
    </message>
    <message>
      <source>With all costs counted, it earns {gain} less than the best plan with no promotions.</source>
      <translation>모든 비용을 반영하면 판촉이 없는 최선의 계획보다 이익이 {gain} 적습니다.</translation>
    </message>
    <message>
      <source>With all costs counted, it earns {gain} more than the best plan with no promotions.</source>
      <translation>모든 비용을 반영하면 판촉이 없는 최선의 계획보다 이익이 {gain} 많습니다.</translation>
    </message>
    <message>
      <source>With all ticked, it also covers products that are added later.</source>
      <translation>모두 선택하면 나중에 추가하는 제품에도 적용됩니다.</translation>
    </message>
    <message>
      <source>With any one of these, every rule is kept. Looking for more…</source>
      <translation>이 중 하나만 적용하면 모든 규칙을 지킬 수 있습니다. 더 찾는 중…</translation>
    </message>
    <message>
      <source>With any one of these, every rule is kept. The profit is before any cost of the change.</source>
      <translation>이 중 하나만 적용하면 모든 규칙을 지킬 수 있습니다. 이익에는 변경 자체의 비용이 빠져 있습니다.</translation>
    </message>
    <message>
      <source>With none</source>
      <translation>판촉 없이</translation>
    </message>
    <message>
      <source>With none, no plan gets through {period}.</source>
      <translation>판촉이 없으면 어떤 계획도 {period} 기간을 넘기지 못합니다.</translation>
    </message>
    <message>
      <source>With nothing left to limit, these went too: {limits}.</source>
      <translation>적용 대상이 없어져 함께 삭제된 한도: {limits}.</translation>
    </message>
    <message>
      <source>With overtime</source>
      <translation>잔업 포함</translation>
    </message>
    <message>
      <source>With these costs, a plan that cannot serve everything uses safety stock first, then delivers late, and only then loses sales. Stock that would expire is written off.

Costs that were blank are proposed from each product's margin and costs, and follow them until you type your own. Clear a cost to keep that rule firm.</source>
      <translation>이 비용을 쓰면, 수요를 다 채울 수 없을 때 먼저 안전 재고를 쓰고, 다음으로 납품을 늦추며, 마지막에야 판매를 포기합니다. 만료될 재고는 폐기합니다.

비어 있던 비용은 제품마다 마진과 원가를 바탕으로 제안되며, 직접 입력하기 전까지 그 값을 따라갑니다. 비용을 지우면 해당 규칙을 반드시 지킵니다.</translation>
    </message>
    <message>
      <source>Withdraw the agreement</source>
      <translation>합의 철회</translation>
    </message>
    <message>
      <source>Within {gap}</source>
      <translation>{gap} 이내</translation>
    </message>
    <message>
      <source>Within {gap} of the best</source>
      <translation>최적과의 차이 {gap} 이내</translation>
    </message>
    <message>
      <source>Within {gap}, improving…</source>
      <translation>차이 {gap} 이내, 개선 중…</translation>
    </message>
    <message>
      <source>Working it out…</source>
      <translation>계산 중…</translation>
    </message>
    <message>
      <source>Working out what deciding together is worth…</source>
      <translation>통합 결정의 가치를 계산하는 중…</translation>
    </message>
    <message>
      <source>Working out what keeping the agreed calendar would cost…</source>
      <translation>합의한 일정을 지키는 비용을 계산하는 중…</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>계산 중…</translation>
    </message>
    <message>
      <source>Worth of extra capacity</source>
      <translation>추가 생산용량의 가치</translation>
    </message>
    <message>
      <source>Write-off cost</source>
      <translation>폐기 비용</translation>
    </message>
    <message>
      <source>Writing {path}…</source>
      <translation>쓰는 중: {path}…</translation>
    </message>
    <message>
      <source>Written off</source>
      <translation>폐기</translation>
    </message>
    <message>
      <source>Written off {units}</source>
      <translation>폐기 {units}</translation>
    </message>
    <message>
      <source>Written off, oldest first: {amounts}.</source>
      <translation>오래된 것부터 폐기했습니다: {amounts}.</translation>
    </message>
    <message>
      <source>Year first</source>
      <translation>연도 먼저</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>예</translation>
    </message>
    <message>
      <source>You can group the periods, or take them as only names under Dates.</source>
      <translation>기간을 묶거나, 날짜에서 이름으로만 읽도록 지정할 수 있습니다.</translation>
    </message>
    <message>
      <source>You enter the price and costs next. To keep those that you have, and your promotions, import into the open scenario.</source>
      <translation>가격과 비용은 가져온 뒤에 입력합니다. 지금의 가격, 비용, 판촉을 유지하려면 열려 있는 시나리오에 반영하세요.</translation>
    </message>
    <message>
      <source>Your calendar has no plan. {reason}</source>
      <translation>내 일정으로는 가능한 계획이 없습니다. {reason}</translation>
    </message>
    <message>
      <source>Your calendar is empty: pin promotions on the Plan tab to fill it.</source>
      <translation>내 일정이 비어 있습니다. 계획 탭에서 판촉을 고정해 채우세요.</translation>
    </message>
    <message>
      <source>Your history has no prices, so give the discount that each ran with.</source>
      <translation>판매 실적에 가격이 없으므로 각 판촉의 당시 할인율을 입력하세요.</translation>
    </message>
    <message>
      <source>Your last file, “{name}”, could not be opened.</source>
      <translation>마지막으로 사용한 “{name}” 파일을 열 수 없습니다.</translation>
    </message>
    <message>
      <source>Your pinned promotions and no others earn about {amount} less than the best plan found with nothing pinned. The plans are not proven best.</source>
      <translation>고정한 판촉만 진행하면, 아무것도 고정하지 않고 찾은 최선 계획보다 이익이 약 {amount}만큼 적습니다. 두 계획의 최적성은 증명되지 않았습니다.</translation>
    </message>
    <message>
      <source>Your pinned promotions and no others earn as much as any calendar can.</source>
      <translation>고정한 판촉만 진행해도 최대 이익을 얻습니다.</translation>
    </message>
    <message>
      <source>Your pinned promotions and no others earn {amount} less than the optimum with nothing pinned.</source>
      <translation>고정한 판촉만 진행하면 아무것도 고정하지 않은 최적 계획보다 이익이 {amount}만큼 적습니다.</translation>
    </message>
    <message>
      <source>Your scenario stays open, but the reference that you compare it with is closed.</source>
      <translation>시나리오는 그대로 열려 있지만, 비교 기준은 닫힙니다.</translation>
    </message>
    <message>
      <source>a fit needs the sales of at least {least} periods, and there are {count}</source>
      <translation>추정하려면 {least}개 기간 이상의 판매량이 필요하지만 {count}개뿐입니다</translation>
    </message>
    <message>
      <source>a formula can have only numbers, brackets and + - * /, unlike {value}</source>
      <translation>수식에는 숫자, 괄호, + - * /만 쓸 수 있습니다: {value}</translation>
    </message>
    <message>
      <source>a level has either a peak and a decay, or a lift by age</source>
      <translation>한 수준에는 최대 효과와 감소율, 또는 경과 기간별 효과 중 한쪽만 쓸 수 있습니다</translation>
    </message>
    <message>
      <source>a list</source>
      <translation>목록</translation>
    </message>
    <message>
      <source>a list of promotions needs columns headed Start and End, and a row under them</source>
      <translation>판촉 목록에는 머리글이 시작일, 종료일인 열과 그 아래의 행이 필요합니다</translation>
    </message>
    <message>
      <source>a number of more than 40 digits</source>
      <translation>40자리가 넘는 숫자</translation>
    </message>
    <message>
      <source>a product cannot take from itself</source>
      <translation>제품이 자기 수요를 잠식할 수는 없습니다</translation>
    </message>
    <message>
      <source>a product on a line has no overtime of its own. Give it to line {name}</source>
      <translation>라인에 속한 제품은 자체 잔업을 가질 수 없습니다. {name} 라인에 입력하세요</translation>
    </message>
    <message>
      <source>a quotation mark is not closed, or is not at the end of its value</source>
      <translation>따옴표가 닫히지 않았거나 값의 끝에 있지 않습니다</translation>
    </message>
    <message>
      <source>a second table starts here. Put each on a sheet of its own</source>
      <translation>여기서 두 번째 표가 시작됩니다. 표마다 별도의 시트에 두세요</translation>
    </message>
    <message>
      <source>a table needs a row of headers and at least one row under it</source>
      <translation>표에는 머리글 행과 그 아래 한 행 이상이 필요합니다</translation>
    </message>
    <message>
      <source>a text file has no sheet {name}</source>
      <translation>텍스트 파일에는 {name} 시트가 없습니다</translation>
    </message>
    <message>
      <source>a whole scenario, as Promolot exports it</source>
      <translation>Promolot이 내보낸 전체 시나리오</translation>
    </message>
    <message>
      <source>about {gain}</source>
      <translation>약 {gain}</translation>
    </message>
    <message>
      <source>absent</source>
      <translation>없음</translation>
    </message>
    <message>
      <source>access was refused. The file or its folder may be read-only, or another program such as Excel may have the file open</source>
      <translation>접근이 거부되었습니다. 파일이나 폴더가 읽기 전용이거나, Excel 같은 다른 프로그램에서 파일을 열고 있을 수 있습니다</translation>
    </message>
    <message>
      <source>after {period}</source>
      <translation>{period} 이후</translation>
    </message>
    <message>
      <source>age {age} must come next</source>
      <translation>경과 기간 {age} 열이 올 차례입니다</translation>
    </message>
    <message>
      <source>all</source>
      <translation>전체</translation>
    </message>
    <message>
      <source>an object</source>
      <translation>객체</translation>
    </message>
    <message>
      <source>any quantity</source>
      <translation>제한 없음</translation>
    </message>
    <message>
      <source>as expected</source>
      <translation>예상대로</translation>
    </message>
    <message>
      <source>at most {gain}</source>
      <translation>최대 {gain}</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>자동</translation>
    </message>
    <message>
      <source>bars</source>
      <translation>세로줄</translation>
    </message>
    <message>
      <source>belongs in each entry of "products"</source>
      <translation>"products"의 각 항목 안에 있어야 합니다</translation>
    </message>
    <message>
      <source>belongs in the "periods" of a product, or in a line</source>
      <translation>제품의 "periods" 또는 라인 안에 있어야 합니다</translation>
    </message>
    <message>
      <source>belongs only in a file with "products"</source>
      <translation>"products" 키가 있는 파일에만 쓸 수 있습니다</translation>
    </message>
    <message>
      <source>by period</source>
      <translation>기간별</translation>
    </message>
    <message>
      <source>cannot be {value}</source>
      <translation>{value}일 수 없습니다</translation>
    </message>
    <message>
      <source>capacity unit</source>
      <translation>용량 단위</translation>
    </message>
    <message>
      <source>capacity units</source>
      <translation>용량 단위</translation>
    </message>
    <message>
      <source>cell {address}</source>
      <translation>{address} 셀</translation>
    </message>
    <message>
      <source>choose the column that holds the promotion: {names}</source>
      <translation>판촉이 든 열을 선택하세요: {names}</translation>
    </message>
    <message>
      <source>choose the column that holds the sales: {names}</source>
      <translation>판매량이 든 열을 선택하세요: {names}</translation>
    </message>
    <message>
      <source>column {letter}</source>
      <translation>{letter}열</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>쉼표</translation>
    </message>
    <message>
      <source>commas</source>
      <translation>쉼표</translation>
    </message>
    <message>
      <source>day</source>
      <translation>일</translation>
    </message>
    <message>
      <source>days</source>
      <translation>일</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>빈 값</translation>
    </message>
    <message>
      <source>enter a cost</source>
      <translation>비용 입력</translation>
    </message>
    <message>
      <source>for {count} of {products} products</source>
      <translation>제품 {products}개 중 {count}개</translation>
    </message>
    <message>
      <source>for {count} product</source>
      <translation>제품 {count}개</translation>
    </message>
    <message>
      <source>for {count} products</source>
      <translation>제품 {count}개</translation>
    </message>
    <message>
      <source>has {count} entries, and the limit is {limit}</source>
      <translation>항목이 {count}개이지만 한도는 {limit}개입니다</translation>
    </message>
    <message>
      <source>holds a broken character</source>
      <translation>깨진 문자가 들어 있습니다</translation>
    </message>
    <message>
      <source>holds a formula with no stored value. Open the workbook in a spreadsheet program, recalculate it and save it</source>
      <translation>계산된 값이 없는 수식이 들어 있습니다. 스프레드시트 프로그램에서 열어 다시 계산한 뒤 저장하세요</translation>
    </message>
    <message>
      <source>holds several items, and the history names none</source>
      <translation>항목이 여러 개인데 판매 이력에는 항목 이름이 없습니다</translation>
    </message>
    <message>
      <source>holds the error {code}. Mend it in the spreadsheet</source>
      <translation>{code} 오류가 들어 있습니다. 스프레드시트에서 고치세요</translation>
    </message>
    <message>
      <source>holds {count} different promotions, and the limit is {limit}. It should name the kind of promotion, not each event</source>
      <translation>서로 다른 판촉이 {count}개이지만 한도는 {limit}개입니다. 개별 행사가 아니라 판촉의 종류를 적어야 합니다</translation>
    </message>
    <message>
      <source>hours</source>
      <translation>시간</translation>
    </message>
    <message>
      <source>in percent of base demand</source>
      <translation>기본 수요 대비 %</translation>
    </message>
    <message>
      <source>in units</source>
      <translation>수량(개)</translation>
    </message>
    <message>
      <source>in {count} of {periods} periods</source>
      <translation>{periods}개 기간 중 {count}개</translation>
    </message>
    <message>
      <source>in {count} of {periods} product-periods</source>
      <translation>제품별 기간 {periods}개 중 {count}개</translation>
    </message>
    <message>
      <source>in {units}</source>
      <translation>{units} 기준</translation>
    </message>
    <message>
      <source>infinite</source>
      <translation>무한대</translation>
    </message>
    <message>
      <source>is also given as {title}. Clear one of them</source>
      <translation>{title} 항목에도 입력되어 있습니다. 둘 중 하나를 지우세요</translation>
    </message>
    <message>
      <source>is also given on sheet {name}. Clear one of them</source>
      <translation>{name} 시트에도 입력되어 있습니다. 둘 중 하나를 지우세요</translation>
    </message>
    <message>
      <source>is blank, and no period is missing here</source>
      <translation>비어 있지만 여기에는 빠진 기간이 없습니다</translation>
    </message>
    <message>
      <source>is blank, but a period needs a name</source>
      <translation>비어 있지만 기간에는 이름이 필요합니다</translation>
    </message>
    <message>
      <source>is blank, but the name of an item is needed</source>
      <translation>비어 있지만 품목 이름이 필요합니다</translation>
    </message>
    <message>
      <source>is blank, but {title} needs a name</source>
      <translation>비어 있지만 {title}에는 이름이 필요합니다</translation>
    </message>
    <message>
      <source>is blank, but {title} needs a number</source>
      <translation>비어 있지만 {title}에는 숫자가 필요합니다</translation>
    </message>
    <message>
      <source>is chosen for two things</source>
      <translation>두 항목에 중복으로 선택되었습니다</translation>
    </message>
    <message>
      <source>is longer than {limit} characters</source>
      <translation>{limit}자를 넘습니다</translation>
    </message>
    <message>
      <source>is merged with cell {address}, so {value} may be meant for each or for both. Unmerge them and give each its own figure</source>
      <translation>{address} 셀과 병합되어 있어 {value} 값이 각각의 값인지 합계인지 알 수 없습니다. 병합을 풀고 셀마다 값을 입력하세요</translation>
    </message>
    <message>
      <source>is {first}, which is after the last, {last}</source>
      <translation>값({first})이 마지막 기간({last})보다 뒤입니다</translation>
    </message>
    <message>
      <source>is {frozen}, but only {count} periods are agreed</source>
      <translation>{frozen}기간으로 되어 있지만 합의한 기간은 {count}개뿐입니다</translation>
    </message>
    <message>
      <source>is {position}, but there are only {count} periods</source>
      <translation>{position}번째로 되어 있지만 기간은 {count}개뿐입니다</translation>
    </message>
    <message>
      <source>it is a folder, not a file</source>
      <translation>파일이 아니라 폴더입니다</translation>
    </message>
    <message>
      <source>item {name}</source>
      <translation>{name} 품목</translation>
    </message>
    <message>
      <source>items that are no products</source>
      <translation>제품에 없는 품목</translation>
    </message>
    <message>
      <source>its own</source>
      <translation>제품별</translation>
    </message>
    <message>
      <source>its periods share no dates or names with the scenario's, so it is unknown where they belong</source>
      <translation>시나리오와 날짜나 이름이 같은 기간이 없어 어디에 넣을지 알 수 없습니다</translation>
    </message>
    <message>
      <source>keep {cost}</source>
      <translation>{cost} 유지</translation>
    </message>
    <message>
      <source>keep {low} to {high}</source>
      <translation>{low}~{high} 유지</translation>
    </message>
    <message>
      <source>level {name}</source>
      <translation>판촉 수준 {name}</translation>
    </message>
    <message>
      <source>lift is measured against periods with sales and no promotion. At least {least} are needed, and there are {count}</source>
      <translation>판촉 효과는 판촉 없이 판매한 기간과 비교해 측정합니다. 그런 기간이 {least}개 이상 필요하지만 {count}개뿐입니다</translation>
    </message>
    <message>
      <source>limit {name}</source>
      <translation>한도 {name}</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>{line}번째 줄</translation>
    </message>
    <message>
      <source>line {line}, column {column}</source>
      <translation>{line}번째 줄, {column}번째 글자</translation>
    </message>
    <message>
      <source>line {name}</source>
      <translation>라인 {name}</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>라인</translation>
    </message>
    <message>
      <source>money</source>
      <translation>금액</translation>
    </message>
    <message>
      <source>money a capacity unit</source>
      <translation>용량 단위당 금액</translation>
    </message>
    <message>
      <source>money a unit</source>
      <translation>개당 금액</translation>
    </message>
    <message>
      <source>month</source>
      <translation>월</translation>
    </message>
    <message>
      <source>must be "units" or "percent", not {value}</source>
      <translation>"units" 또는 "percent"여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be 0 or more seconds</source>
      <translation>0초 이상이어야 합니다</translation>
    </message>
    <message>
      <source>must be TRUE or FALSE</source>
      <translation>TRUE 또는 FALSE여야 합니다</translation>
    </message>
    <message>
      <source>must be a fraction from 0 to 1</source>
      <translation>0에서 1 사이의 비율이어야 합니다</translation>
    </message>
    <message>
      <source>must be a list, not {value}</source>
      <translation>목록이어야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be a number such as {example}, not {value}</source>
      <translation>{example} 같은 숫자여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be a number, not {value}</source>
      <translation>숫자여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be a share from 0% to 100%, not {value}</source>
      <translation>0%에서 100% 사이의 비율이어야 합니다. 입력값: {value}</translation>
    </message>
    <message>
      <source>must be a whole number, not {value}</source>
      <translation>정수여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be above 0</source>
      <translation>0보다 커야 합니다</translation>
    </message>
    <message>
      <source>must be an amount, not the percentage {value}</source>
      <translation>백분율이 아닌 수치여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be an object, not {value}</source>
      <translation>객체여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be at least {count}, to cover what is agreed or frozen</source>
      <translation>합의하거나 동결한 기간을 포함하려면 {count} 이상이어야 합니다</translation>
    </message>
    <message>
      <source>must be at least {limit}, but is {value}</source>
      <translation>{limit} 이상이어야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be at most {limit}, but is {value}</source>
      <translation>{limit} 이하여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be finite and not negative</source>
      <translation>0 이상의 유한한 값이어야 합니다</translation>
    </message>
    <message>
      <source>must be one of {choices}, not {value}</source>
      <translation>{choices} 중 하나여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be text in quotes, not {value}</source>
      <translation>따옴표로 묶은 텍스트여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be the same for all products</source>
      <translation>모든 제품에서 같아야 합니다</translation>
    </message>
    <message>
      <source>must be true or false, not {value}</source>
      <translation>true 또는 false여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be yes or no, not {value}</source>
      <translation>예 또는 아니요여야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must be {wanted}, not {value}</source>
      <translation>{wanted} 값이어야 합니다(입력값: {value})</translation>
    </message>
    <message>
      <source>must come soon after the start, {value}</source>
      <translation>시작({value})보다 앞서거나 너무 멀 수 없습니다</translation>
    </message>
    <message>
      <source>must name one of: {products}</source>
      <translation>다음 중 하나여야 합니다: {products}</translation>
    </message>
    <message>
      <source>must not be empty</source>
      <translation>비워 둘 수 없습니다</translation>
    </message>
    <message>
      <source>must not be negative, but is {value}</source>
      <translation>음수일 수 없습니다(입력값: {value})</translation>
    </message>
    <message>
      <source>names no product. Leave it out to mean all of them</source>
      <translation>제품이 하나도 없습니다. 모든 제품을 뜻하려면 생략하세요</translation>
    </message>
    <message>
      <source>names {name} twice</source>
      <translation>{name} 이름이 두 번 있습니다</translation>
    </message>
    <message>
      <source>needs a number</source>
      <translation>숫자가 필요합니다</translation>
    </message>
    <message>
      <source>needs at least one period</source>
      <translation>기간이 하나 이상 필요합니다</translation>
    </message>
    <message>
      <source>needs at least one product</source>
      <translation>제품이 하나 이상 필요합니다</translation>
    </message>
    <message>
      <source>needs one value, or one for each of the {periods} periods, but has {count}</source>
      <translation>값이 하나이거나 {periods}개 기간마다 하나씩이어야 하지만 {count}개입니다</translation>
    </message>
    <message>
      <source>never late</source>
      <translation>지연 불가</translation>
    </message>
    <message>
      <source>never under it</source>
      <translation>미달 불가</translation>
    </message>
    <message>
      <source>new to the scenario</source>
      <translation>새 판촉</translation>
    </message>
    <message>
      <source>no</source>
      <translation>아니요</translation>
    </message>
    <message>
      <source>no bound</source>
      <translation>상한 없음</translation>
    </message>
    <message>
      <source>no column is headed {name}</source>
      <translation>머리글이 {name}인 열이 없습니다</translation>
    </message>
    <message>
      <source>no column is headed {name}. There are: {names}</source>
      <translation>머리글이 {name}인 열이 없습니다. 있는 열: {names}</translation>
    </message>
    <message>
      <source>no column is known to hold demand, a price, a cost or a capacity. Say what these mean: {headers}</source>
      <translation>수요, 가격, 비용, 생산용량으로 보이는 열이 없습니다. 다음 열의 의미를 지정하세요: {headers}</translation>
    </message>
    <message>
      <source>no column is known to hold the stock. Head one of these Stock: {headers}</source>
      <translation>재고가 있는 열을 찾지 못했습니다. 다음 중 하나의 머리글을 "재고"로 바꾸세요: {headers}</translation>
    </message>
    <message>
      <source>no date</source>
      <translation>날짜 없음</translation>
    </message>
    <message>
      <source>no encoding is named {name}</source>
      <translation>{name} 인코딩을 알 수 없습니다</translation>
    </message>
    <message>
      <source>no filled sheet is named {name}. There are: {names}</source>
      <translation>내용이 있는 {name} 시트가 없습니다. 있는 시트: {names}</translation>
    </message>
    <message>
      <source>no item is named {name}. There are: {names}</source>
      <translation>{name} 품목이 없습니다. 있는 품목: {names}</translation>
    </message>
    <message>
      <source>no item of the history has the name of a product. The products: {names}</source>
      <translation>판매 이력에 제품과 이름이 같은 항목이 없습니다. 제품: {names}</translation>
    </message>
    <message>
      <source>no level is named {name}</source>
      <translation>{name} 수준이 없습니다</translation>
    </message>
    <message>
      <source>no level is named {name}, but sheet {sheet} has its cost</source>
      <translation>이름이 {name}인 판촉 수준이 없는데 {sheet} 시트에 그 비용이 있습니다</translation>
    </message>
    <message>
      <source>no lift</source>
      <translation>효과 없음</translation>
    </message>
    <message>
      <source>no line is named {name}</source>
      <translation>이름이 {name}인 라인이 없습니다</translation>
    </message>
    <message>
      <source>no lost sales</source>
      <translation>결품 불허</translation>
    </message>
    <message>
      <source>no period is labelled {name}</source>
      <translation>{name} 기간이 없습니다</translation>
    </message>
    <message>
      <source>no period is marked as promoted</source>
      <translation>판촉으로 표시된 기간이 없습니다</translation>
    </message>
    <message>
      <source>no plan</source>
      <translation>계획 없음</translation>
    </message>
    <message>
      <source>no product is named {name}</source>
      <translation>{name} 제품이 없습니다</translation>
    </message>
    <message>
      <source>no row has all the chosen values of {names}</source>
      <translation>{names}에서 선택한 값을 모두 가진 행이 없습니다</translation>
    </message>
    <message>
      <source>no row has {value} in {column}. There are: {values}</source>
      <translation>{column}에 {value} 값이 있는 행이 없습니다. 있는 값: {values}</translation>
    </message>
    <message>
      <source>no setting is named {name}</source>
      <translation>{name} 설정을 알 수 없습니다</translation>
    </message>
    <message>
      <source>no write-offs</source>
      <translation>폐기 없음</translation>
    </message>
    <message>
      <source>no, may be chance</source>
      <translation>아니요(우연일 수 있음)</translation>
    </message>
    <message>
      <source>none</source>
      <translation>없음</translation>
    </message>
    <message>
      <source>none of the items {items} is among the products {products}</source>
      <translation>품목 {items} 중 제품 {products}에 있는 것이 없습니다</translation>
    </message>
    <message>
      <source>not UTF-8 text. If this is a Promolot scenario, save it again as UTF-8</source>
      <translation>UTF-8 텍스트가 아닙니다. Promolot 시나리오라면 UTF-8로 다시 저장하세요</translation>
    </message>
    <message>
      <source>not fixed</source>
      <translation>미확정</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>모름</translation>
    </message>
    <message>
      <source>not noted</source>
      <translation>기록 없음</translation>
    </message>
    <message>
      <source>not solved</source>
      <translation>계산 안 함</translation>
    </message>
    <message>
      <source>not valid JSON ({detail})</source>
      <translation>올바른 JSON이 아닙니다({detail})</translation>
    </message>
    <message>
      <source>one long promotion</source>
      <translation>한 번의 긴 판촉</translation>
    </message>
    <message>
      <source>other items</source>
      <translation>다른 품목</translation>
    </message>
    <message>
      <source>percent</source>
      <translation>%</translation>
    </message>
    <message>
      <source>periods</source>
      <translation>기간</translation>
    </message>
    <message>
      <source>periods ago</source>
      <translation>기간 전</translation>
    </message>
    <message>
      <source>periods such as {value} cannot be grouped: that takes dates, or shorter periods with their year</source>
      <translation>{value} 같은 기간은 묶을 수 없습니다. 날짜나, 연도가 있는 더 짧은 기간이 필요합니다</translation>
    </message>
    <message>
      <source>periods that the scenario lacks</source>
      <translation>시나리오에 없는 기간</translation>
    </message>
    <message>
      <source>plant settings</source>
      <translation>공장 설정</translation>
    </message>
    <message>
      <source>point</source>
      <translation>마침표</translation>
    </message>
    <message>
      <source>present</source>
      <translation>있음</translation>
    </message>
    <message>
      <source>product {name}</source>
      <translation>제품 {name}</translation>
    </message>
    <message>
      <source>product {name} has no row</source>
      <translation>{name} 제품의 행이 없습니다</translation>
    </message>
    <message>
      <source>product {name} has no row on sheet {sheet}</source>
      <translation>{sheet} 시트에 {name} 제품의 행이 없습니다</translation>
    </message>
    <message>
      <source>promotion levels</source>
      <translation>판촉 수준</translation>
    </message>
    <message>
      <source>promotion rules</source>
      <translation>판촉 규칙</translation>
    </message>
    <message>
      <source>promotions of {rivals} could together take {taken} of a demand that may be as low as {least}. Lower their takes_from, or this product's dip</source>
      <translation>{rivals}의 판촉이 함께 {taken}까지 잠식할 수 있는데 수요는 {least}까지 낮아질 수 있습니다. 그 제품들의 takes_from 값이나 이 제품의 판촉 후 감소를 줄이세요</translation>
    </message>
    <message>
      <source>row {row}</source>
      <translation>{row}행</translation>
    </message>
    <message>
      <source>row {row} names no periods</source>
      <translation>{row}행에 기간 이름이 없습니다</translation>
    </message>
    <message>
      <source>semicolons</source>
      <translation>세미콜론</translation>
    </message>
    <message>
      <source>several promotions</source>
      <translation>여러 번의 판촉</translation>
    </message>
    <message>
      <source>several sheets could hold the plan. Choose one: {names}</source>
      <translation>계획이 들어 있을 만한 시트가 여러 개입니다. 하나를 선택하세요: {names}</translation>
    </message>
    <message>
      <source>shared limits</source>
      <translation>공동 한도</translation>
    </message>
    <message>
      <source>sheet {name}</source>
      <translation>{name} 시트</translation>
    </message>
    <message>
      <source>sheet {name} does not have {title}. Add it there, or type one figure here</source>
      <translation>{name} 시트에 {title} 항목이 없습니다. 그 시트에 추가하거나 여기에 값 하나를 입력하세요</translation>
    </message>
    <message>
      <source>shifts</source>
      <translation>교대</translation>
    </message>
    <message>
      <source>shows no lift</source>
      <translation>효과가 보이지 않음</translation>
    </message>
    <message>
      <source>stands once for all products, at the top of the file</source>
      <translation>파일 맨 위에 모든 제품에 대해 한 번만 씁니다</translation>
    </message>
    <message>
      <source>such as cases</source>
      <translation>예: 상자</translation>
    </message>
    <message>
      <source>such as € or KRW</source>
      <translation>예: 원, €</translation>
    </message>
    <message>
      <source>tabs</source>
      <translation>탭</translation>
    </message>
    <message>
      <source>takes either "curve", or "peak" and "decay", not both</source>
      <translation>"curve"만 쓰거나 "peak"와 "decay"만 써야 합니다</translation>
    </message>
    <message>
      <source>the disk is full</source>
      <translation>디스크가 가득 찼습니다</translation>
    </message>
    <message>
      <source>the drive is read-only</source>
      <translation>읽기 전용 드라이브입니다</translation>
    </message>
    <message>
      <source>the file has been moved, renamed or deleted</source>
      <translation>파일이 옮겨졌거나 이름이 바뀌었거나 삭제되었습니다</translation>
    </message>
    <message>
      <source>the file holds too many values to be a scenario</source>
      <translation>시나리오로 보기에는 파일의 값이 너무 많습니다</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>파일이 비어 있습니다</translation>
    </message>
    <message>
      <source>the file is larger than {limit} MiB</source>
      <translation>파일이 {limit} MiB보다 큽니다</translation>
    </message>
    <message>
      <source>the file is nested too deeply to be a scenario</source>
      <translation>시나리오로 보기에는 파일의 중첩이 너무 깊습니다</translation>
    </message>
    <message>
      <source>the file is too large: the limits are {size} MiB and about {cells} cells. Copy the table that you need into a new file</source>
      <translation>파일이 너무 큽니다. 한도는 {size} MiB, 셀 약 {cells}개입니다. 필요한 표만 새 파일에 복사하세요</translation>
    </message>
    <message>
      <source>the file would be too large</source>
      <translation>파일이 너무 커집니다</translation>
    </message>
    <message>
      <source>the first</source>
      <translation>처음</translation>
    </message>
    <message>
      <source>the folder “{path}” cannot be written</source>
      <translation>“{path}” 폴더에 쓸 수 없습니다</translation>
    </message>
    <message>
      <source>the history has no level named {name}. There are: {names}</source>
      <translation>실적에 {name} 수준이 없습니다. 있는 수준: {names}</translation>
    </message>
    <message>
      <source>the key {key} appears twice in one object</source>
      <translation>한 객체에 {key} 키가 두 번 나옵니다</translation>
    </message>
    <message>
      <source>the last</source>
      <translation>마지막</translation>
    </message>
    <message>
      <source>the limit would end before it starts</source>
      <translation>한도의 끝이 시작보다 앞섭니다</translation>
    </message>
    <message>
      <source>the name is too long</source>
      <translation>이름이 너무 깁니다</translation>
    </message>
    <message>
      <source>the name must end in .xlsx or .csv</source>
      <translation>이름이 .xlsx 또는 .csv로 끝나야 합니다</translation>
    </message>
    <message>
      <source>the periods cannot be matched by name, as some names come twice. Leave out the column of periods to match them in order</source>
      <translation>중복된 이름이 있어 기간을 이름으로 맞출 수 없습니다. 순서대로 맞추려면 기간 열을 제외하세요</translation>
    </message>
    <message>
      <source>the periods held out have no sales to compare with</source>
      <translation>검증용 기간에 비교할 판매량이 없습니다</translation>
    </message>
    <message>
      <source>the periods must be those of sheet {sheet}, where this one is {label}</source>
      <translation>기간은 {sheet} 시트와 같아야 합니다. 그 시트에서 이 기간은 {label}입니다</translation>
    </message>
    <message>
      <source>the row has more values than there are headers. If a number holds a comma, it must be in quotation marks</source>
      <translation>행의 값이 머리글보다 많습니다. 쉼표가 든 숫자는 따옴표로 묶어야 합니다</translation>
    </message>
    <message>
      <source>the same unit as demand</source>
      <translation>수요와 같은 단위</translation>
    </message>
    <message>
      <source>the scenario has no column {name}</source>
      <translation>시나리오에 {name} 열이 없습니다</translation>
    </message>
    <message>
      <source>the table has no column of items to find {name} in</source>
      <translation>표에 품목 열이 없어 {name} 품목을 찾을 수 없습니다</translation>
    </message>
    <message>
      <source>the table has {count} periods and the scenario {horizon}, and they share no names to match them by. Import the table as a new scenario, or change its length</source>
      <translation>표는 {count}개 기간, 시나리오는 {horizon}개 기간이고 서로 맞출 수 있는 이름도 없습니다. 표를 새 시나리오로 가져오거나 길이를 바꾸세요</translation>
    </message>
    <message>
      <source>the table has {count} periods, and the limit is {limit}</source>
      <translation>표의 기간이 {count}개이지만 한도는 {limit}개입니다</translation>
    </message>
    <message>
      <source>the table holds several items. Choose one: {items}</source>
      <translation>표에 품목이 여러 개 있습니다. 하나를 선택하세요: {items}</translation>
    </message>
    <message>
      <source>the table names no item. Choose its product: {items}</source>
      <translation>표에 품목 이름이 없습니다. 제품을 선택하세요: {items}</translation>
    </message>
    <message>
      <source>the table's periods, such as {theirs}, are not as long as the scenario's, such as {ours}</source>
      <translation>표의 기간({theirs} 등)과 시나리오의 기간({ours} 등)은 길이가 다릅니다</translation>
    </message>
    <message>
      <source>the table's periods, {theirs}, are not among the scenario's, {ours}</source>
      <translation>표의 기간({theirs})이 시나리오의 기간({ours})에 없습니다</translation>
    </message>
    <message>
      <source>the title says {unit}, which may or may not hold for {name}</source>
      <translation>제목에 {unit} 단위가 적혀 있지만, {name} 열에도 해당하는지 알 수 없습니다</translation>
    </message>
    <message>
      <source>the workbook has a password. Save a copy without one</source>
      <translation>통합 문서에 암호가 걸려 있습니다. 암호 없는 사본을 저장하세요</translation>
    </message>
    <message>
      <source>the workbook is damaged or cannot be read. If a spreadsheet program can open it, save it again from there</source>
      <translation>통합 문서가 손상되었거나 읽을 수 없습니다. 스프레드시트 프로그램에서 열린다면 거기서 다시 저장하세요</translation>
    </message>
    <message>
      <source>there are no figures under row {row}</source>
      <translation>{row}행 아래에 숫자가 없습니다</translation>
    </message>
    <message>
      <source>there is no plan to write</source>
      <translation>내보낼 계획이 없습니다</translation>
    </message>
    <message>
      <source>there is no such file or folder</source>
      <translation>그런 파일이나 폴더가 없습니다</translation>
    </message>
    <message>
      <source>this file is from a newer version of Promolot (file version {found}; this program reads up to {known}). Update Promolot to open it</source>
      <translation>더 새로운 Promolot에서 만든 파일입니다(파일 버전 {found}, 이 프로그램은 {known}까지 지원). 열려면 Promolot을 업데이트하세요</translation>
    </message>
    <message>
      <source>this is a web page or XML. Open it in a spreadsheet program and save it as xlsx</source>
      <translation>웹 페이지 또는 XML 파일입니다. 스프레드시트 프로그램에서 열어 xlsx로 저장하세요</translation>
    </message>
    <message>
      <source>this is neither a text table nor a workbook</source>
      <translation>텍스트 표도 통합 문서도 아닙니다</translation>
    </message>
    <message>
      <source>this is not a Promolot scenario: its "format" must be "{name}"</source>
      <translation>Promolot 시나리오가 아닙니다. "format" 값이 "{name}"인 파일이어야 합니다</translation>
    </message>
    <message>
      <source>this is not an xlsx, xls or ods workbook. Save it as one of those</source>
      <translation>xlsx, xls, ods 통합 문서가 아닙니다. 이 중 한 형식으로 저장하세요</translation>
    </message>
    <message>
      <source>this is not text in {encoding}. Save it as CSV UTF-8</source>
      <translation>{encoding} 텍스트가 아닙니다. CSV UTF-8로 저장하세요</translation>
    </message>
    <message>
      <source>this workbook is from another version of Promolot</source>
      <translation>다른 버전의 Promolot에서 만든 통합 문서입니다</translation>
    </message>
    <message>
      <source>too few promotions to trust</source>
      <translation>판촉 횟수가 적어 신뢰하기 어려움</translation>
    </message>
    <message>
      <source>totals and subtotals</source>
      <translation>합계와 소계</translation>
    </message>
    <message>
      <source>two are named {name}</source>
      <translation>{name} 이름이 둘 있습니다</translation>
    </message>
    <message>
      <source>two levels are named {name}</source>
      <translation>이름이 {name}인 수준이 두 개입니다</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>단위</translation>
    </message>
    <message>
      <source>units</source>
      <translation>개</translation>
    </message>
    <message>
      <source>units a capacity unit</source>
      <translation>용량 단위당 수량</translation>
    </message>
    <message>
      <source>unknown key {key}. The nearest known key is {nearest}</source>
      <translation>{key} 키를 알 수 없습니다. 가장 비슷한 키는 {nearest}입니다</translation>
    </message>
    <message>
      <source>unknown key {key}. The nearest known key is {nearest}, and {key} belongs in "{section}"</source>
      <translation>{key} 키는 여기에 쓸 수 없습니다. 가장 비슷한 키는 {nearest}이며, {key} 키는 "{section}"에 들어가야 합니다</translation>
    </message>
    <message>
      <source>unlimited</source>
      <translation>무제한</translation>
    </message>
    <message>
      <source>up to {amount}</source>
      <translation>최대 {amount}</translation>
    </message>
    <message>
      <source>updates the one you have</source>
      <translation>기존 판촉을 갱신</translation>
    </message>
    <message>
      <source>varies</source>
      <translation>값이 여러 개</translation>
    </message>
    <message>
      <source>week</source>
      <translation>주</translation>
    </message>
    <message>
      <source>with the last {count} rows held out</source>
      <translation>마지막 {count}개 행을 검증용으로 뺐을 때</translation>
    </message>
    <message>
      <source>within {gap}</source>
      <translation>{gap} 이내</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>예</translation>
    </message>
    <message>
      <source>{approaches}: {reason}</source>
      <translation>{approaches}: {reason}</translation>
    </message>
    <message>
      <source>{approach} (fails)</source>
      <translation>{approach} (실행 불가)</translation>
    </message>
    <message>
      <source>{change} (agreed: {agreed})</source>
      <translation>{change} (합의: {agreed})</translation>
    </message>
    <message>
      <source>{change} against the previous plan</source>
      <translation>이전 계획 대비 {change}</translation>
    </message>
    <message>
      <source>{change}, which is within the gap</source>
      <translation>{change} (격차 범위 안의 변화)</translation>
    </message>
    <message>
      <source>{column} has rows that may not count: {values}. Choose those that do</source>
      <translation>{column}에 제외해야 할 수도 있는 행이 있습니다: {values}. 포함할 값을 선택하세요</translation>
    </message>
    <message>
      <source>{column} has several units for one item: {values}. Choose one</source>
      <translation>{column}에 한 품목의 단위가 여러 개 있습니다: {values}. 하나를 선택하세요</translation>
    </message>
    <message>
      <source>{column} has units that are not alike: {values}. Choose one</source>
      <translation>{column} 열에 서로 다른 단위가 있습니다: {values}. 하나를 선택하세요</translation>
    </message>
    <message>
      <source>{column} is multiplied by {factor}.</source>
      <translation>{column}: {factor}배로 환산했습니다.</translation>
    </message>
    <message>
      <source>{column} is not {values}</source>
      <translation>{column} 값이 {values} 아님</translation>
    </message>
    <message>
      <source>{column} seems to hold money. Lift and base demand are then of money, not units.</source>
      <translation>{column} 열은 금액으로 보입니다. 그렇다면 판촉 효과와 기본 수요도 수량이 아닌 금액 기준입니다.</translation>
    </message>
    <message>
      <source>{column}, new row {row}</source>
      <translation>{column}, 새 행 {row}</translation>
    </message>
    <message>
      <source>{column}, {row}</source>
      <translation>{column}, {row}</translation>
    </message>
    <message>
      <source>{counted} an hour</source>
      <translation>{counted}/시간</translation>
    </message>
    <message>
      <source>{counted} per {one}</source>
      <translation>{counted}/{one}</translation>
    </message>
    <message>
      <source>{count} after {period}</source>
      <translation>{period} 뒤 {count}개</translation>
    </message>
    <message>
      <source>{count} day</source>
      <translation>{count}일</translation>
    </message>
    <message>
      <source>{count} days</source>
      <translation>{count}일</translation>
    </message>
    <message>
      <source>{count} exception</source>
      <translation>예외 {count}건</translation>
    </message>
    <message>
      <source>{count} exceptions</source>
      <translation>예외 {count}건</translation>
    </message>
    <message>
      <source>{count} for {spend}</source>
      <translation>{count}회, {spend}</translation>
    </message>
    <message>
      <source>{count} item</source>
      <translation>품목 {count}개</translation>
    </message>
    <message>
      <source>{count} items</source>
      <translation>품목 {count}개</translation>
    </message>
    <message>
      <source>{count} items, which are fitted together.</source>
      <translation>항목 {count}개를 함께 추정합니다.</translation>
    </message>
    <message>
      <source>{count} lot changed</source>
      <translation>로트 {count}건 변경</translation>
    </message>
    <message>
      <source>{count} lots changed</source>
      <translation>로트 {count}건 변경</translation>
    </message>
    <message>
      <source>{count} minute</source>
      <translation>{count}분</translation>
    </message>
    <message>
      <source>{count} minutes</source>
      <translation>{count}분</translation>
    </message>
    <message>
      <source>{count} month</source>
      <translation>{count}개월</translation>
    </message>
    <message>
      <source>{count} months</source>
      <translation>{count}개월</translation>
    </message>
    <message>
      <source>{count} of {most}</source>
      <translation>{count} / 최대 {most}</translation>
    </message>
    <message>
      <source>{count} other</source>
      <translation>그 외 {count}개</translation>
    </message>
    <message>
      <source>{count} others</source>
      <translation>그 외 {count}개</translation>
    </message>
    <message>
      <source>{count} period</source>
      <translation>{count}개 기간</translation>
    </message>
    <message>
      <source>{count} periods</source>
      <translation>{count}개 기간</translation>
    </message>
    <message>
      <source>{count} periods from {first} to {last}, {promoted} of them promoted.</source>
      <translation>{first}부터 {last}까지 {count}개 기간 중 {promoted}개 기간에 판촉이 있었습니다.</translation>
    </message>
    <message>
      <source>{count} periods, from {first} on</source>
      <translation>{first}부터 {count}개 기간</translation>
    </message>
    <message>
      <source>{count} product</source>
      <translation>제품 {count}개</translation>
    </message>
    <message>
      <source>{count} products</source>
      <translation>제품 {count}개</translation>
    </message>
    <message>
      <source>{count} promotion added</source>
      <translation>판촉 {count}건 추가</translation>
    </message>
    <message>
      <source>{count} promotion brings back {loss} less than it costs.</source>
      <translation>판촉 {count}회는 거두는 금액이 비용보다 {loss} 적습니다.</translation>
    </message>
    <message>
      <source>{count} promotion dropped</source>
      <translation>판촉 {count}건 취소</translation>
    </message>
    <message>
      <source>{count} promotion moved</source>
      <translation>판촉 {count}건 이동</translation>
    </message>
    <message>
      <source>{count} promotion swapped</source>
      <translation>판촉 {count}건 교체</translation>
    </message>
    <message>
      <source>{count} promotions added</source>
      <translation>판촉 {count}건 추가</translation>
    </message>
    <message>
      <source>{count} promotions bring back {loss} less than they cost.</source>
      <translation>판촉 {count}회는 거두는 금액이 비용보다 {loss} 적습니다.</translation>
    </message>
    <message>
      <source>{count} promotions dropped</source>
      <translation>판촉 {count}건 취소</translation>
    </message>
    <message>
      <source>{count} promotions moved</source>
      <translation>판촉 {count}건 이동</translation>
    </message>
    <message>
      <source>{count} promotions swapped</source>
      <translation>판촉 {count}건 교체</translation>
    </message>
    <message>
      <source>{count} second</source>
      <translation>{count}초</translation>
    </message>
    <message>
      <source>{count} seconds</source>
      <translation>{count}초</translation>
    </message>
    <message>
      <source>{count} week</source>
      <translation>{count}주</translation>
    </message>
    <message>
      <source>{count} weeks</source>
      <translation>{count}주</translation>
    </message>
    <message>
      <source>{curve} percent</source>
      <translation>{curve} (%)</translation>
    </message>
    <message>
      <source>{curve} units</source>
      <translation>{curve} (개)</translation>
    </message>
    <message>
      <source>{done} of {total} answers are proven.</source>
      <translation>답 {total}개 중 {done}개가 증명되었습니다.</translation>
    </message>
    <message>
      <source>{done} of {total} answers proven…</source>
      <translation>답 {total}개 중 {done}개 증명…</translation>
    </message>
    <message>
      <source>{done} of {total} points solved…</source>
      <translation>{total}개 지점 중 {done}개 계산…</translation>
    </message>
    <message>
      <source>{encoding} text with {marks}</source>
      <translation>{marks} 구분 {encoding} 텍스트</translation>
    </message>
    <message>
      <source>{fault}. Nothing was changed.</source>
      <translation>{fault}. 아무것도 바뀌지 않았습니다.</translation>
    </message>
    <message>
      <source>{fault}. Type it again, or press Esc.</source>
      <translation>{fault}. 다시 입력하거나 Esc 키를 누르세요.</translation>
    </message>
    <message>
      <source>{figure} or more</source>
      <translation>{figure} 이상</translation>
    </message>
    <message>
      <source>{first} to {last}</source>
      <translation>{first}~{last}</translation>
    </message>
    <message>
      <source>{heading}, continued</source>
      <translation>{heading} (계속)</translation>
    </message>
    <message>
      <source>{key} is missing</source>
      <translation>{key} 키가 없습니다</translation>
    </message>
    <message>
      <source>{level} does not start.</source>
      <translation>{level} 판촉이 시작되지 않습니다.</translation>
    </message>
    <message>
      <source>{level} from {period} would run in {closed}, which is closed to promotions.</source>
      <translation>{period}에 시작하는 {level} 판촉이 판촉 금지 기간인 {closed}에 걸칩니다.</translation>
    </message>
    <message>
      <source>{level} in {period} is too close to the {earlier} before it: with the gap between promotions, their starts must be {needed} periods apart and are {available}.</source>
      <translation>{period}의 {level} 판촉이 앞의 {earlier} 판촉과 너무 가깝습니다. 판촉 간격을 지키려면 시작이 {needed}개 기간 떨어져야 하는데 {available}개 기간입니다.</translation>
    </message>
    <message>
      <source>{level} is pinned in {period}.</source>
      <translation>{period}에 {level} 판촉이 고정되어 있습니다.</translation>
    </message>
    <message>
      <source>{level} pinned</source>
      <translation>{level} 고정</translation>
    </message>
    <message>
      <source>{level} runs</source>
      <translation>{level} 진행 중</translation>
    </message>
    <message>
      <source>{level} starts</source>
      <translation>{level} 시작</translation>
    </message>
    <message>
      <source>{level} starts, and was not agreed.</source>
      <translation>합의되지 않은 {level} 판촉이 시작됩니다.</translation>
    </message>
    <message>
      <source>{level}, started {count} period ago</source>
      <translation>{level}, {count}개 기간 전 시작</translation>
    </message>
    <message>
      <source>{level}, started {count} periods ago</source>
      <translation>{level}, {count}개 기간 전 시작</translation>
    </message>
    <message>
      <source>{lift}: below safety stock in {periods}.</source>
      <translation>{lift}: {periods}에 안전재고를 밑돕니다.</translation>
    </message>
    <message>
      <source>{lift}: over the limit {limit} in {periods}.</source>
      <translation>{lift}: {periods}에 {limit} 한도를 넘습니다.</translation>
    </message>
    <message>
      <source>{lift}: over the storage limit in {periods}.</source>
      <translation>{lift}: {periods}에 보관 한도를 넘습니다.</translation>
    </message>
    <message>
      <source>{lift}: stock is past its shelf life in {periods}.</source>
      <translation>{lift}: {periods}에 재고가 유통기한을 넘깁니다.</translation>
    </message>
    <message>
      <source>{lift}: stock runs out in {periods}.</source>
      <translation>{lift}: {periods}에 재고가 바닥납니다.</translation>
    </message>
    <message>
      <source>{lift}: stock {stock}, lost {lost}</source>
      <translation>{lift}: 재고 {stock}, 결품 {lost}</translation>
    </message>
    <message>
      <source>{line} at {share}</source>
      <translation>{line} 가동률 {share}</translation>
    </message>
    <message>
      <source>{line} has no room for more of it from {first} to {last}.</source>
      <translation>{line}: {first}부터 {last}까지 더 생산할 여유가 없습니다.</translation>
    </message>
    <message>
      <source>{line} has no room for more of it in {first}.</source>
      <translation>{line}: {first}에 더 생산할 여유가 없습니다.</translation>
    </message>
    <message>
      <source>{line} has only overtime left from {first} to {last}.</source>
      <translation>{line}: {first}부터 {last}까지 잔업만 남아 있습니다.</translation>
    </message>
    <message>
      <source>{line} has only overtime left in {first}.</source>
      <translation>{line}: {first}에 잔업만 남아 있습니다.</translation>
    </message>
    <message>
      <source>{line} is full from {first} to {last}.</source>
      <translation>{line}: {first}부터 {last}까지 가득 찼습니다.</translation>
    </message>
    <message>
      <source>{line} is full in {first}.</source>
      <translation>{line}: {first}에 가득 찼습니다.</translation>
    </message>
    <message>
      <source>{line} is shut from {first} to {last}.</source>
      <translation>{line}: {first}부터 {last}까지 가동하지 않습니다.</translation>
    </message>
    <message>
      <source>{line} is shut in {first}.</source>
      <translation>{line}: {first}에 가동하지 않습니다.</translation>
    </message>
    <message>
      <source>{line} used</source>
      <translation>{line} 가동률</translation>
    </message>
    <message>
      <source>{line}: base demand takes {needed} a period before setups, {share} of the capacity.</source>
      <translation>{line}: 가동준비를 빼고 기본 수요에 기간당 {needed} 필요합니다. 생산용량의 {share}입니다.</translation>
    </message>
    <message>
      <source>{list} and {count} more</source>
      <translation>{list} 외 {count}개</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} ~ {high}</translation>
    </message>
    <message>
      <source>{low}% to {high}% at the start</source>
      <translation>시작 기간에 {low}% ~ {high}%</translation>
    </message>
    <message>
      <source>{month} {year}</source>
      <translation>{year}년 {month}</translation>
    </message>
    <message>
      <source>{names} could each be {title}. Choose one of them</source>
      <translation>{names} 모두 {title} 열일 수 있습니다. 하나를 선택하세요</translation>
    </message>
    <message>
      <source>{names} have one header. Give the letter or number instead</source>
      <translation>{names} 열의 머리글이 같습니다. 열 문자나 번호로 지정하세요</translation>
    </message>
    <message>
      <source>{names} mean the same. Choose one of them</source>
      <translation>{names} 열의 의미가 같습니다. 하나를 선택하세요</translation>
    </message>
    <message>
      <source>{name} ({folder})</source>
      <translation>{name} ({folder})</translation>
    </message>
    <message>
      <source>{name} changes sales by {percent}%. That counts as base demand, not as a promotion.</source>
      <translation>{name}에 따라 판매량이 {percent}% 달라집니다. 이는 판촉이 아닌 기본 수요로 봅니다.</translation>
    </message>
    <message>
      <source>{name} comes twice</source>
      <translation>{name} 항목이 두 번 나옵니다</translation>
    </message>
    <message>
      <source>{name} differs among rows that are added up, and is averaged by their demand.</source>
      <translation>{name}: 합산한 행마다 값이 달라 수요로 가중 평균했습니다.</translation>
    </message>
    <message>
      <source>{name} has a unit of its own, so check the capacity that one unit takes.</source>
      <translation>{name}: 단위가 따로 있으므로 단위당 소요 능력을 확인하세요.</translation>
    </message>
    <message>
      <source>{name} has a unit of time, but the periods have no known length</source>
      <translation>{name}에는 시간 단위가 있지만 기간의 길이를 알 수 없습니다</translation>
    </message>
    <message>
      <source>{name} has only {count} promotion with sales, too few to trust its lift.</source>
      <translation>{name} 판촉은 판매 실적이 {count}회뿐이어서 판촉 효과를 믿기 어렵습니다.</translation>
    </message>
    <message>
      <source>{name} has only {count} promotions with sales, too few to trust its lift.</source>
      <translation>{name} 판촉은 판매 실적이 {count}회뿐이어서 판촉 효과를 믿기 어렵습니다.</translation>
    </message>
    <message>
      <source>{name} in {column} is the sum of the other rows, and may be their total. Choose the rows to add up</source>
      <translation>{column} 열의 {name} 행은 다른 행의 합과 같아 합계일 수 있습니다. 더할 행을 선택하세요</translation>
    </message>
    <message>
      <source>{name} is a percentage, but {title} is not</source>
      <translation>{name} 열은 백분율이지만 {title} 항목은 백분율이 아닙니다</translation>
    </message>
    <message>
      <source>{name} is a running total, but {title} is not</source>
      <translation>{name} 열은 누계이지만 {title} 항목은 누계가 아닙니다</translation>
    </message>
    <message>
      <source>{name} is a share of the unit cost, but there is none</source>
      <translation>{name} 열은 단위 원가에 대한 비율이지만 단위 원가가 없습니다</translation>
    </message>
    <message>
      <source>{name} is a time, but {title} is a quantity</source>
      <translation>{name} 열은 시간이지만 {title} 항목은 수량입니다</translation>
    </message>
    <message>
      <source>{name} is blank for some items.</source>
      <translation>{name}: 일부 품목은 비어 있습니다.</translation>
    </message>
    <message>
      <source>{name} is divided by {factor}.</source>
      <translation>{name}: {factor}분의 1로 환산했습니다.</translation>
    </message>
    <message>
      <source>{name} is for another length of time than one period</source>
      <translation>{name}의 기준 시간이 한 기간의 길이와 다릅니다</translation>
    </message>
    <message>
      <source>{name} is given two meanings</source>
      <translation>{name} 열에 두 가지 의미가 지정되었습니다</translation>
    </message>
    <message>
      <source>{name} is in another unit than {other}</source>
      <translation>{name}의 단위가 {other}의 단위와 다릅니다</translation>
    </message>
    <message>
      <source>{name} is left out where it varies over time.</source>
      <translation>{name}: 기간마다 값이 다른 경우는 제외했습니다.</translation>
    </message>
    <message>
      <source>{name} is left out, as it names no days or weeks.</source>
      <translation>{name}: 일이나 주 단위가 없어 제외했습니다.</translation>
    </message>
    <message>
      <source>{name} is left out: {cause}.</source>
      <translation>{name} 제외: {cause}.</translation>
    </message>
    <message>
      <source>{name} is money, but {title} is a quantity</source>
      <translation>{name} 열은 금액이지만 {title} 항목은 수량입니다</translation>
    </message>
    <message>
      <source>{name} is multiplied by {factor}.</source>
      <translation>{name}: {factor}배로 환산했습니다.</translation>
    </message>
    <message>
      <source>{name} is not the name of exactly one period. Give that, or # and its position</source>
      <translation>이름이 {name}인 기간이 없거나 여럿입니다. 하나뿐인 이름이나, #과 그 순번을 입력하세요</translation>
    </message>
    <message>
      <source>{name} is read as a share of the unit cost, for one period.</source>
      <translation>{name}: 단위 원가에 대한 비율로 읽어 한 기간분으로 환산했습니다.</translation>
    </message>
    <message>
      <source>{name} is read as cover: that much of the demand that follows.</source>
      <translation>{name}: 이후 그 기간만큼의 수요로 환산했습니다.</translation>
    </message>
    <message>
      <source>{name} is taken as a quantity, not money.</source>
      <translation>{name}: 금액이 아닌 수량으로 읽었습니다.</translation>
    </message>
    <message>
      <source>{name} is taken as one promotion of {duration} periods each time.</source>
      <translation>{name} 판촉은 매번 {duration}개 기간 동안 이어지는 한 번의 판촉으로 봅니다.</translation>
    </message>
    <message>
      <source>{name} is taken to be for one period.</source>
      <translation>{name}: 한 기간분으로 읽었습니다.</translation>
    </message>
    <message>
      <source>{name} lots</source>
      <translation>{name} 로트</translation>
    </message>
    <message>
      <source>{name} may be a quantity or a length of time</source>
      <translation>{name} 열은 수량일 수도 있고 기간일 수도 있습니다</translation>
    </message>
    <message>
      <source>{name} plan</source>
      <translation>{name} 계획</translation>
    </message>
    <message>
      <source>{name} report</source>
      <translation>{name} 보고서</translation>
    </message>
    <message>
      <source>{name} shows no lift that can be told from chance.</source>
      <translation>{name} 판촉에서는 우연과 구별되는 효과가 보이지 않습니다.</translation>
    </message>
    <message>
      <source>{name} with {amount} in all</source>
      <translation>{name} (합계 {amount})</translation>
    </message>
    <message>
      <source>{name} {position}</source>
      <translation>{name} {position}</translation>
    </message>
    <message>
      <source>{name} · not saved yet</source>
      <translation>{name} · 아직 저장 안 됨</translation>
    </message>
    <message>
      <source>{name} · {file}</source>
      <translation>{name} · {file}</translation>
    </message>
    <message>
      <source>{name}, {unit}</source>
      <translation>{name}, {unit}</translation>
    </message>
    <message>
      <source>{name}: {input}</source>
      <translation>{name}: {input}</translation>
    </message>
    <message>
      <source>{peak} percent, decay {decay}</source>
      <translation>{peak}%, 감소율 {decay}</translation>
    </message>
    <message>
      <source>{peak} units, decay {decay}</source>
      <translation>{peak}개, 감소율 {decay}</translation>
    </message>
    <message>
      <source>{percent} off</source>
      <translation>{percent} 할인</translation>
    </message>
    <message>
      <source>{percent} off with {support}</source>
      <translation>{percent} 할인 + {support}</translation>
    </message>
    <message>
      <source>{percent}% higher</source>
      <translation>{percent}% 높음</translation>
    </message>
    <message>
      <source>{percent}% lower</source>
      <translation>{percent}% 낮음</translation>
    </message>
    <message>
      <source>{period} comes again, and is taken as a later period each time.</source>
      <translation>{period} 기간이 반복되어, 나올 때마다 그 뒤의 기간으로 봅니다.</translation>
    </message>
    <message>
      <source>{period} has several rows, which differ in {column}: {values}. Choose one, or add them up</source>
      <translation>{period}에 {column} 값이 다른 행이 여러 개 있습니다: {values}. 하나를 선택하거나 합산하세요</translation>
    </message>
    <message>
      <source>{period} is pinned or closed to promotions, as it was planned, for {names}.</source>
      <translation>다음 제품은 {period} 판촉을 계획대로 고정하거나 막았습니다: {names}.</translation>
    </message>
    <message>
      <source>{period} needs room for at least {needed} of stock, and its storage limit is {available}.</source>
      <translation>{period}에는 최소 {needed}의 재고를 둘 공간이 필요하지만 보관 한도는 {available}입니다.</translation>
    </message>
    <message>
      <source>{place}, age {age}</source>
      <translation>{place}, 경과 기간 {age}</translation>
    </message>
    <message>
      <source>{place}, period {label}</source>
      <translation>{place}, {label} 기간</translation>
    </message>
    <message>
      <source>{plan}, where it differs</source>
      <translation>{plan} (다른 부분)</translation>
    </message>
    <message>
      <source>{plan}: a best effort, which breaks rules.</source>
      <translation>{plan}: 일부 규칙을 지키지 못하는 차선책.</translation>
    </message>
    <message>
      <source>{plan}: lot {lot}</source>
      <translation>{plan}: 로트 {lot}</translation>
    </message>
    <message>
      <source>{plan}: method “{method}”.</source>
      <translation>{plan}: “{method}” 사용.</translation>
    </message>
    <message>
      <source>{plan}: not proven best.</source>
      <translation>{plan}: 최적 미증명.</translation>
    </message>
    <message>
      <source>{plan}: {level}, lot {lot}</source>
      <translation>{plan}: {level}, 로트 {lot}</translation>
    </message>
    <message>
      <source>{plan}: {system}.</source>
      <translation>{plan}: {system}.</translation>
    </message>
    <message>
      <source>{products} products of {periods} periods make {count} product-periods, and the limit is {limit}</source>
      <translation>제품 {products}개에 기간 {periods}개이면 제품-기간이 {count}개가 되는데 한도는 {limit}개입니다</translation>
    </message>
    <message>
      <source>{product} has no demand in {periods}.</source>
      <translation>{product} 제품은 {periods} 기간에 수요가 없습니다.</translation>
    </message>
    <message>
      <source>{product} was counted in {own}, not in {shared}. Its figures were not converted.</source>
      <translation>{product} 제품은 {shared} 단위가 아니라 {own} 단위였습니다. 값은 환산하지 않았습니다.</translation>
    </message>
    <message>
      <source>{product}: {level}</source>
      <translation>{product}: {level}</translation>
    </message>
    <message>
      <source>{product}: {periods} were left out.</source>
      <translation>{product}: {periods} 기간은 제외했습니다.</translation>
    </message>
    <message>
      <source>{product}: {text}</source>
      <translation>{product}: {text}</translation>
    </message>
    <message>
      <source>{profit} after penalties</source>
      <translation>{profit} (페널티 차감 후)</translation>
    </message>
    <message>
      <source>{proven} · still improving</source>
      <translation>{proven} · 개선 중</translation>
    </message>
    <message>
      <source>{row}, new period {period}</source>
      <translation>{row}, 새 기간 {period}</translation>
    </message>
    <message>
      <source>{seconds} s</source>
      <translation>{seconds}초</translation>
    </message>
    <message>
      <source>{share} of demand is served on time.</source>
      <translation>수요 중 제때 충족되는 비율은 {share}입니다.</translation>
    </message>
    <message>
      <source>{share} on {line}</source>
      <translation>{line} {share}</translation>
    </message>
    <message>
      <source>{spend} of the {budget} budget</source>
      <translation>예산 {budget} 중 {spend}</translation>
    </message>
    <message>
      <source>{spend} spent, no budget</source>
      <translation>{spend} 지출, 예산 없음</translation>
    </message>
    <message>
      <source>{step} more in one period</source>
      <translation>한 기간에 {step} 추가</translation>
    </message>
    <message>
      <source>{step} more in one period, not all proven</source>
      <translation>한 기간에 {step} 추가, 일부 미증명</translation>
    </message>
    <message>
      <source>{system} (this plan)</source>
      <translation>{system} (이 계획)</translation>
    </message>
    <message>
      <source>{system}: {profit}</source>
      <translation>{system}: {profit}</translation>
    </message>
    <message>
      <source>{text} in cell {address} is read as {value}, and others like it in the same way.</source>
      <translation>{address} 셀의 {text} 값은 다음과 같이 읽습니다: {value}. 비슷한 값도 마찬가지입니다.</translation>
    </message>
    <message>
      <source>{text} is read as {date}.</source>
      <translation>{text} 값을 {date} 날짜로 읽었습니다.</translation>
    </message>
    <message>
      <source>{title} is unlimited where it is blank: {cells}.</source>
      <translation>{title} 열의 빈칸은 무제한으로 봅니다: {cells}.</translation>
    </message>
    <message>
      <source>{title} · {share} used</source>
      <translation>{title} · 가동률 {share}</translation>
    </message>
    <message>
      <source>{title}: {amount} read from {count} cell.</source>
      <translation>{title}: 셀 {count}개에서 읽은 합계는 {amount}입니다.</translation>
    </message>
    <message>
      <source>{title}: {amount} read from {count} cells.</source>
      <translation>{title}: 셀 {count}개에서 읽은 합계는 {amount}입니다.</translation>
    </message>
    <message>
      <source>{unit}, estimate</source>
      <translation>{unit}, 추정</translation>
    </message>
    <message>
      <source>{value} differs from cell {address}, though their rows are added up</source>
      <translation>합산하는 행인데 {value} 값이 {address} 셀과 다릅니다</translation>
    </message>
    <message>
      <source>{value} divides by 0</source>
      <translation>0으로 나누는 수식입니다: {value}</translation>
    </message>
    <message>
      <source>{value} does not follow on from the periods beside it</source>
      <translation>{value} 값이 앞뒤 기간과 이어지지 않습니다</translation>
    </message>
    <message>
      <source>{value} has a decimal comma, but {other} in cell {address} has a decimal point</source>
      <translation>{value} 값은 소수점이 쉼표인데 {address} 셀의 {other} 값은 마침표입니다</translation>
    </message>
    <message>
      <source>{value} has several rows of one name</source>
      <translation>{value}에 이름이 같은 행이 여러 개 있습니다</translation>
    </message>
    <message>
      <source>{value} is ambiguous: it may be {low} or {high}. Choose the decimal mark</source>
      <translation>{value} 값은 {low}일 수도, {high}일 수도 있습니다. 소수점 기호를 선택하세요</translation>
    </message>
    <message>
      <source>{value} is not a number with the decimal mark {mark}</source>
      <translation>{value} 값은 소수점 기호가 {mark}인 숫자가 아닙니다</translation>
    </message>
    <message>
      <source>{value} is not a period like {example}</source>
      <translation>{value} 값은 {example} 같은 형식의 기간이 아닙니다</translation>
    </message>
    <message>
      <source>{value} is the same period as cell {address}, and no column tells the two apart</source>
      <translation>{value} 값은 {address} 셀과 같은 기간이고, 둘을 구분하는 열이 없습니다</translation>
    </message>
    <message>
      <source>{value} lies far from the other periods</source>
      <translation>{value} 값이 다른 기간과 너무 멀리 떨어져 있습니다</translation>
    </message>
    <message>
      <source>{value} may have the day or the month first, and no other date tells which</source>
      <translation>{value}에서 일과 월 중 어느 쪽이 먼저인지 다른 날짜로도 알 수 없습니다</translation>
    </message>
    <message>
      <source>{value} overlaps the shorter periods beside it, but is not their sum</source>
      <translation>{value} 값이 옆의 더 짧은 기간과 겹치지만 그 합계는 아닙니다</translation>
    </message>
    <message>
      <source>{what} in {period}</source>
      <translation>{period} {what}</translation>
    </message>
    <message>
      <source>“Promotion and Production Coordination Decisions with Production Capacity Constraints” (Department of Industrial Engineering, Seoul National University)</source>
      <translation>「생산 용량 제약하에서 생산-영업 부문을 동시에 고려한 생산량 및 판촉계획」(서울대학교 산업공학과)</translation>
    </message>
    <message>
      <source>“{level}” was pinned, agreed or already running, and that went with it. Undo brings it all back.</source>
      <translation>“{level}” 판촉의 고정, 합의 또는 진행 중 설정도 함께 삭제되었습니다. 실행 취소하면 모두 돌아옵니다.</translation>
    </message>
    <message>
      <source>“{name}” already exists.</source>
      <translation>“{name}” 파일이 이미 있습니다.</translation>
    </message>
    <message>
      <source>“{name}” could not be added.</source>
      <translation>“{name}” 파일을 추가하지 못했습니다.</translation>
    </message>
    <message>
      <source>“{name}” could not be opened.</source>
      <translation>“{name}” 파일을 열 수 없습니다.</translation>
    </message>
    <message>
      <source>“{name}” has changed on disk since you opened it.</source>
      <translation>“{name}” 파일을 연 뒤에 디스크의 내용이 바뀌었습니다.</translation>
    </message>
    <message>
      <source>“{path}” was not saved: {cause}.</source>
      <translation>“{path}” 파일을 저장하지 못했습니다: {cause}.</translation>
    </message>
    <message>
      <source>“{path}” was not written: {cause}.</source>
      <translation>“{path}” 파일을 쓰지 못했습니다: {cause}.</translation>
    </message>
    <message>
      <source>“{text}” was read as {value}, as your region writes numbers. If that is wrong, undo the paste.</source>
      <translation>지역 설정의 숫자 표기에 따라 “{text}” 값을 다음과 같이 읽었습니다: {value}. 잘못되었다면 붙여넣기를 실행 취소하세요.</translation>
    </message>
  </context>
  <context>
    <name>QFileDialog</name>
    <message>
      <source>&amp;Look in:</source>
      <translation>위치(&amp;L):</translation>
    </message>
    <message>
      <source>Files of &amp;type:</source>
      <translation>파일 형식(&amp;T):</translation>
    </message>
  </context>
</TS>
