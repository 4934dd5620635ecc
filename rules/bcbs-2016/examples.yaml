format: 1

examples:
  sbm.low_scenario:
    title: {en: Low correlation is 75% of medium, ja: 低相関のシナリオ}
    source: "Commentary, note 21 and reference 2(d): 30% × 1,000 × √(2 − 2 × 0.75 × 60%) = 314.64."
    target: sa
    currency: THB
    tables:
      crif: |
        RiskType,Qualifier,Amount
        FX_DELTA,EUR,1000
        FX_DELTA,JPY,-1000
    within: 0.005
    expect: {sa.capital: 314.64}

  curvature.by_risk_factor:
    title: {en: The worse direction for each risk factor, ja: リスク・ファクターごとの方向の選択}
    source: "Commentary, IV.3 and reference 2(c): √(30² + 40² + 2 × 25%² × 30 × 40) = 51.478."
    target: sa
    currency: USD
    tables:
      crif: |
        RiskType,Qualifier,Bucket,Label1,Amount
        EQ_CURV,A,5,1,30
        EQ_CURV,A,5,-1,-30
        EQ_CURV,B,5,1,-40
        EQ_CURV,B,5,-1,40
    within: 0.0005
    expect:
      sbm.scenario_total[scenario=medium]: 51.478
