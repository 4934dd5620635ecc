format: 1

lists:
  vega.maturities:
    title: {en: Option maturities, ja: オプションの満期}
    cite: MAR21.8 to 21.14
    match: years
    codes: [0.5, 1, 3, 5, 10]

parameters:
  vega.volatility_weight:
    title: {en: Vega weight for ten days, ja: 十日間のベガ・リスクのリスク・ウェイト}
    cite: MAR21.92, footnote 24
    symbol: RW_σ
    range: [0%, 100%]
    value: 55%
  vega.horizon:
    title: {en: Liquidity horizon in days, ja: 流動性ホライズン（日数）}
    cite: MAR21.92, Table 13
    per: [risk_class]
    values: {GIRR: 60, CSR_NS: 120, CSR_SC: 120, CSR_SNC: 120, COMM: 120, FX: 40}
  equity.vega_horizon:
    title: {en: Liquidity horizon of equity vega in days, ja: 株式リスクのベガの流動性ホライズン（日数）}
    cite: MAR21.92, Table 13 and FAQ1
    per: [bucket]
    covers: {bucket: equity.buckets}
    values: {1 to 8: 20, 9 to 11: 60, 12 to 13: 20}
  vega.printed_weight:
    title: {en: "Vega weight, as printed", ja: ベガ・リスクのリスク・ウェイト（表の値）}
    cite: MAR21.92, Table 13
    per: [risk_class]
    range: [0%, 100%]
    values: {GIRR: 100%, CSR_NS: 100%, CSR_SC: 100%, CSR_SNC: 100%, COMM: 100%, FX: 100%}
  equity.printed_vega_weight:
    title: {en: "Equity vega weight, as printed", ja: 株式リスクのベガのリスク・ウェイト（表の値）}
    cite: MAR21.92, Table 13
    per: [bucket]
    covers: {bucket: equity.buckets}
    range: [0%, 100%]
    values: {1 to 8: 77.78%, 9 to 11: 100%, 12 to 13: 77.78%}
  vega.alpha:
    title: {en: Decay of correlation between maturities, ja: 満期間の相関係数の減衰率}
    cite: MAR21.93(1)(a), (2)(a)
    symbol: α
    range: [0%, 100%]
    value: 1%
