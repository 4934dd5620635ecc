# General interest rate risk. The tenors INFL and XCCY stand for inflation and cross-currency basis.
format: 1

rules:
  girr.delta_weight:
    title: {en: Interest-rate delta weight, ja: 一般金利リスクのデルタのリスク・ウェイト}
    cite: MAR21.44
    formula: girr.full_weight / sqrt(2) if girr.sqrt2_relief and girr.is_specified else girr.full_weight

  girr.is_specified:
    title: {en: The currency may have the relief, ja: リスク・ウェイトを軽減できる通貨}
    cite: MAR21.44, footnote 12
    formula: bucket in girr.specified_currencies or bucket == run.currency

  girr.full_weight:
    title: {en: Interest-rate weight before relief, ja: 軽減前の一般金利リスクのリスク・ウェイト}
    cite: MAR21.42, MAR21.43
    select: tenor
    cases:
      INFL: girr.inflation_weight
      XCCY: girr.basis_weight
      otherwise: girr.tenor_weight

  girr.delta_correlation:
    title: {en: Interest-rate delta correlation, ja: 一般金利リスクのデルタの相関係数}
    cite: MAR21.45 to 21.49
    cases:
      - when: either(tenor == 'XCCY')
        then: 1 if same(tenor) and same(curve) else girr.basis_correlation
        cite: MAR21.49
      - when: either(tenor == 'INFL') and not same(tenor) and not either(tenor == 'XCCY')
        then: girr.inflation_correlation
        cite: MAR21.48
      - otherwise: (1 if same(tenor) else girr.tenor_correlation) * (1 if same(curve) else girr.curve_correlation)
        cite: MAR21.45 to 21.47

  girr.tenor_correlation:
    title: {en: Correlation between two tenors of a curve, ja: 同一カーブのテナー間の相関係数}
    cite: MAR21.46
    cases:
      - when: sbm.printed_values
        then: girr.printed_correlation(first(tenor), second(tenor))
        cite: MAR21.46, Table 2
      - otherwise: girr.correlation_formula(first(tenor), second(tenor))
        cite: MAR21.46, footnote 13

  girr.correlation_formula:
    title: {en: Formula behind the tenor correlations, ja: テナー間の相関係数の算式}
    cite: MAR21.46, footnote 13
    unchecked: The copy consulted lacks the formula's image. This form gives every cell of Table 2.
    per: [tenor, other_tenor]
    formula: >-
      max(exp(-girr.theta * abs(number(tenor) - number(other_tenor)) / min(number(tenor), number(other_tenor))),
      girr.correlation_floor)

  girr.underlying_term:
    title: {en: Vega correlation between underlyings, ja: ベガ・リスクの原資産間の相関係数}
    cite: MAR21.93(2); MAR21.8, FAQ4
    note: Inflation and basis have no maturity, so they take their delta correlation with anything else.
    formula: >-
      1 if same(underlying)
      else girr.basis_correlation if either(underlying == 'XCCY')
      else girr.inflation_correlation if either(underlying == 'INFL')
      else vega.maturity_correlation(first(underlying), second(underlying))
