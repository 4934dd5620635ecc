format: 1

examples:
  sbm.three_equities:
    title: {en: Delta and default risk of three equities, ja: 三銘柄の株式のデルタ・リスク及びデフォルト・リスク}
    source: Basel Committee, Explanatory note on the minimum capital requirements for market risk (2019), example 1
    target: sa
    currency: USD
    tables:
      crif: |
        RiskType,Qualifier,Bucket,Label2,Amount,AmountCurrency,CreditQuality
        EQ_DELTA,A,6,SPOT,200,USD,
        EQ_DELTA,B,6,SPOT,-100,USD,
        EQ_DELTA,C,9,SPOT,100,USD,
        DRC_NS,A,Corporate,EQUITY,200,USD,BBB
        DRC_NS,B,Corporate,EQUITY,-100,USD,B
        DRC_NS,C,Corporate,EQUITY,100,USD,B
    within: 0.05
    expect:
      sbm.scenario_total[scenario=low]: 103.2
      sbm.scenario_total[scenario=medium]: 102.6
      sbm.scenario_total[scenario=high]: 102.0
      sbm.binding_scenario: low
      drc.capital: 19.5
      sa.capital: 122.7

  sbm.equity_option:
    title: {en: Vega and curvature of an equity option, ja: 株式オプションのベガ・リスク及びカーベチャー・リスク}
    source: Basel Committee, Explanatory note on the minimum capital requirements for market risk (2019), example 2
    target: sa
    currency: CAD
    tables:
      crif: |
        RiskType,Qualifier,Bucket,Label1,Amount
        EQ_VEGA,D,6,1,-0.63
        EQ_VEGA,D,6,3,-0.60
        EQ_CURV,D,6,0.35,1.75
        EQ_CURV,D,6,-0.35,0.90
    within: 0.005
    expect:
      sbm.risk_class[measure=vega,scenario=medium]: 0.95
      sbm.risk_class[measure=curvature,scenario=medium]: 1.75

  sbm.printed_figures:
    title: {en: Figures that the text prints beside its formulas, ja: 算式とともに規定に示された値}
    source: MAR21.46, Table 2 (one year against five); MAR21.92, Table 13 (large equities)
    target: sa
    currency: USD
    tables:
      crif: |
        RiskType,Qualifier,Bucket,Label1,Amount
        GIRR_DELTA,EUR,,1,1
        GIRR_DELTA,EUR,,5,1
        EQ_VEGA,A,5,1,1
    within: 0.0005
    expect:
      girr.correlation_formula[tenor=1,other_tenor=5]: 88.7%
      vega.weight[risk_class=EQ]: 77.78%
