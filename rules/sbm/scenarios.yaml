# The three correlation scenarios, and the total of the sensitivities-based method.
format: 1

rules:
  sbm.stressed:
    title: {en: Correlation in a scenario, ja: シナリオ適用後の相関係数}
    cite: MAR21.6
    per: [correlation, scenario]
    select: scenario
    cases:
      low: max(2 * correlation - 100%, sbm.low_multiplier * correlation)
      medium: correlation
      high: min(sbm.high_multiplier * correlation, 100%)

  sbm.risk_class:
    title: {en: Capital by risk class, ja: リスク・クラス別のマーケット・リスク相当額}
    cite: MAR21.4(5), MAR21.5(4)
    select: measure
    cases:
      delta, vega: sbm.delta_or_vega
      curvature: curvature.risk_class

  sbm.scenario_total:
    title: {en: Scenario total, ja: シナリオごとの合計額}
    cite: MAR21.7(1)
    per: [scenario]
    formula: sum(sbm.risk_class)

  sbm.binding_scenario:
    title: {en: Binding scenario, ja: 最大となるシナリオ}
    cite: MAR21.7(2)
    note: Of equal totals, the lowest correlation is named.
    formula: argmax(sbm.scenario_total)

  sbm.capital:
    title: {en: Sensitivities-based method, ja: リスク感応度方式}
    cite: MAR21.7(2)
    formula: max(sbm.scenario_total)
