format: 1

lists:
  fx.specified_currencies:
    title: {en: Currencies of the specified pairs, ja: リスク・ウェイトを軽減できる通貨ペアの通貨}
    cite: MAR21.88, footnote 22
    codes: [USD, EUR, JPY, GBP, AUD, CAD, CHF, MXN, CNY, NZD, RUB, HKD, SGD, TRY, KRW, SEK, ZAR, INR, NOK, BRL]

parameters:
  fx.weight:
    title: {en: FX risk weight, ja: 外国為替リスクのリスク・ウェイト}
    cite: MAR21.87
    range: [0%, 100%]
    value: 15%
  fx.bucket_correlation:
    title: {en: Correlation between exchange rates, ja: 為替レート間の相関係数}
    cite: MAR21.89
    range: [-100%, 100%]
    value: 60%
  fx.curvature_divisor:
    title: {en: Scalar for FX curvature, ja: 外国為替リスクのカーベチャーの除数}
    cite: MAR21.98
    value: 1.5
  fx.onshore_code:
    title: {en: Offshore and non-deliverable currency codes, ja: オフショア及びノン・デリバラブルの通貨コード}
    cite: MAR21.14(4), FAQ2
    type: text
    per: [currency]
    values: {CNH: CNY, KRO: KRW, BRO: BRL, INO: INR}
