format: 1

rules:
  vega.weight:
    title: {en: Vega risk weight, ja: ベガ・リスクのリスク・ウェイト}
    cite: MAR21.92
    cases:
      - when: sbm.printed_values
        then: equity.printed_vega_weight if risk_class == 'EQ' else vega.printed_weight
        cite: MAR21.92, Table 13
      - otherwise: min(vega.volatility_weight * sqrt(vega.liquidity_horizon) / sqrt(10), 100%)
        cite: MAR21.92, footnote 24

  vega.liquidity_horizon:
    title: {en: Liquidity horizon of a vega risk factor, ja: ベガ・リスクの流動性ホライズン}
    cite: MAR21.92
    formula: equity.vega_horizon if risk_class == 'EQ' else vega.horizon

  vega.correlation:
    title: {en: Vega correlation, ja: ベガ・リスクの相関係数}
    cite: MAR21.93, MAR21.94
    cases:
      - when: risk_class == 'GIRR'
        then: min(vega.option_maturity_term * girr.underlying_term, 100%)
        cite: MAR21.93
      - otherwise: min(sbm.name_term * vega.option_maturity_term, 100%)
        cite: MAR21.94

  vega.option_maturity_term:
    title: {en: Correlation between option maturities, ja: オプションの満期間の相関係数}
    cite: MAR21.93(1)
    formula: vega.maturity_correlation(first(tenor), second(tenor))

  vega.maturity_correlation:
    title: {en: Correlation between two maturities, ja: 二つの満期の相関係数}
    cite: MAR21.93(1), (2)
    per: [tenor, other_tenor]
    formula: >-
      exp(-vega.alpha * abs(number(tenor) - number(other_tenor)) / min(number(tenor), number(other_tenor)))
