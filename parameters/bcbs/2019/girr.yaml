format: 1

lists:
  girr.tenors:
    title: {en: Tenors of interest-rate delta, ja: 一般金利リスクのデルタのテナー}
    cite: MAR21.8(1) to (3)
    match: years
    codes: [0.25, 0.5, 1, 2, 3, 5, 10, 15, 20, 30, INFL, XCCY]
  girr.underlyings:
    title: {en: Underlyings of interest-rate vega, ja: 一般金利リスクのベガの原資産の残存満期}
    cite: MAR21.8(4)(b), FAQ4
    match: years
    codes: [0.5, 1, 3, 5, 10, INFL, XCCY]
  girr.specified_currencies:
    title: {en: Specified currencies, ja: リスク・ウェイトを軽減できる通貨}
    cite: MAR21.44, footnote 12
    codes: [EUR, USD, GBP, AUD, JPY, SEK, CAD]

parameters:
  girr.tenor_weight:
    title: {en: Risk weight by tenor, ja: テナーごとのリスク・ウェイト}
    cite: MAR21.42
    per: [tenor]
    range: [0%, 100%]
    values: {0.25: 1.7%, 0.5: 1.7%, 1: 1.6%, 2: 1.3%, 3: 1.2%, 5: 1.1%, 10: 1.1%, 15: 1.1%, 20: 1.1%, 30: 1.1%}
  girr.inflation_weight:
    title: {en: Risk weight on inflation, ja: インフレ率のリスク・ウェイト}
    cite: MAR21.43
    range: [0%, 100%]
    value: 1.6%
  girr.basis_weight:
    title: {en: Risk weight on cross-currency basis, ja: クロスカレンシー・ベーシスのリスク・ウェイト}
    cite: MAR21.43
    range: [0%, 100%]
    value: 1.6%

  girr.curve_correlation:
    title: {en: Correlation between two curves, ja: 異なるカーブ間の相関係数}
    cite: MAR21.45; MAR21.47, FAQ1
    range: [-100%, 100%]
    value: 99.9%
  girr.theta:
    title: {en: Decay of correlation between tenors, ja: テナー間の相関係数の減衰率}
    cite: MAR21.46, footnote 13
    symbol: θ
    range: [0%, 100%]
    value: 3%
  girr.correlation_floor:
    title: {en: Floor on correlation between tenors, ja: テナー間の相関係数の下限}
    cite: MAR21.46, footnote 13
    range: [-100%, 100%]
    value: 40%
  girr.printed_correlation:
    title: {en: "Correlation between tenors, as printed", ja: テナー間の相関係数（表の値）}
    cite: MAR21.46, Table 2
    per: [tenor, other_tenor]
    symmetric: true
    range: [-100%, 100%]
    values:
      0.25: {0.5: 97.0%, 1: 91.4%, 2: 81.1%, 3: 71.9%, 5: 56.6%, 10: 40.0%, 15: 40.0%, 20: 40.0%, 30: 40.0%}
      0.5: {1: 97.0%, 2: 91.4%, 3: 86.1%, 5: 76.3%, 10: 56.6%, 15: 41.9%, 20: 40.0%, 30: 40.0%}
      1: {2: 97.0%, 3: 94.2%, 5: 88.7%, 10: 76.3%, 15: 65.7%, 20: 56.6%, 30: 41.9%}
      2: {3: 98.5%, 5: 95.6%, 10: 88.7%, 15: 82.3%, 20: 76.3%, 30: 65.7%}
      3: {5: 98.0%, 10: 93.2%, 15: 88.7%, 20: 84.4%, 30: 76.3%}
      5: {10: 97.0%, 15: 94.2%, 20: 91.4%, 30: 86.1%}
      10: {15: 98.5%, 20: 97.0%, 30: 94.2%}
      15: {20: 99.0%, 30: 97.0%}
      20: {30: 98.5%}
  girr.inflation_correlation:
    title: {en: Correlation between inflation and a rate, ja: インフレ率と金利の相関係数}
    cite: MAR21.48
    range: [-100%, 100%]
    value: 40%
  girr.basis_correlation:
    title: {en: Correlation between a basis and anything else, ja: クロスカレンシー・ベーシスとその他の相関係数}
    cite: MAR21.49
    range: [-100%, 100%]
    value: 0%
  girr.bucket_correlation:
    title: {en: Correlation between currencies, ja: 通貨間の相関係数}
    cite: MAR21.50
    range: [-100%, 100%]
    value: 50%
