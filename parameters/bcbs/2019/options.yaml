# What the text leaves to the bank or its supervisor. Change one with --set NAME=VALUE.
format: 1

parameters:
  girr.sqrt2_relief:
    title: {en: Divide interest-rate weights of specified currencies by √2, ja: 特定の通貨の一般金利リスクのリスク・ウェイトを√2で除する}
    cite: MAR21.44
    option: true
    value: true
  girr.sum_onshore_offshore_basis:
    title: {en: Sum onshore and offshore cross-currency basis, ja: オンショアとオフショアのクロスカレンシー・ベーシスを合算する}
    cite: MAR21.45
    option: true
    value: false
  csr_ns.covered_bond_relief:
    title: {en: Lower weight for covered bonds rated AA- or better, ja: AA-以上のカバード・ボンドのリスク・ウェイトを軽減する}
    cite: MAR21.53, footnote 17
    option: true
    value: true
  fx.sqrt2_relief:
    title: {en: Divide FX weights of specified pairs by √2, ja: 特定の通貨ペアの外国為替リスクのリスク・ウェイトを√2で除する}
    cite: MAR21.88
    option: true
    value: true
  fx.base_currency:
    title: {en: Base currency for FX risk, ja: 外国為替リスクの基準通貨}
    cite: MAR21.14(1)(b)
    note: A currency code, with supervisory approval. The FX rows must then be measured against it.
    option: true
    type: text
    value: reporting
  fx.divide_curvature:
    title: {en: FX curvature to divide by the scalar, ja: 外国為替リスクのカーベチャーの感応度を除する範囲}
    cite: MAR21.98
    note: flagged divides the rows marked in CrossCurrencyOption. all needs supervisory approval.
    option: true
    choices: [none, flagged, all]
    value: none
  sbm.printed_values:
    title: {en: Use the printed tables and not the formulas behind them, ja: 算式ではなく表の値を用いる}
    cite: MAR21.46, MAR21.92
    note: >-
      Tables 2 and 13 print the tenor correlations to 0.1% and the vega weights to 0.01%. Footnotes 13 and 24
      give the formulas, which other engines use.
    reading: true
    option: true
    value: false
  drc.cash_equity_maturity:
    title: {en: Maturity of cash equity, ja: 株式の現物ポジションの残存期間}
    cite: MAR22.16
    option: true
    choices: [over one year, three months]
    value: over one year
  drc.zero_weight:
    title: {en: Obligors with a default risk weight of zero, ja: デフォルトのリスク・ウェイトを零とする債務者}
    cite: MAR22.7
    note: flagged is the rows rated ZERO_RW. sovereigns adds the whole Sovereign bucket. none refuses ZERO_RW.
    option: true
    choices: [none, flagged, sovereigns]
    value: flagged
  sec.fair_value_cap:
    title: {en: Cap a cash securitisation at its fair value, ja: 証券化商品の現物ポジションに公正価値の上限を適用する}
    cite: MAR22.34(3)
    note: Only rows with a FairValue are capped.
    option: true
    value: true
