format: 1

lists:
  drc.buckets:
    title: {en: Default-risk buckets, ja: 非証券化商品のデフォルト・リスクのバケット}
    cite: MAR22.22
    codes:
      Corporate: {en: Corporates, ja: 事業法人等, also: [Corporates]}
      Sovereign: {en: Sovereigns, ja: 中央政府等, also: [Sovereigns]}
      Municipal:
        en: Local governments and municipalities
        ja: 地方公共団体等
        also: [Municipals, Municipality, Municipalities, LocalGov_PSE, LocalGov_PSEs]
  sec.buckets:
    title: {en: Securitisation default-risk buckets, ja: 証券化商品（非CTP）のデフォルト・リスクのバケット}
    cite: MAR22.31, MAR22.32(2)
    note: Corporates, eleven asset classes in four regions, and the other bucket. Basel does not number them.
    codes: [1 to 46]

parameters:
  drc.lgd:
    title: {en: Loss given default, ja: デフォルト時損失率}
    cite: MAR22.12
    symbol: LGD
    per: [seniority]
    range: [0%, 100%]
    values: {COVERED: 25%, SENIOR: 75%, NON-SENIOR: 100%, EQUITY: 100%}
  drc.weight:
    title: {en: Default risk weight, ja: デフォルトのリスク・ウェイト}
    cite: MAR22.24
    per: [rating]
    range: [0%, 100%]
    values: {AAA: 0.5%, AA: 2%, A: 3%, BBB: 6%, BB: 15%, B: 30%, CCC: 50%, UNRATED: 15%, DEFAULTED: 100%}
  drc.horizon:
    title: {en: Capital horizon in years, ja: 資本ホライズン（年）}
    cite: MAR22.15
    value: 1
  drc.maturity_floor:
    title: {en: Shortest maturity in years, ja: 残存期間の下限（年）}
    cite: MAR22.18
    value: 0.25
  drc.cash_equity_years:
    title: {en: The shorter maturity for cash equity in years, ja: 株式の現物ポジションの短い方の残存期間（年）}
    cite: MAR22.16
    value: 0.25
  drc.days_in_year:
    title: {en: Days in a year, ja: 一年の日数}
    cite: MAR22.15
    unchecked: The text says "a fraction of a year" and gives no day count. This is a reading.
    value: 365
  ctp.cross_index_offset:
    title: {en: Share of a negative index that offsets others, ja: 負のインデックスを相殺する割合}
    cite: MAR22.45
    range: [0%, 100%]
    value: 0.5
